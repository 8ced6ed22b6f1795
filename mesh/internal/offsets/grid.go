package offsets

import (
	"errors"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// grid is half-breadths at stations and waterlines.
type grid struct {
	stations, waterlines []offset
	breadths             [][]*offset // by station, then waterline; nil where there is none
}

// readGrid reads a header of waterline heights, and a row for each station.
func (t *table) readGrid(titles, rows []spreadsheet.Row) (*frame, error) {
	// Waterlines may be named in one row, and have their heights in the next.
	for len(rows) > 2 && isSecondHeader(rows[0], rows[1]) {
		titles, rows = append(slices.Clip(titles), rows[0]), rows[1:]
	}
	t.passOver(titles...)
	header := withoutRemarks(t.gridHeader(rows))
	first := slices.IndexFunc(header, func(c spreadsheet.Cell) bool { return isFigure(withoutWaterlineWord(c)) })
	if first == 0 {
		return nil, errors.New(header.Place() + ": this row could be the heights of the waterlines, or a station: start the row of heights with the heading x")
	}
	column, err := stationColumn(header[:first], rows[1:])
	if err != nil {
		return nil, err
	}
	_, t.corner = label(header[column].Text)
	g := &grid{}
	if g.waterlines, err = t.readWaterlines(header[first:]); err != nil {
		return nil, err
	}
	for _, row := range rows[1:] {
		if row.Text() == rows[0].Text() || !isFigure(row.At(column)) && countFigures(row) < 2 || isParticulars(row) && !isFigure(row.At(column)) {
			t.passOver(row)
		} else if err := t.readStation(g, row, column, first); err != nil {
			return nil, err
		}
	}
	if err := t.arrange(g, says(header[column], saysX)); err != nil {
		return nil, err
	}
	return t.fairGrid(g)
}

// readStation reads a row whose x is in one column, and whose half-breadths start in another.
func (t *table) readStation(g *grid, row spreadsheet.Row, column, first int) error {
	switch end := first + len(g.waterlines); {
	case len(row) > end && isFigure(row[end]):
		return row[end].Errorf("%s has no waterline above it: the row has more cells than the header", quantity.Quote(row[end].Text))
	case len(row) < end && t.Spaced:
		return errors.New(row.Place() + ": the row is short, and spaces do not show which cells are blank: write - in each")
	}
	x, err := t.length(row.At(column), t.corner)
	if err != nil {
		return err
	}
	breadths := make([]*offset, len(g.waterlines))
	for j := range breadths {
		if c := row.At(first + j); !isNone(c) {
			y, err := t.length(c, "")
			if err != nil {
				return err
			}
			breadths[j] = &y
		}
	}
	g.stations, g.breadths = append(g.stations, x), append(g.breadths, breadths)
	return nil
}

// arrange makes the stations run down the grid, and both them and the waterlines rise.
func (t *table) arrange(g *grid, isX bool) error {
	if err := toOneSide(slices.DeleteFunc(slices.Concat(g.breadths...), func(y *offset) bool { return y == nil })); err != nil {
		return err
	}
	if len(g.stations) > 1 && spread(g.waterlines) > spread(g.stations) { // no hull is higher than she is long
		if areCounted(g.stations) {
			return g.stations[0].cell.Errorf("the hull would be higher than she is long, so these look like the numbers of the stations: %s", giveDistances)
		}
		g.transpose()
		t.warnf(g.stations[0].cell, "this row spans more than the first column, so it was read as the stations, and that as the waterlines")
	}
	if falls, err := inOrder(g.stations, "station", maxStations); err != nil {
		return err
	} else if falls {
		slices.Reverse(g.stations)
		slices.Reverse(g.breadths)
	}
	if falls, err := inOrder(g.waterlines, "waterline", maxPoints); err != nil {
		return err
	} else if falls {
		slices.Reverse(g.waterlines)
		for _, row := range g.breadths {
			slices.Reverse(row)
		}
	}
	t.doubtEnds(g.stations, "station")
	t.doubtEnds(g.waterlines, "waterline")
	if isX {
		return nil
	}
	return t.checkCounted(g.stations, t.corner)
}

func spread(offsets []offset) float64 {
	return math.Abs(offsets[len(offsets)-1].value - offsets[0].value)
}

func (g *grid) transpose() {
	turned := make([][]*offset, len(g.waterlines))
	for j := range turned {
		for _, row := range g.breadths {
			turned[j] = append(turned[j], row[j])
		}
	}
	*g = grid{g.waterlines, g.stations, turned}
}
