package survey

import "slices"

// quantile returns the value that the given share of the values lie below, or
// 0 if there are none.
func quantile(values []float64, share float64) float64 {
	if len(values) == 0 {
		return 0
	}
	sorted := slices.Clone(values)
	slices.Sort(sorted)
	return sorted[int(share*float64(len(sorted)-1)+0.5)]
}

// median is exactly negated when the values are, so that a mirrored boat
// measures the same.
func median(values []float64) float64 {
	const nudge = 1e-9
	return (quantile(values, 0.5-nudge) + quantile(values, 0.5+nudge)) / 2
}

// greatest returns the first item with the highest score. There must be one.
func greatest[T any](items []T, score func(T) float64) T {
	best, highest := items[0], score(items[0])
	for _, item := range items[1:] {
		if s := score(item); s > highest {
			best, highest = item, s
		}
	}
	return best
}

// each returns what a function makes of each item.
func each[T, Made any](items []T, of func(T) Made) []Made {
	made := make([]Made, len(items))
	for i, item := range items {
		made[i] = of(item)
	}
	return made
}

// where returns a new list of the items that pass a test.
func where[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}

func reversed[S ~[]T, T any](items S) S {
	out := slices.Clone(items)
	slices.Reverse(out)
	return out
}
