package hidden

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

var quarter = r3.Vec{X: 1, Y: 1.3, Z: 0.7}

func outline(t testing.TB, m *mesh.Mesh) (Camera, []sheet.Line) {
	t.Helper()
	c := Look(m.Bounds(), quarter)
	lines, err := NewScene(m, c).Outline(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return c, lines
}

// drawn reports whether a line passes through the point.
func drawn(c Camera, lines []sheet.Line, point r3.Vec) bool {
	return sheet.Distance(sheet.Flat(c.Project(point)), lines...) < 1e-6
}

func ink(lines []sheet.Line) (sum float64) {
	for _, line := range lines {
		sum += line.Length()
	}
	return sum
}

func TestBoxShowsNineEdgesAndNoDiagonal(t *testing.T) {
	c, lines := outline(t, hullform.Box(4, 2, 2))
	for x := 0.0; x <= 4; x += 2 {
		for y := -1.0; y <= 1; y++ {
			for z := 0.0; z <= 2; z++ {
				middles := 0
				for _, isMiddle := range []bool{x == 2, y == 0, z == 1} {
					if isMiddle {
						middles++
					}
				}
				want := middles <= 1 && (x == 4 || y == 1 || z == 2)
				if got := drawn(c, lines, r3.Vec{X: x, Y: y, Z: z}); got != want {
					t.Errorf("drawn at (%g, %g, %g): %v, want %v", x, y, z, got, want)
				}
			}
		}
	}
}

func TestSquareViewFromAboveKeepsLengths(t *testing.T) {
	post := mesh.Box(r3.Box{Min: r3.Vec{X: 1, Y: -0.5, Z: -1}, Max: r3.Vec{X: 2, Y: 0.5, Z: 0.5}})
	m := mesh.Join(hullform.Box(4, 2, 1), post)
	lines, err := NewScene(m, Square(m.Bounds(), r3.Vec{X: 1}, r3.Vec{Y: 1})).Outline(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for _, p := range []r3.Vec{{X: 2, Z: 1}, {X: -2, Z: 1}, {Y: 1, Z: 1}, {Y: -1, Z: 1}} {
		if sheet.Distance(sheet.Flat(p), lines...) > 1e-6 {
			t.Errorf("the top's edge at %v is lost", p)
		}
	}
	for _, p := range slices.Concat(lines...) {
		if math.Abs(p.X) != 2 && math.Abs(p.Y) != 1 {
			t.Errorf("the post shows through the top at %v", p)
		}
	}
}

func TestCylinderShowsSilhouetteButNotFacets(t *testing.T) {
	const sides = 48
	welded := hullform.Cylinder(4, 0.5, sides)
	var loose []*mesh.Mesh
	for i := range welded.Faces {
		loose = append(loose, &mesh.Mesh{Vertices: new(welded.Triangle(i))[:], Faces: []mesh.Face{{0, 1, 2}}})
	}
	for name, m := range map[string]*mesh.Mesh{"welded": welded, "unstitched": mesh.Join(loose...)} {
		c, lines := outline(t, m)
		count := 0
		for _, v := range welded.Vertices {
			if v.X == 0 && drawn(c, lines, r3.Vec{X: 2, Y: v.Y, Z: v.Z}) {
				count++
			}
		}
		if count != 2 {
			t.Errorf("%d lines along the %s cylinder, want its two silhouettes", count, name)
		}
	}
}

func TestBodiesShowWhereTheyCross(t *testing.T) {
	post := mesh.Box(r3.Box{Min: r3.Vec{X: 1, Y: -0.2, Z: 0.5}, Max: r3.Vec{X: 2, Y: 0.2, Z: 2}})
	c, lines := outline(t, mesh.Join(hullform.Box(4, 2, 1), post))
	for point, want := range map[r3.Vec]bool{
		{X: 1.3, Y: 0.2, Z: 1}:  true,  // the post's foot
		{X: 1.3, Y: -0.2, Z: 1}: false, // behind the post
		{X: 2, Y: 0.2, Z: 0.9}:  false, // buried
		{X: 2, Y: 0.2, Z: 1.1}:  true,
	} {
		if got := drawn(c, lines, point); got != want {
			t.Errorf("drawn at %v: %v, want %v", point, got, want)
		}
	}
}

func TestFlushBodiesShowNoSeamButARestingOneShowsItsFoot(t *testing.T) {
	half := hullform.Box(2.2, 2, 1)
	c, lines := outline(t, mesh.Join(half, half.Translate(r3.Vec{X: 1.8}), hullform.Box(0.5, 0.5, 0.3).Translate(r3.Vec{X: 0.5, Z: 1})))
	for point, want := range map[r3.Vec]bool{
		{X: 1.8, Z: 1}: false, {X: 2.2, Z: 1}: false, {X: 2.2, Y: 1, Z: 0.5}: false,
		{X: 2, Y: 1, Z: 1}: true, {X: 1, Z: 1}: true,
	} {
		if got := drawn(c, lines, point); got != want {
			t.Errorf("drawn at %v: %v, want %v", point, got, want)
		}
	}
}

func TestUntidyMeshDrawsAsTheTidyOne(t *testing.T) {
	tidy := hullform.Punt(4, 2, 1)
	_, want := outline(t, tidy)
	rng := rand.New(rand.NewPCG(1, 2))
	var soup []*mesh.Mesh
	for i := range tidy.Faces {
		c := tidy.Triangle(i)
		halves := &mesh.Mesh{
			Vertices: []r3.Vec{c[0], c[1], c[2], along(mesh.Segment{c[1], c[2]}, 0.3+0.4*rng.Float64())},
			Faces:    []mesh.Face{{0, 1, 3}, {0, 2, 3}, {0, 3, 1}},
		}
		soup = append(soup, halves)
	}
	c, got := outline(t, mesh.Join(soup...))
	for _, line := range want {
		for i := range line[1:] {
			if g := line[i : i+2]; sheet.Distance(g.At(0.37)[0], got...) > 1e-6 {
				t.Errorf("the line %v is lost", g)
			}
		}
	}
	for _, line := range got {
		for i := range line[1:] {
			if g := line[i : i+2]; g.Length() > 0.01*c.size && sheet.Distance(g.At(0.5)[0], want...) > 1e-6 {
				t.Errorf("the line %v is a seam", g)
			}
		}
	}
}

// The tree and the interval arithmetic must agree with asking every face about a point.
func TestVisibleAgreesWithRays(t *testing.T) {
	m := hullform.RIB()
	c := Look(m.Bounds(), quarter)
	s := NewScene(m, c)
	rng := rand.New(rand.NewPCG(3, 4))
	anywhere := func() r3.Vec { return r3.Vec{X: 4.2 * rng.Float64(), Y: 2*rng.Float64() - 1, Z: rng.Float64()} }
	counts := map[bool]int{}
	for range 200 {
		g := mesh.Segment{anywhere(), anywhere()}
		lines, err := s.Visible(t.Context(), []mesh.Segment{g})
		if err != nil {
			t.Fatal(err)
		}
		p, want := along(g, rng.Float64()), true
		for i := range m.Faces {
			if _, hit := pierce(m.Triangle(i), mesh.Segment{p, c.eye}); hit {
				want = false
			}
		}
		counts[want]++
		if got := s.Sees(p, 0); got != want {
			t.Errorf("sees %v: %v, want %v", p, got, want)
		}
		if got := drawn(c, lines, p); got != want {
			t.Errorf("drawn at %v: %v, want %v", p, got, want)
		}
	}
	if min(counts[true], counts[false]) < 40 {
		t.Errorf("too one-sided to show anything: %v", counts)
	}
}

func TestFinerMeshTakesNoMoreInk(t *testing.T) {
	_, coarse := outline(t, hullform.Wigley(5, 1.5, 0.4, 0.7, 3000))
	_, fine := outline(t, hullform.Wigley(5, 1.5, 0.4, 0.7, 40000))
	if ratio := ink(fine) / ink(coarse); math.Abs(ratio-1) > 0.15 {
		t.Errorf("the finer mesh takes %.2f times the ink", ratio)
	}
}

func TestOutlineStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	m := hullform.Skiff()
	if _, err := NewScene(m, Look(m.Bounds(), quarter)).Outline(ctx); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func BenchmarkOutline(b *testing.B) {
	for _, n := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprintf("triangles=%d", n), func(b *testing.B) {
			m := hullform.Wigley(5, 1.5, 0.4, 0.7, n)
			for b.Loop() {
				outline(b, m)
			}
		})
	}
}
