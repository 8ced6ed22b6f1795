package masstable

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// field is what a column holds.
type field int

const (
	name field = iota
	mass
	massOfEach
	massOfAll
	count
	x
	y
	z
	group
	margin
	density
	fields
)

// headings gives each field's kind of number, and its headings. Of two columns
// of names, the one whose heading comes first here is taken.
var headings = [fields]struct {
	kind  quantity.Kind
	words []string
}{
	name:       {quantity.Plain, []string{"name", "item name", "description", "item description", "designation", "component", "item", "part"}},
	mass:       {quantity.Mass, []string{"mass", "weight", "wt", "item mass", "item weight"}},
	massOfEach: {quantity.Mass, []string{"unit mass", "unit weight", "unit wt", "mass each", "weight each", "each"}},
	massOfAll:  {quantity.Mass, []string{"total mass", "total weight", "total wt"}},
	count:      {quantity.Plain, []string{"qty", "quantity", "count", "no off", "number off", "pcs"}},
	x:          {quantity.Length, []string{"lcg", "long arm", "x", "xg", "xcg", "cg x", "cog x"}},
	y:          {quantity.Length, []string{"tcg", "trans arm", "y", "yg", "ycg", "cg y", "cog y"}},
	z:          {quantity.Length, []string{"vcg", "vert arm", "z", "zg", "zcg", "cg z", "cog z"}},
	group:      {quantity.Plain, []string{"group", "category"}},
	margin:     {quantity.Share, []string{"margin"}},
	density:    {quantity.Density, []string{"density"}},
}

// shipsHeadings is how many of the headings of x, y and z name a boat's own
// directions, and not the axes of whatever she was drawn in.
const shipsHeadings = 2

// column is where a field stands. The zero value is a field that the table lacks.
type column struct {
	found bool
	index int
	unit  string
	rank  int // of its heading among the field's
}

type header [fields]column

var punctuation = regexp.MustCompile(`[\s._:]+`)

// fieldOf returns the field that a heading names.
func fieldOf(text string) (field, column, bool) {
	text = strings.TrimSpace(norm.NFKC.String(text)) // wide brackets, as typed in East Asia
	for f, h := range headings {
		words, unit := spreadsheet.Heading(text, h.kind)
		if alone := unitIn(text, h.kind); field(f) == mass && len(alone) > 1 { // "kg"; one letter could as well be a symbol
			words, unit = h.words[0], alone
		}
		if field(f) == count {
			words, _, _ = strings.Cut(words, "(") // as in "Qty (pcs)"
		}
		if rank := slices.Index(h.words, strings.TrimSpace(punctuation.ReplaceAllString(strings.ToLower(words), " "))); rank >= 0 {
			return field(f), column{found: true, unit: unit, rank: rank}, true
		}
	}
	return 0, column{}, false
}

// unitIn returns the unit that a cell such as "kg" or "[mm]" holds, if that is all.
func unitIn(text string, kind quantity.Kind) string {
	if text = strings.Trim(text, "()[] "); kind.Size(text) > 0 {
		return text
	}
	return ""
}

// readHeader returns the columns of a row, if it is a header: one that names a
// mass and something else.
func readHeader(row spreadsheet.Row) (h header, is bool, err error) {
	known := 0
	for i, cell := range row {
		f, c, ok := fieldOf(cell.Text)
		if c.index = i; !ok {
			continue
		}
		switch before := h[f]; {
		case !before.found:
			h[f], known = c, known+1
		case f != name:
			err = cell.Errorf("%s and %s head the same figure: rename the one that is not to be used", quantity.Quote(row[before.index].Text), quantity.Quote(cell.Text))
		case c.rank < before.rank:
			h[f] = c
		}
	}
	if known < 2 || !h[mass].found && !h[massOfEach].found && !h[massOfAll].found {
		return h, false, nil
	}
	if err == nil {
		err = h.check(row)
	}
	return h, true, err
}

var errNoHeader = errors.New("no row heads the columns: add one such as Name, Mass (kg), LCG (m), TCG (m), VCG (m)")

// check refuses a header that lacks a column.
func (h *header) check(row spreadsheet.Row) error {
	lacks := func(what string) error {
		return fmt.Errorf("%s: no column is headed %s: write just that, with any unit in brackets", row.Place(), what)
	}
	// A heading such as "TCG, stbd +" must not be taken for no column at all.
	across := func(c spreadsheet.Cell) bool {
		return likeAcross.MatchString(c.Text) && !likeMoment.MatchString(c.Text)
	}
	switch {
	case !h[name].found:
		return lacks("Name")
	case !h[x].found:
		return lacks("LCG or x")
	case !h[z].found:
		return lacks("VCG or z")
	case !h[y].found && slices.ContainsFunc(row, across):
		return lacks("TCG or y (which is positive to port)")
	case h[y].found && h.inBoatAxes() != (h[y].rank < shipsHeadings), h.inBoatAxes() != (h[z].rank < shipsHeadings):
		return fmt.Errorf("%s: head the positions either x, y and z, or LCG, TCG and VCG", row.Place())
	}
	return nil
}

var (
	likeAcross = regexp.MustCompile(`(?i)^(t\.?c\.?g|y\b|trans)`)
	likeMoment = regexp.MustCompile(`(?i)mom|[*×·]`)
)

// unused returns the headings of a row's other columns, except those of moments.
func (h *header) unused(row spreadsheet.Row) (quoted []string) {
	for i, cell := range row {
		if !cell.IsBlank() && !likeMoment.MatchString(cell.Text) && !h.reads(i) {
			quoted = append(quoted, quantity.Quote(cell.Text))
		}
	}
	return quoted
}

func (h *header) reads(index int) bool {
	return slices.ContainsFunc(h[:], func(c column) bool { return c.found && c.index == index })
}

func (h *header) inBoatAxes() bool { return h[x].rank < shipsHeadings }

// takeUnits reads a row that holds nothing but the columns' units, and reports whether it is one.
func (h *header) takeUnits(row spreadsheet.Row) bool {
	with, some := *h, false
	for f, c := range h {
		if cell, kind := row.At(c.index), headings[f].kind; c.found && kind != quantity.Plain && !cell.IsBlank() {
			if with[f].unit, some = unitIn(cell.Text, kind), true; with[f].unit == "" {
				return false
			}
		}
	}
	*h = with
	return some
}
