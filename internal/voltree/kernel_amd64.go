//go:build !purego

package voltree

import (
	"golang.org/x/sys/cpu"
	"gonum.org/v1/gonum/spatial/r3"
)

var useAVX2 = cpu.X86.HasAVX2 && cpu.X86.HasFMA && cpu.X86.HasPOPCNT

// Kernel names the inner loops in use: "avx2" or "go".
func Kernel() string {
	if useAVX2 {
		return "avx2"
	}
	return "go"
}

func (p *probe) sift(nodes []node, list []int32, out *sifted) (wet, crossed int) {
	if useAVX2 {
		return siftAVX2(p, &nodes[0], list, out)
	}
	return p.siftGo(nodes, list, out)
}

func (q *query) clip(t *Tree, blocks []int32, soon *upcoming) {
	if useAVX2 {
		clipAVX2(q, &t.vertices[0], &t.blocks[0], blocks, soon, t.byArea)
		return
	}
	q.clipGo(t, blocks)
}

// setBits lists the places of the ones in each byte, lowest first.
//
//nolint:unused // siftAVX2 reads it
var setBits = func() (table [1 << fanout][fanout]uint8) {
	for mask := range table {
		list := table[mask][:0]
		for i := range uint8(fanout) {
			if mask>>i&1 != 0 {
				list = append(list, i)
			}
		}
	}
	return table
}()

// siftAVX2 is [probe.siftGo], a node at a time. The list must not be empty.
//
//go:noescape
func siftAVX2(p *probe, nodes *node, list []int32, out *sifted) (wet, crossed int)

// clipAVX2 is [query.clipGo], a block at a time. The list must not be empty.
// It checks no index: building the tree has checked them all.
//
//go:noescape
func clipAVX2(q *query, vertices *r3.Vec, blocks *block, list []int32, soon *upcoming, byArea bool)
