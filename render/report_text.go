package render

import (
	"fmt"
	"html/template"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"gonum.org/v1/gonum/spatial/r3"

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

// Headed reports whether any column has a heading.
func (t table) Headed() bool {
	return slices.ContainsFunc(t.Columns, func(c column) bool { return c.Head != "" })
}

var subscripted = regexp.MustCompile(`(Δ|\bD|\bf)_(SWL|G|f)\b`)

// withSubscripts escapes text, and sets the guideline's symbols as it prints them.
func withSubscripts(text string) template.HTML {
	return template.HTML(subscripted.ReplaceAllString(template.HTMLEscapeString(sheet.Plain(text)), "$1<sub>$2</sub>"))
}

// cssString quotes text for a style sheet. Package template would take a string
// there for a URL, and replace one that has a colon.
func cssString(text string) template.CSS {
	var quoted strings.Builder
	for _, r := range text {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == ' ' {
			quoted.WriteRune(r)
		} else {
			fmt.Fprintf(&quoted, `\%x `, r)
		}
	}
	return template.CSS(`"` + quoted.String() + `"`)
}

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
