package rules

import "math"

const (
	// meshNoise is the relative error that a figure measured on a mesh may
	// carry: STL holds about 7 digits, and a formula multiplies a few lengths.
	// A 7.6 m boat must not become longer than 7.6 m by being exported.
	meshNoise = 1e-6
	// decimalNoise is the relative error of arithmetic on typed decimals, by
	// which 4.9 ÷ 0.7 may fall just short of 7.
	decimalNoise = 1e-12
	// mostPersons keeps an absurd input from overflowing an int.
	mostPersons = 1_000_000
)

// nearest rounds a formula to whole persons: a half goes up, and it is never below 0.
func nearest(value float64) int {
	return whole(value*(1+meshNoise) + 0.5)
}

// shortfall returns how much a formula's value must gain to round to n.
func shortfall(value float64, n int) float64 {
	return float64(n) - 0.5 - value
}

// places returns how many whole places of the given size fit in total.
func places(total, each float64) int {
	return whole(total / each * (1 + decimalNoise))
}

func whole(value float64) int {
	return int(math.Floor(min(max(value, 0), mostPersons)))
}

// atMost compares a measured figure with one of the guideline's thresholds.
func atMost(value, threshold float64) bool {
	return value <= threshold*(1+meshNoise)
}

// roundUp returns the least multiple of 1/perUnit that is not below value.
func roundUp(value, perUnit float64) float64 {
	return math.Ceil(value*perUnit*(1-decimalNoise)) / perUnit
}
