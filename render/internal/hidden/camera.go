package hidden

import "gonum.org/v1/gonum/spatial/r3"

// Camera looks at the middle of a box, in perspective or along parallel rays.
type Camera struct {
	eye             r3.Vec
	right, up, back r3.Vec
	distance        float64 // 0 if rays are parallel; eye is then the box's middle
	size            float64 // the box's diagonal
}

// eyeDistance is the camera's distance in diagonals of the box: near enough to show
// depth, and far enough that the near end does not swell.
const eyeDistance = 2.2

// Look returns the camera that sees the box in perspective, with z up, from the
// given direction, which must not be upright.
func Look(at r3.Box, from r3.Vec) Camera {
	c := Camera{back: r3.Unit(from), size: r3.Norm(at.Size())}
	c.right = r3.Unit(r3.Cross(r3.Vec{Z: 1}, c.back))
	c.up = r3.Cross(c.back, c.right)
	c.distance = eyeDistance * c.size
	c.eye = r3.Add(at.Center(), r3.Scale(c.distance, c.back))
	return c
}

// Square returns the camera with parallel rays for which the given unit vectors,
// square to each other, point right and up.
func Square(at r3.Box, right, up r3.Vec) Camera {
	return Camera{eye: at.Center(), right: right, up: up, back: r3.Cross(right, up), size: r3.Norm(at.Size())}
}

// Project returns where p appears: X to the right, Y up, and Z growing towards
// the eye. Near the middle of the box, which is the origin, lengths are kept.
func (c Camera) Project(p r3.Vec) r3.Vec {
	d := r3.Sub(p, c.eye)
	if c.distance == 0 {
		return r3.Vec{X: r3.Dot(d, c.right), Y: r3.Dot(d, c.up), Z: r3.Dot(d, c.back)}
	}
	k := -c.distance / r3.Dot(d, c.back)
	return r3.Vec{X: k * r3.Dot(d, c.right), Y: k * r3.Dot(d, c.up), Z: (k - 1) * c.distance}
}

// Faces reports whether the camera sees t's corners go round anticlockwise.
func (c Camera) Faces(t r3.Triangle) bool {
	return r3.Dot(t.Normal(), c.toEye(t[0])) > 0
}

func (c Camera) toEye(p r3.Vec) r3.Vec {
	if c.distance == 0 {
		return c.back
	}
	return r3.Sub(c.eye, p)
}
