package voltree

import (
	"math/bits"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// curve lists items in Morton order, which keeps neighbours in space together.
type curve struct {
	keys      []uint64 // the place along the curve, above the index of a face
	indexBits int
}

const (
	facesPerTask = 1 << 16
	digitBits    = 12 // of one pass of the sort: its counters stay in the nearest cache
)

// sortFaces orders the faces by the middles of their boxes. The two halves of a
// quadrilateral mostly have the same box, and so stay together.
func sortFaces(m *mesh.Mesh, bounds r3.Box) curve {
	c := curve{keys: bulk.Make[uint64](len(m.Faces)), indexBits: bits.Len(uint(len(m.Faces)))}
	axisBits := min(digitBits, (64-c.indexBits)/3)
	size := bounds.Size()
	scale := float64(int(1)<<axisBits-1) / max(size.X, size.Y, size.Z)
	cells := bulk.Make[[3]uint16](len(m.Vertices))
	inChunks(len(cells), facesPerTask, func(_, lo, hi int) {
		mask := uint16(1)<<axisBits - 1 // a mesh of no size has no scale, and any order will do
		for i := lo; i < hi; i++ {
			v := r3.Scale(scale, r3.Sub(m.Vertices[i], bounds.Min))
			cells[i] = [3]uint16{uint16(v.X) & mask, uint16(v.Y) & mask, uint16(v.Z) & mask}
		}
	})
	inChunks(len(m.Faces), facesPerTask, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			f := &m.Faces[i]
			p, q, r := &cells[f[0]], &cells[f[1]], &cells[f[2]]
			place := spread(middle(p[0], q[0], r[0]))<<2 | spread(middle(p[1], q[1], r[1]))<<1 | spread(middle(p[2], q[2], r[2]))
			c.keys[i] = place<<c.indexBits | uint64(i)
		}
	})
	c.sort(3 * axisBits)
	return c
}

func middle(a, b, c uint16) uint64 {
	return (uint64(min(a, b, c)) + uint64(max(a, b, c))) / 2
}

// spread moves bit i of a 16-bit number to bit 3i.
func spread(v uint64) uint64 {
	v = (v | v<<16) & 0x0000ff0000ff
	v = (v | v<<8) & 0x00f00f00f00f
	v = (v | v<<4) & 0x0c30c30c30c3
	return (v | v<<2) & 0x249249249249
}

// sort is a radix sort on the keys' places. Being stable, it gives one order
// however the work is shared.
func (c *curve) sort(placeBits int) {
	const digits = 1 << digitBits
	if len(c.keys) < digits/4 {
		slices.Sort(c.keys)
		return
	}
	from, to := c.keys, bulk.Make[uint64](len(c.keys))
	next := make([][digits]int32, (len(from)+facesPerTask-1)/facesPerTask)
	for shift := c.indexBits; shift < c.indexBits+placeBits; shift += digitBits {
		inChunks(len(from), facesPerTask, func(chunk, lo, hi int) {
			count := &next[chunk]
			clear(count[:])
			for _, key := range from[lo:hi] {
				count[key>>(shift&63)%digits]++
			}
		})
		var total int32
		for digit := range digits {
			for chunk := range next {
				next[chunk][digit], total = total, total+next[chunk][digit]
			}
		}
		inChunks(len(from), facesPerTask, func(chunk, lo, hi int) {
			next, to := &next[chunk], to
			for _, key := range from[lo:hi] {
				digit := key >> (shift & 63) % digits
				to[next[digit]] = key
				next[digit]++
			}
		})
		from, to = to, from
	}
	c.keys = from
}

// inChunks calls work on all cores for each run of size items out of n.
func inChunks(n, size int, work func(chunk, lo, hi int)) {
	chunks := (n + size - 1) / size
	var taken atomic.Int64
	worker := func() {
		for i := int(taken.Add(1)) - 1; i < chunks; i = int(taken.Add(1)) - 1 {
			work(i, i*size, min(n, (i+1)*size))
		}
	}
	var others sync.WaitGroup
	for range min(chunks, runtime.GOMAXPROCS(0)) - 1 {
		others.Go(worker)
	}
	worker()
	others.Wait()
}
