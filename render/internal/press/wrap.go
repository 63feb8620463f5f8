package press

import (
	"strings"

	"github.com/go-text/typesetting/segmenter"
)

// Wrap breaks a paragraph where Unicode allows, and inside a word only if that alone is too wide.
func (c *Canvas) Wrap(text string, s Style, width float64) []string {
	text = strings.ToValidUTF8(text, "\uFFFD")
	if c.Width(text, s) <= width {
		return []string{text}
	}
	var breaks segmenter.Segmenter
	breaks.Init([]rune(text))
	var lines []string
	current, used := "", 0.0
	for words := breaks.LineIterator(); words.Next(); {
		spaced := string(words.Line().Text)
		word := strings.TrimRight(spaced, " ")
		if current != "" && used+c.Width(word, s) > width {
			lines, current, used = append(lines, strings.TrimRight(current, " ")), "", 0
		}
		for c.Width(word, s) > width {
			head := c.headThatFits(word, s, width)
			if head == word {
				break
			}
			lines, word, spaced = append(lines, head), word[len(head):], spaced[len(head):]
		}
		current, used = current+spaced, used+c.Width(spaced, s)
	}
	return c.keepDirection(text, append(lines, strings.TrimRight(current, " ")))
}

// keepDirection marks each line that would not run the way its paragraph does.
func (c *Canvas) keepDirection(paragraph string, lines []string) []string {
	mark, rightToLeft := leftToRightMark, c.setter.runsRightToLeft(paragraph)
	if rightToLeft {
		mark = rightToLeftMark
	}
	for i, line := range lines {
		if c.setter.runsRightToLeft(line) != rightToLeft {
			lines[i] = string(mark) + line
		}
	}
	return lines
}

// WrapLabel is Wrap, but breaks at a bracket or comma if that takes no more lines.
func (c *Canvas) WrapLabel(text string, s Style, width float64) []string {
	lines := c.Wrap(text, s, width)
	for _, at := range []int{strings.Index(text, " ("), strings.Index(text, "（"), strings.Index(text, ", ") + 1} {
		if at > 0 && len(lines) > 1 {
			if neater := append(c.Wrap(text[:at], s, width), c.Wrap(strings.TrimPrefix(text[at:], " "), s, width)...); len(neater) == len(lines) {
				return c.keepDirection(text, neater)
			}
		}
	}
	return lines
}

// headThatFits returns as many letters, with their marks, as fit, and at least one.
func (c *Canvas) headThatFits(text string, s Style, width float64) string {
	var breaks segmenter.Segmenter
	breaks.Init([]rune(text))
	head := ""
	for letters := breaks.GraphemeIterator(); letters.Next(); {
		longer := head + string(letters.Grapheme().Text)
		if head != "" && c.Width(longer, s) > width {
			break
		}
		head = longer
	}
	return head
}

// Shorten cuts a text to a width.
func (c *Canvas) Shorten(text string, s Style, width float64) string {
	if c.Width(text, s) <= width {
		return text
	}
	return c.headThatFits(text, s, width-c.Width("…", s)) + "…"
}

// Legible returns the style, made larger if it would print under 6 points.
func (c *Canvas) Legible(s Style) Style { return s.Sized(max(s.Size, (smallestType+0.02)/c.scale)) }

// Shrunk returns the style, made smaller if the text would pass the width, but still legible.
func (c *Canvas) Shrunk(s Style, text string, width float64) Style {
	return c.Legible(s.Sized(s.Size * min(1, width/max(c.Width(text, s), 0.01))))
}

// Lines sets lines from a top edge down and returns their bottom edge.
func (c *Canvas) Lines(x, top float64, a Align, lines []string, s Style) float64 {
	for _, line := range lines {
		c.Text(x, top+s.Em(), a, line, s)
		top += s.Leading()
	}
	return top
}
