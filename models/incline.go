package models

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
	"gonum.org/v1/gonum/stat"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/leastsquares"
)

// How well a careful reading is taken to be made.
const (
	heelError      = 0.05  // degrees
	waterlineError = 0.002 // m
)

// Inclined is what an inclining test shows of the boat as listed: without test
// masses, persons, or the liquid in her tanks.
type Inclined struct {
	Kg, X, Y, Z Fitted
	// KnownKg is what else was aboard in every trial: liquids, and what the
	// condition adds, less what it leaves ashore.
	KnownKg float64
	// GM is that of the first trial, with free surfaces, m. It is as sure as Z is.
	GM        float64
	Heels     []Residual // for each trial, in degrees
	Waterline []Residual // for each point, in m
	// Diagnostics say where the readings disagree, or do not fix a figure.
	Diagnostics []Diagnostic
}

// Fitted is a figure that was found from readings.
type Fitted struct {
	Value float64
	Error float64 // its standard error
	// Fixed says that the readings determine it. If not, Value must not be used.
	Fixed bool
}

// Residual is a reading beside what the fitted boat gives for it.
type Residual struct{ Read, Fitted float64 }

// Missed returns the reading less the fitted figure.
func (r Residual) Missed() float64 { return r.Read - r.Fitted }

var errNotAfloat = errors.New("she does not float so")

// Incline finds the mass and centre that best fit her inclining test, by exact
// equilibria. The condition says what else was aboard, such as liquid in tanks.
// She floats in the test's own water, if it states any.
func (b *Boat) Incline(ctx context.Context, c Condition) (*Inclined, error) {
	if b.Inclining == nil {
		return nil, b.unknown("inclining_unknown", "inclining", "there are no readings of an inclining test", "give inclining in a boat file")
	}
	t, err := b.inclinerIn(c)
	if err != nil {
		return nil, err
	}
	start, err := t.firstGuess()
	if err != nil {
		return nil, err
	}
	unstable := b.badReadings("inclining.trials", "no stable boat lies as these readings say: check them, and that heel is positive to starboard and y to port")
	if t.heelsAgainstMoments() {
		return nil, unstable
	}
	// Levers at the heels that were read are nearly linear in G, so they bring the
	// guess near. Mere scatter in the heels may leave her unstable there, though.
	starts := [][]float64{start}
	if near, err := t.fit(ctx, t.held, start); err == nil {
		starts = [][]float64{near.Values, start}
	}
	for _, from := range starts {
		fit, err := t.fit(ctx, t.free, from)
		if errors.Is(err, errNotAfloat) {
			continue
		} else if err = cmp.Or(ctx.Err(), err); err != nil {
			return nil, err
		}
		if found, err := t.report(ctx, fit); err != nil || found.GM > 0 {
			return found, err
		}
	}
	return nil, unstable
}

func (t incliner) fit(ctx context.Context, lie lying, from []float64) (leastsquares.Fit, error) {
	return leastsquares.Problem{
		Scales:    []float64{from[0], t.boat.Length, t.boat.Beam, t.boat.Beam},
		Residuals: func(u []float64) ([]float64, error) { return t.residuals(ctx, lie, u) },
	}.Solve(from)
}

func (b *Boat) badReadings(key, text string) error {
	return b.refusal(Diagnostics{{Severity: diagnostic.Error, Code: "readings_impossible", Key: key, Text: text}})
}

// incliner is a test, with all that is known to have been aboard.
type incliner struct {
	*Inclining
	boat  *Boat // in the water of the day
	known Condition
}

func (b *Boat) inclinerIn(c Condition) (incliner, error) {
	if err := b.refusal(b.unknownNames("conditions", c)); err != nil {
		return incliner{}, err
	}
	known := c
	known.Without, known.Added = nil, slices.Concat(c.Added, b.Added)
	for _, m := range b.ownMasses() {
		if !slices.ContainsFunc(c.Without, m.answersTo) || m.Kg == 0 {
			continue
		} else if m.At == nil {
			return incliner{}, b.centreUnknown(m)
		}
		known.Added = append(known.Added, hydro.Mass{Kg: -m.Kg, At: *m.At})
	}
	onTheDay := *b
	onTheDay.WaterDensity = cmp.Or(b.Inclining.WaterDensity, b.WaterDensity)
	onTheDay.Vessel.Density = onTheDay.WaterDensity
	return incliner{b.Inclining, &onTheDay, known}, nil
}

// study returns a trial, for a boat whose own mass and centre are the four unknowns.
func (t incliner) study(trial int, u []float64) *Study {
	boat, c := *t.boat, t.known
	boat.Masses, boat.Added, c.Added = []Mass{{Kg: u[0], At: &r3.Vec{X: u[1], Y: u[2], Z: u[3]}}}, nil, slices.Clone(c.Added)
	for _, m := range t.Trials[trial].Masses {
		c.Added = append(c.Added, hydro.Mass{Kg: m.Kg, At: m.At})
	}
	return boat.Study(c)
}

// firstGuess weighs her by the waterline, and puts G at B.
func (t incliner) firstGuess() ([]float64, error) {
	var xs, zs []float64
	for _, p := range t.Waterline {
		xs, zs = append(xs, p[0]), append(zs, p[1])
	}
	v := &t.boat.Vessel
	z, slope := stat.LinearRegression(xs, zs, nil, false)
	across := math.Tan(hydro.Degrees(t.Trials[0].Heel).Radians())
	water := mesh.PlaneThrough(r3.Vec{Y: v.Keel.Y, Z: z}, r3.Vec{X: -slope, Y: across, Z: 1})
	under := v.Hull.Immerse(water)
	for _, well := range v.Wells {
		under.Volume -= well.Immerse(water).Volume
	}
	load, err := t.study(0, []float64{1, 0, 0, 0}).Load()
	if err != nil {
		return nil, err
	}
	displaced, known := under.Volume*v.Density, load.Kg()-1
	if displaced <= max(known, 0) {
		return nil, t.boat.badReadings("inclining.waterline", fmt.Sprintf(
			"there she displaces %.4g kg, and %.4g kg is known to be aboard: give z in boat axes, and check the tanks' fills", displaced, known))
	}
	return []float64{displaced - known, under.Centre.X, v.Keel.Y, under.Centre.Z}, nil
}

// lying returns how she lies in a trial, and by how many degrees that misses the heel that was read.
type lying func(ctx context.Context, s *Study, heel hydro.Degrees) (hydro.Equilibrium, float64, error)

func (incliner) free(ctx context.Context, s *Study, heel hydro.Degrees) (hydro.Equilibrium, float64, error) {
	e, err := s.Equilibrium(ctx)
	return e, float64(heel - e.Heel), err
}

// held takes the lever that is left over for a heel, as if GM were half her beam.
func (t incliner) held(ctx context.Context, s *Study, heel hydro.Degrees) (hydro.Equilibrium, float64, error) {
	e, err := s.heldAt(ctx, heel)
	return e, e.GZ() / (t.boat.Beam / 2) / hydro.Degrees(1).Radians(), err
}

// residuals returns those of the heels and then those of the waterline, in standard errors.
func (t incliner) residuals(ctx context.Context, lie lying, u []float64) (all []float64, _ error) {
	if u[0] <= 0 {
		return nil, errNotAfloat
	}
	var water mesh.Plane
	for i, trial := range t.Trials {
		e, missed, err := lie(ctx, t.study(i, u), hydro.Degrees(trial.Heel))
		if err != nil || !e.Floats() {
			return nil, cmp.Or(err, errNotAfloat)
		}
		if all = append(all, missed/heelError); i == 0 {
			water = e.Plane
		}
	}
	for _, p := range t.Waterline {
		all = append(all, (p[1]-water.Z(p[0], t.boat.Vessel.Keel.Y))/waterlineError)
	}
	return all, nil
}

// heelsAgainstMoments reports whether she plainly heeled away from the masses.
func (t incliner) heelsAgainstMoments() bool {
	const plainly = 10 * heelError
	var moments, heels []float64
	for _, trial := range t.Trials {
		var toStarboard float64
		for _, m := range trial.Masses {
			toStarboard += m.Kg * (t.boat.Vessel.Keel.Y - m.At.Y)
		}
		moments, heels = append(moments, toStarboard), append(heels, trial.Heel)
	}
	return slices.Max(heels)-slices.Min(heels) > plainly && stat.Correlation(moments, heels, nil) < -0.9
}
