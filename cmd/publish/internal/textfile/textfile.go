// Package textfile reads the files that people bring, as their editors save them.
package textfile

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"taqwim/cmd/publish/internal/cause"
)

// Read returns a file's bytes, unless there are more mebibytes of them than the limit.
func Read(path string, mebibytes int64) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, cause.Of(err)
	}
	defer func() { _ = file.Close() }()
	data, err := io.ReadAll(io.LimitReader(file, mebibytes<<20+1))
	if int64(len(data)) > mebibytes<<20 {
		return nil, fmt.Errorf("it is larger than the limit of %d MiB", mebibytes)
	}
	return data, cause.Of(err)
}

// Decode undoes a byte-order mark, UTF-16 and other line endings. The result need not be valid UTF-8.
func Decode(data []byte) string {
	if len(data) >= 2 {
		bigEndian := data[0] == 0xFE && data[1] == 0xFF || data[0] == 0
		if bigEndian || data[0] == 0xFF && data[1] == 0xFE || data[1] == 0 {
			order := unicode.LittleEndian
			if bigEndian {
				order = unicode.BigEndian
			}
			if decoded, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data); err == nil {
				data = decoded
			}
		}
	}
	return strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(bytes.TrimLeft(data, "\uFEFF")))
}
