// Package taqwim carries the repository's config.yaml into the program, so that
// the example and the built-in default are one file. (go:embed cannot reach up a folder.)
package taqwim

import _ "embed"

// DefaultConfig is the text of config.yaml.
//
//go:embed config.yaml
var DefaultConfig string
