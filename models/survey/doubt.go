package survey

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"
)

// Doubt is a measurement on which the evidence is mixed. The [Survey] that lists
// it holds the cautious reading.
type Doubt struct {
	Key  string // the boat-file key that settles it: deck_lines, length, beam or openings
	Text string // what is unsure, and where
	At   r3.Vec // the place on the hull
	// Other is the whole survey as it would be if this place were read the other
	// way, or nil if there is no definite other reading. It lists no doubts.
	Other *Survey
}

// The keys that settle doubts.
const (
	keyDeckLines = "deck_lines"
	keyLength    = "length"
	keyBeam      = "beam"
	keyOpenings  = "openings"
)

// question names a shape that can be read in two ways. It is asked of both sides
// and of every hull at once, so that each reading is as symmetric as the boat.
type question struct {
	key, shape string
	end        int // stern or bow, if the shape is at one
}

// finding is a doubt with the question behind it, whose shape is empty if there is
// no other reading.
type finding struct {
	Doubt
	question
}

// ask records a doubt, and reports whether the survey in hand is the one that takes
// the other reading. If not, the caller takes the cautious one.
func (h *hull) ask(q question, at r3.Vec, format string, figures ...any) bool {
	h.findings = append(h.findings, finding{Doubt{Key: q.key, At: at, Text: fmt.Sprintf(format, figures...)}, q})
	return q == h.other
}

// doubt records a doubt that has no definite other reading.
func (h *hull) doubt(key string, at r3.Vec, format string, figures ...any) {
	h.ask(question{key: key}, at, format, figures...)
}
