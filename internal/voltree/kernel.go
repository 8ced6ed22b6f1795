package voltree

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The Go kernel avoids the two things that would stall it. Which side of a
// plane an item lies on cannot be predicted, so it is written to the end of every
// list, and only the list that it belongs to is lengthened. And Go cannot
// prefetch, so short loops first read a word of all that is about to be needed,
// which lets the memory fetch many lines at once.

// siftGo lists the wet and the crossed children of the listed nodes, and returns
// how many there are of each.
func (p *probe) siftGo(nodes []node, list []int32, out *sifted) (wet, crossed int) {
	var fetched int32
	for _, index := range list {
		fetched += int32(nodes[index].edges[0][0]) + nodes[index].count
	}
	out.fetched = fetched
	for _, index := range list {
		n := &nodes[index]
		var lowest, highest [fanout]int64
		p.fixed.heights(&lowest, n, &p.low, p.fixed.bottom)
		p.fixed.heights(&highest, n, &p.high, p.fixed.top)
		for i := range fanout {
			// Each test is a sign bit.
			child, reached := n.first+int32(i), (int64(i)-int64(n.count))&lowest[i]
			out.wet[uint(wet)%siftedRoom], out.crossed[uint(crossed)%siftedRoom] = child, child
			wet -= int(reached & highest[i] >> 63)
			crossed -= int(reached &^ highest[i] >> 63)
		}
	}
	return wet, crossed
}

// heights gives the height of one corner of each child's box.
func (p *fixedProbe) heights(out *[fanout]int64, n *node, corner *[3]uint8, base int64) {
	xs, ys, zs := &n.edges[corner[0]], &n.edges[corner[1]], &n.edges[corner[2]]
	x, y, z := p.normal[0], p.normal[1], p.normal[2]
	for i := 0; i < fanout-1; i += 2 {
		out[i] = base + x*int64(xs[i]) + y*int64(ys[i]) + z*int64(zs[i])
		out[i+1] = base + x*int64(xs[i+1]) + y*int64(ys[i+1]) + z*int64(zs[i+1])
	}
}

// clipBatch is how many triangles are sorted before they are summed.
const clipBatch = 128

// sortedFaces are a batch of triangles, but for the dry ones.
type sortedFaces struct {
	wet       [clipBatch]*mesh.Face
	crossings [clipBatch]crossing
	segments  [clipBatch]segment // of the crossings
	fetched   uint64             // keeps the reads that fetch ahead from being compiled away
}

// crossing is a triangle that the plane crosses.
type crossing struct {
	face    *mesh.Face
	heights [3]float64
	wet     uint // a bit for each corner
}

// clipGo adds the wet part of each triangle of the blocks to q.
func (q *query) clipGo(t *Tree, blocks []int32) {
	var s sortedFaces
	for _, index := range blocks {
		s.fetched += uint64(t.blocks[index][0][0] + t.blocks[index][lanes-1][2])
	}
	for len(blocks) > 0 {
		var room [clipBatch / lanes]*block
		batch := room[:min(len(room), len(blocks))]
		for i := range batch {
			batch[i] = &t.blocks[blocks[i]]
		}
		blocks = blocks[len(batch):]

		s.fetched += fetchCorners(t.vertices, batch)
		wet, crossed := s.sort(q.plane, t.vertices, batch)
		q.addWet(t, s.wet[:wet])
		q.addCrossed(t, s.crossings[:crossed], s.segments[:crossed])
		q.outline.addAll(s.segments[:crossed])
	}
}

func fetchCorners(vertices []r3.Vec, batch []*block) (fetched uint64) {
	for _, b := range batch {
		for i := range b {
			f := &b[i]
			fetched += math.Float64bits(vertices[f[0]].X + vertices[f[1]].Y + vertices[f[2]].Z)
		}
	}
	return fetched
}

// sort lists the wet and the crossed triangles, and returns how many there are of each.
func (s *sortedFaces) sort(p mesh.Plane, vertices []r3.Vec, batch []*block) (wet, crossed uint) {
	for i := range uint(lanes * len(batch)) {
		f := &batch[i/lanes][i%lanes]
		ha, hb, hc := p.Height(vertices[f[0]]), p.Height(vertices[f[1]]), p.Height(vertices[f[2]])
		c := &s.crossings[crossed%clipBatch]
		c.face, s.wet[wet%clipBatch] = f, f
		c.heights[0], c.heights[1], c.heights[2] = ha, hb, hc
		c.wet = below(ha) | below(hb)<<1 | below(hc)<<2
		wet += (c.wet + 1) >> 3
		crossed += uint(tips[c.wet%8].count)
	}
	return wet, crossed
}

// below is 1 for a height under the plane, and otherwise 0. It compiles to no branch.
func below(height float64) uint {
	if height < 0 {
		return 1
	}
	return 0
}

func (q *query) addWet(t *Tree, faces []*mesh.Face) {
	m := &q.wetted
	for _, f := range faces {
		a := t.vertices[f[0]]
		b, c := r3.Sub(t.vertices[f[1]], a), r3.Sub(t.vertices[f[2]], a)
		a = r3.Sub(a, q.origin)
		normal := r3.Cross(b, c)
		weight, area := r3.Dot(a, normal), math.Sqrt(r3.Norm2(normal))
		if t.byArea {
			weight = area
		}
		m.add(weight, area, r3.Add(r3.Scale(3, a), r3.Add(b, c)))
	}
}

// tips says how a triangle is clipped, for each set of wet corners.
//
// A crossed triangle has one corner alone on its side of the plane. The tip at
// that corner has the triangle's weight and area, scaled by the shares of the
// two edges that it takes. A wet tip is added; a dry one is taken from the whole.
var tips = [8]struct {
	count       uint8 // 1 if there is a tip
	a, b, c     uint8 // the corners in order, the lone one first
	whole, sign float64
}{
	0b001: {1, 0, 1, 2, 0, 1}, 0b110: {1, 0, 1, 2, 1, -1},
	0b010: {1, 1, 2, 0, 0, 1}, 0b101: {1, 1, 2, 0, 1, -1},
	0b100: {1, 2, 0, 1, 0, 1}, 0b011: {1, 2, 0, 1, 1, -1},
}

// addCrossed adds the wet parts of the crossings, and gives their segments.
func (q *query) addCrossed(t *Tree, crossings []crossing, segments []segment) {
	m := &q.wetted
	for i := range crossings {
		x := &crossings[i]
		tip := &tips[x.wet%8]
		ha := x.heights[tip.a]
		tb, tc := ha/(ha-x.heights[tip.b]), ha/(ha-x.heights[tip.c])
		a := t.vertices[x.face[tip.a]]
		b, c := r3.Sub(t.vertices[x.face[tip.b]], a), r3.Sub(t.vertices[x.face[tip.c]], a)
		a = r3.Sub(a, q.origin)

		s := &segments[i]
		u, v := q.place(a)
		ub, vb := q.place(b)
		uc, vc := q.place(c)
		s.pu, s.pv, s.qu, s.qv, s.sign = u+tc*uc, v+tc*vc, u+tb*ub, v+tb*vb, tip.sign

		normal := r3.Cross(b, c)
		weight, area := r3.Dot(a, normal), math.Sqrt(r3.Norm2(normal))
		if t.byArea {
			weight = area
		}
		// The corners of the whole sum to 3a + b + c, and those of the tip to 3a + tb·b + tc·c.
		share := tip.sign * tb * tc
		kept := tip.whole + share
		ka, kb, kc := 3*kept*weight, (tip.whole+share*tb)*weight, (tip.whole+share*tc)*weight
		m[sumWeight] += kept * weight
		m[sumX] += ka*a.X + kb*b.X + kc*c.X
		m[sumY] += ka*a.Y + kb*b.Y + kc*c.Y
		m[sumZ] += ka*a.Z + kb*b.Z + kc*c.Z
		m[sumArea] += kept * area
	}
}
