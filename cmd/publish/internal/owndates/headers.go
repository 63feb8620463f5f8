package owndates

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"taqwim/cmd/publish/internal/lazy"
	"taqwim/feeds"
)

// A role is what a column holds.
type role string

const (
	fullName     role = "name"
	firstName    role = "first name"
	lastName     role = "last name"
	hebrewName   role = "Hebrew name"
	shownName    role = "name, where there is no other"
	company      role = "name, where there is no person's"
	wholeDate    role = "date"
	hebrewDate   role = "Hebrew date"
	dayPart      role = "day"
	monthPart    role = "month"
	yearPart     role = "year"
	afterSunset  role = "answer to “after sunset?”"
	beforeSunset role = "answer to “before sunset?”"
	sideOfSunset role = "word “before” or “after” sunset"
	label        role = "label"
	kindOfDate   role = "kind"
	custom       role = "custom"
	note         role = "note"
	calendar     role = "calendar"
)

// An occasion is what a column is about. Google's exports add "event 1" and so on.
type occasion string

const (
	anyOccasion occasion = ""
	death       occasion = "death"
	birth       occasion = "birth"
	wedding     occasion = "wedding"
)

var kindOf = map[occasion]feeds.Kind{death: feeds.Yahrzeit, birth: feeds.Birthday, wedding: feeds.Anniversary}

type field struct {
	role     role
	occasion occasion
}

// A meaning is what a header says of its column.
type meaning struct {
	field
	rank  int  // the lower, the more usual a name
	added bool // since the first release
}

// vocabulary has each field's names, in lower case and without spaces.
var vocabulary = []struct {
	field
	released, added string
}{
	{field{fullName, anyOccasion}, "name names fullname englishname person who title שם שםמלא", ""},
	{field{firstName, anyOccasion}, "firstname first givenname forename שםפרטי", ""},
	{field{lastName, anyOccasion}, "lastname last surname familyname שםמשפחה", ""},
	{field{hebrewName, anyOccasion}, "hebrewname שםעברי", ""},
	{field{shownName, anyOccasion}, "", "displayname fileas nickname"},
	{field{company, anyOccasion}, "", "company organization organizationname organisation"},
	{field{fullName, death}, "deceased deceasedname nameofdeceased שםהנפטר",
		"deceasedsname nameofthedeceased deceasedfullname deceasedenglishname decedent decedentname " +
			"departed nameofdeparted inmemoryof niftar niftarname yahrzeitname נפטר הנפטר שםנפטר שםהנפטרת שםהמנוח"},
	{field{firstName, death}, "deceasedfirstname", "deceasedfirst deceasedsfirstname firstnameofdeceased"},
	{field{lastName, death}, "deceasedlastname", "deceasedlast deceasedslastname lastnameofdeceased deceasedsurname"},
	{field{hebrewName, death}, "", "deceasedhebrewname hebrewnameofdeceased"},

	{field{wholeDate, anyOccasion},
		"date dates civildate englishdate gregoriandate seculardate originaldate when תאריך תאריךלועזי", ""},
	{field{wholeDate, death},
		"dateofdeath deathdate died death dod dateofpassing englishdateofdeath yahrzeit yahrzeitdate " +
			"תאריךפטירה תאריךהפטירה",
		"datedied civildateofdeath gregoriandateofdeath seculardateofdeath"},
	{field{wholeDate, birth}, "birthday birthdate dateofbirth born birth dob תאריךלידה יוםהולדת", ""},
	{field{wholeDate, wedding}, "anniversary anniversarydate weddingdate wedding married תאריךנישואין",
		"weddinganniversary dateofmarriage"},
	{field{hebrewDate, anyOccasion}, "hebrewdate jewishdate תאריךעברי", ""},
	{field{hebrewDate, death}, "hebrewdateofdeath hebrewyahrzeitdate",
		"hebrewdeathdate hebrewyahrzeit תאריךפטירהעברי"},
	{field{hebrewDate, birth}, "", "hebrewbirthday hebrewbirthdate hebrewdateofbirth תאריךלידהעברי"},
	{field{hebrewDate, wedding}, "", "hebrewanniversary"},

	{field{dayPart, anyOccasion}, "hebrewday hebday day יום יוםעברי", ""},
	{field{monthPart, anyOccasion}, "hebrewmonth hebmonth month חודש חודשעברי", ""},
	{field{yearPart, anyOccasion}, "hebrewyear hebyear year שנה שנהעברית", ""},
	{field{dayPart, death}, "", "deathday dayofdeath"},
	{field{monthPart, death}, "", "deathmonth monthofdeath"},
	{field{yearPart, death}, "", "deathyear yearofdeath"},
	{field{dayPart, birth}, "", "dayofbirth"}, // "Birth Day" is one too, beside a month
	{field{monthPart, birth}, "", "birthmonth monthofbirth"},
	{field{yearPart, birth}, "", "birthyear yearofbirth"},
	{field{dayPart, wedding}, "", "anniversaryday"},
	{field{monthPart, wedding}, "", "anniversarymonth"},
	{field{yearPart, wedding}, "", "anniversaryyear"},

	{field{afterSunset, anyOccasion}, "aftersunset aftersundown sunset afterdark אחריהשקיעה לאחרהשקיעה אחרישקיעה", ""},
	{field{kindOfDate, anyOccasion}, "kind type eventtype occasion סוג", ""},
	{field{custom, anyOccasion}, "custom minhag מנהג", ""},
	{field{note, anyOccasion}, "note notes comment comments remark remarks description memo הערה הערות", ""},
	{field{calendar, anyOccasion}, "calendar recurby recursby repeatby recurrence לוח", ""},
}

var meanings = sync.OnceValue(func() map[string]meaning {
	all := map[string]meaning{}
	for _, entry := range vocabulary {
		released := strings.Fields(entry.released)
		for rank, name := range append(released, strings.Fields(entry.added)...) {
			all[name] = meaning{field: entry.field, rank: rank, added: rank >= len(released)}
		}
	}
	return all
})

const longestHeader = 200 // bytes

// headerKey is a header's letters, without a remark in brackets.
func headerKey(cell string) string {
	cell, _, _ = strings.Cut(clip(cell, longestHeader), "(")
	return strings.Map(func(r rune) rune {
		if !unicode.IsLetter(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, cell)
}

var (
	eventHeader  = lazy.Regexp(`(?i)^event ([1-9]|1[0-9]) ?- ?(label|type|value)$`)
	sunsetHeader = lazy.Regexp(`^(\pL*?)(after|before|אחרי|לאחר|לפני)` +
		`(?:the)?(?:sunset|sundown|dark|nightfall|shkiah?|ה?שקיעה)$`)
	bothSides    = lazy.Regexp(`after|before|אחרי|לפני`)
	hebrewRemark = lazy.Regexp(`(?i)\( *(hebrew|jewish|עברי)[^,/]*\)`)
	occasionWord = map[occasion]func() *regexp.Regexp{
		death:   lazy.Regexp(`die|death|dod|pass|deceas|yahr|נפטר|פטירה`),
		birth:   lazy.Regexp(`born|birth|נולד|לידה`),
		wedding: lazy.Regexp(`marri|wedd|נישואין`),
	}
)

func meaningOf(cell string) (meaning, bool) {
	cell = clip(cell, longestHeader)
	key := headerKey(cell)
	if strings.HasPrefix(key, "event") {
		if m, isEvent := eventMeaning(cell); isEvent {
			return m, true
		}
	}
	m, known := meanings()[key]
	if known && m.role == wholeDate && hebrewRemark().MatchString(cell) {
		m.role = hebrewDate
	}
	if known || len(key) < len("afterdark") {
		return m, known
	}
	return sunsetMeaning(key)
}

// eventMeaning reads one of Google's headers, such as "Event 1 - Value".
func eventMeaning(cell string) (meaning, bool) {
	match := eventHeader().FindStringSubmatch(cell)
	if match == nil {
		return meaning{}, false
	}
	number, part := match[1], match[2]
	m := meaning{field: field{label, occasion("event " + number)}, added: true}
	if strings.EqualFold(part, "value") {
		m.role = wholeDate
	}
	return m, true
}

// sunsetMeaning reads a header such as "Died after dark" or "Before sunset".
func sunsetMeaning(key string) (meaning, bool) {
	match := sunsetHeader().FindStringSubmatch(key)
	if match == nil {
		return meaning{}, false
	}
	opening, side := match[1], match[2]
	if strings.HasSuffix(opening, "not") {
		return meaning{}, false
	}
	m := meaning{field: field{role: afterSunset}, rank: len(key), added: true}
	if bothSides().MatchString(opening) {
		m.role = sideOfSunset
	} else if side == "before" || side == "לפני" {
		m.role = beforeSunset
	}
	for _, about := range []occasion{wedding, birth, death} {
		if occasionWord[about]().MatchString(opening) {
			m.occasion = about
		}
	}
	return m, true
}
