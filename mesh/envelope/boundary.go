package envelope

import (
	"cmp"
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// edge is a directed edge of a surface's boundary.
type edge struct {
	from, to int32
	corner   int32 // 3 × the face that it came from, plus the corner that it leaves
}

// key is the same for an edge and its opposite.
func (e edge) key() uint64 { return uint64(min(e.from, e.to))<<32 | uint64(max(e.from, e.to)) }

// scramble spreads an index over 64 bits (the finaliser of SplitMix64).
func scramble(i int32) uint64 {
	x := uint64(i) + 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// boundaryOf returns the edges of the faces that no opposite edge cancels.
//
// Round an inner vertex each neighbour is once ahead and once behind, so a sum
// over its faces comes to zero. Only the few edges between vertices whose sums
// do not need be sorted.
func boundaryOf(faces []mesh.Face, vertices int) []edge {
	sums := make([]uint64, vertices)
	for _, f := range faces {
		a, b, c := scramble(f[0]), scramble(f[1]), scramble(f[2])
		sums[f[0]] += b - c
		sums[f[1]] += c - a
		sums[f[2]] += a - b
	}
	var edges []edge
	for i, f := range faces {
		for k, from := range f {
			if sums[from] != 0 && sums[f[(k+1)%3]] != 0 {
				edges = append(edges, edge{from, f[(k+1)%3], int32(3*i + k)})
			}
		}
	}
	return cancel(edges, nil)
}

// cancel drops edges of no length, and pairs of opposite edges, which it shows
// to paired unless that is nil. It reuses the slice.
func cancel(edges []edge, paired func(a, b edge)) []edge {
	slices.SortFunc(edges, func(a, b edge) int {
		return cmp.Or(cmp.Compare(a.key(), b.key()), cmp.Compare(a.corner, b.corner), cmp.Compare(a.from, b.from))
	})
	left := edges[:0]
	for _, e := range edges {
		switch last := len(left) - 1; {
		case e.from == e.to:
		case last >= 0 && left[last].from == e.to && left[last].to == e.from:
			if paired != nil {
				paired(left[last], e)
			}
			left = left[:last]
		default:
			left = append(left, e)
		}
	}
	return left
}

// loopsOf takes a boundary apart into loops that visit no vertex twice. As many
// edges of a boundary leave each vertex as reach it, so none is left over.
func loopsOf(edges []edge) [][]edge {
	edges = slices.Clone(edges)
	slices.SortStableFunc(edges, func(a, b edge) int { return cmp.Compare(a.from, b.from) })
	// A vertex is known here by the position of the first edge that leaves it.
	first := func(vertex int32) int {
		i, _ := slices.BinarySearchFunc(edges, vertex, func(e edge, v int32) int { return cmp.Compare(e.from, v) })
		return i
	}
	taken := make([]int, len(edges)+1) // how many edges have been followed from each vertex
	depth := make([]int, len(edges)+1) // the length of the path once it has left each vertex, or 0
	var loops [][]edge
	for _, start := range edges {
		var path []edge
		for vertex := start.from; ; {
			at := first(vertex)
			if d := depth[at]; d > 0 {
				loops = append(loops, slices.Clone(path[d-1:]))
				for _, e := range path[d-1:] {
					depth[first(e.from)] = 0
				}
				path = path[:d-1]
			}
			next := at + taken[at]
			if next >= len(edges) || edges[next].from != vertex {
				break
			}
			taken[at]++
			path = append(path, edges[next])
			depth[at], vertex = len(path), edges[next].to
		}
		for _, e := range path {
			depth[first(e.from)] = 0
		}
	}
	return loops
}
