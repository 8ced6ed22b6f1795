// Package flats merges the triangles that divide a flat face, without changing
// the surface.
//
// A vertex that lies in the middle of a flat, or on a straight crease or border,
// says nothing about the shape. It is slid onto a neighbour (a half-edge collapse),
// which takes two triangles away. No vertex is moved or made, so corners, curves
// and free edges stay as they were drawn.
//
//	a---b---c        a-------c
//	| \ | / |        | \     |
//	d---v---e   ->   |   \   |
//	| / | \ |        |     \ |
//	f---g---h        f-------h
package flats

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// runFaces is how many consecutive faces are first merged by themselves, on one
// core and in its cache.
const runFaces = 1 << 14

// shared stands for the first corner of a vertex that several runs use.
const shared = -1

// Merge returns fewer faces, over the same vertices, for the same surface. Points
// within the tolerance of a plane or a line are taken to lie on it. A face that
// repeats another may be dropped. m is not changed.
func Merge(ctx context.Context, m *mesh.Mesh, tolerance float64) ([]mesh.Face, error) {
	faces, state := m.Faces, bulk.Make[vertex](len(m.Vertices))
	for size := runFaces; ; size *= 16 {
		before, tried := len(faces), markShared(state, faces, size)
		runs, err := parallel.Batches(ctx, len(faces), size, func(lo, hi int) []mesh.Face {
			r := run{points: m.Vertices, vertices: state, faces: slices.Clone(faces[lo:hi]), tolerance: tolerance}
			r.star.blades = make([]blade, 0, mostBlades)
			return r.merge(ctx)
		})
		// If most vertices were tried and few went, the mesh is curved and longer runs will do no better.
		faces = slices.Concat(runs...)
		if curved := 4*tried > before && 10*len(faces) > 9*before; err != nil || len(runs) <= 1 || curved {
			return faces, err
		}
	}
}

// vertex is what a run knows of one that no other run uses.
type vertex struct {
	first int32 // one more than the first of its corners, 0 if it has none, or shared
	round int32 // the last in which a face on it changed; negative if it took in another
}

// markShared clears the vertices, and marks those that more than one run uses.
// It returns how many only one does.
func markShared(vertices []vertex, faces []mesh.Face, size int) (own int) {
	clear(vertices)
	owner := int32(0)
	for run := range slices.Chunk(faces, size) {
		owner--
		for _, f := range run {
			for _, v := range f {
				if at := &vertices[v]; at.round == 0 {
					at.round, own = owner, own+1
				} else if at.round != owner && at.first != shared {
					at.first, own = shared, own-1
				}
			}
		}
	}
	return own
}

// run is a set of faces that is being merged.
type run struct {
	points    []r3.Vec
	vertices  []vertex
	faces     []mesh.Face // one that is gone starts with gone
	next      []int32     // by corner: as vertex.first, for the next corner on its vertex
	tolerance float64
	star      star
}

const gone = -1

// merge removes vertices in rounds. One that has taken in another waits for the
// next round, so that the faces grow evenly.
func (r *run) merge(ctx context.Context) []mesh.Face {
	todo := r.link()
	for round, changed := int32(1), true; changed && ctx.Err() == nil; round++ {
		changed = false
		left := todo[:0]
		for _, v := range todo {
			if last := r.vertices[v].round; last != -round && max(last, -last) >= round-1 && r.remove(v, round) {
				changed = true
			} else {
				left = append(left, v)
			}
		}
		todo = left
	}
	return slices.Clone(slices.DeleteFunc(r.faces, func(f mesh.Face) bool { return f[0] == gone }))
}

// link lists the corners on each of the run's own vertices, and returns those vertices.
func (r *run) link() (own []int32) {
	r.next = make([]int32, 3*len(r.faces))
	for i, f := range r.faces {
		if f[0] == f[1] || f[1] == f[2] || f[2] == f[0] {
			r.faces[i][0] = gone
			continue
		}
		for k, v := range f {
			at := &r.vertices[v]
			if at.first == 0 {
				own, at.round = append(own, v), 0
			}
			r.attach(int32(3*i+k), at)
		}
	}
	return own
}

func (r *run) attach(corner int32, to *vertex) {
	if to.first != shared {
		r.next[corner], to.first = to.first, corner+1
	}
}

// remove slides a vertex onto a neighbour, if that leaves the surface as it is.
func (r *run) remove(v, round int32) bool {
	if !r.gather(v) {
		return false
	}
	onto := r.star.target(r.tolerance)
	if onto < 0 {
		return false
	}
	to := &r.vertices[onto]
	for i := range r.star.blades {
		b := &r.star.blades[i]
		if b.from == onto || b.to == onto {
			r.faces[b.corner/3][0] = gone
		} else {
			r.faces[b.corner/3][b.corner%3] = onto
			r.attach(b.corner, to)
		}
		if at := &r.vertices[b.from]; at.first != shared && at.round != -round {
			at.round = round
		}
	}
	if to.first != shared {
		to.round = -round
	}
	return true
}

// gather fills the star with the faces on a vertex, but for repeats, which it drops.
// It reports whether they are few enough.
func (r *run) gather(v int32) bool {
	s := &r.star
	s.blades = s.blades[:0]
	for link := &r.vertices[v].first; *link != 0; {
		corner := *link - 1
		f := &r.faces[corner/3]
		from, to := f[(corner+1)%3], f[(corner+2)%3]
		if f[0] == gone || s.has(from, to) {
			f[0], *link = gone, r.next[corner]
			continue
		}
		if len(s.blades) == mostBlades {
			return false
		}
		s.add(corner, from, to, r.points[v], r.points)
		link = &r.next[corner]
	}
	return len(s.blades) > 0
}
