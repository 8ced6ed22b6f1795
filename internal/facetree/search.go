package facetree

import (
	"iter"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// Search is one goroutine's use of a tree.
type Search struct {
	*Tree
	// Work counts the nodes and triangles looked at, so that a caller can give
	// up on a mesh that defeats the tree.
	Work  int64
	found []int32
}

// Near returns every triangle within radius of p, and some others. The result
// is good until the next search.
func (s *Search) Near(p r3.Vec, radius float64) []int32 {
	return s.Touching(r3.Triangle{p, p, p}, radius, mixed)
}

// Touching returns every triangle within pad of t, and some others, but none of
// the given group. The result is good until the next search.
func (s *Search) Touching(t r3.Triangle, pad float64, group int32) []int32 {
	s.found = s.found[:0]
	if len(s.nodes) == 0 {
		return nil
	}
	box := geom.Padded(boxOf(&t), pad)
	// A box much smaller than the triangle may lie in its box yet far from it.
	small := 0.0
	if t[0] != t[1] {
		small = r3.Norm2(box.Size()) / 4
	}
	var stack [stackSize]int32
	for top := 1; top > 0; {
		top--
		at := stack[top]
		n := &s.nodes[at]
		s.Work++
		switch {
		case !geom.Overlap(&box, &n.box), n.group == group && group != mixed:
		case n.turned > 0 && s.turned[n.turned-1].clearOf(&t, pad):
		case r3.Norm2(n.box.Size()) < small && apart(&t, &n.box, pad):
		case n.count == 0:
			stack[top], stack[top+1] = n.next, at+1
			top += 2
		default:
			s.gather(n, &box, group)
		}
	}
	return s.found
}

// Where yields the triangles of each leaf whose box passes a test, which must also
// pass any larger box.
func (t *Tree) Where(passes func(*r3.Box) bool) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		var stack [stackSize]int32
		for top := min(1, len(t.nodes)); top > 0; {
			top--
			at := stack[top]
			switch n := &t.nodes[at]; {
			case !passes(&n.box):
			case n.count == 0:
				stack[top], stack[top+1] = n.next, at+1
				top += 2
			default:
				for _, id := range t.ids[n.next:][:n.count] {
					if !yield(id) {
						return
					}
				}
			}
		}
	}
}

func (s *Search) gather(leaf *node, box *r3.Box, group int32) {
	s.Work += int64(leaf.count)
	for i := leaf.next; i < leaf.next+int32(leaf.count); i++ {
		if (group == mixed || s.groupOf(s.ids[i]) != group) && s.reaches(s.ids[i], box) {
			s.found = append(s.found, s.ids[i])
		}
	}
}

func (b *turnedBox) clearOf(t *r3.Triangle, pad float64) bool {
	local := r3.Triangle{b.local(t[0]), b.local(t[1]), b.local(t[2])}
	box := geom.Padded(boxOf(&local), pad)
	return !geom.Overlap(&box, &b.box) || t[0] != t[1] && apart(&local, &b.box, pad)
}

// apart reports whether the box lies more than pad off the triangle's plane, or
// more than pad beyond one of its edges.
func apart(t *r3.Triangle, b *r3.Box, pad float64) bool {
	centre, half := b.Center(), r3.Add(r3.Scale(0.5, b.Size()), r3.Vec{X: pad, Y: pad, Z: pad})
	reach := func(d r3.Vec) float64 { return math.Abs(d.X)*half.X + math.Abs(d.Y)*half.Y + math.Abs(d.Z)*half.Z }
	normal := t.Normal()
	if math.Abs(r3.Dot(normal, r3.Sub(centre, t[0]))) > reach(normal) {
		return true
	}
	for k := range t {
		out := r3.Cross(r3.Sub(t[(k+1)%3], t[k]), normal)
		if r3.Dot(out, r3.Sub(centre, t[k])) > reach(out) {
			return true
		}
	}
	return false
}
