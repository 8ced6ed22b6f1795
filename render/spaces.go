package render

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// space is a part of the hull that is hatched.
type space struct {
	label, legend string
	area          sheet.Area
	body          *hydro.Body
}

// spaces returns her flotation, tanks and wells, each kind to be drawn over the last.
func (s subject) spaces() []space { return append(s.voids(), s.wells()...) }

// voids returns what holds no water when she is swamped.
func (s subject) voids() []space {
	var voids []space
	for _, r := range s.flotation {
		if !r.Tank {
			voids = append(voids, space{userText(r.Name) + " " + inCubicMetres(r.Volume), "Flotation", areaFlotation, r.Space})
		}
	}
	for _, t := range s.Boat.TankSpaces() {
		voids = append(voids, space{userText(t.Name) + " " + inCubicMetres(t.Space.Volume()), "Tank", areaTank, t.Space})
	}
	return voids
}

func (s subject) wells() []space {
	var wells []space
	for i, body := range s.Boat.Vessel.Wells {
		wells = append(wells, space{userText(s.Boat.MotorWells[i].Name), "Motor well", areaWell, body})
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
		anchors := slices.Concat(within(outlines[i], 0.3), within(outlines[i], 0.7), within(outlines[i], 0.5), within(outlines[i], 0.12))
		own := slices.DeleteFunc(slices.Clone(anchors), func(at r2.Vec) bool {
			return slices.ContainsFunc(outlines[i+1:], func(later []sheet.Line) bool { return sheet.Bounds(later...).Contains(at) })
		})
		if len(own) > 0 {
			anchors = own
		}
		p.label(spaces[i].label, v.box, anchors...)
	}
}
