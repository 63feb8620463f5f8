package press

import (
	"regexp"
	"sync"
)

// pattern is compiled on first use, so that it does not slow the start of commands that print nothing.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
