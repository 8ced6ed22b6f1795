package masstable

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// This file refuses a row whose figures would be changed by a column that is not read.

var (
	likeUnits = regexp.MustCompile(`(?i)^$|\bunits?\b|^u[./]?o?[./]?m\.?$`)
	// likeCount heads a number of items, and likeNumber either that or the row's own number.
	likeCount  = regexp.MustCompile(`(?i)q'?n?ty|quant|\b(count|pcs?|pieces|off|amount)\b|^(units?|(no|nr|number|#)\.? of .*)$`)
	likeNumber = regexp.MustCompile(`(?i)^(nos?|nr|n|num|number|#)\.?$`)
	// vagueMass matches the units of mass that have no one size.
	vagueMass = regexp.MustCompile(`(?i)^(tons?|[lms]\.?t\.?|stones?)$`)
)

// checkUnread looks at each cell under a heading that is not known. Bare lengths are in lengthUnit, or else in metres.
func (r *reader) checkUnread(l line, lengthUnit string) error {
	for i, cell := range l.row {
		if cell.IsBlank() || l.reads(i) {
			continue
		}
		heading := r.headings.At(i).Text
		if err := cmp.Or(l.checkUnit(i, heading, lengthUnit), r.checkCount(l, i, heading)); err != nil {
			return err
		}
	}
	return nil
}

// checkUnit refuses a unit in a cell of its own, unless the row is read in it anyway.
func (l line) checkUnit(index int, heading, lengthUnit string) error {
	cell := l.row.At(index)
	unit, _, _ := strings.Cut(strings.Trim(cell.Text, "()[] "), "/") // as in "lb/ft"
	// Under any other heading, "G" or "in" is more likely a code or a word.
	if !likeUnits.MatchString(heading) && (unit != strings.ToLower(unit) || unit == "in") {
		return nil
	}
	// That of a quantity, as in 20 m of chain, says nothing of positions, nor of a mass whose unit is stated.
	ofCount := l.header[count].found && l.header[count].index == index-1
	kind, some, bare := quantity.Mass, []field{mass, massOfEach, massOfAll}, "kg"
	switch {
	case kind.Size(unit) > 0 || vagueMass.MatchString(unit) && likeUnits.MatchString(heading):
	case quantity.Length.Size(unit) > 0 && !ofCount:
		kind, some, bare = quantity.Length, []field{x, y, z}, cmp.Or(lengthUnit, "m")
	default:
		return nil
	}
	some = slices.DeleteFunc(some, func(f field) bool { return !l.has(f) || l.cell(f).HasUnit(kind) || ofCount && !l.isBare(f) })
	taken := func(f field) string { return cmp.Or(l.header[f].unit, bare) }
	agrees := func(f field) bool { return kind.Size(taken(f)) == kind.Size(unit) }
	for _, f := range some {
		// Of columns whose headings have different units, the cell may speak for just one.
		if !agrees(f) && (l.isBare(f) || !slices.ContainsFunc(some, agrees)) {
			return cell.Errorf("a column of units is not read, so %s would be in %s and not in %s: "+
				"write the unit in the same cell as its number, or in that column's heading, in brackets",
				quantity.Quote(l.text(f)), taken(f), quantity.Quote(cell.Text))
		}
	}
	return nil
}

// numbering is what a column such as "No." has held since the last heading or total.
type numbering struct {
	seen    map[float64]bool
	repeats bool
}

// add takes a number, and reports whether the column is now seen to count
// items: a number has come twice, as no row's would, and not all are 1.
func (c *numbering) add(n float64) bool {
	c.repeats, c.seen[n] = c.repeats || c.seen[n], true
	return c.repeats && (len(c.seen) > 1 || n != 1)
}

// checkCount refuses what looks like a number of items, where the row would be counted once.
func (r *reader) checkCount(l line, index int, heading string) error {
	cell := l.row.At(index)
	n, err := cell.Number(quantity.Plain, "")
	if isNumber := err == nil; !isNumber || l.header[count].found || l.has(massOfAll) || l.has(mass) && l.header[massOfEach].found {
		return nil
	}
	counts := likeCount.MatchString(heading) && n != 1
	if likeNumber.MatchString(heading) {
		if r.numbers[index] == nil {
			r.numbers[index] = &numbering{seen: map[float64]bool{}}
		}
		counts = r.numbers[index].add(n) || n != 1 && !l.has(mass)
	}
	if !counts {
		return nil
	}
	return cell.Errorf("the column %s looks like a number of items, but is not read: head it Qty and the mass Unit mass or Total mass; "+
		"if it is something else, head it Ref", quantity.Quote(heading))
}
