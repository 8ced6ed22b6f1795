package document

import (
	"cmp"
	"math"
)

// quantity is what a number measures. Programs always get it in the unit below.
type quantity uint8

const (
	plain quantity = iota
	length
	area
	volume
	mass
	moment
	density
	angle
	leverArea
	liquid
	massToSink
	momentToTrim
)

// The imperial units, as they are defined.
const (
	foot   = 0.3048      // m
	inch   = 2.54        // cm
	pound  = 0.45359237  // kg
	gallon = 3.785411784 // litres: that of the United States
)

var units = [...]struct {
	metric, imperial string
	factor           float64   // how many of the imperial unit make the metric one
	fewer            precision // decimals in the imperial unit, since it is so much smaller
}{
	length:       {"m", "ft", 1 / foot, 0},
	area:         {"m²", "ft²", 1 / (foot * foot), 0},
	volume:       {"m³", "ft³", 1 / (foot * foot * foot), 1},
	mass:         {"kg", "lb", 1 / pound, 0},
	moment:       {"kg·m", "lb·ft", 1 / (pound * foot), 0},
	density:      {"kg/m³", "lb/ft³", foot * foot * foot / pound, 0},
	angle:        {metric: "°"},
	leverArea:    {"m·rad", "ft·deg", 180 / math.Pi / foot, 2},
	liquid:       {"L", "US gal", 1 / gallon, 0},
	massToSink:   {"kg/cm", "lb/in", inch / pound, 0},
	momentToTrim: {"kg·m/cm", "lb·ft/in", inch / (pound * foot), 0},
}

// quantityIn returns what a metric unit measures, or plain if it is not known.
func quantityIn(symbol string) quantity {
	for q, unit := range units {
		if unit.metric == symbol {
			return quantity(q)
		}
	}
	return plain
}

// precision is a number of decimals, or one of the ways to choose that.
type precision int8

const (
	bySize  precision = -1 - iota // four digits, so that a towing-tank model reads as well as a ship
	asGiven                       // as many as keep apart the figures that the user listed
)

// Number returns a count or a ratio.
func Number[N ~float64 | ~int](v N) Figure { return measure(plain, asGiven, float64(v)) }

// Length returns metres.
func Length(v float64) Figure { return measure(length, 3, v) }

// Area returns square metres.
func Area(v float64) Figure { return measure(area, bySize, v) }

// Volume returns cubic metres.
func Volume(v float64) Figure { return measure(volume, bySize, v) }

// Mass returns kilograms.
func Mass(v float64) Figure { return measure(mass, bySize, v) }

// Moment returns kilogram-metres.
func Moment(v float64) Figure { return measure(moment, bySize, v) }

// Density returns kilograms per cubic metre.
func Density(v float64) Figure { return measure(density, bySize, v) }

// Angle returns degrees.
func Angle[N ~float64](v N) Figure { return measure(angle, 2, float64(v)) }

// LeverArea returns an area under a curve of levers, in metre-radians.
func LeverArea(v float64) Figure { return measure(leverArea, 4, v) }

// Litres returns an amount of liquid.
func Litres(v float64) Figure { return measure(liquid, bySize, v) }

// MassToSink returns kilograms for each centimetre of draft.
func MassToSink(v float64) Figure { return measure(massToSink, bySize, v) }

// MomentToTrim returns kilogram-metres for each centimetre of trim.
func MomentToTrim(v float64) Figure { return measure(momentToTrim, bySize, v) }

// In returns a number whose unit is known by its symbol. Any other unit makes it a plain number.
func In(unit string, v float64) Figure { return measure(quantityIn(unit), asGiven, v) }

// Places shows the number with n decimals.
func (f Figure) Places(n int) Figure { f.precision = precision(n); return f }

// Given shows the number with the decimals that it has, as suits an input.
func (f Figure) Given() Figure { f.precision = asGiven; return f }

// Toward returns the size of a number and, unless that rounds to nothing, in words which way it goes.
func (f Figure) Toward(positive, negative string) Figure {
	size, zero := f, f
	size.number, zero.number = math.Abs(f.number), 0
	if size.String() == zero.String() {
		return Phrase("%s", size)
	}
	return Phrase("%s %s", size, cmp.Or(When(f.number > 0, positive), negative))
}

// Athwart is [Figure.Toward] for a heel or a heeling moment.
func (f Figure) Athwart() Figure { return f.Toward("to starboard", "to port") }

// ByTheBow is [Figure.Toward] for a trim.
func (f Figure) ByTheBow() Figure { return f.Toward("bow down", "bow up") }

// decimals returns how many suit a column of figures. Those of a column that
// leads also show the steps between its rows. A number that has been converted
// seldom ends, so it is not followed beyond a few digits.
func decimals(column Row, converted bool) int {
	const digits, most, noise = 4, 6, 1e-3 // a thousandth of the last digit
	first, n, largest := column[0], max(0, int(column[0].precision)), 0.0
	for _, f := range column {
		if !f.exists {
			continue
		}
		largest = max(largest, math.Abs(f.number))
		enough := math.Pow10(digits - 1)
		if first.precision != asGiven {
			f.number, enough = f.number-first.number, enough/10
		}
		for ; (first.precision == asGiven || first.leads) && n < most; n++ {
			if shown := f.number * math.Pow10(n); math.Abs(math.Remainder(shown, 1)) <= noise || converted && math.Abs(shown) >= enough {
				break
			}
		}
	}
	if first.precision == bySize && largest > 0 {
		return min(max(digits-1-int(math.Floor(math.Log10(largest))), 0), most+1)
	}
	return n
}
