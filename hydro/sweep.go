package hydro

import (
	"errors"
	"math"
	"sync/atomic"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

// sides holds one thing for each side of the vessel.
type sides[T any] struct{ starboard, port T }

func (s sides[T]) towards(side float64) T {
	if side < 0 {
		return s.port
	}
	return s.starboard
}

// branch is one side of a curve of levers: a finished track from upright.
type branch struct {
	*track
	areas    []float64 // under GZ from upright to each position
	flooding *position // where water first enters, or nil
	spills   bool      // whether she is swamped
}

// sweep heels her from upright at least as far as reach, to each side.
func (s *solver) sweep(reach sides[float64]) (sides[*branch], error) {
	upright, err := s.upright(exact)
	if err != nil {
		return sides[*branch]{}, err
	}
	var branches [2]*branch
	err = s.each(len(branches), func(s *solver, i int) (err error) {
		side := float64(1 - 2*i)
		branches[i], err = s.branch(newTrack(upright, side), reach.towards(side))
		return err
	})
	return sides[*branch]{starboard: branches[0], port: branches[1]}, err
}

func (s *solver) branch(t *track, reach float64) (*branch, error) {
	if err := s.extendBy(t, math.Ceil(reach/s.strides.curve)*s.strides.curve, s.strides.curve, exact); err != nil {
		return nil, err
	}
	b := s.branchOf(t)
	var err error
	b.flooding, err = s.flooding(t)
	return b, s.unbroken(t, err)
}

// branchOf returns a track with its areas. It does not look for flooding.
func (s *solver) branchOf(t *track) *branch {
	b := &branch{track: t, areas: make([]float64, len(t.positions)), spills: s.swamping != nil}
	for i := 1; i < len(b.areas); i++ {
		b.areas[i] = b.areas[i-1] + b.areaBetween(t.positions[i-1], t.positions[i])
	}
	return b
}

// areaTo returns the area under GZ from upright to a position on the branch.
func (b *branch) areaTo(p *position) float64 {
	i := b.search(b.x(p))
	if b.positions[i].Heel == p.Heel {
		return b.areas[i]
	}
	return b.areas[i-1] + b.areaBetween(b.positions[i-1], p)
}

func (b *branch) areaBetween(from, to *position) float64 {
	if b.spills {
		// Her levers have kinks, across which their slopes would mislead.
		return (from.heelLever + to.heelLever) / 2 * (to.Heel - from.Heel).Radians()
	}
	area, _ := areaBetween(from, to)
	return area
}

// unbroken passes on an error from a search along a finished track. To
// pitch-pole there, between two heels at which she did not, leaves the whole
// track in doubt.
func (s *solver) unbroken(t *track, err error) error {
	if errors.Is(err, errCapsized) {
		return s.failure(t.last())
	}
	return err
}

// levers returns the lever at each heel, or nil where she has pitch-poled.
func (s *solver) levers(w sides[*branch], heels []Degrees) ([]*Lever, error) {
	rows := make([]*Lever, len(heels))
	return rows, s.each(len(heels), func(s *solver, i int) error {
		b, x := w.towards(sideOf(heels[i])), math.Abs(float64(heels[i]))
		if x > b.x(b.last()) {
			return nil
		}
		p, err := s.at(b.track, x)
		if err != nil {
			return s.unbroken(b.track, err)
		}
		rows[i] = new(s.leverAt(b, p))
		rows[i].Heel = heels[i]
		return nil
	})
}

// leverAt describes a position on a branch.
func (s *solver) leverAt(b *branch, p *position) Lever {
	l := Lever{Heel: p.Heel, Trim: p.Trim, GZ: p.heelLever, Area: b.areaTo(p), Flooded: b.flooding != nil && b.x(p) >= b.x(b.flooding)}
	l.Heeling, _ = s.heeling(p.Heel)
	return l
}

// each runs task for every index below n, in parallel, each with its own copy
// of the solver. It returns the error of the lowest index that failed.
func (s *solver) each(n int, task func(s *solver, i int) error) error {
	var planes atomic.Int64
	err := parallel.Each(s.ctx, n, func(i int) error {
		own := *s
		err := task(&own, i)
		planes.Add(int64(own.planes - s.planes))
		return err
	})
	s.planes += int(planes.Load())
	return err
}
