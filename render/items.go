package render

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
)

// mostNamed is how many items of one kind are named. More would bury the hull.
const mostNamed = 10

// item is a named point on a panel.
type item struct {
	name string
	at   r2.Vec
}

// extentNearHull returns the box round the hull and as much of the points as lies near
// her. A mass at the masthead must not shrink the whole drawing.
func (s subject) extentNearHull(from projection, points []r3.Vec) r2.Box {
	const reach = 0.16 // of her length
	hull := s.Boat.Vessel.Hull
	most := sheet.Inset(from.extent(hull), -reach*s.Boat.Length, -reach*s.Boat.Length)
	parts := s.Boat.Envelope.Source.Bounds() // inner parts may reach beyond the envelope
	all := from.extent(hull, append(points, parts.Min, parts.Max)...)
	return r2.Box{Min: sheet.Nearest(most, all.Min), Max: sheet.Nearest(most, all.Max)}
}

// itemPoints returns the places that a profile and plan should show beside the hull.
func (s subject) itemPoints() []r3.Vec {
	var points []r3.Vec
	for _, m := range s.Boat.EquippedAs(s.condition).Masses {
		if m.At != nil {
			points = append(points, *m.At)
		}
	}
	for _, seat := range s.Boat.Seats {
		if seat.At != nil {
			points = append(points, *seat.At)
		}
	}
	for _, o := range s.Boat.Openings {
		points = append(points, o.At)
	}
	if c := s.loaded; c != nil {
		for _, m := range c.TestLoad {
			points = append(points, m.At)
		}
		points = append(points, s.Rating.FreeboardLine...)
	}
	return points
}

// offPanel is how far outside the boat's part of a panel an item may lie, in
// points. One that is farther is drawn at the edge, with an arrow.
const offPanel = 8

// markItems marks every item and, if asked, names the first few.
func (p *page) markItems(v panel, m sheet.Marker, legend string, items []item, named bool) {
	points := make([]r2.Vec, len(items))
	for i, it := range items {
		if edge := sheet.Nearest(v.drawn, it.at); r2.Norm(r2.Sub(it.at, edge)) > offPanel {
			away := r2.Unit(r2.Sub(it.at, edge))
			p.Arrow(penForce, edge, r2.Add(edge, r2.Scale(offPanel+m.Radius, away)))
			items[i] = item{when(it.name != "", it.name+", "+p.amount(r2.Norm(r2.Sub(it.at, edge))/v.frame.Scale, 2, "m")+" farther"), edge}
		}
		points[i] = items[i].at
	}
	p.mark(m, legend, points...)
	if named {
		p.nameItems(v, items)
	}
}

// nameItems gives one label to those that share a name and a place on the
// paper, as the two of a pair do in profile.
func (p *page) nameItems(v panel, items []item) {
	const together = 1 // points apart
	for labels := 0; len(items) > 0; labels++ {
		if labels == mostNamed {
			p.noteUnnamed()
			return
		}
		first, before := items[0], len(items)
		items = slices.DeleteFunc(items, func(it item) bool {
			return withoutSide(it.name) == withoutSide(first.name) && r2.Norm(r2.Sub(it.at, first.at)) < together
		})
		if count := before - len(items); count > 1 {
			first.name = fmt.Sprintf("%d × %s", count, withoutSide(first.name))
		}
		p.label(first.name, v.box, first.at)
	}
}

func (p *page) noteUnnamed() {
	p.note(fmt.Sprintf("At most %d items of each kind are named; of masses, the heaviest.", mostNamed))
}

func (p *page) markMasses(v panel, named bool) {
	masses := slices.Clone(p.Boat.EquippedAs(p.condition).Masses)
	slices.SortStableFunc(masses, func(a, b models.Mass) int { return cmp.Compare(b.Kg, a.Kg) })
	var items []item
	for _, m := range masses {
		if m.At != nil {
			items = append(items, item{withFigure(m.Name, p.inMass(m.Kg)), v.point(*m.At)})
		}
	}
	p.markItems(v, markMass, "Mass", items, named)
}

func (p *page) markSeats(v panel, named bool) {
	var items []item
	for _, s := range p.Boat.Seats {
		if s.At != nil {
			items = append(items, item{withFigure(s.Name, p.amount(s.Width, 2, "m")), v.point(*s.At)})
		}
	}
	p.markItems(v, markSeat, "Middle of a seat", items, named)
}

// markLoads marks the people, and the centre of gravity without them.
func (p *page) markLoads(v panel) {
	if c := p.loaded; c != nil && len(c.TestLoad) > 0 {
		people := hydro.Load{Masses: c.TestLoad}
		p.markItems(v, markLoad, "Centre of the people", []item{{persons(c.Persons) + " " + p.inMass(people.Kg()), v.point(people.Centre())}}, true)
	}
	if load, err := p.own.Load(); err == nil && len(load.Masses)+len(load.Tanks) > 1 {
		p.markItems(v, markGravity, p.loadWords().gravity, []item{{at: v.point(load.Centre())}}, false)
	}
}
