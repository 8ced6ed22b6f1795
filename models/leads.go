package models

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/spelling"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// besideRoom is how far beside or under a compartment its own opening may lie,
// as a share of L: room for a side deck or a gooseneck.
const besideRoom = 0.05

// lead is an opening that a compartment names as its own.
type lead struct {
	Opening
	sure bool // it lies at the compartment, or is said to be piped to it
}

// findLeads returns the openings that some names mean. Of the copies of a pair or
// per_hull opening, a name means those that are nearest to the space across the boat.
func (b *builder) findLeads(key string, names []string, space r3.Box, isSure func(Opening) bool) (leads []lead) {
	across := func(o Opening) float64 { return max(space.Min.Y-o.At.Y, o.At.Y-space.Max.Y, 0) }
	for _, typed := range names {
		if known := namesOf(b.Openings); !anyAnswersTo(known, typed) && !b.faulted(key) {
			b.fault(unknownName, key, spelling.NoSuch("opening", typed, known))
		}
		for i, o := range b.Openings {
			meant := answersTo(o.Name, typed)
			for j, other := range b.Openings {
				if meant && b.key("openings", j) == b.key("openings", i) && answersTo(other.Name, typed) {
					meant = across(o) <= across(other)+typedWithin
				}
			}
			if meant {
				leads = append(leads, lead{o, isSure(o)})
			}
		}
	}
	return leads
}

// isAt reports whether an opening lies in, over or close beside a compartment, and
// on a hull that its space takes in.
func (b *Boat) isAt(o Opening, room Compartment, space r3.Box) bool {
	column, hull := room.bounds(), b.hullAt(o.At.Y)
	column.Max.Z = math.Inf(1)
	return spatial.Gap(column, r3.Box{Min: o.At, Max: o.At}) <= besideRoom*b.Survey.Length &&
		b.hullAt(space.Min.Y) <= hull && hull <= b.hullAt(space.Max.Y)
}

func (b *builder) warnOfFarOpenings(key string, room Compartment) {
	for _, l := range room.leads {
		if !slices.Contains(room.leads, lead{l.Opening, true}) {
			w := b.warn("opening_far", fmt.Sprintf("%q names the opening %q, which lies away from it at %s, so that still counts as a way in when it is flooded",
				room.Name, l.Name, describePoint(l.At)))
			w.Key, w.At = key+".openings", &l.At
			w.Remedy = "if a pipe or trunk leads from it to there and nowhere else, move its name from openings to pipes; if not, remove the name"
		}
	}
}
