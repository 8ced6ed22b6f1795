package rules

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// longestBoat is the end of the guideline's scope (1-1.2), in m.
const longestBoat = 15

var unece = Book{
	ID: "unece", Noun: "the guideline", PersonKg: PersonKg, apply: applyGuideline,
	Title:   "UNECE guidelines for the maximum permissible number of persons on board pleasure craft (TRANS/SC.3/GE.1/46, annex 2)",
	Purpose: "They settle the number of persons, not stability or strength at large.",
}

// guideline is a boat in the guideline's terms. A copy with one thing altered
// tries out an alteration.
type guideline struct {
	stated       *models.Boat // as given
	boat         *models.Boat // as [Rating.Boat]
	motor        bool
	length, beam float64
	form         models.Form
	swl          SWL
	volumes      Volumes
	equipped     *models.Study // with full tanks and no people
	light        *mesh.Plane   // her waterplane then; nil if she has none
	warnings     diagnostic.List

	// The rest is for chapter 3, and is set only if that lacks no key.
	lacking        []string
	seat           r3.Vec          // the centre of a test load on the centreplane
	lowestSeat     float64         // the z under which lower seats do not lower the people
	swamped        *models.Swamped // nil if her flotation is unknown
	constantMoment bool
	fullTanks      bool
	lowered        float64 // how far her centre of gravity is taken down
}

// clauses are those of chapter 2 and then of chapter 3. The least number that
// any of them gives is the rating (1-3.3).
func (g *guideline) clauses() []clause {
	w := newWaiver(g)
	return []clause{
		g.volume(),
		g.dimensions(),
		g.area(),
		g.seats(),
		g.sail(),
		g.declared(),
		g.freeboard(w),
		g.heelLight(),
		g.heelLoaded(),
		g.swampedFloat(w),
		g.swampedHeel(w),
	}
}

func applyGuideline(ctx context.Context, bk Book, stated *models.Boat) (assessment, error) {
	b := stated.AssumeOpen()
	g := &guideline{stated: stated, boat: b, motor: b.Propulsion == models.Motor, length: b.Length, fullTanks: !bk.asFilled}
	if err := g.checkScope(); err != nil {
		return nil, err
	}
	g.equipped = b.Study(models.Condition{FullTanks: true})
	g.swl, g.volumes = StaticWaterline(b)
	g.volumes.Light = g.equipped.FixedKg() / b.WaterDensity
	g.measureBeam()
	if err := g.floatLight(ctx); err != nil {
		return nil, err
	}
	g.form = g.hullForm()
	return g, g.prepareChapter3(ctx)
}

func (g *guideline) checkScope() error {
	b := g.boat
	switch {
	case !atMost(b.Length, longestBoat):
		return refusal(b, "out_of_scope", fmt.Sprintf(
			"L is %s m, and the guideline covers boats up to 15 m (1-1.2); if she is not that long, check the units (%s) and scale",
			apart(b.Length, longestBoat, 2), b.Hull.Units))
	case g.motor && b.Kg() == 0:
		return massUnknown(b, "a motor boat cannot be rated without her mass")
	}
	return nil
}

func (g *guideline) warn(code diagnostic.Code, at *r3.Vec, format string, args ...any) {
	g.warnings = append(g.warnings, warning(code, at, format, args...))
}

func (g *guideline) placesByWeight(n int, statedKg float64) (int, string) {
	return places(float64(n*PersonKg), max(statedKg, PersonKg)), fmt.Sprintf("her persons weigh %.4g kg each, and the guideline's %d", statedKg, PersonKg)
}

func (g *guideline) complete(ctx context.Context, r *Rating) error {
	r.Boat, r.Beam, r.Form, r.SWL, r.Volumes, r.Light = g.boat, g.beam, g.form, g.swl, g.volumes, g.light
	for _, c := range r.Conditions {
		if c.Swamped {
			r.Swamped = g.swamped
		}
		if c.Criterion == Freeboard && c.Equilibrium.Floats() {
			r.FreeboardLine = g.brokenLine().over(c.Equilibrium.Plane, g.boat.Survey.Aft, g.boat.Survey.Centreplane)
		}
	}
	r.Readings, r.NotCovered = append(g.hullReadings(), r.Readings...), g.notCovered()
	if r.Diagnostics = slices.Concat(r.Diagnostics, g.warnings); r.brief {
		return nil
	}
	stricter, err := g.warnOfConstantMoment(ctx, r.Persons)
	r.Diagnostics = append(r.Diagnostics, stricter...)
	return err
}
