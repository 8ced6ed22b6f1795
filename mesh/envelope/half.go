package envelope

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// planeRoom is how far, in seams, the open edge of a half hull may stray
	// from its plane.
	planeRoom = 0.25
	// keelShare is the share of the length along which a half hull must be
	// open at the bottom of its faces, as it is at a keel and is not at a rim.
	keelShare = 0.3
	// hanging is the least slope at which a face runs down from a rim.
	hanging = 0.3
	// beyondShare is the share of the area that may lie beyond the plane: a
	// rudder or a mast that was left whole.
	beyondShare = 0.1
	// moreOpen is how many times as much one plane must be open as another to
	// be preferred to it. A hull that is alike on both sides is not a half.
	moreOpen = 1.25
	// leastLopsided is a tenth of what the half of any hull measures, and more
	// than fittings on one side give a whole one.
	leastLopsided = 0.01
)

// openPlane is a plane of constant y, with the free edges that lie in it.
type openPlane struct {
	y      float64
	length float64 // of the edges
	keel   float64 // the fore-and-aft length of those that are not rims
	box    r3.Box
}

// halfPlane returns the plane along which the mesh is open, if it is one half
// of a hull.
func (s *soup) halfPlane(ctx context.Context) (openPlane, bool, error) {
	edges, err := s.openEdges(ctx)
	if err != nil {
		return openPlane{}, false, err
	}
	halves := slices.DeleteFunc(s.openPlanes(edges), func(p openPlane) bool {
		return p.keel < keelShare*s.length && !s.cutsOnlyBeams(p) || p.box.Size().Z <= s.seam || s.isScreened(p)
	})
	// A plane at the very side of the mesh is likelier than one with much beyond it.
	most := beyondShare
	for _, p := range halves {
		most = min(most, s.shareBeyond(p)+beyondShare/10)
	}
	halves = slices.DeleteFunc(halves, func(p openPlane) bool { return s.shareBeyond(p) > most })
	if len(halves) == 0 {
		halves = s.sawnWalls()
	}
	if len(halves) > 0 && s.lopsidedness() < leastLopsided {
		halves = nil
	}
	slices.SortStableFunc(halves, func(a, b openPlane) int { return cmp.Compare(b.length, a.length) })
	if len(halves) == 0 || len(halves) > 1 && halves[0].length < moreOpen*halves[1].length {
		return openPlane{}, false, nil
	}
	return halves[0], true, nil
}

// openEdges returns the free edges that keep one y and are not the lips of a
// crack, in order of y. The inner and outer edges of a wall are not such lips.
func (s *soup) openEdges(ctx context.Context) ([]int32, error) {
	l, err := s.findFreeEdges(ctx, func(c int32) bool { return s.twin[c] == alone })
	if err != nil {
		return nil, err
	}
	open := slices.DeleteFunc(slices.Clone(l.corners), func(c int32) bool {
		a, b := s.ends(c)
		return math.Abs(a.Y-b.Y) > min(planeRoom*s.seam, geom.Distance(a, b)/slitAspect)
	})
	err = searchEach(ctx, l.tree, len(open), func(i int) r3.Vec { return s.pointAt(max(open[i], 0)) }, func(search *facetree.Search, i int) {
		w := s.radialSortAt(open[i])
		mate, gap := l.nearest(search, &w, open[i])
		if mate < 0 || r3.Dot(w.in, s.inward(mate)) >= alongside {
			return
		}
		// An edge with a much nearer mate of its own belongs to another crack.
		w = s.radialSortAt(mate)
		if _, own := l.nearest(search, &w, mate); gap <= rivalLips*own+s.weld {
			open[i] = -1
		}
	})
	open = slices.DeleteFunc(open, func(c int32) bool { return c < 0 })
	slices.SortStableFunc(open, func(a, b int32) int { return cmp.Compare(s.pointAt(a).Y, s.pointAt(b).Y) })
	return open, err
}

// openPlanes returns the few planes in which most of the edges lie.
func (s *soup) openPlanes(edges []int32) []openPlane {
	const most = 8
	var planes []openPlane
	for len(edges) > 0 {
		n := 1
		for n < len(edges) && s.pointAt(edges[n]).Y-s.pointAt(edges[n-1]).Y <= planeRoom*s.seam/2 && s.pointAt(edges[n]).Y-s.pointAt(edges[0]).Y <= s.seam {
			n++
		}
		planes, edges = append(planes, s.planeOf(edges[:n])), edges[n:]
	}
	slices.SortStableFunc(planes, func(a, b openPlane) int { return cmp.Compare(b.keel, a.keel) })
	return planes[:min(most, len(planes))]
}

// planeOf measures free edges that are sorted by y. Those with their faces on
// opposite sides of the plane cancel.
func (s *soup) planeOf(edges []int32) openPlane {
	p := openPlane{y: s.pointAt(edges[len(edges)/2]).Y, box: noBox()}
	for _, c := range edges {
		a, b := s.ends(c)
		p.length += geom.Distance(a, b)
		p.box = grown(grown(p.box, a), b)
		if in := s.inward(c); in.Z > -hanging && math.Abs(in.Y) > noWidth {
			p.keel += math.Copysign(b.X-a.X, in.Y)
		}
	}
	p.keel = math.Abs(p.keel)
	return p
}

// inward returns the unit vector that runs square from an edge into its face.
func (s *soup) inward(corner int32) r3.Vec {
	a, b := s.ends(corner)
	return unit(r3.Cross(areaVector(s.Triangle(int(corner/3))), r3.Sub(b, a)))
}

// shareBeyond returns the share of the area on the emptier side of a plane, but for
// a keel that hangs under the open edges.
func (s *soup) shareBeyond(p openPlane) float64 {
	const keelBreadth = 0.2 // of the mesh's
	var port, starboard, all float64
	for i := range s.Faces {
		t := s.Triangle(i)
		area := geom.Norm(areaVector(t))
		all += area
		middle := t.Centroid()
		switch off := middle.Y - p.y; {
		case middle.Z < p.box.Min.Z && math.Abs(off) < keelBreadth*s.bounds.Size().Y:
		case off > s.seam:
			port += area
		case off < -s.seam:
			starboard += area
		}
	}
	return min(port, starboard) / all
}

// cutsOnlyBeams reports whether a plane bounds the mesh, and has nothing near it but
// beams, well apart, that are cut open there: it is the centreplane of half a multihull.
func (s *soup) cutsOnlyBeams(p openPlane) bool {
	const apart, near, beams = 0.2, 0.25, 0.1 // of the length; of the breadth; of the area
	if min(p.y-s.bounds.Min.Y, s.bounds.Max.Y-p.y) > planeRoom*s.seam || p.box.Size().X < apart*s.length {
		return false
	}
	reach := near * s.bounds.Size().Y
	slab := s.Trim(mesh.Plane{Normal: r3.Vec{Y: 1}, Offset: p.y + reach}).Trim(mesh.Plane{Normal: r3.Vec{Y: -1}, Offset: reach - p.y})
	return slab.Area() < beams*s.Area() && slab.Bounds().Min.Z > s.bounds.Min.Z+s.seam
}

// isScreened reports whether a side of the hull stands beyond a plane, so that the
// edges there belong to some inner panel. A keel or a mast that was left whole lies
// below or above those edges, and a whole deck has no area as seen from abeam.
func (s *soup) isScreened(p openPlane) bool {
	const near, screen = 0.03, 0.15 // of the breadth; of the box round the edges
	var port, starboard float64
	aside := max(near*s.bounds.Size().Y, s.seam)
	for i := range s.Faces {
		t := s.Triangle(i)
		area := math.Abs(areaVector(t).Y) * shareBetween(t, p.box.Min.Z, p.box.Max.Z)
		if off := t.Centroid().Y - p.y; off > aside {
			port += area
		} else if off < -aside {
			starboard += area
		}
	}
	return min(port, starboard) > screen*p.box.Size().X*p.box.Size().Z
}

// shareBetween returns how much of a triangle's height lies between two levels.
func shareBetween(t r3.Triangle, bottom, top float64) float64 {
	lo, hi := min(t[0].Z, t[1].Z, t[2].Z), max(t[0].Z, t[1].Z, t[2].Z)
	if lo >= bottom && hi <= top {
		return 1
	}
	return max(min(hi, top)-max(lo, bottom), 0) / max(hi-lo, math.SmallestNonzeroFloat64)
}

// lopsidedness is zero for a mesh that is symmetric about the middle of its
// breadth, however it is wound. A half hull's faces all slope the same way, or
// else her side stands off to one hand.
func (s *soup) lopsidedness() float64 {
	var slope, side, all float64
	for i := range s.Faces {
		t := s.Triangle(i)
		a := areaVector(t)
		area := geom.Norm(a)
		slope += a.Y * a.Z / area
		side += a.Y * a.Y / area * (t.Centroid().Y - s.bounds.Center().Y) / s.bounds.Size().Y
		all += area
	}
	return (math.Abs(slope) + math.Abs(side)) / all
}
