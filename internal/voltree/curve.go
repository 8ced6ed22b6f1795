package voltree

import (
	"context"
	"math/bits"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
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
	digits       = 1 << digitBits
)

// sortFaces orders the faces by the middles of their boxes. The two halves of a
// quadrilateral mostly have the same box, and so stay together.
func sortFaces(faces []mesh.Face, cells []cell) curve {
	c := curve{keys: bulk.Make[uint64](len(faces)), indexBits: bits.Len(uint(len(faces)))}
	axisBits := min(digitBits, (64-c.indexBits)/3)
	inChunks(len(faces), facesPerTask, func(_, lo, hi int) {
		keys, coarser, indexBits := c.keys, (cellBits-axisBits)&63, c.indexBits&63
		for i := lo; i < hi; i++ {
			f := &faces[i]
			p, q, r := &cells[f[0]], &cells[f[1]], &cells[f[2]]
			x, y, z := middle(p[0], q[0], r[0])>>coarser, middle(p[1], q[1], r[1])>>coarser, middle(p[2], q[2], r[2])>>coarser
			keys[i] = (spread[x%digits]<<2|spread[y%digits]<<1|spread[z%digits])<<indexBits | uint64(i)
		}
	})
	c.sort(3 * axisBits)
	return c
}

func middle(a, b, c uint16) uint64 {
	return (uint64(min(a, b, c)) + uint64(max(a, b, c))) / 2
}

// spread moves bit i of a digit to bit 3i.
var spread = func() (table [digits]uint64) {
	for i := 1; i < digits; i++ {
		table[i] = table[i>>1]<<3 | uint64(i&1)
	}
	return table
}()

// sort is a radix sort on the keys' places. Being stable, it gives one order
// however the work is shared.
func (c *curve) sort(placeBits int) {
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
	// Neither the work nor the context can fail.
	_ = parallel.Each(context.Background(), (n+size-1)/size, func(i int) error {
		work(i, i*size, min(n, (i+1)*size))
		return nil
	})
}
