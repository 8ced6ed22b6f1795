package rules

import (
	"context"
	"fmt"
)

// Clause 2-2.1 changes its formula at this length, in m, and at this L × B, in m².
const smallSailLength, smallSailArea = 7.6, 17

// sail is clause 2-2.1.
func (g *guideline) sail() clause {
	c := clause{
		id: Sail, number: "2-2.1", title: "Sailing boat", phrase: "the formula for sailing boats", advise: g.adviseSail,
		requirement: "n = 0.714 × L if L ≤ 7.6 m or L × B ≤ 17 m²; n = 0.20 × (L × B + 10) if either is greater",
	}
	if g.motor {
		return c.excused("for sailing boats only")
	}
	c.reads(atMost(g.length, smallSailLength) != atMost(g.length*g.beam, smallSailArea), "both_sail_formulas", "2-2.1", "",
		"Both formulas for sailing boats apply to her, and the lesser holds.")
	value, working := sailFormula(g.length, g.beam)
	return c.allows(nearest(value), value, working)
}

// sailFormula gives
//
//	n = 0.714 × L            if L ≤ 7.6 m or L × B ≤ 17 m²
//	n = 0.20 × (L × B + 10)  if L > 7.6 m or L × B > 17 m²
//
// and the lesser where both apply.
func sailFormula(length, beam float64) (value float64, working string) {
	small, large := 0.714*length, 0.20*(length*beam+10)
	first := fmt.Sprintf("0.714 × %.3f = %s", length, unrounded(small))
	second := fmt.Sprintf("0.20 × (%.3f × %.3f + 10) = %s", length, beam, unrounded(large))
	switch short, narrow := atMost(length, smallSailLength), atMost(length*beam, smallSailArea); {
	case short && narrow:
		return small, first
	case !short && !narrow:
		return large, second
	}
	return min(small, large), fmt.Sprintf("the lesser of %s and %s", first, second)
}

// adviseSail steps along the length, since the formulas jump where they change over.
func (g *guideline) adviseSail(_ context.Context, to goal) ([]Advice, error) {
	for cm := 1; atMost(g.length+float64(cm)/100, longestBoat); cm++ {
		more := float64(cm) / 100
		if value, _ := sailFormula(g.length+more, g.beam); nearest(value) >= to.persons {
			return []Advice{{Change: MoreLength, Amount: more, Unit: "m", Text: fmt.Sprintf("Make the hull %.2f m longer, at the same beam.", more)}}, nil
		}
	}
	return []Advice{{Change: NoChangeFound, Text: "At this beam, no length up to 15 m allows " + persons(to.persons) + "."}}, nil
}
