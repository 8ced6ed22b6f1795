// Package parallel shares loops among the cores, with results and errors that
// do not depend on how many there are.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// Each calls work on all cores for every item from 0 to n-1, starting them in
// order. After an error it starts no more, and returns the error of the lowest
// item that failed, or else that of ctx. A panic in work is raised in the caller.
func Each(ctx context.Context, n int, work func(i int) error) error {
	var (
		next     atomic.Int64
		mu       sync.Mutex
		failed   = n
		first    error
		panicked *Panic
	)
	run := func() {
		defer func() {
			if cause := recover(); cause != nil {
				next.Store(int64(n))
				mu.Lock()
				defer mu.Unlock()
				panicked = Caught(cause)
			}
		}()
		for ctx.Err() == nil {
			i := int(next.Add(1)) - 1
			if i >= n {
				return
			}
			if err := work(i); err != nil {
				next.Store(int64(n))
				mu.Lock()
				if i < failed {
					first, failed = err, i
				}
				mu.Unlock()
			}
		}
	}
	var others sync.WaitGroup
	for range min(cores(ctx), n) - 1 {
		others.Go(run)
	}
	run()
	others.Wait()
	if panicked != nil {
		panic(panicked)
	}
	if first != nil {
		return first
	}
	return ctx.Err()
}

type busyKey struct{}

// Busy returns a context in which [Each] keeps to the caller's goroutine: for
// one item of a loop that has all the cores at work already.
func Busy(ctx context.Context) context.Context { return context.WithValue(ctx, busyKey{}, true) }

func cores(ctx context.Context) int {
	if ctx.Value(busyKey{}) != nil {
		return 1
	}
	return runtime.GOMAXPROCS(0)
}

// Do runs the jobs as [Each] does its items.
func Do(ctx context.Context, jobs ...func() error) error {
	return Each(ctx, len(jobs), func(i int) error { return jobs[i]() })
}

// Batches calls work on all cores for each run of size items out of n, and
// returns the results in order. The runs do not depend on the number of cores,
// so neither does a sum of the results. The only error is that of ctx.
func Batches[T any](ctx context.Context, n, size int, work func(lo, hi int) T) ([]T, error) {
	results := make([]T, (n+size-1)/size)
	return results, Each(ctx, len(results), func(i int) error {
		results[i] = work(i*size, min((i+1)*size, n))
		return nil
	})
}
