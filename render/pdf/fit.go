package pdf

import "slices"

const mostInACell = 16

// fit lays the grid out with every entry, and reports whether that fits the height.
func (g *grid) fit(height, entrySize float64) bool {
	g.area.H, g.entrySize = height, g.Legible(tinyStyle.Sized(entrySize)).Size
	for i := range g.cells {
		c := &g.cells[i]
		for j := range c.entries[:min(len(c.entries), mostInACell+1)] {
			e := &c.entries[j]
			e.lines = g.WrapLabel(e.text, eventStyle(e.event, g.entrySize), g.cellWidth())
		}
	}
	return g.show(slices.Repeat([]int{mostInACell}, g.cells[len(g.cells)-1].week+1)) && !slices.ContainsFunc(g.cells, func(c cell) bool { return c.shown < len(c.entries) })
}

// show gives each day up to its week's limit of entries, and reports whether the weeks then fit.
func (g *grid) show(limits []int) bool {
	g.heights = make([]float64, len(limits))
	frame, leading := g.head()+float64(g.footLines())*g.dateStyle().Leading()+cellPadding, tinyStyle.Sized(g.entrySize).Leading()
	for i := range g.cells {
		c, need := &g.cells[i], frame
		if c.shown = min(limits[c.week], len(c.entries)); c.shown == len(c.entries)-1 && len(c.entries[c.shown].lines) == 1 {
			c.shown++ // it takes no more room than the line that would stand for it
			need -= entryGap
		}
		for _, e := range c.entries[:c.shown] {
			need += float64(len(e.lines))*leading + entryGap
		}
		if c.shown < len(c.entries) {
			need += leading
		}
		g.heights[c.week] = max(g.heights[c.week], need)
	}
	for _, n := range g.neighbours {
		g.heights[n.week] = max(g.heights[n.week], g.smallestMiniature(n.month)+1.5)
	}
	return level(g.heights, g.area.H-weekdayRow)
}

// fitMost shows as many entries as fit the height, giving one more to each week in turn.
func (g *grid) fitMost(height, entrySize float64) bool {
	if g.fit(height, entrySize) {
		return true
	}
	limits := slices.Repeat([]int{1}, len(g.heights))
	g.terse = g.footLines() > 1 && !g.show(limits) // the header names the months
	clear(limits)
	for range mostInACell {
		for week := range limits {
			if limits[week]++; !g.show(limits) {
				limits[week]--
			}
		}
	}
	return g.show(limits)
}

// level raises the lowest rows together until all the rows fill the total.
func level(heights []float64, total float64) bool {
	tallestFirst := slices.Sorted(slices.Values(heights))
	slices.Reverse(tallestFirst)
	for i, height := range tallestFirst {
		if share := total / float64(len(heights)-i); height <= share {
			for row := range heights {
				heights[row] = max(heights[row], share)
			}
			return true
		}
		total -= height
	}
	return false
}
