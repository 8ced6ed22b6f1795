package delaunay

import (
	"math"
	"math/rand/v2"
	"testing"
)

// encloses is the plain even-odd rule.
func encloses(polygon []Point, x, y float64) (inside bool) {
	for i, a := range polygon {
		b := polygon[(i+1)%len(polygon)]
		ax, ay, bx, by := float64(a.X), float64(a.Y), float64(b.X), float64(b.Y)
		if ay > y != (by > y) && x < ax+(y-ay)/(by-ay)*(bx-ax) {
			inside = !inside
		}
	}
	return inside
}

// Corners on a coarse lattice repeat, line up and cross in every way.
func TestTangledPolygonsAreFilledEvenOdd(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	const step = Size / 8
	for range 500 {
		m := New()
		polygon, numbers := make([]Point, 3+random.IntN(9)), []int32{}
		for i := range polygon {
			polygon[i] = Point{step * random.Int64N(9), step * random.Int64N(9)}
			numbers = append(numbers, m.Add(polygon[i]))
		}
		for i, a := range numbers {
			if !m.Fix(a, numbers[(i+1)%len(numbers)]) {
				t.Fatalf("%v is too tangled", polygon)
			}
		}
		filled := m.Fill()
		for range 30 {
			m.AddInside(Point{step / 2 * random.Int64N(17), step / 2 * random.Int64N(17)}, -1)
		}
		var sum float64
		for e := Edge(0); e < m.Edges(); e += 3 {
			a, b, c := m.start(e), m.start(e+1), m.start(e+2)
			area := Area(a, b, c)
			if m.Inside(e) {
				sum += float64(area)
			}
			const sliver = 100 * Size // rounding a crossing leaves these
			if area <= 0 || area > sliver && m.Inside(e) != encloses(polygon, float64(a.X+b.X+c.X)/3, float64(a.Y+b.Y+c.Y)/3) {
				t.Fatalf("in %v, triangle %v %v %v has area %d and inside %v", polygon, a, b, c, area, m.Inside(e))
			}
		}
		if math.Abs(sum-filled) > 1e-12*filled {
			t.Fatalf("adding points changed the area of %v from %v to %v", polygon, filled, sum)
		}
	}
}

func TestNoPointLiesInATrianglesCircle(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	m := New()
	for range 200 {
		m.Add(Point{random.Int64N(Size), random.Int64N(Size)})
	}
	for e := Edge(0); e < m.Edges(); e += 3 {
		for _, p := range m.Points {
			if inCircle(m.start(e), m.start(e+1), m.start(e+2), p) {
				t.Fatalf("%v is in the circle of triangle %d", p, e/3)
			}
		}
	}
}
