package brep

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// chart finds the parameters of points on one face's surface.
type chart struct {
	shape.Surface
	ranges [2]shape.Range
	poles  []pole
	near   float64
	gap    float64 // the farthest that a point has been found to lie off the surface
	seeds  []seed
}

// pole is a side of the (u, v) rectangle that is one point in space.
type pole struct {
	at    r3.Vec
	along int     // the axis that runs along that side
	held  float64 // the other parameter
	high  bool    // it is at the high end of the other axis
}

// seed is a place for a search to start. On an endless surface it is a line.
type seed struct {
	uv       shape.UV
	at, step r3.Vec
}

func newChart(s shape.Surface, near float64) *chart {
	c := &chart{Surface: s, ranges: s.Ranges(), near: near}
	for along, r := range c.ranges {
		across := c.ranges[1-along]
		for end, held := range []float64{across.Lo, across.Hi} {
			if !r.Finite() || across.Closed || math.IsInf(held, 0) {
				continue
			}
			if side := shape.Points(shape.Isoline(s, along, held), r.Spread(2, 4, 16)); shape.Length(side...) < 4*near {
				c.poles = append(c.poles, pole{side[0], along, held, end == 1})
			}
		}
	}
	return c
}

// project returns the parameters of the point of the surface nearest to p, and
// how far off that is. It prefers what it finds from the guesses, in their order.
func (c *chart) project(p r3.Vec, guesses ...shape.UV) (best shape.UV, distance float64) {
	distance = math.Inf(1)
	try := func(start shape.UV) (enough bool) {
		const clearlyNearer = 0.7
		if uv, d := c.descend(p, start); d < clearlyNearer*distance {
			best, distance = uv, d
		}
		return distance <= max(c.near, 2*c.gap)
	}
	if !slices.ContainsFunc(guesses, try) && !slices.ContainsFunc(c.seedsNear(p), try) {
		c.gap = distance
	}
	return best, distance
}

// descend is the Gauss-Newton method, with its steps halved until they gain.
func (c *chart) descend(p r3.Vec, uv shape.UV) (shape.UV, float64) {
	uv = shape.UV{c.ranges[0].Clamp(uv[0]), c.ranges[1].Clamp(uv[1])}
	off := r3.Sub(p, c.At(uv))
	settled := c.near * c.near * 1e-6
	for i := 0; i < 40 && r3.Norm2(off) > settled; i++ {
		step, moved := c.newtonStep(uv, r3.Sub(p, off), off)
		gained := false
		for halvings := 0; !gained && halvings < 12 && moved > settled; halvings++ {
			next := shape.UV{c.ranges[0].Clamp(uv[0] + step[0]), c.ranges[1].Clamp(uv[1] + step[1])}
			if nextOff := r3.Sub(p, c.At(next)); r3.Norm2(nextOff) < r3.Norm2(off) {
				uv, off, gained = next, nextOff, true
			}
			step, moved = shape.UV{step[0] / 2, step[1] / 2}, moved/4
		}
		if !gained {
			break
		}
	}
	return uv, geom.Norm(off)
}

// newtonStep returns the step from uv, whose point is at, that best makes up
// off, and the square of how far that should move the point.
func (c *chart) newtonStep(uv shape.UV, at, off r3.Vec) (step shape.UV, moved float64) {
	var tangents [2]r3.Vec
	for axis, r := range c.ranges {
		h := 1e-7 * r.Width()
		if !r.Finite() {
			h = 1e-3 * (1 + math.Abs(uv[axis]))
		}
		if r.Clamp(uv[axis]+h) != uv[axis]+h {
			h = -h
		}
		beside := uv
		beside[axis] += h
		tangents[axis] = r3.Scale(1/h, r3.Sub(c.At(beside), at))
	}
	uu, vv, mixed := r3.Norm2(tangents[0]), r3.Norm2(tangents[1]), r3.Dot(tangents[0], tangents[1])
	pull := shape.UV{r3.Dot(tangents[0], off), r3.Dot(tangents[1], off)}
	blocked := func(axis int) bool {
		const atBorder = 1e-3 // of the step
		return math.Abs(c.ranges[axis].Clamp(uv[axis]+step[axis])-uv[axis]) <= atBorder*math.Abs(step[axis])
	}
	if det := uu*vv - mixed*mixed; det > 1e-12*uu*vv {
		step = shape.UV{(pull[0]*vv - pull[1]*mixed) / det, (pull[1]*uu - pull[0]*mixed) / det}
	}
	if blocked(0) || blocked(1) { // at the border or at a pole, move along the one axis that gains most
		step = shape.UV{pull[0] / (uu + math.SmallestNonzeroFloat64), pull[1] / (vv + math.SmallestNonzeroFloat64)}
		if blocked(0) || !blocked(1) && step[1]*pull[1] > step[0]*pull[0] {
			step[0] = 0
		} else {
			step[1] = 0
		}
	}
	// A step is shortened as a whole, since on a sheared surface no other direction may gain.
	for axis, r := range c.ranges {
		room := min(math.Abs(r.Clamp(uv[axis]+step[axis])-uv[axis]), r.Width()/8)
		if share := room / math.Abs(step[axis]); share < 1-1e-9 {
			share *= 1 + 1e-9 // to reach the border in spite of rounding
			step = shape.UV{share * step[0], share * step[1]}
		}
	}
	return step, r3.Norm2(r3.Add(r3.Scale(step[0], tangents[0]), r3.Scale(step[1], tangents[1])))
}

// seedsNear returns the few seeds that are nearest to p, nearest first.
func (c *chart) seedsNear(p r3.Vec) []shape.UV {
	if c.seeds == nil {
		c.sow()
	}
	const wanted = 10
	uvs, distances := make([]shape.UV, 0, wanted+1), make([]float64, 0, wanted+1)
	for _, s := range c.seeds {
		if s.step != (r3.Vec{}) {
			v := c.ranges[1].Clamp(s.uv[1] + r3.Dot(r3.Sub(p, s.at), s.step)/r3.Norm2(s.step))
			s.at, s.uv[1] = r3.Add(s.at, r3.Scale(v-s.uv[1], s.step)), v
		}
		if d := r3.Norm2(r3.Sub(p, s.at)); len(uvs) < wanted || d < distances[wanted-1] {
			i, _ := slices.BinarySearch(distances, d)
			n := min(len(uvs)+1, wanted)
			uvs, distances = slices.Insert(uvs, i, s.uv)[:n], slices.Insert(distances, i, d)[:n]
		}
	}
	return uvs
}

// sow puts seeds at the centres of a grid's cells, which keeps them off poles and seams.
func (c *chart) sow() {
	var values [2][]float64
	for axis, r := range c.ranges {
		if !r.Finite() {
			values[axis] = []float64{r.Clamp(0)}
			continue
		}
		lines := r.Spread(2, 20, 80)
		for i := range len(lines) - 1 {
			values[axis] = append(values[axis], (lines[i]+lines[i+1])/2)
		}
	}
	for _, u := range values[0] {
		for _, v := range values[1] {
			s := seed{uv: shape.UV{u, v}, at: c.At(shape.UV{u, v})}
			if !c.ranges[1].Finite() {
				s.step = r3.Sub(c.At(shape.UV{u, v + 1}), s.at)
			}
			c.seeds = append(c.seeds, s)
		}
	}
}

// poleAt returns the pole at p, which lies so far off the surface, or nil. Of
// two at one place it takes that nearer to the parameters of a neighbour.
func (c *chart) poleAt(p r3.Vec, off float64, neighbour shape.UV) (found *pole) {
	away := func(q *pole) float64 { return math.Abs(q.held - neighbour[1-q.along]) }
	for i := range c.poles {
		if q := &c.poles[i]; geom.Distance(p, q.at) <= 4*c.near+2*off && (found == nil || away(q) < away(found)) {
			found = q
		}
	}
	return found
}

func place(p r3.Vec) string { return fmt.Sprintf("(%.6g, %.6g, %.6g)", p.X+0, p.Y+0, p.Z+0) }
