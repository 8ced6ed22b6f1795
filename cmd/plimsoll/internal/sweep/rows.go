package sweep

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Rows makes a row of figures of each design.
type Rows struct {
	sweep  *Sweep
	places []int // the decimals that each axis needs
	reword func(models.Diagnostic) string
	cause  func(error) string
}

// NewRows takes the caller's ways to word a warning and an error.
func NewRows(s *Sweep, reword func(models.Diagnostic) string, cause func(error) string) *Rows {
	return &Rows{s, doc.Each(s.Grid, func(a Axis) int { return placesOf(a.Numbers) }), reword, cause}
}

func placesOf(numbers []float64) (places int) {
	const most, noise = 6, 1e-3 // a thousandth of the last digit
	for _, v := range numbers {
		for places < most && math.Abs(math.Remainder(v*math.Pow10(places), 1)) > noise {
			places++
		}
	}
	return places
}

// Of returns a design's row.
func (r *Rows) Of(d *Design) doc.Row {
	cause := ""
	if d.Err != nil {
		cause = r.cause(d.Err)
	}
	meets := doc.Bool(d.Meets)
	if d.Meets && d.Caveat() != "" {
		meets = meets.Shown("maybe")
	}
	return doc.Row{
		doc.Number(d.Index+1).As("design", "No."),
		doc.Object(r.settings(d)).Key("set"),
		doc.Object(r.figures(d)).Key("show"),
		meets.As("meets", doc.When(r.sweep.Bounds != nil, "Meets")),
		doc.Text(d.State).Key("state"),
		doc.ListOf(d.GovernedBy, doc.Text).Key("governed_by"),
		doc.ListOf(d.Fails, doc.Text).Key("fails"),
		doc.Bool(d.Caveat() != "").Key("provisional"),
		doc.Bool(d.UpperBound).Key("upper_bound"),
		doc.ListOf(d.Missing, doc.Text).Key("missing"),
		doc.Text(cause).Key("error"),
		doc.ListOf(d.Remarks, doc.Text).Key("remarks"),
		doc.ListOf(doc.Each(d.Warnings, r.reword), doc.Text).Key("warnings"),
		doc.Text(remark(d, cause)).Label("Remarks"),
	}
}

// Widest returns a row as wide as any is likely to be.
func (r *Rows) Widest() doc.Row {
	grid := r.sweep.Grid
	d := &Design{Index: grid.Len() - 1, Values: doc.Each(r.sweep.Columns, func(c Column) *float64 {
		return new(cmp.Or(map[string]float64{"kg": 99999, "kg·m": 999999, "": -0.12345}[c.Unit()], 999))
	})}
	row, set := r.Of(d), r.settings(d)
	for axis, a := range grid {
		width := func(i int) int { return len(r.setting(axis, i).String()) }
		widest := 0
		for i := range a.Words {
			if width(i) > width(widest) {
				widest = i
			}
		}
		if a.Numbers != nil {
			widest = slices.Index(a.Numbers, slices.Max(a.Numbers))
			if least := slices.Index(a.Numbers, slices.Min(a.Numbers)); width(least) > width(widest) {
				widest = least
			}
		}
		set[axis] = r.setting(axis, widest)
	}
	row[1] = doc.Object(set).Key("set")
	return row
}

// Summary says what a design is, and her figure for the goal.
func (r *Rows) Summary(d *Design, imperial bool) string {
	var parts []string
	for axis, f := range r.settings(d) {
		parts = append(parts, r.sweep.Grid[axis].Name+" = "+f.Written(imperial))
	}
	goal := r.sweep.Goal.Column
	return strings.Join(parts, ", ") + ", with " + r.sweep.Columns[goal].Name + " = " + r.figures(d)[goal].Written(imperial)
}

func (r *Rows) settings(d *Design) (row doc.Row) {
	for axis, value := range r.sweep.Grid.Place(d.Index) {
		row = append(row, r.setting(axis, value))
	}
	return row
}

func (r *Rows) setting(axis, value int) doc.Figure {
	a := r.sweep.Grid[axis]
	if a.Words != nil {
		return doc.Text(a.Words[value]).As(a.Name, a.Name)
	}
	return doc.In(a.Unit, a.Numbers[value]).Places(r.places[axis]).As(a.Name, a.Name)
}

func (r *Rows) figures(d *Design) (row doc.Row) {
	for i, c := range r.sweep.Columns {
		f := doc.Optional(c.figure, d.Values[i]).Or("-")
		if v := d.Values[i]; d.UpperBound && c.String() == "rating" && v != nil && *v > 0 {
			f = f.Shown("≤" + f.String())
		}
		row = append(row, f.As(c.Name, c.heading()))
	}
	return row
}

// decimals suit the figures in each unit, for any size of boat, since no row waits to see the others.
var decimals = map[string]int{"m": 3, "m²": 3, "m³": 3, "kg": 1, "kg·m": 1, "°": 1, "m·rad": 4, "kg/m³": 1, "persons": 0}

// heading holds a unit that no figure can carry.
func (c Column) heading() string {
	_, known := decimals[c.Unit()]
	return c.Label + doc.When(!known && c.Unit() != "", ", "+c.Unit())
}

func (c Column) figure(v float64) doc.Figure {
	const usual, small = 3, 0.1 // a smaller number gets twice the decimals
	places, known := decimals[c.Unit()]
	switch {
	case c.IsTest():
		return doc.Bool(v != 0).Right()
	case known:
		return doc.In(c.Unit(), v).Places(places).Shown(doc.When(c.Never(v), "never"))
	case v != 0 && math.Abs(v) < small:
		return doc.Number(v).Places(2 * usual)
	}
	return doc.Number(v).Places(usual)
}

var stateWords = map[hydro.State]string{
	hydro.Flooded: "FLOODS", hydro.Capsized: "CAPSIZES", hydro.Sunk: "SINKS",
	Impossible: "CANNOT EXIST: ", Refused: "REFUSED: ", Unsolved: "UNSOLVED: ",
}

// remark holds, for people, all of a row that is not a number.
func remark(d *Design, cause string) string {
	ids := func(lead string, list []rules.ID) string {
		return doc.When(len(list) > 0, lead+strings.Join(doc.Each(list, func(id rules.ID) string { return string(id) }), ", "))
	}
	parts := append([]string{
		stateWords[d.State] + cause, ids("FAILS ", d.Fails), d.Caveat(), ids("governed by ", d.GovernedBy),
	}, d.Remarks...)
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "; ")
}
