package envelope

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope/internal/facetree"
)

// hubPlace is how far along an edge it is swung round: near the middle, but off
// it, where a T-junction is likeliest.
const hubPlace = 0.4871

// wheel finds the faces that come first, either way, on swinging round an edge.
type wheel struct {
	hub              r3.Vec
	axis, in, normal r3.Vec // along the edge, into its face, and out of its front
	touch            float64
	least, most      float64
	doubtful         bool // whether some face neither plainly meets the edge nor plainly misses it
	front, back      side
}

func (s *soup) wheelAt(corner int32) wheel {
	a, b := s.ends(corner)
	w := wheel{hub: geom.Lerp(a, b, hubPlace), axis: unit(r3.Sub(b, a)), in: s.inward(corner), touch: s.touch, least: math.Inf(1), front: noSide, back: noSide}
	w.normal = r3.Cross(w.axis, w.in)
	return w
}

// spoke offers a face that leaves the edge in the direction out, and passes
// through the point far.
func (w *wheel) spoke(face int32, t r3.Triangle, out, far r3.Vec) {
	far = r3.Sub(far, w.hub)
	up, in := r3.Dot(far, w.normal), r3.Dot(far, w.in)
	if in > 0 && math.Abs(up) <= w.touch {
		return // a shred of an overlap, which is on neither side of the face
	}
	angle := math.Pi + math.Atan2(-up, -in)
	met := 2 * face // the side that a swing from the front meets
	if r3.Dot(areaVector(t), r3.Cross(w.axis, out)) > 0 {
		met++
	}
	if angle < w.least {
		w.least, w.front = angle, met
	}
	if angle >= w.most {
		w.most, w.back = angle, met^1
	}
}

// The marks of a link that may lead through a crack.
const (
	narrowPiece = 0.25 // the width, in seams, of a piece that may fit through one
	doublesBack = -0.8 // the cosine between the sides where a link turns round a lip
)

// setLinks records what a wheel has met. Beside a cut, only the faces that touch
// and are too wide for a crack are sure to look on the same space.
func (g *graph) setLinks(corner int32, w *wheel, touching bool) {
	for back, to := range [2]side{w.front, w.back} {
		at := slot(corner, int32(back))
		if g.across[at] = to; to == noSide {
			continue
		}
		s, t := g.seen(at/3), g.seen(to)
		if g.isPiece(corner/3) || g.isPiece(to/2) {
			g.loose[at] = !touching || min(widthOf(s), widthOf(t)) < narrowPiece*g.seam
		}
		g.loose[at] = g.loose[at] || w.doubtful || turnsBack(s, t)
	}
}

func turnsBack(s, t r3.Triangle) bool {
	a, b := areaVector(s), areaVector(t)
	return r3.Dot(a, b) < 0 && r3.Dot(unit(a), unit(b)) < doublesBack
}

// linkEdges links sides across ordinary edges by topology, and across the rest
// by swinging round them.
func (g *graph) linkEdges(ctx context.Context) error {
	return searchEach(ctx, g.tree, len(g.Faces), g.centreOf, func(search *facetree.Search, face int) {
		for c := int32(3 * face); c < int32(3*face+3); c++ {
			twin := g.twin[c]
			if twin < 0 || g.touched[face] && g.touched[twin/3] {
				w := g.swing(search, c)
				g.setLinks(c, &w, true)
				continue
			}
			front := 2 * (twin / 3)
			if g.vertexAt(twin) == g.vertexAt(c) { // wound the other way
				front++
			}
			g.across[slot(c, 0)], g.across[slot(c, 1)] = front, front^1
			if turnsBack(g.Triangle(face), g.seen(front)) {
				g.loose[slot(c, 0)], g.loose[slot(c, 1)] = true, true
			}
		}
	})
}

// swing looks at a section square to the edge, in which each face that meets
// the edge is a spoke. Slivers too short to have a direction are passed over.
func (g *graph) swing(search *facetree.Search, corner int32) wheel {
	w, reach := g.wheelAt(corner), linkReach*g.touch
	section := mesh.Plane{Normal: w.axis, Offset: r3.Dot(w.axis, w.hub)}
	if own, ok := section.Cut(g.Triangle(int(corner / 3))); !ok || geom.Distance(own[0], own[1]) <= 2*reach {
		return w
	}
	for _, face := range search.Near(w.hub, 2*reach) {
		t := g.Triangle(int(face))
		cut, ok := section.Cut(t)
		if !ok || face == corner/3 {
			continue
		}
		off := distanceToSegment(w.hub, cut[0], cut[1])
		if w.doubtful = w.doubtful || off > g.touch && off <= 2*reach; off > reach {
			continue
		}
		for k, end := range cut {
			if geom.Distance(end, w.hub) > reach && along(w.hub, cut[1-k], end) < 1 {
				w.spoke(face, t, r3.Sub(end, cut[1-k]), end)
			}
		}
	}
	return w
}
