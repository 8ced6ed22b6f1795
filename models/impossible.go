package models

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// The codes of a design that cannot exist, however soundly it is described.
const (
	hullsOverlap   diagnostic.Code = "hulls_overlap"
	partLoose      diagnostic.Code = "part_touches_nothing"
	twinWithFloats diagnostic.Code = "twin_with_floats"
	wetDeckInWater diagnostic.Code = "wet_deck_in_water"
)

func isImpossible(d Diagnostic) bool {
	return slices.Contains([]diagnostic.Code{hullsOverlap, partLoose, twinWithFloats, wetDeckInWater}, d.Code)
}

// impossible warns that the design cannot exist, and names the key to change.
func (b *builder) impossible(code diagnostic.Code, key, text string) *warning {
	w := b.warn(code, text)
	w.Settings = settledBy(key)
	return w
}

// Impossible returns those of her Diagnostics which say that no such boat could
// be built or used. Their codes are hulls_overlap, part_touches_nothing,
// twin_with_floats and wet_deck_in_water, and the first of the Settings of each
// is the key to change. No rating or check of her is final while there is one.
func (b *Boat) Impossible() Diagnostics {
	return slices.DeleteFunc(slices.Clone(b.Diagnostics), func(d Diagnostic) bool { return !isImpossible(d) })
}

// Impossible is like [Boat.Impossible], and adds a wet deck that only the load
// of this condition puts in the water.
func (s *Study) Impossible(ctx context.Context) (Diagnostics, error) {
	found := s.Boat.Impossible()
	if slices.ContainsFunc(found, func(d Diagnostic) bool { return d.Code == wetDeckInWater }) {
		return found, nil
	}
	wet, err := s.wetDeckInWater(ctx)
	return append(found, wet...), err
}

// wetDeckInWater holds her upright, since any boat can be heeled until her beams
// are wet. It finds nothing if she is damaged, sinks, or has no known mass.
func (s *Study) wetDeckInWater(ctx context.Context) (Diagnostics, error) {
	tunnels := s.Boat.prepared.tunnels()
	if len(tunnels) == 0 || s.Kg() == 0 || s.Condition.Swamped || len(s.Condition.Flooded) > 0 {
		return nil, nil
	}
	e, err := s.Upright(ctx, 0)
	if err != nil || !e.Floats() {
		return nil, err
	}
	for _, t := range tunnels {
		if t.isClosedBy(e.Plane) {
			lowest := lowestOf("wet deck", t.roof, e.Plane)
			return Diagnostics{{
				Severity: diagnostic.Warning, Code: wetDeckInWater, At: &lowest.At, Settings: settledBy("masses"),
				Text: fmt.Sprintf("the wet deck is in the water: upright at %.0f kg, the structure between her hulls is %.3f m under at %s",
					e.Kg, -lowest.Height, describePoint(lowest.At)),
				Remedy: "raise it or lighten her; if it is a foil, leave it out of the hull",
			}}, nil
		}
	}
	return nil, nil
}

// warnOfWetDeck floats her as listed. A load that cannot be solved is left for
// whoever needs it to report.
func (b *builder) warnOfWetDeck(ctx context.Context) error {
	found, _ := b.Study(Condition{}).wetDeckInWater(ctx)
	b.Diagnostics = append(b.Diagnostics, found...)
	return nil
}
