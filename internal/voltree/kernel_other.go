//go:build !amd64 || purego

package voltree

// Kernel names the inner loops in use: "avx2" or "go".
func Kernel() string { return "go" }

func (q *query) sift(l *level, nodes []int32, children *[batch * fanout]int32) int {
	return q.siftGo(l, nodes, children)
}

func (q *query) clip(t *Tree, blocks []int32) { q.clipGo(t, blocks) }
