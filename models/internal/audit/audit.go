package audit

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// Claim is the reading of a mesh that is to be checked.
type Claim struct {
	Envelope *envelope.Envelope
	Body     *hydro.Body // made from Envelope.Mesh
	Length   float64     // L
	Hulls    []Hull
	// Waterline is the highest that SWL can be: it touches the deck line.
	Waterline mesh.Plane
	// StatedSeam is the width up to which the user asked for every gap to be
	// closed, so that none is a leak, or 0.
	StatedSeam float64
}

// Hull is what is claimed of one of a boat's hulls.
type Hull struct {
	Extent   r3.Box          // her length and breadth, without fittings
	DeckLine []mesh.Polyline // along her sides and across her ends
	// Open says that her inside is drawn. A dent in her skin then lets no water in.
	Open bool
}

// Kind says what a finding is.
type Kind int

// The kinds of finding.
const (
	Deck Kind = iota // a sill, notch or lower deck that the sea reaches
	Leak             // a drawn passage that the envelope closes
)

// Finding is a place under the waterline where water would come aboard.
type Finding struct {
	Kind   Kind
	Edges  []mesh.Segment // over which it comes; a point is a segment of no length
	Bounds r3.Box         // of Edges
	Lowest r3.Vec         // the end of an edge that is deepest under the waterline
	Depth  float64        // of Lowest under the waterline, m
}

// Audit holds all that lies under one hull's waterline. It never changes, and
// may be used from many goroutines.
type Audit struct {
	waterline mesh.Plane
	sizes
	decks []deck
	leaks []Finding
}

// auditor holds what the two checks share while an audit is prepared.
type auditor struct {
	Claim
	sizes
	plans   []plan         // of the hulls
	heights []float64      // of the envelope's vertices above the waterline
	solid   func() *index  // the envelope's faces, which most hulls never need
	depth   func() float64 // from the waterline down to the top of any keel
}

// Prepare checks a claim. The only error is that of ctx.
func Prepare(ctx context.Context, c Claim) (*Audit, error) {
	a := &auditor{Claim: c, sizes: sizesOf(c.Length), heights: heightsOf(c.Envelope.Mesh, c.Waterline)}
	a.solid = sync.OnceValue(func() *index { return newIndex(c.Envelope.Mesh) })
	a.depth = sync.OnceValue(a.depthWithoutKeel)
	for _, h := range c.Hulls {
		a.plans = append(a.plans, newPlan(h, a.notch))
	}
	found := &Audit{waterline: c.Waterline, sizes: a.sizes, decks: a.findDecks(ctx)}
	a.followPlugs(ctx, found)
	return found, ctx.Err()
}

// Known is what a boat file, and the first reading of the mesh, account for.
type Known struct {
	// Recesses are spaces that are open to the sea and watertight towards the
	// boat, such as motor wells and cockpits.
	Recesses []r3.Box
	// Inlets are the edges where water is already taken to enter.
	Inlets []mesh.Segment
}

// Findings returns what is not accounted for, deepest first. It asks what is
// known only if something lies under the waterline.
func (a *Audit) Findings(ask func() Known) []Finding {
	if len(a.decks)+len(a.leaks) == 0 {
		return nil
	}
	known := ask()
	var found []Finding
	for _, d := range a.decks {
		if edges := d.outside(known.Recesses); len(edges) > 0 {
			found = append(found, newFinding(Deck, edges, a.waterline))
		}
	}
	found = slices.DeleteFunc(append(found, a.leaks...), func(f Finding) bool {
		return a.waterline.Height(lowestWithin(known.Inlets, geom.Padded(f.Bounds, a.notch), a.waterline)) < a.touch-f.Depth
	})
	slices.SortStableFunc(found, func(f, g Finding) int { return lowerFirst(a.waterline, f.Lowest, g.Lowest) })
	return found
}

func newFinding(kind Kind, edges []mesh.Segment, waterline mesh.Plane) Finding {
	lowest := lowestWithin(edges, spatial.Everywhere, waterline)
	return Finding{Kind: kind, Edges: edges, Bounds: spatial.EdgeBounds(edges), Lowest: lowest, Depth: -waterline.Height(lowest)}
}

// lowerFirst orders points by height, and level ones from aft and starboard, so
// that the order of the faces decides nothing.
func lowerFirst(waterline mesh.Plane, p, q r3.Vec) int {
	return cmp.Or(cmp.Compare(waterline.Height(p), waterline.Height(q)), cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y))
}

func heightsOf(m *mesh.Mesh, waterline mesh.Plane) []float64 {
	heights := make([]float64, len(m.Vertices))
	for i, v := range m.Vertices {
		heights[i] = waterline.Height(v)
	}
	return heights
}

// lowEnd is the height of an edge's lower end above the waterline.
func (a *auditor) lowEnd(e mesh.Segment) float64 {
	return min(a.Waterline.Height(e[0]), a.Waterline.Height(e[1]))
}

// isUnder reports whether any part of a face of the envelope is under the waterline.
func (a *auditor) isUnder(f mesh.Face) bool {
	return a.heights[f[0]] < -a.shallow || a.heights[f[1]] < -a.shallow || a.heights[f[2]] < -a.shallow
}
