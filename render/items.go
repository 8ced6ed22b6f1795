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

// mostNamed is how many items of one kind are named. More would bury the hull.
const mostNamed = 10

// item is a named point on a panel.
type item struct {
	name string
	at   r2.Vec
}

// itemPoints returns the places that a profile and plan must take in beside the hull.
func (s Subject) itemPoints() []r3.Vec {
	var points []r3.Vec
	for _, m := range s.Boat.Masses {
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
	if c := s.loaded(); c != nil {
		for _, m := range c.TestLoad {
			points = append(points, m.At)
		}
		points = append(points, s.Rating.FreeboardLine...)
	}
	return points
}

// markItems marks every item and, if asked, names the first few. Those that
// share a name and a place on the paper, as on twin hulls, share a label.
func (p *page) markItems(v panel, m sheet.Marker, legend string, items []item, named bool) {
	points := make([]r2.Vec, len(items))
	for i, it := range items {
		points[i] = it.at
	}
	p.mark(m, legend, points...)
	if named {
		p.nameItems(v, items)
	}
}

func (p *page) nameItems(v panel, items []item) {
	const together = 1 // points apart
	for labels := 0; len(items) > 0; labels++ {
		if labels == mostNamed {
			p.note(fmt.Sprintf("At most %d items of each kind are named; of masses, the heaviest.", mostNamed))
			return
		}
		first, before := items[0], len(items)
		items = slices.DeleteFunc(items, func(it item) bool {
			return it.name == first.name && r2.Norm(r2.Sub(it.at, first.at)) < together
		})
		if count := before - len(items); count > 1 {
			first.name = fmt.Sprintf("%d × %s", count, first.name)
		}
		p.label(first.name, v.box, first.at)
	}
}

func (p *page) markMasses(v panel, named bool) {
	masses := slices.Clone(p.Boat.Masses)
	slices.SortStableFunc(masses, func(a, b models.Mass) int { return cmp.Compare(b.Kg, a.Kg) })
	var items []item
	for _, m := range masses {
		if m.At != nil {
			items = append(items, item{userText(m.Name) + " " + inKg(m.Kg), v.point(*m.At)})
		}
	}
	p.markItems(v, markMass, "Mass", items, named)
}

func (p *page) markSeats(v panel, named bool) {
	var items []item
	for _, s := range p.Boat.Seats {
		if s.At != nil {
			items = append(items, item{fmt.Sprintf("%s %.2f m", userText(s.Name), s.Width), v.point(*s.At)})
		}
	}
	p.markItems(v, markSeat, "Seat, with its width", items, named)
}

// markOpenings marks the inlets that are too small to show as an edge.
func (p *page) markOpenings(v panel, named bool) {
	var items []item
	for _, inlet := range p.Boat.Inlets {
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
	p.markItems(v, markOpening, "Opening or cable hole", items, named)
}

// markLoads marks the people, and the centre of gravity without them.
func (p *page) markLoads(v panel) {
	if c := p.loaded(); c != nil && len(c.TestLoad) > 0 {
		people := hydro.Load{Masses: c.TestLoad}
		p.markItems(v, markLoad, "Centre of the people", []item{{persons(c.Persons) + " " + inKg(people.Kg()), v.point(people.Centre())}}, true)
	}
	if load, err := p.Boat.Load(); err == nil && len(load.Masses)+len(load.Tanks) > 1 {
		p.mark(markGravity, "Centre of gravity, no people", v.point(load.Centre()))
	}
}

func (p *page) markSWLPoint(v panel, named bool) {
	if p.SWL != nil {
		name := fmt.Sprintf("%s set by %s", p.SWL.Kind, textLabel.Shorten(sheet.Plain(p.SWL.SetBy), pageWidth/3))
		p.markItems(v, markSWL, "The point that sets SWL", []item{{name, v.point(p.SWL.Point)}}, named)
	}
}

// lowestInlet returns the flooding point nearest the deepest waterline that is
// known, and the name of that waterline. With none, it is the lowest in z.
func (s Subject) lowestInlet() (c hydro.Clearance, above string, ok bool) {
	water := across(alongZ, 0)
	if loaded := s.loaded(); loaded != nil {
		water, above = loaded.Equilibrium.Plane, "loaded"
	} else if s.Light != nil {
		water, above = *s.Light, "light"
	}
	c, ok = s.Boat.Vessel.Clearance(water)
	return c, above, ok
}

func (p *page) markLowestInlet(v panel, named bool) {
	c, above, ok := p.lowestInlet()
	if !ok {
		return
	}
	name := "floods at z = " + inMetres(c.Height)
	if above != "" {
		name = fmt.Sprintf("flooding point: %s, %s", above, clearanceText(c.Height))
	}
	p.markInletAt(v, c.At, name, named)
}

// markInletAt stands the marker on its tip, so that it hides nothing at the point.
func (p *page) markInletAt(v panel, at r3.Vec, name string, named bool) {
	p.markItems(v, markInlet, "Lowest flooding point, at the tip", []item{{name, r2.Sub(v.point(at), sheet.Pt(0, markInlet.Tip()))}}, named)
}

func clearanceText(height float64) string {
	if height < 0 {
		return inMetres(-height) + " under water"
	}
	return inMetres(height) + " clear"
}

func (p *page) floodingEdges(v panel) {
	var edges []mesh.Segment
	for _, inlet := range p.Boat.Inlets {
		edges = append(edges, inlet.Edges...)
	}
	p.stroke(penInlet, "Edge over which water enters", v.edges(edges)...)
}

// spaces draws flotation, tanks and wells, each as outlineOf shows it.
func (p *page) spaces(outlineOf func(*hydro.Body) []sheet.Line) {
	for _, r := range p.Flotation {
		if !r.Tank {
			p.shade(areaFlotation, "Flotation", outlineOf(r.Space)...)
		}
	}
	for _, t := range p.Boat.TankSpaces() {
		p.shade(areaTank, "Tank", outlineOf(t.Space)...)
	}
	p.wells(outlineOf)
}

func (p *page) wells(outlineOf func(*hydro.Body) []sheet.Line) {
	for _, well := range p.Boat.Vessel.Wells {
		p.shade(areaWell, "Motor well", outlineOf(well)...)
	}
}

// labelSpaces names the wells, tanks and flotation regions, with their volumes.
func (p *page) labelSpaces(v panel) {
	var items []item
	add := func(name string, body *hydro.Body, volume float64) {
		if volume > 0 {
			items = append(items, item{userText(name) + " " + inCubicMetres(volume), v.point(body.Centre())})
		}
	}
	for i, well := range p.Boat.Vessel.Wells {
		add(p.Boat.MotorWells[i].Name, well, well.Volume())
	}
	for _, t := range p.Boat.TankSpaces() {
		add(t.Name, t.Space, t.Space.Volume())
	}
	for _, r := range p.Flotation {
		if !r.Tank {
			add(r.Name, r.Space, r.Volume)
		}
	}
	p.nameItems(v, items)
}
