package press

import (
	"crypto/sha256"
	"regexp"
	"strings"
	"sync"
)

// roomForTag stands before a font's name. With fpdf's own prefix, it is as long as the tag of a subset.
const roomForTag = "tag"

var trimBeforeBleed = pattern(`(/TrimBox \[[^]]*\]\n)(/BleedBox \[[^]]*\]\n)`)

// tidy mends what a print shop's checks would find in fpdf's file. Nothing changes length, so its index holds.
func tidy(file string) string {
	if strings.Contains(file, "/TrimBox") { // they come in any order
		file = trimBeforeBleed().ReplaceAllString(file, "$2$1")
	}
	tag := subsetTag(file)
	return strings.NewReplacer(
		"%PDF-1.3\n", "%PDF-1.7\n", // the catalogue has later keys
		"/BaseFont /utf8"+roomForTag, "/BaseFont /"+tag,
		"/FontName /utf8"+roomForTag, "/FontName /"+tag,
	).Replace(file)
}

// subsetTag differs between files, so that their fonts stay apart if they are merged (ISO 32000, 9.6.4).
func subsetTag(file string) string {
	sum := sha256.Sum256([]byte(file))
	tag := sum[:6]
	for i := range tag {
		tag[i] = 'A' + tag[i]%26
	}
	return string(tag) + "+"
}

// pattern is compiled on first use, so that it does not slow the start of commands that print nothing.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
