package iges

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// Older writers give splines as cubic polynomials between breakpoints. Each
// piece is turned into the control points of a Bézier curve or patch.

// cubicBasis has each breakpoint three times, and those at the ends four.
func cubicBasis(breaks []float64) shape.Basis {
	knots := []float64{breaks[0]}
	for _, t := range breaks {
		knots = append(knots, t, t, t)
	}
	return shape.Basis{Degree: 3, Knots: append(knots, breaks[len(breaks)-1])}
}

// bezier returns the control points of c[0] + c[1] s + c[2] s² + c[3] s³, for s from 0 to width.
func bezier(c [4]r3.Vec, width float64) [4]r3.Vec {
	b, d, e := r3.Scale(width/3, c[1]), r3.Scale(width*width/3, c[2]), r3.Scale(width*width*width, c[3])
	second := r3.Add(c[0], b)
	return [4]r3.Vec{c[0], second, r3.Add(second, r3.Add(b, d)), r3.Add(r3.Add(c[0], e), r3.Scale(3, r3.Add(b, d)))}
}

// coefficients reads n for x, then n for y and n for z.
func (p *record) coefficients(n int) []r3.Vec {
	values, c := p.reals(3*n), make([]r3.Vec, n)
	for i := range c {
		c[i] = r3.Vec{X: values[i], Y: values[n+i], Z: values[2*n+i]}
	}
	return c
}

func (p *record) cubicCurve() shape.Curve {
	p.skip(3)
	breaks := p.reals(p.count() + 1)
	points := make([]r3.Vec, 3*len(breaks)-2)
	for i := range len(breaks) - 1 {
		piece := bezier([4]r3.Vec(p.coefficients(4)), breaks[i+1]-breaks[i])
		copy(points[3*i:], piece[:])
	}
	c, err := shape.Spline(cubicBasis(breaks), points, nil)
	p.check(err)
	return c
}

func (p *record) cubicSurface() shape.Surface {
	const perPatch = 48
	p.skip(2)
	m, n := p.count(), p.count()
	us, vs := p.reals(m+1), p.reals(n+1)
	p.need(perPatch * m * n)
	row := 3*m + 1
	points := make([]r3.Vec, row*(3*n+1))
	for i := range m {
		for j := range n {
			c := p.coefficients(16)
			var alongU [4][4]r3.Vec
			for k := range alongU {
				alongU[k] = bezier([4]r3.Vec(c[4*k:]), us[i+1]-us[i])
			}
			for a := range 4 {
				for b, q := range bezier([4]r3.Vec{alongU[0][a], alongU[1][a], alongU[2][a], alongU[3][a]}, vs[j+1]-vs[j]) {
					points[(3*j+b)*row+3*i+a] = q
				}
			}
		}
		p.skip(perPatch) // each row ends with a patch that means nothing
	}
	s, err := shape.SplineSurface(cubicBasis(us), cubicBasis(vs), points, nil)
	p.check(err)
	return s
}
