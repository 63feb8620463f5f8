// Package templates holds the files that are built into the program.
package templates

import "embed"

// Files holds the page's templates, the catalogues of messages, the list of places and the fonts.
//
//go:embed page locales places fonts/*.ttf fonts/OFL.txt
var Files embed.FS
