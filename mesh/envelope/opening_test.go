package envelope

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestOpeningsAreMeasured(t *testing.T) {
	e := mustBuild(t, mesh.Join(pierced(2, 2.3, 0.5, 0.7), block(3, 4, -0.5, 0.5, 0, 0.5)), Options{})
	if len(e.Openings) != 2 || e.Openings[0].Kind != Hole || e.Openings[1].Kind != Rim {
		t.Fatalf("want a hole and then a rim, got %+v", e.Openings)
	}
	hole, rim := e.Openings[0], e.Openings[1]
	wantNear(t, "the hole's area", hole.Area, 0.06, 1e-12)
	wantNear(t, "the hole's plan area", hole.PlanArea, 0, 1e-12)
	wantNear(t, "the rim's plan area", rim.PlanArea, 10, 1e-12)
	wantNear(t, "the volume behind the hole", hole.VolumeBehind, 9.5, 1e-9)
	if hole.Bounds != span(2, 2.3, 1, 1, 0.5, 0.7) {
		t.Errorf("the hole spans %v", hole.Bounds)
	}
	if loops := mesh.Chain(rim.Edges); len(loops) != 1 || loops[0][0] != loops[0][len(loops[0])-1] {
		t.Errorf("the rim is not one loop: %v", loops)
	}
}

func TestACutOutIsClosedInARakedTransom(t *testing.T) {
	notched := without(carve(barge, span(-1, 0.5, -0.3, 0.3, 0.6, 2)), span(0.001, 4.999, -0.999, 0.999, 0.5, 1.1))
	raked := notched.Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X - 0.3*v.Z, Y: v.Y, Z: v.Z} })
	e := mustBuild(t, raked, Options{})
	wantNear(t, "flood height", e.Openings[0].Lowest.Z, 0.6, 1e-12)
	wantNear(t, "volume", volumeBelow(e.Mesh, 0.95), 9.5, 1e-9)
}

func TestAPostOnTheGunwaleDoesNotLiftTheLid(t *testing.T) {
	for name, post := range map[string]*mesh.Mesh{"transom": block(0, 0.1, 0.2, 0.3, 1, 1.6), "side": block(2, 2.1, 0.9, 1, 1, 1.6)} {
		e := mustBuild(t, mesh.Join(carve(barge, span(0.1, 4.9, -0.9, 0.9, 0.1, 2)), post), Options{})
		wantNear(t, "volume with a post on the "+name, e.Mesh.Volume(), 10.006, 0.006)
	}
}

func TestPointsNameOpeningsAsClosed(t *testing.T) {
	cockpit := carve(barge, span(0.5, 2, -0.6, 0.6, 0.5, 2))
	for _, c := range []struct {
		name      string
		hull      *mesh.Mesh
		at        r3.Vec
		left      int
		unmatched []int
	}{
		{"near a porthole", pierced(2, 2.3, 0.7, 0.9), r3.Vec{X: 2.1, Y: 1.05, Z: 0.85}, 1, nil},
		{"on a cockpit's floor", cockpit, r3.Vec{X: 1, Z: 0.5}, 0, nil},
		{"far from a cockpit", cockpit, r3.Vec{X: 4, Z: 0.5}, 1, []int{0}},
		{"just under the gunwale", hullform.Punt(5, 2, 1), r3.Vec{X: 2, Y: 1, Z: 0.95}, 1, []int{0}},
		{"in the middle of an open boat", hullform.Punt(5, 2, 1), r3.Vec{X: 2, Z: 1}, 0, nil},
		{"nowhere", cockpit, r3.Vec{X: math.NaN()}, 1, []int{0}},
	} {
		e := mustBuild(t, c.hull, Options{Closed: []r3.Vec{c.at}})
		closed := slices.ContainsFunc(e.Repairs, func(r Repair) bool { return r.Kind == Closed })
		if len(e.Openings) != c.left || !slices.Equal(e.Unmatched, c.unmatched) || closed != (c.unmatched == nil) {
			t.Errorf("%s: %d openings, unmatched %v, repairs %v", c.name, len(e.Openings), e.Unmatched, e.Repairs)
		}
		wantNear(t, c.name, e.Mesh.Volume(), 10, 1e-9)
	}
}

func TestTheSeamCanBeSet(t *testing.T) {
	slot := pierced(1, 4, 0.5, 0.53)
	if e := mustBuild(t, slot, Options{Seam: 0.04}); len(e.Openings) != 1 || e.Seam != 0.04 {
		t.Errorf("a 30 mm slot is still open with a seam of %g m", e.Seam)
	}
	if e := mustBuild(t, pierced(1, 4, 0.5, 0.505), Options{Seam: 0.002}); len(e.Openings) != 2 {
		t.Error("a 5 mm slot was closed with a 2 mm seam")
	}
}

func TestTheSeaClimbsARudderTube(t *testing.T) {
	hull := mesh.Join(carve(barge, span(0.1, 4.9, -0.9, 0.9, 0.1, 2), span(0.502, 0.518, -0.008, 0.008, -1, 2)),
		carve(span(0.49, 0.53, -0.02, 0.02, 0.1, 0.8), span(0.5, 0.52, -0.01, 0.01, -1, 2)))
	wantNear(t, "flood height", mustBuild(t, hull, Options{}).Openings[0].Lowest.Z, 0.8, 1e-9)
}

func TestAWholeHullIsNeverMirrored(t *testing.T) {
	deck := sheet(r3.Vec{Y: -1, Z: 1}, r3.Vec{X: 5}, r3.Vec{Y: 1.998})
	flange := sheet(r3.Vec{Y: 1, Z: 1}, r3.Vec{X: 5}, r3.Vec{Y: 0.1})
	for name, extra := range map[string]*mesh.Mesh{"a cracked deck edge": deck, "a flange on one side": flange} {
		e := mustBuild(t, mesh.Join(hullform.Punt(5, 2, 1), extra), Options{})
		wantNear(t, "volume with "+name, volumeBelow(e.Mesh, 0.9), 9, 1e-9)
	}
}

func TestAnInnerPanelIsNoCentreplane(t *testing.T) {
	// The box on one side makes her lopsided, and the shelves hold nearly all her area.
	parts := []*mesh.Mesh{hullform.Box(5, 2, 1), block(0.1, 4.9, 0, 0.9, 1, 2)}
	for i := range 20 {
		parts = append(parts, sheet(r3.Vec{X: 0.1, Y: -0.8, Z: 0.1 + 0.04*float64(i)}, r3.Vec{X: 4.8}, r3.Vec{Y: 1.6, Z: 0.1}))
	}
	wantNear(t, "volume", volumeBelow(mustBuild(t, mesh.Join(parts...), Options{}).Mesh, 0.9), 9, 1e-9)
}

func TestARimDoesNotRunDownATJunction(t *testing.T) {
	// The door's sill ends half way up the edges of the panels beside it.
	m := &mesh.Mesh{}
	index := func(p r3.Vec) int32 {
		if !slices.Contains(m.Vertices, p) {
			m.Vertices = append(m.Vertices, p)
		}
		return int32(slices.Index(m.Vertices, p))
	}
	panel := func(x0, y0, x1, y1, top float64) {
		a, b, c, d := index(r3.Vec{X: x0, Y: y0}), index(r3.Vec{X: x1, Y: y1}), index(r3.Vec{X: x1, Y: y1, Z: top}), index(r3.Vec{X: x0, Y: y0, Z: top})
		m.Faces = append(m.Faces, mesh.Face{a, b, c}, mesh.Face{a, c, d}, mesh.Face{index(r3.Vec{X: 2.5, Z: -0.1}), b, a})
	}
	panel(0, -1, 1, -1, 1)
	panel(1, -1, 2, -1, 0.6)
	panel(2, -1, 5, -1, 1)
	panel(5, -1, 5, 1, 1)
	panel(5, 1, 0, 1, 1)
	panel(0, 1, 0, -1, 1)
	wantNear(t, "flood height", mustBuild(t, m, Options{}).Openings[0].Lowest.Z, 0.6, 1e-9)
}

func TestHalfACatamaranIsMirroredByHerBeams(t *testing.T) {
	beam := func(x float64) *mesh.Mesh {
		return without(block(x, x+0.1, 0, 1.2, 0.55, 0.65), span(0, 5, -1, 0.001, 0, 1))
	}
	e := mustBuild(t, mesh.Join(block(0, 5, 1, 1.5, 0, 0.6), beam(1), beam(3.5)), Options{})
	wantNear(t, "volume", volumeBelow(e.Mesh, 0.5), 2.5, 1e-9)
}

func TestAWaterPlaneNeverHidesTheTopsides(t *testing.T) {
	for _, z := range []float64{0.2, 0.3, 0.4} {
		hull := dinghy(20, false)
		e, err := Build(t.Context(), mesh.Join(hull, sheet(r3.Vec{X: -1, Y: -2, Z: z}, r3.Vec{X: 6.5}, r3.Vec{Y: 4})), Options{})
		if err == nil {
			wantNear(t, "volume", volumeBelow(e.Mesh, 0.55), volumeBelow(dinghy(20, true), 0.55), 1e-6)
		} else if !strings.Contains(err.Error(), "water plane") {
			t.Error(err)
		}
	}
}

func TestARolledGunwaleFloodsAtItsCrest(t *testing.T) {
	for name, roll := range map[string]float64{"outward": 0.04, "inward": -0.04} {
		section := func(x float64) mesh.Polyline {
			return mesh.Polyline{{X: x}, {X: x, Y: 1}, {X: x, Y: 1, Z: 1}, {X: x, Y: 1 + roll, Z: 1}, {X: x, Y: 1 + roll, Z: 0.95}}
		}
		sides := without(hullform.Loft([]mesh.Polyline{section(0), section(2), section(5)}, false), span(-1, 0.001, -2, 2, 0, 2), span(4.999, 6, -2, 2, 0, 2))
		end := sheet(r3.Vec{Y: -1}, r3.Vec{Y: 2}, r3.Vec{Z: 1})
		e := mustBuild(t, mesh.Join(sides, end, end.Translate(r3.Vec{X: 5})), Options{})
		wantNear(t, "flood height, rolled "+name, e.Openings[0].Lowest.Z, 1, 1e-9)
	}
}

func TestATrunkNarrowerThanTheSeamStillFloods(t *testing.T) {
	for _, half := range []float64{0.003, 0.006, 0.0099} {
		for _, top := range []float64{0.6, 1.1} {
			slot := span(2, 2.5, -half, half, -1, 2)
			hull := mesh.Join(carve(barge, span(0.1, 4.9, -0.9, 0.9, 0.1, 2), slot), carve(span(1.98, 2.52, -0.03, 0.03, 0.1, top), slot))
			e := mustBuild(t, hull, Options{})
			if !slices.ContainsFunc(e.Openings, func(o Opening) bool { return o.Lowest.Z == top && o.Bounds.Size().Y < 0.1 }) {
				t.Errorf("a trunk %g m wide has no opening at its top, z = %g: %d openings, %v", 2*half, top, len(e.Openings), e.Repairs)
			}
		}
	}
}

func TestPanelsWithGlueGapsAreNotTakenForBareWood(t *testing.T) {
	for _, gap := range []float64{0.0005, 0.003} {
		in := 0.01 + gap
		e := mustBuild(t, mesh.Join(block(0, 5, -1, 1, 0, 0.01), block(0, 5, 0.99, 1, in, 1), block(0, 5, -1, -0.99, in, 1),
			block(0, 0.01, in-1, 1-in, in, 1), block(4.99, 5, in-1, 1-in, in, 1)), Options{})
		if len(e.Openings) == 0 || e.Openings[0].VolumeBehind < 5 {
			t.Errorf("with gaps of %g m the envelope holds %g m³ and has openings %v", gap, e.Mesh.Volume(), e.Openings)
		}
	}
}

func TestATubeWhoseHoleIsNamedIsSealed(t *testing.T) {
	tube := without(carve(barge, span(2, 2.1, 0, 0.1, 0.99, 2)), span(1.99, 2.11, -0.01, 0.11, 0.9, 0.9999))
	sealed, err := mustBuild(t, tube, Options{Closed: []r3.Vec{{X: 2, Z: 1}}}).Sealed(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	wantNear(t, "sealed volume", sealed.Volume(), 10, 1e-9)
}

func TestAFineHalfHullWithTJunctionsIsMirrored(t *testing.T) {
	whole := dinghy(150, false)
	half := splitSomeFaces(without(whole, span(-1, 9, -9, 0, -1, 9)), rand.New(rand.NewPCG(1, 2)))
	wantNear(t, "volume", volumeBelow(mustBuild(t, half, Options{}).Mesh, 0.5), volumeBelow(mustBuild(t, whole, Options{}).Mesh, 0.5), 1e-6)
}

func TestTheRIBsTubeAndBottomStaySealedInSinglePrecision(t *testing.T) {
	hulls := []*mesh.Mesh{hullform.RIB()}
	for _, seed := range []uint64{0, 13} { // turns and orders at which a cut passes the end of a tiny edge
		random := rand.New(rand.NewPCG(seed, 1))
		turn := r3.NewRotation(random.Float64()-0.5, r3.Vec{Z: 1})
		hulls = append(hulls, shuffle(hullform.RIB().Map(turn.Rotate), random))
	}
	for _, hull := range hulls {
		sealed, err := mustBuild(t, toSingle(hull, nil), Options{}).Sealed(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		wantNear(t, "sealed volume", sealed.Volume(), 2.25, 0.005)
	}
}
