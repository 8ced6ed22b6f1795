package offsets

import (
	"cmp"
	"errors"
	"regexp"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// onCentreline matches the lines whose half-breadth is 0 unless it is given.
var onCentreline = regexp.MustCompile(`\b(keel|profile|fairbody|stem|cent(re|er)( ?line)?|cl|crown)\b`)

func isGiven(o *offset) bool { return o != nil }

// joinLines makes sections that run straight from each line to the next.
func (t *table) joinLines(xs []offset, lines []*line) (*frame, error) {
	falls, err := inOrder(xs, "station", maxStations)
	if err != nil {
		return nil, err
	}
	if falls {
		slices.Reverse(xs)
	}
	t.doubtEnds(xs, "station")
	var breadths []*offset
	for _, l := range lines {
		if falls {
			slices.Reverse(l.rows[heightBlock])
			slices.Reverse(l.rows[breadthBlock])
		}
		if err := t.complete(l, xs); err != nil {
			return nil, err
		}
		breadths = append(breadths, l.rows[breadthBlock]...)
	}
	if len(lines) < 2 {
		return nil, errors.New("the table needs at least two lines, such as the sheer and the keel")
	}
	if err := toOneSide(slices.DeleteFunc(breadths, func(o *offset) bool { return o == nil })); err != nil {
		return nil, err
	}
	if lines, err = fromKeelToSheer(lines); err != nil {
		return nil, err
	}
	f := &frame{}
	var stations []station
	for i, x := range xs {
		points, err := t.sectionOfLines(lines, i, x)
		if err != nil {
			return nil, err
		}
		section := make([]r2.Vec, len(points))
		for j, p := range points {
			section[j] = p.at()
		}
		f.add(x.value, section)
		stations = append(stations, station{x, points})
	}
	t.warnOfUnfairLines(stations, true)
	t.warnOfHighChines(lines)
	return f, nil
}

// complete gives a line both offsets at every station from its first to its last.
func (t *table) complete(l *line, xs []offset) error {
	name := quantity.Quote(l.name)
	if zs := l.rows[heightBlock]; zs != nil && onCentreline.MatchString(l.name) {
		if l.rows[breadthBlock] == nil {
			l.rows[breadthBlock] = make([]*offset, len(xs))
		}
		for i, y := range l.rows[breadthBlock] {
			if y == nil && zs[i] != nil {
				l.rows[breadthBlock][i] = &offset{}
			}
		}
	}
	for block, row := range l.rows {
		if !slices.ContainsFunc(row, isGiven) {
			return l.at.Errorf("%s has no %s: each line needs both, under one name, so give waterlines as a grid and buttocks as sections", name, blockNames[block])
		}
	}
	for block, row := range l.rows {
		first, last := slices.IndexFunc(row, isGiven), lastIndex(row, isGiven)
		var known, values []float64
		for i, o := range row {
			if other := l.rows[1-block][i]; o != nil {
				known, values = append(known, xs[i].value), append(values, o.value)
			} else if other != nil && (i < first || i > last) {
				return other.cell.Errorf("%s has this offset, but none among the %s at its station: give both, or neither", name, blockNames[block])
			}
		}
		fair := monotoneCubic(known, values)
		for i := first; i < last; i++ {
			if row[i] == nil {
				row[i] = &offset{value: fair(xs[i].value)}
				t.warnf(l.at, "%s has none of its %s at station %s, so it was faired across", name, blockNames[block], xs[i].cell.Text)
			}
		}
	}
	return nil
}

func (l *line) reaches(station int) bool { return l.rows[heightBlock][station] != nil }

func (l *line) point(station int) point {
	return point{y: *l.rows[breadthBlock][station], z: *l.rows[heightBlock][station]}
}

// fromKeelToSheer puts lines in the order of their rows or of their heights,
// whichever gives the shorter girth where all are present.
func fromKeelToSheer(lines []*line) ([]*line, error) {
	sums := map[*line]r2.Vec{}
	for i := range lines[0].rows[heightBlock] {
		if !slices.ContainsFunc(lines, func(l *line) bool { return !l.reaches(i) }) {
			for _, l := range lines {
				sums[l] = r2.Add(sums[l], l.point(i).at())
			}
		}
	}
	if len(sums) == 0 {
		return nil, errors.New("no station has all the lines, so their order is not known: give the hull by sections")
	}
	girth := func(order []*line) (sum float64) {
		for j, l := range order[1:] {
			sum += geom.FlatDistance(sums[order[j]], sums[l])
		}
		return sum
	}
	byHeight := slices.SortedStableFunc(slices.Values(lines), func(a, b *line) int {
		return cmp.Or(cmp.Compare(sums[a].Y, sums[b].Y), cmp.Compare(sums[a].X, sums[b].X))
	})
	if girth(byHeight) < girth(lines) {
		lines = byHeight
	}
	first, last := lines[0], lines[len(lines)-1]
	isReversed := sums[last].Y < sums[first].Y
	if isSheer(first) != isSheer(last) && !isDeck(first) && !isDeck(last) { // the hull may be upside down
		isReversed = isSheer(first)
	}
	if isReversed {
		slices.Reverse(lines)
	}
	return lines, nil
}

var saysSheer, saysDeck = regexp.MustCompile(`\b(sheer|gunwale)`), regexp.MustCompile(`\b(deck|crown|coaming|bulwark|rail|cabin)`)

func isSheer(l *line) bool { return saysSheer.MatchString(l.name) }
func isDeck(l *line) bool  { return saysDeck.MatchString(l.name) }

// sectionOfLines returns a point for each line at a station. A line that has
// ended runs into the nearest one that has not, or lies between two such.
func (t *table) sectionOfLines(lines []*line, station int, x offset) ([]point, error) {
	reaches := func(l *line) bool { return l.reaches(station) }
	points := make([]point, len(lines))
	for j, l := range lines {
		below, above := lastIndex(lines[:j], reaches), j+slices.IndexFunc(lines[j:], reaches)
		var at r2.Vec
		switch {
		case above == j:
			points[j] = l.point(station)
			continue
		case below < 0 && above < j:
			return nil, x.cell.Errorf("this station has no offsets: fill it in, or delete it")
		case below < 0:
			at = lines[above].point(station).at()
			if greatest(l.rows[breadthBlock]) == 0 {
				at.X = 0
			}
		case above < j:
			at = lines[below].point(station).at()
			if isSheer(l) {
				t.warnf(x.cell, "%s has no offsets at this station, so it was brought down to %s there, which lowers the side", quantity.Quote(l.name), quantity.Quote(lines[below].name))
			}
		default:
			at = geom.FlatLerp(lines[below].point(station).at(), lines[above].point(station).at(), float64(j-below)/float64(above-below))
		}
		points[j] = point{y: offset{value: at.X}, z: offset{value: at.Y}}
	}
	return points, checkSimple(slices.DeleteFunc(slices.Clone(points), func(p point) bool { return p.y.cell.Text == "" }))
}
