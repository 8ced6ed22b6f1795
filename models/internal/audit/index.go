package audit

import (
	"context"
	"iter"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// index answers questions about points and lines by the faces near them.
//
// Its grid is quick to build, but lies in plan, so that a cell under a wall holds about
// √N faces. That is too slow for a question at every face: see [index.addTree].
type index struct {
	*spatial.Grid
	tree *facetree.Tree // nil until it is added
}

func newIndex(m *mesh.Mesh) *index { return &index{Grid: spatial.NewGrid(m)} }

// addTree builds a bounding-volume tree, which answers in place of the grid from then on.
func (ix *index) addTree(ctx context.Context) {
	if ix.tree != nil {
		return
	}
	if tree, err := facetree.New(ctx, *ix.Mesh, nil); err == nil { // the only error is that of ctx
		ix.tree = tree
	}
}

// within yields the faces whose bounds meet a box.
func (ix *index) within(b r3.Box) iter.Seq2[int32, r3.Triangle] {
	return func(yield func(int32, r3.Triangle) bool) {
		if ix.tree == nil {
			ix.Within(b)(yield)
			return
		}
		faces := make([]int32, 0, 32)
		for face := range ix.tree.Where(func(node *r3.Box) bool { return geom.Overlap(node, &b) }) {
			faces = append(faces, face)
		}
		slices.Sort(faces) // as in a cell of the grid, so that the first of two that coincide is met first
		for _, face := range faces {
			if t := ix.Triangle(int(face)); spatial.Reaches(&t, &b) && !yield(face, t) {
				return
			}
		}
	}
}

// near yields the faces within a distance of p, each with its nearest point.
func (ix *index) near(p r3.Vec, distance float64) iter.Seq2[int32, r3.Vec] {
	return func(yield func(int32, r3.Vec) bool) {
		for face, t := range ix.within(spatial.Cube(p, distance)) {
			if q := nearestOnTriangle(t, p); geom.Distance(p, q) <= distance && !yield(face, q) {
				return
			}
		}
	}
}

// isClear reports whether no face is within a distance of p.
func (ix *index) isClear(p r3.Vec, distance float64) bool {
	if ix.tree == nil {
		for range ix.near(p, distance) {
			return false
		}
		return true
	}
	// The corners of a cube round p would take in a fixed share of all the faces.
	inReach := func(b *r3.Box) bool {
		gap := r3.Vec{X: max(b.Min.X-p.X, p.X-b.Max.X, 0), Y: max(b.Min.Y-p.Y, p.Y-b.Max.Y, 0), Z: max(b.Min.Z-p.Z, p.Z-b.Max.Z, 0)}
		return geom.Norm(gap) <= distance
	}
	for face := range ix.tree.Where(inReach) {
		if geom.Distance(p, nearestOnTriangle(ix.Triangle(int(face)), p)) <= distance {
			return false
		}
	}
	return true
}

// blocks reports whether any face lies between two points.
func (ix *index) blocks(p, q r3.Vec) bool {
	distance, _ := ix.firstBetween(p, q)
	return distance < far
}

// firstBetween returns the distance from p of the first face on the way to q,
// and its normal. With no face there, the distance is far.
func (ix *index) firstBetween(p, q r3.Vec) (distance float64, normal r3.Vec) {
	// The line is followed a cell or so at a time, so that a near face ends the search.
	length, way := geom.Distance(p, q), unit(r3.Sub(q, p))
	step := ix.CellDiagonal()
	distance = far
	for done := 0.0; done < min(length, distance); done += step {
		part := geom.Bounds([]r3.Vec{moved(p, done, way), moved(p, min(done+step, length), way)})
		if !geom.Overlap(&part, &ix.Box) {
			continue
		}
		for _, t := range ix.within(part) {
			if n := normalOf(t); pierces(t, p, q) {
				if d := r3.Dot(n, r3.Sub(t[0], p)) / r3.Dot(n, way); d < distance {
					distance, normal = d, n
				}
			}
		}
	}
	return distance, normal
}

// crossing is where a plumb line passes through a face.
type crossing struct {
	z      float64
	normal r3.Vec // of the face, of any length
	face   int32
}

// plumb yields the crossings of the plumb line through p from p up to a height.
// Where it meets an edge it crosses just one of the two faces.
func (ix *index) plumb(p r3.Vec, upTo float64) iter.Seq[crossing] {
	return func(yield func(crossing) bool) {
		for face, t := range ix.within(r3.Box{Min: p, Max: r3.Vec{X: p.X, Y: p.Y, Z: upTo}}) {
			inside := false
			for _, e := range edgesOf(t) {
				if e[0].X > e[1].X {
					slices.Reverse(e[:])
				}
				if e[0].X <= p.X && p.X < e[1].X && (e[1].X-e[0].X)*(p.Y-e[0].Y) < (e[1].Y-e[0].Y)*(p.X-e[0].X) {
					inside = !inside
				}
			}
			if n := normalOf(t); inside && n.Z != 0 {
				z := t[0].Z - (n.X*(p.X-t[0].X)+n.Y*(p.Y-t[0].Y))/n.Z
				if p.Z < z && z < upTo && !yield(crossing{z, n, face}) {
					return
				}
			}
		}
	}
}

// encloses reports whether p is inside the mesh, which is closed and wound outward.
func (ix *index) encloses(p r3.Vec) bool {
	winding := 0
	for c := range ix.plumb(p, far) {
		if c.normal.Z > 0 {
			winding++
		} else {
			winding--
		}
	}
	return winding > 0
}

// above returns the first face over p, or a level one far above.
func (ix *index) above(p r3.Vec) crossing {
	first := crossing{z: far, normal: r3.Vec{Z: -1}}
	for c := range ix.plumb(p, far) {
		if c.z < first.z {
			first = c
		}
	}
	return first
}

// below returns the first face under p, or one far below.
func (ix *index) below(p r3.Vec) crossing {
	first := crossing{z: -far}
	for c := range ix.plumb(r3.Vec{X: p.X, Y: p.Y, Z: -far}, p.Z) {
		if c.z > first.z {
			first = c
		}
	}
	return first
}
