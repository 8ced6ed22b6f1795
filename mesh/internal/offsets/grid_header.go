package offsets

import (
	"errors"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// stationColumn returns which of the columns before the waterlines holds x.
func stationColumn(headings spreadsheet.Row, rows []spreadsheet.Row) (int, error) {
	hasFigures := func(column int) bool {
		return slices.ContainsFunc(rows, func(r spreadsheet.Row) bool { return isFigure(r.At(column)) })
	}
	column := slices.IndexFunc(headings, func(c spreadsheet.Cell) bool { return says(c, saysX) })
	if column < 0 {
		column = lastIndex(headings, func(c spreadsheet.Cell) bool { return says(c, saysNumber) })
	}
	if column < 0 || !hasFigures(column) {
		column = len(headings) - 1
	}
	if !hasFigures(column) {
		return 0, errors.New(rows[0].Place() + ": the rows have no x: give each station's, or, if they are named lines, " +
			"head them with the words station, heights and half-breadths")
	}
	for i := column + 1; i < len(headings); i++ {
		if hasFigures(i) && !says(headings[i], saysNumber) {
			return 0, headings[i].Errorf("the column has numbers, but %s is not the height of a waterline: mend it, or head the column of distances with x",
				quantity.Quote(headings[i].Text))
		}
		// The lowest waterline of a rockered hull may have no half-breadth at all.
		isEmpty := !slices.ContainsFunc(rows, func(r spreadsheet.Row) bool { return !isNone(r.At(i)) })
		if h := headings[i]; isEmpty && !h.IsBlank() && !says(h, saysNumber) && !says(h, saysRemarks) {
			return 0, h.Errorf("%s is not the height of a waterline: give that, or delete the column", quantity.Quote(h.Text))
		}
	}
	return column, nil
}

// isHeader reports whether a row starts with a heading of the stations or waterlines.
func isHeader(row spreadsheet.Row) bool {
	return says(row[0], saysX) || says(row[0], saysZ) || says(row[0], saysNumber) || row[0].IsBlank() && countFigures(row) == len(row)-1
}

// isSecondHeader reports whether a row has the heights of waterlines that the one before only names.
func isSecondHeader(before, row spreadsheet.Row) bool {
	return countFigures(row) >= 2 && isHeader(row) && (!row[0].IsBlank() || !slices.ContainsFunc(before, isFigure))
}

// gridHeader returns the first row. Between spaces, its corner may have left no
// trace, and "WL 0.2" is two cells.
func (t *table) gridHeader(rows []spreadsheet.Row) spreadsheet.Row {
	header := rows[0]
	if !t.Spaced {
		return header
	}
	header = append(header[:1:1], slices.DeleteFunc(slices.Clone(header[1:]), func(c spreadsheet.Cell) bool { return says(c, saysZ) && !isFigure(withoutWaterlineWord(c)) })...)
	if countFigures(header) == len(header) && len(rows[1]) == len(header)+1 {
		return slices.Concat(spreadsheet.Row{header[0].With("")}, header)
	}
	first := slices.IndexFunc(header, func(c spreadsheet.Cell) bool { return isFigure(withoutWaterlineWord(c)) })
	if extra := len(header) - len(rows[1]); extra > 0 && extra < first { // a corner of several words
		return slices.Concat(spreadsheet.Row{header[0].With(header[:extra+1].Text())}, header[extra+1:])
	}
	return header
}

func (t *table) readWaterlines(cells []spreadsheet.Cell) ([]offset, error) {
	var waterlines []offset
	named := false
	for _, c := range cells {
		height := withoutWaterlineWord(c)
		if !isFigure(height) {
			return nil, c.Errorf("%s is not the height of a waterline: a grid has only those, so give a sheer or a keel by sections or named lines", quantity.Quote(c.Text))
		}
		named = named || height.Text != c.Text
		text, unit := spreadsheet.Heading(height.Text, quantity.Length)
		z, err := t.length(height.With(strings.TrimSpace(text+" "+unit)), "")
		if err != nil {
			return nil, err
		}
		waterlines = append(waterlines, z)
	}
	if named && areCounted(waterlines) {
		return nil, cells[0].Errorf("the waterlines could be numbered, or at those heights: head each with its height alone")
	}
	return waterlines, nil
}
