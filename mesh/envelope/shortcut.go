package envelope

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// mostShells is the most separate bodies that the short cut looks at.
const mostShells = 16

// shortCut returns the surface of a mesh that can be shown to be its own skin,
// or nil if it cannot: one plain shell, or a few that stand well apart.
func shortCut(ctx context.Context, m *mesh.Mesh, s scale) (*surface, error) {
	if one, err := plainShell(ctx, m, s.bounds, s); one != nil || err != nil {
		return one, err
	}
	shells := shellsOf(m, s.seam)
	if len(shells) < 2 {
		return nil, nil
	}
	var all []*surface
	for _, shell := range shells {
		one, err := plainShell(ctx, shell, shell.Bounds(), s)
		if one == nil {
			return nil, err
		}
		all = append(all, one)
	}
	return joinSurfaces(all), nil
}

func apartInPlan(a, b r3.Box, gap float64) bool {
	return max(a.Min.X-b.Max.X, b.Min.X-a.Max.X, a.Min.Y-b.Max.Y, b.Min.Y-a.Max.Y) > gap
}

// standApart reports whether the shells, given by vertex, have a gap between them in plan.
func standApart(vertices []r3.Vec, shellOf []int32, count int, gap float64) bool {
	boxes := slices.Repeat([]r3.Box{noBox()}, count)
	for i, v := range vertices {
		if box := &boxes[shellOf[i]]; !holds(box, v) {
			*box = grown(*box, v)
		}
	}
	for i, box := range boxes {
		if slices.ContainsFunc(boxes[:i], func(b r3.Box) bool { return !apartInPlan(b, box, gap) }) {
			return false
		}
	}
	return true
}

// shellsOf returns the connected parts of a mesh, or nil if there is only one,
// or there are too many, or they do not stand apart.
func shellsOf(m *mesh.Mesh, gap float64) []*mesh.Mesh {
	joined := newSets(len(m.Vertices))
	for _, f := range m.Faces {
		joined.join(f[0], f[1])
		joined.join(f[0], f[2])
	}
	shellOf, count := joined.number()
	if count < 2 || count > mostShells || !standApart(m.Vertices, shellOf, count, gap) {
		return nil
	}
	shells := make([]*mesh.Mesh, count)
	for i := range shells {
		shells[i] = &mesh.Mesh{}
	}
	renamed := make([]int32, len(m.Vertices))
	for i, v := range m.Vertices {
		shell := shells[shellOf[i]]
		renamed[i] = int32(len(shell.Vertices))
		shell.Vertices = append(shell.Vertices, v)
	}
	for _, f := range m.Faces {
		shell := shells[shellOf[f[0]]]
		shell.Faces = append(shell.Faces, mesh.Face{renamed[f[0]], renamed[f[1]], renamed[f[2]]})
	}
	return shells
}

// plainShell returns the surface of a mesh that is a sphere, or a disc with its
// rim upward, and whose faces all look away from its centreplane; else nil.
//
// A line athwartships enters such a shell only on one side of the plane and
// leaves it only on the other. If the section in the plane is one simple loop,
// the line does each at most once, so the shell cannot pass through itself,
// hide a part of itself or hold a basin.
func plainShell(ctx context.Context, m *mesh.Mesh, box r3.Box, s scale) (*surface, error) {
	// Just off the middle, the plane misses the vertices along the keel.
	centre := mesh.Plane{Normal: r3.Vec{Y: 1}, Offset: box.Center().Y - s.touch}
	sides, err := sumSides(ctx, m, centre)
	if err != nil || !sides.lookOneWay() {
		return nil, err
	}
	out := &surface{vertices: m.Vertices, skin: m.Faces, allUsed: true}
	if sides.collapsed > 0 {
		out.dropCollapsed()
	}
	if sides.volume < 0 {
		out.turnOutward()
	}
	corners := len(out.skin)
	if sides.unpaired != 0 {
		rim, ok := out.onlyRim(math.Abs(sides.volume), s)
		if !ok {
			return nil, nil
		}
		out.gaps, corners = []gap{rim}, corners+len(rim.lid)
		lid := &mesh.Mesh{Vertices: m.Vertices, Faces: rim.lid}
		if sides.volume < 0 {
			lid = lid.Flip() // as the section is of the mesh as it came
		}
		sides.section = append(sides.section, lid.Section(centre)...)
	} else {
		out.closed = []*mesh.Mesh{{Vertices: out.vertices, Faces: out.skin}}
	}
	if sphere := 2*len(m.Vertices)-corners == 4; !sphere || !isSimpleLoop(sides.section, s.touch) {
		return nil, nil
	}
	return out, nil
}

// onlyRim lids the boundary of an open shell, if that is one wide loop which
// faces the sky. prisms is the volume between the skin and the centreplane.
func (f *surface) onlyRim(prisms float64, s scale) (gap, bool) {
	loops := loopsOf(boundaryOf(f.skin, len(f.vertices)))
	if len(loops) != 1 || dipsIntoCrack(f.vertices, loops[0]) {
		return gap{}, false
	}
	rim := gap{loop: loops[0], lid: ruledLid(f.vertices, loops[0], s.beam)}
	skin, lid := mesh.Mesh{Vertices: f.vertices, Faces: f.skin}, mesh.Mesh{Vertices: f.vertices, Faces: rim.lid}
	rim.behind = skin.Volume()
	for i := range lid.Faces {
		rim.behind += cone(lid.Triangle(i), f.vertices[f.skin[0][0]]) // the apex that Volume takes
	}
	mean := facing(f.vertices, rim.loop)
	deep := min(rim.behind, prisms) > max(s.puddle, 2*s.seam*mean.Z)
	return rim, deep && kindOf(mean) == Rim && mean.Z > s.seam*s.length
}

// dipsIntoCrack reports whether a loop doubles back on its way down, as it does
// where a T-junction or a slit runs off the rim.
func dipsIntoCrack(vertices []r3.Vec, loop []edge) bool {
	const doubled, downward = 0.99, 0.1 // a cosine and a sine
	before := loop[len(loop)-1]
	for _, e := range loop {
		back, on := unit(r3.Sub(vertices[before.from], vertices[e.from])), unit(r3.Sub(vertices[e.to], vertices[e.from]))
		if before = e; r3.Dot(back, on) > doubled && on.Z > downward {
			return true
		}
	}
	return false
}

func (f *surface) dropCollapsed() {
	var dropped tally
	f.skin = slices.DeleteFunc(slices.Clone(f.skin), func(face mesh.Face) bool {
		if collapsed(face) {
			dropped.add(0, f.vertices[face[0]])
		}
		return collapsed(face)
	})
	f.repairs = dropped.report(f.repairs, Degenerate)
}

func collapsed(f mesh.Face) bool { return f[0] == f[1] || f[1] == f[2] || f[2] == f[0] }

func (f *surface) turnOutward() {
	turned := (&mesh.Mesh{Vertices: f.vertices, Faces: f.skin}).Flip()
	var rewound tally
	for i := range turned.Faces {
		rewound.addFace(turned.Triangle(i))
	}
	f.skin, f.repairs = turned.Faces, rewound.report(f.repairs, Rewound)
}
