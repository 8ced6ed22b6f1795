package models

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// liftDoubts are the codes that doubtLift is given.
var liftDoubts = []diagnostic.Code{"density_unit", "foam_twice"}

// doubtLift doubts the lift of a mass that has been marked as suspect. In
// the other reading she has no such lift at all, since one false float would hide another.
func (b *builder) doubtLift(code diagnostic.Code, key string, at *r3.Vec, text string) {
	if slices.ContainsFunc(b.Ambiguities, func(a Ambiguity) bool { return a.Code == code && a.Settings[0].Key == key }) {
		return // the other of a pair, or a further row of a table
	}
	boat := b.Boat
	b.doubt(code, key, text, at, func(context.Context) (*Boat, error) { return boat.withoutSuspectLift(), nil })
}

func (b *Boat) withoutSuspectLift() *Boat {
	return b.changed(func(other *Boat) {
		other.Ambiguities = slices.DeleteFunc(other.Ambiguities, func(a Ambiguity) bool { return slices.Contains(liftDoubts, a.Code) })
		other.Masses, other.noSuspectLift = withoutSuspectDensities(other.Masses), true
	})
}
