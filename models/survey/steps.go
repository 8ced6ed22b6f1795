package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// step is a stretch of a line that rises or falls steeply.
type step struct {
	from, to int     // indices in the line
	rise     float64 // negative for a fall
	steepest float64 // the size of its greatest slope
}

// steps lists the stretches that are steeper than the slope, beyond the line's
// own general slope.
func (h *hull) steps(line mesh.Polyline, slope float64) []step {
	profile := each(line, sideOn)
	var out []step
	vertices := simplify(profile, roughness*h.depth)
	for k := 1; k < len(vertices); k++ {
		d := r2.Sub(profile[vertices[k]], profile[vertices[k-1]])
		if math.Abs(d.Y) <= slope*d.X {
			continue
		}
		s := step{vertices[k-1], vertices[k], d.Y, math.Abs(d.Y / d.X)}
		if n := len(out) - 1; n >= 0 && out[n].to == s.from && out[n].rise*s.rise > 0 {
			out[n] = step{out[n].from, s.to, out[n].rise + s.rise, max(out[n].steepest, s.steepest)}
		} else {
			out = append(out, s)
		}
	}
	return out
}

// tangent is the height at x of a line carried on past its last point.
func (h *hull) tangent(line mesh.Polyline, x float64) float64 {
	end := line[len(line)-1]
	before := along(line, end.X-taperShare*h.length())
	for _, s := range h.steps(line, wallSlope) {
		if line[s.to].X > before.X {
			before = line[s.to]
		}
	}
	return atX(before, end, x).Z
}

// onRim reports whether the boat is open at a point of her side: a rim lies beside
// it, within half the given height.
func (h *hull) onRim(p r3.Vec, height float64) bool {
	return slices.ContainsFunc(h.rims, func(e mesh.Segment) bool {
		rim := atX(e[0], e[1], p.X)
		return (e[0].X < p.X) != (e[1].X < p.X) && math.Abs(rim.Y-p.Y) < deckWidth*h.breadth && math.Abs(rim.Z-p.Z) < height/2
	})
}

// unturned returns to boat axes a point of a line that runs towards the given end.
func unturned(p r3.Vec, which int) r3.Vec { return r3.Vec{X: p.X * outward[which], Y: p.Y, Z: p.Z} }
