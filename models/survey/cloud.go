package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// sampledFaces bounds the work on a large mesh.
	sampledFaces = 6000
	// cloudSize puts a dozen points or more in each cell of a view.
	cloudSize = 12000
)

// cloud is a set of points spread evenly over a mesh's surface.
type cloud struct {
	points [][3]float64
	facing [3]float64 // the area seen along each axis, counting every layer
	lo, hi [3]float64 // the bounds of the points
}

// fraction is the i-th of a sequence that covers 0 to 1 evenly, with no period
// for a mesh's own order to fall in with. The step must be irrational.
func fraction(i int, step float64) float64 {
	x := float64(i) * step
	return x - math.Floor(x)
}

// sample returns nil if the mesh has no area.
func sample(m *mesh.Mesh) *cloud {
	if m == nil {
		return nil
	}
	c := &cloud{points: make([][3]float64, 0, cloudSize+1)}
	count := min(len(m.Faces), sampledFaces)
	triangles, areas := make([]r3.Triangle, count), make([]float64, count)
	for i := range triangles {
		from, to := int(int64(i)*int64(len(m.Faces))/int64(count)), int(int64(i+1)*int64(len(m.Faces))/int64(count))
		triangles[i] = m.Triangle(from + int(fraction(i, math.Phi)*float64(to-from)))
	}
	var total float64
	for i, t := range triangles {
		n := t.Normal()
		areas[i] = math.Sqrt(r3.Norm2(n))
		total += areas[i]
		for k, part := range components(n) {
			c.facing[k] += math.Abs(part)
		}
	}
	if !(total > 0) || math.IsInf(total, 0) {
		return nil
	}
	// The powers of the plastic number spread pairs most evenly over a square.
	const stepU, stepV = 0.7548776662466927, 0.5698402909980532
	var passed float64
	for i, t := range triangles {
		passed += areas[i]
		for n := len(c.points); float64(n)+0.5 < passed/total*cloudSize; n++ {
			u, v := fraction(n, stepU), fraction(n, stepV)
			if u+v > 1 {
				u, v = 1-u, 1-v
			}
			c.points = append(c.points, components(r3.Add(t[0], r3.Add(r3.Scale(u, r3.Sub(t[1], t[0])), r3.Scale(v, r3.Sub(t[2], t[0]))))))
		}
	}
	c.bound()
	for k := range 3 {
		if !(c.hi[k] > c.lo[k]) {
			return nil
		}
	}
	return c
}

func (c *cloud) bound() {
	c.lo, c.hi = c.points[0], c.points[0]
	for i := range c.points {
		for k := range 3 {
			widen(&c.lo[k], &c.hi[k], c.points[i][k])
		}
	}
}

// cell is which of n equal parts of the range from lo to hi holds v, or -1.
func cell(v, lo, hi float64, n int) int {
	if !(v >= lo && v <= hi && hi > lo) {
		return -1
	}
	return min(int((v-lo)/(hi-lo)*float64(n)), n-1)
}

// bulk is the range along an axis that holds all but the given share of the
// surface at each end, and so leaves out masts, sprits and rails.
func (c *cloud) bulk(axis int, share float64) (lo, hi float64) {
	var counts [512]int
	for i := range c.points {
		counts[max(0, cell(c.points[i][axis], c.lo[axis], c.hi[axis], len(counts)))]++
	}
	skip := func(from, way int) float64 {
		i := 0
		for seen := counts[from]; float64(seen) <= share*float64(len(c.points)); seen += counts[from+way*i] {
			i++
		}
		return float64(i) / float64(len(counts)) * (c.hi[axis] - c.lo[axis])
	}
	return c.lo[axis] + skip(0, 1), c.hi[axis] - skip(len(counts)-1, -1)
}

// withoutMast leaves out whatever is sparse over most of the height.
func (c *cloud) withoutMast(up int) *cloud {
	const layers, sparse = 32, 0.3 // of the mean layer
	var counts [layers]float64
	layer := func(p *[3]float64) int { return max(0, cell(p[up], c.lo[up], c.hi[up], layers)) }
	for i := range c.points {
		counts[layer(&c.points[i])]++
	}
	least := sparse * float64(len(c.points)) / layers
	dense := func(count float64) bool { return count > least }
	first, last := slices.IndexFunc(counts[:], dense), layers-1-slices.IndexFunc(reversed(counts[:]), dense)
	if last-first > layers/3 {
		return c
	}
	return c.where(func(p *[3]float64) bool { return layer(p) >= first-1 && layer(p) <= last+1 })
}

// middle returns the middle of the surface along an axis, unmoved by a fitting on
// one side, and how far it reaches on the nearer side.
func (c *cloud) middle(axis int) (middle, half float64) {
	lo, hi := c.bulk(axis, 0.1)
	middle = (lo + hi) / 2
	lo, hi = c.bulk(axis, 0.005)
	return middle, min(middle-lo, hi-middle)
}

// where returns the points that pass a test, or all of them if none does.
func (c *cloud) where(keep func(*[3]float64) bool) *cloud {
	part := &cloud{points: make([][3]float64, 0, len(c.points)), facing: c.facing}
	for i := range c.points {
		if keep(&c.points[i]) {
			part.points = append(part.points, c.points[i])
		}
	}
	if len(part.points) == 0 {
		return c
	}
	part.bound()
	return part
}
