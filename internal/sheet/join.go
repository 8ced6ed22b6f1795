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
	const snap = grain / 4
	type spot [2]int64
	spotOf := func(p r2.Vec) spot { return spot{int64(math.Round(p.X / snap)), int64(math.Round(p.Y / snap))} }

	var kept []Line
	meeting := make(map[spot][]int, len(segments))
	seen := make(map[[2]spot]bool, len(segments))
	for _, g := range segments {
		if a, b := spotOf(g[0]), spotOf(g[1]); a != b && !seen[[2]spot{a, b}] && !seen[[2]spot{b, a}] {
			seen[[2]spot{a, b}] = true
			meeting[a], meeting[b] = append(meeting[a], len(kept)), append(meeting[b], len(kept))
			kept = append(kept, g)
		}
	}
	used := make([]bool, len(kept))
	extend := func(line Line) Line {
		for end := spotOf(line[len(line)-1]); len(meeting[end]) > 0; end = spotOf(line[len(line)-1]) {
			next := meeting[end][0]
			meeting[end] = meeting[end][1:]
			if !used[next] {
				used[next] = true
				far := kept[next][0]
				if spotOf(far) == end {
					far = kept[next][1]
				}
				line = append(line, far)
			}
		}
		return line
	}
	var lines []Line
	for i, g := range kept {
		if !used[i] {
			used[i] = true
			line := extend(Line{g[1], g[0]})
			slices.Reverse(line)
			lines = append(lines, extend(line))
		}
	}
	return lines
}
