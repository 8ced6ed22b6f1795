package workbench

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// number is one as it stands in the file.
type number struct {
	text  string
	value float64 // in unit
	known bool    // it is there, and can be read
	kind  quantity.Kind
	unit  string // that of a bare number
}

func numberAt(t yamlfile.Value, kind quantity.Kind, unit string) number {
	n := number{text: t.Typed(), kind: kind, unit: unit}
	n.value, n.known = t.Number(kind, unit)
	return n
}

func lengthAt(t yamlfile.Value, unit mesh.Unit) number {
	return numberAt(t, quantity.Length, string(unit))
}

var (
	withUnit = regexp.MustCompile(`^[-+]?[\d.,]+( ?)([\pL"][\pL²³ ]*[23]?)$`)
	// offset is a constant that ends an expression, as one that was moved has.
	offset = regexp.MustCompile(`^(=.*[\w)]) ([-+]) (\d+(?:\.\d+)?)$`)
)

// rewrite returns the text for a number's new value. An expression stays, with the difference added.
func (e *editor) rewrite(n number, value float64) string {
	switch {
	case n.known && figure(value-n.value, n.unit, 1) == "0":
		return n.text
	case strings.HasPrefix(n.text, "=") && !n.known:
		e.Notes = append(e.Notes, fmt.Sprintf("%s has an error, so it was left as it is.", n.text))
		return n.text
	case strings.HasPrefix(n.text, "="):
		text := offsetBy(n.text, value-n.value, n.unit)
		e.Notes = append(e.Notes, fmt.Sprintf("The expression was kept, with an offset: %s", text))
		return text
	}
	space, unit := " ", ""
	if m := withUnit.FindStringSubmatch(n.text); m != nil {
		space, unit = m[1], m[2]
	} else if n.known && n.kind == quantity.Length && quantity.HasUnit(n.text, n.kind) { // feet and inches, or a fraction
		unit = "in"
	}
	if size, err := quantity.ParseIn("1 "+unit, n.kind, n.unit); unit != "" && err == nil {
		return figure(value, n.unit, size) + space + unit
	}
	return figure(value, n.unit, 1)
}

func offsetBy(expression string, by float64, unit string) string {
	if isChoice(expression) { // it binds more loosely than a sum
		expression = "=(" + expression[1:] + ")"
	}
	if m := offset.FindStringSubmatch(expression); m != nil {
		was, _ := strconv.ParseFloat(m[2]+m[3], 64) // the pattern takes nothing else
		expression, by = m[1], by+was
	}
	text := strconv.FormatFloat(math.Abs(by), 'f', max(places(unit, 1), 1), 64)
	switch text = strings.TrimRight(strings.TrimRight(text, "0"), "."); {
	case text == "0":
		return expression
	case by < 0:
		return expression + " - " + text
	}
	return expression + " + " + text
}

// isChoice reports whether an expression has a ? outside all brackets.
func isChoice(expression string) bool {
	depth := 0
	for _, c := range expression {
		switch {
		case c == '(':
			depth++
		case c == ')':
			depth--
		case c == '?' && depth == 0:
			return true
		}
	}
	return false
}

// places is how many decimals give a millimetre, in a unit that is some multiple of another.
func places(unit string, multiple float64) int {
	metres := 1.0
	if u, err := mesh.ParseUnit(unit); err == nil {
		metres = u.Metres()
	}
	return max(0, int(math.Ceil(math.Log10(1000*metres*multiple)-1e-9)))
}

// figure writes a value to the millimetre, in a multiple of its unit.
func figure(value float64, unit string, multiple float64) string {
	scale := math.Pow10(places(unit, multiple))
	return strconv.FormatFloat(math.Round(value/multiple*scale)/scale+0, 'f', -1, 64)
}

// increase adds to a length or an area.
func (e *editor) increase(key string, by float64) error {
	entry := entryAt(key)
	n := numberAt(e.at(key), map[string]quantity.Kind{"m": quantity.Length, "m²": quantity.Area}[entry.Unit], "")
	if !n.known {
		return fmt.Errorf("%s has no figure to add to", cmp.Or(entry.Label, key))
	}
	return e.set(key, typed(entry, e.rewrite(n, n.value+by), nil))
}
