package pdf

import (
	"strconv"

	"taqwim/engine/hebrew"
	"taqwim/feeds"
)

// A leaf is one page of the book after its contents.
type leaf struct {
	name  string
	month bool
	draw  func(room box)
}

// The cover and the contents come before the first leaf.
const firstLeafPage = 3

func (d *document) leaves() []leaf {
	var leaves []leaf
	chapter := func(name string, draw func(box)) {
		leaves = append(leaves, leaf{name: name, draw: func(room box) { draw(d.chapterTitle(room, name)) }})
	}
	chapter("The year at a glance", d.glance)
	for _, month := range d.Calendar.Months(d.Year) {
		leaves = append(leaves, leaf{month.Name, true, func(room box) { d.bookMonth(room, month) }})
	}
	if d.Selection.Covers(feeds.NewYear) {
		chapter("Rosh Hashanah", d.newYearChapter)
	}
	if d.Selection.Covers(feeds.Passover) || d.Selection.Covers(feeds.Easter) {
		chapter("Passover and Easter", d.springChapter)
	}
	if d.Selection.Covers(feeds.UighurYear) {
		chapter("The Uighur year", d.uighurChapter)
	}
	chapter("Method and sources", d.method)
	return leaves
}

func (d *document) book() {
	leaves := d.leaves()
	d.newPage("Cover")
	d.cover()
	d.newPage("Contents")
	d.contents(d.chapterTitle(d.textArea(2), "Contents"), leaves)
	d.footer(2)
	for i, l := range leaves {
		d.newPage(l.name)
		l.draw(d.textArea(firstLeafPage + i))
		d.footer(firstLeafPage + i)
	}
}

// textArea is wider on the side of the binding.
func (d *document) textArea(page int) box {
	const inner, outer, top, bottom = 17.0, 13.0, 17.0, 19.0
	area := box{inner, top, d.page.w - inner - outer, d.page.h - top - bottom}
	if page%2 == 0 {
		area.x = outer
	}
	return area
}

func (d *document) footer(page int) {
	area, baseline, s := d.textArea(page), d.page.h-11.5, captionStyle
	outside, inside, numberAlign := area.right(), area.x, right
	if page%2 == 0 {
		outside, inside, numberAlign = inside, outside, left
	}
	d.text(outside, baseline, numberAlign, strconv.Itoa(page), s.as(regular).in(black))
	d.text(inside, baseline, right-numberAlign, d.shorten(d.Title, s, area.w*0.7)+" · "+d.yearName(), s)
}

func (d *document) chapterTitle(room box, name string) box {
	baseline := room.y + titleStyle.capHeight()
	d.text(room.x, baseline, left, name, titleStyle.sized(25))
	d.rule(room, baseline+4.2, red, thick)
	return room.below(baseline + 8)
}

func (d *document) contents(room box, leaves []leaf) {
	s := bodyStyle.sized(10.5)
	step := min(7.6, room.h*0.58/float64(len(leaves)))
	for i, l := range leaves {
		row, page := room.tall(step), firstLeafPage+i
		x, baseline := row.x, row.y+0.7*step
		if l.month {
			x += 7
		}
		number := strconv.Itoa(page)
		end := d.text(x, baseline, left, l.name, s)
		d.text(row.right(), baseline, right, number, s.in(red))
		d.line(point{end + 2.5, baseline}, point{row.right() - d.width(number, s) - 2.5, baseline}, faint, thin)
		d.link(row, page)
		room = room.below(row.bottom())
	}
	room = d.heading(room.below(room.y+6), "How to read a month")
	for _, text := range []string{
		"Each day has its " + d.Calendar.String() + " number at the top left and its Hebrew numeral at the top right. " +
			"At its foot stand the Hebrew date and, in italics, the Uighur date. The year's main dates are shaded.",
		"A Jewish day begins at sunset, on the evening before the one shown. " + regionNote(d.Selection),
		"Under the grid is the molad, the calculated new moon: first its day of the week, hours and parts, then the same as a clock time. " +
			"An hour has 1,080 parts, and hours count from 18:00.",
		"Whatever is marked historical follows a rule that is no longer in use. It is here for study, not for observance.",
	} {
		room = d.paragraph(room, text, bodyStyle)
	}
}

func regionNote(selection feeds.Selection) string {
	if selection.Region == hebrew.Israel {
		return "Festivals are given as they are kept in Israel."
	}
	return "Festivals are given as they are kept outside Israel."
}
