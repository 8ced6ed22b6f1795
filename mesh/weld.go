package mesh

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// welder numbers distinct points in the order in which it first meets them.
type welder struct {
	points []r3.Vec
	// slots is a hash table with linear probing, at most half full. A slot holds
	// a point's hash in its top half and its number plus one in the other, so a
	// mismatch seldom touches points and growing never does.
	slots []uint64
	shift uint // takes a hash to its first slot
}

// weldSeeds keep any file from crowding one slot. No result depends on them.
var weldSeeds = [4]uint64{rand.Uint64(), rand.Uint64(), rand.Uint64(), rand.Uint64()}

const hashMask = 0xffffffff_00000000

func hashPoint(p r3.Vec) uint64 {
	hi, lo := bits.Mul64(math.Float64bits(p.X)^weldSeeds[0], math.Float64bits(p.Y)^weldSeeds[1])
	hi, lo = bits.Mul64(hi^lo^weldSeeds[2], math.Float64bits(p.Z)^weldSeeds[3])
	const golden = 0x9e3779b97f4a7c15
	return (hi ^ lo) * golden & hashMask
}

// number returns the index of p in w.points, adding it if it is new.
func (w *welder) number(p r3.Vec) int32 {
	if 2*len(w.points) >= len(w.slots) {
		w.reserve(2*len(w.points) + 1)
	}
	p = r3.Vec{X: p.X + 0, Y: p.Y + 0, Z: p.Z + 0} // a negative zero becomes a plain one
	hash := hashPoint(p)
	for i := hash >> (w.shift & 63); ; i = (i + 1) & uint64(len(w.slots)-1) {
		slot := w.slots[i]
		if slot == 0 {
			w.points = append(w.points, p)
			w.slots[i] = hash | uint64(len(w.points))
			return int32(len(w.points) - 1)
		}
		if n := int32(slot) - 1; slot&hashMask == hash && w.points[n] == p {
			return n
		}
	}
}

// reserve makes room for n points in all.
func (w *welder) reserve(n int) {
	w.points = slices.Grow(w.points, max(0, n-len(w.points)))
	order := bits.Len(uint(2*n - 1))
	if 1<<order <= len(w.slots) {
		return
	}
	old := w.slots
	w.slots, w.shift = make([]uint64, 1<<order), uint(64-order)
	for _, slot := range old {
		if slot == 0 {
			continue
		}
		i := (slot & hashMask) >> w.shift
		for w.slots[i] != 0 {
			i = (i + 1) & uint64(len(w.slots)-1)
		}
		w.slots[i] = slot
	}
}

// reset forgets the points and keeps the memory.
func (w *welder) reset() {
	w.points = w.points[:0]
	clear(w.slots)
}

// builder gathers triangles into a mesh with shared vertices.
type builder struct {
	welder
	faces   []Face
	numbers []int32 // scratch for join
}

func (b *builder) add(p, q, r r3.Vec) {
	b.faces = append(b.faces, Face{b.number(p), b.number(q), b.number(r)})
}

// join adds the triangles of part, with the same outcome as adding each in turn.
func (b *builder) join(part *builder) {
	numbers := b.numbers[:0]
	for _, p := range part.points {
		numbers = append(numbers, b.number(p))
	}
	for _, f := range part.faces {
		b.faces = append(b.faces, Face{numbers[f[0]], numbers[f[1]], numbers[f[2]]})
	}
	b.numbers = numbers
}

// expect makes room for so many triangles in all, with the vertices that they
// would have on a closed surface and a few more for edges and seams.
func (b *builder) expect(triangles int) {
	b.faces = slices.Grow(b.faces, max(0, triangles-len(b.faces)))
	b.reserve(triangles/2 + triangles/64 + 1)
}

func (b *builder) reset() {
	b.welder.reset()
	b.faces = b.faces[:0]
}

func (b *builder) mesh() *Mesh {
	return &Mesh{Vertices: slices.Clip(b.points), Faces: slices.Clip(b.faces)}
}
