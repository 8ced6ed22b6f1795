package solid

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/voltree"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func box(x0, y0, z0, x1, y1, z1 float64) r3.Box { return r3.NewBox(x0, y0, z0, x1, y1, z1) }

func dinghy(stations int) *mesh.Mesh {
	return hullform.Dinghy{Length: 4, Beam: 1.6, Depth: 0.6, SheerRise: 0.2, Fullness: 2.5, Stations: stations, Decked: true}.Mesh()
}

func anyDirection(r *rand.Rand) r3.Vec {
	return r3.Unit(r3.Vec{X: r.NormFloat64(), Y: r.NormFloat64(), Z: r.NormFloat64()})
}

// general intersects without the short cut for convex solids.
func general(t *testing.T, a, b *mesh.Mesh) *mesh.Mesh {
	t.Helper()
	m, err := overlay(t.Context(), a, b, usualLimits)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// same checks that two meshes of about a boat's size integrate alike, whole and
// under seeded planes.
func same(t *testing.T, name string, got, want *mesh.Mesh) {
	t.Helper()
	const tolerance = 1e-10
	r := rand.New(rand.NewPCG(3, 4))
	middle := mesh.Join(got, want).Bounds().Center()
	moment := func(amount float64, at r3.Vec) r3.Vec { return r3.Scale(amount, r3.Sub(at, middle)) }
	// About a fixed point, since a signed area near nothing has its centre far away.
	polar := func(w voltree.Waterplane) float64 {
		return w.Transverse + w.Longitudinal + w.Area*r3.Norm2(r3.Sub(w.Centre, middle))
	}
	for i := range 8 {
		p := mesh.PlaneThrough(r3.Add(middle, r3.Scale(0.3*r.Float64(), anyDirection(r))), anyDirection(r))
		if i == 0 {
			p.Offset += 100
		}
		g, w := voltree.Plain(got, p), voltree.Plain(want, p)
		worst := max(math.Abs(g.Volume-w.Volume), math.Abs(g.Waterplane.Area-w.Waterplane.Area),
			math.Abs(polar(g.Waterplane)-polar(w.Waterplane)),
			r3.Norm(r3.Sub(moment(g.Waterplane.Area, g.Waterplane.Centre), moment(w.Waterplane.Area, w.Waterplane.Centre))),
			r3.Norm(r3.Sub(moment(g.Volume, g.Centre), moment(w.Volume, w.Centre))))
		if !(worst < tolerance) {
			t.Fatalf("%s under %v is out by %g:\n got %+v\nwant %+v", name, p, worst, g, w)
		}
	}
}

// latticeBoxes returns signed boxes whose faces often coincide, and their sum.
func latticeBoxes(r *rand.Rand) (boxes []r3.Box, flipped []bool, sum *mesh.Mesh) {
	var parts []*mesh.Mesh
	for range 1 + r.IntN(3) {
		lo := r3.Vec{X: float64(r.IntN(3)), Y: float64(r.IntN(3)), Z: float64(r.IntN(3))}
		hi := r3.Add(lo, r3.Vec{X: float64(1 + r.IntN(3)), Y: float64(1 + r.IntN(3)), Z: float64(1 + r.IntN(3))})
		boxes, flipped = append(boxes, r3.Box{Min: r3.Scale(0.3, lo), Max: r3.Scale(0.3, hi)}), append(flipped, r.IntN(4) == 0)
		parts = append(parts, flipIf(flipped[len(flipped)-1], mesh.Box(boxes[len(boxes)-1])))
	}
	return boxes, flipped, mesh.Join(parts...)
}

func flipIf(flip bool, m *mesh.Mesh) *mesh.Mesh {
	if flip {
		return m.Flip()
	}
	return m
}

func TestBoxesThatShareFaces(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		_, _, a := latticeBoxes(r)
		boxes, flipped, b := latticeBoxes(r)
		var parts []*mesh.Mesh
		for i := range boxes {
			parts = append(parts, flipIf(flipped[i], a.ClipBox(boxes[i])))
		}
		want := mesh.Join(parts...)
		same(t, "boxes", general(t, a, b), want)
		// Turning them leaves the shared faces apart by rounding alone.
		turn := r3.NewRotation(r.Float64(), anyDirection(r)).Rotate
		got, err := Intersect(t.Context(), a.Map(turn), b.Map(turn))
		if err != nil {
			t.Fatal(err)
		}
		same(t, "turned boxes", got, want.Map(turn))
	}
}

func TestHullAndPartsOfItself(t *testing.T) {
	hull := dinghy(30)
	aft, low := box(-1, -1, -1, 2.5, 0.3, 1), box(1, -1, 0.1, 5, 1, 0.45)
	same(t, "itself", general(t, hull, hull), hull)
	same(t, "itself inside out", general(t, hull, hull.Flip()), hull.Flip())
	same(t, "a part", general(t, hull, hull.ClipBox(aft)), hull.ClipBox(aft))
	same(t, "two parts", general(t, hull.ClipBox(low), hull.ClipBox(aft)), hull.ClipBox(aft).ClipBox(low))
	p := mesh.PlaneThrough(r3.Vec{X: 2}, r3.Vec{X: 1, Z: 0.3})
	same(t, "two halves", general(t, hull.Clip(p), hull.Clip(p.Flip())), &mesh.Mesh{})
}

// The result's faces meet only to within rounding, which a plane through them must not show.
func TestAResultCanBeClippedThroughItsOwnFaces(t *testing.T) {
	hull := dinghy(20)
	part := hull.ClipBox(box(-1, -1, -1, 2.5, 1, 0.45))
	common := general(t, hull, part)
	r := rand.New(rand.NewPCG(3, 4))
	for range 40 {
		b := r3.Box{Min: part.Bounds().Min, Max: part.Vertices[r.IntN(len(part.Vertices))]}
		if got, want := common.ClipBox(b).Volume(), part.ClipBox(b).Volume(); math.Abs(got-want) > 1e-9 {
			t.Errorf("in %v the volume is %g, want %g", b, got, want)
		}
	}
}

func TestConvexCutterAgreesWithClipping(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	demihull := hullform.Wigley(4, 0.6, 0.3, 0.8, 600)
	hull := mesh.Join(demihull.Translate(r3.Vec{Y: -0.4}), demihull.Translate(r3.Vec{Y: 0.4}))
	for range 20 {
		turn := r3.NewRotation(6*r.Float64(), anyDirection(r)).Rotate
		cutter := hullform.Cylinder(1.5, 0.5, 3+r.IntN(5)).Map(turn).Translate(r3.Vec{X: 2, Z: 0.3})
		planes, ok := convexSides(cutter)
		if !ok {
			t.Fatal("a prism was not found to be convex")
		}
		same(t, "hull first", general(t, hull, cutter), clip(hull, planes))
		same(t, "hull second", general(t, cutter, hull), clip(hull, planes))
	}
}

func TestOnlySingleConvexSolidsTakeTheShortCut(t *testing.T) {
	cube := hullform.Box(1, 1, 1)
	if planes, ok := convexSides(cube); !ok || len(planes) != 6 {
		t.Errorf("a cube has sides %v, %v", planes, ok)
	}
	for name, m := range map[string]*mesh.Mesh{
		"inside out": cube.Flip(),
		"doubled":    mesh.Join(cube, cube),
		"cancelled":  mesh.Join(cube, cube.Flip()),
		"notched":    mesh.Join(cube, mesh.Box(box(0, -0.5, 0, 1e-3, -0.499, 1e-3)).Flip()),
		"two apart":  mesh.Join(cube, cube.Translate(r3.Vec{X: 2})),
	} {
		if _, ok := convexSides(m); ok {
			t.Errorf("%s was taken for convex", name)
		}
	}
}

// A copy that has been through a file, or been nudged, crosses its original
// everywhere at a tiny angle.
func TestNearCopiesObeyTheLawsOfSets(t *testing.T) {
	hull := dinghy(15)
	window := box(0.5, -0.3, 0.1, 3, 1, 0.65)
	for name, other := range map[string]*mesh.Mesh{
		"float32": hull.Map(func(v r3.Vec) r3.Vec {
			return r3.Vec{X: float64(float32(v.X)), Y: float64(float32(v.Y)), Z: float64(float32(v.Z))}
		}),
		"by rounding": hull.Map(r3.NewRotation(3e-14, r3.Vec{X: 1, Y: 2, Z: 3}).Rotate),
		"by a hair":   hull.Map(r3.NewRotation(1e-11, r3.Vec{X: 1, Y: 2, Z: 3}).Rotate),
		"remeshed":    dinghy(21),
		"askew":       hull.Map(r3.NewRotation(0.3, r3.Vec{X: 1, Y: 2, Z: 3}).Rotate),
	} {
		both := general(t, hull, other)
		if v := both.Volume(); v < hull.Volume()/4 || v > min(hull.Volume(), other.Volume())+1e-11 {
			t.Errorf("%s: volume %v of %v", name, v, hull.Volume())
		}
		same(t, name+", either way round", general(t, other, hull), both)
		same(t, name+", cut before or after", general(t, hull.ClipBox(window), other), both.ClipBox(window))
		same(t, name+", again", general(t, both, hull), both)
		same(t, name+", what is left", general(t, mesh.Join(hull, both.Flip()), other), &mesh.Mesh{})
	}
}

func TestFarFromTheOrigin(t *testing.T) {
	hull, window, far := dinghy(15), box(1, -1, 0.125, 3, 0.25, 0.5), r3.Vec{X: 3000, Y: -2000, Z: 100}
	same(t, "far", general(t, hull.Translate(far), hull.ClipBox(window).Translate(far)).Translate(r3.Scale(-1, far)), hull.ClipBox(window))
}

func TestResultStaysNearTheSizeOfItsInputs(t *testing.T) {
	hull := hullform.Wigley(6, 2.4, 0.4, 1, 40000)
	for name, region := range map[string]*mesh.Mesh{
		"a copy":    hull,
		"two boxes": mesh.Join(mesh.Box(box(1, -2, 0.2, 2, 2, 0.7)), mesh.Box(box(2, -0.5, 0.2, 5, 0.5, 2))),
	} {
		got := general(t, hull, region)
		if len(got.Faces) > 2*len(hull.Faces) {
			t.Errorf("%s: %d faces from %d", name, len(got.Faces), len(hull.Faces))
		}
		if !reflect.DeepEqual(got, general(t, hull, region)) {
			t.Errorf("%s: the result does not repeat", name)
		}
	}
}

func TestNothingInCommon(t *testing.T) {
	hull := dinghy(15)
	for _, other := range []*mesh.Mesh{{}, hull.Translate(r3.Vec{X: 4}), hull.Translate(r3.Vec{X: 3.9, Y: 1})} {
		if got, err := Intersect(t.Context(), hull, other); err != nil || len(got.Faces) != 0 {
			t.Errorf("got %v, %v", got, err)
		}
	}
}

func TestRefusals(t *testing.T) {
	a, b := dinghy(15), dinghy(21)
	for _, limit := range []limits{{100, 1e9, 1e9}, {1e9, 100, 1e9}, {1e9, 1e9, 100}} {
		if _, err := overlay(t.Context(), a, b, limit); !errors.Is(err, ErrTooLarge) {
			t.Errorf("within %+v: %v", limit, err)
		}
	}
	if _, err := Intersect(t.Context(), a, b.Translate(r3.Vec{X: math.NaN()})); err == nil {
		t.Error("a vertex that is not a number was accepted")
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := overlay(ctx, a, b, usualLimits); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: %v", err)
	}
}
