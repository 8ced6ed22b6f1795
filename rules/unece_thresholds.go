package rules

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/models"
)

// ambiguities doubts a stated L or B that puts her on the other side of one of
// the guideline's thresholds from the measured one, until it is confirmed.
func (g *guideline) ambiguities() []models.Ambiguity {
	if g.stated.DimensionsConfirmed {
		return nil
	}
	measured := guideline{boat: g.stated.AsMeasured(), swl: g.swl}
	measured.measureBeam()
	length := measured.boat.Length
	for _, t := range []struct {
		what, unit                  string
		stated, measured, threshold float64
	}{
		{"L", "m", g.length, length, longestBoat},
		{"L", "m", g.length, length, alwaysSwampedUpTo},
		{"L", "m", g.length, length, smallSailLength},
		{"L × B", "m²", g.length * g.beam, length * measured.beam, smallSailArea},
	} {
		if atMost(t.stated, t.threshold) != atMost(t.measured, t.threshold) {
			return []models.Ambiguity{{
				Diagnostic: diagnostic.Diagnostic{
					Severity: diagnostic.Warning, Code: "across_threshold", Settings: []diagnostic.Setting{{Key: "dimensions_confirmed", Value: "true"}},
					Text: fmt.Sprintf("%s is %s %[5]s as stated and %[3]s %[5]s as measured, either side of the guideline's %[4]g %[5]s",
						t.what, apart(t.stated, t.threshold, 2), apart(t.measured, t.threshold, 2), t.threshold, t.unit),
				},
				Other: func(context.Context) (*models.Boat, error) { return asMeasured(g.stated), nil },
			}}
		}
	}
	return nil
}

// asMeasured returns the boat with L and B as measured in each of her other
// readings too, so that those differ from her in one thing only.
func asMeasured(b *models.Boat) *models.Boat {
	b = b.AsMeasured()
	b.Ambiguities = slices.Clone(b.Ambiguities)
	for i, a := range b.Ambiguities {
		if a.Other != nil {
			b.Ambiguities[i].Other = func(ctx context.Context) (*models.Boat, error) {
				other, err := a.Other(ctx)
				if err != nil {
					return nil, err
				}
				return asMeasured(other), nil
			}
		}
	}
	return b
}
