package envelope

import (
	"context"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Options adjust [Build]. The zero value suits most exports.
type Options struct {
	// Seam is the width, in metres, of the widest slit that is closed. Zero
	// means 0.4 % of the mesh's length.
	Seam float64
	// Closed lists points that each name the nearest hole or recess as
	// watertight, so that its lid becomes skin.
	Closed []r3.Vec
	// Progress, if not nil, is told each stage as it starts and the share of
	// the whole work that is done, from 0 to 1. Calls come from the goroutine
	// that called Build.
	Progress func(stage string, done float64)
}

// Envelope is the surface of all that the sea cannot reach. Treat it as
// read-only: its meshes may share memory with each other and with the input.
type Envelope struct {
	// Mesh is wound outward, has no unused vertices, and is closed for the
	// purpose of integration: it may have T-junctions and thin stitches. A fin
	// of no thickness is present in both windings.
	Mesh *mesh.Mesh
	// SkinFaces is how many of Mesh's faces, from the first, are skin. The
	// rest are the lids of the Openings.
	SkinFaces int
	// Source is the input, inner parts and all, after mirroring a half hull.
	Source *mesh.Mesh
	// Simplified is the same surface as Source, and is quicker to search. It is
	// Source itself, unless that is large and most of its faces only divide flats.
	Simplified *mesh.Mesh
	// Seam is the seam width that was used, in metres.
	Seam float64
	// Openings are the ways in for water, lowest first.
	Openings []Opening
	// Repairs tell what was done to the input, in the order of doing.
	Repairs []Repair
	// Unmatched holds the indices of Options.Closed that lie near no opening.
	Unmatched []int
	// Shut holds the opening that each of Options.Closed closed, by its index.
	Shut map[int]Opening
	// Doubts are the places where the mesh can mean something less safe than
	// what it was taken for. Most meshes have none.
	Doubts []Doubt

	sealed struct {
		sync.Mutex
		mesh *mesh.Mesh
		find func(context.Context) (*mesh.Mesh, error)
	}
}

// Sealed returns the closed surface, for integration, of the bodies that are
// closed as drawn: tubes, pontoons, the material of walls and enclosed voids,
// but not basins open to the air. It has no faces if there is no such body.
// It is worked out on the first call, and is safe for concurrent use.
func (e *Envelope) Sealed(ctx context.Context) (*mesh.Mesh, error) {
	e.sealed.Lock()
	defer e.sealed.Unlock()
	if e.sealed.find != nil {
		m, err := e.sealed.find(ctx)
		if err != nil {
			return nil, err
		}
		e.sealed.mesh, e.sealed.find = m, nil
	}
	if e.sealed.mesh == nil {
		return &mesh.Mesh{}, nil
	}
	return e.sealed.mesh, nil
}

// Kind tells which way an opening faces.
type Kind string

// The kinds of opening.
const (
	Rim  Kind = "rim"  // open to the sky: a gunwale, a cockpit, the top of a trunk
	Hole Kind = "hole" // in the side, the bottom or an end
)

// Opening is a way in for water.
type Opening struct {
	Kind         Kind
	Edges        []mesh.Segment // where water enters: one loop, in order, anticlockwise from outside
	Lid          *mesh.Mesh     // the surface that closes it, wound outward
	Lowest       r3.Vec         // the lowest point of Edges
	Bounds       r3.Box         // of Edges
	Area         float64        // of the lid, m²
	PlanArea     float64        // of the lid as seen from above, m²
	VolumeBehind float64        // of the dry space that it leads to, m³
}

// DoubtKind names what is in doubt.
type DoubtKind string

// The kinds of doubt.
const (
	// ClosedGap is a gap that was closed as a crack, but may be a way in. Stating
	// Options.Seam, or naming the place in Options.Closed, settles it.
	ClosedGap DoubtKind = "closed_gap"
	// Centreplane is a half hull that was mirrored about a plane which may not be
	// her centreplane. Only a new export settles it.
	Centreplane DoubtKind = "centreplane"
)

// Doubt is a place where the mesh can mean two things.
type Doubt struct {
	Kind  DoubtKind
	At    r3.Vec
	Text  string         // what was assumed and what else may be meant, in plain words
	Edges []mesh.Segment // where water enters in the cautious reading; none for a Centreplane
}

// RepairKind names a kind of repair.
type RepairKind string

// The kinds of repair, each with what its Count counts and its Size measures.
const (
	Merged      RepairKind = "merged"     // faces saved by merging those that divide flats, in a large mesh; zero
	Mirrored    RepairKind = "mirrored"   // faces of a half hull; the breadth of the half, m
	Welded      RepairKind = "welded"     // vertices moved onto a neighbour; the longest move, m
	Degenerate  RepairKind = "degenerate" // faces of no area dropped; zero
	Duplicate   RepairKind = "duplicate"  // repeated faces dropped; their area, m²
	Extended    RepairKind = "extended"   // free edges carried on to a face that they just miss; the widest gap, m
	Intersected RepairKind = "cut"        // faces cut where others cross or overlap them; their area, m²
	Buried      RepairKind = "inner"      // faces left out because the sea cannot reach them; their area, m²
	Sheet       RepairKind = "sheet"      // faces with the sea on both sides; their area, m²
	Rewound     RepairKind = "rewound"    // faces turned outward; their area, m²
	Stitched    RepairKind = "stitched"   // slits closed; the greatest width, m
	Patched     RepairKind = "patched"    // pinholes closed, and gaps that lead to no dry space; their area, m²
	Closed      RepairKind = "closed"     // one opening named in Options.Closed; its area, m²
)

// Repair is one thing that was done to the input.
type Repair struct {
	Kind  RepairKind
	Count int
	At    r3.Vec  // where the largest instance is
	Size  float64 // in the unit that Kind gives
	Text  string  // all of this in plain words
}
