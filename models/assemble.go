package models

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// placedPart is where one of hull.parts ended up.
type placedPart struct {
	bounds r3.Box
	deck   Deck
}

// measured is a mesh with its envelope and survey.
type measured struct {
	envelope *envelope.Envelope
	body     *hydro.Body
	survey   *survey.Survey
}

// prepareHull takes the hull's file through units, axes, scale, mirror, twin
// and further parts, to an envelope and its survey.
func (b *builder) prepareHull(ctx context.Context) error {
	soup, err := b.read(ctx, "hull.file", b.Hull.File)
	if err != nil {
		return err
	}
	if err := b.resolveFrame(soup); err != nil {
		return err
	}
	if b.fromCAD = b.Positions == PositionsCAD; b.fromCAD {
		b.movePositions(b.toBoat)
	} else {
		b.movePositions(func(p r3.Vec) r3.Vec { return p })
	}
	b.Positions = PositionsBoat
	if b.turned() || b.Hull.Units != mesh.Metre || b.Hull.Scale != 1 {
		soup = soup.Map(b.toBoat)
	}
	if b.Hull.Mirror {
		soup = mesh.Join(soup, soup.Mirror(0))
	}
	for _, step := range []func(context.Context, *mesh.Mesh) (*mesh.Mesh, error){b.twin, b.addParts} {
		if soup, err = step(ctx, soup); err != nil {
			return err
		}
	}
	return b.surveyHull(ctx, soup)
}

func (b *builder) measure(ctx context.Context, soup *mesh.Mesh, closed []r3.Vec, deckLines []mesh.Polyline) (measured, error) {
	var m measured
	var err error
	m.envelope, err = envelope.Build(ctx, soup, envelope.Options{Seam: b.Hull.Seam, Closed: closed, Progress: b.opt.Progress})
	if err == nil {
		m.body = hydro.NewBody(m.envelope.Mesh)
		m.survey, err = survey.Measure(ctx, m.envelope, m.body, survey.Options{DeckLines: deckLines})
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", b.Hull.File, err)
		// What the reader passed over, such as a missing end, may be the cause.
		for _, w := range b.Warnings {
			if remark, ok := strings.CutPrefix(w, b.Hull.File+": "); ok {
				err = fmt.Errorf("%w; also, %s", err, remark)
			}
		}
	}
	return m, err
}

// twin sets the hull beside its mirror image. One drawn to starboard of y = 0
// stays to starboard, so that an asymmetric demihull keeps its inner side in.
func (b *builder) twin(ctx context.Context, soup *mesh.Mesh) (*mesh.Mesh, error) {
	if b.Hull.Twin == 0 {
		return soup, nil
	}
	one, err := b.measure(ctx, soup, nil, nil)
	if err != nil {
		return nil, err
	}
	if one.survey.Beam > b.Hull.Twin {
		b.warn(fmt.Sprintf("each hull is %.3g m wide, so at a spacing of %g m the two overlap", one.survey.Beam, b.Hull.Twin))
	}
	y := b.Hull.Twin / 2
	if one.survey.Centreplane < -one.survey.Beam/4 {
		y = -y
	}
	placed := one.envelope.Source.Translate(r3.Vec{Y: y - one.survey.Centreplane})
	return mesh.Join(placed, placed.Mirror(0)), nil
}

// addParts joins the further bodies to the hull, and places closed_openings,
// which must be known before the envelope is made.
func (b *builder) addParts(ctx context.Context, soup *mesh.Mesh) (*mesh.Mesh, error) {
	if len(b.Hull.Parts) == 0 && !anyPerHull(b.ClosedOpenings) {
		return soup, nil
	}
	// A twin is whole already, and lies about y = 0. Any other hull must be measured.
	found := &survey.Survey{}
	if b.Hull.Twin == 0 {
		alone, err := b.measure(ctx, soup, nil, nil)
		if err != nil {
			return nil, err
		}
		soup, found = alone.envelope.Source, alone.survey
	}
	sides, bounds := b.sides(found), soup.Bounds()
	b.ClosedOpenings = perHull(b, "closed_openings", b.ClosedOpenings, sides, side.opening)
	bodies := []*mesh.Mesh{soup}
	for i, p := range b.Hull.Parts {
		key := item("hull.parts", i)
		shape, err := b.shape(ctx, key, p.Region)
		if err != nil {
			return nil, err
		}
		copies := b.perHullShapes(key, shape.Translate(p.Offset), p.PerHull, sides)
		if p.Mirror && !p.PerHull {
			copies = append(copies, copies[0].Mirror(found.Centreplane))
		}
		for _, c := range copies {
			if gap := gapBetween(bounds, c.Bounds()); gap > bounds.Size().X {
				b.faults.add(key, fmt.Sprintf("its position is %.4g m from the hull: check its offset and units", gap))
			}
			b.parts = append(b.parts, placedPart{bounds: c.Bounds(), deck: cmp.Or(p.Deck, b.Hull.Deck)})
		}
		bodies = append(bodies, copies...)
	}
	return mesh.Join(bodies...), b.refuse(b.faults)
}

// shape returns a region's box or mesh in boat axes. A mesh in the hull's
// units is scaled with the hull.
func (b *builder) shape(ctx context.Context, key string, r Region) (*mesh.Mesh, error) {
	if r.Box != nil {
		return mesh.Box(*r.Box), nil
	}
	raw, err := b.read(ctx, key+".file", r.File)
	if err != nil {
		return nil, err
	}
	scale := b.Hull.Scale
	if r.Units != "" && r.Units != b.Hull.Units {
		scale = 1
	}
	toBoat, err := scaled(mesh.Frame{
		Unit: cmp.Or(r.Units, b.Hull.Units), Up: cmp.Or(r.Up, b.Hull.Up), Forward: cmp.Or(r.Bow, b.Hull.Bow),
	}, scale)
	if err != nil {
		return nil, b.refuse(faults{{key, "up and the bow must lie along different axes: state both up and bow"}})
	}
	return raw.Map(toBoat), nil
}
