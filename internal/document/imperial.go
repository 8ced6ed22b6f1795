package document

import (
	"math"
	"slices"
)

// The imperial units, as they are defined.
const (
	foot   = 0.3048      // m
	inch   = 2.54        // cm
	pound  = 0.45359237  // kg
	gallon = 3.785411784 // litres: that of the United States
)

// imperialUnits has each unit's symbol, and how many of it make the metric one.
var imperialUnits = [len(units)]struct {
	symbol string
	factor float64
	fewer  precision // decimals, since it is so much smaller
}{
	length:       {"ft", 1 / foot, 0},
	area:         {"ft²", 1 / (foot * foot), 0},
	volume:       {"ft³", 1 / (foot * foot * foot), 1},
	mass:         {"lb", 1 / pound, 0},
	moment:       {"lb·ft", 1 / (pound * foot), 0},
	density:      {"lb/ft³", foot * foot * foot / pound, 0},
	leverArea:    {"ft·deg", 180 / math.Pi / foot, 2},
	liquid:       {"US gal", 1 / gallon, 0},
	massToSink:   {"lb/in", inch / pound, 0},
	momentToTrim: {"lb·ft/in", inch / (pound * foot), 0},
}

// Unit returns the unit that people see for a metric one, and the factor that
// turns a number into it. One that is not converted comes back as it is.
func Unit(metric string, imperial bool) (symbol string, factor float64) {
	if q := slices.Index(units[:], metric); imperial && q >= 0 && imperialUnits[q].symbol != "" {
		return imperialUnits[q].symbol, imperialUnits[q].factor
	}
	return metric, 1
}

// IsUnit reports whether [In] knows a unit by this symbol, and so writes it.
func IsUnit(symbol string) bool { return slices.Contains(units[:], symbol) }

// Either returns words for people that depend on the system of units.
func Either(metric, imperial Figure) Figure {
	return Figure{shape: bySystem, parts: Row{metric, imperial}, exists: true}
}

// LengthUnit returns the word for what lengths are in: metres or feet.
func LengthUnit() Figure { return Either(Text("metres"), Text("feet")) }

// MetricWorking returns a paragraph that says, beside imperial figures only, which are not converted.
func MetricWorking() Paragraph {
	return Paragraph{Style: Soft, Text: Either(Text(""), Text("A rule's working stays in the rule's own units, and warnings and notes on the mesh stay metric. "+
		"In these, a position without a unit is in metres."))}
}

func (n notation) converts(f Figure) bool {
	return n.imperial && imperialUnits[f.quantity].symbol != ""
}

// converted returns a number as people are to see it.
func (n notation) converted(f Figure) Figure {
	if unit := imperialUnits[f.quantity]; n.converts(f) {
		f.number *= unit.factor
		if f.precision > 0 {
			f.precision = max(0, f.precision-unit.fewer)
		}
	}
	return f
}
