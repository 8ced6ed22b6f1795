package envelope

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// weldEdgeShare keeps a vertex from moving more than this share of its
	// shortest free edge, so that welding does not crush a fine mesh.
	weldEdgeShare = 0.4
	// mostInCell bounds the search of one crowded cell of the grid.
	mostInCell = 64
)

// newSoup copies a mesh, sharing equal vertices, welding loose ones to their
// neighbours, and dropping faces that add nothing.
func newSoup(ctx context.Context, m *mesh.Mesh, sc scale, repairs []Repair) (*soup, error) {
	s := &soup{Mesh: *withoutUnused(inSpatialOrder(m, sc.bounds)), scale: sc}
	var welded, degenerate, duplicate tally
	s.shareVertices(0)
	tidy := func() error {
		if err := s.dropUseless(ctx, &degenerate, &duplicate); err != nil {
			return err
		}
		return s.pairEdges(ctx)
	}
	err := tidy()
	if err == nil && s.weldLoose(ctx, &welded) {
		err = tidy()
	}
	s.repairs = duplicate.report(degenerate.report(welded.report(slices.Clone(repairs), Welded), Degenerate), Duplicate)
	return s, err
}

// inSpatialOrder returns the mesh with faces that are near in space near in
// memory, which makes every later stage several times quicker on a shuffled file.
func inSpatialOrder(m *mesh.Mesh, box r3.Box) *mesh.Mesh {
	const mostBits = 7 // on each axis
	depth, size := min(mostBits, bits.Len(uint(len(m.Faces)))/3+1), box.Size()
	// spaced has the bits of each cell's number three apart, for a Morton code.
	spaced := make([]int32, 1<<depth)
	for i := 1; i < len(spaced); i++ {
		spaced[i] = spaced[i/2]<<3 | int32(i&1)
	}
	cell := func(c, size float64) int32 {
		return spaced[min(max(int(c/size*float64(len(spaced))), 0), len(spaced)-1)]
	}
	codes := bulk.Make[int32](len(m.Faces))
	for i := range codes {
		p := r3.Sub(m.Triangle(i).Centroid(), box.Min)
		codes[i] = cell(p.X, size.X)<<2 | cell(p.Y, size.Y)<<1 | cell(p.Z, size.Z)
	}
	faces := bulk.Make[mesh.Face](len(codes))
	for i, face := range newBuckets(len(codes), 1<<(3*depth), func(i int32) int32 { return codes[i] }).members {
		faces[i] = m.Faces[face]
	}
	return &mesh.Mesh{Vertices: m.Vertices, Faces: faces}
}

// grid is a hash table of vertices by the cell of space that holds them.
type grid struct {
	origin  r3.Vec
	perCell float64 // the reciprocal of a cell's width
	first   []int32 // by slot: one more than its latest vertex
	next    []int32 // by vertex: likewise the one before it
}

func newGrid(origin r3.Vec, cell float64, members, vertices int) *grid {
	return &grid{origin, 1 / cell, bulk.Make[int32](2 << bits.Len(uint(members))), bulk.Make[int32](vertices)}
}

func (g *grid) slot(p r3.Vec) *int32 {
	cell := func(c float64) uint64 { return uint64(int64(math.Floor(c * g.perCell))) }
	p = r3.Sub(p, g.origin)
	h := cell(p.X)*0x9e3779b97f4a7c15 + cell(p.Y)*0xc2b2ae3d27d4eb4f + cell(p.Z)*0x165667b19e3779f9
	return &g.first[(h^h>>29)*0xbf58476d1ce4e5b9>>32&uint64(len(g.first)-1)]
}

func (g *grid) add(vertex int32, p r3.Vec) {
	slot := g.slot(p)
	g.next[vertex], *slot = *slot, vertex+1
}

// shareVertices makes one of the vertices that are equal but for the last bits,
// from the given one on.
func (s *soup) shareVertices(from int) {
	same := noWidth * noWidth * s.touch
	// The odd origin keeps round coordinates off the walls of the cells.
	g := newGrid(r3.Sub(s.bounds.Min, r3.Scale(s.touch, r3.Vec{X: math.Pi, Y: math.E, Z: math.Phi})), noWidth*s.touch, len(s.Vertices)-from, len(s.Vertices))
	onto := newSets(len(s.Vertices))
	for v := int32(from); int(v) < len(s.Vertices); v++ {
		p := s.Vertices[v]
		for other, n := *g.slot(p)-1, 0; other >= 0 && n < mostInCell && onto[v] == v; other, n = g.next[other]-1, n+1 {
			if geom.Distance(p, s.Vertices[other]) <= same {
				onto[v] = other
			}
		}
		if onto[v] == v {
			g.add(v, p)
		}
	}
	s.rename(onto)
}

func (s *soup) rename(onto []int32) {
	for i, f := range s.Faces {
		s.Faces[i] = mesh.Face{onto[f[0]], onto[f[1]], onto[f[2]]}
	}
}

// weldLoose moves each end of a free edge onto the nearest earlier one within
// reach, and reports whether any moved. Other vertices stay as they were drawn.
func (s *soup) weldLoose(ctx context.Context, welded *tally) bool {
	reach, loose, usual := s.weldReach()
	if loose == 0 {
		return false
	}
	g := newGrid(s.bounds.Min, 2*usual, loose, len(s.Vertices))
	onto := newSets(len(s.Vertices))
	for v, p := range s.Vertices {
		if v%lightBatch == 0 && ctx.Err() != nil {
			break
		}
		if reach[v] == 0 {
			continue
		}
		least := min(reach[v], usual)
		for corner := range 8 {
			offset := r3.Vec{X: float64(corner&1*2 - 1), Y: float64(corner&2 - 1), Z: float64(corner&4/2 - 1)}
			for other, n := *g.slot(r3.Add(p, r3.Scale(usual, offset)))-1, 0; other >= 0 && n < mostInCell; other, n = g.next[other]-1, n+1 {
				if d := geom.Distance(p, s.Vertices[other]); d < min(least, reach[other]) {
					least, onto[v] = d, other
				}
			}
		}
		if int(onto[v]) == v {
			g.add(int32(v), p)
		} else {
			welded.add(least, p)
		}
	}
	s.rename(onto)
	return welded.count > 0
}

// weldReach returns how far each vertex may move, how many may move at all, and
// the median of their reaches.
func (s *soup) weldReach() (reach []float64, loose int, median float64) {
	reach = make([]float64, len(s.Vertices))
	for _, c := range s.withoutTJunctions(s.loneCorners()) {
		r := min(s.weld, max(s.touch, weldEdgeShare*geom.Distance(s.ends(c))))
		for _, v := range [2]int32{s.vertexAt(c), s.vertexAt(nextCorner(c))} {
			if reach[v] == 0 || r < reach[v] {
				reach[v] = r
			}
		}
	}
	all := slices.DeleteFunc(slices.Clone(reach), func(r float64) bool { return r == 0 })
	if len(all) == 0 {
		return nil, 0, 0
	}
	slices.Sort(all)
	return reach, len(all), max(all[len(all)/2], noWidth*s.touch)
}

// withoutTJunctions leaves out the free edges that run along another from a shared
// vertex. There is no gap between those, and to move their ends would open one.
func (s *soup) withoutTJunctions(corners []int32) []int32 {
	vertexOf := func(end int32) int32 {
		if end&1 == 1 {
			return s.vertexAt(nextCorner(corners[end/2]))
		}
		return s.vertexAt(corners[end/2])
	}
	tight := make([]bool, len(corners))
	byVertex := newBuckets(2*len(corners), len(s.Vertices), vertexOf)
	for v, p := range s.Vertices {
		ends := byVertex.of(int32(v))
		for i, a := range ends {
			for _, b := range ends[max(0, i-mostInCell):i] {
				q, r := s.Vertices[vertexOf(a^1)], s.Vertices[vertexOf(b^1)]
				if corners[a/2]/3 != corners[b/2]/3 && r3.Dot(r3.Sub(q, p), r3.Sub(r, p)) > 0 && widthOf(r3.Triangle{p, q, r}) <= s.touch/2 {
					tight[a/2], tight[b/2] = true, true
				}
			}
		}
	}
	loose := corners[:0]
	for i, c := range corners {
		if !tight[i] {
			loose = append(loose, c)
		}
	}
	return loose
}
