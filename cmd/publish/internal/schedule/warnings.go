package schedule

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/robfig/cron/v3"
)

// Warnings says where the schedule does not mean what it seems to.
func (p Plan) Warnings() []string {
	words := strings.Fields(p.Text)
	if _, byClock := p.matches.(*cron.SpecSchedule); !byClock || len(words) != len(fields) {
		return nil
	}
	var warnings []string
	for place, word := range words {
		if warning := stepWarning(place, word); warning != "" {
			warnings = append(warnings, warning)
		}
	}
	day, weekday := words[dayField], words[weekdayField]
	hasStar := day[0] == '*' || weekday[0] == '*'
	if limits(day) && limits(weekday) && hasStar {
		warnings = append(warnings, fmt.Sprintf("it runs when either the day is %s or the weekday is %s, "+
			"though Vixie cron would need both at once", day, weekday))
	}
	return warnings
}

// limits reports whether a field leaves out any value.
func limits(word string) bool { return word != "*" && word != "?" && word != "*/1" }

// stepWarning catches a step that does not give equal intervals, as */45 for the minutes.
func stepWarning(place int, word string) string {
	f := fields[place]
	_, afterSlash, _ := strings.Cut(word, "/")
	step, _ := strconv.Atoi(afterSlash)
	size := f.most - f.least + 1
	isOnTheClock := place <= hourField
	isUneven := isOnTheClock && word[0] == '*' && step > 0 && size%step != 0
	if step <= size && !isUneven {
		return ""
	}
	warning := fmt.Sprintf("%s does not mean every %d %ss, because the count starts again each %s",
		word, step, f.name, f.period)
	if place <= dayField {
		warning += fmt.Sprintf(`; for that, write "@every %d%s"`, step, f.name[:1])
	}
	return warning
}
