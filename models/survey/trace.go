package survey

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// edgesNear returns the mesh's edges that run forward close to each line, in the
// order of their aft ends. Each edge of a closed mesh runs forward in one face.
func (h *hull) edgesNear(lines [2]mesh.Polyline) [2][]mesh.Segment {
	m := h.body.Mesh()
	margin := traceMargin * h.length()
	lowest := geom.Bounds(slices.Concat(lines[:]...)).Min.Z - margin
	near := make([]uint8, len(m.Vertices)) // a bit for each side
	for i, v := range m.Vertices {
		for side := 0; side < len(lines) && v.Z >= lowest; side++ {
			a, b := along(lines[side], v.X-margin), along(lines[side], v.X+margin)
			if max(math.Abs(2*v.Z-a.Z-b.Z)-math.Abs(a.Z-b.Z), math.Abs(2*v.Y-a.Y-b.Y)-math.Abs(a.Y-b.Y)) <= 4*margin {
				near[i] |= 1 << side
			}
		}
	}
	var edges [2][]mesh.Segment
	for i := range m.Faces {
		f := &m.Faces[i]
		if near[f[0]]|near[f[1]] == 0 {
			continue
		}
		for k, from := range f {
			to := f[(k+1)%3]
			for side := range edges {
				if near[from]&near[to]&(1<<side) != 0 && m.Vertices[from].X < m.Vertices[to].X {
					edges[side] = append(edges[side], mesh.Segment{m.Vertices[from], m.Vertices[to]})
				}
			}
		}
	}
	for _, e := range edges {
		slices.SortFunc(e, func(a, b mesh.Segment) int { return cmp.Compare(a[0].X, b[0].X) })
	}
	return edges
}

// trace redraws a line of station points through the mesh's own vertices, wherever
// edges lead from one point to the next, and carries it to the ends of the hull.
func (h *hull) trace(points mesh.Polyline, edges []mesh.Segment, aft, fore float64) mesh.Polyline {
	on := h.edgesThrough(points, edges)
	reach := 2 * epsilon * h.length()
	last := len(points) - 1
	line := mesh.Polyline{extend(reversed(points), on[0], 0, aft, reach)}
	tracedBefore := on[0] != nil
	for i := range last {
		from := sort.Search(len(edges), func(k int) bool { return edges[k][0].X >= points[i].X })
		to := sort.Search(len(edges), func(k int) bool { return edges[k][0].X >= points[i+1].X })
		way, traced := edgeChain(points[i], points[i+1], on[i], on[i+1], edges[from:to])
		if (!traced || !tracedBefore) && points[i].X > line[len(line)-1].X+reach {
			line = append(line, points[i])
		}
		line, tracedBefore = append(line, way...), traced
	}
	if !tracedBefore && points[last].X < fore-reach {
		line = append(line, points[last])
	}
	return slices.Compact(append(line, extend(points, on[last], 1, fore, reach)))
}

// endOnVertices moves each end of a line, where stations have only closed in on a
// corner, to the corner itself: the head of the edge that the line arrives along.
func (h *hull) endOnVertices(line mesh.Polyline, edges []mesh.Segment) mesh.Polyline {
	ends := [2]r3.Vec{line[0], line[len(line)-1]}
	for k, tip := range ends {
		gap := min(traceMargin*h.length(), (line[len(line)-1].X-line[0].X)/4)
		for _, e := range edges {
			if d := geom.Distance(e[k], tip); d < gap {
				ends[k], gap = e[k], d
			}
		}
	}
	between := slices.DeleteFunc(line[1:len(line)-1], func(p r3.Vec) bool { return p.X <= ends[0].X || p.X >= ends[1].X })
	return slices.Concat(ends[:1], between, ends[1:])
}

// edgesThrough returns, for each point, an edge that passes through it, or nil.
func (h *hull) edgesThrough(points mesh.Polyline, edges []mesh.Segment) []*mesh.Segment {
	const rounding = 1e-9 // of the length: the points were cut from these very edges
	on := make([]*mesh.Segment, len(points))
	first := 0
	for k := range edges {
		e := &edges[k]
		for first < len(points) && points[first].X <= e[0].X {
			first++
		}
		for i := first; i < len(points) && points[i].X <= e[1].X; i++ {
			if geom.Distance(atX(e[0], e[1], points[i].X), points[i]) < rounding*h.length() {
				on[i] = e
			}
		}
	}
	return on
}

// extend continues a line past its last point to x: along the edge that it is on,
// if there is one, and to that edge's given end if it is there.
func extend(points mesh.Polyline, on *mesh.Segment, end int, x, reach float64) r3.Vec {
	switch {
	case on != nil && math.Abs(on[end].X-x) <= reach:
		return on[end]
	case on != nil:
		return atX(on[0], on[1], x)
	}
	// The slope is taken over at least as far as it is carried.
	last, before := points[len(points)-1], len(points)-2
	for before > 0 && math.Abs(last.X-points[before].X) < math.Abs(x-last.X) {
		before--
	}
	return atX(points[before], last, x)
}

// edgeChain returns the vertices between point a on one edge and point b on
// another. A way much longer than the straight line zigzags across a rounded
// edge rather than following a sharp one, and is refused.
func edgeChain(a, b r3.Vec, first, last *mesh.Segment, between []mesh.Segment) (mesh.Polyline, bool) {
	switch {
	case first == nil || last == nil:
		return nil, false
	case *first == *last:
		return nil, true
	case first[1] == last[0]:
		return mesh.Polyline{first[1]}, true
	}
	type arrival struct {
		from   r3.Vec
		length float64
	}
	reached := map[r3.Vec]arrival{first[1]: {a, geom.Distance(a, first[1])}}
	for _, e := range between {
		if start, ok := reached[e[0]]; ok {
			length := start.length + geom.Distance(e[0], e[1])
			if known, ok := reached[e[1]]; !ok || length < known.length {
				reached[e[1]] = arrival{e[0], length}
			}
		}
	}
	if end, ok := reached[last[0]]; !ok || end.length+geom.Distance(last[0], b) > (1+traceDetour)*geom.Distance(a, b) {
		return nil, false
	}
	way := mesh.Polyline{last[0]}
	for v := last[0]; v != first[1]; way = append(way, v) {
		v = reached[v].from
	}
	return reversed(way), true
}
