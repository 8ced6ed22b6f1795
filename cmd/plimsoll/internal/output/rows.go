package output

import (
	"math"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
)

// column is one figure of each row of a table.
type column[Row any] struct {
	key        string // in JSON and CSV
	head, unit string // in text
	value      func(*Row) record.Value
	// decimals gives the decimals for the column's figures in text. It is nil
	// for a flag, which is shown as its key where it is true.
	decimals func(figures []float64) int
}

// places is for figures that are read to the same precision on any boat.
func places(n int) func([]float64) int { return func([]float64) int { return n } }

// bySize is for figures that grow with the boat.
func bySize(figures []float64) int {
	largest := 0.0
	for _, f := range figures {
		largest = max(largest, math.Abs(f))
	}
	return decimalsFor(largest, 4)
}

// asGiven is for the figures that the user listed, which must stay apart.
func asGiven(least int) func([]float64) int {
	const most, noise = 6, 1e-3 // a thousandth of the last digit
	return func(figures []float64) int {
		n := least
		for _, f := range figures {
			for n < most && math.Abs(math.Remainder(f*math.Pow10(n), 1)) > noise {
				n++
			}
		}
		return n
	}
}

// cells returns the column's text for each row.
func (c column[Row]) cells(rows []Row) []string {
	values := make([]record.Value, len(rows))
	var figures []float64
	for i := range rows {
		values[i] = c.value(&rows[i])
		if f, ok := values[i].Float(); ok {
			figures = append(figures, f)
		}
	}
	if c.decimals == nil {
		return each(values, c.flag)
	}
	decimals := c.decimals(figures)
	return each(values, func(v record.Value) string {
		if f, ok := v.Float(); ok {
			return fixed(f, decimals)
		}
		return absent
	})
}

func (c column[Row]) flag(v record.Value) string {
	if v.IsTrue() {
		return c.key
	}
	return ""
}

// grid returns a row of headings, a row of units, and the rows' text.
func grid[Row any](columns []column[Row], rows []Row) (align string, cells [][]string) {
	cells = make([][]string, 2+len(rows))
	for _, c := range columns {
		for i, cell := range append([]string{c.head, c.unit}, c.cells(rows)...) {
			cells[i] = append(cells[i], cell)
		}
	}
	return strings.Repeat("r", len(columns)), cells
}

// Rows prints a result with a table, which may be too long to hold: first Head,
// then each Batch in order, then Tail. Batch is safe for concurrent use.
type Rows[Row any] struct {
	style   Style
	head    record.Object // all but the rows
	columns []column[Row]
	repeat  []string // paths in head that CSV repeats on each row

	before func(*terminal.Page)
	text   func(*terminal.Page, []Row)
}

// Head returns what comes before the rows.
func (t *Rows[Row]) Head() []byte {
	switch t.style.Format {
	case JSON:
		return t.head.AppendJSONHead(nil, "rows", t.style.Layout)
	case CSV:
		return append(append(t.keys(), t.head.Select(t.repeat...)...).AppendCSVKeys(nil), '\n')
	default:
		p := t.style.page()
		t.before(p)
		return p.Bytes()
	}
}

// Batch returns some rows, of which the first has the given index in the table.
func (t *Rows[Row]) Batch(first int, rows []Row) []byte {
	if t.style.Format == Text {
		p := t.style.page()
		t.text(p, rows)
		return p.Bytes()
	}
	const cellBytes = 18 // enough for most numbers
	ending := append(t.head.Select(t.repeat...).AppendCSV([]byte{','}), '\n')
	b := make([]byte, 0, len(rows)*(cellBytes*len(t.columns)+len(ending)))
	row := t.keys()
	for i := range rows {
		for j := range t.columns {
			row[j].Value = t.columns[j].value(&rows[i])
		}
		if t.style.Format == JSON {
			b = record.AppendJSONRow(b, first+i, row, t.style.Layout)
		} else {
			b = append(row.AppendCSV(b), ending...)
		}
	}
	return b
}

// Tail returns what comes after the rows.
func (t *Rows[Row]) Tail() []byte {
	if t.style.Format == JSON {
		return record.AppendJSONTail(nil, t.style.Layout)
	}
	return nil
}

func (t *Rows[Row]) keys() record.Object {
	row := make(record.Object, len(t.columns))
	for i, c := range t.columns {
		row[i].Key = c.key
	}
	return row
}
