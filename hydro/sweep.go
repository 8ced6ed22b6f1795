package hydro

import (
	"errors"
	"math"
	"runtime"
	"sync"
	"sync/atomic"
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
	if err := s.extendBy(t, math.Ceil(reach/curveStep)*curveStep, curveStep, exact); err != nil {
		return nil, err
	}
	b := &branch{track: t, areas: make([]float64, len(t.positions))}
	for i := 1; i < len(b.areas); i++ {
		area, _ := areaBetween(t.positions[i-1], t.positions[i])
		b.areas[i] = b.areas[i-1] + area
	}
	var err error
	b.flooding, err = s.flooding(t)
	return b, s.unbroken(t, err)
}

// areaTo returns the area under GZ from upright to a position on the branch.
func (b *branch) areaTo(p *position) float64 {
	i := b.search(b.x(p))
	if b.positions[i].Heel == p.Heel {
		return b.areas[i]
	}
	area, _ := areaBetween(b.positions[i-1], p)
	return b.areas[i-1] + area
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
		rows[i] = &Lever{
			Heel: heels[i], Trim: p.Trim, GZ: p.heelLever, Area: b.areaTo(p),
			Flooded: b.flooding != nil && x >= b.x(b.flooding),
		}
		return nil
	})
}

// each runs task for every index below n, in parallel, each goroutine with its
// own copy of the solver. It returns the error of the lowest index that failed.
func (s *solver) each(n int, task func(s *solver, i int) error) error {
	var (
		group  sync.WaitGroup
		next   atomic.Int64
		mutex  sync.Mutex
		first  error
		failed = n
	)
	model := *s
	model.planes = 0
	for range min(n, runtime.GOMAXPROCS(0)) {
		group.Go(func() {
			own := model
			var err error
			i := 0
			for err == nil {
				if i = int(next.Add(1)) - 1; i >= n {
					break
				}
				if err = own.ctx.Err(); err == nil {
					err = task(&own, i)
				}
			}
			mutex.Lock()
			defer mutex.Unlock()
			s.planes += own.planes
			if err != nil && i < failed {
				first, failed = err, i
				next.Store(int64(n))
			}
		})
	}
	group.Wait()
	return first
}
