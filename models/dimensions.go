package models

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// statedWithin is how far a stated L or B may be from the measured one, as a
// share of it, without a warning.
const statedWithin = 0.03

// surveyHull makes the envelope of the whole boat, measures it, and lays down
// the vessel.
func (b *builder) surveyHull(ctx context.Context, soup *mesh.Mesh) error {
	if len(b.DeckLines) > 0 {
		b.checkDeckLines(soup.Bounds())
		if err := b.refuse(b.faults); err != nil {
			return err
		}
	}
	closed := make([]r3.Vec, len(b.ClosedOpenings))
	for i, o := range b.ClosedOpenings {
		closed[i] = o.At
	}
	m, err := b.measure(ctx, soup, closed, b.DeckLines)
	if err != nil {
		return err
	}
	b.Envelope, b.Survey, b.Hull.Seam = m.envelope, m.survey, m.envelope.Seam
	for _, i := range m.envelope.Unmatched {
		b.warn(fmt.Sprintf("%s at %s lies near no hole or recess in the mesh, so it closes nothing",
			b.key("closed_openings", i), describePoint(closed[i])))
	}
	b.keepDoubts()
	b.Length, b.LengthSource = b.dimension("length", b.Length, m.survey.Length)
	b.Beam, b.BeamSource = b.dimension("beam", b.Beam, m.survey.Beam)
	if b.LengthSource == Measured || b.BeamSource == Measured {
		b.Warnings = append(b.Warnings, m.survey.Notes...)
	}
	b.layDown(m.body)
	return nil
}

// keepDoubts keeps those that the description does not settle.
func (b *builder) keepDoubts() {
	for _, doubt := range b.Survey.Doubts {
		settled := (doubt.Key == "length" && b.Length != 0) || (doubt.Key == "beam" && b.Beam != 0) ||
			(doubt.Key == "deck_lines" && len(b.DeckLines) > 0) || (doubt.Key == "transom_cutout" && b.TransomCutout != nil) ||
			(doubt.Key == "openings" && b.Openings != nil)
		if !settled {
			b.Doubts = append(b.Doubts, doubt)
			b.warn(fmt.Sprintf("unsure (%s settles it): %s", doubt.Key, doubt.Text))
		}
	}
}

func (b *builder) dimension(key string, stated, measured float64) (float64, Source) {
	if stated == 0 {
		return measured, Measured
	}
	if math.Abs(stated-measured) > statedWithin*measured {
		b.warn(fmt.Sprintf("%s is stated as %.4g m, but the mesh measures %.4g m (%+.0f %%): check it and the units",
			key, stated, measured, 100*(stated/measured-1)))
	}
	return stated, Stated
}

func (b *builder) layDown(body *hydro.Body) {
	s := b.Survey
	b.Vessel = hydro.Vessel{
		Hull:    body,
		Density: b.WaterDensity,
		Keel:    r3.Vec{X: (s.Aft + s.Fore) / 2, Y: s.Centreplane, Z: body.Bounds().Min.Z},
		Length:  b.Length,
	}
	for _, h := range s.Hulls {
		b.Vessel.DeckEdge = append(append(b.Vessel.DeckEdge, h.Starboard.Segments()...), h.Port.Segments()...)
		if len(s.Hulls) > 1 {
			b.Vessel.Hulls = append(b.Vessel.Hulls, hydro.NewBody(body.Mesh().ClipBox(zoneOf(h))))
		}
	}
}

// zoneOf returns the space that is one hull's share of the boat.
func zoneOf(h survey.Hull) r3.Box {
	inf := math.Inf(1)
	return r3.Box{Min: r3.Vec{X: -inf, Y: h.Zone[0], Z: -inf}, Max: r3.Vec{X: inf, Y: h.Zone[1], Z: inf}}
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
