package audit

import (
	"context"
	"maps"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// longFlood is how many sides are wetted before trees are built for the rest. On a
// million faces, those sides take about a tenth as long as the trees do.
const longFlood = 2000

// input is the mesh as drawn, over whose faces water is followed.
type input struct {
	*auditor
	*index
	deadEnds map[side]bool // reached from a plug that led nowhere
}

// side is one side of a face.
type side struct {
	face int32
	back bool
}

// arrival is water coming onto a side, at a point just off it.
type arrival struct {
	side
	at   r3.Vec
	over mesh.Segment
}

// flood lets water in at a plug and follows it over the drawn faces, lowest edge
// first, so long as it is inside the envelope. It returns the highest edge that it
// crossed on the way to a floor, if it came to one.
//
//	│    ┌─┐ ┌─┐ ← this edge   │
//	│    │ │↑│ │↓              │
//	└────┘ │↑│ └→─→─→─ floor ──┘
//	───────┘═└──────────────────
//	       plug
func (in *input) flood(ctx context.Context, p plug) (entry mesh.Segment, leaks bool) {
	front, wet := in.enter(p), map[side]bool{}
	highest, level := mesh.Segment{p.lowest, p.lowest}, in.Waterline.Height(p.lowest)
	volume, puddle := 0.0, puddleShare*in.Body.Immerse(in.Waterline).Volume
	for front.Len() > 0 && ctx.Err() == nil {
		a := front.take()
		if wet[a.side] || in.deadEnds[a.side] || !in.solid().encloses(a.at) {
			continue
		}
		if wet[a.side] = true; len(wet)+len(in.deadEnds) >= longFlood {
			in.addTree(ctx)
			in.solid().addTree(ctx)
		}
		if h := in.lowEnd(a.over); h > level {
			highest, level = a.over, h
		}
		if volume == 0 {
			entry = highest
		}
		if volume += in.roomOver(a.side); volume > puddle {
			return entry, true
		}
		in.runOn(a, front)
		in.drip(a, front)
	}
	maps.Copy(in.deadEnds, wet)
	return entry, false
}

// enter returns the sides that can be seen from just behind a plug.
func (in *input) enter(p plug) *queue[arrival] {
	front := &queue[arrival]{}
	for _, from := range p.behind {
		reach := 4 * in.touch
		for reach < in.Length && in.isClear(from, reach/2) {
			reach *= 2
		}
		for face, nearest := range in.near(from, reach) {
			s := side{face, r3.Dot(normalOf(in.Triangle(int(face))), r3.Sub(from, nearest)) < 0}
			if at := in.off(s, nearest); !in.blocks(from, at) {
				front.add(-far, arrival{s, at, mesh.Segment{p.lowest, p.lowest}})
			}
		}
	}
	return front
}

// drip lets water fall from a side that has open space before it, since a wall may
// stand in a floor with no edge between them.
func (in *input) drip(a arrival, front *queue[arrival]) {
	p := moved(a.at, in.Envelope.Seam, in.normal(a.side))
	if under := in.below(p); under.z > -far && in.isRoomy(p) && !in.blocks(a.at, p) {
		next := side{under.face, under.normal.Z < 0}
		front.add(in.lowEnd(a.over), arrival{next, in.off(next, r3.Vec{X: p.X, Y: p.Y, Z: under.z}), a.over})
	}
}

// isRoomy reports whether a point one seam's width from a face is in open space, not in a slit.
func (in *input) isRoomy(p r3.Vec) bool { return in.isClear(p, in.Envelope.Seam*0.9) }

// runOn carries water over each edge of its face that it can reach.
func (in *input) runOn(a arrival, front *queue[arrival]) {
	t := in.Triangle(int(a.face))
	for i, e := range edgesOf(t) {
		if in.lowEnd(e) > -in.shallow || in.blocks(a.at, in.off(a.side, spatial.Middle(e))) {
			continue
		}
		next, ok := in.turn(e, t[(i+2)%3], in.normal(a.side))
		if !ok {
			// It goes round a free edge, unless that is one bank of a crack.
			if !in.isRoomy(moved(spatial.Middle(e), -in.Envelope.Seam, away(e, t[(i+2)%3]))) {
				continue
			}
			next = side{a.face, !a.back}
		}
		front.add(in.lowEnd(e), arrival{next, in.off(next, spatial.Middle(e)), e})
	}
}

// turn swings about the middle of an edge, from the face that has a corner
// opposite it towards that face's normal, and returns the first side that it
// meets. Faces need only touch there: they need not share the edge.
func (in *input) turn(e mesh.Segment, corner, normal r3.Vec) (next side, ok bool) {
	sameFace := 0.02 // radians
	if geom.Distance(e[0], e[1]) < 4*in.contact {
		sameFace = math.Pi / 4 // the faces next to its own are within reach, and may lie on a curve
	}
	start, least := away(e, corner), 2*math.Pi-sameFace
	along := unit(r3.Sub(e[1], e[0]))
	for face := range in.near(spatial.Middle(e), in.contact) {
		t := in.Triangle(int(face))
		n := unit(normalOf(t))
		wing := unit(r3.Cross(n, along))
		for _, way := range [2]r3.Vec{wing, r3.Scale(-1, wing)} {
			if !reaches(t, spatial.Middle(e), way, in.contact) {
				continue
			}
			cos, sin := r3.Dot(way, start), r3.Dot(way, normal)
			if angle := math.Mod(math.Atan2(sin, cos)+2*math.Pi, 2*math.Pi); angle > sameFace && angle < least {
				facing := r3.Sub(r3.Scale(sin, start), r3.Scale(cos, normal))
				next, ok, least = side{face, r3.Dot(n, facing) < 0}, true, angle
			}
		}
	}
	return next, ok
}

// reaches reports whether a triangle goes further than a distance one way from p.
func reaches(t r3.Triangle, p, way r3.Vec, distance float64) bool {
	return max(r3.Dot(t[0], way), r3.Dot(t[1], way), r3.Dot(t[2], way))-r3.Dot(p, way) > distance
}

// away returns the unit vector square to an edge that points towards p.
func away(e mesh.Segment, p r3.Vec) r3.Vec {
	along, to := unit(r3.Sub(e[1], e[0])), r3.Sub(p, e[0])
	return unit(moved(to, -r3.Dot(to, along), along))
}

func (in *input) normal(s side) r3.Vec {
	n := unit(normalOf(in.Triangle(int(s.face))))
	if s.back {
		return r3.Scale(-1, n)
	}
	return n
}

// off returns a point just clear of a side, and of its edges, beside p.
func (in *input) off(s side, p r3.Vec) r3.Vec {
	t := in.Triangle(int(s.face))
	p = nearestOnTriangle(t, p)
	inward := r3.Sub(t.Centroid(), p)
	return moved(moved(p, min(geom.Norm(inward), 2*in.touch), unit(inward)), in.contact, in.normal(s))
}

// roomOver returns the volume between a side and the waterline, if it is a floor
// with more room over it than any slit has.
func (in *input) roomOver(s side) float64 {
	const floorCosine = 0.5
	t, n := in.Triangle(int(s.face)), in.normal(s)
	centre := t.Centroid()
	if over := moved(centre, in.Envelope.Seam, n); n.Z < floorCosine || !in.isRoomy(over) || !in.solid().encloses(over) {
		return 0
	}
	top := min(in.above(raised(centre, in.touch)).z, in.Waterline.Z(centre.X, centre.Y))
	return math.Abs(normalOf(t).Z) / 2 * max(top-centre.Z, 0)
}
