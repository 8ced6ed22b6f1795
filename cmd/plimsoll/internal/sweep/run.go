package sweep

import (
	"cmp"
	"context"
	"runtime"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
)

const (
	// window is how many designs are put in order of their hulls at a time. It
	// bounds the rows that wait in memory for their turn.
	window = 20_000
	// hullsAtOnce is how many hulls may take turns: as many as a cache is sure to keep.
	hullsAtOnce = 3
)

// Run solves the designs of a shard on all cores, and hands them to emit in
// order. progress is told the share that has been solved.
func (s *Sweep) Run(ctx context.Context, shard Shard, progress func(float64), emit func(*Design) error) error {
	// A design leaves much garbage and little else, so with a small hull the collector
	// would run several times for each. This, never touched, spaces its runs out.
	const ballast = 96 << 20
	defer runtime.KeepAlive(make([]byte, ballast))
	from, to := shard.Range(s.Grid)
	shaping, waiting, solved, next := s.shapingAxes(), map[int]*Design{}, 0, from
	for start := from; start < to; start += window {
		order := s.Grid.byHull(start, min(start+window, to), shaping)
		solve := func(ctx context.Context, i int) (*Design, error) { return s.solve(ctx, order[i]), ctx.Err() }
		err := parallel.InOrder(ctx, len(order), solve, func(_ int, d *Design) error {
			solved++
			progress(float64(solved) / float64(to-from))
			for waiting[d.Index] = d; waiting[next] != nil; next++ {
				if err := emit(waiting[next]); err != nil {
					return err
				}
				delete(waiting, next)
			}
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// byHull returns a run of designs in an order that finishes with a few hulls
// before it starts on others, and otherwise keeps theirs.
func (g Grid) byHull(from, to int, shaping []bool) []int {
	order, turn := make([]int, to-from), make([]int, to-from)
	for i := range order {
		hull := 0
		for axis, value := range g.Place(from + i) {
			if shaping[axis] {
				hull = hull*g[axis].Len() + value
			}
		}
		order[i], turn[i] = from+i, hull/hullsAtOnce
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(turn[a-from], turn[b-from]) })
	return order
}

// shapingAxes finds the axes that change the hull, by trying a few values of each
// in a sample of designs. To be wrong would cost time, and change no result.
func (s *Sweep) shapingAxes() []bool {
	shaping := make([]bool, len(s.Grid))
	for axis, a := range s.Grid {
		shaping[axis] = slices.ContainsFunc(s.Grid.samples(), func(design int) bool {
			var first *models.Description
			for _, value := range []int{0, a.Len() / 2, a.Len() - 1} {
				if d, err := s.describe(s.Grid.with(design, axis, value)); err == nil {
					if first = cmp.Or(first, d); !first.SharesHull(d) {
						return true
					}
				}
			}
			return false
		})
	}
	return shaping
}
