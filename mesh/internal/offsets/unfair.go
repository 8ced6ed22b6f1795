package offsets

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// thin is the share of the greatest half-breadth that a fin or a skeg may have,
// and by which a bulb may swell.
const thin = 0.1

// slackOfBreadth allows for a bulb or a fin that shows at only a few stations.
func slackOfBreadth(y offset, widest float64) float64 {
	if y.value < narrow*widest {
		return thin * widest
	}
	return 0
}

// warnOfUnfairGrid looks along each waterline, and then across them.
func (t *table) warnOfUnfairGrid(g *grid, extents []extent, widest float64) {
	// A waterline wanders where it cuts a shallow bottom or a chine, by this
	// share of the breadth between the waterlines on each side of it.
	const wander = 0.4
	sections := make([][]*offset, len(g.stations))
	for i, row := range g.breadths {
		sections[i] = row[:extents[i].top+1]
	}
	for j := range g.waterlines {
		var line series
		for i, row := range sections {
			if j < len(row) && row[j] != nil {
				span := greatest(row[j+1:min(j+2, len(row))]) - greatest(row[max(j-1, 0):j])
				line.add(g.stations[i].value, *row[j], max(wander*span, slackOfBreadth(*row[j], widest)))
			}
		}
		t.warnOfUnfair(line, widest)
	}
	t.warnOfStrayLines(sections, values(g.waterlines), widest)
}

// warnOfUnfairLines looks along the keel and the sheer, and along and across the lines between if there are any.
func (t *table) warnOfUnfairLines(stations []station, alike bool) {
	breadth, depth := sizeOf(stations)
	lines := 2
	if alike {
		lines = len(stations[len(stations)/2].points)
	}
	sections := make([][]*offset, len(stations))
	for j := range lines {
		var ys, zs series
		for i, s := range stations {
			k := j * (len(s.points) - 1) / max(lines-1, 1)
			p := s.points[k]
			sections[i] = append(sections[i], &p.y)
			if p.y.cell.Text != "" {
				ys.add(s.x.value, p.y, slackOfBreadth(p.y, breadth))
			}
			// The lines under the sheer may end anywhere on a stem.
			isStem := !slices.ContainsFunc(s.points, func(p point) bool { return p.y.value > 0 })
			if p.z.cell.Text != "" && (!isStem || j == lines-1) {
				var slack float64
				if s.points[min(k+1, len(s.points)-1)].y.value < thin*breadth { // a fin may be of any depth
					slack = math.Inf(1)
				}
				zs.add(s.x.value, p.z, slack)
			}
		}
		t.warnOfUnfair(ys, breadth)
		t.warnOfUnfair(zs, depth)
	}
	t.warnOfStrayLines(sections, nil, breadth)
}

// warnOfUnfairPoints is for sections whose points make no lines along the hull.
// It looks along the waterline through each point, or on the bottom along the buttock.
func (t *table) warnOfUnfairPoints(stations []station, f *frame) {
	const bottom = 0.5 // the slope under which a section is the bottom
	breadth, depth := sizeOf(stations)
	for i, s := range stations {
		for j := 1; j+1 < len(s.points); j++ {
			p, chord := s.points[j], r2.Sub(s.points[j+1].at(), s.points[j-1].at())
			if p.knuckle || p.at() == s.points[j-1].at() || p.at() == s.points[j+1].at() {
				continue // every cut through a chine has a kink
			}
			own, size, view := p.y, breadth, func(v r2.Vec) r2.Vec { return v }
			if math.Abs(chord.Y) < bottom*math.Abs(chord.X) {
				own, size, view = p.z, depth, func(v r2.Vec) r2.Vec { return r2.Vec{X: v.Y, Y: v.X} }
			}
			line := series{rough: true}
			for k := max(i-reach, 0); k <= min(i+reach, len(stations)-1); k++ {
				if k == i {
					line.add(f.xs[k], own, slackOfBreadth(p.y, breadth))
				} else if cuts := crossings(f.sections[k], view, view(p.at()).Y); len(cuts) == 1 {
					line.add(f.xs[k], offset{value: cuts[0]}, 0)
				}
			}
			t.warnOfUnfair(line, size)
		}
	}
}

// crossings returns each X at which a section, in some view, passes a Y.
func crossings(section []r2.Vec, view func(r2.Vec) r2.Vec, y float64) (xs []float64) {
	for k := range section[1:] {
		if a, b := view(section[k]), view(section[k+1]); a.Y < y != (b.Y < y) {
			xs = append(xs, a.X+(b.X-a.X)*(y-a.Y)/(b.Y-a.Y))
		}
	}
	return xs
}

// warnOfUnfair names the offsets that lie far off a line, for a hull of some breadth or depth.
func (t *table) warnOfUnfair(line series, size float64) {
	for _, s := range line.slips(size) {
		t.doubtOffset(s, "the stations beside it suggest "+s.side())
	}
}

// warnOfSpikes names the points at which a section zigzags.
func (t *table) warnOfSpikes(section []point, size float64) {
	const sharp, far = math.Pi / 3, 0.05
	turn := func(i int) float64 {
		in, out := r2.Sub(section[i].at(), section[i-1].at()), r2.Sub(section[i+1].at(), section[i].at())
		return math.Atan2(r2.Cross(in, out), r2.Dot(in, out))
	}
	for i := 2; i+2 < len(section); i++ {
		before, here, after := turn(i-1), turn(i), turn(i+1)
		chord, off := r2.Sub(section[i+1].at(), section[i-1].at()), r2.Sub(section[i].at(), section[i-1].at())
		if section[i].knuckle || math.Abs(here) < max(sharp, math.Abs(before), math.Abs(after)) || before*here >= 0 || after*here >= 0 ||
			math.Abs(r2.Cross(chord, off)) < far*size*r2.Norm(chord) {
			continue
		}
		miss := r2.Sub(off, r2.Scale(0.5, chord))
		s := slip{section[i].y, section[i].y.value - miss.X}
		if math.Abs(miss.Y) > math.Abs(miss.X) {
			s = slip{section[i].z, section[i].z.value - miss.Y}
		}
		t.doubtOffset(s, "the section zigzags there")
	}
}

// slip is an offset that lies far off the fair curve, and the value that would lie on it.
type slip struct {
	offset
	fair float64
}

func (s slip) side() string {
	if s.fair > s.value {
		return "more"
	}
	return "less"
}

// warnOfOffset names a slip, and reports whether it is one that was typed and not yet named.
func (t *table) warnOfOffset(s slip, why string) bool {
	if s.cell.Text == "" || slices.ContainsFunc(t.unfair, func(known slip) bool { return known.offset == s.offset }) {
		return false
	}
	t.unfair = append(t.unfair, s)
	t.warnf(s.cell, "%s lies far off the fair curve (%s), and was used as it stands: check it", quantity.Quote(s.cell.Text), why)
	return true
}

func (t *table) doubtOffset(s slip, why string) {
	if t.warnOfOffset(s, why) {
		t.guessf(aboutSlips, func(fresh *table) { fresh.slips = t.unfair }, s.cell,
			"this offset, and any other far off the fair curve, may be a slip: mend it, or add a station on each side to bear it out")
	}
}

// faired returns an offset as it was typed, unless it is one of the slips to be faired.
func (u *units) faired(o offset) offset {
	if i := slices.IndexFunc(u.slips, func(s slip) bool { return s.cell == o.cell }); i >= 0 {
		if s := u.slips[i]; o.value == s.value {
			o.value = s.fair
		} else { // half-breadths were typed as negative
			o.value = -s.fair
		}
	}
	return o
}
