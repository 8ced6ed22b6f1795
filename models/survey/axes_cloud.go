package survey

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// point is a place on a surface, and the direction that it faces, along a file's axes.
type point struct{ at, normal [3]float64 }

// cloud is a set of points spread evenly over a mesh's surface.
type cloud struct {
	points []point
	bounds [3]interval
}

func newCloud(points []point) *cloud {
	c := &cloud{points, [3]interval{nothing, nothing, nothing}}
	for i := range points {
		for k := range c.bounds {
			c.bounds[k].add(points[i].at[k])
		}
	}
	return c
}

func (c *cloud) size(axis int) float64 { return c.bounds[axis].size() }

// sample spreads the points by area, so that it does not matter how the faces are
// split. It returns nil if the mesh is flat or has no area.
func sample(m *mesh.Mesh) *cloud {
	if m == nil {
		return nil
	}
	// Areas are summed in runs, so that only those runs which get a point are read twice.
	const run, batch = 16, 1 << 16
	areas := make([]float64, (len(m.Faces)+run-1)/run)
	totals, _ := parallel.Batches(context.Background(), len(m.Faces), batch, func(lo, hi int) (total float64) {
		for i := lo; i < hi; i++ {
			area := geom.Norm(normal(m, i))
			areas[i/run] += area
			total += area
		}
		return total
	})
	apiece := floats.Sum(totals) / cloudSize
	if !(apiece > 0) || math.IsInf(apiece, 0) {
		return nil
	}
	points := make([]point, 0, cloudSize+1)
	due := apiece / 2 // the area still to pass before the next point
	for r, area := range areas {
		if due > area {
			due -= area
			continue
		}
		for i := r * run; i < min((r+1)*run, len(m.Faces)); i++ {
			n := normal(m, i)
			for due -= geom.Norm(n); due < 0; due += apiece {
				points = append(points, point{components(scattered(m.Triangle(i), len(points))), components(r3.Unit(n))})
			}
		}
	}
	if c := newCloud(points); min(c.size(0), c.size(1), c.size(2)) > 0 {
		return c
	}
	return nil
}

// normal is twice as long as face i is large.
func normal(m *mesh.Mesh, i int) r3.Vec {
	f := &m.Faces[i]
	a, b, c := &m.Vertices[f[0]], &m.Vertices[f[1]], &m.Vertices[f[2]]
	ux, uy, uz, vx, vy, vz := b.X-a.X, b.Y-a.Y, b.Z-a.Z, c.X-a.X, c.Y-a.Y, c.Z-a.Z
	return r3.Vec{X: uy*vz - uz*vy, Y: uz*vx - ux*vz, Z: ux*vy - uy*vx}
}

// scattered returns where the nth point of a cloud falls on a triangle.
func scattered(t r3.Triangle, n int) r3.Vec {
	// The powers of the plastic number spread pairs most evenly over a square.
	const stepU, stepV = 0.7548776662466927, 0.5698402909980532
	_, u := math.Modf(float64(n) * stepU)
	_, v := math.Modf(float64(n) * stepV)
	if u+v > 1 {
		u, v = 1-u, 1-v
	}
	return r3.Add(t[0], r3.Add(r3.Scale(u, r3.Sub(t[1], t[0])), r3.Scale(v, r3.Sub(t[2], t[0]))))
}

// distances returns the least and greatest distances of the points from a plane across
// one axis, at each of so many stations that divide a stretch of another.
func (c *cloud) distances(across int, plane float64, along int, stretch interval, stations int) []interval {
	out := slices.Repeat([]interval{{lo: math.Inf(1)}}, stations)
	for i := range c.points {
		p := &c.points[i].at
		if s := stretch.cell(p[along], stations); s >= 0 {
			out[s].add(math.Abs(p[across] - plane))
		}
	}
	return out
}

// bulk is the range along an axis that holds all but the given share of the
// surface at each end, and so leaves out masts, sprits and rails.
func (c *cloud) bulk(axis int, share float64) interval {
	var counts [512]int
	for i := range c.points {
		counts[max(0, c.bounds[axis].cell(c.points[i].at[axis], len(counts)))]++
	}
	skip := func(from, way int) float64 {
		i := 0
		for seen := counts[from]; float64(seen) <= share*float64(len(c.points)); seen += counts[from+way*i] {
			i++
		}
		return float64(i) / float64(len(counts)) * c.size(axis)
	}
	return interval{c.bounds[axis].lo + skip(0, 1), c.bounds[axis].hi - skip(len(counts)-1, -1)}
}

// withoutRig leaves out masts and sails: whatever is thin over more than half of the
// extent along some axis, on one side of the hull. If it is too tall to be a keel, it
// also returns the way in which it stands.
func (c *cloud) withoutRig() (hull *cloud, up [3]float64) {
	const layers = 32
	hull, tallest := c, 0.0
	for axis := range 3 {
		layer := func(p *[3]float64) int { return max(0, c.bounds[axis].cell(p[axis], layers)) }
		var spreads [layers]spread
		u, v := (axis+1)%3, (axis+2)%3
		for i := range c.points {
			p := &c.points[i].at
			spreads[layer(p)].add(p[u]-c.bounds[u].lo, p[v]-c.bounds[v].lo)
		}
		least := narrowShare * greatest(spreads[:], spread.thickness).thickness()
		stout := func(s spread) bool { return s.thickness() >= least }
		before, after := slices.IndexFunc(spreads[:], stout), slices.IndexFunc(reversed(spreads[:]), stout)
		if height := float64(max(before, after)) / layers * c.size(axis); max(before, after) > layers/2 && height > tallest {
			hull, tallest = c.where(func(p [3]float64) bool { return layer(&p) >= before-1 && layer(&p) <= layers-after }), height
			if up = [3]float64{}; height > max(hull.size(0), hull.size(1), hull.size(2))/2 {
				up[axis] = math.Copysign(1, float64(after-before))
			}
		}
	}
	return hull, up
}

// spread holds the moments of some points in a plane.
type spread struct{ n, u, v, uu, vv, uv float64 }

func (s *spread) add(u, v float64) {
	*s = spread{s.n + 1, s.u + u, s.v + v, s.uu + u*u, s.vv + v*v, s.uv + u*v}
}

// thickness is their standard deviation in the direction in which it is least.
func (s spread) thickness() float64 {
	n := max(s.n, 1)
	uu, vv, uv := s.uu/n-s.u*s.u/n/n, s.vv/n-s.v*s.v/n/n, s.uv/n-s.u*s.v/n/n
	return math.Sqrt(max(0, (uu+vv)/2-math.Hypot((uu-vv)/2, uv)))
}

// middle returns the middle of the surface along an axis, unmoved by a fitting on
// one side, and how far it reaches on the nearer side.
func (c *cloud) middle(axis int) (middle, half float64) {
	core, whole := c.bulk(axis, slimShare), c.bulk(axis, strayShare/4)
	middle = (core.lo + core.hi) / 2
	return middle, min(middle-whole.lo, whole.hi-middle)
}

// where returns the points that pass a test, or all of them if none does.
func (c *cloud) where(keep func([3]float64) bool) *cloud {
	if part := where(c.points, func(p point) bool { return keep(p.at) }); len(part) > 0 {
		return newCloud(part)
	}
	return c
}
