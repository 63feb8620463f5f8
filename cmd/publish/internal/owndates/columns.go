package owndates

import (
	"slices"
	"strings"
	"unicode"

	"taqwim/feeds"
)

// A field is what a column can hold.
type field int

const (
	fullName field = iota
	firstName
	lastName
	hebrewName
	anyDate
	deathDate
	birthDate
	weddingDate
	hebrewDate
	hebrewDay
	hebrewMonth
	hebrewYear
	kindOfDate
	afterSunset
	custom
	note
	calendar
	fieldCount
)

// headers has each field's usual names, in lower case and without spaces.
var headers = [fieldCount]string{
	fullName:    "name names fullname englishname person who title deceased deceasedname nameofdeceased שם שםמלא שםהנפטר",
	firstName:   "firstname first givenname forename deceasedfirstname שםפרטי",
	lastName:    "lastname last surname familyname deceasedlastname שםמשפחה",
	hebrewName:  "hebrewname שםעברי",
	anyDate:     "date dates civildate englishdate gregoriandate seculardate originaldate when תאריך תאריךלועזי",
	deathDate:   "dateofdeath deathdate died death dod dateofpassing englishdateofdeath yahrzeit yahrzeitdate תאריךפטירה תאריךהפטירה",
	birthDate:   "birthday birthdate dateofbirth born birth dob תאריךלידה יוםהולדת",
	weddingDate: "anniversary anniversarydate weddingdate wedding married תאריךנישואין",
	hebrewDate:  "hebrewdate jewishdate hebrewdateofdeath hebrewyahrzeitdate תאריךעברי",
	hebrewDay:   "hebrewday hebday day יום יוםעברי",
	hebrewMonth: "hebrewmonth hebmonth month חודש חודשעברי",
	hebrewYear:  "hebrewyear hebyear year שנה שנהעברית",
	kindOfDate:  "kind type eventtype occasion סוג",
	afterSunset: "aftersunset aftersundown sunset afterdark אחריהשקיעה לאחרהשקיעה אחרישקיעה",
	custom:      "custom minhag מנהג",
	note:        "note notes comment comments remark remarks description memo הערה הערות",
	calendar:    "calendar recurby recursby repeatby recurrence לוח",
}

// dateKinds are the columns of whole dates, and the kinds that their names give.
var dateKinds = []struct {
	field field
	kind  feeds.Kind
}{{anyDate, ""}, {deathDate, feeds.Yahrzeit}, {birthDate, feeds.Birthday}, {weddingDate, feeds.Anniversary}}

// columns gives each field's place in a row, counted from 1, or 0.
type columns [fieldCount]int

func headerKey(cell string) string {
	cell, _, _ = strings.Cut(cell, "(")
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, cell)
}

var fieldsByHeader = func() map[string]field {
	all := map[string]field{}
	for f, names := range headers {
		for name := range strings.FieldsSeq(names) {
			all[name] = field(f)
		}
	}
	return all
}()

// columnsOf reads a header. Of two columns for one field, it takes the one whose name is the more usual.
func columnsOf(cells []string) (found columns) {
	rank := func(f field, column int) int {
		return slices.Index(strings.Fields(headers[f]), headerKey(cells[column-1]))
	}
	for i, cell := range cells {
		if f, known := fieldsByHeader[headerKey(cell)]; known && (found[f] == 0 || rank(f, i+1) < rank(f, found[f])) {
			found[f] = i + 1
		}
	}
	// Beside a first name, a title is Mr or Dr.
	if found[firstName] != 0 && found[fullName] != 0 && headerKey(cells[found[fullName]-1]) == "title" {
		found[fullName] = 0
	}
	return found
}

func (c columns) complete() bool {
	return max(c[fullName], c[firstName], c[lastName], c[hebrewName]) != 0 &&
		(max(c[anyDate], c[deathDate], c[birthDate], c[weddingDate], c[hebrewDate]) != 0 || min(c[hebrewDay], c[hebrewMonth]) != 0)
}

// hebcalColumns are those of Hebcal's import file, whose dates have the month first.
var hebcalColumns = columns{anyDate: 1, fullName: 2, afterSunset: 3, kindOfDate: 4}

func (c columns) cell(r row, f field) string {
	if c[f] == 0 || c[f] > len(r.cells) {
		return ""
	}
	return r.cells[c[f]-1]
}
