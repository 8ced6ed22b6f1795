package silhouette

import (
	"context"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Shape is a part of the plane of x and z, in pieces that lie apart.
type Shape []trapezoid

// trapezoid lies between two lines that span the same x.
type trapezoid struct{ bottom, top line }

// Of returns what a mesh covers when seen along y. The only error is that of ctx.
func Of(ctx context.Context, m *mesh.Mesh) (Shape, error) {
	edges, err := contour(ctx, m)
	if err != nil {
		return nil, err
	}
	return sweep(ctx, edges)
}

// With returns the union of the shape and some polygons of x and z, which may
// run either way round and cross themselves.
func (s Shape) With(ctx context.Context, polygons ...[][2]float64) (Shape, error) {
	if len(polygons) == 0 {
		return s, nil
	}
	all := s.edges()
	for _, corners := range polygons {
		edges := make([]edge, len(corners))
		for i, p := range corners {
			q := corners[(i+1)%len(corners)]
			edges[i] = newEdge(r2.Vec{X: p[0], Y: p[1]}, r2.Vec{X: q[0], Y: q[1]})
		}
		inside, err := sweep(ctx, edges)
		if err != nil {
			return nil, err
		}
		all = append(all, inside.edges()...)
	}
	return sweep(ctx, all)
}

func (s Shape) edges() []edge {
	edges := make([]edge, 0, 2*len(s))
	for _, t := range s {
		edges = append(edges, edge{t.bottom, 1}, edge{t.top, -1})
	}
	return edges
}

// Above returns the area that lies above a plane which is parallel to y, and
// its centre, with a y of 0.
func (s Shape) Above(water mesh.Plane) (area float64, centre r3.Vec) {
	var moment r3.Vec
	for _, t := range s {
		var corners [4]r3.Vec
		for i, p := range [...]r2.Vec{t.bottom.from, t.bottom.to, t.top.to, t.top.from} {
			corners[i] = r3.Vec{X: p.X, Z: p.Y}
		}
		dry := make([]r3.Vec, 0, 8)
		for i, p := range corners {
			q := corners[(i+1)%4]
			a, b := water.Height(p), water.Height(q)
			if a >= 0 {
				dry = append(dry, p)
			}
			if a*b < 0 {
				dry = append(dry, geom.Lerp(p, q, a/(a-b)))
			}
		}
		for i := 2; i < len(dry); i++ {
			part := r3.Cross(r3.Sub(dry[i], dry[0]), r3.Sub(dry[i-1], dry[0])).Y / 2
			area += part
			moment = r3.Add(moment, r3.Scale(part, r3.Triangle{dry[0], dry[i-1], dry[i]}.Centroid()))
		}
	}
	if area <= 0 {
		return 0, r3.Vec{}
	}
	return area, r3.Scale(1/area, moment)
}
