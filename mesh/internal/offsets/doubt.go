package offsets

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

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
