package audit

import (
	"context"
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
	area   float64
	lowest r3.Vec
	behind []r3.Vec // points just inside it
}

// followPlugs lets water in at each plug under the waterline, and adds what it finds.
func (a *auditor) followPlugs(ctx context.Context, found *Audit) {
	added := a.addedFaces()
	if len(added) == 0 {
		return
	}
	in := &input{auditor: a, index: newIndex(a.Envelope.Simplified), deadEnds: map[side]bool{}}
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
	s, around := &sky{in.auditor, func() *index { return in.index }, map[place]bool{}}, geom.Padded(boundsOf(p.border), in.strake)
	for _, t := range in.within(around) {
		if normalOf(t).Z < 0 {
			t[0], t[1] = t[1], t[0]
		}
		if !looksUp(normalOf(t)) {
			continue
		}
		for at := range in.samplesUnder(t, in.notch) {
			if holds(around, at) && s.judge(at, t) == inNotch && in.isCovered(at) {
				edges := edgesOf(t)
				d.notch, d.edges = append(d.notch, at), append(d.edges, edges[:]...)
				break
			}
		}
	}
	return d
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
			p.area += geom.Norm(normalOf(spanning.Triangle(int(face)))) / 2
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
