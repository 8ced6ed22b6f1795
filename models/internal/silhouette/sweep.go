package silhouette

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

const (
	// finest is the share of the length within which corners share a strip. It
	// bounds the work on a fine mesh, where the error is about its square.
	finest = 1.0 / 4096
	// touch is the share of the length within which two edges have not crossed.
	touch = 1e-12
)

// sweeper gathers the trapezoids of one strip after another.
type sweeper struct {
	length float64
	active []edge // those that cross the strip
	found  Shape
}

// sweep returns where the steps of the edges below do not add up to zero.
func sweep(ctx context.Context, edges []edge) (Shape, error) {
	edges = slices.DeleteFunc(edges, func(e edge) bool { return e.step == 0 })
	if len(edges) == 0 {
		return nil, nil
	}
	slices.SortStableFunc(edges, func(a, b edge) int { return cmp.Compare(a.from.X, b.from.X) })
	corners := make([]float64, 0, 2*len(edges))
	for _, e := range edges {
		corners = append(corners, e.from.X, e.to.X)
	}
	slices.Sort(corners)
	corners = slices.Compact(corners)
	s := sweeper{length: corners[len(corners)-1] - corners[0]}
	for i, next := 0, 1; next < len(corners) && ctx.Err() == nil; i, next = next, next+1 {
		for next+1 < len(corners) && corners[next+1]-corners[i] < finest*s.length {
			next++
		}
		middle := (corners[i] + corners[next]) / 2
		for ; len(edges) > 0 && edges[0].from.X <= middle; edges = edges[1:] {
			s.active = append(s.active, edges[0])
		}
		s.active = slices.DeleteFunc(s.active, func(e edge) bool { return e.to.X <= middle })
		s.strip(corners[i], corners[next], next == i+1)
	}
	return s.found, ctx.Err()
}

// strip adds what is covered between two values of x. If edges may end or cross
// within it, it is taken to be all as it is in the middle.
func (s *sweeper) strip(aft, fore float64, straight bool) {
	middle := (aft + fore) / 2
	slices.SortFunc(s.active, func(a, b edge) int { return cmp.Compare(a.at(middle), b.at(middle)) })
	if x, crosses := s.crossing(aft, fore); straight && crosses {
		if straight = false; fore-aft > finest*s.length {
			s.strip(aft, x, true)
			s.strip(x, fore, true)
			return
		}
	}
	across := func(e edge) line {
		if !straight {
			return line{r2.Vec{X: aft, Y: e.at(middle)}, r2.Vec{X: fore, Y: e.at(middle)}}
		}
		return line{r2.Vec{X: aft, Y: e.at(aft)}, r2.Vec{X: fore, Y: e.at(fore)}}
	}
	var bottom edge
	cover := 0
	for _, e := range s.active {
		if cover == 0 {
			bottom = e
		}
		if cover += e.step; cover == 0 && e.at(middle) > bottom.at(middle) {
			s.found = append(s.found, trapezoid{across(bottom), across(e)})
		}
	}
}

// crossing returns the x nearest the middle of a strip at which two neighbouring edges cross.
func (s *sweeper) crossing(aft, fore float64) (x float64, found bool) {
	middle, near := (aft+fore)/2, touch*s.length
	for i := 1; i < len(s.active); i++ {
		low, high := s.active[i-1], s.active[i]
		a, b := high.at(aft)-low.at(aft), high.at(fore)-low.at(fore)
		if min(a, b) > -near || max(a, b) < near {
			continue
		}
		at := aft + (fore-aft)*a/(a-b)
		if at > aft+near && at < fore-near && (!found || math.Abs(at-middle) < math.Abs(x-middle)) {
			x, found = at, true
		}
	}
	return x, found
}
