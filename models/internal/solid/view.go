package solid

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// directions is how many ways of looking are tried.
	directions = 8
	// coincident is the share of the solids' size within which the second's
	// face counts as over the first's. Either would be right, but if rounding
	// chose, faces that coincide would be cut to shreds.
	coincident = 1e-14
)

// view is the direction that the columns stand in, with axes across it.
type view struct {
	origin  r3.Vec
	x, y, z r3.Vec
	tie     float64
}

// newView chooses, from directions that no drawing is likely to favour, the one
// that sees the least area nearly edge on.
func newView(a, b *mesh.Mesh) view {
	var candidates [directions]r3.Vec
	for i := range candidates {
		height := 1 - (float64(i)+1/math.E)/directions
		sin, cos := math.Sincos(1 + float64(i)*2*math.Pi/(math.Phi*math.Phi))
		across := math.Sqrt(1 - height*height)
		candidates[i] = r3.Vec{X: across * cos, Y: across * sin, Z: height}
	}
	var cost [directions]float64
	for _, m := range []*mesh.Mesh{a, b} {
		for i := range m.Faces {
			normal := m.Triangle(i).Normal()
			for k, d := range candidates {
				cost[k] += r3.Norm2(normal) / (math.Abs(r3.Dot(normal, d)) + 0x1p-500)
			}
		}
	}
	best := 0
	for k := range cost {
		if cost[k] < cost[best] {
			best = k
		}
	}
	boundsA, boundsB := a.Bounds(), b.Bounds()
	v := view{origin: boundsA.Center(), z: candidates[best]}
	v.tie = coincident * (r3.Norm(boundsA.Size()) + r3.Norm(boundsB.Size()))
	v.x = r3.Unit(r3.Cross(r3.Vec{Y: 1}, v.z))
	v.y = r3.Cross(v.z, v.x)
	return v
}

// project returns a mesh as it is seen in the view.
func (v view) project(m *mesh.Mesh) *surface {
	seen := m.Map(func(p r3.Vec) r3.Vec {
		p = r3.Sub(p, v.origin)
		return r3.Vec{X: r3.Dot(v.x, p), Y: r3.Dot(v.y, p), Z: r3.Dot(v.z, p)}
	})
	return &surface{Mesh: *seen, original: m.Vertices[:len(m.Vertices):len(m.Vertices)]}
}
