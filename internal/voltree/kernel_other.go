//go:build !amd64 || purego

package voltree

// Kernel names the inner loops in use: "avx2" or "go".
func Kernel() string { return "go" }

func (p *probe) sift(nodes []node, list []int32, out *sifted) (wet, crossed int) {
	return p.siftGo(nodes, list, out)
}

func (q *query) clip(t *Tree, blocks []int32, _ *upcoming) { q.clipGo(t, blocks) }
