package dates

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/engine/convert"
)

// marks gives the calendars that a word beside a date can stand for.
var marks = sync.OnceValue(func() map[string][]*convert.Calendar {
	all := map[string][]*convert.Calendar{}
	mark := func(words string, calendars ...*convert.Calendar) {
		for word := range strings.FieldsSeq(fold(words)) {
			all[word] = calendars
		}
	}
	mark("ce ad م ميلادي miladi m masihi masehi 公元 西元", convert.Gregorian, convert.Julian)
	mark("gregorian 公历 公曆 西历 西曆 阳历 陽曆", convert.Gregorian)
	mark("julian os 儒略历 儒略曆", convert.Julian)
	mark("am hebrew عبري ص 希伯来历 希伯來曆 犹太历", convert.Hebrew, convert.HebrewQaini)
	mark("uighur uyghur", convert.Uighur)
	mark("y yazdigird یزدگردی", convert.Yazdigird, convert.YazdigirdOld)
	mark("ah h ق هق قمري hijrah 伊斯兰历 伊斯蘭曆 回历 回曆", convert.Hijri, convert.HijriCivil)
	mark("hijri hicri ه هجري هجرية", convert.Hijri, convert.HijriCivil, convert.Persian) // the Iranian years are "solar Hijri"
	mark("sh ap hs solar shamsi şemsi jalali iranian persian ش هش شمسی خورشیدی 波斯历 波斯曆 伊朗历", convert.Persian)
	mark("se seleucid", convert.Seleucid, convert.SeleucidQaini)
	mark("qaini", convert.HebrewQaini, convert.SeleucidQaini)
	mark("old", convert.YazdigirdOld, convert.Julian)
	mark("civil", convert.HijriCivil)
	return all
})

// cutMarks removes the words that tell a calendar, and returns the calendars that they leave possible.
func cutMarks(tokens []token, chosen *convert.Calendar) (rest []token, possible []*convert.Calendar, err error) {
	possible = convert.Calendars()
	if chosen != nil {
		possible = []*convert.Calendar{chosen}
	}
	for _, t := range tokens {
		marked := marks()[t.text]
		if marked == nil {
			rest = append(rest, t)
			continue
		}
		before := possible[0]
		if possible = slices.DeleteFunc(possible, func(c *convert.Calendar) bool { return !slices.Contains(marked, c) }); len(possible) == 0 {
			return nil, nil, fmt.Errorf("%q marks a date of the %s calendar, not of the %s one", t.text, marked[0].Name, before.Name)
		}
	}
	return rest, possible, nil
}

// ParseCalendar reads a calendar's name.
func ParseCalendar(text string, among ...*convert.Calendar) (*convert.Calendar, error) {
	return choice.Of("calendar", text, among, func(c *convert.Calendar) string { return c.Name }, choice.Synonyms{
		"hebrew": "jewish", "gregorian": "secular", "uighur": "uyghur,chinese-uighur", "hijri": "islamic,muslim", "hijri-civil": "islamic,muslim,islamic civil",
		"persian": "iranian,jalali,shamsi,solar hijri,hijri shamsi", "yazdigird": "yazdegerd,yazdgerd",
	})
}
