package document

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/words"
)

// notation turns figures into words for people. Every number that they see, and
// its unit, comes from its methods digits and unit.
type notation struct {
	minus, none string
	imperial    bool
}

func typed(imperial bool) notation { return notation{"-", "-", imperial} }

func (d *Document) printed() notation { return notation{"−", "–", d.Imperial} }

func (n notation) digits(f Figure, decimals int) string {
	return strings.Replace(sheet.Fixed(n.converted(f).number, decimals), "−", n.minus, 1)
}

func (n notation) unit(f Figure) string {
	if n.converts(f) {
		return units[f.quantity].imperial
	}
	return units[f.quantity].metric
}

func (n notation) decimals(column Row) int {
	if !n.converts(column[0]) {
		return decimals(column, false)
	}
	return decimals(Each(column, n.converted), true)
}

// say writes a figure that stands alone, with its unit.
func (n notation) say(f Figure) string {
	switch {
	case f.shown != "":
		return f.shown
	case f.said != nil && f.exists:
		return n.say(*f.said)
	case !f.exists && (f.shape == number || f.shape == point):
		return n.none
	case !f.exists:
		return ""
	}
	switch f.shape {
	case number:
		s := n.digits(f, n.decimals(Row{f}))
		if f.precision < 0 && strings.Contains(s, ".") {
			s = strings.TrimSuffix(strings.TrimRight(s, "0"), ".")
		}
		if f.quantity == plain || f.quantity == angle {
			return s + n.unit(f)
		}
		return s + " " + n.unit(f)
	case point:
		return "(" + strings.Join(Each(f.parts, func(c Figure) string { return n.digits(c, int(c.precision)) }), ", ") + ")" + When(n.imperial, " ft")
	case bySystem:
		if n.imperial {
			return n.say(f.parts[1])
		}
		return n.say(f.parts[0])
	case phrase:
		return fmt.Sprintf(f.text, Each(f.parts, func(part Figure) any { return n.say(part) })...)
	case boolean:
		return When(f.label != "", cmp.Or(When(f.text == "true", "yes"), "no"))
	case list:
		return words.And(Each(f.parts, n.say))
	default:
		return f.text
	}
}

// String returns the figure as metric text shows it. A figure with a unit that
// is put into a document this way is never converted: see [Figure.ShownAs].
func (f Figure) String() string { return f.Written(false) }

// Written returns the figure as text shows it, in either system of units.
func (f Figure) Written(imperial bool) string { return typed(imperial).say(f) }

// Printed is like Written, with the signs of print.
func (f Figure) Printed(imperial bool) string {
	return (&Document{Imperial: imperial}).printed().say(f)
}

// When returns the text if the condition holds, and otherwise nothing.
func When(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}
