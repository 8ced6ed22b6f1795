package envelope

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// squarely is the least sine of the angle at which a sheet runs into a face.
	squarely = 0.2
	// overshoot is how many times its gap an extension is long, so that it gets
	// across between the points where the gap was measured.
	overshoot = 2
)

// gapPlaces are the shares of the way along a free edge at which its gap is measured.
var gapPlaces = [...]float64{0.03, 0.27, pivotPlace, 0.73, 0.97}

// extendFreeEdges gives an extension to each free edge that stops just short of another
// face, as a transom or a deck does that was meshed apart from the hull. The
// extension carries the sheet on through that face, which is then cut like any
// other. extendFreeEdges leaves the faces indexed, and returns their height fields.
func (s *soup) extendFreeEdges(ctx context.Context) (fields []int32, err error) {
	s.drawn, fields = int32(len(s.Faces)), s.heightFields()
	if err := s.index(ctx, fields); err != nil {
		return nil, err
	}
	l, err := s.findFreeEdges(ctx, func(c int32) bool { return s.twin[c] == alone })
	if err != nil {
		return nil, err
	}
	gaps, cracks := make([]float64, len(l.corners)), make([]float64, len(l.corners))
	err = searchEach(ctx, l.tree, len(gaps), l.placeOf, func(search *facetree.Search, i int) {
		w := s.radialSortAt(l.corners[i])
		mate, crack := l.nearest(search, &w, l.corners[i])
		if cracks[i] = crack; mate >= 0 && crack <= s.weld {
			return
		}
		faces := facetree.Search{Tree: s.tree}
		// The lip of a crack is sewn to its mate instead.
		if gap := s.gapAhead(&faces, l.corners[i]); mate < 0 || crack > rivalLips*gap {
			gaps[i] = gap
		}
		// An edge that just overhangs another face has no mate, but no gap either.
		if mate < 0 && gaps[i] == 0 && s.liesAlongAFace(&faces, l.corners[i]) {
			cracks[i] = s.weld
		}
		search.Work += faces.Work
	})
	s.gaping = map[int32]float64{}
	for i, c := range l.corners {
		if gaps[i] > 0 {
			cracks[i] = min(cracks[i], max(gaps[i], s.weld))
		} else if widthOf(s.Triangle(int(c/3))) <= s.weld { // a shred's edge may have lost its mate
			cracks[i] = min(cracks[i], s.weld)
		}
		if cracks[i] > hairline*s.touch {
			s.gaping[c/3] = max(s.gaping[c/3], cracks[i])
		}
	}
	if err != nil || !s.addExtensions(l.corners, gaps) {
		return fields, err
	}
	if err := s.pairEdges(ctx); err != nil {
		return nil, err
	}
	fields = s.heightFields()
	return fields, s.index(ctx, fields)
}

// liesAlongAFace reports whether a free edge is within half a weld of other faces all along.
func (s *soup) liesAlongAFace(search *facetree.Search, corner int32) bool {
	a, b := s.ends(corner)
	for _, t := range gapPlaces {
		p := geom.Lerp(a, b, t)
		isBeside := func(face int32) bool {
			return face != corner/3 && distanceToTriangle(p, s.Triangle(int(face))) <= s.weld/2
		}
		if !slices.ContainsFunc(search.Near(p, s.weld/2), isBeside) {
			return false
		}
	}
	return true
}

// gapAhead returns the widest gap, within a seam, between a free edge and the
// faces that it would run into if it were carried on.
func (s *soup) gapAhead(search *facetree.Search, corner int32) (widest float64) {
	a, b := s.ends(corner)
	out := r3.Scale(-1, s.inward(corner))
	for _, t := range gapPlaces {
		// From just inside, the ray finds a face that the edge already touches.
		hit := search.First(r3.Sub(geom.Lerp(a, b, t), r3.Scale(s.touch, out)), out, s.seam)
		if hit.Face < 0 || hit.Distance <= linkReach*s.touch {
			continue
		}
		if math.Abs(r3.Dot(unit(areaVector(s.Triangle(int(hit.Face)))), out)) >= squarely {
			widest = max(widest, hit.Distance)
		}
	}
	return widest
}

// addExtensions adds a strip beyond each of the edges that has a gap, and reports
// whether there was any. Neighbouring strips share their corners.
func (s *soup) addExtensions(corners []int32, gaps []float64) bool {
	type tip struct {
		vertex int32
		out    r3.Vec
		length float64
	}
	tips := make(map[int32]*tip)
	var extended tally
	for i, c := range corners {
		if gaps[i] == 0 {
			continue
		}
		extended.add(gaps[i], s.radialSortAt(c).pivot)
		a, b := s.vertexAt(c), s.vertexAt(nextCorner(c))
		for _, v := range [2]int32{a, b} {
			if tips[v] == nil {
				tips[v] = &tip{vertex: int32(len(s.Vertices))}
				s.Vertices = append(s.Vertices, r3.Vec{})
			}
			t := tips[v]
			t.out, t.length = r3.Sub(t.out, s.inward(c)), max(t.length, overshoot*gaps[i]+2*hairline*s.touch)
			s.Vertices[t.vertex] = r3.Add(s.Vertices[v], r3.Scale(t.length, unit(t.out)))
		}
		s.Faces = append(s.Faces, mesh.Face{b, a, tips[a].vertex}, mesh.Face{b, tips[a].vertex, tips[b].vertex})
	}
	s.repairs = extended.report(s.repairs, Extended)
	return extended.count > 0
}
