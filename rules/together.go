package rules

import (
	"cmp"
	"sync"
)

// together runs the jobs side by side. It returns the error of the first in
// the list that has one, so that the result does not depend on scheduling.
func together(jobs ...func() error) error {
	errs := make([]error, len(jobs))
	var group sync.WaitGroup
	for i, job := range jobs {
		group.Go(func() { errs[i] = job() })
	}
	group.Wait()
	return cmp.Or(errs...)
}
