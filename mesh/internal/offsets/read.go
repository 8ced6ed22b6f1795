package offsets

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

const (
	maxStations = 500
	maxPoints   = 250 // in one section
	maxOffset   = 1e9
)

// Hull is both sides of a hull, with x along it and z as the table has it.
type Hull struct {
	// Polygons are wound outward. They need not be flat.
	Polygons [][]r3.Vec
	// Unit is the length in metres of the unit that the table is written in, or 1
	// if it has several. The polygons are then in metres. If no unit is stated it
	// is 0, and the table's numbers are kept.
	Unit     float64
	Warnings []string
	Doubts   []Doubt
}

var errNoLayout = errors.New("no table of offsets was found: give a row of waterline heights and then a row for each station, " +
	"or rows of x, y and z, or a row of stations and then blocks of heights and half-breadths")

// Read makes the hull of a CSV, text or XLSX file. The unit, which may be
// empty, is that of the numbers for which the table gives none.
func Read(data []byte, unit string) (*Hull, error) {
	sheets, err := spreadsheet.Read(data)
	if err != nil {
		return nil, err
	}
	var t *table
	var f *frame
	var others []string
	var chosen spreadsheet.Sheet
	for _, sheet := range sheets {
		next := newTable(sheet, unit)
		found, fault := next.read()
		switch {
		case errors.Is(fault, errNoLayout):
			others = append(others, "passed over sheet "+quantity.Quote(sheet.Name))
		case t != nil:
			return nil, fmt.Errorf("sheets %s and %s both look like tables of offsets: save the one that you mean alone",
				quantity.Quote(t.Name), quantity.Quote(sheet.Name))
		default:
			t, f, err, chosen = next, found, fault, sheet
		}
	}
	if t == nil {
		return nil, errNoLayout
	} else if err != nil {
		return nil, err
	}
	hull := &Hull{Polygons: f.skin(), Warnings: append(t.allWarnings(), others...)}
	if t.stated {
		hull.Unit = cmp.Or(t.written, 1)
	}
	for _, g := range t.guesses {
		hull.Doubts = append(hull.Doubts, g.doubt(newTable(chosen, unit)))
	}
	return hull, nil
}

// table is a sheet that is being read.
type table struct {
	spreadsheet.Sheet
	units
	passed   []spreadsheet.Row
	warnings []string
	unfair   []slip // that have been warned of
	guesses  []guess
	reading
}

func newTable(sheet spreadsheet.Sheet, unit string) *table {
	t := &table{Sheet: sheet, units: units{given: unit}}
	t.Rows = nil
	margin := marginOf(sheet.Rows)
	for _, row := range sheet.Rows {
		if len(row) > margin && row[:margin].Text() == "" {
			row = row[margin:]
		}
		if row.IsComment() || row.IsTotal() {
			t.passed = append(t.passed, row)
		} else {
			t.Rows = append(t.Rows, row)
		}
	}
	return t
}

// marginOf returns the number of columns that are blank before the rows of numbers.
func marginOf(rows []spreadsheet.Row) int {
	margin := math.MaxInt
	for _, row := range rows {
		if countFigures(row) >= 2 {
			margin = min(margin, slices.IndexFunc(row, func(c spreadsheet.Cell) bool { return !c.IsBlank() }))
		}
	}
	return margin
}

// read finds the layout, and reads it.
func (t *table) read() (*frame, error) {
	if err := t.readTitles(slices.Concat(t.passed, t.Rows)); err != nil {
		return nil, err
	}
	f, err := t.readLayout()
	if err != nil {
		return nil, err
	}
	if err := t.checkUnits(); err != nil {
		return nil, err
	}
	t.doubtHeadings()
	t.doubtProportions(f)
	return f, f.check()
}

func (t *table) readLayout() (*frame, error) {
	if hasBlocks(t.Rows) {
		return t.readLines(t.Rows)
	}
	first := 0
	for first+1 < len(t.Rows) && !startsTable(t.Rows[first], t.Rows[first+1]) {
		first++
	}
	if first+1 >= len(t.Rows) {
		return nil, errNoLayout
	}
	titles, rows := t.Rows[:first], t.Rows[first:]
	if header := slices.IndexFunc(titles, namesCoordinates); header >= 0 {
		t.passOver(slices.Concat(titles[:header], titles[header+1:])...)
		return t.readSections(titles[header], rows)
	}
	if turned := transpose(t.Rows); !t.Spaced && hasBlocks(turned) {
		t.passOver(t.Rows[:slices.IndexFunc(t.Rows, namesBlock)]...)
		return t.readLines(turned)
	}
	if isFigure(rows[0][0]) && countFigures(rows[0]) <= 3 && countFigures(rows[1]) <= 3 {
		t.passOver(titles...)
		return t.readSections(nil, rows)
	}
	return t.readGrid(titles, rows)
}

// startsTable reports whether a row of numbers, which may be a header, has another under it.
func startsTable(row, next spreadsheet.Row) bool {
	return countFigures(row) >= 2 && !isParticulars(row) &&
		(countFigures(next) >= 2 && len(next) >= 3 || isHeader(row) && isFigure(next[0]))
}

func (t *table) passOver(rows ...spreadsheet.Row) {
	for _, row := range rows {
		if !isUnitLine(row) && !isEnd(row) {
			t.passed = append(t.passed, row)
		}
	}
}

func (t *table) warnf(at spreadsheet.Cell, format string, args ...any) {
	t.warnings = append(t.warnings, at.Errorf(format, args...).Error())
}

func (t *table) allWarnings() []string {
	const most = 12
	warnings := slices.Concat(t.unitWarnings(), t.warnings)
	if more := len(warnings) - most; more > 0 {
		warnings = append(warnings[:most], fmt.Sprintf("and %d more warnings of the table", more))
	}
	if slices.SortStableFunc(t.passed, func(a, b spreadsheet.Row) int { return a[0].Row - b[0].Row }); len(t.passed) > 0 {
		warnings = append(warnings, spreadsheet.PassedOver(t.passed))
	}
	return warnings
}
