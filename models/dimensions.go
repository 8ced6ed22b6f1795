package models

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// statedWithin is how far a stated L or B may be from the measured one, as a
// share of it, without a warning.
const statedWithin = 0.03

// layDown takes her dimensions from the survey or as stated, and makes the vessel.
func (b *builder) layDown(context.Context) error {
	s, body := b.Survey, b.prepared.body
	b.doubtSurvey()
	b.Length, b.LengthSource = b.dimension("length", b.Length, s.Length)
	b.Beam, b.BeamSource = b.dimension("beam", b.Beam, s.Beam)
	for _, note := range s.Notes {
		settled := b.LengthSource == Stated && slices.Contains(s.LengthNotes, note) || b.BeamSource == Stated && slices.Contains(s.BeamNotes, note)
		if !settled {
			b.warn("fittings_left_out", note)
		}
	}
	b.Vessel = hydro.Vessel{
		Hull: body, Hulls: b.prepared.hulls, Density: b.WaterDensity, Length: b.Length,
		Keel: r3.Vec{X: (s.Aft + s.Fore) / 2, Y: s.Centreplane, Z: b.baseline()},
	}
	for _, h := range s.Hulls {
		b.Vessel.DeckEdge = append(append(b.Vessel.DeckEdge, h.Starboard.Segments()...), h.Port.Segments()...)
	}
	return nil
}

// AsMeasured returns the boat with L and B as the mesh gives them, whatever was
// stated, in each of her readings.
func (b *Boat) AsMeasured() *Boat {
	return b.changed(func(b *Boat) {
		b.Length, b.Vessel.Length, b.Beam = b.Survey.Length, b.Survey.Length, b.Survey.Beam
		b.LengthSource, b.BeamSource = Measured, Measured
	})
}

func (b *builder) dimension(key string, stated, measured float64) (float64, Source) {
	if stated == 0 {
		return measured, Measured
	}
	if math.Abs(stated-measured) > statedWithin*measured {
		b.warn("dimension_differs", fmt.Sprintf("%s is stated as %.4g m, but the mesh measures %.4g m (%+.0f %%): check it and the units",
			key, stated, measured, 100*(stated/measured-1)))
	}
	return stated, Stated
}

// zoneOf returns the space that is one hull's share of the boat.
func zoneOf(h survey.Hull) r3.Box {
	zone := spatial.Everywhere
	zone.Min.Y, zone.Max.Y = h.Zone[0], h.Zone[1]
	return zone
}

// hullAt returns the index of the hull whose zone holds y.
func (b *Boat) hullAt(y float64) int {
	for i, h := range b.Survey.Hulls {
		if y <= h.Zone[1] {
			return i
		}
	}
	return len(b.Survey.Hulls) - 1
}
