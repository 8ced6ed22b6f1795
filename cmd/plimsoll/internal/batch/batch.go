package batch

import (
	"context"
	"fmt"
	"path"
	"runtime"
	"strings"

	"golang.org/x/sync/errgroup"
)

// ahead is how many results for each core may wait behind a slow job.
const ahead = 4

// InOrder calls work for 0 to n-1 in parallel, and emit with each result in
// turn. It stops at the first error from either.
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

// Fault is a panic: a mistake in the program, not in its input.
type Fault struct{ cause, place string }

func (f *Fault) Error() string {
	return fmt.Sprintf("no result, because of a fault in Plimsoll itself (%s, at %s): please report it with the input files", f.cause, f.place)
}

// Recover turns a panic into a [*Fault]. It must be deferred.
func Recover(err *error) {
	if cause := recover(); cause != nil {
		*err = &Fault{fmt.Sprint(cause), panicSite()}
	}
}

func panicSite() string {
	const ownFrames = 3 // Callers, panicSite and Recover
	calls := make([]uintptr, 16)
	frames := runtime.CallersFrames(calls[:runtime.Callers(ownFrames, calls)])
	for {
		frame, more := frames.Next()
		if !more || !strings.HasPrefix(frame.Function, "runtime.") {
			return fmt.Sprintf("%s/%s:%d", path.Base(path.Dir(frame.File)), path.Base(frame.File), frame.Line)
		}
	}
}
