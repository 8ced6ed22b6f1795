package offsets

import (
	"math"
	"regexp"
	"slices"
)

// A line that is wrong from end to end is fair along the hull. Only the lines
// above and below it show the slip, and they do not show the right values.

// warnOfStrayLines looks for a line whose half-breadth stands out at half the stations
// or more. Sections run upward. The heights are those of a grid's waterlines, or nil.
func (t *table) warnOfStrayLines(sections [][]*offset, heights []float64, widest float64) {
	var strays [][]slip // of each line
	for _, row := range sections {
		for len(strays) < len(row) {
			strays = append(strays, nil)
		}
		at, worst := -1, slip{}
		for j := range row {
			if fair, ok := stray(row, j, heights, widest); ok && math.Abs(row[j].value-fair) > math.Abs(worst.value-worst.fair) {
				at, worst = j, slip{*row[j], fair}
			}
		}
		if at >= 0 {
			strays[at] = append(strays[at], worst)
		}
	}
	for _, slips := range strays {
		t.doubtLine(slips, len(sections))
	}
}

// stray reports whether a half-breadth stands out from those above and below it, and what they suggest.
func stray(row []*offset, j int, heights []float64, widest float64) (fair float64, ok bool) {
	const tube = 0.35 // of the greatest half-breadth: how far a collar or tumblehome may stand out
	at := func(k int) float64 {
		if k < 0 || k >= len(row) || row[k] == nil {
			return math.NaN() // which fails every comparison
		}
		return row[k].value
	}
	y, below, above := at(j), at(j-1), at(j+1)
	if j == len(row)-1 && j >= 2 && heights != nil {
		flare := math.Abs(below-at(j-2)) * (heights[j] - heights[j-1]) / (heights[j-1] - heights[j-2])
		isTenth := y > below/20 && y < below/5 // a waterline through a deck may be any other share
		return below, below > narrow*widest && (y > below || isTenth) && math.Abs(y-below) > 2*flare+farAtEnd*widest
	}
	allowed := tube
	if y < above || at(j+2) > above-far*widest { // the side goes on upward
		allowed = thin
	}
	out := max(y-max(below, above), min(below, above)-y)
	return (below + above) / 2, out > allowed*widest && above > max(below-far*widest, 0)
}

var saysChine = regexp.MustCompile(`\b(chine|bilge|rabbet)`)

// warnOfHighChines looks for a named chine over the sheer, where the keel is under it.
func (t *table) warnOfHighChines(lines []*line) {
	sheer := slices.IndexFunc(lines, isSheer)
	for _, l := range lines {
		if sheer < 0 || !saysChine.MatchString(l.name) {
			continue
		}
		var slips []slip
		for i, z := range l.rows[heightBlock] {
			top, keel := lines[sheer].rows[heightBlock][i], lines[0].rows[heightBlock][i]
			if z != nil && top != nil && keel != nil && keel.value < top.value && top.value < z.value {
				slips = append(slips, slip{*z, (keel.value + top.value) / 2})
			}
		}
		t.doubtLine(slips, len(l.rows[heightBlock]))
	}
}

// doubtLine names the slips of one line, if it has them at half the stations or more.
func (t *table) doubtLine(slips []slip, stations int) {
	const fewest = 3
	if len(slips) < fewest || 2*len(slips) < stations {
		return
	}
	for _, s := range slips {
		if t.warnOfOffset(s, "the lines above and below it suggest "+s.side()) {
			t.guessf(aboutLines, nil, s.cell, "this offset, and the rest of its line along the hull, may be a slip: mend them, or add a line close on each side to bear them out")
		}
	}
}
