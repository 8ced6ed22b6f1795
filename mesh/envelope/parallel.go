package envelope

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Sizes of the batches that work is shared out in. Each takes about a
// millisecond, which is how soon a cancellation is noticed.
const (
	lightBatch = 1 << 15 // for a few sums on each item
	heavyBatch = 1 << 8  // for searches of the tree on each item
)

// inBatches calls work on all cores for each batch of the items from 0 to n,
// and returns the results in the order of the batches. The batches do not
// depend on the number of cores, so neither does a sum of the results.
func inBatches[T any](ctx context.Context, n, batch int, work func(lo, hi int) T) ([]T, error) {
	results := make([]T, (n+batch-1)/batch)
	var next atomic.Int64
	run := func() {
		for ctx.Err() == nil {
			i := int(next.Add(1)) - 1
			if i >= len(results) {
				return
			}
			results[i] = work(i*batch, min((i+1)*batch, n))
		}
	}
	var helpers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), len(results)) - 1 {
		helpers.Go(run)
	}
	run()
	helpers.Wait()
	return results, ctx.Err()
}

// forEach calls work on all cores for each item from 0 to n.
func forEach(ctx context.Context, n, batch int, work func(i int)) error {
	_, err := inBatches(ctx, n, batch, func(lo, hi int) struct{} {
		for i := lo; i < hi; i++ {
			work(i)
		}
		return struct{}{}
	})
	return err
}
