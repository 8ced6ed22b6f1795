package brep

import (
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/delaunay"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// grid is lines of constant u and v, close enough for the surface to be flat in
// each cell. Faces are triangulated in its coordinates, which count cells, so
// that triangles are long in the way that the surface is straight.
type grid struct {
	lines   [2][]float64
	corners [2][]float64 // the lines along which the surface is creased
	// A place in cells becomes a point of the triangulation by these.
	origin, scale shape.UV
}

// newGrid covers a rectangle of the surface.
func (f *face) newGrid(lo, hi shape.UV) (*grid, error) {
	j, g := f.job, new(grid)
	spans := [2]shape.Range{f.chart.ranges[0].Within(lo[0], hi[0]), f.chart.ranges[1].Within(lo[1], hi[1])}
	for axis, span := range spans {
		// A knot that the face's border only just passes would make a sliver of a cell.
		margin := 1e-4 * span.Width()
		span.Knots = slices.DeleteFunc(span.Knots, func(k float64) bool { return k < span.Lo+margin || k > span.Hi-margin })
		var probes []shape.Curve
		for _, held := range spans[1-axis].Spread(2, 4, 12) {
			probes = append(probes, shape.Isoline(f.chart.Surface, axis, held))
		}
		d, ok := shape.Divide(probes, span, edgeShare*j.tolerance, j.mostCuts())
		if !ok {
			return nil, j.limits.tooManyTriangles()
		}
		g.lines[axis] = d.Cuts
		for _, i := range d.Corners {
			g.corners[axis] = append(g.corners[axis], d.Cuts[i])
		}
	}
	g.untwist(f.chart.Surface, j.tolerance)
	if len(g.lines[0])*len(g.lines[1]) > j.limits.Triangles {
		return nil, j.limits.tooManyTriangles()
	}
	return g, nil
}

// untwist adds lines until the diagonals of a cell pass within twice the
// tolerance of each other, as far as a sample of the cells shows.
func (g *grid) untwist(s shape.Surface, tolerance float64) {
	const sampled, mostParts = 24, 64
	parts := [2][]float64{make([]float64, len(g.lines[0])-1), make([]float64, len(g.lines[1])-1)}
	for axis := range parts {
		rows := len(parts[1-axis])
		for k := range min(rows, sampled) {
			row := (2*k + 1) * rows / (2 * min(rows, sampled))
			near := shape.Points(shape.Isoline(s, axis, g.lines[1-axis][row]), g.lines[axis])
			far := shape.Points(shape.Isoline(s, axis, g.lines[1-axis][row+1]), g.lines[axis])
			for i := range parts[axis] {
				a, b, c, d := near[i], near[i+1], far[i+1], far[i]
				normal := r3.Cross(r3.Sub(c, a), r3.Sub(d, b))
				excess := math.Abs(r3.Dot(normal, r3.Sub(b, a))) / geom.Norm(normal) / (2 * tolerance)
				// The cell needs so many parts in all, and they should be as square as can be.
				aspect := (geom.Distance(a, b) + geom.Distance(d, c)) / (geom.Distance(a, d) + geom.Distance(b, c))
				if excess > 1 && aspect > 0 {
					parts[axis][i] = max(parts[axis][i], min(math.Sqrt(excess*aspect), excess, mostParts))
				}
			}
		}
	}
	for axis, old := range g.lines {
		g.lines[axis] = []float64{old[0]}
		for i, n := range parts[axis] {
			n = math.Round(n)
			for k := 1.0; k < n; k++ {
				g.lines[axis] = append(g.lines[axis], old[i]+(old[i+1]-old[i])*k/n)
			}
			g.lines[axis] = append(g.lines[axis], old[i+1])
		}
	}
}

// covers reports whether the grid reaches over a rectangle, or nearly.
func (g *grid) covers(lo, hi shape.UV) bool {
	const spare = 0.3
	first, last := g.cells(lo), g.cells(hi)
	return min(first[0], first[1]) > -spare && last[0] < float64(len(g.lines[0])-1)+spare && last[1] < float64(len(g.lines[1])-1)+spare
}

// cells returns a place in the grid's coordinates.
func (g *grid) cells(p shape.UV) shape.UV {
	for axis, lines := range g.lines {
		i := min(max(sort.SearchFloat64s(lines, p[axis]), 1), len(lines)-1) - 1
		p[axis] = float64(i) + (p[axis]-lines[i])/(lines[i+1]-lines[i])
	}
	return p
}

// parameters undoes cells.
func (g *grid) parameters(p shape.UV) shape.UV {
	for axis, lines := range g.lines {
		i := min(max(int(p[axis]), 0), len(lines)-2)
		p[axis] = lines[i] + (p[axis]-float64(i))*(lines[i+1]-lines[i])
	}
	return p
}

// fit scales the grid, with a cell's margin, to the square of the triangulation.
// Cells are made square, but a flat face, which is one cell, keeps its proportions.
func (g *grid) fit(s shape.Surface) {
	const margin = 1
	most := max(len(g.lines[0]), len(g.lines[1])) - 1
	side := float64(delaunay.Size / (most + 2*margin))
	g.origin, g.scale = shape.UV{-margin, -margin}, shape.UV{side, side}
	if most == 1 {
		at := func(u, v float64) r3.Vec { return s.At(g.parameters(shape.UV{u, v})) }
		const slenderest = 100
		if aspect := geom.Distance(at(0, 0.5), at(1, 0.5)) / geom.Distance(at(0.5, 0), at(0.5, 1)); aspect > 1 {
			g.scale[1] /= min(aspect, slenderest)
		} else if aspect > 0 {
			g.scale[0] *= max(aspect, 1./slenderest)
		}
	}
}

// point returns the point of the triangulation at a place in cells.
func (g *grid) point(p shape.UV) delaunay.Point {
	whole := func(axis int) int64 {
		return min(max(int64(math.Round((p[axis]-g.origin[axis])*g.scale[axis])), 0), delaunay.Size)
	}
	return delaunay.Point{X: whole(0), Y: whole(1)}
}

// uv returns the parameters at a point of the triangulation.
func (g *grid) uv(p delaunay.Point) shape.UV {
	return g.parameters(shape.UV{float64(p.X)/g.scale[0] + g.origin[0], float64(p.Y)/g.scale[1] + g.origin[1]})
}
