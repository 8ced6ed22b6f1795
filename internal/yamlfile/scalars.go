package yamlfile

import (
	"fmt"
	"math"
	"regexp"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// Text returns a value just as it was typed, even 007, 1e3 or no. What is wanted
// is for the message, if the value is not one sound piece of text.
func (v Value) Text(wanted string) (string, bool) {
	switch {
	case v.kind != scalarNode:
		v.Fail(fmt.Sprintf("found %s in place of %s", v.Shown(), wanted))
	case v.doubt != "":
		v.Fail(fmt.Sprintf("%s cannot be read, since %s", v.Shown(), v.doubt))
	default:
		v.r.texts = append(v.r.texts, v.text)
		return v.text, true
	}
	return "", false
}

// Number reads a quantity in the given unit, or in the kind's own if that is "".
// Every number of a file is decoded here. One that starts with = is an expression
// of the file's [Value.Parameters].
func (v Value) Number(kind quantity.Kind, unit string) (float64, bool) {
	text, ok := v.Text("one number")
	if !ok {
		return 0, false
	}
	if isExpression(text) {
		return v.computed(text, unit)
	}
	x, err := quantity.ParseIn(text, kind, unit)
	if err != nil {
		v.Fail(err.Error())
		return 0, false
	}
	v.r.decimalCommas = v.r.decimalCommas || v.line > 0 && strings.Contains(text, ",")
	if mayBeMass := kind == quantity.Mass || Parent(v.Path) == ParametersKey; mayBeMass && v.line > 0 && thousandsPoint.MatchString(v.Word()) {
		v.r.ambiguousMasses = append(v.r.ambiguousMasses, v)
	}
	return x, true
}

var thousandsPoint = regexp.MustCompile(`^([1-9])\.(\d{3})( ?kg)?$`)

// refuseThousandsPoints refuses a mass of 1.250 where the writer uses decimal commas, and
// so may mean 1250. A boat taken to be that much lighter would rate too high.
func (r *reader) refuseThousandsPoints() {
	for _, v := range r.ambiguousMasses {
		if r.decimalCommas {
			v.Fail(v.Shown() + thousandsPoint.ReplaceAllString(v.Word(), " could have a thousands point, since other numbers here have decimal commas: write $1$2, or $1,${2}0"))
		}
	}
}

// Whole reads a whole number.
func (v Value) Whole() (int, bool) {
	switch x, ok := v.Number(quantity.Plain, ""); {
	case !ok:
	case x != math.Trunc(x):
		v.Fail(v.Shown() + " must be a whole number")
	case math.Abs(x) > math.MaxInt32:
		v.Fail(v.Shown() + " is too large to be meant: check the number")
	default:
		return int(x), true
	}
	return 0, false
}

// Bool reads true or false.
func (v Value) Bool() bool {
	if _, ok := v.Text("true or false"); ok {
		switch v.Word() {
		case "true", "yes", "y", "on", "1":
			return true
		case "false", "no", "n", "off", "0", "none":
		default:
			v.Fail(v.Shown() + " is neither true nor false: write one of those")
		}
	}
	return false
}
