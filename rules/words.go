package rules

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/words"
)

func persons(n int) string { return words.Count(n, "person") }

// appendNew adds each item that is not yet listed.
func appendNew[T comparable](list []T, items ...T) []T {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

func millimetres(metres float64) string {
	return fmt.Sprintf("%.0f mm", 1000*metres)
}

func describePoint(p r3.Vec) string {
	return fmt.Sprintf("[%.2f, %.2f, %.2f]", tidy(p.X), tidy(p.Y), tidy(p.Z))
}

// unplaced returns an inlet's name without the place by which a hole in the
// mesh is known, for a sentence that gives a more exact one.
func unplaced(inlet string) string {
	name, _, _ := strings.Cut(inlet, " at [")
	return name
}

// tidy keeps a figure that prints as zero from printing as "-0.00".
func tidy(v float64) float64 {
	if math.Abs(v) < 0.005 {
		return 0
	}
	return v
}

// apart writes a value with as many more decimal places as it takes to tell it
// from a bound, so that a figure which fails never reads as one that passes.
func apart(value, bound float64, places int) string {
	const mostPlaces = 9
	write := func(v float64) string { return fmt.Sprintf("%.*f", places, v) }
	for value != bound && write(value) == write(bound) && places < mostPlaces {
		places++
	}
	return write(value)
}

// unrounded writes a formula's result, so that one which rounds down never reads as a half.
func unrounded(value float64) string {
	return apart(value, float64(nearest(value))+0.5, 2)
}
