package masstable

import (
	"cmp"
	"regexp"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// unitInTitle matches what may be a unit, as in "Weights in tonnes" or "Outfit (lb, ft)".
var unitInTitle = regexp.MustCompile(`(?i)(?:\b(?:in|and|units?)\b|[(\[,:])\s*([a-z]+)\b`)

// checkTitles refuses a bare number if a title names another unit than the one
// that it would be read in. Bare lengths are in lengthUnit, or else in metres.
func (l line) checkTitles(titles []spreadsheet.Row, lengthUnit string) error {
	for _, f := range []field{mass, massOfEach, massOfAll, x, y, z} {
		kind, cell := headings[f].kind, l.cell(f)
		if !l.has(f) || !l.isBare(f) {
			continue
		}
		taken := kind.Symbol()
		if kind == quantity.Length {
			taken = cmp.Or(lengthUnit, taken)
		}
		for _, title := range titles {
			if named := otherUnit(title, kind, taken); named != "" {
				return cell.Errorf("%s would be read in %s, but %s speaks of %s: put the unit in the column's heading, in brackets",
					quantity.Quote(cell.Text), taken, title.Place(), quantity.Quote(named))
			}
		}
	}
	return nil
}

// otherUnit returns a unit of the kind that a row names, unless it is the one taken.
func otherUnit(row spreadsheet.Row, kind quantity.Kind, taken string) string {
	for _, cell := range row {
		for _, match := range unitInTitle.FindAllStringSubmatch(cell.Text, -1) {
			if size := kind.Size(match[1]); size > 0 && size != kind.Size(taken) {
				return match[1]
			}
		}
	}
	return ""
}
