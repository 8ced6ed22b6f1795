package envelope

import (
	"cmp"
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope/internal/facetree"
)

const (
	// opposed is the greatest cosine between the two lips of a slit.
	opposed = -0.5
	// A gap on a slit that has been closed is part of that slit if it is no
	// more than slitBulge times as wide, or branchAspect times as long as wide.
	// A porthole on a seam is neither.
	slitBulge    = 3
	branchAspect = 2.5
)

// zipper closes the slits in a boundary. Each lip takes in the vertices of the
// other, and thin triangles, the stitches, make up the difference. The lips are
// then the same line run both ways, and cancel. Whatever is matched with what,
// skin and stitches together have exactly the boundary that is left.
type zipper struct {
	scale
	index    []int32   // of each of the boundary's vertices in the mesh
	points   []r3.Vec  // and where it is
	closed   []float64 // and the width of the widest slit closed there
	edges    []edge    // between those vertices
	stitches []mesh.Face
	slits    sets // the vertices, by the slit that they are on
}

// match pairs a vertex with the nearest point of an edge.
type match struct {
	vertex, edge int32
	along, gap   float64
}

func newZipper(vertices []r3.Vec, boundary []edge, s scale) *zipper {
	z := &zipper{scale: s, edges: boundary}
	local := make([]int32, len(vertices)) // one more than the index
	for i := range z.edges {
		for _, v := range []*int32{&z.edges[i].from, &z.edges[i].to} {
			if local[*v] == 0 {
				z.index, z.points = append(z.index, *v), append(z.points, vertices[*v])
				local[*v] = int32(len(z.index))
			}
			*v = local[*v] - 1
		}
	}
	z.closed, z.slits = make([]float64, len(z.index)), newSets(len(z.index))
	return z
}

// zip closes slits from the narrowest up, so that each lip finds its own mate
// and not one beyond it.
func (z *zipper) zip(ctx context.Context) error {
	var tree *facetree.Tree
	hair := hairline * z.touch
	for _, reach := range []float64{hair, hair, z.weld, z.seam / 8, z.seam / 3, z.seam, z.seam} {
		if reach > hair && z.fillNarrow(reach) {
			tree = nil
		}
		var err error
		if tree == nil {
			if tree, err = facetree.New(ctx, len(z.edges), z.asTriangle, nil); err != nil {
				return err
			}
		}
		matches, err := z.match(ctx, tree, max(reach, hair))
		if err != nil {
			return err
		}
		if len(matches) > 0 && reach > hair {
			matches = z.onSlits(matches)
		}
		if len(matches) > 0 {
			z.edges, tree = cancel(z.sew(matches, z.merged(matches), true), nil), nil
		}
	}
	return nil
}

// fillNarrow closes each loop that is a whole slit by itself, no wider than the
// reach, and reports whether there was any.
func (z *zipper) fillNarrow(reach float64) bool {
	var left []edge
	for _, loop := range loopsOf(z.edges) {
		if !z.fill(loop, reach) {
			left = append(left, loop...)
		}
	}
	if len(left) == len(z.edges) {
		return false
	}
	z.edges = left
	return true
}

func (z *zipper) fill(loop []edge, reach float64) bool {
	halfRound := girth(z.points, loop) / 2
	if norm(facing(z.points, loop)) > reach*halfRound {
		return false
	}
	lid := mesh.Mesh{Vertices: z.points, Faces: tightLid(z.points, loop)}
	width, at := 0.0, loop[0].from
	for i, f := range lid.Faces {
		if w := widthOf(lid.Triangle(i)); w > width {
			width, at = w, f[1]
		}
	}
	if width > reach || width > z.weld && halfRound < (slitAspect+1)*width {
		return false
	}
	for _, f := range lid.Faces {
		z.stitches = append(z.stitches, mesh.Face{z.index[f[0]], z.index[f[1]], z.index[f[2]]})
	}
	if width > hairline*z.touch {
		for _, e := range loop {
			z.closed[e.from] = max(z.closed[e.from], z.touch)
			z.slits.join(at, e.from)
		}
		z.closed[at] = max(z.closed[at], width)
	}
	return true
}

func (z *zipper) asTriangle(i int) r3.Triangle {
	e := z.edges[i]
	return r3.Triangle{z.points[e.from], z.points[e.to], z.points[e.to]}
}

// match finds for each vertex the nearest edge within reach that faces one of
// the vertex's own.
func (z *zipper) match(ctx context.Context, tree *facetree.Tree, reach float64) ([]match, error) {
	incident := newBuckets(2*len(z.edges), len(z.points), func(end int32) int32 {
		return [2]int32{z.edges[end/2].from, z.edges[end/2].to}[end%2]
	})
	matches := make([]match, len(z.points))
	err := searchEach(ctx, tree, len(z.points), func(v int) r3.Vec { return z.points[v] }, func(search *facetree.Search, v int) {
		best, own, p := match{int32(v), -1, 0, reach}, incident.of(int32(v)), z.points[v]
		if matches[v] = best; len(own) == 0 {
			return
		}
		for _, i := range search.Near(p, reach) {
			e := z.edges[i]
			t := nearestAlong(p, z.points[e.from], z.points[e.to])
			gap := distance(p, lerp(z.points[e.from], z.points[e.to], t))
			if gap >= best.gap || e.from == best.vertex || e.to == best.vertex {
				continue
			}
			search.Work += int64(len(own))
			if gap <= z.touch || slices.ContainsFunc(own, func(end int32) bool { return z.face(z.edges[end/2], e, reach) }) {
				best.edge, best.along, best.gap = i, t, gap
			}
		}
		matches[v] = best
	})
	return slices.DeleteFunc(matches, func(m match) bool { return m.edge < 0 }), err
}

// face reports whether two edges are lips of one slit: they run against each
// other, side by side for some way, and within reach for all of that way.
func (z *zipper) face(g, e edge, reach float64) bool {
	a, b, p, q := z.points[g.from], z.points[g.to], z.points[e.from], z.points[e.to]
	if r3.Dot(r3.Sub(b, a), r3.Sub(q, p)) >= opposed*distance(a, b)*distance(p, q) {
		return false
	}
	from, to := nearestAlong(a, p, q), nearestAlong(b, p, q)
	return from != to && max(distanceToSegment(lerp(p, q, from), a, b), distanceToSegment(lerp(p, q, to), a, b)) <= reach
}

// mate returns the end of the edge that a vertex is to be merged with, or -1 if
// it is abreast of neither and is to be taken into the edge.
func (z *zipper) mate(m match) int32 {
	e := z.edges[m.edge]
	end, share := e.from, m.along
	if share > 0.5 {
		end, share = e.to, 1-share
	}
	if share*distance(z.points[e.from], z.points[e.to]) <= max(m.gap, z.touch) {
		return end
	}
	return -1
}

func (z *zipper) merged(matches []match) sets {
	merged := newSets(len(z.points))
	for _, m := range matches {
		if end := z.mate(m); end >= 0 {
			merged.join(m.vertex, end)
		}
	}
	return merged
}

// sew returns the edges as the matches would leave them, and if stitch is set
// adds the stitches.
func (z *zipper) sew(matches []match, merged sets, stitch bool) []edge {
	taken := slices.DeleteFunc(slices.Clone(matches), func(m match) bool { return z.mate(m) >= 0 })
	slices.SortFunc(taken, func(a, b match) int {
		return cmp.Or(cmp.Compare(a.edge, b.edge), cmp.Compare(a.along, b.along), cmp.Compare(a.vertex, b.vertex))
	})
	sewn := make([]edge, 0, len(z.edges)+len(taken))
	var path []int32
	for i, e := range z.edges {
		path = append(path[:0], e.from, merged.find(e.from))
		for ; len(taken) > 0 && int(taken[0].edge) == i; taken = taken[1:] {
			path = append(path, merged.find(taken[0].vertex))
		}
		path = append(path, merged.find(e.to), e.to)
		for k := 2; k < len(path)-1; k++ {
			sewn = append(sewn, edge{path[k-1], path[k], e.corner})
		}
		if stitch {
			z.stitch(slices.Compact(path))
		}
	}
	return sewn
}

// stitch fills the strip between a path and the straight edge from its start to
// its end, by halves, so that a long path makes no fan of long triangles.
func (z *zipper) stitch(path []int32) {
	if len(path) < 3 {
		return
	}
	middle := len(path) / 2
	if f := (mesh.Face{z.index[path[0]], z.index[path[middle]], z.index[path[len(path)-1]]}); !collapsed(f) {
		z.stitches = append(z.stitches, f)
	}
	z.stitch(path[:middle+1])
	z.stitch(path[middle:])
}

// onSlits tries the matches, and keeps those that close a stretch long enough
// for its width to be a slit.
func (z *zipper) onSlits(matches []match) []match {
	runs := z.merged(matches)
	cancel(z.sew(matches, runs, false), func(a, _ edge) { runs.join(a.from, a.to) })
	runOf, count := runs.number()
	type run struct {
		box           r3.Box
		width, closed float64
		first         int32
	}
	all := make([]run, count)
	for v, p := range slices.Backward(z.points) {
		r := &all[runOf[v]]
		if r.box == (r3.Box{}) {
			r.box = r3.Box{Min: p, Max: p}
		}
		r.box, r.closed, r.first = grown(r.box, p), max(r.closed, z.closed[v]), int32(v)
	}
	for _, m := range matches {
		all[runOf[m.vertex]].width = max(all[runOf[m.vertex]].width, m.gap)
	}
	isSlit := func(r *run) bool {
		length := norm(r.box.Size())
		return r.width > 0 && (r.width <= z.weld || length >= slitAspect*r.width ||
			r.closed > 0 && (r.width <= slitBulge*r.closed || length >= branchAspect*r.width))
	}
	matches = slices.DeleteFunc(matches, func(m match) bool { return !isSlit(&all[runOf[m.vertex]]) })
	for v := range z.points {
		if r := &all[runOf[v]]; isSlit(r) && r.width > hairline*z.touch {
			z.closed[v] = max(z.closed[v], z.touch)
			z.slits.join(r.first, int32(v))
		}
	}
	for _, m := range matches {
		if e := z.edges[m.edge]; z.closed[m.vertex] > 0 {
			for _, v := range [2]int32{m.vertex, [2]int32{e.from, e.to}[int(m.along+0.5)]} {
				if runOf[v] == runOf[m.vertex] {
					z.closed[v] = max(z.closed[v], m.gap)
				}
			}
		}
	}
	return matches
}

// tally counts the slits that were closed, each with its greatest width.
func (z *zipper) tally() tally {
	widest := make([]int32, len(z.points)) // by slit: one more than the vertex
	for v, width := range z.closed {
		if w := &widest[z.slits.find(int32(v))]; width > 0 && (*w == 0 || width > z.closed[*w-1]) {
			*w = int32(v) + 1
		}
	}
	var slits tally
	for _, w := range widest {
		if w > 0 {
			slits.add(z.closed[w-1], z.points[w-1])
		}
	}
	return slits
}

// loops returns what is left of the boundary, over the mesh's own vertices, and
// for each loop the width of the widest slit that was closed on it.
func (z *zipper) loops() (loops [][]edge, closed []float64) {
	loops = loopsOf(z.edges)
	closed = make([]float64, len(loops))
	for i, loop := range loops {
		for k, e := range loop {
			closed[i] = max(closed[i], z.closed[e.from])
			loop[k].from, loop[k].to = z.index[e.from], z.index[e.to]
		}
	}
	return loops, closed
}
