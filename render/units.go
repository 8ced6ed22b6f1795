package render

import (
	"fmt"
	"math"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// amount writes a figure with its unit.
func amount(v float64, places int, unit string) string {
	if unit == "°" {
		return sheet.Fixed(v, places) + unit
	}
	return strings.TrimSuffix(sheet.Fixed(v, places)+" "+unit, " ")
}

func inMetres(v float64) string { return sheet.Fixed(v, 3) + " m" }

func inDegrees(v hydro.Degrees) string { return sheet.Fixed(float64(v), 1) + "°" }

func inCubicMetres(v float64) string {
	const large = 1000 // a ship's, whose litres mean nothing
	if v >= large {
		return sheet.Fixed(v, 0) + " m³"
	}
	return sheet.Fixed(v, 3) + " m³"
}

func inKg(v float64) string {
	const light, heavy = 100, 100_000
	switch {
	case math.Abs(v) < light:
		return sheet.Short(math.Round(10*v)/10) + " kg"
	case v >= heavy:
		return sheet.Fixed(v/1000, 1) + " t"
	}
	return sheet.Fixed(v, 0) + " kg"
}

// signed writes an angle's size and, unless that rounds to nothing, its direction.
func signed(angle hydro.Degrees, positive, negative string) string {
	size := inDegrees(max(angle, -angle))
	switch {
	case size == inDegrees(0):
		return size
	case angle > 0:
		return size + " " + positive
	}
	return size + " " + negative
}

func clearanceText(height float64) string {
	if height < 0 {
		return inMetres(-height) + " under water"
	}
	return inMetres(height) + " clear"
}

func persons(n int) string {
	if n == 1 {
		return "1 person"
	}
	return fmt.Sprintf("%d persons", n)
}
