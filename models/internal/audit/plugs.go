package audit

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// The envelope is closed, so water can pass it only where its skin is not in the
// input. A plug is a connected piece of such skin that closes no crack.
type plug struct {
	border []mesh.Segment
	area   float64
	lowest r3.Vec
	behind []r3.Vec // points just inside it
}

// width is the mean width of a slit, and the radius of a round hole.
func (p plug) width() float64 { return 2 * p.area / spatial.Length(p.border) }

// followPlugs lets water in at each plug under the waterline, and adds what it finds.
//
// Where panels do not quite meet, every edge is free, those of a passage too. So what
// seems to close a crack is looked at again, with narrower cracks taken for joints.
func (a *auditor) followPlugs(ctx context.Context, found *Audit) {
	added := a.addedFaces()
	if len(added) == 0 {
		return
	}
	drawn := newIndex(a.Envelope.Simplified)
	for _, share := range contactShares {
		coarse := *a
		coarse.contact = share * a.Length
		coarse.touch = max(a.touch, coarse.contact)
		in := &input{auditor: &coarse, index: drawn, deadEnds: map[side]bool{}}
		var plugs []plug
		plugs, added = in.findPlugs(ctx, added)
		for _, p := range plugs {
			if entry, leaks := in.flood(ctx, p); leaks && !in.isOpenJoint(p, entry) {
				found.leaks = append(found.leaks, newFinding(Leak, []mesh.Segment{entry}, a.Waterline))
			}
			if d := in.notchBehind(p); len(d.edges) > 0 {
				found.decks = append(found.decks, d)
			}
		}
	}
}

// notchBehind looks down on the drawn faces that a plug hides, for a notch so
// narrow that the envelope filled it.
func (in *input) notchBehind(p plug) (d deck) {
	s, around := &sky{in.auditor, func() *index { return in.index }, map[place]bool{}}, geom.Padded(spatial.EdgeBounds(p.border), in.strake)
	for _, t := range in.Within(around) {
		if normalOf(t).Z < 0 {
			t[0], t[1] = t[1], t[0]
		}
		if !looksUp(normalOf(t)) {
			continue
		}
		for at := range in.samplesUnder(t, in.notch) {
			if spatial.Holds(around, at) && s.judge(at, t) == inNotch && in.isCovered(at) {
				edges := edgesOf(t)
				d.notch, d.edges = append(d.notch, at), append(d.edges, edges[:]...)
				break
			}
		}
	}
	return d
}

// findPlugs keeps, of the added faces, those that are not pieces of drawn ones
// and that close neither a crack nor what the user asked to have closed. It also
// returns the faces that close cracks.
func (in *input) findPlugs(ctx context.Context, added []int32) (plugs []plug, overCracks []int32) {
	added = slices.DeleteFunc(added, func(face int32) bool { return ctx.Err() != nil || !in.spansGap(in.Envelope.Mesh.Triangle(int(face))) })
	if len(added) == 0 {
		return nil, nil
	}
	spanning := &mesh.Mesh{Vertices: in.Envelope.Mesh.Vertices}
	for _, face := range added {
		spanning.Faces = append(spanning.Faces, in.Envelope.Mesh.Faces[face])
	}
	joined, taken := newSurface(spanning, len(added)), map[int32]bool{}
	for first := range int32(len(added)) {
		if taken[first] {
			continue
		}
		faces := joined.spread(first, taken, func(_, _ int32) bool { return true })
		edges := joined.border(faces)
		if in.isStatedClosed(spatial.EdgeBounds(edges)) {
			continue
		}
		if slices.ContainsFunc(edges, func(e mesh.Segment) bool { return in.isOnFreeEdge(e[0]) }) {
			for _, face := range faces {
				overCracks = append(overCracks, added[face])
			}
			continue
		}
		p := plug{border: edges, lowest: lowestWithin(edges, spatial.Everywhere, in.Waterline)}
		for _, face := range faces {
			p.area += geom.Norm(normalOf(spanning.Triangle(int(face)))) / 2
			p.behind = append(p.behind, in.pointsBehind(spanning.Triangle(int(face)))...)
		}
		if p.width() > in.StatedSeam {
			plugs = append(plugs, p)
		}
	}
	return plugs, overCracks
}

// probes returns the centre of a triangle, and a point just inside the middle of each edge.
func (in *input) probes(t r3.Triangle) []r3.Vec {
	points := []r3.Vec{t.Centroid()}
	for i, e := range edgesOf(t) {
		corner := t[(i+2)%3]
		height := geom.Norm(normalOf(t)) / geom.Distance(e[0], e[1])
		points = append(points, geom.Lerp(spatial.Middle(e), corner, min(1.2*in.touch/height, 1.0/3)))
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
	room := min(2*in.contact, in.touch)
	for _, p := range in.probes(t) {
		if out := r3.Scale(room/2, unit(normalOf(t))); in.isClear(p, room) && !in.solid().encloses(r3.Add(p, out)) {
			points = append(points, r3.Sub(p, out))
		}
	}
	return points
}

func (a *auditor) isStatedClosed(b r3.Box) bool {
	return slices.ContainsFunc(a.Envelope.Repairs, func(r envelope.Repair) bool {
		return r.Kind == envelope.Closed && spatial.Holds(geom.Padded(b, a.strake), r.At)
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
