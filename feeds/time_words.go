package feeds

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"taqwim/engine/civil"
	"taqwim/engine/hebrew"
	"taqwim/engine/times"
)

// how says how a rule reaches its time.
func (k *timekeeper) how(rule times.Rule) string {
	l, minutes := k.l, int(rule.Offset.Abs().Minutes())
	degrees := l.Digits(strconv.FormatFloat(math.Round(float64(rule.Depression)*1000)/1000, 'f', -1, 64))
	switch {
	case rule.Base == times.Daylight:
		return l.Text("When {hours} twelfths of the time from sunrise to sunset have passed.", "hours", l.Number(rule.Hours))
	case rule.Base == times.Dawn:
		return l.Text("At dawn, when the sun is {degrees}° below the horizon.", "degrees", degrees)
	case rule.Base == times.Dusk && rule.Offset != 0:
		return l.Text("{minutes} minutes before the sun is {degrees}° below the horizon.", "minutes", l.Digits(fmt.Sprint(-rule.Offset.Minutes())), "degrees", degrees)
	case rule.Base == times.Dusk:
		return l.Text("At nightfall, when the sun is {degrees}° below the horizon.", "degrees", degrees)
	case minutes == 0:
		return l.Text("At sunset.")
	case rule.Base == times.AfterSunset:
		return l.Count(minutes, "{n} minute after sunset.", "{n} minutes after sunset.")
	}
	return l.Count(minutes, "{n} minute before sunset.", "{n} minutes before sunset.")
}

func (k *timekeeper) caveat(t *times.Time) string {
	switch {
	case t.At.IsZero() && (t.Rule.Base == times.Dawn || t.Rule.Base == times.Dusk):
		return k.l.Text("The sun does not pass that depth here on this day, so there is no time. Follow local practice.")
	case t.At.IsZero():
		return k.l.Text("The sun does not rise and set here on this day, so there is no time. Follow local practice.")
	case civil.Gregorian.Day(t.At.Date()) > t.Day:
		return k.l.Text("That is after midnight, early on {day}.", "day", k.l.Day(t.Day.Add(1)))
	case civil.Gregorian.Day(t.At.Date()) < t.Day:
		return k.l.Text("That is before midnight, late on {day}.", "day", k.l.Day(t.Day.Add(-1)))
	}
	return ""
}

func (k *timekeeper) occasion(t *times.Time) string {
	l, name := k.l, ""
	switch {
	case t.Kind == times.ChanukahLighting && t.Day.Weekday() == time.Friday:
		return l.Text("It is Friday, so light before sunset, and before the Sabbath candles.")
	case t.Kind == times.ChanukahLighting && t.Day.Weekday() == time.Saturday:
		return l.Text("Light after the Sabbath has ended.")
	case t.Kind == times.ChametzBurning && hebrew.Present.Date(t.Day).Day != 14:
		return l.Text("Passover eve is a Sabbath, so chametz is burnt on Friday.")
	case strings.HasPrefix(string(t.Kind), "chametz"):
		return ""
	case t.Occasion == "":
		name = l.Text("Shabbat")
	case t.Occasion == "rosh-hashanah":
		name = l.Text("Rosh Hashanah")
	case t.Occasion == "passover":
		name = l.Text("Passover")
	default:
		name = l.Text(wordsFor(t.Occasion, k.Region).title)
	}
	return l.Text("the day that a time is for|For {name}.", "name", name)
}
