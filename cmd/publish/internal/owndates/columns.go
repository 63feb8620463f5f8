package owndates

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"taqwim/cmd/publish/internal/choice"
)

// A column is one that is read.
type column struct {
	meaning
	index int
}

func (c column) isAboutSunset() bool {
	return c.role == afterSunset || c.role == beforeSunset || c.role == sideOfSunset
}

type columns map[field]column

// columnsOf reads a header. Of two columns for one field, it takes the one whose name is the more usual.
func columnsOf(header []string) columns {
	c := columns{}
	for i, cell := range header {
		if m, known := meaningOf(cell); known {
			if rival, taken := c[m.field]; !taken || m.rank < rival.rank {
				c[m.field] = column{m, i}
			}
		}
	}
	// Beside a first name, a title is Mr or Dr.
	name := field{role: fullName}
	if c.has(fullName, anyOccasion) && headerKey(header[c[name].index]) == "title" && (c.has(firstName, anyOccasion) || c.has(firstName, death)) {
		delete(c, name)
	}
	c.findDayOfBirth(header)
	c.dropLoneParts()
	for f, col := range c {
		// Beside a civil date, the first release passed over one marked (Hebrew).
		if f.role == hebrewDate && c.has(wholeDate, f.occasion) && hebrewRemark().MatchString(header[col.index]) {
			col.added = true
			c[f] = col
		}
	}
	// The Hebrew date of a death belongs with a plain Date.
	if c.has(wholeDate, anyOccasion) && !c.has(wholeDate, death) {
		c.move(field{hebrewDate, death}, field{hebrewDate, anyOccasion})
	}
	return c
}

func (c columns) has(r role, about occasion) bool {
	_, found := c[field{r, about}]
	return found
}

// move gives a column another field, unless that has one already.
func (c columns) move(from, to field) {
	moved, exists := c[from]
	delete(c, from)
	if _, taken := c[to]; exists && !taken {
		moved.field = to
		c[to] = moved
	}
}

// findDayOfBirth tells Thunderbird's "Birth Day" from a whole birthday.
func (c columns) findDayOfBirth(header []string) {
	at := slices.IndexFunc(header, func(cell string) bool { return strings.EqualFold(cell, "birth day") })
	if at < 0 || !c.has(monthPart, birth) {
		return
	}
	day, whole := field{dayPart, birth}, field{wholeDate, birth}
	c[day] = column{meaning{field: day, added: true}, at}
	if c[whole].index == at {
		delete(c, whole)
	}
}

// dropLoneParts leaves unread a year, month or day that makes no date.
func (c columns) dropLoneParts() {
	for f := range c {
		isPart := f.role == dayPart || f.role == monthPart || f.role == yearPart
		if isPart && (!c.has(dayPart, f.occasion) || !c.has(monthPart, f.occasion)) {
			delete(c, f)
		}
	}
}

// occasions returns those that have a date, in the order in which a row's are listed.
func (c columns) occasions() []occasion {
	all := []occasion{anyOccasion, death, birth, wedding}
	for _, col := range c.inOrder() {
		if !slices.Contains(all, col.occasion) {
			all = append(all, col.occasion)
		}
	}
	return slices.DeleteFunc(all, func(about occasion) bool {
		return !c.has(wholeDate, about) && !c.has(hebrewDate, about) && !c.has(dayPart, about)
	})
}

func (c columns) inOrder() []column {
	return slices.SortedFunc(maps.Values(c), func(a, b column) int { return cmp.Compare(a.index, b.index) })
}

var nameRoles = []role{fullName, firstName, lastName, hebrewName, shownName}

func (c columns) complete() bool {
	isNamed := slices.ContainsFunc(nameRoles, func(r role) bool { return c.has(r, anyOccasion) || c.has(r, death) })
	return isNamed && len(c.occasions()) > 0
}

func (c columns) cell(r row, holds role, about occasion) string {
	if col, found := c[field{holds, about}]; found {
		return r.cell(col.index)
	}
	return ""
}

// hebcalColumns are those of Hebcal's import file, whose dates have the month first.
func hebcalColumns() columns { return columnsOf(hebcalHeader) }

var hebcalHeader = []string{"Date", "Name", "After sunset", "Kind"}

func (c columns) areHebcals() bool {
	return maps.EqualFunc(c, hebcalColumns(), func(a, b column) bool { return a.index == b.index })
}

// dropMisnamed leaves unread a column whose values show that its name means something else.
func (t *table) dropMisnamed() {
	everyValue := func(col column, is func(string) bool) bool {
		return !slices.ContainsFunc(t.rows, func(r row) bool { return r.cell(col.index) != "" && !is(r.cell(col.index)) })
	}
	// Beside a name, Deceased can be a tick or a date.
	if col, found := t.columns[field{fullName, death}]; found && t.namesTwoPeople() && t.mostly(col, isNoName) {
		delete(t.columns, col.field)
	}
	// Thunderbird has four spare columns, from Custom 1.
	isCustom := func(text string) bool { _, err := parseCustoms(text); return err == nil }
	if col, found := t.columns[field{role: custom}]; found && strings.ContainsAny(t.header.cell(col.index), "0123456789") {
		if t.twinOf(col) >= 0 || !everyValue(col, isCustom) {
			delete(t.columns, col.field)
		}
	}
}

// mostly reports whether at least half of a column's values are of some sort.
func (t *table) mostly(col column, is func(string) bool) bool {
	lead := 0
	for _, r := range t.rows {
		if text := r.cell(col.index); is(text) {
			lead++
		} else if text != "" {
			lead--
		}
	}
	return lead >= 0
}

// doubtNames warns where a name may be a mourner's, or be joined from two people's.
func (t *table) doubtNames() {
	var plain, ofDeceased []string
	for _, col := range t.inOrder() {
		switch {
		case !slices.Contains(nameRoles, col.role):
		case col.occasion == death:
			ofDeceased = append(ofDeceased, t.columnName(col.index))
		case col.role != hebrewName:
			plain = append(plain, t.columnName(col.index))
		}
	}
	if plain != nil && ofDeceased != nil && !t.namesTwoPeople() {
		t.warnf(t.header.number, "%s and %s are taken to name one person; if the first is the mourner, rename that column Mourner",
			strings.Join(plain, ", "), strings.Join(ofDeceased, ", "))
	}
}

// twinOf returns the index of another column of the same name and meaning, or -1.
func (t *table) twinOf(col column) int {
	own := t.header.cell(col.index)
	ownMeaning, _ := meaningOf(own)
	for i, cell := range t.header.cells {
		if m, _ := meaningOf(cell); i != col.index && m == ownMeaning && headerKey(cell) == headerKey(own) {
			return i
		}
	}
	return -1
}

// checkColumns refuses twins, and names in one line all that is not read.
func (t *table) checkColumns() (unread string) {
	isRead := map[int]bool{}
	for _, col := range t.inOrder() {
		isRead[col.index] = true
		if twin := t.twinOf(col); twin >= 0 && !col.added {
			t.faultf(t.header.number, "two columns are called %s; rename one", choice.Quote(t.header.cell(twin)))
		}
	}
	var filled, empty []string
	for i, isFilled := range t.filledColumns() {
		switch {
		case isRead[i]:
		case isFilled:
			filled = append(filled, t.columnName(i))
		case t.header.cell(i) != "":
			empty = append(empty, t.columnName(i))
		}
	}
	const mostEmpty, mostFilled = 8, 100
	if len(filled) > mostFilled {
		filled = append(filled[:mostFilled], fmt.Sprintf("%d more", len(filled)-mostFilled))
	}
	if len(empty) > mostEmpty {
		empty = []string{fmt.Sprintf("%d that are empty", len(empty))}
	}
	unread = strings.Join(slices.Concat(filled, empty), ", ")
	if unread != "" {
		t.warnf(t.header.number, "these columns are not read: %s; the manual has the names that are", unread)
	}
	return unread
}

func (t *table) filledColumns() []bool {
	filled := make([]bool, len(t.header.cells))
	for _, r := range t.rows {
		for i, cell := range r.cells[:min(len(r.cells), len(filled))] {
			filled[i] = filled[i] || cell != ""
		}
	}
	return filled
}

func (t *table) columnName(index int) string {
	if t.header.number == 0 || t.header.cell(index) == "" {
		return fmt.Sprintf("column %d", index+1)
	}
	return choice.Quote(t.header.cell(index))
}

// describeColumns says what each column was taken for.
func (t *table) describeColumns() (lines []string) {
	for _, col := range t.inOrder() {
		what := "the " + string(col.role)
		switch {
		case col.occasion == death && slices.Contains(nameRoles, col.role):
			what += " of the deceased"
		case col.occasion != anyOccasion && col.isAboutSunset():
			what += ", for the " + string(col.occasion)
		case col.occasion != anyOccasion:
			what += " of " + string(col.occasion)
		}
		if how := t.orders[col.occasion].reason; col.role == wholeDate && how != "" {
			what += ", " + how
		}
		lines = append(lines, t.columnName(col.index)+" is "+what)
	}
	return lines
}
