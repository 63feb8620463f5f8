package dates

import (
	"slices"
	"strings"
	"sync"

	"taqwim/engine/convert"
	"taqwim/engine/hebrew"
	"taqwim/engine/uighur"
)

// A family is the calendars that share their month names, the usual one first.
type family struct {
	calendars []*convert.Calendar
	marks     []string          // words that tell the family
	spellings map[string]string // other spellings of a month, with commas between them
	months    map[string]string // each month's name, by the key of every spelling
}

var families = sync.OnceValue(func() []*family {
	all := []*family{
		{calendars: []*convert.Calendar{convert.Gregorian, convert.Julian}, marks: []string{"ce", "ad"}, spellings: civilSpellings()},
		{calendars: []*convert.Calendar{convert.Hebrew, convert.HebrewQaini}, marks: []string{"am", "hebrew"}, spellings: hebrewSpellings()},
		{calendars: []*convert.Calendar{convert.Uighur}, marks: []string{"uighur", "uyghur"}, spellings: uighurSpellings()},
		{calendars: []*convert.Calendar{convert.Yazdigird, convert.YazdigirdOld}, marks: []string{"y", "yazdigird"}, spellings: persianSpellings},
		{calendars: []*convert.Calendar{convert.Hijri, convert.HijriCivil}, marks: []string{"ah", "h", "hijri"}, spellings: arabicSpellings},
		{calendars: []*convert.Calendar{convert.Seleucid, convert.SeleucidQaini}, marks: []string{"se", "seleucid"}, spellings: syriacSpellings},
	}
	carons := strings.NewReplacer("č", "ch", "Č", "Ch", "š", "sh")
	for _, f := range all {
		f.months = map[string]string{}
		for year := range 4 { // enough to meet a leap year and a common one
			for _, month := range f.calendars[0].Months(year) {
				for spelling := range strings.SplitSeq(month.Name+","+carons.Replace(month.Name)+","+f.spellings[month.Name], ",") {
					if key := monthKey(tokenize(spelling)); key != "" {
						f.months[key] = month.Name
					}
				}
			}
		}
	}
	return all
})

// variantMarks are the words that choose within a family.
var variantMarks = map[string][]*convert.Calendar{
	"gregorian": {convert.Gregorian},
	"julian":    {convert.Julian},
	"qaini":     {convert.HebrewQaini, convert.SeleucidQaini},
	"old":       {convert.YazdigirdOld, convert.Julian},
	"os":        {convert.Julian},
	"civil":     {convert.HijriCivil},
}

var ordinals = map[string][]string{
	"1": {"i", "first", "aleph", "alef", "rishon", "awwal", "awal", "ula", "oola", "א", "ראשון"},
	"2": {"ii", "second", "bet", "beit", "beis", "sheni", "thani", "thaniya", "thaniyah", "sani", "akhir", "akhira", "akhirah", "ukhra", "ב", "שני"},
}

// monthKey is the same for spellings that differ only in doubled letters, q for k, spaces, or how they say first and second.
func monthKey(tokens []token) string {
	var key []rune
	for i, t := range tokens {
		word := t.text
		if word[0] <= '9' && (len(word) > 1 || i < len(tokens)-1) {
			return "" // only a last single digit can belong to a name
		}
		for digit, words := range ordinals {
			if slices.Contains(words, word) && i > 0 {
				word = digit
			}
		}
		key = append(key, []rune(strings.ReplaceAll(word, "q", "k"))...)
	}
	return string(slices.Compact(key))
}

func civilSpellings() map[string]string {
	spellings := map[string]string{}
	for _, month := range convert.Gregorian.Months(1) {
		spellings[month.Name] = month.Name[:3]
	}
	spellings["September"] += ",Sept"
	return spellings
}

func hebrewSpellings() map[string]string {
	spellings := map[string]string{
		"Tishri":   "Tishrei,Tishrey,Tishre,Tisri",
		"Cheshvan": "Heshvan,Heshwan,Hesvan,Kheshvan,Marcheshvan,Marheshvan,Marheshwan,Marcheshwan,Markheshvan,מרחשון,במרחשון",
		"Kislev":   "Kislew,Chislev,כסליו,בכסליו",
		"Tevet":    "Teves,Tebet,Tebeth,Teveth",
		"Shevat":   "Shvat,Shebat,Sevat",
		"Adar I":   "Adar A,First Adar",
		"Adar II":  "Adar B,Second Adar,Veadar,Weadar",
		"Nisan":    "Nison",
		"Iyyar":    "Ijar",
		"Sivan":    "Siwan",
		"Tammuz":   "Tamus",
		"Av":       "Ab,Menachem Av,מנחם אב,במנחם אב",
	}
	for month := hebrew.Nisan; month <= hebrew.AdarI; month++ {
		spellings[month.String()] += "," + month.Hebrew() + ",ב" + month.Hebrew() + ",ל" + month.Hebrew()
	}
	return spellings
}

func uighurSpellings() map[string]string {
	spellings := map[string]string{
		"Ikindi": "Ikinti,Ikinchi,Ekindi", "Törtünč": "Dortunch", "Bešinč": "Beshinc,Besinch,Bishinch", "Yetinč": "Yitinch",
		"Sekizinč": "Sakizinch", "Toquzïnč": "Toquzunch,Toquzunc", "Čaqšapat": "Chaqsapat,Caqshapat,Chaqshabat,Chakhshaput", "Shun": "Šūn",
	}
	const aLeapYear = 1273
	for _, month := range uighur.NewYear(aLeapYear).Months {
		spellings[month.Name()] += "," + month.Chinese().Latin + "," + month.Chinese().Han
	}
	return spellings
}

var persianSpellings = map[string]string{
	"Farvardīn": "Farwardin", "Urdībihišt": "Ordibehesht,Ardibihisht,Ardibehesht", "Khurdād": "Khordad", "Murdād": "Mordad,Amordad",
	"Shahrīvar": "Shahriwar,Shahrevar", "Mihr": "Mehr", "Ādhar": "Azar,Adur", "Dai": "Dey,Dei,Dae",
	"Isfandārmudh": "Esfand,Isfand,Isfandarmad,Isfandarmadh,Esfandarmad", "Andargāh": "Extra,Extra days,Epagomenal,Epagomenae,Gatha",
}

var arabicSpellings = map[string]string{
	"Muḥarram": "Moharram", "Rabīʿ I": "Rabia I,Rabiul I,Rabiulawal", "Rabīʿ II": "Rabia II,Rabiul II,Rabi ath II,Rabiulakhir",
	"Jumādā I": "Jumadal I,Jamada I,Jamadi I", "Jumādā II": "Jumadal II,Jumada ath II,Jamada II,Jamadi II",
	"Shaʿbān": "Shaaban", "Ramaḍān": "Ramadhan,Ramazan,Ramzan",
	"Dhū al-Qaʿda": "Dhu Qadah,Dhu Qidah,Dhul Qada,Dhul Qadah,Dhul Qidah,Zul Qada,Zul Qadah",
	"Dhū al-Ḥijja": "Dhu Hijjah,Dhul Hijja,Dhul Hijjah,Zul Hijja,Zul Hijjah",
}

var syriacSpellings = map[string]string{
	"Tishrīn I": "Teshrin I,Tishrin Kedim", "Tishrīn II": "Teshrin II,Tishrin Herai,Tishrin uth II",
	"Kānūn I": "Kanun Kedim", "Kānūn II": "Kanun Herai", "Shubāṭ": "Shebbath,Shebat,Shbat", "Ādhār": "Adar",
	"Ayyār": "Iyar", "Aylūl": "Ilul,Elul,Eylul",
}
