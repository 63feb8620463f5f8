package hebrew

import (
	"strconv"

	"taqwim/engine/chrono"
)

// A MonthName is a month apart from any year. A common year has Adar; a leap
// year has AdarI and AdarII in its place.
type MonthName int

// The months, counted from Nisan although the year starts with Tishri.
const (
	Nisan MonthName = iota + 1
	Iyyar
	Sivan
	Tammuz
	Av
	Elul
	Tishri
	Cheshvan
	Kislev
	Tevet
	Shevat
	Adar
	AdarII
	AdarI
)

var months = [...]struct {
	latin, hebrew string
	days          int // in a regular year
}{
	Nisan:    {"Nisan", "ניסן", 30},
	Iyyar:    {"Iyyar", "אייר", 29},
	Sivan:    {"Sivan", "סיון", 30},
	Tammuz:   {"Tammuz", "תמוז", 29},
	Av:       {"Av", "אב", 30},
	Elul:     {"Elul", "אלול", 29},
	Tishri:   {"Tishri", "תשרי", 30},
	Cheshvan: {"Cheshvan", "חשון", 29},
	Kislev:   {"Kislev", "כסלו", 30},
	Tevet:    {"Tevet", "טבת", 29},
	Shevat:   {"Shevat", "שבט", 30},
	Adar:     {"Adar", "אדר", 29},
	AdarI:    {"Adar I", "אדר א׳", 30},
	AdarII:   {"Adar II", "אדר ב׳", 29},
}

var (
	commonYear = []MonthName{Tishri, Cheshvan, Kislev, Tevet, Shevat, Adar, Nisan, Iyyar, Sivan, Tammuz, Av, Elul}
	leapYear   = []MonthName{Tishri, Cheshvan, Kislev, Tevet, Shevat, AdarI, AdarII, Nisan, Iyyar, Sivan, Tammuz, Av, Elul}
)

func (m MonthName) String() string { return months[m].latin }

// Hebrew returns the name in Hebrew letters.
func (m MonthName) Hebrew() string { return months[m].hebrew }

// Number returns 1 for Nisan, 12 for Adar or Adar I, and 13 for Adar II.
func (m MonthName) Number() int {
	if m == AdarI {
		return int(Adar)
	}
	return int(m)
}

func (m MonthName) days(kind YearKind) int {
	switch {
	case m == Cheshvan && kind == Complete:
		return 30
	case m == Kislev && kind == Deficient:
		return 29
	}
	return months[m].days
}

// A Month is one month of one year.
type Month struct {
	chrono.Span
	Name  MonthName
	Molad Molad
}

// A Date is a day as the Hebrew calendar names it.
type Date struct {
	Year  int
	Month MonthName
	Day   int
}

// String returns the date as in "15 Nisan 5787".
func (d Date) String() string {
	return strconv.Itoa(d.Day) + " " + d.Month.String() + " " + strconv.Itoa(d.Year)
}

// Hebrew returns the date in Hebrew letters, as in "ט״ו ניסן תשפ״ז".
func (d Date) Hebrew() string {
	return Numeral(d.Day) + " " + d.Month.Hebrew() + " " + YearNumeral(d.Year)
}
