package render

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// markCriticalPoints marks the point that sets SWL and the lowest flooding
// point. Where they coincide on the paper, one label names both.
func (p *page) markCriticalPoints(v panel, named bool) {
	p.markSWLPoint(v)
	items := []item{{fmt.Sprintf("%s set by %s", p.swl.Kind, userText(p.swl.SetBy)), v.point(p.swl.Point)}}
	if c, when, ok := p.lowestInlet(); ok {
		height, at := "floods at z = "+p.inLength(c.Height), p.markInletAt(v, c.At)
		if when != "" {
			height = p.clearanceText(c.Height) + " when " + when
		}
		switch {
		case r2.Norm(r2.Sub(v.point(c.At), items[0].at)) > markSWL.Radius:
			items = append(items, item{withFigure(c.Inlet, height), at})
		case withoutSide(c.Inlet) == withoutSide(p.swl.SetBy):
			items[0] = item{items[0].name + ", " + height, at}
		default:
			items[0] = item{items[0].name + "; " + withFigure(c.Inlet, height), at}
		}
	}
	if named {
		p.nameCriticalPoints(v, items)
	}
}

// nameCriticalPoints keeps the label of the farther forward of two points
// forward of the other, and so out of the way of its leader.
func (p *page) nameCriticalPoints(v panel, items []item) {
	slices.SortStableFunc(items, func(a, b item) int { return cmp.Compare(b.at.X, a.at.X) })
	for i, it := range items {
		box := above(it.at, v.box)
		if i+1 < len(items) && it.at.X+textLabel.Width(it.name)+2*padding < box.Max.X {
			box.Min.X = (it.at.X + items[i+1].at.X) / 2
		}
		p.label(it.name, box, it.at)
	}
}

// above returns the part of a box that is well above a point, if that has room
// for a label: what matters most then stands clear of the hull, on a leader.
func above(at r2.Vec, box r2.Box) r2.Box {
	const gap, room = 10, 18
	if at.Y-gap > box.Min.Y+room {
		box.Max.Y = at.Y - gap
	}
	return box
}

func (p *page) markSWLPoint(v panel) {
	p.mark(markSWL, "The point that sets "+p.swlName(), v.point(p.swl.Point))
}

// lowestInlet returns the flooding point nearest the deepest waterline that is
// known, and the name of that waterline. With none, it is the lowest in z.
func (s subject) lowestInlet() (c hydro.Clearance, when string, ok bool) {
	water := across(alongZ, 0)
	if s.loaded != nil {
		water, when = s.loaded.Equilibrium.Plane, "loaded"
	} else if s.afloat != nil {
		water, when = *s.afloat, s.loadWords().name
	}
	c, ok = s.Boat.Vessel.Clearance(water)
	return c, when, ok
}

// markInletAt stands the marker on its tip, so that it hides nothing at the
// point, and returns its centre.
func (p *page) markInletAt(v panel, at r3.Vec) r2.Vec {
	centre := r2.Sub(v.point(at), sheet.Pt(0, markInlet.Tip()))
	p.mark(markInlet, "Lowest flooding point, at the tip", centre)
	return centre
}

// inletsAbaft returns what lies aft of x of each inlet.
func (s subject) inletsAbaft(x float64) []models.Inlet {
	inlets := slices.Clone(s.Boat.Inlets)
	for i, inlet := range inlets {
		inlets[i].Edges = slices.DeleteFunc(slices.Clone(inlet.Edges), func(e mesh.Segment) bool { return max(e[0].X, e[1].X) > x })
	}
	return inlets
}

func (p *page) floodingEdges(v panel, inlets []models.Inlet) {
	var edges []mesh.Segment
	for _, inlet := range inlets {
		edges = append(edges, inlet.Edges...)
	}
	p.stroke(penInlet, "Edge over which water enters", v.edges(edges)...)
}

// markOpenings marks the inlets that are too small to show as an edge, and
// returns them to be named.
func (p *page) markOpenings(v panel, inlets []models.Inlet) []item {
	var items []item
	for _, inlet := range inlets {
		if inlet.Kind == models.InletOpening || inlet.Kind == models.InletCableHole || inlet.Kind == models.InletHole {
			name := userText(inlet.Name)
			if inlet.Kind == models.InletHole {
				name = "hole"
			}
			if box := sheet.Bounds(v.pairs(inlet.Edges)...); len(inlet.Edges) > 0 && r2.Norm(box.Size()) < 4*markOpening.Radius {
				items = append(items, item{name, box.Center()})
			}
		}
	}
	p.markItems(v, markOpening, "Opening or cable hole", items, false)
	return items
}
