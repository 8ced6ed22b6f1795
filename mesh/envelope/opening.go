package envelope

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// skyward is the least upward part of the mean unit normal of a rim's lid:
	// it leans by no more than 60°.
	skyward = 0.5
	// foldedBack is the cosine to the mean normal beyond which a face of a lid
	// is one that cancels part of another.
	foldedBack = -0.75
	// namingReach is how far, as a share of the length, a point may be from the
	// opening that it names.
	namingReach = 0.05
	// gunwaleShare is the share of the length from which a rim is the boat's
	// own gunwale, and is not closed by a point that is merely near it.
	gunwaleShare = 0.5
)

// gap is a loop of the skin's boundary, with the faces that close it.
type gap struct {
	loop   []edge
	lid    []mesh.Face
	within []side  // dry sides that can be seen through it
	behind float64 // the volume of the dry space that it leads to
	walled bool    // whether walls of its own have been followed to that space
}

// facing returns the area vector of any lid over the loop.
func facing(vertices []r3.Vec, loop []edge) r3.Vec {
	var sum r3.Vec
	for _, e := range loop {
		sum = r3.Add(sum, areaVector(r3.Triangle{vertices[loop[0].from], vertices[e.to], vertices[e.from]}))
	}
	return sum
}

func girth(vertices []r3.Vec, loop []edge) (sum float64) {
	for _, e := range loop {
		sum += geom.Distance(vertices[e.from], vertices[e.to])
	}
	return sum
}

func kindOf(facing r3.Vec) Kind {
	if facing.Z > skyward*geom.Norm(facing) {
		return Rim
	}
	return Hole
}

// describe measures a gap as an opening.
func (g gap) describe(vertices []r3.Vec) Opening {
	mean := facing(vertices, g.loop)
	o := Opening{Kind: kindOf(mean), Lid: compact(vertices, g.lid), Bounds: noBox(), PlanArea: math.Abs(mean.Z), VolumeBehind: g.behind}
	for _, e := range slices.Backward(g.loop) {
		o.Edges = append(o.Edges, mesh.Segment{vertices[e.to], vertices[e.from]})
		o.Bounds = grown(o.Bounds, vertices[e.to])
	}
	lowest := 0
	for i, e := range o.Edges {
		if comparePoints(e[0], o.Edges[lowest][0]) < 0 {
			lowest = i
		}
	}
	o.Edges = slices.Concat(o.Edges[lowest:], o.Edges[:lowest])
	o.Lowest = o.Edges[0][0]
	for i := range o.Lid.Faces {
		a := areaVector(o.Lid.Triangle(i))
		if r3.Dot(unit(a), unit(mean)) < foldedBack {
			o.Area -= geom.Norm(a)
		} else {
			o.Area += geom.Norm(a)
		}
	}
	o.Area = max(o.Area, geom.Norm(mean))
	return o
}

// compact returns the faces over only the vertices that they use.
func compact(vertices []r3.Vec, faces []mesh.Face) *mesh.Mesh {
	used := make([]int32, 0, 3*len(faces))
	for _, f := range faces {
		used = append(used, f[:]...)
	}
	slices.Sort(used)
	used = slices.Compact(used)
	m := &mesh.Mesh{Vertices: make([]r3.Vec, len(used)), Faces: make([]mesh.Face, len(faces))}
	for i, v := range used {
		m.Vertices[i] = vertices[v]
	}
	for i, f := range faces {
		for k, v := range f {
			at, _ := slices.BinarySearch(used, v)
			m.Faces[i][k] = int32(at)
		}
	}
	return m
}

// named returns the index of the opening that a point names, or -1, and how far off it is.
func named(openings []Opening, p r3.Vec, s scale) (best int, least float64) {
	best, least = -1, math.Inf(1)
	for i, o := range openings {
		if d, ok := o.distanceIfNamed(p, s); ok && d < least {
			best, least = i, d
		}
	}
	return best, least
}

// distanceIfNamed returns the distance from p to the lid, and whether p may
// name the opening: by being near it, or down in the recess that it covers.
// Sealing a whole boat by mistake would be dangerous, so a gunwale is named
// only from well inboard.
func (o *Opening) distanceIfNamed(p r3.Vec, s scale) (float64, bool) {
	flat := func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: v.Y} }
	toLid, inPlan, toEdge := math.Inf(1), math.Inf(1), math.Inf(1)
	for i := range o.Lid.Faces {
		t := o.Lid.Triangle(i)
		toLid = min(toLid, distanceToTriangle(p, t))
		inPlan = min(inPlan, distanceToTriangle(flat(p), r3.Triangle{flat(t[0]), flat(t[1]), flat(t[2])}))
	}
	for _, e := range o.Edges {
		toEdge = min(toEdge, distanceToSegment(flat(p), flat(e[0]), flat(e[1])))
	}
	reach, size := namingReach*s.length, o.Bounds.Size()
	inside := o.Kind == Rim && inPlan <= s.touch && toLid <= reach+o.VolumeBehind/o.PlanArea
	if o.Kind == Rim && size.X > gunwaleShare*s.length {
		return toLid, inside && toEdge > size.Y/4
	}
	return toLid, inside || toLid <= reach
}
