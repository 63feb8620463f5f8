package config

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"

	"taqwim/cmd/publish/internal/lazy"
	"taqwim/cmd/publish/internal/textfile"
)

// document turns a file's bytes into its one YAML mapping, or else records why not.
func (r *reader) document(data []byte) *yaml.Node {
	if len(data) > maxFileSize {
		r.faultf(0, "the file is larger than the limit of 1 MiB")
		return nil
	}
	text := decode(data)
	r.lines = strings.Split(text, "\n")
	if i := slices.IndexFunc(r.lines, func(line string) bool { return !utf8.ValidString(line) || strings.Contains(line, "\x00") }); i >= 0 {
		r.faultf(i+1, "this is not UTF-8 text, perhaps a legacy code page such as Windows-1252; save the file with the encoding UTF-8")
		return nil
	}
	var root *yaml.Node
	for decoder := yaml.NewDecoder(strings.NewReader(text)); ; {
		var document yaml.Node
		switch err := decoder.Decode(&document); {
		case errors.Is(err, io.EOF):
			if root == nil {
				r.faultf(0, "the file is empty; add settings, or delete it and run `publish init` for a commented example")
			}
			return root
		case err != nil:
			r.syntaxFault(err)
			return nil
		case len(document.Content) == 0 || isNull(document.Content[0]):
		case root != nil:
			r.faultf(document.Line, "a second document starts here and would be ignored; remove the --- line, or the second document")
			return root
		default:
			root, r.aliases = document.Content[0], map[string]bool{}
			r.noteAliases(root)
		}
	}
}

func (r *reader) noteAliases(node *yaml.Node) {
	if node.Kind == yaml.AliasNode {
		r.aliases[node.Value] = true
	}
	for _, child := range node.Content {
		r.noteAliases(child)
	}
}

// decode undoes what editors add, and no-break spaces pasted from a web page.
func decode(data []byte) string {
	text := blankLine().ReplaceAllString(textfile.Decode(data), "")
	text = versionDirective().ReplaceAllString(text, "")
	return upToValue().ReplaceAllStringFunc(text, func(start string) string { return strings.ReplaceAll(start, "\u00A0", " ") })
}

var (
	// The library knows only version 1.1. Every value is read here as text, so the versions do not differ.
	versionDirective = lazy.Regexp(`(?m)^%YAML 1\.[0-9]+ *(#.*)?$`)
	blankLine        = lazy.Regexp(`(?m)^[ \t]+$`)
	upToValue        = lazy.Regexp(`(?m)^[ \x{A0}-]*(\w+:[ \x{A0}]*)?`)
)

// hints name the usual slips, since YAML's own messages speak of tokens and aliases.
var hints = []struct {
	pattern func() *regexp.Regexp
	advice  string
}{
	{lazy.Regexp(`^[ -]*\t`), "a tab indents this line; YAML allows only spaces, so replace it with spaces"},
	{lazy.Regexp(`^[\s-]*\w+\s*:\s+[“„‘«].*(:\s|[”’]")|:\s+"[^"]*[”“]\s*$|:\s+'[^']*’\s*$`), "YAML takes curly quotes as part of the value, so replace them with straight ones"},
	{lazy.Regexp(`^\s*[–—•*] +\w+:`), "start an entry with a plain dash, -"},
	{lazy.Regexp("^```"), "remove the ``` lines, which came with text copied from Markdown"},
	{lazy.Regexp(`(?i)^\s*schedule\s*:\s*[*@]`), `a schedule that starts with * or @ needs quotes, as in schedule: "*/5 * * * *"`},
	{lazy.Regexp(`^\s*-[a-zA-Z]`), "put a space after the dash"},
	{lazy.Regexp(`:\s+"[^"]*\\[^"n]`), "a backslash has a meaning inside double quotes; use single quotes"},
	{lazy.Regexp(`:\s+('[^']*'|\[[^\]]*\]) *\w`), "put this whole value in double quotes"},
	{lazy.Regexp(`^[\s-]*\w+:[^\s/]`), "put a space after the colon"},
	{lazy.Regexp(`^[\s-]*\w+\s*:\s+([*@%&!` + "`" + `]|[^\s"'{\[#][^#]*:(\s|$))`), "put this value in quotes, because YAML gives one of its characters a meaning"},
}

func (r *reader) syntaxFault(err error) {
	problem, located := errors.AsType[*yaml.LoadError](err)
	if !located {
		r.faultf(0, "this is not valid YAML")
		return
	}
	if line := r.entryWithoutDash(); line > 0 && line <= problem.Mark.Line {
		r.faultf(line, `a dash is missing: each feed or almanac starts with one, as in "- name: passover"`)
		return
	}
	// The parser often notices a slip only on the line after it.
	for _, line := range []int{problem.Mark.Line, problem.ContextMark.Line, problem.Mark.Line - 1} {
		for _, hint := range hints {
			if hint.pattern().MatchString(r.line(line)) {
				r.faultf(line, "%s", hint.advice)
				return
			}
		}
	}
	line := problem.Mark.Line
	if strings.Contains(problem.ContextMsg, "flow") || strings.Contains(problem.ContextMsg, "quoted") {
		line = problem.ContextMark.Line // where the bracket or quote was opened
	}
	r.faultf(line, "this is not valid YAML (%s); check the indentation, and that quotes and brackets are closed", problem.Message)
}

var nameLine = lazy.Regexp(`(?i)^( *)(- +)?name *:`)

// entryWithoutDash returns the first line with a name that is no further in than the dash of its neighbours, or 0.
func (r *reader) entryWithoutDash() int {
	bare, bareIndent, dashIndent := 0, 0, -1
	for i, line := range r.lines {
		match := nameLine().FindStringSubmatch(line)
		switch {
		case match == nil:
			if listStart().MatchString(line) {
				bare, dashIndent = 0, -1
			}
		case match[2] == "" && len(match[1]) <= dashIndent+1:
			return i + 1
		case match[2] == "" && dashIndent < 0 && listStart().MatchString(r.line(i)):
			bare, bareIndent = i+1, len(match[1])
		case match[2] != "" && bare > 0 && len(match[1]) <= bareIndent:
			return bare
		case match[2] != "":
			dashIndent = len(match[1])
		}
	}
	return 0
}

var listStart = lazy.Regexp(`(?i)^(feeds|almanacs) *:`)

func (r *reader) line(number int) string {
	if number < 1 || number > len(r.lines) {
		return ""
	}
	return r.lines[number-1]
}
