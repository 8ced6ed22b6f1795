package vocabulary

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/rules/internal/deck"
)

var floatTerms = []Term{
	{"float_beam", "m", "the breadth of the outer hull on this side", known(func(s *Scope) float64 { return s.hull().Extent.Size().Y })},
	{"float_spacing", "m", "between the centreplanes of her outer hulls", known(func(s *Scope) float64 {
		hulls := s.boat.Survey.Hulls
		return hulls[len(hulls)-1].Centreplane - hulls[0].Centreplane
	})},
	{"float_parallel", "", "the share of that hull's length over which its section is the same", ofFloat(func(s *Scope, f *float, _ []expression.Value) (float64, error) {
		return (f.fore - f.aft) / s.hull().Extent.Size().X, nil
	})},
	{"float_section", "m²", "the area of that section, up to the deck line", ofFloat(func(_ *Scope, f *float, _ []expression.Value) (float64, error) { return f.section, nil })},
	{"float_dry_under(M)", "m²", "how much of it is above the water under a moment, where that is least", ofFloat(func(s *Scope, f *float, args []expression.Value) (float64, error) {
		e, err := s.underAny(args[0])
		return max(0, f.section-f.wet(e.Plane, f.deepest(e.Plane))), err
	})},
	{"float_wetted_by(M)", "m²", "how much of it the moment puts under water there", ofFloat(func(s *Scope, f *float, args []expression.Value) (float64, error) {
		e, err := s.underAny(args[0])
		if err != nil {
			return 0, err
		}
		rest, err := s.Rest()
		x := f.deepest(e.Plane)
		return f.wet(e.Plane, x) - f.wet(rest.Plane, x), err
	})},
}

// float is the parallel part of one hull of a pontoon boat.
type float struct {
	hull      *hydro.Body
	extent    r3.Box // without what joins it to the other
	deckLine  deck.Line
	aft, fore float64
	section   float64
}

func ofFloat(read func(*Scope, *float, []expression.Value) (float64, error)) figure {
	return function(func(s *Scope, args []expression.Value) (float64, error) {
		if len(s.boat.Vessel.Hulls) < 2 {
			return 0, NoFigure("the mesh shows one hull, and no floats")
		}
		if s.float == nil {
			s.float = s.measureFloat()
		}
		return read(s, s.float, args)
	})
}

// measureFloat takes the commonest section for that of the parallel part, which
// runs between the first and the last place that has it. Brackets between them
// then play no part.
func (s *Scope) measureFloat() *float {
	const (
		cuts     = 32
		alike    = 0.01 // the share by which sections that count as the same may differ
		halvings = 12
	)
	extent := s.hull().Extent
	f := &float{hull: s.boat.Vessel.Hulls[s.lowHull()], extent: extent, deckLine: s.deckLine()}
	step := extent.Size().X / cuts
	place := func(i int) float64 { return extent.Min.X + (float64(i)+0.5)*step }
	var areas []float64
	for i := range cuts {
		areas = append(areas, f.whole(place(i)))
	}
	f.section = slices.Sorted(slices.Values(areas))[cuts/2]
	same := func(area float64) bool { return math.Abs(area-f.section) <= alike*f.section }
	end := func(inside, outwards float64) float64 {
		for range halvings {
			if outwards /= 2; same(f.whole(inside + outwards)) {
				inside += outwards
			}
		}
		return inside
	}
	f.aft = end(place(slices.IndexFunc(areas, same)), -step)
	slices.Reverse(areas)
	f.fore = end(place(cuts-1-slices.IndexFunc(areas, same)), step)
	return f
}

// whole returns the area of the section at x, up to the deck line.
func (f *float) whole(x float64) float64 {
	return f.wet(mesh.PlaneThrough(f.deckLine.At(x), r3.Vec{Z: 1}), x)
}

// wet returns the area of the section at x that is under water and within the
// hull's own breadth. It sums the depth of water over each edge, so the lines
// along which the section is cut off add nothing.
func (f *float) wet(water mesh.Plane, x float64) (area float64) {
	bounds := []mesh.Plane{water, {Normal: r3.Vec{Y: 1}, Offset: f.extent.Max.Y}, {Normal: r3.Vec{Y: -1}, Offset: -f.extent.Min.Y}}
	for _, edge := range f.hull.Section(mesh.Plane{Normal: r3.Vec{X: 1}, Offset: x}) {
		for _, bound := range bounds {
			edge = partBelow(edge, bound)
		}
		area += (water.Height(edge[0]) + water.Height(edge[1])) / 2 * (edge[1].Y - edge[0].Y)
	}
	return math.Abs(area / water.Normal.Z)
}

// partBelow returns a segment of no length if the edge is wholly above the plane.
func partBelow(edge mesh.Segment, p mesh.Plane) mesh.Segment {
	a, b := p.Height(edge[0]), p.Height(edge[1])
	crossing := geom.Lerp(edge[0], edge[1], a/(a-b))
	switch {
	case a > 0 && b > 0:
		return mesh.Segment{}
	case a > 0:
		edge[0] = crossing
	case b > 0:
		edge[1] = crossing
	}
	return edge
}

// deepest returns the end of the parallel part that lies lower.
func (f *float) deepest(water mesh.Plane) float64 {
	if water.Normal.X < 0 {
		return f.fore
	}
	return f.aft
}
