package audit

import (
	"iter"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// facesPerCell is how many faces a cell of an index holds, if they are small.
	facesPerCell = 8
	// cellsPerFace is the most cells that a face may lie in, on average. A mesh
	// of long slivers gets coarser cells.
	cellsPerFace = 12
)

// index finds faces by a grid over the plan. Each cell lists the faces whose
// bounds reach over it.
type index struct {
	*mesh.Mesh
	bounds r3.Box
	across int     // cells along x, and along y
	start  []int32 // of each cell's run in listed
	listed []int32
	covers []cells // of each face
}

// cells is a block of cells, with both ends included.
type cells struct{ x0, x1, y0, y1 int16 }

func newIndex(m *mesh.Mesh) *index {
	ix := &index{Mesh: m, bounds: m.Bounds(), covers: make([]cells, len(m.Faces))}
	for ix.across = 1 + int(math.Sqrt(float64(len(m.Faces))/facesPerCell)); ix.cover() > cellsPerFace*len(m.Faces); {
		ix.across /= 2
	}
	ix.start = make([]int32, ix.across*ix.across+2)
	for _, c := range ix.covers {
		for x := int(c.x0); x <= int(c.x1); x++ {
			for y := int(c.y0); y <= int(c.y1); y++ {
				ix.start[x*ix.across+y+2]++
			}
		}
	}
	for i := 1; i < len(ix.start); i++ {
		ix.start[i] += ix.start[i-1]
	}
	ix.listed = make([]int32, ix.start[len(ix.start)-1])
	for face, c := range ix.covers {
		for x := int(c.x0); x <= int(c.x1); x++ {
			for y := int(c.y0); y <= int(c.y1); y++ {
				next := &ix.start[x*ix.across+y+1]
				ix.listed[*next] = int32(face)
				*next++
			}
		}
	}
	return ix
}

// cover finds the cells of each face, and returns how many that makes in all.
func (ix *index) cover() (total int) {
	at := make([][2]int16, len(ix.Vertices))
	for i, v := range ix.Vertices {
		at[i][0], at[i][1] = ix.cellOf(v)
	}
	for i, f := range ix.Faces {
		a, b, c := at[f[0]], at[f[1]], at[f[2]]
		block := cells{min(a[0], b[0], c[0]), max(a[0], b[0], c[0]), min(a[1], b[1], c[1]), max(a[1], b[1], c[1])}
		ix.covers[i] = block
		total += int(block.x1-block.x0+1) * int(block.y1-block.y0+1)
	}
	return total
}

func (ix *index) cellOf(p r3.Vec) (x, y int16) {
	along := func(v, lo, hi float64) int16 {
		switch {
		case v <= lo:
			return 0
		case v >= hi:
			return int16(ix.across - 1)
		}
		return int16(min(int((v-lo)/(hi-lo)*float64(ix.across)), ix.across-1))
	}
	return along(p.X, ix.bounds.Min.X, ix.bounds.Max.X), along(p.Y, ix.bounds.Min.Y, ix.bounds.Max.Y)
}

// within yields, once each, the faces whose bounds meet a box.
func (ix *index) within(b r3.Box) iter.Seq2[int32, r3.Triangle] {
	return func(yield func(int32, r3.Triangle) bool) {
		x0, y0 := ix.cellOf(b.Min)
		x1, y1 := ix.cellOf(b.Max)
		for x := x0; x <= x1; x++ {
			for y := y0; y <= y1; y++ {
				cell := int(x)*ix.across + int(y)
				for _, face := range ix.listed[ix.start[cell]:ix.start[cell+1]] {
					if c := ix.covers[face]; x != max(x0, c.x0) || y != max(y0, c.y0) {
						continue
					}
					t := ix.Triangle(int(face))
					if meets(t[0].Z, t[1].Z, t[2].Z, b.Min.Z, b.Max.Z) && meets(t[0].X, t[1].X, t[2].X, b.Min.X, b.Max.X) &&
						meets(t[0].Y, t[1].Y, t[2].Y, b.Min.Y, b.Max.Y) && !yield(face, t) {
						return
					}
				}
			}
		}
	}
}

func meets(a, b, c, lo, hi float64) bool {
	return (a >= lo || b >= lo || c >= lo) && (a <= hi || b <= hi || c <= hi)
}

// near yields the faces within a distance of p, each with its nearest point.
func (ix *index) near(p r3.Vec, distance float64) iter.Seq2[int32, r3.Vec] {
	return func(yield func(int32, r3.Vec) bool) {
		for face, t := range ix.within(geom.Padded(r3.Box{Min: p, Max: p}, distance)) {
			if q := nearestOnTriangle(t, p); geom.Distance(p, q) <= distance && !yield(face, q) {
				return
			}
		}
	}
}

// isClear reports whether no face is within a distance of p.
func (ix *index) isClear(p r3.Vec, distance float64) bool {
	for range ix.near(p, distance) {
		return false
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
	step := geom.Norm(ix.bounds.Size()) / float64(ix.across)
	distance = far
	for done := 0.0; done < min(length, distance); done += step {
		part := geom.Bounds([]r3.Vec{moved(p, done, way), moved(p, min(done+step, length), way)})
		if !geom.Overlap(&part, &ix.bounds) {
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
