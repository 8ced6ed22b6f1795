package offsets

import (
	"fmt"
	"math"
	"regexp"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// Doubt is something that a table leaves open.
type Doubt struct {
	Text string
	// Other is the hull's polygons in the other reading, if there is a definite one.
	Other [][]r3.Vec
}

// reading is how a table is read where it leaves something open.
type reading struct {
	shallowKeel bool // a keel that lies between two waterlines is halfway, and not at the lower
	sharpChines bool // every sharp turn of a section is a chine
}

// topic is what a guess is about. A table has one guess at most about each.
type topic int

const (
	aboutStations topic = iota
	aboutKeel
	aboutChines
	aboutSlips
	aboutLines
	aboutSpacing
	aboutHeadings
	aboutProportions
)

// guess is a doubt, with what makes a table take the other reading, or nil.
type guess struct {
	topic
	text       string
	switchOver func(*table)
}

func (t *table) guessf(about topic, switchOver func(*table), at spreadsheet.Cell, format string, args ...any) {
	if !slices.ContainsFunc(t.guesses, func(g guess) bool { return g.topic == about }) {
		t.guesses = append(t.guesses, guess{about, at.Errorf(format, args...).Error(), switchOver})
	}
}

// doubtEnds looks for a slip in the first or last of some stations or waterlines,
// which their order cannot show.
func (t *table) doubtEnds(offsets []offset, what string) {
	const fewest, far = 4, 5 // times the widest of the other spaces
	if len(offsets) < fewest {
		return
	}
	spaces := make([]float64, len(offsets)-1)
	for i := range spaces {
		spaces[i] = math.Abs(offsets[i+1].value - offsets[i].value)
	}
	end, last := offsets[0], len(spaces)-1
	if spaces[last] > spaces[0] {
		end = offsets[last+1]
		slices.Reverse(spaces)
	}
	if spaces[0] > far*slices.Max(spaces[1:]) {
		t.guessf(aboutSpacing, nil, end.cell, "the %s %s lies far beyond the others: mend it, or add one between", what, quantity.Quote(end.cell.Text))
	}
}

var (
	saysFull  = regexp.MustCompile(`\b(full|whole|total)[-_ ]*(breadth|width|beam)`)
	saysOther = regexp.MustCompile(`^(beam|depth)s?\b`)
)

// doubtHeadings looks among the rows that were passed over for one which says
// that the numbers are not half-breadths and heights.
func (t *table) doubtHeadings() {
	for _, row := range t.passed {
		isHeading := coordinateColumns(row)[0] >= 0
		for _, c := range row {
			if countFigures(row) == 0 && (says(c, saysFull) || isHeading && says(c, saysOther)) {
				t.guessf(aboutHeadings, nil, c, "the table says %s, but was read as half-breadths and as heights upward: give those, and head them so", quantity.Quote(c.Text))
			}
		}
	}
}

// doubtProportions finds a lost decimal mark where there are too few offsets to show which it is.
func (t *table) doubtProportions(f *frame) {
	if length, breadth, depth := f.size(); 2*max(breadth, depth) > length {
		t.guesses = append(t.guesses, guess{topic: aboutProportions, text: fmt.Sprintf(
			"the hull is %.4g long, %.4g wide and %.4g deep, which is unlike a boat: check that no decimal mark is lost", length, 2*breadth, depth)})
	}
}

// doubt reads a fresh copy of the table in the other way.
func (g guess) doubt(fresh *table) Doubt {
	if g.switchOver != nil {
		g.switchOver(fresh)
		if f, err := fresh.read(); err == nil {
			return Doubt{g.text, f.skin()}
		}
	}
	return Doubt{Text: g.text}
}
