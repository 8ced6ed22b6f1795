package parallel

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func TestBatchesComeInOrder(t *testing.T) {
	got, err := Batches(t.Context(), 10, 4, func(lo, hi int) [2]int { return [2]int{lo, hi} })
	if want := [][2]int{{0, 4}, {4, 8}, {8, 10}}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

func TestTheLowestFailureIsReported(t *testing.T) {
	for range 100 {
		err := Each(t.Context(), 50, func(i int) error {
			if i >= 7 {
				return fmt.Errorf("item %d", i)
			}
			return nil
		})
		if err == nil || err.Error() != "item 7" {
			t.Fatalf("got %v, want item 7", err)
		}
	}
}

func TestNothingStartsOnceCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Do(ctx, func() error { return errors.New("it ran") }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestAPanicReachesTheCallerWithItsPlace(t *testing.T) {
	defer func() {
		if p := Caught(recover()); p.Cause != "oops" || !strings.HasPrefix(p.Place, "parallel/parallel_test.go:") {
			t.Errorf("got %v", p)
		}
	}()
	_ = Each(t.Context(), 8, func(int) error { panic("oops") })
}
