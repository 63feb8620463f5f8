package config

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.yaml.in/yaml/v4"
	"golang.org/x/text/unicode/norm"

	"taqwim/cmd/publish/internal/choice"
)

// maxVisits bounds the work on a file whose aliases multiply.
const maxVisits = 50_000

// A reader walks YAML nodes. It carries on past a fault, so that all are reported at once.
type reader struct {
	lines   []string
	aliases map[string]bool // the anchors that are used
	faults  []Fault
	visits  int
}

func (r *reader) faultf(line int, format string, args ...any) {
	r.faults = append(r.faults, Fault{line, fmt.Sprintf(format, args...)})
}

func (r *reader) sortedFaults() []Fault {
	slices.SortStableFunc(r.faults, func(a, b Fault) int { return a.Line - b.Line })
	return slices.Compact(r.faults)
}

func (r *reader) mayVisit() bool {
	if r.visits++; r.visits == maxVisits {
		r.faultf(0, "the file holds more than the limit of %d values, counting aliases", maxVisits)
	}
	return r.visits < maxVisits
}

func resolve(node *yaml.Node) *yaml.Node {
	if node.Kind == yaml.AliasNode && node.Alias != nil {
		return node.Alias
	}
	return node
}

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.ShortTag() == "!!null" }

// A value is what stands after a key.
type value struct {
	*yaml.Node
	key string
}

// fields says how to read each key of a mapping.
type fields map[string]func(value)

// mapping reads the keys that have values, and returns the lines of all those present.
func (r *reader) mapping(v value, known fields) map[string]int {
	lines := map[string]int{}
	r.readKeys(v, known, lines)
	return lines
}

func (r *reader) readKeys(v value, known fields, lines map[string]int) {
	keys := slices.Sorted(maps.Keys(known))
	if v.Kind != yaml.MappingNode {
		r.faultf(v.Line, "%s must be lines of the form key: value, with keys among %s", v.key, strings.Join(keys, ", "))
		return
	}
	var merged []value
	own := map[string]int{}
	for i := 0; i+1 < len(v.Content) && r.mayVisit(); i += 2 {
		keyNode, node := resolve(v.Content[i]), resolve(v.Content[i+1])
		if keyNode.Value == "<<" {
			merged = append(merged, r.list(value{node, "what << merges"})...)
			continue
		}
		key, err := choice.Pick("key", keyNode.Value, keys)
		switch {
		case err != nil:
			r.faultf(keyNode.Line, "%v", err)
		case own[key] != 0:
			r.faultf(keyNode.Line, "%s is repeated from line %d; keep one of them", key, own[key])
		default:
			own[key] = keyNode.Line
			if lines[key] == 0 {
				lines[key] = keyNode.Line
				r.readValue(value{node, key}, keyNode.Line, known[key])
			}
		}
	}
	for _, source := range merged {
		r.readKeys(source, known, lines)
	}
}

func (r *reader) readValue(v value, line int, read func(value)) {
	if !isNull(v.Node) {
		read(v)
	} else if _, comment, _ := strings.Cut(r.line(line), "#"); comment != "" && comment[0] != ' ' {
		r.faultf(line, "# starts a comment, which leaves %s empty; put the value in quotes", v.key)
	}
}

// list returns the items of a list. A single item needs no brackets.
func (r *reader) list(v value) []value {
	nodes := []*yaml.Node{v.Node}
	if v.Kind == yaml.SequenceNode {
		nodes = v.Content
	}
	var items []value
	for _, node := range nodes {
		if node = resolve(node); r.mayVisit() && !isNull(node) {
			items = append(items, value{node, v.key})
		}
	}
	return items
}

// text returns a value as it was typed, so that 2027 and no stay text. Control characters become spaces.
func (r *reader) text(v value, limit int) (string, bool) {
	if v.Kind != yaml.ScalarNode {
		r.faultf(v.Line, "%s must be one value, not a list or mapping; if it is text, put it in quotes", v.key)
		return "", false
	}
	if sign := r.swallowed(v); sign != "" {
		r.faultf(v.Line, "YAML would drop the part of %s that starts with %s; put the value in quotes", v.key, sign)
		return "", false
	}
	if len(v.Value) > utf8.UTFMax*limit || utf8.RuneCountInString(v.Value) > limit {
		r.faultf(v.Line, "%s is longer than the limit of %d characters", v.key, limit)
		return "", false
	}
	return strings.TrimSpace(strings.Map(func(c rune) rune {
		if c != '\n' && unicode.IsControl(c) {
			return ' '
		}
		return c
	}, strings.ReplaceAll(v.Value, "\r\n", "\n"))), true
}

// swallowed returns the sign of any text that YAML took for a tag, an unused anchor or a comment, as in Shul #1.
func (r *reader) swallowed(v value) string {
	switch {
	case !strings.HasPrefix(v.ShortTag(), "!!"):
		return "!"
	case v.Anchor != "" && !r.aliases[v.Anchor]:
		return "&"
	case v.Style == 0 && len(v.LineComment) > 1 && unicode.IsDigit(rune(v.LineComment[1])) && (v.key == "title" || v.key == "description"):
		return "#"
	}
	return ""
}

// title returns a reader for one line of text. An empty one leaves the default.
func (r *reader) title(into *string) func(value) {
	return func(v value) {
		if text, _ := r.text(v, maxTitle); text != "" {
			*into = norm.NFC.String(strings.Join(strings.Fields(text), " "))
		}
	}
}

// parsed returns a reader that stores what a function makes of a value's text.
func parsed[T any](r *reader, into *T, parse func(string) (T, error)) func(value) {
	return func(v value) {
		text, ok := r.text(v, maxText)
		if !ok {
			return
		}
		if result, err := parse(text); err != nil {
			r.faultf(v.Line, "%s: %v", v.key, err)
		} else {
			*into = result
		}
	}
}

// oneOf returns a reader for a value that is one of a few, named as they print.
func oneOf[T any](r *reader, into *T, values ...T) func(value) {
	return parsed(r, into, func(text string) (T, error) {
		return choice.Of("value", text, values, func(value T) string { return strings.ToLower(fmt.Sprint(value)) })
	})
}

func (r *reader) number(into **int, least, most int) func(value) {
	return parsed(r, into, func(text string) (*int, error) {
		n, err := strconv.Atoi(text)
		if err != nil || n < least || n > most {
			return nil, fmt.Errorf("%s is not a whole number from %d to %d", choice.Quote(text), least, most)
		}
		return &n, nil
	})
}
