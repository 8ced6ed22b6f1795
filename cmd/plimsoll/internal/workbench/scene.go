package workbench

import (
	"cmp"
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// line is points in boat axes.
type line = []viewer.Point

// scene is what is drawn over the hull.
type scene struct {
	Hull        string        `json:"hull"` // its id
	Aft         float64       `json:"aft"`
	Length      float64       `json:"length"`
	Beam        float64       `json:"beam"`
	Centreplane float64       `json:"centreplane"`
	SWL         *viewer.Plane `json:"swl"`
	DeckLines   []line        `json:"deckLines,omitempty"`
	WaysIn      []line        `json:"waysIn,omitempty"`
	Shapes      []shape       `json:"shapes,omitempty"`
}

// shape is one copy of an item of the boat file.
type shape struct {
	List string `json:"list"` // such as "masses", for its colour
	Item string `json:"item"` // such as "masses[2]"
	Copy int    `json:"copy"`
	Name string `json:"name"`
	// Points are its position, or two corners. Key is what moving them changes: it is empty if they cannot be moved.
	Points  line   `json:"points"`
	Key     string `json:"key"`
	Outline []line `json:"outline,omitempty"` // closed loops that show its true size

	placement models.Placement
}

func (s *Server) sceneOf(ctx context.Context, b *models.Boat) scene {
	sc := scene{Hull: s.hullID(b.Envelope), Aft: b.Survey.Aft, Length: b.Length, Beam: b.Beam, Centreplane: b.Survey.Centreplane, Shapes: shapesOf(b)}
	s.outlines.cutToHull(ctx, b, sc.Shapes)
	swl, _ := rules.StaticWaterline(b)
	sc.showWays(b.AssumeOpen(), swl)
	return sc
}

// asRated shows the reading of her that the rating rests on, and its book's waterline.
func (sc *scene) asRated(r *rules.Rating) { sc.showWays(r.Boat, r.SWL) }

func (sc *scene) showWays(b *models.Boat, swl rules.SWL) {
	within := b.Survey.Length / 3000
	sc.SWL, sc.DeckLines, sc.WaysIn = nil, nil, nil
	if swl.Kind != "" {
		sc.SWL = viewer.PlaneOf(swl.Plane)
	}
	for _, h := range b.Survey.Hulls {
		for _, edge := range []mesh.Polyline{h.Port, h.Starboard, h.Transom, h.Bow} {
			if len(edge) > 1 {
				sc.DeckLines = append(sc.DeckLines, simplified(edge, within))
			}
		}
	}
	for _, inlet := range b.Inlets {
		sc.WaysIn = append(sc.WaysIn, linesOf(inlet.Edges, within)...)
	}
}

// shapes gathers a boat's items.
type shapes struct {
	boat *models.Boat
	all  []shape
}

// add takes item i of a list, whose points are under the given key of its own.
func (s *shapes) add(list string, i int, name, key string, points ...r3.Vec) *shape {
	p := s.boat.Placement(list, i)
	s.all = append(s.all, shape{List: nameOf(list), Item: p.Key, Copy: p.Copy, Name: name, Points: pointsOf(points), Key: p.Key + key, placement: p})
	return &s.all[len(s.all)-1]
}

// region takes an item that is a box, or a mesh that cannot be moved.
func (s *shapes) region(list string, i int, name string, box *r3.Box) {
	if box == nil {
		s.add(list, i, name, "").Key = ""
	} else {
		s.add(list, i, name, ".box", box.Min, box.Max)
	}
}

func shapesOf(b *models.Boat) []shape {
	s := shapes{boat: b}
	s.masses("masses", b.Masses)
	for i, c := range b.Conditions {
		s.masses(yamlfile.Item("conditions", i)+".masses", c.Masses)
	}
	for i, seat := range b.Seats {
		if seat.At != nil {
			const halfDepth = 0.15 // m; the file does not give it
			half := r3.Vec{X: halfDepth, Y: seat.Width / 2}
			s.add("seats", i, seat.Name, ".at", *seat.At).Outline = facesOf(r3.Box{Min: r3.Sub(*seat.At, half), Max: r3.Add(*seat.At, half)})[4:5]
		}
	}
	for i, o := range b.Openings {
		s.add("openings", i, o.Name, ".at", o.At)
	}
	for i, o := range b.ClosedOpenings {
		s.add("closed_openings", i, cmp.Or(o.Name, "watertight"), ".at", o.At)
	}
	for i, m := range b.Marks {
		s.add("marks", i, m.Name, ".at", m.At)
	}
	s.spaces()
	return s.all
}

// masses gives one that has a density the cube that it displaces when she is swamped.
func (s *shapes) masses(list string, masses []models.Mass) {
	for i, m := range masses {
		if m.At == nil {
			continue
		}
		added := s.add(list, i, m.Name, ".at", *m.At)
		if m.Surface != nil || m.Table != "" {
			added.Key = ""
		}
		if m.Density > 0 && !m.Shell && m.Surface == nil {
			half := r3.Scale(math.Cbrt(m.Kg/m.Density)/2, r3.Vec{X: 1, Y: 1, Z: 1})
			added.Outline = facesOf(r3.Box{Min: r3.Sub(*m.At, half), Max: r3.Add(*m.At, half)})
		}
	}
}

func (s *shapes) spaces() {
	b := s.boat
	for i, t := range b.Tanks {
		s.region("tanks", i, t.Name, t.Box)
	}
	for i, f := range b.Flotation {
		s.region("flotation", i, f.Name, f.Box)
	}
	for i, c := range b.Compartments {
		s.region("compartments", i, c.Name, c.Box)
	}
	for i, w := range b.MotorWells {
		s.add("motor_wells", i, w.Name, "", r3.Vec{X: w.X[0], Y: w.Y[0], Z: w.Floor}, r3.Vec{X: w.X[1], Y: w.Y[1], Z: w.WallTop})
	}
	for i, c := range b.Cockpits {
		s.region("cockpits", i, c.Name, &c.Box)
	}
	for i, a := range b.PassengerAreas {
		s.add("passenger_areas", i, a.Name, "", r3.Vec{X: a.X[0], Y: a.Y[0], Z: a.Floor}, r3.Vec{X: a.X[1], Y: a.Y[1], Z: *cmp.Or(a.Seat, &a.Floor)})
	}
}
