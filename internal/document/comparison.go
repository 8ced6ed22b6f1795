package document

import (
	"cmp"
	"math"
	"strings"
)

// Comparison is what a rule requires beside what a boat has. A rules.Check
// converts to it, so that every output gives the same digits.
type Comparison struct {
	What             string
	Required, Actual float64
	Unit             string
	AtMost           bool // Required is an upper bound, not a lower one
}

// unitPlaces has the decimals of the units that do not take three.
var unitPlaces = map[string]int{"persons": 0, "°": 1, "kg": 1, "kg·m": 1, "lb": 1, "in": 1, "hp": 1, "m·rad": 4}

func (c Comparison) margin() float64 {
	if c.AtMost {
		return c.Required - c.Actual
	}
	return c.Actual - c.Required
}

// Amount returns a number in the comparison's unit, with more places than usual
// if a shortfall would otherwise round away.
func (c Comparison) Amount(v float64) Figure { return c.cell("", "", v) }

func (c Comparison) cell(sign, key string, v float64) Figure {
	const most = 9
	places, known := unitPlaces[c.Unit]
	if !known {
		places = 3
	}
	for c.margin() < 0 && -c.margin() < math.Pow10(-places) && places < most {
		places++
	}
	unit := When(!IsUnit(c.Unit), " "+c.Unit)
	if c.Unit == "persons" && math.Abs(v) == 1 {
		unit = " person"
	}
	return Phrase("%s%s%s", sign, In(c.Unit, v).Places(places).Key(key), unit).Right()
}

// Cells returns three columns of a table: what is required, what she has, and
// the margin, which is positive on the safe side.
func (c Comparison) Cells() Row {
	return Row{
		c.cell(cmp.Or(When(c.AtMost, "≤ "), "≥ "), "required", c.Required).Label("Required"),
		c.cell("", "actual", c.Actual).Label("Actual"),
		c.cell(When(c.margin() > 0, "+"), "margin", c.margin()).Label("Margin"),
	}
}

var statusTones = map[string]Tone{"pass": Good, "fail": Bad, "waived": Caution, "not_assessed": Caution}

// Status returns a rules.Status for people. A failure is in capitals, to stand out in black too.
func Status[S ~string](s S) Figure {
	return Text(cmp.Or(When(s == "fail", "FAIL"), strings.ReplaceAll(string(s), "_", " "))).Toned(statusTones[string(s)])
}
