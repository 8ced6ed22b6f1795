package mesh

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"runtime"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
)

// Equal vertices are shared in two steps. A batch, which a worker fills on its
// own, catches most repeats in a table small enough to stay in the core's cache.
// The welder then takes the batches in turn and catches the rest.

// weldSeeds keep any file from crowding one slot. No result depends on them.
var weldSeeds = [4]uint64{rand.Uint64(), rand.Uint64(), rand.Uint64(), rand.Uint64()}

func hashPoint(p r3.Vec) uint32 {
	hi, lo := bits.Mul64(math.Float64bits(p.X)^weldSeeds[0], math.Float64bits(p.Y)^weldSeeds[1])
	hi, lo = bits.Mul64(hi^lo^weldSeeds[2], math.Float64bits(p.Z)^weldSeeds[3])
	const golden = 0x9e3779b97f4a7c15
	return uint32((hi ^ lo) * golden >> 32)
}

// batch is a run of triangles, over points of which a few may be repeats.
type batch struct {
	points []r3.Vec
	hashes []uint32
	faces  []Face
	// recent holds, by hash, the number plus one of the last point met.
	recent [1 << 14]int32
}

// number returns an index of p in b.points, adding it unless it was met lately.
func (b *batch) number(p r3.Vec) int32 {
	p = r3.Vec{X: p.X + 0, Y: p.Y + 0, Z: p.Z + 0} // a negative zero becomes a plain one
	hash := hashPoint(p)
	slot := &b.recent[hash%uint32(len(b.recent))]
	if n := *slot - 1; n >= 0 && b.points[n] == p {
		return n
	}
	b.points, b.hashes = append(b.points, p), append(b.hashes, hash)
	*slot = int32(len(b.points))
	return *slot - 1
}

func (b *batch) add(p, q, r r3.Vec) {
	b.faces = append(b.faces, Face{b.number(p), b.number(q), b.number(r)})
}

// reset empties the batch and keeps its memory.
func (b *batch) reset() {
	b.points, b.hashes, b.faces = b.points[:0], b.hashes[:0], b.faces[:0]
	clear(b.recent[:])
}

// welder gathers a mesh whose vertices are distinct, and numbered in the order
// in which its faces first use them.
type welder struct {
	points []r3.Vec
	faces  []Face
	// slots is a hash table with linear probing. A slot holds a point's hash in
	// its top half and its number plus one in the other, so a mismatch seldom
	// touches points and growing never does.
	slots   []uint64
	shift   uint    // takes a slot's contents to its first choice of place
	numbers []int32 // scratch for join
}

// join adds the triangles of b.
func (w *welder) join(b *batch) {
	if n := len(w.points) + len(b.points); n > cap(w.points) {
		w.reserve(n + n/2)
	}
	if n := len(w.faces) + len(b.faces); n > cap(w.faces) {
		w.faces = withRoom(w.faces, n+n/2)
	}
	numbers := w.numbers[:0]
	const group = 128
	for hashes := range slices.Chunk(b.hashes, group) {
		w.prefetch(hashes, len(b.points) > 2*len(b.faces))
		for _, hash := range hashes {
			numbers = append(numbers, w.number(&b.points[len(numbers)], hash))
		}
	}
	added := w.faces[len(w.faces) : len(w.faces)+len(b.faces)]
	for i, f := range b.faces {
		added[i] = Face{numbers[f[0]], numbers[f[1]], numbers[f[2]]}
	}
	w.faces, w.numbers = w.faces[:len(w.faces)+len(added)], numbers
}

// prefetch brings into the cache the slots for some hashes and, if the batch is
// scattered over the mesh, the points that they are likely to match. Loads that
// depend on nothing overlap, so one wait for memory serves for them all.
func (w *welder) prefetch(hashes []uint32, scattered bool) {
	var sum uint64
	for _, hash := range hashes {
		sum += w.slots[uint64(hash)<<32>>(w.shift&63)]
	}
	if scattered && len(w.points) > 0 {
		for _, hash := range hashes {
			slot := w.slots[uint64(hash)<<32>>(w.shift&63)]
			sum += math.Float64bits(w.points[max(0, int32(slot)-1)].Y)
		}
	}
	runtime.KeepAlive(sum)
}

// number returns the index of p in w.points, adding it if it is new.
func (w *welder) number(p *r3.Vec, hash uint32) int32 {
	top := uint64(hash) << 32
	for i := top >> (w.shift & 63); ; i = (i + 1) & uint64(len(w.slots)-1) {
		slot := w.slots[i]
		if slot == 0 {
			w.points = append(w.points, *p)
			w.slots[i] = top | uint64(len(w.points))
			return int32(len(w.points) - 1)
		}
		if n := int32(slot) - 1; uint32(slot>>32) == hash && w.points[n] == *p {
			return n
		}
	}
}

// expect makes room for so many triangles in all, with the vertices that they
// would have on a closed surface, some more for seams, and those of one batch.
func (w *welder) expect(triangles int, first *batch) {
	w.faces = withRoom(w.faces, triangles)
	w.reserve(triangles/2 + triangles/16 + 3*len(first.faces))
}

// reserve makes room for n points in all, in a table at most two thirds full.
func (w *welder) reserve(n int) {
	w.points = withRoom(w.points, n)
	order := bits.Len(uint(n + n/2))
	if 1<<order <= len(w.slots) {
		return
	}
	old := w.slots
	w.slots, w.shift = bulk.Make[uint64](1<<order), uint(64-order)
	// Reading fresh memory before writing it would cost two page faults, not one.
	clear(w.slots)
	for _, slot := range old {
		if slot == 0 {
			continue
		}
		i := slot >> w.shift
		for w.slots[i] != 0 {
			i = (i + 1) & uint64(len(w.slots)-1)
		}
		w.slots[i] = slot
	}
}

// withRoom returns s with a capacity of at least n.
func withRoom[T any](s []T, n int) []T {
	if cap(s) >= n {
		return s
	}
	return append(bulk.Make[T](n)[:0], s...)
}

func (w *welder) mesh() *Mesh {
	return &Mesh{Vertices: slices.Clip(w.points), Faces: slices.Clip(w.faces)}
}
