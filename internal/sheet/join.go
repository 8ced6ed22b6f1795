package sheet

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// Join chains segments into lines wherever their ends meet to the eye, whichever
// way each runs. Of segments that coincide, such as the two sides of a boat seen
// in profile, one is kept.
func Join(segments []Line) []Line {
	const snap = resolution / 4
	type gridPoint [2]int64
	snapped := func(p r2.Vec) gridPoint {
		return gridPoint{int64(math.Round(p.X / snap)), int64(math.Round(p.Y / snap))}
	}

	var kept []Line
	seen := make(map[[2]gridPoint]bool, len(segments))
	for _, g := range segments {
		if a, b := snapped(g[0]), snapped(g[1]); a != b && !seen[[2]gridPoint{a, b}] && !seen[[2]gridPoint{b, a}] {
			seen[[2]gridPoint{a, b}] = true
			kept = append(kept, g)
		}
	}
	return Chain(kept, snapped)
}

// Chain joins lines of two points, whichever way each runs, wherever two ends
// have the same key.
func Chain[L ~[]P, P any, K comparable](segments []L, key func(P) K) []L {
	meeting := make(map[K][]int, len(segments))
	for i, g := range segments {
		for _, end := range g {
			meeting[key(end)] = append(meeting[key(end)], i)
		}
	}
	used := make([]bool, len(segments))
	extend := func(line L) L {
		for end := key(line[len(line)-1]); len(meeting[end]) > 0; end = key(line[len(line)-1]) {
			next := meeting[end][0]
			meeting[end] = meeting[end][1:]
			if !used[next] {
				used[next] = true
				far := segments[next][0]
				if key(far) == end {
					far = segments[next][1]
				}
				line = append(line, far)
			}
		}
		return line
	}
	var lines []L
	for i, g := range segments {
		if !used[i] {
			used[i] = true
			line := extend(L{g[1], g[0]})
			slices.Reverse(line)
			lines = append(lines, extend(line))
		}
	}
	return lines
}
