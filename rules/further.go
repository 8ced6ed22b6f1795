package rules

import (
	"context"
	"sync"
)

// test tries one criterion with n persons.
type test func(ctx context.Context, n int) (outcome, error)

// remembered returns a test that solves each number of persons once.
func (try test) remembered() test {
	var mu sync.Mutex
	known := map[int]outcome{}
	return func(ctx context.Context, n int) (outcome, error) {
		mu.Lock()
		defer mu.Unlock()
		if o, ok := known[n]; ok {
			return o, nil
		}
		o, err := try(ctx, n)
		if err == nil {
			known[n] = o
		}
		return o, err
	}
}

// limit returns the largest n, up to most, such that no count from 1 to n fails.
func (try test) limit(ctx context.Context, most int) (int, error) {
	for n := 1; n <= most; n++ {
		if o, err := try(ctx, n); err != nil || o.Status == Fail {
			return n - 1, err
		}
	}
	return most, nil
}

// further is chapter 3: its five criteria, and how they depend on each other.
type further struct {
	trial
	plainFreeboard, plainFloat, plainHeel test // before the waiver, and whether or not required
	light, loaded                         test // the heel tests
	tests                                 []test
	limits                                []int
}

func newFurther(t trial) *further {
	f := &further{
		trial:          t,
		plainFreeboard: test(t.freeboard).remembered(),
		plainFloat:     test(t.swampedFloat).remembered(),
		plainHeel:      test(t.swampedHeel).remembered(),
	}
	once := test(t.heelLight).remembered()
	f.light = func(ctx context.Context, _ int) (outcome, error) { return once(ctx, 1) }
	f.loaded = test(t.heelLoaded).remembered()
	f.tests = []test{
		f.waivableFreeboard,
		f.light,
		f.loaded,
		f.whenRequired(swampedFloatCriterion, f.plainFloat),
		f.whenRequired(swampedHeelCriterion, f.plainHeel),
	}
	return f
}

// waivableFreeboard is the last sentence of clause 3-1.1: a boat that lacks
// freeboard is let off if she passes both swamped criteria.
func (f *further) waivableFreeboard(ctx context.Context, n int) (outcome, error) {
	o, err := f.plainFreeboard(ctx, n)
	if err != nil || o.met() || f.swamped == nil || !hasPlane(o.tried[0].Equilibrium) {
		return o, err
	}
	for _, try := range []test{f.plainFloat, f.plainHeel} {
		if swamped, err := try(ctx, n); err != nil || !swamped.met() {
			return o, err
		}
	}
	o.Status = Waived
	o.Working += "; waived, as she passes swamped"
	return o, nil
}

// whenRequired is clause 3-2.1: the swamped criteria apply up to 5.5 m, and to
// any boat that lacks freeboard.
func (f *further) whenRequired(c Criterion, try test) test {
	return func(ctx context.Context, n int) (outcome, error) {
		if !atMost(f.length, alwaysSwampedUpTo) {
			if o, err := f.plainFreeboard(ctx, n); err != nil || o.met() {
				return outcome{Criterion: c.without(NotApplicable, "she is over 5.5 m and has her freeboard")}, err
			}
		}
		if f.swamped == nil {
			return outcome{Criterion: c.without(NotAssessed, "needs flotation")}, nil
		}
		return try(ctx, n)
	}
}

// search finds each criterion's own limit, side by side.
func (f *further) search(ctx context.Context, most int) error {
	f.limits = make([]int, len(f.tests))
	var jobs []func() error
	for i, try := range f.tests {
		f.limits[i] = most
		if swamping := i >= len(f.tests)-2; !swamping || f.swamped != nil {
			jobs = append(jobs, func() (err error) {
				f.limits[i], err = try.limit(ctx, most)
				return err
			})
		}
	}
	return together(jobs...)
}
