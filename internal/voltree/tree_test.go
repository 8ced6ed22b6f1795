package voltree

import (
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

type form struct {
	name string
	mesh *mesh.Mesh
}

func forms() []form {
	dinghy := hullform.Dinghy{Length: 4, Beam: 1.6, Depth: 0.6, SheerRise: 0.2, Fullness: 2.5, Stations: 30, Decked: true}.Mesh()
	demihull := hullform.Wigley(6, 0.6, 0.3, 0.8, 1500)
	catamaran := mesh.Join(demihull.Translate(r3.Vec{Y: -1}), demihull.Translate(r3.Vec{Y: 1}))
	box := hullform.Box(4, 2, 1)
	return []form{
		{"box", box},
		{"slivers", hullform.Cylinder(5, 0.5, 300)},
		{"wigley", hullform.Wigley(6, 2.4, 0.4, 1, 9000)},
		{"dinghy", dinghy},
		{"shuffled soup", shuffled(dinghy)},
		{"catamaran", catamaran},
		{"clipped", catamaran.ClipBox(r3.Box{Min: r3.Vec{X: 1, Y: -1.1, Z: 0.1}, Max: r3.Vec{X: 4, Y: 2, Z: 0.6}})},
		{"hollow", mesh.Join(box, hullform.Box(2, 1, 0.5).Translate(r3.Vec{X: 1, Z: 0.25}).Flip())},
		{"stacked", mesh.Join(box, box, box, box, box, box, box, box, box, box, box, box, box, box, box, box, box)},
		{"millimetres", dinghy.Map(func(v r3.Vec) r3.Vec { return r3.Scale(1000, v) })},
		{"far away", dinghy.Translate(r3.Vec{X: 5e5, Y: -2e6, Z: 300})},
	}
}

// shuffled returns the same faces in another order, sharing no vertices.
func shuffled(m *mesh.Mesh) *mesh.Mesh {
	var out mesh.Mesh
	for k, i := range rand.New(rand.NewPCG(1, 1)).Perm(len(m.Faces)) {
		t := m.Triangle(i)
		out.Vertices = append(out.Vertices, t[:]...)
		out.Faces = append(out.Faces, mesh.Face{int32(3 * k), int32(3*k + 1), int32(3*k + 2)})
	}
	return &out
}

func anyDirection(r *rand.Rand) r3.Vec {
	return r3.Unit(r3.Vec{X: r.NormFloat64(), Y: r.NormFloat64(), Z: r.NormFloat64()})
}

// planes returns seeded planes of every awkward kind: through vertices, edges
// and faces, square to the axes, a hair to either side, and clear of the mesh.
func planes(m *mesh.Mesh, rounds int) []mesh.Plane {
	r := rand.New(rand.NewPCG(2, uint64(len(m.Faces))))
	axes := []r3.Vec{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}, {Z: 1}, {Z: -1}}
	size := r3.Norm(m.Bounds().Size())
	var out []mesh.Plane
	for range rounds {
		t := m.Triangle(r.IntN(len(m.Faces)))
		square := mesh.PlaneThrough(t[0], axes[r.IntN(len(axes))])
		out = append(out, square,
			mesh.Plane{Normal: square.Normal, Offset: math.Nextafter(square.Offset, math.Inf(1))},
			mesh.Plane{Normal: square.Normal, Offset: square.Offset + 1e-7*size*r.NormFloat64()},
			mesh.PlaneThrough(t[0], anyDirection(r)),
			mesh.PlaneThrough(t[0], r3.Cross(r3.Sub(t[1], t[0]), anyDirection(r))),
			mesh.PlaneThrough(r3.Add(t[0], r3.Scale(size*r.Float64(), anyDirection(r))), anyDirection(r)))
		if r3.Norm(t.Normal()) > 0 {
			out = append(out, mesh.PlaneThrough(t[0], t.Normal()))
		}
	}
	return out
}

// differences compares two results on the scale of the mesh. Centres are
// compared as moments, which stay well conditioned as a volume vanishes.
func differences(m *mesh.Mesh, got, want Immersion) error {
	bounds := m.Bounds()
	size, middle := r3.Norm(bounds.Size()), bounds.Center()
	tolerance := 1e-13 * (1 + r3.Norm(middle)/size)
	moment := func(amount float64, at r3.Vec) r3.Vec { return r3.Scale(amount, r3.Sub(at, middle)) }
	g, w := got.Waterplane, want.Waterplane
	for _, c := range []struct {
		name       string
		difference float64
		power      float64
	}{
		{"volume", got.Volume - want.Volume, 3},
		{"centre", r3.Norm(r3.Sub(moment(got.Volume, got.Centre), moment(want.Volume, want.Centre))), 4},
		{"wetted area", got.WettedArea - want.WettedArea, 2},
		{"waterplane area", g.Area - w.Area, 2},
		{"waterplane centre", r3.Norm(r3.Sub(moment(g.Area, g.Centre), moment(w.Area, w.Centre))), 3},
		{"transverse inertia", g.Transverse - w.Transverse, 4},
		{"longitudinal inertia", g.Longitudinal - w.Longitudinal, 4},
		{"product of inertia", g.Product - w.Product, 4},
		{"length", g.Length - w.Length, 1},
		{"breadth", g.Breadth - w.Breadth, 1},
	} {
		if !(math.Abs(c.difference) <= tolerance*math.Pow(size, c.power)) {
			return fmt.Errorf("%s differs by %g:\n got %+v\nwant %+v", c.name, c.difference, got, want)
		}
	}
	return nil
}

func TestTreeAgreesWithPlainPass(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		for _, f := range forms() {
			tree := New(f.mesh)
			for _, p := range planes(f.mesh, 150) {
				if err := differences(f.mesh, tree.Immerse(p), Plain(f.mesh, p)); err != nil {
					t.Fatalf("%s under %v: %v", f.name, p, err)
				}
			}
		}
	})
}

func TestPlainPassAgreesWithClipping(t *testing.T) {
	for _, f := range forms() {
		bounds := f.mesh.Bounds()
		size := r3.Norm(bounds.Size())
		tolerance := 1e-13 * size * (size + r3.Norm(bounds.Center()))
		for _, p := range planes(f.mesh, 10) {
			got := Plain(f.mesh, p)
			if want := f.mesh.Clip(p).Volume(); math.Abs(got.Volume-want) > tolerance*size {
				t.Errorf("%s under %v: volume %v, want %v", f.name, p, got.Volume, want)
			}
			if want := f.mesh.Trim(p).Area(); math.Abs(got.WettedArea-want) > tolerance {
				t.Errorf("%s under %v: wetted area %v, want %v", f.name, p, got.WettedArea, want)
			}
		}
	}
}

func TestSurfaceAgreesWithTrimming(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		m := hullform.Dinghy{Length: 4, Beam: 1.6, Depth: 0.6, Fullness: 2, Stations: 30}.Mesh()
		tree := NewSurface(m)
		for _, p := range planes(m, 30) {
			var wantArea float64
			var wantMoment r3.Vec
			below := m.Trim(p)
			for i := range below.Faces {
				area := r3.Norm(below.Triangle(i).Normal()) / 2
				wantArea += area
				wantMoment = r3.Add(wantMoment, r3.Scale(area, below.Triangle(i).Centroid()))
			}
			area, centre := tree.Surface(p)
			if !(math.Abs(area-wantArea) < 1e-12 && r3.Norm(r3.Sub(r3.Scale(area, centre), wantMoment)) < 1e-12) {
				t.Fatalf("under %v: %v at %v, want %v with moment %v", p, area, centre, wantArea, wantMoment)
			}
		}
	})
}

func TestSectionHasTheMeshsSegments(t *testing.T) {
	for _, f := range forms() {
		tree := New(f.mesh)
		for _, p := range planes(f.mesh, 15) {
			surplus := map[mesh.Segment]int{}
			for _, s := range tree.Section(p) {
				surplus[s]++
			}
			for _, s := range f.mesh.Section(p) {
				surplus[s]--
			}
			for s, n := range surplus {
				if n != 0 {
					t.Fatalf("%s under %v: %+d of segment %v", f.name, p, n, s)
				}
			}
		}
	}
}

func TestExtremeIsTheFarthestVertex(t *testing.T) {
	for _, f := range forms() {
		tree := New(f.mesh)
		for i, p := range planes(f.mesh, 20) {
			dir := r3.Scale(math.Ldexp(1, i%21-10), p.Normal)
			want := math.Inf(-1)
			for _, face := range f.mesh.Faces {
				for _, v := range face {
					want = max(want, r3.Dot(dir, f.mesh.Vertices[v]))
				}
			}
			// Where multiply-adds are fused, one dot product may be rounded in two ways.
			found := tree.Extreme(dir)
			if got := r3.Dot(dir, found); want-got > 0x1p-51*r3.Norm(dir)*r3.Norm(found) {
				t.Fatalf("%s along %v: reached %v, want %v", f.name, dir, got, want)
			}
		}
	}
}

func TestBarelyImmersedCornerKeepsItsDigits(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		tree := New(mesh.Box(r3.Box{Max: r3.Vec{X: 4, Y: 2, Z: 1}}))
		for _, leg := range []float64{1e-2, 1e-4, 1e-8, 1e-20} {
			got := tree.Immerse(mesh.PlaneThrough(r3.Vec{X: leg}, r3.Vec{X: 1, Y: 1, Z: 1}))
			if !(math.Abs(got.Volume/(leg*leg*leg/6)-1) < 1e-12 && math.Abs(got.Centre.Y/(leg/4)-1) < 1e-12) {
				t.Errorf("legs of %g: %+v", leg, got)
			}
		}
	})
}

func TestNothingImmersedIsZero(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		box, up := hullform.Box(4, 2, 1), r3.Vec{Z: 1}
		point := &mesh.Mesh{Vertices: []r3.Vec{{X: 1}}, Faces: make([]mesh.Face, 100)}
		for _, c := range []struct {
			name  string
			mesh  *mesh.Mesh
			plane mesh.Plane
		}{
			{"empty mesh", &mesh.Mesh{}, mesh.Plane{Normal: up, Offset: 1}},
			{"faces of no size", point, mesh.Plane{Normal: up, Offset: 1}},
			{"plane in the bottom", box, mesh.Plane{Normal: up}},
			{"plane infinitely low", box, mesh.Plane{Normal: up, Offset: math.Inf(-1)}},
			{"offset not a number", box, mesh.Plane{Normal: up, Offset: math.NaN()}},
			{"normal not a number", box, mesh.PlaneThrough(up, r3.Vec{})},
		} {
			if got := New(c.mesh).Immerse(c.plane); got != (Immersion{}) {
				t.Errorf("%s: tree gives %+v", c.name, got)
			}
			if got := Plain(c.mesh, c.plane); got != (Immersion{}) {
				t.Errorf("%s: plain pass gives %+v", c.name, got)
			}
		}
	})
}

func TestSolidLessItselfHasNoVolumeOrWaterplane(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		hull := hullform.Wigley(6, 2.4, 0.4, 1, 2000)
		tree := New(mesh.Join(hull, shuffled(hull).Flip()))
		for _, p := range planes(hull, 20) {
			if got := tree.Immerse(p); !(math.Abs(got.Volume) < 1e-15 && math.Abs(got.Waterplane.Area) < 1e-15 && math.Abs(got.Waterplane.Transverse) < 1e-15) {
				t.Fatalf("under %v: %+v", p, got)
			}
		}
	})
}

func TestTreeIsTheSameOnAnyNumberOfCores(t *testing.T) {
	m := hullform.Wigley(6, 2.4, 0.4, 1, 3*facesPerTask)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	alone := New(m)
	runtime.GOMAXPROCS(5)
	if !reflect.DeepEqual(alone, New(m)) {
		t.Error("the trees differ")
	}
	eachKernel(t, func(t *testing.T) {
		for _, p := range planes(m, 3) {
			if err := differences(m, alone.Immerse(p), Plain(m, p)); err != nil {
				t.Fatalf("under %v: %v", p, err)
			}
		}
	})
}

func TestQueriesAllocateNothing(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		m := hullform.Wigley(6, 2.4, 0.4, 1, 9000)
		tree, all := New(m), append(planes(m, 3), mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: 1e-6})
		if n := testing.AllocsPerRun(3, func() {
			for _, p := range all {
				tree.Immerse(p)
				tree.Surface(p)
				tree.Extreme(p.Normal)
			}
		}); n != 0 {
			t.Errorf("%v allocations", n)
		}
	})
}
