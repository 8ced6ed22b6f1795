// Package sides says how a boat is worse to the side that a result does not show.
package sides

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
)

// A figure is plainly less than another if it is short by a share of it, and by
// more than the uneven triangles of a symmetrical hull could make it.
const (
	share      = 0.02
	leastAngle = 0.2  // degrees
	leastLever = 1e-3 // m, and m·rad
)

func plainlyLess(a, b, least float64) bool { return b-a > max(share*math.Abs(b), least) }

// WorseCurve gives those figures of her curve to the other side, which is named,
// that are plainly worse than in the curve shown. It reports whether there are any.
func WorseCurve(shown, other *hydro.Curve, otherSide string) (doc.Figure, bool) {
	const onBeamEnds = 90
	var found []doc.Figure
	angle := func(words string, here, there *hydro.Degrees) {
		if plainlyLess(reach(there), reach(here), leastAngle) {
			found = append(found, doc.Phrase(words, doc.Angle(reach(there)).Places(1)))
		}
	}
	angle("she floods at %s", shown.FloodAngle, other.FloodAngle)
	if reach(other.DeckEdgeAngle) < onBeamEnds { // beyond that, it tells nothing of her safety
		angle("her deck edge goes under at %s", shown.DeckEdgeAngle, other.DeckEdgeAngle)
	}
	switch {
	case shown.MaxGZHeel == nil:
	case other.MaxGZHeel == nil:
		found = append(found, doc.Text("she has no range of stability"))
	default:
		if plainlyLess(other.MaxGZ, shown.MaxGZ, leastLever) {
			found = append(found, doc.Phrase("her greatest GZ is %s", doc.Length(other.MaxGZ)))
		}
		angle("GZ vanishes at %s", shown.VanishingAngle, other.VanishingAngle)
		if plainlyLess(other.Area, shown.Area, leastLever) {
			found = append(found, doc.Phrase("the area under positive GZ is %s", doc.LeverArea(other.Area)))
		}
	}
	angle("she has no stable trim past %s", shown.PitchPoleAngle, other.PitchPoleAngle)
	return doc.Phrase("to %s she is WORSE than shown: %s", otherSide, joined(found)), len(found) > 0
}

// reach returns the size of an angle of a curve, or that of the whole curve if she never comes to it.
func reach(a *hydro.Degrees) float64 {
	if a == nil {
		return 180
	}
	return math.Abs(float64(*a))
}

// WorseKN solves the cross curves at the opposite of each heel, unless that is shown too. It gives the
// point whose KN falls furthest short, and the least heel at which she floods or pitch-poles only to that side.
// It reports whether there is either. The points are those that v.KN gave for the masses and heels.
func WorseKN(ctx context.Context, v *hydro.Vessel, kgs []float64, heels []hydro.Degrees, points []hydro.CrossPoint) (doc.Figure, bool, error) {
	var opposite []hydro.Degrees
	var columns []int
	sorted := slices.Sorted(slices.Values(heels))
	for i, heel := range heels {
		if _, isShown := slices.BinarySearch(sorted, -heel); !isShown {
			opposite, columns = append(opposite, -heel), append(columns, i)
		}
	}
	if len(opposite) == 0 {
		return doc.Figure{}, false, nil
	}
	others, err := v.KN(ctx, kgs, opposite)
	if errors.Is(err, hydro.ErrNotConverged) {
		return doc.Text("to her other side she could not be solved, and may be WORSE than shown"), true, nil
	}
	var short, lost []doc.Figure
	most, soonest := 0.0, math.Inf(1)
	for i, there := range others {
		here := points[i/len(columns)*len(heels)+columns[i%len(columns)]]
		if here.Sunk || here.PitchPoled {
			continue
		}
		at := doc.Phrase("at %s and %s", doc.Mass(there.Kg), doc.Angle(there.Heel).Given().Athwart())
		if heel := reach(&there.Heel); heel < soonest && (there.PitchPoled || there.Flooded && !here.Flooded) {
			soonest, lost = heel, []doc.Figure{doc.Phrase("%s she %s", at, doc.Text("floods").If(!there.PitchPoled).Or("has no stable trim"))}
		}
		if a, b := righting(there), righting(here); !there.PitchPoled && plainlyLess(a, b, leastLever) && b-a > most {
			most, short = b-a, []doc.Figure{doc.Phrase("%s KN is %s, against %s", at, doc.Length(a), doc.Length(b))}
		}
	}
	found := slices.Concat(short, lost)
	return doc.Phrase("to her other side she is WORSE than shown: %s", joined(found)), len(found) > 0, err
}

// righting returns KN, positive where it rights her.
func righting(p hydro.CrossPoint) float64 { return p.KN * math.Copysign(1, float64(p.Heel)) }

func joined(clauses []doc.Figure) doc.Figure {
	if len(clauses) == 0 {
		return doc.Text("")
	}
	all := clauses[0]
	for _, next := range clauses[1:] {
		all = doc.Phrase("%s; %s", all, next)
	}
	return all
}
