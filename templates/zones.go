package templates

import (
	"archive/zip"
	_ "embed"
	"io/fs"
	"strings"
	"sync"
)

//go:embed zones/zoneinfo.zip
var zoneArchive string

var openZones = sync.OnceValue(func() fs.FS {
	files, err := zip.NewReader(strings.NewReader(zoneArchive), int64(len(zoneArchive)))
	if err != nil {
		panic(err) // the archive is part of the program
	}
	return files
})

// Zones returns IANA's time zone rules: a TZif file for each zone, and their version in the file +VERSION.
func Zones() fs.FS { return openZones() }
