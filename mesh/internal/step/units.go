package step

import (
	"fmt"
	"math"
	"strings"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

// units are those of a representation's context.
type units struct {
	metres  float64 // 0 if it states none
	radians float64
}

var (
	prefixes = map[string]float64{
		"$": 1, ".KILO.": 1e3, ".HECTO.": 1e2, ".DECA.": 10, ".DECI.": 0.1, ".CENTI.": 0.01, ".MILLI.": 1e-3, ".MICRO.": 1e-6, ".NANO.": 1e-9,
	}
	// namedUnits are exact, where files round them.
	namedUnits = map[string]float64{
		"INCH": 0.0254, "INCHES": 0.0254, "FOOT": 0.3048, "FEET": 0.3048, "DEGREE": math.Pi / 180, "DEGREES": math.Pi / 180,
	}
)

func (r *reader) unitsOf(context value) units {
	const assigned = "GLOBAL_UNIT_ASSIGNED_CONTEXT"
	found := units{radians: 1}
	if !context.isSet() {
		return found
	}
	e := context.entity()
	if !e.is(assigned) {
		return found
	}
	for _, unit := range e.own(assigned).at(-1).entities() {
		isSI := unit.is("SI_UNIT")
		switch {
		case unit.is("LENGTH_UNIT"), isSI && unit.own("SI_UNIT").at(-1).token == ".METRE.":
			found.metres = r.sizeOf(unit)
		case unit.is("PLANE_ANGLE_UNIT"):
			found.radians = r.sizeOf(unit)
		}
	}
	return found
}

// sizeOf returns a unit in metres or radians.
func (r *reader) sizeOf(unit *entity) float64 {
	defer r.Enter(unit.Source)()
	if unit.is("SI_UNIT") {
		size, known := prefixes[unit.own("SI_UNIT").at(-2).token]
		if !known {
			unit.Stopf("has a prefix that is not read")
		}
		return size
	}
	conversion := unit.own("CONVERSION_BASED_UNIT")
	measure := conversion.at(-1).entity()
	factor := value{term{list: measure.args}, measure}
	if measure.is("MEASURE_WITH_UNIT") {
		factor = measure.own("MEASURE_WITH_UNIT")
	}
	size := factor.at(0).positive() * r.sizeOf(factor.at(1).entity())
	name := strings.ToUpper(conversion.at(-2).text())
	exact, known := namedUnits[name]
	if !known {
		return size
	}
	if math.Abs(size/exact-1) > 0.01 {
		r.doubt(brep.Doubt{OfScale: true, Text: fmt.Sprintf(
			"line %d: the unit %s is given a size that is not its own, and was read by its name: state a scale of 1 if the hull's length is right", unit.Line, name)})
	}
	return exact
}

// scale returns a representation's unit of length in the model's, which is the first that is met.
func (r *reader) scale(rep *representation) float64 {
	if rep.metres == 0 {
		return 1
	}
	if r.model.Metres == 0 {
		r.model.Metres = rep.metres
	}
	return rep.metres / r.model.Metres
}
