package hullform

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// draw is the width over which a moulded step rises, in m. A step that is not
// quite upright keeps every face of a deck clear of its neighbours.
const draw = 0.01

// mould returns the closed symmetric solid through the given port
// half-sections, which run from stern to bow. Each has the same number of
// points, from the keel up the side and back over the deck to y = 0. The last
// lies wholly on y = 0.
func mould(sections []mesh.Polyline) *mesh.Mesh {
	var b builder
	for i := 1; i < len(sections); i++ {
		aft, fore := sections[i-1], sections[i]
		for j := range len(aft) - 1 {
			b.paired(aft[j], fore[j+1], fore[j])
			b.paired(aft[j], aft[j+1], fore[j+1])
		}
	}
	for _, t := range ears(sections[0]) {
		b.paired(t[0], t[2], t[1])
	}
	return &b.mesh
}

// ears divides a simple outline, anticlockwise in y and z, into triangles. It
// cuts off the fattest corner first, so that points in a row leave no slivers.
func ears(outline mesh.Polyline) []r3.Triangle {
	left := slices.Compact(slices.Clone(outline))
	var out []r3.Triangle
	for len(left) >= 3 {
		var best r3.Triangle
		tip, fattest := 0, math.Inf(-1)
		for i := range left {
			t := r3.Triangle{left[(i+len(left)-1)%len(left)], left[i], left[(i+1)%len(left)]}
			fat := turn(t[0], t[1], t[2]) / (r3.Norm2(r3.Sub(t[0], t[1])) + r3.Norm2(r3.Sub(t[1], t[2])) + r3.Norm2(r3.Sub(t[2], t[0])))
			if fat > fattest && !slices.ContainsFunc(left, func(p r3.Vec) bool { return covers(t, p) }) {
				best, tip, fattest = t, i, fat
			}
		}
		out = append(out, best)
		left = slices.Delete(left, tip, tip+1)
	}
	return out
}

// turn is twice the area of a triangle in y and z, positive if anticlockwise.
func turn(a, b, c r3.Vec) float64 {
	return (b.Y-a.Y)*(c.Z-a.Z) - (b.Z-a.Z)*(c.Y-a.Y)
}

// covers reports whether p lies in t or on its sides, without being a corner.
func covers(t r3.Triangle, p r3.Vec) bool {
	const rounding = -1e-12
	return !slices.Contains(t[:], p) &&
		turn(t[0], t[1], p) > rounding && turn(t[1], t[2], p) > rounding && turn(t[2], t[0], p) > rounding
}

// stations returns positions from 0 to length about spacing apart, with one at
// each of the given steps and one a draw ahead of it.
func stations(length, spacing float64, steps ...float64) []float64 {
	var xs []float64
	from := 0.0
	for _, to := range append(slices.Clone(steps), length) {
		n := max(1, math.Round((to-from)/spacing))
		for i := range int(n) {
			xs = append(xs, from+(to-from)*float64(i)/n)
		}
		xs = append(xs, to)
		from = to + draw
	}
	return xs
}

// ramp rises from 0 at from to 1 at to, as the given power, and is level
// beyond both. To may be the lesser.
func ramp(x, from, to, power float64) float64 {
	return math.Pow(min(max((x-from)/(to-from), 0), 1), power)
}

// atHeight returns the point at height z on the line through a and b.
func atHeight(a, b r3.Vec, z float64) r3.Vec {
	p := geom.LerpToEnd(a, b, (z-a.Z)/(b.Z-a.Z))
	p.Z = z
	return p
}

// panel returns the n points after a on a curve to b, which bellies outboard
// and down by the given share of its length.
func panel(a, b r3.Vec, belly float64, n int) mesh.Polyline {
	out := make(mesh.Polyline, n)
	for i := range out {
		t := float64(i+1) / float64(n)
		out[i] = geom.LerpToEnd(a, b, t)
		// The belly fades with the breadth, so that the stem stays on y = 0.
		swell := 4 * t * (1 - t) * belly * min(1, b.Y/0.25)
		out[i].Y += swell * (b.Z - a.Z)
		out[i].Z -= swell * (b.Y - a.Y)
	}
	return out
}

// camber returns the n points after edge on a deck that rises to its crown on
// y = 0.
func camber(edge r3.Vec, crown float64, n int) mesh.Polyline {
	out := make(mesh.Polyline, n)
	for i := range out {
		t := 1 - float64(i+1)/float64(n)
		out[i] = r3.Vec{X: edge.X, Y: edge.Y * t, Z: edge.Z + crown*(1-t*t)}
	}
	return out
}

// raked returns the hull with its stem sloping aft from the stem head, by the
// given run for each metre of fall. The after half is unchanged.
func raked(m *mesh.Mesh, length, stemHead, run float64) *mesh.Mesh {
	return m.Map(func(v r3.Vec) r3.Vec {
		v.X -= run * ramp(v.X, length/2, length, 2) * max(stemHead-v.Z, 0)
		return v
	})
}

// tube returns the closed body through circles with the given centres and
// radii, each square to its heading, which is level. The first and last radii
// are 0. Every circle has a vertex at its crown.
func tube(centres, headings []r3.Vec, radii []float64, sides int) *mesh.Mesh {
	at := func(i, j int) r3.Vec {
		sin, cos := math.Sincos(2 * math.Pi * float64(j%sides) / float64(sides))
		across := r3.Vec{X: -headings[i].Y * sin, Y: headings[i].X * sin, Z: cos}
		return r3.Add(centres[i], r3.Scale(radii[i], across))
	}
	var b builder
	for i := 1; i < len(centres); i++ {
		for j := range sides {
			// The diagonals change hands at the bottom, so that the tube is symmetric.
			if 2*j < sides {
				b.triangle(at(i-1, j), at(i, j), at(i, j+1))
				b.triangle(at(i-1, j), at(i, j+1), at(i-1, j+1))
			} else {
				b.triangle(at(i-1, j), at(i, j), at(i-1, j+1))
				b.triangle(at(i, j), at(i, j+1), at(i-1, j+1))
			}
		}
	}
	return &b.mesh
}

// block returns the box with the given extents.
func block(x0, x1, y0, y1, z0, z1 float64) *mesh.Mesh {
	return mesh.Box(r3.Box{Min: r3.Vec{X: x0, Y: y0, Z: z0}, Max: r3.Vec{X: x1, Y: y1, Z: z1}})
}
