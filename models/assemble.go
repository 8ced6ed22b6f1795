package models

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// assemble takes the hull's file through units, axes, scale, mirror, twin and
// further parts, to an envelope and its survey.
func (p preparer) assemble(ctx context.Context) error {
	file, err := p.readHull(ctx)
	if err != nil {
		return err
	}
	if err := p.resolveFrame(file); err != nil {
		return err
	}
	p.toBoatAxes()
	soup := file.Mesh
	if p.turned() || p.Hull.Units != mesh.Metre || p.Hull.Scale != 1 || p.Hull.Stretch != (r3.Vec{}) {
		soup = soup.Map(p.toBoat)
	}
	if p.Hull.Mirror {
		soup, p.steps = mesh.Join(soup, soup.Mirror(0)), append(p.steps, bothHalves(0))
	}
	if soup, err = p.twin(ctx, soup); err != nil {
		return err
	}
	soup, sides, err := p.addParts(ctx, soup)
	if err != nil {
		return err
	}
	if soup, err = p.moveToOrigin(ctx, soup); err != nil {
		return err
	}
	p.ClosedOpenings = perHull(p.builder, "closed_openings", "", p.ClosedOpenings, sides.movedBy(p.moved.Y))
	if err := p.measureWhole(ctx, soup); err != nil || len(p.parts) == 0 {
		return err
	}
	p.checkParts()
	return nil
}

// readHull returns the hull's file without hull.leave_out. Those parts are read
// too if they can be, since a mass may be spread over one.
func (p preparer) readHull(ctx context.Context) (*mesh.File, error) {
	how := mesh.ReadOptions{Unit: p.Hull.Units}
	file, err := p.readFile(ctx, "hull.file", p.Hull.File, how)
	if err != nil && len(p.Hull.LeaveOut) > 0 {
		how.LeaveOut = p.Hull.LeaveOut
		file, err = p.readFile(ctx, "hull.file", p.Hull.File, how)
	}
	if err != nil {
		return nil, err
	}
	if p.named = new(mesh.File{Mesh: &mesh.Mesh{}}); len(file.Parts) > 0 {
		p.named = file
	}
	if how.LeaveOut != nil {
		p.warn(fileRemark, p.Hull.File+": what is left out could not be meshed, so no mass is spread over it")
	} else if file, err = file.Without(p.Hull.LeaveOut...); err != nil {
		p.fault(unknownName, "hull.leave_out", err.Error())
	}
	return file, p.stopped()
}

func (p preparer) measure(ctx context.Context, soup *mesh.Mesh, closed []r3.Vec, opt survey.Options) (measured, error) {
	var m measured
	var err error
	m.envelope, err = envelope.Build(ctx, soup, envelope.Options{Seam: p.Hull.Seam, Closed: closed, Progress: p.options.Progress})
	if err == nil {
		m.body = hydro.NewBody(m.envelope.Mesh)
		m.survey, err = survey.Measure(ctx, m.envelope, m.body, opt)
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", p.Hull.File, err)
		// What the reader passed over, such as a missing end, may be the cause.
		for _, w := range p.Diagnostics {
			if w.Code == fileRemark {
				err = fmt.Errorf("%w; also, %s", err, strings.TrimPrefix(w.Text, p.Hull.File+": "))
			}
		}
	}
	return m, err
}

// measureWhole makes the envelope of the whole boat, and surveys it.
func (p preparer) measureWhole(ctx context.Context, soup *mesh.Mesh) (err error) {
	if p.checkDeckLines(soup); p.stopped() != nil {
		return p.stopped()
	}
	if m, ok := p.measureByPattern(ctx, soup); ok {
		p.measured = m
		return nil
	}
	closed := make([]r3.Vec, len(p.ClosedOpenings))
	for i, o := range p.ClosedOpenings {
		closed[i] = o.At
	}
	opt := p.surveyOptions()
	opt.DeckLines = p.DeckLines
	if p.measured, err = p.measure(ctx, soup, closed, opt); err != nil {
		return err
	}
	p.followHalf(soup, p.envelope)
	for _, i := range p.envelope.Unmatched {
		p.warn("closes_nothing", fmt.Sprintf("%s at %s lies near no hole or recess in the mesh, so it closes nothing",
			p.key("closed_openings", i), describePoint(closed[i]))).At = &closed[i]
	}
	return nil
}

// twin sets the hull beside its mirror image. One drawn to starboard of y = 0
// stays to starboard, so that an asymmetric demihull keeps its inner side in.
func (p preparer) twin(ctx context.Context, soup *mesh.Mesh) (*mesh.Mesh, error) {
	if p.Hull.Twin == 0 {
		return soup, nil
	}
	one, err := p.measureAlone(ctx, soup)
	if err != nil {
		return nil, err
	}
	inner, outer := (p.Hull.Twin-one.survey.Beam)/2, (p.Hull.Twin+one.survey.Beam)/2
	p.bare.plating = [][2]float64{{-outer, -inner}, {inner, outer}}
	switch hulls := len(one.survey.Hulls); {
	case hulls > 1:
		p.impossible(twinWithFloats, "hull.twin", fmt.Sprintf("the mesh has %d hulls already, so it cannot be twinned as well", hulls)).Remedy = "remove hull.twin"
	case one.survey.Beam > p.Hull.Twin:
		p.impossible(hullsOverlap, "hull.twin", fmt.Sprintf("each hull is %.3g m wide, so at a spacing of %g m the two overlap", one.survey.Beam, p.Hull.Twin))
	}
	side := Port
	if one.survey.Centreplane < -one.survey.Beam/4 {
		side = Starboard
	}
	p.demihull.centreplane, p.demihull.outboard, p.demihull.halfBreadth = one.survey.Centreplane, -float64(side), one.survey.Beam/2
	offset := func(spacing float64) r3.Vec { return r3.Vec{Y: -float64(side)*spacing/2 - one.survey.Centreplane} }
	by := offset(p.Hull.Twin)
	p.bare.place, p.bare.seam = func(spacing float64) *mesh.Mesh { return one.envelope.Source.Translate(offset(spacing)) }, one.envelope.Seam
	p.followHalf(soup, one.envelope)
	return p.follow(one.envelope.Source, func(hull *mesh.Mesh) *mesh.Mesh {
		placed := hull.Translate(by)
		return mesh.Join(placed, placed.Mirror(0))
	}), nil
}

// addParts joins the further bodies to the hull, and returns the layout by
// which they and closed_openings are placed, before the envelope is made.
func (p preparer) addParts(ctx context.Context, soup *mesh.Mesh) (*mesh.Mesh, layout, error) {
	if len(p.Hull.Parts) == 0 && p.Hull.Twin != 0 {
		return soup, p.sides(nil), nil
	}
	if len(p.Hull.Parts) == 0 && !slices.ContainsFunc(p.ClosedOpenings, func(o Opening) bool { return o.PerHull || o.Pair }) {
		return soup, layout{}, nil
	}
	// A twin is whole already, and lies about y = 0. Any other hull must be measured.
	found := &survey.Survey{}
	if p.Hull.Twin == 0 {
		alone, err := p.measureAlone(ctx, soup)
		if err != nil {
			return nil, layout{}, err
		}
		p.followHalf(soup, alone.envelope)
		soup, found = alone.envelope.Source, alone.survey
		for _, h := range found.Hulls {
			p.bare.plating = append(p.bare.plating, platingOf(h))
		}
	}
	p.bare.faces = soup
	sides, bounds := p.sides(found), soup.Bounds()
	bodies := []*mesh.Mesh{soup}
	for i, part := range p.Hull.Parts {
		key := item("hull.parts", i)
		shape, err := p.shape(ctx, key, part.Region, r3.Vec{})
		if err != nil {
			return nil, layout{}, err
		}
		about := sides
		if p.Description.Positions != PositionsCAD && (part.Box != nil || part.Offset.Y != 0) {
			about = sides.typed()
		}
		part.Region = Region{shape: shape.Map(func(v r3.Vec) r3.Vec { return r3.Add(stretched(v, part.Stretch), part.Offset) })}
		var copies []*mesh.Mesh
		for _, c := range everyCopy(p.builder, "hull.parts", i, part, about) {
			copies = append(copies, c.shape)
		}
		if part.Mirror && !part.PerHull && !part.Pair {
			copies = append(copies, copies[0].Mirror(found.Centreplane))
		}
		for _, c := range copies {
			if gap := spatial.Gap(bounds, c.Bounds()); gap > bounds.Size().X {
				p.fault(outOfReach, key, fmt.Sprintf("its position is %.4g m from the hull: check its offset and units", gap))
			}
			p.parts = append(p.parts, placedPart{name: part.Name, index: i, faces: c, bounds: c.Bounds(), deck: part.Deck})
		}
		bodies = append(bodies, copies...)
	}
	return mesh.Join(bodies...), sides, p.stopped()
}
