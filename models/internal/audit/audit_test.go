package audit

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/hullform/carve"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// Every hull here is a barge of 6 × 2 × 1 m, whose deck line is claimed to be
// her top edge. A strake is then 42 mm wide, and a notch 15 mm long and 3 mm deep.

func box(x0, y0, z0, x1, y1, z1 float64) carve.Block {
	return carve.Box(r3.Vec{X: x0, Y: y0, Z: z0}, r3.Vec{X: x1, Y: y1, Z: z1})
}

func barge() *carve.Solid     { return new(carve.Solid).Add(box(0, -1, 0, 6, 1, 1)) }
func openBarge() *carve.Solid { return barge().Cut(box(0.05, -0.95, 0.05, 5.95, 0.95, 2)) }

func meshOf(s *carve.Solid) *mesh.Mesh { return s.Mesh(rand.New(rand.NewPCG(1, 2))) }

func claimOf(t *testing.T, m *mesh.Mesh) Claim {
	t.Helper()
	env, err := envelope.Build(t.Context(), m, envelope.Options{})
	if err != nil {
		t.Fatal(err)
	}
	top := mesh.Polyline{{Y: -1, Z: 1}, {X: 6, Y: -1, Z: 1}, {X: 6, Y: 1, Z: 1}, {Y: 1, Z: 1}}
	return Claim{
		Envelope: env, Body: hydro.NewBody(env.Mesh), Length: 6, Waterline: mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: 1},
		Hulls: []Hull{{Extent: m.Bounds(), DeckLine: []mesh.Polyline{top}, Open: len(env.Openings) > 0}},
	}
}

// wantDepth checks the deepest finding. A depth of 0 means that there is none.
func wantDepth(t *testing.T, c Claim, known Known, kind Kind, depth float64) {
	t.Helper()
	a, err := Prepare(t.Context(), c)
	if err != nil {
		t.Fatal(err)
	}
	deepest := Finding{Kind: kind}
	if found := a.Findings(func() Known { return known }); len(found) > 0 {
		deepest = found[0]
	}
	boattest.Near(t, "the depth of the deepest finding", deepest.Depth, depth, 1e-6)
	if deepest.Kind != kind {
		t.Errorf("found kind %d at %v, want %d", deepest.Kind, deepest.Lowest, kind)
	}
}

// ramp rises forward from the transom, at z = 0.5, between two walls.
func ramp(slope float64) *carve.Solid {
	return barge().Cut(append(box(-1, -0.4, 0, 5, 0.4, 2), mesh.PlaneThrough(r3.Vec{Z: 0.5}, r3.Vec{X: slope, Z: -1})))
}

// ledge runs all along the port side at z = 0.6, and falls outboard by a slope.
func ledge(width, slope float64) *carve.Solid {
	return barge().Add(append(box(0, 0.9, 0, 6, 1+width, 1), mesh.PlaneThrough(r3.Vec{Y: 1 + width, Z: 0.6}, r3.Vec{Y: slope, Z: 1})))
}

func TestDecksOnEachSideOfEachThreshold(t *testing.T) {
	for _, c := range []struct {
		name  string
		hull  *carve.Solid
		depth float64
	}{
		{"bare", barge(), 0},
		{"a ledge as narrow as a strake", ledge(0.036, 0), 0},
		{"a wider ledge", ledge(0.055, 0), 0.4},
		{"a ledge that is nearly level", ledge(0.2, 0.22), 0.4},
		{"a shoulder", ledge(0.2, 0.33), 0},
		{"a dent in the side", barge().Cut(box(2, 0.988, 0.5, 2.5, 2, 2)), 0},
		{"a notch in the side", barge().Cut(box(2, 0.97, 0.5, 2.5, 2, 2)), 0.5},
		{"a scratch in the deck", barge().Cut(box(2, 0.5, 0.9975, 2.5, 2, 2)), 0},
		{"a shallow sill", barge().Cut(box(2, 0.5, 0.996, 2.5, 2, 2)), 0.004},
		{"a door under a thin lintel", barge().Cut(box(2, 0.5, 0.4, 2.5, 2, 0.85)), 0.6},
		{"a blind tunnel", barge().Cut(box(2, 0.5, 0.4, 2.5, 2, 0.75)), 0},
		{"a ramp", ramp(1.2), 0.5},
		{"a hollow in the transom", ramp(1.7), 0},
		{"a thin platform", barge().Add(box(-0.5, -0.8, 0.3, 0.1, 0.8, 0.5)), 0},
		{"a thick step", barge().Add(box(-0.5, -0.8, 0.2, 0.1, 0.8, 0.5)), 0.5},
		{"a narrow bracket", barge().Add(box(-0.5, -0.14, 0, 0.1, 0.14, 0.5)), 0},
		{"a broad pod", barge().Add(box(-0.5, -0.22, 0, 0.1, 0.22, 0.5)), 0.5},
		{"a keel's foot", barge().Add(box(-0.8, -0.5, -0.35, 0.5, 0.5, -0.05)).Add(box(0.1, -0.1, -0.1, 0.4, 0.1, 0.1)), 0},
	} {
		t.Run(c.name, func(t *testing.T) { wantDepth(t, claimOf(t, meshOf(c.hull)), Known{}, Deck, c.depth) })
	}
}

func TestTheRoundTopOfATubeIsNoDeck(t *testing.T) {
	tube := hullform.Cylinder(6, 0.4, 48)
	tube = tube.Translate(r3.Vec{Y: 1.3, Z: 0.8 - tube.Bounds().Max.Z})
	wantDepth(t, claimOf(t, mesh.Join(meshOf(barge()), tube)), Known{}, Deck, 0)
}

func TestWhatIsKnownIsNotReported(t *testing.T) {
	c := claimOf(t, meshOf(barge().Cut(box(-1, -0.3, 0.6, 0.5, 0.3, 2))))
	sillAt := func(z float64) Known { return Known{Inlets: []mesh.Segment{{{Y: -0.3, Z: z}, {Y: 0.3, Z: z}}}} }
	wellTo := func(x float64) Known { return Known{Recesses: []r3.Box{r3.NewBox(-1, -0.31, 0.59, x, 0.31, 2)}} }
	wantDepth(t, c, sillAt(0.6), Deck, 0)
	wantDepth(t, c, sillAt(0.61), Deck, 0.4)
	wantDepth(t, c, wellTo(0.51), Deck, 0)
	wantDepth(t, c, wellTo(0.3), Deck, 0.4)
}

// misread returns the claim of an envelope that has filled a gap in the input.
func misread(t *testing.T, filled *carve.Solid, drawn *mesh.Mesh) Claim {
	t.Helper()
	c := claimOf(t, meshOf(filled))
	c.Envelope.Simplified = drawn
	return c
}

func TestWhatTheEnvelopeClosedIsFollowed(t *testing.T) {
	trunk := func() *carve.Solid { return openBarge().Add(box(2, -0.03, 0, 3, 0.03, 0.7)) }
	for _, c := range []struct {
		name  string
		hull  func() *carve.Solid
		gap   carve.Block
		kind  Kind
		depth float64
	}{
		{"a slot in the side", openBarge, box(2, 0.95, 0.6, 2.5, 1, 0.606), Leak, 0.4},
		{"a crack in the side", openBarge, box(2, 0.95, 0.6, 2.5, 1, 0.6008), Leak, 0},
		{"a trunk", trunk, box(2.1, -0.003, 0, 2.9, 0.003, 0.7), Leak, 0.3},
		{"a capped trunk", trunk, box(2.1, -0.003, 0, 2.9, 0.003, 0.65), Leak, 0},
		{"a narrow notch in a solid", barge, box(2, 0.5, 0.6, 2.006, 1, 1), Deck, 0.4},
		{"a slot through a solid", barge, box(2, -0.003, 0, 3, 0.003, 1), Deck, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			claim := misread(t, c.hull().Add(c.gap), meshOf(c.hull().Cut(c.gap)))
			wantDepth(t, claim, Known{}, c.kind, c.depth)
			claim.StatedSeam = claim.Envelope.Seam
			wantDepth(t, claim, Known{}, c.kind, 0)
			claim.StatedSeam = 0.003 // narrower than the gap, so it settles nothing
			wantDepth(t, claim, Known{}, c.kind, c.depth)
		})
	}
}

func TestPlanksThatWereMeantToMeetDoNotLeak(t *testing.T) {
	// The side is mended with two planks, whose butt is open by low at its foot
	// and by high at its head.
	planked := func(low, high float64) Claim {
		butt := mesh.PlaneThrough(r3.Vec{X: 2.5 + low, Z: 0.4}, r3.Vec{X: -1, Z: (high - low) / 0.4})
		hole := box(2, 0.95, 0.4, 3, 1, 0.8)
		aft, fore := box(2, 0.95, 0.4, 2.5, 1, 0.8), append(slices.Clone(hole), butt)
		drawn := mesh.Join(meshOf(openBarge().Cut(hole)), meshOf(new(carve.Solid).Add(aft)), meshOf(new(carve.Solid).Add(fore)))
		return misread(t, openBarge().Add(aft).Add(fore), drawn)
	}
	wantDepth(t, planked(-0.002, 0.004), Known{}, Leak, 0)
	wantDepth(t, planked(0.002, 0.03), Known{}, Leak, 0.6)
	wantDepth(t, planked(0.004, 0.004), Known{}, Leak, 0.6)
}

func TestPrepareStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Prepare(ctx, claimOf(t, meshOf(barge()))); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
