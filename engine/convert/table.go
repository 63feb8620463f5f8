package convert

import (
	"slices"

	"taqwim/engine/chinese"
	"taqwim/engine/chrono"
	"taqwim/engine/civil"
	"taqwim/engine/coptic"
	"taqwim/engine/hebrew"
	"taqwim/engine/hijri"
	"taqwim/engine/persian"
	"taqwim/engine/seleucid"
	"taqwim/engine/uighur"
	"taqwim/engine/yazdigird"
)

// The calendars, in the order in which they are shown. A variant follows its usual calendar.
var (
	Gregorian = row(Calendar{
		Name: "gregorian", Title: "Gregorian",
		YearOf: civil.Gregorian.YearOf, Months: civil.Gregorian.Months,
		traits: traits{family: civilFamily, isISO: true},
	})
	Julian = row(Calendar{
		Name: "julian", Title: "Julian", Mark: "(Julian)",
		YearOf: civil.Julian.YearOf, Months: civil.Julian.Months,
		traits: traits{family: civilFamily, variantOf: Gregorian},
	})
	Hebrew = row(Calendar{
		Name: "hebrew", Title: "Hebrew",
		YearOf: hebrew.Present.YearOf, Months: hebrewMonths(hebrew.Present),
		traits: traits{family: hebrewFamily, startsAtSunset: true, intercalation: hebrew.Present},
	})
	HebrewQaini = row(Calendar{
		Name: "hebrew-qaini", Title: "Hebrew, al-Qâ'inî", Mark: "(al-Qâ'inî)",
		YearOf: hebrew.Qaini.YearOf, Months: hebrewMonths(hebrew.Qaini),
		traits: traits{
			family: hebrewFamily, startsAtSunset: true, intercalation: hebrew.Qaini,
			variantOf: Hebrew, isSecondary: true,
		},
	})
	Uighur = row(Calendar{
		Name: "uighur", Title: "Chinese-Uighur",
		YearOf: uighur.YearOf, Months: uighurMonths,
		traits: traits{family: chineseFamily, isOfTheZij: true, manuscript: Manuscripts},
	})
	Yazdigird = row(Calendar{
		Name: "yazdigird", Title: "Yazdigird", Mark: "Y",
		YearOf: yazdigird.YearOf, Months: yazdigird.NewStyle.Months,
		traits: traits{isSecondary: true},
	})
	YazdigirdOld = row(Calendar{
		Name: "yazdigird-old", Title: "Yazdigird, old style", Mark: "Y (old style)",
		YearOf: yazdigird.YearOf, Months: yazdigird.OldStyle.Months,
		traits: traits{variantOf: Yazdigird, isSecondary: true},
	})
	Hijri = row(Calendar{
		Name: "hijri", Title: "Hijri, of the Zīj", Mark: "AH",
		YearOf: hijri.Zij.YearOf, Months: hijri.Zij.Months,
		traits: traits{startsAtSunset: true, shortTitle: "Hijri"},
	})
	HijriCivil = row(Calendar{
		Name: "hijri-civil", Title: "Hijri, civil", Mark: "AH (civil)",
		YearOf: hijri.Civil.YearOf, Months: hijri.Civil.Months,
		traits: traits{startsAtSunset: true, variantOf: Hijri, isSecondary: true},
	})
	Seleucid = row(Calendar{
		Name: "seleucid", Title: "Seleucid", Mark: "SE",
		YearOf: seleucid.Common.YearOf, Months: seleucid.Common.Months,
		traits: traits{isSecondary: true},
	})
	SeleucidQaini = row(Calendar{
		Name: "seleucid-qaini", Title: "Seleucid, al-Qâ'inî", Mark: "SE (al-Qâ'inî)",
		YearOf: seleucid.Qaini.YearOf, Months: seleucid.Qaini.Months,
		traits: traits{variantOf: Seleucid, isSecondary: true},
	})
	Persian = row(Calendar{
		Name: "persian", Title: "Iranian", Mark: "SH",
		YearOf: persian.YearOf, Months: persian.Months,
	})
	Coptic = row(Calendar{
		Name: "coptic", Title: "Coptic", Mark: "(Coptic)",
		YearOf: coptic.YearOf, Months: coptic.Months,
	})
	Chinese = row(Calendar{
		Name: "chinese", Title: "Chinese", Mark: "(Chinese)",
		YearOf: chinese.YearOf, Months: chinese.Months,
		traits: traits{
			family: chineseFamily, everyMonth: chinese.EveryMonth, doubt: chinese.Doubt,
			firstYear: chinese.FirstYear, lastYear: chinese.LastYear,
		},
	})
)

var table []*Calendar

// row adds a calendar to the table, so that to declare one is to list it.
func row(calendar Calendar) *Calendar {
	table = append(table, &calendar)
	return &calendar
}

// Calendars returns every calendar, the usual variant of each before the other.
func Calendars() []*Calendar { return slices.Clone(table) }

// CalendarsOf returns those of some calendars that hold for all the days of a span.
func CalendarsOf(span chrono.Span, among []*Calendar) []*Calendar {
	return slices.DeleteFunc(slices.Clone(among), func(c *Calendar) bool { return !c.Holds(span) })
}

// Civil returns Gregorian or Julian.
func Civil(calendar civil.Calendar) *Calendar {
	if calendar == civil.Julian {
		return Julian
	}
	return Gregorian
}

func hebrewMonths(in hebrew.Intercalation) func(int) []chrono.Month {
	return func(year int) []chrono.Month {
		months := make([]chrono.Month, 0, 13)
		for _, month := range in.Year(year).Months {
			months = append(months, chrono.Month{Span: month.Span, Number: month.Name.Number(), Name: month.Name.String()})
		}
		return months
	}
}

func uighurMonths(year int) []chrono.Month {
	months := make([]chrono.Month, 0, 13)
	for _, month := range uighur.NewYear(year).Months {
		months = append(months, chrono.Month{Span: month.Span, Number: month.Number, Leap: month.Leap, Name: month.Name()})
	}
	return months
}
