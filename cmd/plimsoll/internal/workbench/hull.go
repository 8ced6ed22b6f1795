package workbench

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// shownFaces is the most that are displayed. Picking and sections use them all.
const shownFaces = 80_000

func (s *Server) hullID(env *envelope.Envelope) string {
	const kept = 3
	return s.hulls.add(env, kept, func(other *envelope.Envelope) bool { return other == env })
}

// onHull is a request about one of the hulls that the page was told of.
type onHull struct {
	Hull string        `json:"hull"`
	Cut  *viewer.Plane `json:"cut"` // only what is above it is seen
	// From and Along are a line of sight, which runs both ways from that point.
	From  viewer.Point `json:"from"`
	Along viewer.Point `json:"along"`
}

var errHullGone = errors.New("this hull is no longer held: reload the page")

func (s *Server) hull(ctx context.Context, r onHull) (*viewer.Hull, error) {
	env, found := s.hulls.get(r.Hull)
	if !found {
		return nil, errHullGone
	}
	return viewer.NewHull(ctx, env, shownFaces)
}

// section returns the lines in which the cut meets the mesh.
func (s *Server) section(_ context.Context, r onHull) ([]line, error) {
	env, found := s.hulls.get(r.Hull)
	if !found || r.Cut == nil {
		return nil, errHullGone
	}
	return append([]line{}, linesOf(env.Source.Section(r.Cut.Mesh()), env.Seam/10)...), nil
}

// picked is where a line of sight first meets the mesh, if it does.
type picked struct {
	At *viewer.Point `json:"at"`
}

func (s *Server) pick(_ context.Context, r onHull) (hit picked, _ error) {
	env, found := s.hulls.get(r.Hull)
	if !found {
		return hit, errHullGone
	}
	from, along, nearest := r.From.Vec(), r.Along.Vec(), math.Inf(1)
	for i := range env.Source.Faces {
		distance, meets := crossing(from, along, env.Source.Triangle(i))
		if !meets || distance >= nearest {
			continue
		}
		if at := r3.Add(from, r3.Scale(distance, along)); r.Cut == nil || r.Cut.Mesh().Height(at) >= 0 {
			nearest, hit.At = distance, new(viewer.PointOf(at))
		}
	}
	return hit, nil
}

// crossing returns how far along a line it meets a triangle, by Möller and Trumbore's method.
func crossing(from, along r3.Vec, t r3.Triangle) (distance float64, meets bool) {
	const slack = 1e-9 // so that a line through an edge meets one of its faces
	first, second, offset := r3.Sub(t[1], t[0]), r3.Sub(t[2], t[0]), r3.Sub(from, t[0])
	p, q := r3.Cross(along, second), r3.Cross(offset, first)
	determinant := r3.Dot(first, p)
	u, v := r3.Dot(offset, p)/determinant, r3.Dot(along, q)/determinant
	return r3.Dot(second, q) / determinant, u >= -slack && v >= -slack && u+v <= 1+slack
}
