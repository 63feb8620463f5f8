package owndates

import (
	"cmp"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
	"taqwim/cmd/publish/internal/dates"
	"taqwim/cmd/publish/internal/lazy"
	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/feeds"
)

const noHeader = "no header is found; it needs a column called Name (or First name and Last name), and one called Date, Date of death or Birthday (or Hebrew day and Hebrew month)"

// A table is the rows under a header.
type table struct {
	*file
	columns
	width  int // of the header, or 0 if there is none
	orders [fieldCount]dates.Order
}

var startsAsADate = lazy.Regexp(`^\pN+[-/. ]+[\pN\pL]+[-/. ]+\pN`)

// readTable reports whether the rows are a table of dates.
func (f *file) readTable(rows []row) bool {
	t := &table{file: f, columns: hebcalColumns}
	at := slices.IndexFunc(rows[:min(len(rows), mostAboveHeader)], func(r row) bool { return columnsOf(r.cells).complete() })
	if at >= 0 {
		t.columns, t.width = columnsOf(rows[at].cells), len(rows[at].cells)
		t.checkHeader(rows[at], rows[:at])
		rows = rows[at+1:]
	} else if rows = belowTitle(rows); len(rows) == 0 || len(rows[0].cells) < 2 || !startsAsADate().MatchString(rows[0].cells[0]) {
		return false
	}
	if len(rows) > MaxRows {
		f.faultf(0, "it has more rows than the limit of %d", MaxRows)
		return true
	}
	for _, column := range dateKinds {
		t.orders[column.field] = t.settleOrder(rows, column.field)
	}
	for _, r := range rows {
		if columnsOf(r.cells) != t.columns { // a printed list repeats its header
			t.readRow(r)
		}
	}
	return true
}

// belowTitle leaves out the first rows of a file with no header, if each is one cell that is no date.
func belowTitle(rows []row) []row {
	for len(rows) > 0 && len(rows[0].cells) == 1 && !startsAsADate().MatchString(rows[0].cells[0]) {
		rows = rows[1:]
	}
	return rows
}

func (t *table) checkHeader(header row, above []row) {
	for i, cell := range header.cells {
		key := headerKey(cell)
		f, known := fieldsByHeader[key]
		switch {
		case known && t.columns[f] != i+1 && t.columns[f] != 0 && key == headerKey(header.cells[t.columns[f]-1]):
			t.faultf(header.number, "two columns are called %s; rename one", choice.Quote(cell))
		case slices.Contains(t.columns[:], i+1) || key == "":
		case known || mayMatter().MatchString(key):
			t.warnf(header.number, "the column %s is not read; the manual has the names that are", choice.Quote(cell))
		}
	}
	for _, r := range above {
		if len(r.cells) >= 2 && slices.ContainsFunc(r.cells, startsAsADate().MatchString) {
			t.warnf(r.number, "this stands above the header, so it is not read")
		}
	}
}

var mayMatter = lazy.Regexp(`date|sun|night|evening|hebrew|birth|death|yahr|anniv|kind|custom$|calend|תאריך|שקיעה`)

// settleOrder lets a whole column say whether the day or the month comes first.
func (t *table) settleOrder(rows []row, f field) dates.Order {
	proof, doubt := map[dates.Order]int{}, 0
	for _, r := range rows {
		if order, needed := dates.OrderOf(withoutMidnight(t.cell(r, f))); order != "" {
			proof[order] = cmp.Or(proof[order], r.number)
		} else if needed {
			doubt = cmp.Or(doubt, r.number)
		}
	}
	switch day, month := proof[dates.DayFirst], proof[dates.MonthFirst]; {
	case day != 0 && month != 0:
		t.faultf(max(day, month), "row %d has the day first, and row %d the month; write all the dates one way", day, month)
		return unsettled
	case day != 0:
		return dates.DayFirst
	case month != 0 || (t.order == "" && t.columns == hebcalColumns):
		return dates.MonthFirst
	case t.order == "" && doubt != 0:
		t.faultf(doubt, "no date shows whether the day or the month comes first; set date_order (or --date-order) to day-first or month-first")
		return unsettled
	}
	return t.order
}

// unsettled marks a column whose order has been named as a fault, so that its rows need not be.
const unsettled dates.Order = "unsettled"

func (t *table) readRow(r row) {
	if t.width > 0 && len(r.cells) > t.width {
		t.warnf(r.number, "it has more cells than the header, and %s is not read; a cell that holds the separator needs quotes", choice.Quote(r.cells[t.width]))
	}
	e := entry{row: r.number, OwnDate: feeds.OwnDate{Note: t.cell(r, note)}}
	e.Name = cmp.Or(t.cell(r, fullName), strings.TrimSpace(t.cell(r, firstName)+" "+t.cell(r, lastName)), t.cell(r, hebrewName))
	if t.columns[firstName] == 0 && t.cell(r, fullName) != "" {
		e.Name = strings.TrimSpace(e.Name + " " + t.cell(r, lastName))
	}
	if !t.readOptions(r, &e) {
		return
	}
	e.hebrew = cmp.Or(t.cell(r, hebrewDate), tidy(t.cell(r, hebrewDay)+" "+t.cell(r, hebrewMonth)+" "+t.cell(r, hebrewYear)))
	if month := t.cell(r, hebrewMonth); t.cell(r, hebrewDate) == "" && month != "" && strings.Trim(month, "0123456789") == "" {
		t.faultf(r.number, "give the month by its name, since some count the Hebrew months from Tishri and some from Nisan")
		return
	}
	t.readDates(r, e)
}

// readDates adds an entry for each date of a row. The Hebrew date and the sunset belong to the first.
func (t *table) readDates(r row, e entry) {
	found, onlyKind := false, feeds.Kind("")
	for _, column := range dateKinds {
		text := t.cell(r, column.field)
		if t.columns[column.field] != 0 {
			onlyKind = cmp.Or(onlyKind, column.kind)
		}
		switch {
		case text == "":
			continue
		case found && t.cell(r, deathDate) != "" && column.field != deathDate:
			t.warnOnce(r.number, "where a row has a date of death, its birthday and anniversary are not listed")
			continue
		}
		one := e
		one.text, one.order, one.Kind = text, t.orders[column.field], cmp.Or(e.Kind, column.kind)
		if found {
			one.hebrew, one.afterSunset, one.Kind = "", false, column.kind
		}
		t.addEntry(t.withKind(one))
		found = true
	}
	if e.Kind = cmp.Or(e.Kind, onlyKind); !found && e.hebrew == "" {
		t.faultf(r.number, "the date is missing")
	} else if !found {
		t.addEntry(t.withKind(e))
	}
}

func (t *table) withKind(e entry) entry {
	if e.Kind == "" && t.columns != hebcalColumns {
		t.warnOnce(e.row, "a row that gives no kind is taken as a yahrzeit; a column called Kind can say otherwise")
	}
	e.Kind = cmp.Or(e.Kind, feeds.Yahrzeit)
	return e
}

var synonyms = choice.Synonyms{
	"yahrzeit": "yahrtzeit,yartzeit,yortzeit,yarzeit,death,memorial,azkara,nachala,יארצייט,אזכרה,פטירה", "birthday": "birth,יום הולדת,לידה",
	"anniversary": "wedding,wedding anniversary,other,יום נישואין,נישואין", "event": "once,one-off,אירוע",
	"ashkenazi": "ashkenaz,ashkenazic,אשכנזי", "sephardi": "sephardic,sefardi,ספרדי", "both": "שניהם",
	"yes": "y,true,1,x,on,✓,after,after sunset,כן,wahr,vrai", "no": "n,false,0,off,before,before sunset,לא,falsch,faux",
}

// readOptions reads the cells that choose among a few values, and reports whether all are right.
func (t *table) readOptions(r row, e *entry) bool {
	faults := len(t.Faults)
	pick := func(f field, what string, names ...string) string {
		if t.cell(r, f) == "" || t.cell(r, f) == "-" {
			return ""
		}
		name, err := choice.Pick(what, t.cell(r, f), names, synonyms)
		if err != nil {
			t.faultf(r.number, "%v", err)
		}
		return name
	}
	e.Kind = feeds.Kind(pick(kindOfDate, "kind", "yahrzeit", "birthday", "anniversary", "event"))
	e.afterSunset = pick(afterSunset, "answer to After sunset,", "yes", "no") == "yes"
	if name := pick(custom, "custom", "ashkenazi", "sephardi", "both"); name == "both" {
		e.Customs = hebrew.Customs()
	} else if name != "" {
		e.Customs = []hebrew.Custom{hebrew.Custom(name)}
	}
	if name := t.cell(r, calendar); name != "" {
		var err error
		if e.calendar, err = dates.ParseCalendar(name, convert.Calendars()...); err != nil {
			t.faultf(r.number, "%v", err)
		}
	}
	return len(t.Faults) == faults
}
