// Package templates holds the files that are built into the program.
package templates

import "embed"

// Files holds the page's template, style and script, and the almanac's text and fonts.
//
//go:embed almanac page locales fonts/*.ttf fonts/OFL.txt
var Files embed.FS
