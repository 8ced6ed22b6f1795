package audit

import (
	"context"
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// The envelope is closed, so water can pass it only where its skin is not in the
// input. A plug is a connected piece of such skin that closes no crack.
type plug struct {
	border []mesh.Segment
	lowest r3.Vec
	behind []r3.Vec // points just inside it
}

// followPlugs lets water in at each plug under the waterline, and adds what it finds.
func (a *auditor) followPlugs(ctx context.Context, found *Audit) {
	added := a.addedFaces()
	if len(added) == 0 {
		return
	}
	in := &input{auditor: a, index: newIndex(a.Envelope.Source), deadEnds: map[side]bool{}}
	for _, p := range in.findPlugs(ctx, added) {
		if entry, leaks := in.flood(ctx, p); leaks && !in.isOpenJoint(p, entry) {
			found.leaks = append(found.leaks, newFinding(Leak, []mesh.Segment{entry}, a.Waterline))
		} else if d := in.notchBehind(p); len(d.edges) > 0 {
			found.decks = append(found.decks, d)
		}
	}
}

// notchBehind looks down on the drawn faces that a plug hides, for a notch so
// narrow that the envelope filled it.
func (in *input) notchBehind(p plug) (d deck) {
	s, around := &sky{in.auditor, func() *index { return in.index }}, geom.Padded(boundsOf(p.border), in.strake)
	for _, t := range in.within(around) {
		normal := normalOf(t)
		if normal.Z < 0 {
			normal = r3.Scale(-1, normal)
		}
		if !looksUp(normal) {
			continue
		}
		for at := range in.samplesUnder(t, in.notch) {
			if holds(around, at) && s.judge(at, normal) == inNotch && in.solid().encloses(raised(at, in.touch)) {
				edges := edgesOf(t)
				d.notch, d.edges = append(d.notch, at), append(d.edges, edges[:]...)
				break
			}
		}
	}
	return d
}

// addedFaces returns the faces of the skin, under the waterline, whose corners
// are those of no face of the input.
func (a *auditor) addedFaces() []int32 {
	skin, source := a.Envelope.Mesh, a.Envelope.Source
	skinHashes, sourceHashes := vertexHashes(skin), vertexHashes(source)
	var drawn hashSet
	var added []int32
	for i, f := range skin.Faces[:a.Envelope.SkinFaces] {
		if !a.isUnder(f) {
			continue
		}
		hash := faceHash(skinHashes, f)
		if i < len(source.Faces) && hash == faceHash(sourceHashes, source.Faces[i]) {
			continue // a tidy hull is her own skin, face for face
		}
		if drawn == nil {
			drawn = make(hashSet, 1<<bits.Len(uint(len(source.Faces)*3/2)))
			for _, f := range source.Faces {
				hash := faceHash(sourceHashes, f)
				*drawn.slot(hash) = hash
			}
		}
		if *drawn.slot(hash) == 0 {
			added = append(added, int32(i))
		}
	}
	return added
}

func vertexHashes(m *mesh.Mesh) []uint64 {
	hashes := make([]uint64, len(m.Vertices))
	for i, v := range m.Vertices {
		for _, c := range [3]float64{v.X, v.Y, v.Z} {
			const golden = 0x9e3779b97f4a7c15
			hi, lo := bits.Mul64(hashes[i]^math.Float64bits(c+0)^(golden>>1), golden)
			hashes[i] = hi ^ lo
		}
	}
	return hashes
}

// faceHash is the same whichever way a face is wound, and is never zero.
func faceHash(vertices []uint64, f mesh.Face) uint64 {
	return (vertices[f[0]] + vertices[f[1]] + vertices[f[2]]) | 1<<63
}

// hashSet is a table with linear probing, whose length is a power of two.
type hashSet []uint64

// slot returns the place that holds a hash, or the empty one that would.
func (s hashSet) slot(hash uint64) *uint64 {
	for i := hash; ; i++ {
		if at := &s[i&uint64(len(s)-1)]; *at == hash || *at == 0 {
			return at
		}
	}
}

// findPlugs keeps, of the added faces, those that are not pieces of drawn ones
// and that close neither a crack nor what the user asked to have closed.
func (in *input) findPlugs(ctx context.Context, added []int32) []plug {
	spanning := &mesh.Mesh{Vertices: in.Envelope.Mesh.Vertices}
	for _, face := range added {
		if ctx.Err() == nil && in.spansGap(in.Envelope.Mesh.Triangle(int(face))) {
			spanning.Faces = append(spanning.Faces, in.Envelope.Mesh.Faces[face])
		}
	}
	var plugs []plug
	joined, taken := newSurface(spanning, len(spanning.Faces)), map[int32]bool{}
	for first := range int32(len(spanning.Faces)) {
		if taken[first] {
			continue
		}
		faces := joined.spread(first, taken, func(_, _ int32) bool { return true })
		edges := joined.border(faces)
		if in.isStatedClosed(boundsOf(edges)) || slices.ContainsFunc(edges, func(e mesh.Segment) bool { return in.isOnFreeEdge(e[0]) }) {
			continue
		}
		p := plug{border: edges, lowest: lowestWithin(edges, everywhere, in.Waterline)}
		for _, face := range faces {
			p.behind = append(p.behind, in.pointsBehind(spanning.Triangle(int(face)))...)
		}
		plugs = append(plugs, p)
	}
	return plugs
}

// probes returns the centre of a triangle, and a point just inside the middle of each edge.
func (in *input) probes(t r3.Triangle) []r3.Vec {
	points := []r3.Vec{t.Centroid()}
	for i, e := range edgesOf(t) {
		corner := t[(i+2)%3]
		height := geom.Norm(normalOf(t)) / geom.Distance(e[0], e[1])
		points = append(points, geom.Lerp(middle(e), corner, min(1.2*in.touch/height, 1.0/3)))
	}
	return points
}

func (in *input) spansGap(t r3.Triangle) bool {
	return normalOf(t) != r3.Vec{} && slices.ContainsFunc(in.probes(t), func(p r3.Vec) bool { return in.isClear(p, in.touch) })
}

// pointsBehind returns points just inside a face of a plug, where the sea is
// just outside. It is not where the plug runs on through a board or a stock.
func (in *input) pointsBehind(t r3.Triangle) []r3.Vec {
	var points []r3.Vec
	for _, p := range in.probes(t) {
		if out := r3.Scale(in.contact, unit(normalOf(t))); in.isClear(p, 2*in.contact) && !in.solid().encloses(r3.Add(p, out)) {
			points = append(points, r3.Sub(p, out))
		}
	}
	return points
}

func (a *auditor) isStatedClosed(b r3.Box) bool {
	return slices.ContainsFunc(a.Envelope.Repairs, func(r envelope.Repair) bool {
		return r.Kind == envelope.Closed && holds(geom.Padded(b, a.strake), r.At)
	})
}

// isOnFreeEdge reports whether p lies on an edge of the input at which the
// surface stops.
func (in *input) isOnFreeEdge(p r3.Vec) bool {
	reach := 2 * in.touch
	for face := range in.near(p, reach) {
		t := in.Triangle(int(face))
		for i, e := range edgesOf(t) {
			if geom.Distance(p, nearestOnEdge(e, p)) <= reach {
				if _, ok := in.turn(e, t[(i+2)%3], unit(normalOf(t))); !ok {
					return true
				}
			}
		}
	}
	return false
}

// isOpenJoint reports whether water comes straight through a joint between two
// planks that were meant to meet: a narrow gap whose walls run into each other
// further along. A board that is askew in its trunk makes the water climb.
func (in *input) isOpenJoint(p plug, entry mesh.Segment) bool {
	if min(entry[0].Z, entry[1].Z) > boundsOf(p.border).Max.Z {
		return false
	}
	isNarrow := len(in.facing(lowestWithin([]mesh.Segment{entry}, everywhere, in.Waterline))) > 0
	return isNarrow && slices.ContainsFunc(p.border, func(e mesh.Segment) bool {
		return slices.ContainsFunc(in.facing(middle(e)), func(walls [2]r3.Triangle) bool { return cuts(walls[0], walls[1], in.contact) })
	})
}

// facing returns the pairs of faces near p that lie side by side, as the walls of a joint do.
func (in *input) facing(p r3.Vec) (pairs [][2]r3.Triangle) {
	const parallel = 0.996 // the cosine of 5°
	for own := range in.near(p, in.contact) {
		wall := in.Triangle(int(own))
		for other, q := range in.near(p, in.joint) {
			n, t := unit(normalOf(wall)), in.Triangle(int(other))
			if math.Abs(r3.Dot(n, unit(normalOf(t)))) > parallel && math.Abs(r3.Dot(n, r3.Sub(q, p))) > in.contact {
				pairs = append(pairs, [2]r3.Triangle{wall, t})
			}
		}
	}
	return pairs
}

// cuts reports whether a triangle has corners on both sides of another's plane.
func cuts(t, other r3.Triangle, by float64) bool {
	plane := mesh.PlaneThrough(other[0], normalOf(other))
	a, b, c := plane.Height(t[0]), plane.Height(t[1]), plane.Height(t[2])
	return min(a, b, c) < -by && max(a, b, c) > by
}
