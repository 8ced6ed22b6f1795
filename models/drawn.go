package models

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// besideHull is how far beyond a hull's plating an item is still on it, as a
// share of its half breadth: room for a cowl or a rubbing strake.
const besideHull = 0.2

// drawnHull is one hull of two as her file shows it, before hull.twin moves it.
// CAD positions and meshes are given against that.
type drawnHull struct {
	side
	halfBreadth float64
}

// holds reports whether a y from the hull's centreplane is on the hull.
func (h drawnHull) holds(y float64) bool { return math.Abs(y) <= (1+besideHull)*h.halfBreadth }

// differ reports whether two readings of a y are far enough apart to warn of.
func (h drawnHull) differ(a, b float64) bool { return math.Abs(a-b) > besideHull*h.halfBreadth }

// offset is the inverse of place, for a y.
func (s side) offset(y float64) float64 { return (y - s.centreplane) * s.outboard }

// spread moves outboard, on both sides, whatever lies within a range of |y|.
type spread struct{ from, to, by float64 }

func (s spread) reaches(y float64) bool { return s.from <= math.Abs(y) && math.Abs(y) <= s.to }

func (s spread) move(p r3.Vec) r3.Vec {
	if s.reaches(p.Y) {
		p.Y += math.Copysign(1, p.Y) * s.by
	}
	return p
}

func (s spread) inverse() spread { return spread{s.from + s.by, s.to + s.by, -s.by} }

// twinSpread returns how hull.twin moves a demihull that was drawn to one side of
// y = 0. What lies on one that was drawn across y = 0 cannot be told from what
// lies between her hulls, so nothing follows it unless it says per_hull.
func (b *Boat) twinSpread() spread {
	if b.Hull.Twin == 0 {
		return spread{}
	}
	h := b.prepared.demihull
	centre := math.Abs(h.centreplane)
	by, reach := b.Hull.Twin/2-centre, (1+besideHull)*h.halfBreadth
	if centre < h.halfBreadth-typedWithin || math.Abs(by) <= typedWithin {
		return spread{}
	}
	return spread{max(centre-reach, typedWithin), centre + reach, by}
}

// following is how an item's y was taken from the drawing to the boat.
type following struct {
	hull   side // from which the y of a per_hull item was measured
	spread spread
}

// back takes a y that has been followed to where it is in the drawing.
func (f following) back(p r3.Vec) r3.Vec {
	if f.hull.outboard != 0 {
		return f.hull.place(p)
	}
	return f.spread.inverse().move(p)
}

// typed returns the layout for items whose y owes nothing to the drawing.
func (l layout) typed() layout {
	l.drawn = nil
	return l
}

// followHull moves an item's mesh or CAD positions with the hull that they were
// drawn on. The y of a per_hull item is then outboard from that hull's centreplane.
func followHull[T any, P listItem[T]](b *builder, key string, entry T, l layout) (T, following) {
	lo, hi, isDrawn := drawnRange[T, P](b, entry)
	if !isDrawn || l.drawn == nil {
		return entry, following{}
	}
	if _, each, _ := P(&entry).common(); *each {
		from := b.measuredFrom(key, lo, hi, l.drawn)
		return movedWhole[T, P](entry, from.outboard < 0, func(p r3.Vec) r3.Vec {
			p.Y = from.offset(p.Y)
			return p
		}), following{hull: from}
	}
	s := b.twinSpread()
	_, isPart := placed(P(&entry)).(*Part)
	move := s.move
	switch across := lo < hi && lo <= 0 && 0 <= hi; {
	case s.by == 0:
		return entry, following{}
	case across && !isPart && max(-lo, hi) >= s.from:
		// Each end goes with its hull. Hulls that close in push what is between them.
		s.to = math.Inf(1)
		move = func(p r3.Vec) r3.Vec {
			if !s.reaches(p.Y) {
				p.Y = math.Copysign(min(math.Abs(p.Y), max(s.from+s.by, 0)), p.Y)
				return p
			}
			return s.move(p)
		}
	case across || !s.reaches((lo+hi)/2):
		return entry, following{spread: s}
	case lo < hi:
		s.from, s.to = 0, math.Inf(1)
		move = s.move
	}
	b.warnOfSpread(key, s)
	return movedWhole[T, P](entry, false, move), following{spread: s}
}

// drawnRange returns the range of y of an item's mesh or CAD positions, if it has any.
func drawnRange[T any, P listItem[T]](b *builder, entry T) (lo, hi float64, ok bool) {
	if it, ok := placed(P(&entry)).(shaped); ok && it.region().shape != nil {
		bounds := it.region().shape.Bounds()
		return bounds.Min.Y, bounds.Max.Y, true
	}
	lo, hi = math.Inf(1), math.Inf(-1)
	if b.Description.Positions == PositionsCAD {
		moved[T, P](entry, func(p r3.Vec) r3.Vec {
			lo, hi = min(lo, p.Y), max(hi, p.Y)
			return p
		})
	}
	return lo, hi, lo <= hi
}

// measuredFrom returns the drawn hull that a per_hull item lies on. A file may
// also give its y from the centreplane already, as with positions in boat axes.
// That is taken only where it suits the hull better, and never in silence.
func (b *builder) measuredFrom(key string, lo, hi float64, hulls []drawnHull) side {
	y, h := (lo+hi)/2, hulls[0]
	for _, other := range hulls[1:] {
		if math.Abs(other.offset(y)) < math.Abs(h.offset(y)) {
			h = other
		}
	}
	origin := side{centreplane: b.prepared.moved.Y, outboard: 1}
	if math.Abs(h.centreplane-origin.centreplane) <= typedWithin && h.outboard > 0 {
		return origin
	}
	drawn, typed := h.offset(y), origin.offset(y)
	from, taken, other := h.side, "as drawn", "is from each hull's centreplane"
	if !h.holds(drawn) && math.Abs(typed) < math.Abs(drawn) {
		from, taken, other = origin, "from each hull's centreplane, since as drawn it misses the hull", "is as drawn"
	}
	typedMeets := h.holds(min(max(0, origin.offset(lo)), origin.offset(hi)))
	if h.differ(drawn, typed) && (typedMeets || !h.holds(drawn)) {
		b.warnOnce("per_hull_y", key, fmt.Sprintf("its y was read %s, which puts its middle %g m outboard of that hull's centreplane; the hull is drawn about y = %g m",
			taken, toMillimetres(from.offset(y)), toMillimetres(origin.offset(h.centreplane))),
			fmt.Sprintf("if it %s, give it in boat axes, with \"positions: boat\" and a box for a mesh", other))
	}
	return from
}

func (b *builder) warnOfSpread(key string, s spread) {
	if b.prepared.demihull.differ(s.by, 0) {
		b.warnOnce("moved_with_hull", key, fmt.Sprintf("it lies on the hull as drawn, so it moved with her from y = ±%g m to ±%g m",
			toMillimetres(math.Abs(b.prepared.demihull.centreplane)), toMillimetres(b.Hull.Twin/2)),
			"write per_hull if each hull has one; if it should stay, give it in boat axes, with \"positions: boat\" and a box for a mesh")
	}
}

// warnOnce warns once for a key, however many rows or copies it stands for.
func (b *builder) warnOnce(code diagnostic.Code, key, text, remedy string) {
	if !slices.ContainsFunc(b.Diagnostics, func(d Diagnostic) bool { return d.Code == code && d.Key == key }) {
		w := b.warn(code, text)
		w.Key, w.Remedy = key, remedy
	}
}

// followLoose is followHull for a group of positions that is no item of a list.
func followLoose[T any, P keyed[T]](b *builder, key string, group T) T {
	s := b.twinSpread()
	if b.Description.Positions != PositionsCAD || s.by == 0 {
		return group
	}
	return moved[T, P](group, func(p r3.Vec) r3.Vec {
		if s.reaches(p.Y) {
			b.warnOfSpread(key, s)
		}
		return s.move(p)
	})
}
