package parallel

import (
	"context"
	"runtime"

	"golang.org/x/sync/errgroup"
)

// ahead is how many results for each core may wait behind a slow job.
const ahead = 4

// InOrder calls work for 0 to n-1 in parallel, and emit with each result in
// turn. It stops at the first error from either, and returns a panic as one.
func InOrder[T any](ctx context.Context, n int, work func(ctx context.Context, i int) (T, error), emit func(i int, result T) error) error {
	cores := runtime.GOMAXPROCS(0)
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(cores + 1)
	slots := make([]chan T, min(n, ahead*cores))
	for i := range slots {
		slots[i] = make(chan T, 1)
	}
	waiting := make(chan struct{}, len(slots))
	group.Go(func() (err error) {
		defer Recover(&err)
		for i := 0; i < n && err == nil; i++ {
			select {
			case result := <-slots[i%len(slots)]:
				<-waiting
				err = emit(i, result)
			case <-ctx.Done():
				err = ctx.Err()
			}
		}
		return err
	})
	for i := 0; i < n && ctx.Err() == nil; i++ {
		select {
		case waiting <- struct{}{}:
			group.Go(func() (err error) {
				defer Recover(&err)
				result, err := work(ctx, i)
				if err == nil {
					slots[i%len(slots)] <- result
				}
				return err
			})
		case <-ctx.Done():
		}
	}
	return group.Wait()
}

// Recover turns a panic into an error, a [*Panic]. It must be deferred.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		*err = Caught(cause)
	}
}
