package render

import (
	"math"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/render/internal/chart"
)

// units is the system in which a drawing gives its figures. All that it is given is metric.
type units struct{ imperial bool }

// symbol returns the unit that is shown for a metric one.
func (u units) symbol(metric string) string {
	symbol, _ := doc.Unit(metric, u.imperial)
	return symbol
}

// factor returns how many of the unit that is shown make a metric one.
func (u units) factor(metric string) float64 {
	_, factor := doc.Unit(metric, u.imperial)
	return factor
}

// amount writes a figure with its unit.
func (u units) amount(v float64, places int, unit string) string {
	return doc.In(unit, v).Places(places).Printed(u.imperial)
}

// bareLength writes a length without its unit.
func (u units) bareLength(v float64, places int) string { return sheet.Fixed(v*u.factor("m"), places) }

func (u units) inLength(v float64) string { return u.amount(v, 3, "m") }

func (u units) inDensity(v float64) string { return doc.Density(v).Given().Printed(u.imperial) }

func inDegrees[N ~float64](v N) string { return sheet.Fixed(float64(v), 1) + "°" }

func (u units) inVolume(v float64) string {
	const large = 1000 // a ship's, whose litres mean nothing
	if v >= large {
		return u.amount(v, 0, "m³")
	}
	return u.amount(v, 3, "m³")
}

// heavyKg is the mass from which metric figures are in tonnes.
const heavyKg = 100_000

func (u units) inMass(kg float64) string {
	const light = 100
	switch v := kg * u.factor("kg"); {
	case math.Abs(v) < light:
		return sheet.Short(math.Round(10*v)/10) + " " + u.symbol("kg")
	case kg >= heavyKg && !u.imperial:
		return sheet.Fixed(kg/1000, 1) + " t"
	}
	return u.amount(kg, 0, "kg")
}

// span returns an axis for data in a metric unit, with round figures in the unit that is shown.
func (u units) span(title, unit string, lo, hi float64, steps int) chart.Axis {
	return chart.Span(title+when(unit != "", ", "+u.symbol(unit)), u.factor(unit), lo, hi, steps)
}

// massSpan is span for kilograms, of which a ship's are shown in tonnes.
func (u units) massSpan(title string, lo, hi float64, steps int) chart.Axis {
	if hi >= heavyKg && !u.imperial {
		return chart.Span(title+", t", 1e-3, lo, hi, steps)
	}
	return u.span(title, "kg", lo, hi, steps)
}

func heelText(heel hydro.Degrees) string { return doc.Angle(heel).Places(1).Athwart().String() }

func trimText(trim hydro.Degrees) string { return doc.Angle(trim).Places(1).ByTheBow().String() }

func (u units) clearanceText(height float64) string {
	if height < 0 {
		return u.inLength(-height) + " under water"
	}
	return u.inLength(height) + " clear"
}
