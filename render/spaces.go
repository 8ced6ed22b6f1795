package render

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/render/internal/outline"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// space is a part of the hull that is hatched.
type space struct {
	label, legend string
	area          sheet.Area
	body          *hydro.Body
}

// cutFlotation cuts her flotation to the hull, unless the rating has done so.
func (s *subject) cutFlotation(ctx context.Context) error {
	if s.Rating != nil && s.Rating.Swamped != nil {
		s.flotation = s.Rating.Swamped.Regions
	} else if len(s.Boat.Flotation) > 0 {
		swamped, err := s.Boat.Swamp(ctx)
		if err != nil {
			return err
		}
		s.flotation = swamped.Regions
	}
	return nil
}

// spaces returns her flotation, tanks and wells, each kind to be drawn over the last.
func (p *page) spaces() []space { return append(p.voids(), p.wells()...) }

// voids returns what holds no water when she is swamped.
func (p *page) voids() []space {
	var voids []space
	for _, r := range p.flotation {
		if !r.Tank {
			voids = append(voids, space{withFigure(r.Name, p.inVolume(r.Volume)), "Flotation", areaFlotation, r.Space})
		}
	}
	for _, t := range p.Boat.TankSpaces() {
		voids = append(voids, space{withFigure(t.Name, p.inVolume(t.Space.Volume())), "Tank", areaTank, t.Space})
	}
	return voids
}

func (s subject) wells() []space {
	var wells []space
	for i, w := range s.Boat.MotorWells {
		wells = append(wells, space{userText(w.Name), "Motor well", areaWell, s.Boat.Vessel.Wells[i]})
	}
	for _, c := range s.Boat.Cockpits {
		// The lid of a drawn cockpit may climb a cabin's wall, and leave a sliver there.
		const sliver = 0.01
		body := s.Boat.Vessel.Wells[len(wells)]
		if boxed := body.Mesh().ClipBox(c.Box); boxed.Volume() > (1-sliver)*body.Volume() {
			body = hydro.NewBody(boxed)
		}
		wells = append(wells, space{userText(c.Name), "Cockpit", areaWell, body})
	}
	return wells
}

// hatch draws each space as outlineOf shows it, and returns the outlines.
func (p *page) hatch(spaces []space, outlineOf func(*hydro.Body) []sheet.Line) [][]sheet.Line {
	outlines := make([][]sheet.Line, len(spaces))
	for i, s := range spaces {
		outlines[i] = outlineOf(s.body)
		p.shade(s.area, s.legend, outlines[i]...)
	}
	return outlines
}

// labelSpaces points to a part of each space that no later one covers, if there is one.
func (p *page) labelSpaces(v panel, spaces []space, outlines [][]sheet.Line) {
	for i := len(spaces) - 1; i >= 0; i-- {
		if len(spaces)-i > mostNamed {
			p.noteUnnamed()
			return
		}
		anchors := slices.Concat(interiorPoints(outlines[i], 0.3), interiorPoints(outlines[i], 0.7), interiorPoints(outlines[i], 0.5), interiorPoints(outlines[i], 0.12))
		own := slices.DeleteFunc(slices.Clone(anchors), func(at r2.Vec) bool {
			return slices.ContainsFunc(outlines[i+1:], func(later []sheet.Line) bool { return sheet.Bounds(later...).Contains(at) })
		})
		if len(own) > 0 {
			anchors = own
		}
		p.label(spaces[i].label, v.box, anchors...)
	}
}

// waterAboard fills each hull to its own surface, and shows what keeps her up.
func (p *page) waterAboard(v panel, e hydro.Equilibrium, cut mesh.Plane) {
	if swamped := p.Rating.Swamped; swamped != nil && len(swamped.Compartments) == len(e.Inside) {
		for i, c := range swamped.Compartments {
			space, water := v.slice(c.Space, cut), v.under(e.Inside[i], e.Centre)
			p.shade(areaAboard, "Water aboard", water.Rings(space...)...)
			p.Stroke(penAboard, sheet.Spans(space, water.Edge.Y)...)
		}
	}
	for _, void := range p.voids() {
		p.Shade(areaDry, v.slice(void.body, cut)...)
	}
	p.hatchVoids(v)
	p.note("Swamped, B is the centre of her buoyancy less the weight of the water aboard, so it may lie outside the hull.")
}

// hatchVoids draws all flotation and tanks as one: seen along the boat, their
// own outlines would be a tangle.
func (p *page) hatchVoids(v panel) {
	var outlines []sheet.Line
	for _, void := range p.voids() {
		outlines = append(outlines, v.shadow(void.body)...)
	}
	p.shade(areaFlotation, "Flotation and tanks, cut or beyond", outline.Enclosed(outlines)...)
}

// swampedProfile shows her trim, which the swamped criteria judge too, under the
// given corner. It returns its height.
func (p *page) swampedProfile(corner r2.Vec, width float64, c rules.Condition) float64 {
	const mostHeight, above, below = 60, 10, 4
	e := c.Equilibrium
	side := projection{right: e.Forward(), up: e.Up()}
	view := side.extent(p.Boat.Vessel.Hull, e.Gravity, e.Centre, onSurface(e))
	scale := scaleFor(view.Size(), width-2*heelBeside, mostHeight)
	box := sheet.Rect(corner.X, corner.Y, width, above+scale*view.Size().Y+below)
	v := newPanel(side, view, scale, box, margins{above: above, below: below})
	sea := v.under(e.Plane, e.Centre)
	p.Shade(areaSea, sea.Rings(sheet.Border(box))...)
	p.hatchVoids(v)
	p.Stroke(penHull, v.silhouette(p.Boat)...)
	p.Stroke(penSurface, surface(sea, box)...)
	p.Mark(markGravity, v.point(e.Gravity))
	p.Mark(markBuoyancy, v.point(e.Centre))
	p.write(textSmall, "from starboard, "+sheet.Ratio(scale), box.Min.X, box.Min.Y+textSmall.Size, sheet.Left)
	return box.Size().Y
}

// onSurface returns the point of the water's surface that is over B.
func onSurface(e hydro.Equilibrium) r3.Vec {
	return r3.Sub(e.Centre, r3.Scale(e.Plane.Height(e.Centre), e.Plane.Normal))
}
