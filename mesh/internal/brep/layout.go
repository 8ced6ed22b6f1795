package brep

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

var errUnbounded = errors.New("has loops that do not enclose a part of its surface")

// layOut finds the polygons in (u, v) that bound the face.
func (f *face) layOut() error {
	var traced, projected []path
	for _, loop := range f.loops {
		switch {
		case len(loop) == 0:
		case loop[0].trace != nil:
			traced = append(traced, f.traced(loop))
		default:
			p, err := f.projected(loop)
			if err != nil {
				return err
			} else if p != nil {
				projected = append(projected, p)
			}
		}
	}
	if f.polygons = nil; len(traced)+len(projected) == 0 {
		return nil
	}
	mayBeHoles := (f.Sense != Unknown || len(traced) == 0) && !slices.ContainsFunc(f.Loops, func(l Loop) bool { return l.Outer })
	on := func(side Sense) ([]path, error) {
		loops := slices.Clone(traced)
		for _, p := range projected {
			loops = append(loops, f.chart.unrolled(p, side))
		}
		return f.chart.enclose(loops, side, mayBeHoles)
	}
	side := f.Sense
	if side == Unknown {
		side = Left
	}
	polygons, err := on(side)
	if err != nil || f.Sense == Unknown && (f.chart.ranges[0].Closed || f.chart.ranges[1].Closed) {
		other, otherErr := on(-side)
		const alike = 0.99
		switch {
		case err != nil && otherErr != nil:
			return f.Errorf("%v", err)
		case err != nil:
			polygons = other
		case otherErr == nil:
			a, b := math.Abs(polygons[0].area()), math.Abs(other[0].area())
			if f.guessed = min(a, b) < alike*max(a, b) || !f.chart.sameStretch(polygons[0], other[0]); b < alike*a {
				polygons = other
			}
		}
	}
	f.polygons = polygons
	return nil
}

// sameStretch reports whether two polygons have the same middle, or both go right round.
func (c *chart) sameStretch(p, q path) bool {
	lo, hi := boxOf(p)
	for axis, r := range c.ranges {
		const rounding = 1e-3
		step, width := p.centre()[axis]-q.centre()[axis], hi[axis]-lo[axis]
		if math.Abs(step-r.Turns(step)) > rounding*width && !(r.Closed && width > (1-rounding)*r.Width()) {
			return false
		}
	}
	return true
}

// enclose makes closed polygons of some loops, the outer one first. If the loops
// may all be holes, a closed surface can lie outside them.
func (c *chart) enclose(loops []path, side Sense, mayBeHoles bool) ([]path, error) {
	var closed, winding []path
	around := -1
	for _, p := range loops {
		winds := false
		for axis, r := range c.ranges {
			turns := r.Turns(p.advance(axis))
			if p[len(p)-1].uv[axis] = p[0].uv[axis] + turns; turns == 0 {
				continue
			}
			if around == 1-axis || math.Abs(turns) > 1.5*r.Width() {
				return nil, errUnbounded
			}
			around, winds = axis, true
		}
		if winds {
			winding = append(winding, p)
		} else {
			closed = append(closed, p)
		}
	}
	slices.SortStableFunc(closed, func(a, b path) int { return cmp.Compare(math.Abs(b.area()), math.Abs(a.area())) })
	if around < 0 && mayBeHoles && closed[0].area()*float64(side) < 0 {
		var err error
		if around, err = c.wayRoundHoles(closed); err != nil {
			return nil, err
		}
	}
	if around >= 0 {
		b := band{chart: c, around: around, across: 1 - around, holes: closed}
		outer, err := b.cutOpen(winding, side)
		if err != nil {
			return nil, err
		}
		closed = append([]path{outer}, b.holes...)
	}
	for i := 1; i < len(closed); i++ {
		closed[i] = c.movedInto(closed[0], closed[i])
	}
	return closed, nil
}

// wayRoundHoles returns the axis along which a band can go round a surface that
// has no border, between its holes. It is -1 if the surface has a border.
func (c *chart) wayRoundHoles(holes []path) (int, error) {
	isTorus := c.ranges[0].Closed && c.ranges[1].Closed
	for axis, r := range c.ranges {
		if isTorus {
			if _, found := c.clearLevel(holes, 1-axis); found {
				return axis, nil
			}
		} else if r.Closed && len(c.poles) == 2 {
			return axis, nil
		}
	}
	if isTorus {
		return -1, errUnbounded
	}
	return -1, nil
}

// clearLevel returns the middle of the widest stretch of a closed axis that no hole reaches.
func (c *chart) clearLevel(holes []path, axis int) (level float64, found bool) {
	r, widest := c.ranges[axis], 0.0
	spans := make([][2]float64, len(holes))
	for i, h := range holes {
		lo, hi := boxOf(h)
		spans[i] = [2]float64{r.Wrap(lo[axis]), r.Wrap(lo[axis]) + hi[axis] - lo[axis]}
	}
	slices.SortFunc(spans, func(a, b [2]float64) int { return cmp.Compare(a[0], b[0]) })
	reached := slices.MaxFunc(spans, func(a, b [2]float64) int { return cmp.Compare(a[1], b[1]) })[1] - r.Width()
	for _, span := range spans {
		if span[0]-reached > widest {
			level, widest = (reached+span[0])/2, span[0]-reached
		}
		reached = max(reached, span[1])
	}
	return level, widest > 0
}

// movedInto returns a hole, shifted by the periods that put it in the outer polygon.
func (c *chart) movedInto(outer, hole path) path {
	if !c.ranges[0].Closed && !c.ranges[1].Closed {
		return hole
	}
	from, to := hole.centre(), outer.centre()
	for axis, r := range c.ranges {
		hole = hole.shifted(axis, r.Turns(to[axis]-from[axis]))
	}
	// The hole may touch the polygon, so a few of its nodes vote.
	best, most := hole, 0
	for _, periods := range []shape.UV{{0, 0}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}} {
		moved := hole
		for axis, r := range c.ranges {
			if r.Closed {
				moved = moved.shifted(axis, periods[axis]*r.Width())
			}
		}
		const voters = 5
		votes := 0
		for i := range voters {
			if outer.encloses(moved[i*len(moved)/voters].uv) {
				votes++
			}
		}
		if votes > most {
			best, most = moved, votes
		}
	}
	return best
}
