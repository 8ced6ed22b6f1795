package envelope

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// pivotPlace is how far along an edge the faces round it are sorted: near the
// middle, but off it, where a T-junction is likeliest.
const pivotPlace = 0.4871

// radialSort finds the faces that come first, either way, by their angle round an edge.
type radialSort struct {
	pivot            r3.Vec
	axis, in, normal r3.Vec // along the edge, into its face, and out of its front
	touch            float64
	least, most      float64
	doubtful         bool // whether some face neither plainly meets the edge nor plainly misses it
	front, back      side
}

func (s *soup) radialSortAt(corner int32) radialSort {
	a, b := s.ends(corner)
	w := radialSort{pivot: geom.Lerp(a, b, pivotPlace), axis: unit(r3.Sub(b, a)), in: s.inward(corner), touch: s.touch, least: math.Inf(1), front: noSide, back: noSide}
	w.normal = r3.Cross(w.axis, w.in)
	return w
}

// add offers a face that leaves the edge in the direction out, and passes
// through the point far.
func (w *radialSort) add(face int32, t r3.Triangle, out, far r3.Vec) {
	far = r3.Sub(far, w.pivot)
	up, in := r3.Dot(far, w.normal), r3.Dot(far, w.in)
	if in > 0 && math.Abs(up) <= w.touch {
		return // a shred of an overlap, which is on neither side of the face
	}
	angle := math.Pi + math.Atan2(-up, -in)
	met := 2 * face // the side that a turn from the front meets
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

// setLinks records what a radial sort has found. Beside a cut, only the faces that touch
// and are too wide for a crack are sure to look on the same space.
func (g *graph) setLinks(corner int32, w *radialSort, touching bool) {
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
// by a radial sort. It returns the faces for which a sort was doubtful.
func (g *graph) linkEdges(ctx context.Context) (doubtful []bool, err error) {
	doubtful = make([]bool, len(g.Faces))
	return doubtful, searchEach(ctx, g.tree, len(g.Faces), g.centreOf, func(search *facetree.Search, face int) {
		for c := int32(3 * face); c < int32(3*face+3); c++ {
			twin := g.twin[c]
			if twin < 0 || g.touched[face] && g.touched[twin/3] {
				w := g.sortRound(search, c)
				g.setLinks(c, &w, true)
				doubtful[face] = doubtful[face] || w.doubtful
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

// sortRound looks at a section square to the edge, in which each face that meets
// the edge is a ray. Slivers too short to have a direction are passed over.
func (g *graph) sortRound(search *facetree.Search, corner int32) radialSort {
	w, reach := g.radialSortAt(corner), linkReach*g.touch
	section := mesh.Plane{Normal: w.axis, Offset: r3.Dot(w.axis, w.pivot)}
	if own, ok := section.Cut(g.Triangle(int(corner / 3))); !ok || geom.Distance(own[0], own[1]) <= 2*reach {
		return w
	}
	// Where solids graze, a cut can pass by the end of so short an edge unseen.
	w.doubtful = g.isPiece(corner/3) && geom.Distance(g.ends(corner)) <= g.weld
	for _, face := range search.Near(w.pivot, 2*reach) {
		t := g.Triangle(int(face))
		cut, ok := section.Cut(t)
		if !ok || face == corner/3 {
			continue
		}
		off := distanceToSegment(w.pivot, cut[0], cut[1])
		if w.doubtful = w.doubtful || off > g.touch && off <= 2*reach; off > reach {
			continue
		}
		for k, end := range cut {
			if geom.Distance(end, w.pivot) > reach && along(w.pivot, cut[1-k], end) < 1 {
				w.add(face, t, r3.Sub(end, cut[1-k]), end)
			}
		}
	}
	return w
}
