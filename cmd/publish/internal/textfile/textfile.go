// Package textfile reads the files that people bring, as their editors save them.
package textfile

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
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
	var content bytes.Buffer
	if info, err := file.Stat(); err == nil {
		content.Grow(int(min(info.Size(), mebibytes<<20)) + bytes.MinRead)
	}
	_, err = content.ReadFrom(io.LimitReader(file, mebibytes<<20+1))
	data := content.Bytes()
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
	text := string(bytes.TrimLeft(data, "\uFEFF"))
	return strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
}

// Encoding returns the one that a file names, such as windows-1255.
func Encoding(name string) (encoding.Encoding, error) { return htmlindex.Get(name) }
