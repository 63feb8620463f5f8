// Package templates holds the files that are built into the program.
package templates

import "embed"

// Files holds the page's templates, the catalogues of messages and the fonts.
//
//go:embed page locales fonts/*.ttf fonts/OFL.txt
var Files embed.FS

// Places is the list of places. It is not compressed, since unpacking it took longer than all the rest of a command.
//
//go:embed places/places.tsv
var Places string
