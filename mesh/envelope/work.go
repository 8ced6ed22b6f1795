package envelope

import (
	"context"
	"errors"
	"fmt"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

// Sizes of the batches that work is shared out in. Each takes about a
// millisecond, which is how soon a cancellation is noticed.
const (
	lightBatch = 1 << 15 // for a few sums on each item
	heavyBatch = 1 << 6  // for searches of the tree on each item
)

// forEach calls work on all cores for each item from 0 to n.
func forEach(ctx context.Context, n, batch int, work func(i int)) error {
	_, err := parallel.Batches(ctx, n, batch, func(lo, hi int) struct{} {
		for i := lo; i < hi; i++ {
			work(i)
		}
		return struct{}{}
	})
	return err
}

// The work that one stage's searches may do, in nodes and triangles looked at:
// some seconds' worth, and tens of times what a face of a real export needs.
const (
	workAllowance = 500_000_000
	workPerItem   = 3000
)

// searchEach calls work on all cores for each item from 0 to n, with a search
// of the tree. If the searches grow quadratic it stops with an error, which
// names the place of the item that was in hand.
func searchEach(ctx context.Context, tree *facetree.Tree, n int, where func(i int) r3.Vec, work func(s *facetree.Search, i int)) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	var spent atomic.Int64
	allowed := workAllowance + workPerItem*int64(n)
	_, err := parallel.Batches(ctx, n, heavyBatch, func(lo, hi int) struct{} {
		s := facetree.Search{Tree: tree}
		for i := lo; i < hi; i++ {
			if work(&s, i); s.Work < lightBatch && i < hi-1 {
				continue
			}
			if spent.Add(s.Work) > allowed {
				stop(tooTangled(where(i)))
			}
			if s.Work = 0; ctx.Err() != nil {
				break
			}
		}
		return struct{}{}
	})
	if cause := context.Cause(ctx); errors.Is(cause, errTangled) {
		return cause
	}
	return err
}

var errTangled = errors.New("the mesh is too tangled to prepare")

func tooTangled(at r3.Vec) error {
	return fmt.Errorf("%w: too many triangles cross or crowd each other near %s; export the hull alone, without repeated or inner parts", errTangled, place(at))
}
