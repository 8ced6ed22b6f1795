package brep

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// edge is an [Edge] or a trace, with its samples.
type edge struct {
	face  *face // the first to use it
	curve shape.Curve
	trace shape.Curve // if not nil, it has the same parameter as curve
	ends  [2]int      // vertices
	uses  int

	ts     []float64
	points []r3.Vec // on the curve, even at the ends
	round  int      // of asking, in which it last gained samples

	// Sewing replaces an edge by pieces, or gives it another's samples.
	pieces  []*edge
	twin    *edge
	opposed bool // the twin runs the other way
}

// use is an edge as a loop runs along it.
type use struct {
	*edge
	reversed bool
}

// sampled returns the use of the edge that holds u's samples.
func (u use) sampled() use {
	if u.twin == nil {
		return u
	}
	return use{u.twin, u.reversed != u.opposed}
}

// end returns the vertex at which the use starts, for 0, or finishes, for 1.
func (u use) end(which int) int {
	if u.reversed {
		which = 1 - which
	}
	return u.ends[which]
}

// flatten appends the use, or its pieces.
func (u use) flatten(to []use) []use {
	if u.pieces == nil {
		return append(to, u)
	}
	for i := range u.pieces {
		if u.reversed {
			i = len(u.pieces) - 1 - i
		}
		to = use{u.pieces[i], u.reversed}.flatten(to)
	}
	return to
}

// edgeShare is the share of the tolerance that an edge or a line of the grid
// may use, since a diagonal strays by as much as the two sides of its cell.
const edgeShare = 0.5

func (j *job) sampleAll(edges []*edge) error {
	return parallel.Each(j.ctx, len(edges), func(i int) error {
		e := edges[i]
		d, ok := shape.Divide([]shape.Curve{e.curve}, e.curve.Range(), edgeShare*j.tolerance, j.mostCuts())
		if !ok {
			return j.limits.tooManyTriangles()
		}
		e.ts = []float64{e.curve.Range().Lo, e.curve.Range().Hi}
		e.points = shape.Points(e.curve, e.ts)
		e.addSamples(d.Cuts, j.near())
		if size := shape.Length(e.points...); math.IsNaN(size) || math.IsInf(size, 0) {
			return e.face.Errorf("has an edge whose points are not numbers")
		}
		return j.spend(len(e.ts))
	})
}

// mostCuts bounds the samples of one edge, and the lines of one grid.
func (j *job) mostCuts() int { return j.limits.Triangles / 100 }

// addSamples adds those of some rising parameters whose points are not within
// near of their neighbours, and reports whether there were any.
func (e *edge) addSamples(more []float64, near float64) bool {
	ts, points := []float64{e.ts[0]}, []r3.Vec{e.points[0]}
	for i := 1; i < len(e.ts); i++ {
		for ; len(more) > 0 && more[0] < e.ts[i]; more = more[1:] {
			if more[0] <= ts[len(ts)-1] {
				continue
			}
			if p := e.curve.At(more[0]); !(geom.Distance(p, points[len(points)-1]) < near || geom.Distance(p, e.points[i]) < near) {
				ts, points = append(ts, more[0]), append(points, p)
			}
		}
		ts, points = append(ts, e.ts[i]), append(points, e.points[i])
	}
	added := len(ts) > len(e.ts)
	e.ts, e.points = ts, points
	return added
}

// nearest returns the parameter at which the edge comes nearest to p, and how near.
func (e *edge) nearest(p r3.Vec) (t, distance float64) {
	t = shape.NearestOn(e.curve, e.ts, e.points, p)
	return t, geom.Distance(p, e.curve.At(t))
}

// pointsOf returns the samples along a use, from vertex to vertex.
func (j *job) pointsOf(u use) []r3.Vec {
	u = u.sampled()
	points := slices.Clone(u.points)
	points[0], points[len(points)-1] = j.vertices.at(u.ends[0]), j.vertices.at(u.ends[1])
	if u.reversed {
		slices.Reverse(points)
	}
	return points
}

// vertices are the ends of edges, as disjoint sets. A set lies where its first member does.
type vertices struct {
	points  []r3.Vec
	parents []int
	numbers map[r3.Vec]int
}

func (v *vertices) add(p r3.Vec) int {
	n, known := v.numbers[p]
	if !known {
		n = len(v.points)
		v.points, v.parents, v.numbers[p] = append(v.points, p), append(v.parents, n), n
	}
	return n
}

// root only reads, so that faces may call it side by side.
func (v *vertices) root(n int) int {
	for v.parents[n] != n {
		n = v.parents[n]
	}
	return n
}

func (v *vertices) at(n int) r3.Vec { return v.points[v.root(n)] }

func (v *vertices) merge(a, b int) {
	rootA, rootB := v.root(a), v.root(b)
	first := min(rootA, rootB)
	v.parents[a], v.parents[b], v.parents[rootA], v.parents[rootB] = first, first, first, first
}
