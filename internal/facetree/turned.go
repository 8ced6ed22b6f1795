package facetree

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

const (
	// worthTurning is the share of the plain box's surface that a turned box
	// must come under to be kept.
	worthTurning = 0.5
	// roundingRoom widens a turned box, as a share of its distance from the
	// origin, against the rounding of turned coordinates.
	roundingRoom = 1e-14
)

// turnedBox is a box along axes of its own.
type turnedBox struct {
	axes [3]r3.Vec
	box  r3.Box
}

func (b *turnedBox) local(v r3.Vec) r3.Vec {
	return r3.Vec{X: r3.Dot(v, b.axes[0]), Y: r3.Dot(v, b.axes[1]), Z: r3.Dot(v, b.axes[2])}
}

// turnToFit boxes the triangles along the longest edge and the normal of the
// middle one, and reports whether that is much better than the plain box.
func (t *Tree) turnToFit(ids []int32, plain r3.Box) (turnedBox, bool) {
	face := t.mesh.Triangle(int(ids[len(ids)/2]))
	var along r3.Vec
	for k := range face {
		if e := r3.Sub(face[(k+1)%3], face[k]); r3.Norm2(e) > r3.Norm2(along) {
			along = e
		}
	}
	across := r3.Cross(face.Normal(), along)
	for _, fallback := range []r3.Vec{{Z: 1}, {Y: 1}} {
		if r3.Norm2(across) == 0 {
			across = r3.Cross(fallback, along)
		}
	}
	if r3.Norm2(across) == 0 {
		return turnedBox{}, false
	}
	along, across = r3.Unit(along), r3.Unit(across)
	b := turnedBox{axes: [3]r3.Vec{along, across, r3.Cross(along, across)}, box: emptyBox()}
	for _, id := range ids {
		for _, v := range t.mesh.Faces[id] {
			include(&b.box, b.local(t.mesh.Vertices[v]))
		}
	}
	b.box = geom.Padded(b.box, roundingRoom*math.Sqrt(r3.Norm2(b.box.Min)+r3.Norm2(b.box.Max)))
	return b, surfaceOf(b.box) < worthTurning*surfaceOf(plain)
}

func surfaceOf(b r3.Box) float64 {
	s := b.Size()
	return s.X*s.Y + s.Y*s.Z + s.Z*s.X
}
