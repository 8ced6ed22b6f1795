package models

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// scalar reports whether the value is one sound piece of text, as wanted.
func (v value) scalar(wanted string) bool {
	switch {
	case v.kind != scalarNode:
		v.fail(fmt.Sprintf("found %s in place of %s", v.shown(), wanted))
	case v.doubt != "":
		v.fail(fmt.Sprintf("%s cannot be read, since %s", v.shown(), v.doubt))
	default:
		return true
	}
	return false
}

// text keeps a value just as it was typed, even 007, 1e3 or no.
func text(to *string) func(value) {
	return func(v value) {
		if v.scalar("text: put text that starts with a bracket in quotes") {
			*to = v.text
		}
	}
}

// number reads a quantity in the given unit, or in the kind's own if that is "".
func (v value) number(kind quantity.Kind, unit string) (float64, bool) {
	if !v.scalar("one number") {
		return 0, false
	}
	x, err := quantity.ParseIn(v.text, kind, unit)
	if err != nil {
		v.fail(err.Error())
		return 0, false
	}
	v.r.decimalCommas = v.r.decimalCommas || strings.Contains(v.text, ",")
	if kind == quantity.Mass && thousandsPoint.MatchString(v.lowered()) {
		v.r.pointedMasses = append(v.r.pointedMasses, v)
	}
	return x, true
}

var thousandsPoint = regexp.MustCompile(`^([1-9])\.(\d{3})( ?kg)?$`)

// doubtPoints refuses a mass of 1.250 where the writer uses decimal commas, and
// so may mean 1250. A boat taken to be that much lighter would rate too high.
func (r *reader) doubtPoints() {
	for _, v := range r.pointedMasses {
		if r.decimalCommas {
			v.fail(v.shown() + thousandsPoint.ReplaceAllString(v.lowered(), " could have a thousands point, since other numbers here have decimal commas: write $1$2, or $1,${2}0"))
		}
	}
}

func number(to *float64, kind quantity.Kind) func(value) {
	return func(v value) { *to, _ = v.number(kind, "") }
}

func length(to *float64) func(value) { return number(to, quantity.Length) }

// nonZero reads a number for which a description's zero means the default.
func nonZero(to *float64, kind quantity.Kind) func(value) {
	return func(v value) {
		var ok bool
		if *to, ok = v.number(kind, ""); ok && *to == 0 {
			v.fail("it cannot be 0: give a figure above 0, or leave the key out")
		}
	}
}

// amount reads a number that may be unknown, or none.
func amount(to **float64, kind quantity.Kind) func(value) {
	return pointer(to, func(x *float64) func(value) { return orNone(number(x, kind)) })
}

func whole(to *int) func(value) {
	return func(v value) {
		switch x, ok := v.number(quantity.Plain, ""); {
		case !ok:
		case x != math.Trunc(x):
			v.fail(v.shown() + " must be a whole number")
		case math.Abs(x) > math.MaxInt32:
			v.fail(v.shown() + " is too large to be meant: check the number")
		default:
			*to = int(x)
		}
	}
}

func zone(to *int) func(value) {
	return func(v value) {
		if whole(to)(v); *to == 0 && !v.r.failed[v.path] {
			v.fail(unknownZone(0))
		}
	}
}

func boolean(to *bool) func(value) {
	return func(v value) {
		if !v.scalar("true or false") {
			return
		}
		switch v.lowered() {
		case "true", "yes", "y", "on", "1":
			*to = true
		case "false", "no", "n", "off", "0", "none":
		default:
			v.fail(v.shown() + " is neither true nor false: write one of those")
		}
	}
}

func word[Word ~string](to *Word, known ...Word) func(value) {
	return func(v value) {
		choices := make([]string, len(known))
		for i, w := range known {
			choices[i] = string(w)
		}
		either := strings.Join(choices, " or ")
		switch {
		case !v.scalar(either):
		case slices.Contains(choices, v.lowered()):
			*to = Word(v.lowered())
		default:
			v.fail(fmt.Sprintf("%s is not a choice here: use %s", v.shown(), either))
		}
	}
}

func unit(to *mesh.Unit) func(value) { return parsed(to, "a unit such as mm", mesh.ParseUnit) }

func axis(to *mesh.Axis) func(value) { return parsed(to, "an axis such as +z", mesh.ParseAxis) }

func parsed[T any](to *T, wanted string, parse func(string) (T, error)) func(value) {
	return func(v value) {
		if !v.scalar(wanted) {
			return
		}
		var err error
		if *to, err = parse(v.lowered()); err != nil {
			v.fail(err.Error())
		}
	}
}
