package brep

import (
	"cmp"
	"iter"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// segment is the stretch of a polygon from one of its nodes to the next.
type segment struct {
	path
	index  int
	lo, hi float64 // u
}

func (s segment) ends() (a, b *node) { return &s.path[s.index], &s.path[s.index+1] }

// crossings yields the segments of edges that cross, and have no end in common.
func crossings(polygons ...path) iter.Seq2[segment, segment] {
	var segments []segment
	for _, p := range polygons {
		for i := range len(p) - 1 {
			if a, b := &p[i], &p[i+1]; a.edge != nil {
				segments = append(segments, segment{p, i, min(a.uv[0], b.uv[0]), max(a.uv[0], b.uv[0])})
			}
		}
	}
	slices.SortStableFunc(segments, func(s, t segment) int { return cmp.Compare(s.lo, t.lo) })
	const mostNeighbours = 2000
	return func(yield func(s, t segment) bool) {
		for i, s := range segments {
			a, b := s.ends()
			for _, t := range segments[i+1 : min(len(segments), i+mostNeighbours)] {
				if t.lo > s.hi {
					break
				}
				c, d := t.ends()
				if cross(a.uv, b.uv, c.uv, d.uv) && a.at != c.at && a.at != d.at && b.at != c.at && b.at != d.at && !yield(s, t) {
					return
				}
			}
		}
	}
}

// untangle asks to halve the longer of any two segments that cross, as the
// chords do of two arcs that meet at a tangent.
func (f *face) untangle() {
	for s, t := range crossings(f.polygons...) {
		a, b := s.ends()
		if c, d := t.ends(); geom.Distance(c.at, d.at) >= geom.Distance(a.at, b.at) {
			a = c
		}
		f.split(a.link, 2)
	}
}

// cutLobes takes from a polygon the thin lobes that are left where the edges
// themselves cross, within their writer's tolerance. It returns triangles for
// them, which run as the polygon does, so that no crack is left.
//
//	--a   c          --a
//	   \ / \           |   and a, b, tip, c, d
//	    X   tip   to   |   as triangles
//	   / \ /           |
//	--d   b          --d
func (f *face) cutLobes(p path) (rest path, triangles []r3.Triangle) {
	const mostLobes = 64
	for range mostLobes {
		before := len(p)
		for s, t := range crossings(p) {
			first, steps := s.index, (t.index-s.index+len(p)-1)%(len(p)-1)
			if 2*steps > len(p)-1 {
				first, steps = t.index, len(p)-1-steps
			}
			turned := p.from(first)
			if lobe, thin := f.zip(turned[:steps+2]); thin {
				p, triangles = slices.Delete(turned, 1, steps+1), append(triangles, lobe...)
			}
			break
		}
		if len(p) == before {
			break
		}
	}
	return p, triangles
}

// zip joins the two sides of a lobe, from its mouth to its tip, and reports whether it is thin.
func (f *face) zip(lobe path) (triangles []r3.Triangle, thin bool) {
	width := max(4*f.job.tolerance, f.job.widestSewn())
	for len(lobe) > 2 {
		last := len(lobe) - 1
		t := r3.Triangle{lobe[0].at, lobe[1].at, lobe[last].at}
		if geom.Distance(lobe[0].at, lobe[last-1].at) < geom.Distance(lobe[1].at, lobe[last].at) {
			t[1], lobe = lobe[last-1].at, lobe[:last]
		} else {
			lobe = lobe[1:]
		}
		if geom.Norm(t.Normal()) > width*shape.Length(t[:]...) {
			return nil, false
		}
		if t[0] != t[1] && t[1] != t[2] && t[2] != t[0] {
			triangles = append(triangles, t)
		}
	}
	return triangles, true
}

// withoutLobes cuts the lobes from the polygons, and winds their triangles as the face's are.
func (f *face) withoutLobes(polygons []path) (lobes []r3.Triangle) {
	for i, p := range polygons {
		var cut []r3.Triangle
		polygons[i], cut = f.cutLobes(p)
		backwards := polygons[i].area() > 0 != (i == 0)
		for _, t := range cut {
			if backwards {
				t[1], t[2] = t[2], t[1]
			}
			lobes = append(lobes, t)
		}
	}
	return lobes
}
