package owndates

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/cmd/publish/internal/typed"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
)

// CustomSynonyms serve a row's custom and the setting alike.
var CustomSynonyms = choice.Synonyms{
	"ashkenazi": "ashkenaz,ashkenazic,ashkenazim,אשכנזי,אשכנז",
	"sephardi":  "sephardic,sefardi,sefardic,sephardim,sfardi,ספרדי",
	"both":      "שניהם",
}

var kindSynonyms = choice.Synonyms{
	"yahrzeit":    "yahrtzeit,yartzeit,yortzeit,yarzeit,death,date of death,died,memorial,azkara,nachala,יארצייט,אזכרה,פטירה",
	"birthday":    "birth,יום הולדת,לידה",
	"anniversary": "wedding,wedding anniversary,other,יום נישואין,נישואין",
	"event":       "once,one-off,אירוע",
}

// An answer is what a cell says about sunset.
type answer string

const (
	yes    answer = "yes"
	no     answer = "no"
	after  answer = "after"
	before answer = "before"
)

var answerSynonyms = choice.Synonyms{
	"yes":    "y,true,1,x,on,✓,✔,כן,wahr,vrai",
	"no":     "n,false,0,off,לא,falsch,faux",
	"after":  "after sunset,after sundown,after dark,אחרי",
	"before": "before sunset,before sundown,before dark,לפני",
}

func parseAnswer(text string) (answer, error) {
	return choice.Pick("answer about sunset,", strings.ToLower(text[:min(len(text), longestHeader)]), []answer{yes, no, after, before}, answerSynonyms)
}

// yesOrNo returns "" for any other text.
func yesOrNo(text string) answer {
	found, _ := parseAnswer(text)
	return found
}

func parseCustoms(text string) ([]hebrew.Custom, error) {
	name, err := choice.Pick("custom", text, []hebrew.Custom{hebrew.Ashkenazi, hebrew.Sephardi, "both"}, CustomSynonyms)
	if name == "both" {
		return hebrew.Customs(), nil
	}
	return []hebrew.Custom{name}, err
}

// readOptions completes a row's entries from its other cells, and reports whether those are sound.
func (t *table) readOptions(r row, entries []entry) bool {
	option := func(holds role) string {
		if text := t.cell(r, holds, anyOccasion); text != "-" {
			return text
		}
		return ""
	}
	var shared entry
	var kindErr, customErr, calendarErr error
	if text := option(kindOfDate); text != "" {
		shared.Kind, kindErr = choice.Pick("kind", text, []feeds.Kind{feeds.Yahrzeit, feeds.Birthday, feeds.Anniversary, feeds.OneOff}, kindSynonyms)
	}
	if text := option(custom); text != "" {
		shared.Customs, customErr = parseCustoms(text)
	}
	if text := option(calendar); text != "" {
		shared.calendar, calendarErr = typed.Calendar(text, convert.Calendars())
	}
	errs := []error{kindErr, customErr, calendarErr}
	first := &entries[0]
	first.Kind = cmp.Or(shared.Kind, first.Kind)
	if first.Kind == "" && !t.isHebcals && kindErr == nil {
		t.warnf(r.number, "a row that gives no kind is taken as a yahrzeit; a column called Kind can say otherwise")
	}
	for i := range entries {
		e := &entries[i]
		e.Kind = cmp.Or(e.Kind, feeds.Yahrzeit)
		e.Name = t.nameFor(r, e)
		e.Note = t.cell(r, note, anyOccasion)
		e.Customs, e.calendar = shared.Customs, shared.calendar
		errs = append(errs, t.readSunset(r, e, i == 0), t.checkMonthNumber(r, e))
	}
	if len(entries) > 1 && first.afterSunset && t.has(afterSunset, anyOccasion) && t.cell(r, afterSunset, anyOccasion) != "" {
		t.warnf(r.number, "After sunset is taken only for the row's first date; a column such as Born after sunset can speak for another")
	}
	t.warnOfIdleSunset(r, entries)
	errs = slices.DeleteFunc(errs, func(err error) bool { return err == nil })
	for _, err := range errs {
		t.faultf(r.number, "%v", err)
	}
	return len(errs) == 0
}

// checkMonthNumber refuses a Hebrew month that is given by number.
func (t *table) checkMonthNumber(r row, e *entry) error {
	for _, about := range []occasion{e.occasion, anyOccasion} {
		month, day := t.cell(r, monthPart, about), t.cell(r, dayPart, about)
		if isNumber(month) && day != "" && strings.HasPrefix(e.hebrew, day+" "+month) {
			return errors.New("give the month by its name, since some count the Hebrew months from Tishri and some from Nisan")
		}
	}
	return nil
}

// readSunset follows the first column that answers for an entry. One that does not say of what is about the row's first date.
func (t *table) readSunset(r row, e *entry, isFirst bool) error {
	var answered *column
	for _, col := range t.sunsets {
		text := r.cell(col.index)
		isAbout := kindOf[col.occasion] == e.Kind || (col.occasion == anyOccasion && isFirst)
		if !isAbout || text == "" || text == "-" {
			continue
		}
		isAfter, err := saysAfter(col.role, text)
		switch {
		case err != nil && !col.added:
			return err
		case err != nil:
			t.warnf(r.number, "under %s, %s is not understood, so the date is taken as before sunset", t.columnName(col.index), choice.Quote(text))
		case answered == nil:
			e.afterSunset, answered = isAfter, &col
			e.added.sunset = col.added && isAfter
		case isAfter != e.afterSunset:
			t.warnf(r.number, "%s and %s do not agree, and the first is followed", t.columnName(answered.index), t.columnName(col.index))
		}
	}
	return nil
}

// warnOfIdleSunset catches an answer that is about none of a row's dates.
func (t *table) warnOfIdleSunset(r row, entries []entry) {
	for _, col := range t.sunsets {
		hasDate := slices.ContainsFunc(entries, func(e entry) bool { return e.Kind == kindOf[col.occasion] })
		if col.occasion == anyOccasion || hasDate || r.cell(col.index) == "" || !t.textsOf(r, col.occasion).isEmpty() {
			continue
		}
		if isAfter, _ := saysAfter(col.role, r.cell(col.index)); isAfter {
			t.warnf(r.number, "%s moves nothing, since this row has no date of %s", t.columnName(col.index), col.occasion)
		}
	}
}

func saysAfter(question role, text string) (bool, error) {
	found, err := parseAnswer(text)
	switch {
	case err != nil || found == after || found == before:
		return found == after, err
	case question == sideOfSunset:
		return false, fmt.Errorf("%s says neither before nor after", choice.Quote(text))
	}
	return (found == yes) == (question == afterSunset), nil
}

var (
	applesLabel  = lazy.Regexp(`^_\$!<(.*)>!\$_$`)
	yahrzeitWord = lazy.Regexp(`(?i)\b(y[ao]h?rt?[zs]eit|j[ao]hrzeit|death|died|azkarah?|nachalah?)\b|יאר?צייט|יורצייט|אזכרה|פטירה`)
)

// setLabel takes an entry's kind from the label that an address book gives its date.
func (e *entry) setLabel(text string) {
	text = applesLabel().ReplaceAllString(text[:min(len(text), utf8.UTFMax*longestName)], "$1")
	kind, _ := choice.Pick("", text, []feeds.Kind{feeds.Yahrzeit, feeds.Anniversary}, kindSynonyms)
	switch {
	case kind == feeds.Yahrzeit:
		e.Kind = kind
	case yahrzeitWord().MatchString(text): // as in "Father's yahrzeit"
		e.Kind, e.Label = feeds.Yahrzeit, text
	case text == "" || (kind == feeds.Anniversary && !strings.EqualFold(text, "other")):
		e.Kind = feeds.Anniversary
	default:
		e.Kind, e.Label = feeds.Anniversary, text
	}
	if isLonger(e.Label, longestName) {
		e.Label = string([]rune(e.Label)[:longestName-1]) + "…"
	}
}
