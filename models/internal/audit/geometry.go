package audit

import (
	"iter"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// far is beyond any boat, yet safe in a sum or a product.
const far = 1e30

// lowestWithin returns the lowest point of the edges that is in a box, or one far above.
func lowestWithin(edges []mesh.Segment, b r3.Box, waterline mesh.Plane) r3.Vec {
	lowest := r3.Vec{Z: far}
	for _, e := range edges {
		if from, to := spatial.Span(e, b); from <= to {
			for _, t := range [2]float64{from, to} {
				if p := geom.LerpToEnd(e[0], e[1], t); lowerFirst(waterline, p, lowest) < 0 {
					lowest = p
				}
			}
		}
	}
	return lowest
}

func edgesOf(t r3.Triangle) [3]mesh.Segment {
	return [3]mesh.Segment{{t[0], t[1]}, {t[1], t[2]}, {t[2], t[0]}}
}

func normalOf(t r3.Triangle) r3.Vec { return r3.Cross(r3.Sub(t[1], t[0]), r3.Sub(t[2], t[0])) }

// unit returns v with a length of 1, or zero if it has none.
func unit(v r3.Vec) r3.Vec {
	if n := geom.Norm(v); n > 0 {
		return r3.Scale(1/n, v)
	}
	return v
}

func moved(p r3.Vec, distance float64, way r3.Vec) r3.Vec { return r3.Add(p, r3.Scale(distance, way)) }

func raised(p r3.Vec, by float64) r3.Vec { return r3.Vec{X: p.X, Y: p.Y, Z: p.Z + by} }

func nearestOnEdge(e mesh.Segment, p r3.Vec) r3.Vec {
	run := r3.Sub(e[1], e[0])
	if run == (r3.Vec{}) {
		return e[0]
	}
	return moved(e[0], min(max(r3.Dot(r3.Sub(p, e[0]), run)/r3.Norm2(run), 0), 1), run)
}

func nearestOnTriangle(t r3.Triangle, p r3.Vec) r3.Vec {
	n := unit(normalOf(t))
	nearest, over := t[0], n != r3.Vec{}
	for _, e := range edgesOf(t) {
		over = over && r3.Dot(r3.Cross(r3.Sub(e[1], e[0]), r3.Sub(p, e[0])), n) >= 0
		if q := nearestOnEdge(e, p); r3.Norm2(r3.Sub(q, p)) < r3.Norm2(r3.Sub(nearest, p)) {
			nearest = q
		}
	}
	if over {
		return moved(p, -r3.Dot(r3.Sub(p, t[0]), n), n)
	}
	return nearest
}

// pierces reports whether the line from p to q passes through a triangle or its edge.
func pierces(t r3.Triangle, p, q r3.Vec) bool {
	n, run := normalOf(t), r3.Sub(q, p)
	if r3.Dot(n, r3.Sub(p, t[0]))*r3.Dot(n, r3.Sub(q, t[0])) >= 0 {
		return false
	}
	a, b, c := r3.Sub(t[0], p), r3.Sub(t[1], p), r3.Sub(t[2], p)
	u, v, w := r3.Dot(run, r3.Cross(a, b)), r3.Dot(run, r3.Cross(b, c)), r3.Dot(run, r3.Cross(c, a))
	return min(u, v, w) >= 0 || max(u, v, w) <= 0
}

// samples yields points of a triangle no more than a step apart, in rows that
// stand on its longest edge. The least triangle has one.
func samples(t r3.Triangle, step float64) iter.Seq[r3.Vec] {
	return func(yield func(r3.Vec) bool) {
		for range 2 {
			if base := r3.Norm2(r3.Sub(t[1], t[0])); base < r3.Norm2(r3.Sub(t[2], t[1])) || base < r3.Norm2(r3.Sub(t[0], t[2])) {
				t = r3.Triangle{t[1], t[2], t[0]}
			}
		}
		base := r3.Sub(t[1], t[0])
		apex := r3.Dot(r3.Sub(t[2], t[0]), base) / r3.Norm2(base)
		rows := math.Ceil(geom.Norm(base) / step)
		for row := 0.5; row < rows; row++ {
			s := row / rows
			foot, top := moved(t[0], s, base), geom.Lerp(t[0], t[2], s/apex)
			if s > apex {
				top = geom.Lerp(t[1], t[2], (1-s)/(1-apex))
			}
			points := math.Ceil(geom.Distance(foot, top) / step)
			for i := 0.5; i < points; i++ {
				if !yield(geom.Lerp(foot, top, i/points)) {
					return
				}
			}
		}
	}
}
