package iges_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const pi = math.Pi

// solids are closed, and have volumes in closed form.
var solids = []struct {
	name   string
	volume float64
	write  func(w *writer)
}{
	{"box of bare NURBS", 8, func(w *writer) { w.box() }},
	{"box of bounded planes", 8, func(w *writer) {
		for _, s := range boxSides() {
			normal := r3.Triangle(s[:3]).Normal()
			w.withForm(1, w.add(108, normal, r3.Dot(normal, s[0]), w.polygon(s...), 0, 0, 0, 0))
		}
	}},
	{"box trimmed in (u, v) from larger surfaces", 8, func(w *writer) {
		for _, s := range boxSides() {
			far := func(p r3.Vec) r3.Vec { return r3.Sub(r3.Scale(2, p), s[0]) }
			surface := w.bezier(2, s[0], far(s[1]), far(s[3]), far(s[2]))
			trace := w.withForm(63, w.add(106, 1, 4, 0, 0, 0, 0.5, 0, 0.5, 0.5, 0, 0.5))
			again := w.bezier(2, s[0], far(s[1]), far(s[3]), far(s[2])) // as some writers give the loop
			w.add(144, surface, 1, 0, w.add(142, 0, again, trace, 0, 1))
		}
	}},
	{"box whose loops are out of order and backwards", 8, func(w *writer) {
		for _, s := range boxSides() {
			loop := w.add(102, 4, w.add(110, s[0], s[1]), w.add(110, s[2], s[3]), w.add(110, s[2], s[1]), w.add(110, s[3], s[0]))
			w.trimmed(w.bezier(2, s[0], s[1], s[3], s[2]), loop)
		}
	}},
	{"box of bounded surfaces", 8, func(w *writer) {
		for _, s := range boxSides() {
			surface := w.bezier(2, s[0], s[1], s[3], s[2])
			along, against := w.withForm(12, w.add(106, 2, 3, s[:3])), w.withForm(12, w.add(106, 2, 3, s[0], s[3], s[2]))
			w.add(143, 0, surface, 1, w.add(141, 0, 0, surface, 2, along, 1, 0, against, 2, 0))
		}
	}},
	{"cylinder, revolved", 2 * pi, func(w *writer) { w.revolved(w.add(110, 1, 0, 0, 1, 0, 2)); w.disc(1, 0); w.disc(1, 2) }},
	{"cylinder, extruded", 2 * pi, func(w *writer) { w.add(122, w.circle(1, 0), 1, 0, 2); w.disc(1, 0); w.disc(1, 2) }},
	{"cylinder, offset", 2 * pi, func(w *writer) {
		w.add(140, -1, 0, 0, 0.25, w.add(122, w.circle(0.75, 0), 0.75, 0, 2))
		w.disc(1, 0)
		w.disc(1, 2)
	}},
	{"cylinder, a solid with no seam", 2 * pi, func(w *writer) {
		low, high := w.edge(w.circle(1, 0), v(1, 0, 0)), w.edge(w.circle(1, 2), v(1, 0, 2))
		w.add(186, w.shell(w.solidFace(w.add(192, w.axes(0), 1), rim{low, true}, rim{high, false}),
			w.solidFace(w.add(190, w.axes(0)), rim{low, true}), w.solidFace(w.add(190, w.axes(2)), rim{high, true})), 1, 0)
	}},
	{"cylinder whose (u, v) is in units of the writer's own", 2 * pi, func(w *writer) {
		surface := w.withForm(1, w.add(192, w.axes(0), 1, w.add(123, 1, 0, 0)))
		seam := w.add(102, 4, w.circle(1, 0), w.add(110, 1, 0, 0, 1, 0, 2),
			w.moved(w.circle(1, 0), v(1, 0, 0), v(0, -1, 0), v(0, 0, -1), v(0, 0, 2)), w.add(110, 1, 0, 2, 1, 0, 0))
		w.add(144, surface, 1, 0, w.add(142, 0, surface, w.polygon(v(0, 0, 0), v(2*pi, 0, 0), v(2*pi, 2, 0), v(0, 2, 0)), seam, 1))
		w.disc(1, 0)
		w.disc(1, 2)
	}},
	{"tube, with holes in its ends", 1.5 * pi, func(w *writer) {
		w.add(122, w.circle(1, 0), 1, 0, 2)
		w.add(122, w.circle(0.5, 0), 0.5, 0, 2)
		w.trimmed(w.level(0), w.circle(1, 0), w.circle(0.5, 0))
		bounded := func(form int, radius float64) int {
			return w.withForm(form, w.add(108, 0, 0, 1, 2, w.circle(radius, 2)))
		}
		w.withForm(9, w.add(402, 1, 1, bounded(1, 1), bounded(-1, 0.5)))
	}},
	{"elliptic cylinder, askew", pi, func(w *writer) {
		// Its half axes are 1 and 1/2, along the diagonals.
		ellipse := func(z float64) int {
			return w.add(104, 2.5, -3, 2.5, 0, 0, -1, z, math.Sqrt(0.5), math.Sqrt(0.5), math.Sqrt(0.5), math.Sqrt(0.5))
		}
		w.withForm(1, w.add(118, ellipse(0), ellipse(2), 0, 0))
		w.trimmed(w.level(0), ellipse(0))
		w.trimmed(w.level(2), ellipse(2))
	}},
	{"cone, revolved", 2 * pi / 3, func(w *writer) { w.revolved(w.add(110, 1, 0, 0, 0, 0, 2)); w.disc(1, 0) }},
	{"cone, a solid with only a rim", pi / 3, func(w *writer) {
		top := w.edge(w.circle(1, 1), v(1, 0, 1))
		w.add(186, w.shell(w.solidFace(w.add(194, w.axes(0), 0, 45), rim{top, false}), w.solidFace(w.add(190, w.axes(1)), rim{top, true})), 1, 0)
	}},
	{"frustum, ruled by length", 7 * pi / 6, func(w *writer) { w.add(118, w.circle(1, 0), w.circle(0.5, 2), 0, 0); w.disc(1, 0); w.disc(0.5, 2) }},
	{"paraboloid", pi / 2, func(w *writer) { w.revolved(w.upright(w.add(104, 1, 0, 0, 0, -1, 0, 0, 0, 0, 1, 1))); w.disc(1, 1) }},
	{"paraboloid of a cubic spline", pi / 2, func(w *writer) {
		w.revolved(w.add(112, 3, 2, 3, 2, 0, 0.5, 1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0.5, 1, 0, 0, 0, 0, 0, 0, 0.25, 1, 1, 0))
		w.disc(1, 1)
	}},
	{"hyperboloid", 8 * pi / 3, func(w *writer) {
		w.revolved(w.upright(w.add(104, 1, 0, -1, 0, 0, -1, 0, math.Sqrt2, -1, math.Sqrt2, 1)))
		w.disc(math.Sqrt2, -1)
		w.disc(math.Sqrt2, 1)
	}},
	{"box with a cubic cushion for a lid", 10, func(w *writer) {
		for i, s := range boxSides() {
			if i != 1 {
				w.bezier(2, s[0], s[1], s[3], s[2])
			}
		}
		x, y, z := [16]float64{1: 2}, [16]float64{4: 2}, [16]float64{0: 1, 5: 4.5, 6: -2.25, 9: -4.5, 10: 2.25}
		w.add(114, 3, 1, 1, 1, 0, 2, 0, 1, x, y, z)
	}},
	{"sphere, revolved", 4 * pi / 3, func(w *writer) { w.revolved(w.upright(w.add(100, 0, 0, 0, 0, -1, 0, 1))) }},
	{"sphere, one NURBS", 4 * pi / 3, func(w *writer) {
		var points []r3.Vec
		var weights []float64
		square := [9][2]float64{{1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}}
		for j, profile := range square[:5] {
			for i, round := range square {
				points = append(points, v(profile[1]*round[0], profile[1]*round[1], profile[0]))
				weights = append(weights, math.Pow(math.Sqrt(0.5), float64(i%2+j%2)))
			}
		}
		w.add(128, 8, 4, 2, 2, 1, 0, 0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4, 0, 0, 0, 1, 1, 2, 2, 2, weights, points, 0, 4, 0, 2)
	}},
	{"sphere, all but a cap", 9 * pi / 8, func(w *writer) {
		radius := math.Sqrt(0.75)
		top := w.edge(w.circle(radius, 0.5), v(radius, 0, 0.5))
		w.shell(w.solidFace(w.add(196, w.add(116, 0, 0, 0), 1), rim{top, false}), w.solidFace(w.add(190, w.axes(0.5)), rim{top, true}))
	}},
	{"sphere with a void", 4 * pi / 3 * 7 / 8, func(w *writer) {
		ball := func(radius float64) int { return w.shell(w.solidFace(w.add(196, w.add(116, 0, 0, 0), radius))) }
		w.add(186, ball(1), 1, 1, ball(0.5), 0)
	}},
	{"torus, revolved", pi * pi / 2, func(w *writer) { w.revolved(w.upright(w.add(100, 0, 1, 0, 1.5, 0, 1.5, 0))) }},
	{"torus, its upper half", pi * pi / 4, func(w *writer) {
		outer, inner := w.edge(w.circle(1.5, 0), v(1.5, 0, 0)), w.edge(w.circle(0.5, 0), v(0.5, 0, 0))
		w.shell(w.solidFace(w.add(198, w.axes(0), 1, 0.5), rim{outer, true}, rim{inner, false}),
			w.solidFace(w.add(190, w.axes(0)), rim{outer, true}, rim{inner, false}))
	}},
	{"Wigley hull, of patches that meet at T-junctions", 4. / 3, func(w *writer) { w.wigley(4) }},
}

func read(t testing.TB, text string, tolerance float64) *mesh.File {
	t.Helper()
	file, err := mesh.Read(t.Context(), strings.NewReader(text), "hull.igs", mesh.ReadOptions{Tolerance: tolerance})
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func written(write func(*writer)) string {
	var w writer
	write(&w)
	return w.String()
}

// cracks counts the edges that are not run along once each way.
func cracks(m *mesh.Mesh) (count int) {
	runs := map[[2]int32]int{}
	for _, f := range m.Faces {
		for i := range f {
			runs[[2]int32{f[i], f[(i+1)%3]}]++
		}
	}
	for e, n := range runs {
		if n != 1 || runs[[2]int32{e[1], e[0]}] != 1 {
			count++
		}
	}
	return count
}

func area(m *mesh.Mesh) (sum float64) {
	for i := range m.Faces {
		sum += m.Triangle(i).Area()
	}
	return sum
}

// A mesh within a tolerance of a surface cannot be out by more than that times its area.
func TestSolidsAreClosedAndConvergeToTheirVolumes(t *testing.T) {
	for _, s := range solids {
		t.Run(s.name, func(t *testing.T) {
			for _, tolerance := range []float64{1e-2, 2e-3, 4e-4} {
				file := read(t, written(s.write), tolerance)
				m := file.Mesh
				if got := m.Volume(); math.Abs(got-s.volume) > tolerance*area(m) || cracks(m) > 0 || len(file.Warnings) > 0 {
					t.Errorf("to %g: volume %.6f, want %.6f; %d cracks; warnings %q", tolerance, got, s.volume, cracks(m), file.Warnings)
				}
			}
		})
	}
}

func TestNoTriangleStraysFarPastTheTolerance(t *testing.T) {
	const tolerance = 1e-3
	distances := map[string]func(r3.Vec) float64{
		"sphere, revolved":  func(p r3.Vec) float64 { return r3.Norm(p) - 1 },
		"sphere, one NURBS": func(p r3.Vec) float64 { return r3.Norm(p) - 1 },
		"torus, revolved":   func(p r3.Vec) float64 { return math.Hypot(math.Hypot(p.X, p.Y)-1, p.Z) - 0.5 },
	}
	for _, s := range solids {
		if distances[s.name] == nil {
			continue
		}
		m := read(t, written(s.write), tolerance).Mesh
		var strays []float64
		for i := range m.Faces {
			strays = append(strays, math.Abs(distances[s.name](m.Triangle(i).Centroid())))
		}
		// The middles of edges are held to the tolerance. That of a triangle may be 4/3 as far.
		if worst := slices.Max(strays); worst > 4./3*tolerance || worst < tolerance/4 {
			t.Errorf("%s strays by %g", s.name, worst)
		}
	}
}

func TestAFaceThatMayLieOnEitherSideIsDoubted(t *testing.T) {
	file := read(t, written(func(w *writer) {
		w.trimmed(w.add(196, w.add(116, 0, 0, 0), 1), w.circle(math.Sqrt(0.75), 0.5))
	}), 1e-3)
	if low := file.Mesh.Bounds().Min.Z; math.Abs(low-0.5) > 1e-9 || len(file.Doubts) != 1 || !strings.Contains(file.Doubts[0].Text, "smaller side") {
		t.Errorf("it reaches down to %g, with doubts %v", low, file.Doubts)
	}
}
