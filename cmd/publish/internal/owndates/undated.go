package owndates

import (
	"fmt"
	"strconv"
	"time"

	"taqwim/cmd/publish/internal/dates"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/feeds"
)

var (
	// Outlook writes 0/0/00, or a day of 4501.
	noDate = lazy.Regexp(`(?i)^(0+([-/. ]0+){0,2}|0?1[/.]0?1[/.]4501|4501-?01-?01|[-–—]+|n/?a|none|null|אין)$`)
	// A year, a month, or a day with no year; a zero for what is not known; and words that say so.
	vagueDate = lazy.Regexp(`(?i)^(\d{4}s?\??|\d{4}[-/]\d\d?|\d\d?[-/.]\d{4}|\d\d?[-/.]\d\d?\.?|--+\d\d?|\d{4}-\d\d-00|00?[/.]\d\d?[/.]\d{4}|\d\d?/00?/\d{4}` +
		`|(circa|ca?\.?|about|approx\.?|~) ?\d{4}|\?+|unknown|not known|unk\.?|tbd|tba|לא ידוע)$`)
	withoutYear = lazy.Regexp(`^(--|0000-?|1604-?)(\d\d)-?(\d\d)$`)
)

// isBlank is true of an empty cell, and of what programs and people write for one.
func isBlank(text string) bool {
	return text == "" || (len(text) < longestDate && noDate().MatchString(withoutMidnight(text)))
}

// isVague is true of a text that says less than a day, without being mistyped.
func isVague(text string) bool { return vagueDate().MatchString(text) }

// contactsYearless reads how address books write a day with no year. Apple's is 1604.
func (e *entry) contactsYearless(text string) (dayAndMonth string, found bool) {
	match := withoutYear().FindStringSubmatch(text)
	if match == nil {
		return "", false
	}
	if isHistory := e.Kind == feeds.Yahrzeit || e.Kind == feeds.OneOff; isHistory && !e.isContact && match[1][0] == '1' {
		return "", false
	}
	month, _ := strconv.Atoi(match[2])
	return fmt.Sprint(match[3], " ", time.Month(month)), true
}

var dateShape = lazy.Regexp(`^(\S+ ){0,2}\S*\pN\S*( \S+){0,4}$`)

// resemblesADate tells a date, even a mistyped one, from a remark or a total.
func resemblesADate(text string) bool {
	if text == "" || len(text) > longestDate {
		return false
	}
	if _, err := dates.ParsePart(text, nil); err == nil {
		return true
	}
	if _, err := dates.Parse(text, nil); err == nil {
		return true
	}
	total, err := strconv.Atoi(text)
	isTotal := err == nil && total <= 9999
	return dateShape().MatchString(text) && !isTotal && !startsAsANote().MatchString(text)
}
