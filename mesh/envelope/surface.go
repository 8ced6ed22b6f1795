package envelope

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// surface is a finished skin with its openings, by either route.
type surface struct {
	vertices []r3.Vec
	allUsed  bool // whether the skin uses every vertex
	skin     []mesh.Face
	gaps     []gap // those that let water in
	repairs  []Repair
	doubts   []Doubt
	closed   []*mesh.Mesh // the shells without a rim, from the short cut
}

// joinSurfaces puts the surfaces of separate shells together.
func joinSurfaces(parts []*surface) *surface {
	all := &surface{allUsed: true}
	for _, p := range parts {
		base := int32(len(all.vertices))
		shifted := func(to, faces []mesh.Face) []mesh.Face {
			for _, f := range faces {
				to = append(to, mesh.Face{f[0] + base, f[1] + base, f[2] + base})
			}
			return to
		}
		all.vertices = append(all.vertices, p.vertices...)
		all.skin = shifted(all.skin, p.skin)
		for _, g := range p.gaps {
			for i := range g.loop {
				g.loop[i].from += base
				g.loop[i].to += base
			}
			g.lid = shifted(nil, g.lid)
			all.gaps = append(all.gaps, g)
		}
		all.repairs = append(all.repairs, p.repairs...)
		all.closed = append(all.closed, p.closed...)
	}
	return all
}

// envelope closes the openings that the points name, and puts lids on the rest.
// It also returns which gaps were named.
func (f *surface) envelope(closed []r3.Vec, s scale) (*Envelope, []bool) {
	e := &Envelope{Seam: s.seam, Repairs: f.repairs}
	openings := make([]Opening, len(f.gaps))
	for i, g := range f.gaps {
		openings[i] = g.describe(f.vertices)
	}
	shut := f.name(e, openings, closed, s)
	var covers, lids []mesh.Face
	for i, o := range openings {
		if shut[i] {
			covers = append(covers, f.gaps[i].lid...)
			var cover tally
			cover.add(o.Area, o.Bounds.Center())
			e.Repairs = cover.report(e.Repairs, Closed)
		} else {
			lids = append(lids, f.gaps[i].lid...)
			e.Openings = append(e.Openings, o)
		}
	}
	slices.SortStableFunc(e.Openings, func(a, b Opening) int { return comparePoints(a.Lowest, b.Lowest) })
	e.SkinFaces = len(f.skin) + len(covers)
	e.Mesh = &mesh.Mesh{Vertices: f.vertices, Faces: f.skin}
	if len(openings) > 0 {
		e.Mesh.Faces = slices.Concat(f.skin, covers, lids)
	}
	if !f.allUsed {
		e.Mesh = withoutUnused(e.Mesh)
	}
	return e, shut
}

// name lets each point close the opening or settle the doubt that is nearest to it.
// It gives e the doubts and the points that are left, and returns which openings were named.
func (f *surface) name(e *Envelope, openings []Opening, closed []r3.Vec, s scale) []bool {
	shut, settled := make([]bool, len(openings)), make([]bool, len(f.doubts))
	for i, p := range closed {
		o, distance := named(openings, p, s)
		switch d := namedDoubt(f.doubts, p, min(distance, namingReach*s.length)); {
		case d >= 0:
			settled[d] = true
		case o >= 0:
			if e.Shut == nil {
				e.Shut = map[int]Opening{}
			}
			shut[o], e.Shut[i] = true, openings[o]
		default:
			e.Unmatched = append(e.Unmatched, i)
		}
	}
	for i, d := range f.doubts {
		if !settled[i] {
			e.Doubts = append(e.Doubts, d)
		}
	}
	return shut
}

// withoutUnused does as compact does, but more quickly for faces that use a
// good share of the vertices.
func withoutUnused(m *mesh.Mesh) *mesh.Mesh {
	out := &mesh.Mesh{Vertices: bulk.Make[r3.Vec](min(len(m.Vertices), 3*len(m.Faces)))[:0], Faces: bulk.Make[mesh.Face](len(m.Faces))}
	renamed := bulk.Make[int32](len(m.Vertices)) // one more than the new index
	for i, f := range m.Faces {
		for k, v := range f {
			if renamed[v] == 0 {
				out.Vertices = append(out.Vertices, m.Vertices[v])
				renamed[v] = int32(len(out.Vertices))
			}
			out.Faces[i][k] = renamed[v] - 1
		}
	}
	return out
}
