package offsets

import (
	"cmp"
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// point is a half-breadth and a height.
type point struct {
	y, z    offset
	knuckle bool
}

func (p point) at() r2.Vec { return r2.Vec{X: p.y.value, Y: p.z.value} }

// station is the points that share an x.
type station struct {
	x      offset
	points []point
}

// coordinateColumns returns the columns of x, y and z that a header names, or -1.
func coordinateColumns(header spreadsheet.Row) [3]int {
	columns := [3]int{
		slices.IndexFunc(header, func(c spreadsheet.Cell) bool { return says(c, saysX) }),
		slices.IndexFunc(header, func(c spreadsheet.Cell) bool { return says(c, saysY) }),
		slices.IndexFunc(header, func(c spreadsheet.Cell) bool { return says(c, saysZ) }),
	}
	if columns[0] < 0 {
		columns[0] = slices.IndexFunc(header, func(c spreadsheet.Cell) bool { return says(c, saysNumber) })
	}
	return columns
}

func namesCoordinates(row spreadsheet.Row) bool {
	columns := coordinateColumns(row)
	return countFigures(row) == 0 && slices.Min(columns[:]) >= 0
}

// readSections reads rows of x, y and z, under a header that may be nil.
func (t *table) readSections(header spreadsheet.Row, rows []spreadsheet.Row) (*frame, error) {
	stations, err := t.readPoints(header, rows)
	if err != nil {
		return nil, err
	}
	var xs []offset
	var breadths []*offset
	for i, s := range stations {
		// One point makes a section only at a stem head. Elsewhere its x is a slip.
		if len(s.points) == 1 && (i > 0 && i < len(stations)-1 || s.points[0].y.value != 0) {
			return nil, s.x.cell.Errorf("no other point has the x of %s: list the hull by sections, each with one x", quantity.Quote(s.x.cell.Text))
		} else if len(s.points) > maxPoints {
			return nil, s.x.cell.Errorf("this section is past the limit of %d points: leave some out", maxPoints)
		}
		xs = append(xs, s.x)
		for j := range s.points {
			breadths = append(breadths, &s.points[j].y)
		}
	}
	if err := toOneSide(breadths); err != nil {
		return nil, err
	}
	// The points of a section vouch for its x, so sections may come in any order.
	slices.SortFunc(stations, func(a, b station) int { return cmp.Compare(a.x.value, b.x.value) })
	slices.SortFunc(xs, func(a, b offset) int { return cmp.Compare(a.value, b.value) })
	if _, err := inOrder(xs, "station", maxStations); err != nil {
		return nil, err
	}
	t.doubtEnds(xs, "station")
	if i := slices.IndexFunc(header, func(c spreadsheet.Cell) bool { return says(c, saysNumber) && c.Column == xs[0].cell.Column }); i >= 0 {
		_, unit := label(header[i].Text)
		if err := t.checkCounted(xs, unit); err != nil {
			return nil, err
		}
	}
	return t.fairSections(stations)
}

// readPoints groups the points by x, in the order that they come.
func (t *table) readPoints(header spreadsheet.Row, rows []spreadsheet.Row) ([]station, error) {
	columns, units := [3]int{0, 1, 2}, [3]string{}
	if header != nil {
		columns = coordinateColumns(header)
		for i, c := range columns {
			_, units[i] = label(header[c].Text)
		}
	}
	var stations []station
	index := map[float64]int{}
	for _, row := range rows {
		cells := spreadsheet.Row{row.At(columns[0]), row.At(columns[1]), row.At(columns[2])}
		if countFigures(cells) < 2 && !isFigure(cells[0]) || isParticulars(row) && !isFigure(cells[0]) {
			t.passOver(row)
			continue
		}
		if err := t.checkWidth(header, row); err != nil {
			return nil, err
		}
		if cells[0].IsBlank() && len(stations) > 0 { // x is written once for the section
			cells[0] = stations[len(stations)-1].x.cell
		}
		var xyz [3]offset
		for i, c := range cells {
			var err error
			if xyz[i], err = t.length(c, units[i]); err != nil {
				return nil, err
			}
		}
		i, known := index[xyz[0].value]
		if !known {
			i, index[xyz[0].value] = len(stations), len(stations)
			stations = append(stations, station{x: xyz[0]})
		}
		mark := row.At(slices.Max(columns[:]) + 1)
		stations[i].points = append(stations[i].points, point{xyz[1], xyz[2], says(mark, saysKnuckle)})
	}
	return stations, nil
}

func (t *table) checkWidth(header, row spreadsheet.Row) error {
	switch width := max(len(header), 3); {
	case len(row) > width && isFigure(row[width]):
		return row[width].Errorf("%s is one number more than x, y and z: name the columns in a header", quantity.Quote(row[width].Text))
	case t.Spaced && len(row) < width:
		return errors.New(row.Place() + ": the row is short, and spaces do not show which cell is blank: give x, y and z")
	}
	return nil
}

// fromKeel puts the points of each section in order from keel to sheer. The keel
// is the lower end, unless only the higher ends are all on the centreline: the
// hull is then upside down, as for building.
func fromKeel(stations []station) {
	lowOnCentre, highOnCentre := true, true
	for _, s := range stations {
		first, last := s.points[0].at(), s.points[len(s.points)-1].at()
		if last.Y < first.Y || last.Y == first.Y && last.X < first.X {
			slices.Reverse(s.points)
			first, last = last, first
		}
		lowOnCentre, highOnCentre = lowOnCentre && first.X == 0, highOnCentre && last.X == 0
	}
	for _, s := range stations {
		if highOnCentre && !lowOnCentre {
			slices.Reverse(s.points)
		}
	}
}

// checkSimple refuses a section that crosses itself.
func checkSimple(points []point) error {
	parts := func(a, b, c, d r2.Vec) bool {
		return r2.Cross(r2.Sub(b, a), r2.Sub(c, a))*r2.Cross(r2.Sub(b, a), r2.Sub(d, a)) < -1e-12*r2.Norm2(r2.Sub(b, a))*r2.Norm2(r2.Sub(d, c))
	}
	for i := 1; i < len(points); i++ {
		for j := 1; j < i-1; j++ {
			if a, b, c, d := points[j-1].at(), points[j].at(), points[i-1].at(), points[i].at(); parts(a, b, c, d) && parts(c, d, a, b) {
				return points[i].y.cell.Errorf("the section crosses itself between here and %s: check the offsets, and list them from keel to sheer", points[j-1].y.cell.Place())
			}
		}
	}
	return nil
}
