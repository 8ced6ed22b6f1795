package masstable

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// line is a row under its header.
type line struct {
	*header
	row spreadsheet.Row
}

func (l line) cell(f field) spreadsheet.Cell { return l.row.At(l.header[f].index) }

// has reports whether the row fills any of the fields. A dash is how a spreadsheet may show nothing.
func (l line) has(some ...field) bool {
	return slices.ContainsFunc(some, func(f field) bool {
		return l.header[f].found && !slices.Contains([]string{"", "-", "–", "—"}, l.cell(f).Text)
	})
}

func (l line) text(f field) string {
	if !l.has(f) {
		return ""
	}
	return l.cell(f).Text
}

// isBare reports whether neither a field's cell nor its column has a unit.
func (l line) isBare(f field) bool {
	return l.header[f].unit == "" && !l.cell(f).HasUnit(headings[f].kind)
}

// number reads a field in metres and kilograms. A bare number is in its column's
// unit, or else in the one given.
func (l line) number(f field, otherwise string) (float64, error) {
	const largest = 1e12
	kind, cell := headings[f].kind, l.cell(f)
	v, err := cell.Number(kind, "")
	if unit := cmp.Or(l.header[f].unit, otherwise); unit != "" && !cell.HasUnit(kind) {
		v *= kind.Size(unit)
	}
	switch {
	case err != nil:
	case math.Abs(v) > largest:
		err = cell.Errorf("%s is too large to be meant", quantity.Quote(cell.Text))
	case v < 0 && kind != quantity.Length:
		err = cell.Errorf("%s is negative: list only what is aboard", quantity.Quote(cell.Text))
	}
	return v, err
}

// optional reads a field that may be blank, as 0.
func (l line) optional(f field, otherwise string) (float64, error) {
	if !l.has(f) {
		return 0, nil
	}
	return l.number(f, otherwise)
}

// kg returns the mass of all that the row stands for.
func (l line) kg() (float64, error) {
	if l.has(massOfAll) {
		return l.number(massOfAll, "")
	}
	n, err := l.optional(count, "")
	if !l.has(count) {
		n = 1
	}
	switch {
	case err != nil:
		return 0, err
	case l.has(mass) && (n == 1 || l.header[massOfEach].found):
		return l.number(mass, "")
	case l.has(mass) && !l.header[massOfAll].found:
		return 0, l.cell(mass).Errorf("with a quantity of %g, this may be the mass of each or of all: head the column Unit mass, or Total mass", n)
	}
	f := massOfEach
	if l.has(mass) {
		f = mass
	}
	each, err := l.number(f, "")
	return n * each, err
}

// margin returns the share that is added to the row's mass.
func (l line) margin() (float64, error) {
	share, err := l.optional(margin, "")
	switch cell, doubt := l.cell(margin), quantity.MarginInDoubt(share); {
	case share > 1:
		err = errors.Join(err, cell.Errorf("a margin cannot be over 100 %%: head the column Margin (%%)"))
	case doubt != "" && l.isBare(margin):
		err = cell.Errorf("%s, or head the column Margin (%%)", doubt)
	}
	return share, err
}

// item reads the row. Bare lengths are in the given unit, unless their column has its own.
func (l line) item(lengths string) (Item, error) {
	it := Item{Name: l.text(name), Group: l.text(group), Place: l.row.Place(), Centred: !l.has(y)}
	var errs [6]error
	if it.Kg, errs[0] = l.kg(); errs[0] != nil || it.Kg == 0 && !l.has(x, z) {
		return it, errs[0]
	}
	it.At = new(r3.Vec)
	it.At.X, errs[1] = l.number(x, lengths)
	it.At.Y, errs[2] = l.optional(y, lengths)
	it.At.Z, errs[3] = l.number(z, lengths)
	it.Margin, errs[4] = l.margin()
	it.Density, errs[5] = l.optional(density, "")
	return it, cmp.Or(errs[:]...)
}
