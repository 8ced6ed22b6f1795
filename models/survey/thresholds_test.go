package survey

import (
	"runtime"
	"slices"
	"testing"
)

func allFixtures() []fixture {
	return slices.Concat(formFixtures(), cutouts(), shapedTransoms(), ends(), misdrawnHulls(), trimarans(), outriggers(),
		cabins(), houses(), sprits(), bareHulls(), unevenHulls(), orientedHulls(), evidence())
}

// recorder notes that a check has failed, without failing the test.
type recorder struct {
	testing.TB
	failed bool
}

func (r *recorder) Errorf(string, ...any) { r.failed = true }
func (r *recorder) Fatalf(string, ...any) { r.failed = true; runtime.Goexit() }

// misread reports whether a fixture fails its check while a threshold is moved.
func misread(t *testing.T, f fixture, threshold *float64, factor float64) bool {
	defer func(was float64) { *threshold = was }(*threshold)
	*threshold *= factor
	r, done := &recorder{TB: t}, make(chan struct{})
	go func() {
		defer close(done)
		f.check(r)
	}()
	<-done
	return r.failed
}
