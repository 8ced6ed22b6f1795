package brep

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

const (
	pi        = math.Pi
	tolerance = 1e-3
)

var limits = Limits{Triangles: 1e6}

func meshFace(t *testing.T, f *Face) (Patch, error) {
	t.Helper()
	m := &Model{Instances: []Instance{{Body: &Body{Faces: []*Face{f}}, Place: shape.Identity}}}
	patches, err := Tessellate(t.Context(), m, tolerance, limits)
	if err != nil {
		return Patch{}, err
	}
	return patches[0], nil
}

// measure returns the area of some patches, and the length of the edges that no triangle runs back along.
func measure(patches ...Patch) (area, border float64) {
	runs := map[[2]r3.Vec]int{}
	for _, p := range patches {
		for _, t := range p.Triangles {
			corners := r3.Triangle{p.Points[t[0]], p.Points[t[1]], p.Points[t[2]]}
			area += r3.Norm(corners.Normal()) / 2
			for i, a := range corners {
				runs[[2]r3.Vec{a, corners[(i+1)%3]}]++
				runs[[2]r3.Vec{corners[(i+1)%3], a}]--
			}
		}
	}
	for e, n := range runs {
		border += float64(max(n, 0)) * r3.Norm(r3.Sub(e[0], e[1]))
	}
	return area, border
}

// loopOn returns a loop through places on a surface, as edges in space.
func loopOn(s shape.Surface, corners ...r3.Vec) (l Loop) {
	for i, a := range corners {
		l.Uses = append(l.Uses, Use{Edge: NewEdge(shape.OnSurface(s, shape.Segment(a, corners[(i+1)%len(corners)])))})
	}
	return l
}

// hole returns the loop that runs clockwise round a rectangle of (u, v).
func hole(s shape.Surface, u0, v0, u1, v1 float64) Loop {
	return loopOn(s, r3.Vec{X: u0, Y: v0}, r3.Vec{X: u0, Y: v1}, r3.Vec{X: u1, Y: v1}, r3.Vec{X: u1, Y: v0})
}

// ring returns the loop right round a surface of revolution, forward for a way of 1.
func ring(s shape.Surface, v, way float64) Loop {
	return Loop{Uses: []Use{{Edge: NewEdge(shape.OnSurface(s, shape.Segment(r3.Vec{Y: v}, r3.Vec{X: way * 2 * pi, Y: v})))}}}
}

func perimeter(loops []Loop) (sum float64) {
	for _, l := range loops {
		for _, u := range l.Uses {
			sum += shape.ByLength(u.Edge.Curve).Range().Width()
		}
	}
	return sum
}

// The only border of such a face must be its loops: the cuts that open it out leave no crack.
func TestFacesOfClosedSurfacesWithNoSeams(t *testing.T) {
	torus, ball := shape.Torus(shape.Identity, 1, 0.5), shape.Sphere(shape.Identity, 1)
	pipe, cone := shape.Cone(shape.Identity, 1, 0), shape.Cone(shape.Identity, 1, pi/4)
	onTorus := func(width, v0, v1 float64) float64 { return width / 2 * (v1 - v0 + (math.Sin(v1)-math.Sin(v0))/2) }
	beyondApex := Loop{Uses: []Use{{Edge: NewEdge(shape.Ellipse(shape.Frame(r3.Vec{Z: -2}, r3.Vec{}, r3.Vec{}), 1, 1))}}}
	for name, c := range map[string]struct {
		surface shape.Surface
		loops   []Loop
		area    float64
	}{
		"a torus with a hole away from its seams": {torus, []Loop{hole(torus, 2, 1, 3, 2)}, 2*pi*pi - onTorus(1, 1, 2)},
		"a torus with a hole over both its seams": {torus, []Loop{hole(torus, -1, -1, 1, 1)}, 2*pi*pi - onTorus(2, -1, 1)},
		"a torus drilled through": {torus, []Loop{hole(torus, 1, 1, 2, 2), hole(torus, 1, 1+pi, 2, 2+pi)},
			2*pi*pi - onTorus(1, 1, 2) - onTorus(1, 1+pi, 2+pi)},
		"a torus with holes at every level": {torus, []Loop{hole(torus, 1, 0, 2, 4), hole(torus, 3, 3, 4, 7)},
			2*pi*pi - onTorus(1, 0, 4) - onTorus(1, 3, 7)},
		"a ball with a hole":                   {ball, []Loop{hole(ball, -0.5, 0, 0.5, 1)}, 4*pi - math.Sin(1)},
		"a ball above a parallel":              {ball, []Loop{ring(ball, -pi/6, 1)}, 3 * pi},
		"a pipe with holes along its cut":      {pipe, []Loop{ring(pipe, 0, 1), ring(pipe, 3, -1), hole(pipe, 0, 0.5, 1, 1), hole(pipe, -1, 2, 0, 2.5)}, 6*pi - 1},
		"a pipe with a hole across its cut":    {pipe, []Loop{ring(pipe, 0, 1), ring(pipe, 3, -1), hole(pipe, -2, 1, 2, 2)}, 6*pi - 4},
		"a cone that lies beyond its own apex": {cone, []Loop{beyondApex}, math.Sqrt2 * pi},
	} {
		p, err := meshFace(t, &Face{Surface: c.surface, Loops: c.loops, Sense: Left})
		area, border := measure(p)
		if want := perimeter(c.loops); err != nil || math.Abs(area/c.area-1) > 2*tolerance || math.Abs(border/want-1) > tolerance {
			t.Errorf("%s: area %g, want %g; border %g, want %g; %v", name, area, c.area, border, want, err)
		}
	}
}

func TestEdgesThatCrossByAHairLeaveNoCrack(t *testing.T) {
	flat := shape.Plane(shape.Identity)
	const hair = tolerance / 2
	corners := []r3.Vec{{}, {X: 1}, {X: 2}, {X: 1.9, Y: -hair}, {X: 1.8, Y: -hair}, {X: 1.5, Y: 0.01}, {X: 1, Y: 0.1}, {X: 0.5, Y: 0.4}, {Y: 1}}
	for range 2 {
		loop := loopOn(flat, corners...)
		p, err := meshFace(t, &Face{Surface: flat, Loops: []Loop{loop}})
		if _, border := measure(p); err != nil || math.Abs(border-perimeter([]Loop{loop})) > 1e-9 {
			t.Errorf("border %g, want %g; %v", border, perimeter([]Loop{loop}), err)
		}
		// Filling the lobe like the rest would wind it against the faces beside it.
		var got, want float64
		for _, c := range p.Triangles {
			got += r3.Triangle{p.Points[c[0]], p.Points[c[1]], p.Points[c[2]]}.Normal().Z
		}
		for i, a := range corners {
			want += r3.Cross(a, corners[(i+1)%len(corners)]).Z
		}
		if math.Abs(math.Abs(got)-math.Abs(want)) > 1e-12 {
			t.Errorf("twice the signed area is %g, want %g", got, want)
		}
		slices.Reverse(corners)
	}
}

// Its two parameters run almost the same way, and it ends at a pole.
func TestPointsAreFoundOnAShearedSurface(t *testing.T) {
	s, err := shape.SplineSurface(shape.Basis{Degree: 1, Knots: []float64{0, 0, 40, 40}}, shape.Basis{Degree: 2, Knots: []float64{700, 700, 700, 980, 980, 980}},
		[]r3.Vec{{X: 30, Y: 10}, {X: -50}, {X: 130, Y: 10}, {X: 90}, {X: 230}, {X: 230}}, nil)
	if err != nil {
		t.Fatal(err)
	}
	for _, u := range []float64{0, 3, 40} {
		for v := 700.0; v < 980; v += 9 {
			if _, off := newChart(s, 1e-4).project(s.At(shape.UV{u, v})); off > 1e-4 {
				t.Errorf("the point at (%g, %g) is missed by %g", u, v, off)
			}
		}
	}
}

func TestNoFaceIsDroppedQuietly(t *testing.T) {
	flat, torus := shape.Plane(shape.Identity), shape.Torus(shape.Identity, 1, 0.5)
	for want, f := range map[string]*Face{
		"crosses itself": {Surface: flat, Loops: []Loop{hole(flat, 0, 0, 2, 2), hole(flat, 1, 1, 2.5, 1.5)}},
		"no boundary":    {Surface: torus},
		"do not enclose": {Surface: torus, Loops: []Loop{ring(torus, 0, 1)}},
	} {
		if _, err := meshFace(t, f); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestSheetsInBodiesOfTheirOwnAreSewn(t *testing.T) {
	ball := shape.Sphere(shape.Identity, 1)
	var m Model
	for i, name := range []string{"upper", "lower"} {
		turned := shape.Sphere(shape.Frame(r3.Vec{}, r3.Vec{Z: 1}, r3.Vec{X: 1, Y: 0.3 * float64(i)}), 1)
		f := &Face{Surface: ball, Loops: []Loop{ring(turned, 0, float64(1-2*i))}, Sense: Left}
		m.Instances = append(m.Instances, Instance{&Body{[]*Face{f}}, shape.Identity, []string{name}})
	}
	patches, err := Tessellate(t.Context(), &m, tolerance, limits)
	if err != nil {
		t.Fatal(err)
	}
	if area, border := measure(patches...); math.Abs(area/(4*pi)-1) > 2*tolerance || border > 0 || patches[1].Names[0] != "lower" {
		t.Errorf("area %g, with %g of cracks; the second is %q", area, border, patches[1].Names)
	}
}

func TestAToleranceBeyondTheLimitIsRaised(t *testing.T) {
	flat := shape.Plane(shape.Identity)
	m := &Model{Instances: []Instance{{Body: &Body{[]*Face{{Surface: flat, Loops: []Loop{{Uses: UsesAlong(shape.Ellipse(shape.Identity, 1, 1))}}}}}, Place: shape.Identity}}}
	if _, err := Tessellate(t.Context(), m, 1e-15, limits); err != nil || len(m.Warnings) != 1 {
		t.Errorf("warnings %q, %v", m.Warnings, err)
	}
}
