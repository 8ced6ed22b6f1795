package audit

import (
	"container/heap"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// surface knows which faces meet at each vertex of a mesh.
type surface struct {
	*mesh.Mesh
	start  []int32 // of each vertex's run in listed
	listed []int32
}

// newSurface joins up the first few faces of a mesh.
func newSurface(m *mesh.Mesh, faces int) *surface {
	s := &surface{Mesh: m, start: make([]int32, len(m.Vertices)+2), listed: make([]int32, 3*faces)}
	for _, f := range m.Faces[:faces] {
		for _, v := range f {
			s.start[v+2]++
		}
	}
	for i := 1; i < len(s.start); i++ {
		s.start[i] += s.start[i-1]
	}
	for i, f := range m.Faces[:faces] {
		for _, v := range f {
			s.listed[s.start[v+1]] = int32(i)
			s.start[v+1]++
		}
	}
	return s
}

func (s *surface) facesAt(v int32) []int32 { return s.listed[s.start[v]:s.start[v+1]] }

// spread takes a face, and each one not yet taken that joins a face so taken.
func (s *surface) spread(first int32, taken map[int32]bool, joins func(from, to int32) bool) []int32 {
	faces := []int32{first}
	taken[first] = true
	for i := 0; i < len(faces); i++ {
		for _, v := range s.Faces[faces[i]] {
			for _, next := range s.facesAt(v) {
				if !taken[next] && joins(faces[i], next) {
					faces, taken[next] = append(faces, next), true
				}
			}
		}
	}
	return faces
}

// border returns the edges that only one of the faces has.
func (s *surface) border(faces []int32) []mesh.Segment {
	has := make(map[[2]int32]bool, 3*len(faces))
	for _, face := range faces {
		f := s.Faces[face]
		has[[2]int32{f[0], f[1]}], has[[2]int32{f[1], f[2]}], has[[2]int32{f[2], f[0]}] = true, true, true
	}
	var edges []mesh.Segment
	for _, face := range faces {
		for i, from := range s.Faces[face] {
			if to := s.Faces[face][(i+1)%3]; !has[[2]int32{to, from}] {
				edges = append(edges, mesh.Segment{s.Vertices[from], s.Vertices[to]})
			}
		}
	}
	return edges
}

// spill pours water on at a vertex, and returns the highest one that it must pass
// to reach an outlet (a priority flood). If it finds none, that is the first.
func (s *surface) spill(first int32, heights []float64, isOutlet func(face int32) bool) int32 {
	brim, wet := first, map[int32]bool{first: true}
	front := &queue[int32]{{heights[first], first}}
	for front.Len() > 0 {
		v := front.take()
		if heights[v] > heights[brim] {
			brim = v
		}
		for _, face := range s.facesAt(v) {
			if isOutlet(face) {
				return brim
			}
			for _, next := range s.Faces[face] {
				if !wet[next] {
					wet[next] = true
					front.add(heights[next], next)
				}
			}
		}
	}
	return first
}

// queue gives back its lowest item first.
type queue[T any] []queued[T]

type queued[T any] struct {
	height float64
	item   T
}

func (q *queue[T]) add(height float64, item T) { heap.Push(q, queued[T]{height, item}) }
func (q *queue[T]) take() T                    { return heap.Pop(q).(queued[T]).item }

func (q *queue[T]) Len() int           { return len(*q) }
func (q *queue[T]) Less(i, j int) bool { return (*q)[i].height < (*q)[j].height }
func (q *queue[T]) Swap(i, j int)      { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue[T]) Push(x any)         { *q = append(*q, x.(queued[T])) }

func (q *queue[T]) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
