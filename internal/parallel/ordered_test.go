package parallel

import (
	"context"
	"errors"
	"runtime"
	"strings"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

func TestResultsComeInOrderAndFewAreHeld(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		const n = 2000
		var started atomic.Int64
		next := 0
		err := InOrder(t.Context(), n, func(_ context.Context, i int) (int, error) {
			started.Add(1)
			time.Sleep(time.Duration(i*7919%101) * time.Second)
			return i * i, nil
		}, func(i, square int) error {
			if i != next || square != i*i {
				t.Errorf("result %d is job %d's, %d", next, i, square)
			}
			next++
			if held := int(started.Load()) - next; held > ahead*runtime.GOMAXPROCS(0) {
				t.Errorf("%d results are held", held)
			}
			return nil
		})
		if err != nil || next != n {
			t.Errorf("%d results, %v", next, err)
		}
	})
}

func TestAnErrorStopsAnOrderedLoop(t *testing.T) {
	const n = 1 << 30
	stop := errors.New("stop")
	failAt5 := func(i, _ int) error {
		if i == 5 {
			return stop
		}
		return nil
	}
	good := func(context.Context, int) (int, error) { return 0, nil }
	bad := func(_ context.Context, i int) (int, error) { return 0, failAt5(i, 0) }
	ignore := func(int, int) error { return nil }
	if err := InOrder(t.Context(), n, good, failAt5); !errors.Is(err, stop) {
		t.Errorf("from emit: %v", err)
	}
	if err := InOrder(t.Context(), n, bad, ignore); !errors.Is(err, stop) {
		t.Errorf("from work: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if err := InOrder(ctx, n, good, func(int, int) error { cancel(); return nil }); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestAPanicBecomesAnErrorThatSaysWhere(t *testing.T) {
	err := InOrder(t.Context(), 3, func(_ context.Context, i int) (int, error) {
		return []int{1}[i], nil
	}, func(int, int) error { return nil })
	var fault *Panic
	if !errors.As(err, &fault) || !strings.Contains(err.Error(), "parallel/ordered_test.go:") {
		t.Errorf("got %v", err)
	}
}
