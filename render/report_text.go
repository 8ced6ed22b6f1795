package render

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// Words that stand in a report where there is no figure.
const (
	notGiven = "not given"
	noFigure = "–"
)

// table is a block of plain text in a report. One with no rows is left out.
type table struct {
	Caption string
	Columns []column
	Rows    [][]string
	Note    string
}

type column struct {
	Head   string
	Figure bool // it is set to the right
}

func words(head string) column   { return column{Head: head} }
func figures(head string) column { return column{Head: head, Figure: true} }

func newTable(caption string, columns ...column) table {
	return table{Caption: caption, Columns: columns}
}

func (t *table) add(cells ...string) { t.Rows = append(t.Rows, cells) }

func (t table) block() doc.Block {
	return doc.Table{Title: t.Caption, Note: doc.Text(t.Note), Rows: doc.Each(t.Rows, func(cells []string) (row doc.Row) {
		for i, c := range t.Columns {
			if row = append(row, doc.Text(cells[i]).Label(c.Head)); c.Figure {
				row[i] = row[i].Right()
			}
		}
		return row
	})}
}

var subscripted = regexp.MustCompile(`(Δ|\bD|\bf)_(SWL|G|f)\b`)

// asGiven writes an input with the figures that it has, short of the rounding
// that a change of unit leaves.
func asGiven(v float64, unit string) string {
	return strings.TrimSpace(strings.TrimSuffix(strings.TrimRight(sheet.Fixed(v, 4), "0"), ".") + " " + unit)
}

func ifGiven(v *float64, unit string) string {
	if v == nil {
		return notGiven
	}
	return asGiven(*v, unit)
}

func position(v *r3.Vec) string {
	if v == nil {
		return notGiven
	}
	return fmt.Sprintf("%s, %s, %s", sheet.Fixed(v.X, 3), sheet.Fixed(v.Y, 3), sheet.Fixed(v.Z, 3))
}

// when returns the text if the condition holds, and otherwise nothing.
func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func joinGiven(separator string, texts ...string) string {
	return strings.Join(slices.DeleteFunc(texts, func(s string) bool { return s == "" }), separator)
}
