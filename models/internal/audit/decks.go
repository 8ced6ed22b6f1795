package audit

import (
	"context"
	"iter"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// deck is a connected sill, notch or lower deck.
type deck struct {
	edges []mesh.Segment // its border, where the sea reaches that
	// The points by which it was found.
	plateau, notch []r3.Vec
}

// outside returns the deck's edges outside the recesses, if it has any real
// part there. The sloping walls of a recess are not such a part.
func (d *deck) outside(recesses []r3.Box) []mesh.Segment {
	inRecess := func(p r3.Vec) bool {
		return slices.ContainsFunc(recesses, func(b r3.Box) bool { return spatial.Holds(b, p) })
	}
	beyond := func(p r3.Vec) bool { return !inRecess(p) }
	if !slices.ContainsFunc(d.plateau, beyond) && (slices.ContainsFunc(d.plateau, inRecess) || !slices.ContainsFunc(d.notch, beyond)) {
		return nil
	}
	edges := d.edges
	for _, b := range recesses {
		_, edges = spatial.Split(edges, b)
	}
	return edges
}

// findDecks looks down on every face of the skin that is under the waterline.
func (a *auditor) findDecks(ctx context.Context) []deck {
	seen := a.lookDown(ctx)
	if len(seen) == 0 {
		return nil
	}
	var decks []deck
	skin := newSurface(a.Envelope.Mesh, a.Envelope.SkinFaces)
	taken := map[int32]bool{}
	for face := range int32(a.Envelope.SkinFaces) {
		if seen[face] == nil || taken[face] || ctx.Err() != nil {
			continue
		}
		// A flat is taken whole, however it is split, but a curve is not followed.
		flat := map[int32]int32{face: face}
		faces := skin.spread(face, taken, func(from, to int32) bool {
			if flat[to] = flat[from]; seen[to] != nil {
				flat[to] = to
			}
			return a.areFlush(flat[to], to)
		})
		var d deck
		for _, f := range faces {
			if points := seen[f]; points != nil {
				d.plateau, d.notch = append(d.plateau, points.plateau...), append(d.notch, points.notch...)
			}
		}
		if d.edges = skin.border(faces); a.leadsToOpening(&d) {
			continue
		}
		if d.edges = a.shore(skin, faces, d.edges); len(d.edges) > 0 {
			decks = append(decks, d)
		}
	}
	return decks
}

// lookDown returns the points of each face that are on a plateau or in a notch.
func (a *auditor) lookDown(ctx context.Context) map[int32]*deck {
	s, m, seen := &sky{a, a.solid, map[place]bool{}}, a.Envelope.Mesh, map[int32]*deck{}
	// One plateau point stands for all in its cube, so small faces cost no more than large.
	step, plateau := a.strake/2, map[[3]float64]bool{}
	for i, f := range m.Faces[:a.Envelope.SkinFaces] {
		if !a.isUnder(f) {
			continue
		}
		t := m.Triangle(i)
		normal := normalOf(t)
		if !looksUp(normal) || ctx.Err() != nil {
			continue
		}
		var d deck
		for p := range a.samplesUnder(t, step) {
			cube := [3]float64{math.Floor(p.X / a.strake), math.Floor(p.Y / a.strake), math.Floor(p.Z / a.touch)}
			if isLevel(normal) && plateau[cube] {
				continue
			}
			switch verdict := s.judge(p, t); {
			case verdict == harmless || a.isCovered(p):
			case verdict == onPlateau:
				d.plateau, plateau[cube] = append(d.plateau, p), true
			default:
				d.notch = append(d.notch, p)
			}
		}
		if len(d.plateau)+len(d.notch) > 0 {
			seen[int32(i)] = &deck{plateau: d.plateau, notch: d.notch}
		}
	}
	return seen
}

// isCovered reports whether a lid or a plug keeps the sea from a point on a face.
func (a *auditor) isCovered(p r3.Vec) bool { return a.solid().encloses(raised(p, a.touch)) }

// samplesUnder yields points of that part of a face which is under the waterline,
// however small it is.
func (a *auditor) samplesUnder(t r3.Triangle, step float64) iter.Seq[r3.Vec] {
	level := mesh.Plane{Normal: a.Waterline.Normal, Offset: a.Waterline.Offset - a.shallow}
	if max(level.Height(t[0]), level.Height(t[1]), level.Height(t[2])) < 0 {
		return samples(t, step)
	}
	return func(yield func(r3.Vec) bool) {
		under := (&mesh.Mesh{Vertices: []r3.Vec{t[0], t[1], t[2]}, Faces: []mesh.Face{{0, 1, 2}}}).Trim(level)
		for i := range under.Faces {
			for p := range samples(under.Triangle(i), step) {
				if !yield(p) {
					return
				}
			}
		}
	}
}

// areFlush reports whether two faces of the envelope lie in one plane.
func (a *auditor) areFlush(first, second int32) bool {
	const sameWay = 0.9998 // about 1°
	m := a.Envelope.Mesh
	return r3.Dot(unit(normalOf(m.Triangle(int(first)))), unit(normalOf(m.Triangle(int(second))))) > sameWay
}

// shore returns those edges of some faces where the sea stands as soon as it is
// high enough. Faces in a hollow stay dry until it comes over the brim, and have
// no shore if that is not under the waterline.
func (a *auditor) shore(skin *surface, faces []int32, edges []mesh.Segment) []mesh.Segment {
	lowest := skin.Faces[faces[0]][0]
	for _, f := range faces {
		for _, v := range skin.Faces[f] {
			if a.heights[v] < a.heights[lowest] {
				lowest = v
			}
		}
	}
	brim := skin.spill(lowest, a.heights, a.isBottom)
	if a.heights[brim] > -a.shallow {
		return nil
	}
	if a.heights[brim] > a.heights[lowest]+a.touch {
		edges = slices.DeleteFunc(edges, func(e mesh.Segment) bool { return a.lowEnd(e) < a.heights[brim]-a.touch })
		edges = append(edges, mesh.Segment{skin.Vertices[brim], skin.Vertices[brim]})
	}
	return edges
}

// isBottom reports whether a face of the envelope looks down on the open sea.
func (a *auditor) isBottom(face int32) bool {
	t := a.Envelope.Mesh.Triangle(int(face))
	return looksUp(r3.Scale(-1, normalOf(t))) && a.solid().below(raised(t.Centroid(), -a.touch)).z == -far
}

// leadsToOpening reports whether a deck is only the outer part of the sill of an
// opening in the envelope. The boat's real inside is drawn there, and water
// reaches it over the opening's edge.
func (a *auditor) leadsToOpening(d *deck) bool {
	around := geom.Padded(spatial.EdgeBounds(d.edges), a.touch)
	for _, o := range a.Envelope.Openings {
		sill := a.Waterline.Height(lowestWithin(o.Edges, around, a.Waterline))
		if sill < -a.shallow && !slices.ContainsFunc(d.plateau, func(p r3.Vec) bool { return a.Waterline.Height(p) < sill-a.strake }) {
			return true
		}
	}
	return false
}
