package models

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/models/internal/leastsquares"
)

// report sets a fit beside the readings, and says what is unsure of it.
func (t incliner) report(ctx context.Context, fit leastsquares.Fit) (*Inclined, error) {
	found, b := &Inclined{}, t.boat
	for i, trial := range t.Trials {
		e, err := t.study(i, fit.Values).Equilibrium(ctx)
		if err != nil {
			return nil, err
		}
		if found.Heels = append(found.Heels, Residual{trial.Heel, float64(e.Heel)}); e.State == hydro.Flooded {
			found.warn("trial_floods", "in trial %d water would enter her, which the fit does not allow for", i+1)
		}
		if i > 0 {
			continue
		}
		found.GM, found.KnownKg = e.GM, e.Kg-fit.Values[0]
		for _, m := range trial.Masses {
			found.KnownKg -= m.Kg
		}
		for _, p := range t.Waterline {
			found.Waterline = append(found.Waterline, Residual{p[1], e.Plane.Z(p[0], b.Vessel.Keel.Y)})
		}
	}
	found.compareReadings()
	for _, tank := range b.Description.Tanks {
		if filled := func(f Fill) bool { return answersTo(f.Tank, tank.Name) }; tank.Fill == nil && !slices.ContainsFunc(t.known.Fills, filled) {
			found.warn("fill_assumed", "the tank %q is taken to have been full, and its liquid is deducted: state its fill on the day, or name her condition on the day in inclining.condition", cmp.Or(tank.Name, "without a name"))
		}
	}
	const moveMasses = "move the test masses further, to both sides"
	for i, f := range []struct {
		*Fitted
		name, unit, remedy string
		size               float64 // beside which its error is judged
	}{
		{&found.Kg, "her mass", "kg", "read the waterline at more places", 2 * fit.Values[0]},
		{&found.X, "LCG", "m", "read the waterline near both ends", b.Length / 2},
		{&found.Y, "TCG", "m", moveMasses, b.Beam / 2},
		{&found.Z, "VCG", "m", moveMasses, min(b.Beam, b.Length/2)},
	} {
		const rough, unfixed = 0.025, 0.1
		switch *f.Fitted = (Fitted{fit.Values[i], fit.Errors[i], fit.Errors[i] <= unfixed*f.size}); {
		case !f.Fixed:
			found.warn("not_fixed", "the readings do not fix %s: %s", f.name, f.remedy)
		case f.Error > rough*f.size:
			found.warn("roughly_fixed", "the readings fix %s only to ±%.2g %s: %s", f.name, f.Error, f.unit, f.remedy)
		}
	}
	if found.Z.Fixed && found.Z.Value < b.Lowest() {
		found.warn("centre_under_hull", "her centre of gravity comes out under the hull's lowest point: check the test masses, and that heels are in degrees")
	}
	return found, nil
}

// compareReadings names the reading of each kind that is furthest from the fit, if it is too far.
func (f *Inclined) compareReadings() {
	const (
		allowed  = 3 // standard errors
		leastTry = 3 // trials: two settle TCG and VCG, and only a third can check them
	)
	if i := furthest(f.Heels); math.Abs(f.Heels[i].Missed()) > allowed*heelError {
		f.warn("readings_disagree", "the readings disagree: the heel of trial %d is %.2f° from the best fit. "+
			"Check it, and look for loose water, wind, or a taut mooring", i+1, math.Abs(f.Heels[i].Missed()))
	} else if len(f.Heels) < leastTry {
		f.warn("readings_unchecked", "with fewer than %d trials, no reading is checked by another", leastTry)
	}
	if i := furthest(f.Waterline); math.Abs(f.Waterline[i].Missed()) > allowed*waterlineError {
		f.warn("readings_disagree", "the readings disagree: point %d of the waterline is %.3f m from the best fit", i+1, math.Abs(f.Waterline[i].Missed()))
	}
}

func furthest(readings []Residual) int {
	return slices.Index(readings, slices.MaxFunc(readings, func(a, b Residual) int {
		return cmp.Compare(math.Abs(a.Missed()), math.Abs(b.Missed()))
	}))
}

func (f *Inclined) warn(code diagnostic.Code, format string, args ...any) {
	f.Diagnostics = append(f.Diagnostics, Diagnostic{Severity: diagnostic.Warning, Code: code, Text: fmt.Sprintf(format, args...)})
}
