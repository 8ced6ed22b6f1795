package models

import (
	"context"
	"errors"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// impossibleCodes are those of a design that cannot exist, however soundly it is described.
var impossibleCodes = []diagnostic.Code{"hulls_overlap"}

func isImpossible(d Diagnostic) bool { return slices.Contains(impossibleCodes, d.Code) }

// Impossible returns the reasons, if any, why no such boat could be built or used.
func (s *Study) Impossible(context.Context) (Diagnostics, error) {
	return slices.DeleteFunc(slices.Clone(s.Boat.Diagnostics), func(d Diagnostic) bool { return !isImpossible(d) }), nil
}

// IsImpossible reports whether an error of [Build] refuses a design that cannot
// exist, rather than a fault in its description.
func IsImpossible(err error) bool {
	if d, ok := errors.AsType[Diagnostic](err); ok {
		return isImpossible(d)
	}
	list, _ := errors.AsType[Diagnostics](err)
	return slices.ContainsFunc(list, isImpossible)
}
