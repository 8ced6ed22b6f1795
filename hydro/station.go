package hydro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// SectionAreas returns the area below p, in m², of the vessel's section at each
// x, less her wells. A section that lies in a flat end gives that end's area.
func (v *Vessel) SectionAreas(p mesh.Plane, xs []float64) []float64 {
	areas := make([]float64, len(xs))
	for i, x := range xs {
		areas[i] = v.station(x).areaBelow(p)
	}
	return areas
}

// leafEdges is how many edges a run may have before it is halved.
const leafEdges = 8

// station is a section square to x. Its edges, in y and z from origin, run
// anticlockwise as seen from ahead, and a tree of runs holds their sums, so
// that a waterline looks only at the edges near it.
type station struct {
	origin r3.Vec
	edges  [][2]r2.Vec
	runs   []run // run i has the halves 2i+1 and 2i+2
}

// run holds the bounds of some edges a → b, and the sums of the shoelace formula.
type run struct {
	bounds r2.Box
	cross  float64 // Σ a × b
	span   r2.Vec  // Σ b − a
}

// station cuts the vessel at x. Where a face lies in the cut, the section is
// the one on its midships side.
func (v *Vessel) station(x float64) *station {
	cut, reversed := mesh.Plane{Normal: r3.Vec{X: 1}, Offset: x}, x < v.Keel.X
	if reversed {
		cut = cut.Flip()
	}
	s := &station{origin: r3.Vec{X: x, Y: v.Keel.Y, Z: v.Keel.Z}}
	flat := func(p r3.Vec) r2.Vec { return r2.Vec{X: p.Y - s.origin.Y, Y: p.Z - s.origin.Z} }
	add := func(b *Body, reversed bool) {
		for _, e := range b.Section(cut) {
			if reversed {
				e[0], e[1] = e[1], e[0]
			}
			s.edges = append(s.edges, [2]r2.Vec{flat(e[0]), flat(e[1])})
		}
	}
	add(v.Hull, reversed)
	for _, well := range v.Wells {
		add(well, !reversed)
	}
	if len(s.edges) > 0 {
		s.runs = make([]run, 4*len(s.edges)/leafEdges+1)
		s.sum(0, s.edges)
	}
	return s
}

func (s *station) sum(i int, edges [][2]r2.Vec) run {
	r := run{bounds: r2.Box{Min: edges[0][0], Max: edges[0][0]}}
	grow := func(lo, hi r2.Vec, cross float64, span r2.Vec) {
		b := &r.bounds
		b.Min, b.Max = r2.Vec{X: min(b.Min.X, lo.X, hi.X), Y: min(b.Min.Y, lo.Y, hi.Y)}, r2.Vec{X: max(b.Max.X, lo.X, hi.X), Y: max(b.Max.Y, lo.Y, hi.Y)}
		r.cross, r.span = r.cross+cross, r2.Add(r.span, span)
	}
	if len(edges) <= leafEdges {
		for _, e := range edges {
			grow(e[0], e[1], r2.Cross(e[0], e[1]), r2.Sub(e[1], e[0]))
		}
	} else {
		for _, half := range []run{s.sum(2*i+1, edges[:len(edges)/2]), s.sum(2*i+2, edges[len(edges)/2:])} {
			grow(half.bounds.Min, half.bounds.Max, half.cross, half.span)
		}
	}
	s.runs[i] = r
	return r
}

// areaBelow sums triangles from a point on the water's surface, so the line of
// the surface itself adds nothing.
func (s *station) areaBelow(p mesh.Plane) float64 {
	if len(s.edges) == 0 {
		return 0
	}
	w := waterline{up: r2.Vec{X: p.Normal.Y, Y: p.Normal.Z}, level: -p.Height(s.origin)}
	whole := s.runs[0]
	var twice float64
	if _, high := w.heights(whole.bounds); high < 0 {
		twice = whole.cross
	} else if steep := r2.Norm2(w.up); steep > 0 {
		w.apex = r2.Scale(w.level/steep, w.up)
		twice = s.below(&w, 0, s.edges)
	}
	if twice <= rounding*r2.Norm2(whole.bounds.Size()) {
		return 0
	}
	return twice / 2
}

// waterline is where the water's surface crosses a station.
type waterline struct {
	up    r2.Vec
	level float64 // up·p on the line
	apex  r2.Vec  // a point on it
}

// heights returns the least and greatest height of a box above the line.
func (w *waterline) heights(b r2.Box) (low, high float64) {
	x0, x1, y0, y1 := w.up.X*b.Min.X, w.up.X*b.Max.X, w.up.Y*b.Min.Y, w.up.Y*b.Max.Y
	middle, half := (x0+x1+y0+y1)/2-w.level, (math.Abs(x1-x0)+math.Abs(y1-y0))/2
	return middle - half, middle + half
}

// below returns twice the area between the apex and the wet part of run i.
func (s *station) below(w *waterline, i int, edges [][2]r2.Vec) (twice float64) {
	r := &s.runs[i]
	switch low, high := w.heights(r.bounds); {
	case low > 0:
		return 0
	case high < 0:
		return r.cross - r2.Cross(w.apex, r.span)
	case len(edges) > leafEdges:
		return s.below(w, 2*i+1, edges[:len(edges)/2]) + s.below(w, 2*i+2, edges[len(edges)/2:])
	}
	for _, e := range edges {
		a, b := e[0], e[1]
		switch ha, hb := r2.Dot(w.up, a)-w.level, r2.Dot(w.up, b)-w.level; {
		case ha < 0 && hb < 0:
		case ha < 0:
			b = r2.Add(a, r2.Scale(ha/(ha-hb), r2.Sub(b, a)))
		case hb < 0:
			a = r2.Add(b, r2.Scale(hb/(hb-ha), r2.Sub(a, b)))
		default:
			continue
		}
		twice += r2.Cross(r2.Sub(a, w.apex), r2.Sub(b, w.apex))
	}
	return twice
}
