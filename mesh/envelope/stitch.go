package envelope

import (
	"cmp"
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// opposed is the greatest cosine between the two lips of a slit.
const opposed = -0.5

// stitcher closes the slits in a boundary. Each lip takes in the vertices of the
// other, and thin triangles, the stitches, make up the difference. The lips are
// then the same line run both ways, and cancel. Whatever is matched with what,
// skin and stitches together have exactly the boundary that is left.
type stitcher struct {
	scale
	index    []int32   // of each of the boundary's vertices in the mesh
	points   []r3.Vec  // and where it is
	closed   []float64 // and the width of the widest slit closed there
	edges    []edge    // between those vertices
	unwelded []edge    // the same, as they were once no gap under a weld was left
	channels channels
	stitches []mesh.Face
	slits    sets // the vertices, by the slit that they are on
}

// match pairs a vertex with the nearest point of an edge.
type match struct {
	vertex, edge int32
	along, gap   float64
}

func newStitcher(vertices []r3.Vec, boundary []edge, lips channels, s scale) *stitcher {
	z := &stitcher{scale: s, edges: boundary, channels: lips}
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

// closeSlits closes slits from the narrowest up, so that each lip finds its own mate
// and not one beyond it.
func (z *stitcher) closeSlits(ctx context.Context) error {
	var tree *facetree.Tree
	hair := hairline * z.touch
	for _, reach := range []float64{hair, hair, z.weld, z.seam / 8, z.seam / 3, z.seam, z.seam} {
		if reach > z.weld && z.unwelded == nil {
			z.unwelded = slices.Clone(z.edges)
		}
		if reach > hair && z.fillNarrow(reach) {
			tree = nil
		}
		var err error
		if tree == nil {
			if tree, err = z.edgeTree(ctx); err != nil {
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
	loops := loopsOf(z.edges)
	z.edges = z.edges[:0]
	for _, loop := range loops {
		z.edges = append(z.edges, z.withoutSpikes(loop)...)
	}
	return nil
}

func (z *stitcher) edgeTree(ctx context.Context) (*facetree.Tree, error) {
	faces := make([]mesh.Face, len(z.edges))
	for i, e := range z.edges {
		faces[i] = mesh.Face{e.from, e.to, e.to}
	}
	return facetree.New(ctx, mesh.Mesh{Vertices: z.points, Faces: faces}, nil)
}

// match finds for each end of each edge the nearest edge within reach that faces
// it. Where slits meet, the two edges at a vertex have different mates.
func (z *stitcher) match(ctx context.Context, tree *facetree.Tree, reach float64) ([]match, error) {
	vertexOf := func(end int32) int32 { return [2]int32{z.edges[end/2].from, z.edges[end/2].to}[end%2] }
	ends := newBuckets(2*len(z.edges), len(z.points), vertexOf)
	matches := make([]match, 2*len(z.edges))
	err := searchEach(ctx, tree, len(z.points), func(v int) r3.Vec { return z.points[v] }, func(search *facetree.Search, v int) {
		own, p := ends.of(int32(v)), z.points[v]
		if len(own) == 0 {
			return
		}
		for _, end := range own {
			matches[end] = match{int32(v), -1, 0, reach}
		}
		for _, i := range search.Near(p, reach) {
			e := z.edges[i]
			if int(e.from) == v || int(e.to) == v {
				continue
			}
			t := nearestAlong(p, z.points[e.from], z.points[e.to])
			gap := geom.Distance(p, geom.Lerp(z.points[e.from], z.points[e.to], t))
			search.Work += int64(len(own))
			for _, end := range own {
				if gap < matches[end].gap && z.face(z.edges[end/2], e, reach) {
					matches[end] = match{int32(v), i, t, gap}
				}
			}
		}
	})
	return slices.DeleteFunc(matches, func(m match) bool { return m.edge < 0 }), err
}

// face reports whether two edges are lips of one slit: they run against each
// other, side by side for some way, and within reach for all of that way.
func (z *stitcher) face(g, e edge, reach float64) bool {
	if reach > z.weld {
		reach = z.channels.limit(reach, g, e)
	}
	a, b, p, q := z.points[g.from], z.points[g.to], z.points[e.from], z.points[e.to]
	if r3.Dot(r3.Sub(b, a), r3.Sub(q, p)) >= opposed*geom.Distance(a, b)*geom.Distance(p, q) {
		return false
	}
	from, to := nearestAlong(a, p, q), nearestAlong(b, p, q)
	return from != to && max(distanceToSegment(geom.Lerp(p, q, from), a, b), distanceToSegment(geom.Lerp(p, q, to), a, b)) <= reach
}

// mate returns the end of the edge that a vertex is to be merged with, or -1 if
// it is abreast of neither and is to be taken into the edge.
func (z *stitcher) mate(m match) int32 {
	e := z.edges[m.edge]
	end, share := e.from, m.along
	if share > 0.5 {
		end, share = e.to, 1-share
	}
	if share*geom.Distance(z.points[e.from], z.points[e.to]) <= max(m.gap, z.touch) {
		return end
	}
	return -1
}

func (z *stitcher) merged(matches []match) sets {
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
func (z *stitcher) sew(matches []match, merged sets, stitch bool) []edge {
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
func (z *stitcher) stitch(path []int32) {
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

// stitchedRuns returns, over the mesh's own vertices, each connected run of edges
// that was stitched across more than a weld.
func (z *stitcher) stitchedRuns() (runs [][]edge) {
	left := make(map[int32]bool, len(z.edges))
	for _, e := range z.edges {
		left[e.corner] = true
	}
	gone, joined := slices.DeleteFunc(z.unwelded, func(e edge) bool { return left[e.corner] }), newSets(len(z.points))
	for _, e := range gone {
		joined.join(e.from, e.to)
	}
	runOf, count := joined.number()
	byRun := newBuckets(len(gone), count, func(i int32) int32 { return runOf[gone[i].from] })
	for k := range int32(count) {
		var run []edge
		for _, i := range byRun.of(k) {
			run = append(run, edge{z.index[gone[i].from], z.index[gone[i].to], gone[i].corner})
		}
		if run != nil {
			runs = append(runs, run)
		}
	}
	return runs
}

// loops returns what is left of the boundary, over the mesh's own vertices, and
// for each loop the width of the widest slit that was closed on it.
func (z *stitcher) loops() (loops [][]edge, closed []float64) {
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
