package step

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

var (
	splineCurves   = []string{"B_SPLINE_CURVE_WITH_KNOTS", "BEZIER_CURVE", "UNIFORM_CURVE", "QUASI_UNIFORM_CURVE"}
	splineSurfaces = []string{"B_SPLINE_SURFACE_WITH_KNOTS", "BEZIER_SURFACE", "UNIFORM_SURFACE", "QUASI_UNIFORM_SURFACE"}
)

func numbers(v value) []float64 { return each(v, value.number) }
func points(v value) []r3.Vec   { return each(v, value.point) }

func splineCurve(e *entity) shape.Curve {
	const degree, controls, multiplicities, knots = 1, 2, 6, 7
	net := points(e.arg(controls))
	var weights []float64
	if e.is("RATIONAL_B_SPLINE_CURVE") {
		weights = numbers(e.arg(-1))
	}
	c, err := shape.Spline(e.basis(degree, multiplicities, knots, len(net)), net, weights)
	if err != nil {
		e.Stopf("is not a sound curve: %v", err)
	}
	return c
}

func splineSurface(e *entity) shape.Surface {
	const degrees, controls, multiplicities, knots = 1, 3, 8, 10 // of u, with v's next
	rows := each(e.arg(controls), points)
	net := byColumn(e, rows)
	var weights []float64
	if e.is("RATIONAL_B_SPLINE_SURFACE") {
		weights = byColumn(e, each(e.arg(-1), numbers))
	}
	u, v := e.basis(degrees, multiplicities, knots, len(rows)), e.basis(degrees+1, multiplicities+1, knots+1, len(rows[0]))
	s, err := shape.SplineSurface(u, v, net, weights)
	if err != nil {
		e.Stopf("is not a sound surface: %v", err)
	}
	return s
}

// byColumn returns a net in which u runs fastest. The file has a row for each u.
func byColumn[T any](e *entity, rows [][]T) []T {
	if len(rows) == 0 || slices.ContainsFunc(rows, func(row []T) bool { return len(row) != len(rows[0]) }) {
		e.Stopf("is not a sound surface: its rows of control points or weights differ in length")
	}
	net := make([]T, 0, len(rows)*len(rows[0]))
	for j := range rows[0] {
		for _, row := range rows {
			net = append(net, row[j])
		}
	}
	return net
}

// basis reads the degree and knots at the given arguments, or makes the knots
// that the spline's type implies for so many control points.
func (e *entity) basis(degree, multiplicities, knots, controls int) shape.Basis {
	b := shape.Basis{Degree: e.arg(degree).count(shape.MaxDegree)}
	size := controls + b.Degree + 1
	if e.is(splineCurves[0], splineSurfaces[0]) {
		for i, knot := range numbers(e.arg(knots)) {
			b.Knots = append(b.Knots, slices.Repeat([]float64{knot}, e.arg(multiplicities).at(i).count(max(size-len(b.Knots), 1)))...)
		}
		return b
	}
	for i := range size {
		knot := i - b.Degree
		switch {
		case e.is("BEZIER_CURVE", "BEZIER_SURFACE"):
			knot = min(max(i-1, 0)/b.Degree, (controls-1)/b.Degree)
		case e.is("QUASI_UNIFORM_CURVE", "QUASI_UNIFORM_SURFACE"):
			knot = min(max(knot, 0), controls-b.Degree)
		}
		b.Knots = append(b.Knots, float64(knot))
	}
	return b
}
