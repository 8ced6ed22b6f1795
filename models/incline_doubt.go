package models

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

const (
	incliningKey = "inclining"
	// clearErrors is by how many of its standard errors a fitted figure must be worse
	// than the listed one. Chance alone does that to one figure in 44.
	clearErrors = 2
	// leastShift is the least difference in LCG or TCG that counts, as a share of L or B. A
	// test fixes those to millimetres, which is finer than any list. Where GM is over
	// 0.6 of L or B, this much trims or lists her by under 1°.
	leastShift = 0.01
)

// doubtInclining doubts her masses where her inclining test shows a boat that may be
// worse. The masses that the options add were not aboard for it.
func (b *builder) doubtInclining(ctx context.Context) error {
	own := b.withoutAdded()
	if b.Inclining == nil || own.Kg() == 0 {
		return nil
	}
	onTheDay, err := b.ConditionNamed(b.Inclining.Condition)
	if err != nil {
		return err
	}
	found, err := own.inclinedIn(ctx, onTheDay)
	if err != nil {
		b.doubt("inclining_unfitted", incliningKey, "her masses cannot be checked against her inclining test: "+textOf(err), nil, nil)
		return nil
	}
	if worse := own.worseThanListed(ctx, found, onTheDay); worse != nil {
		water := ""
		if density := b.Inclining.WaterDensity; density != 0 && density != b.WaterDensity {
			water = fmt.Sprintf(", made in water of %.5g kg/m³,", density)
		}
		text := fmt.Sprintf("her inclining test%s contradicts her masses, for it gives %s: mend the masses, or remove the test if she has changed since", water, strings.Join(worse, ", and "))
		b.doubt("inclining_differs", incliningKey, text, nil, b.otherwise(incliningKey, func(other *Boat) { other.weighAs(found) }))
	}
	return nil
}

// inclinedIn is [Boat.Incline], kept with the prepared hull. Of her masses, only
// those that were left ashore bear on it.
func (b *Boat) inclinedIn(ctx context.Context, c Condition) (*Inclined, error) {
	t, err := b.inclinerIn(c)
	if err != nil {
		return nil, err
	}
	rest := t.boat.resolved
	rest.Masses, rest.Conditions, rest.Parameters, rest.SHA256 = nil, nil, nil, ""
	key := fingerprint(rest) + fingerprint(t.known)
	for _, tank := range b.tanks { // its file may have changed
		key += fmt.Sprint(tank.Space.Volume(), tank.Space.Centre())
	}
	return b.prepared.inclined.get(key, cacheSize(), func() (*Inclined, error) { return b.Incline(ctx, c) })
}

// textOf returns an error without the file and line that it may begin with.
func textOf(err error) string {
	if found := diagnostic.In(err); len(found) > 0 {
		return found[0].Text
	}
	return err.Error()
}

// listed returns the sum of her own masses, which is what an inclining test measures.
func (b *Boat) listed() Weight {
	var rows []Weight
	for _, m := range b.ownMasses() {
		rows = append(rows, m.weight(WeightOwn, ""))
	}
	return sumOf("", rows)
}

// worseThanListed names each figure of a test that is clearly worse than her masses make it.
func (b *Boat) worseThanListed(ctx context.Context, test *Inclined, onTheDay Condition) (worse []string) {
	compare := func(name, unit string, places int, f Fitted, listed, excess, least float64) {
		if f.Fixed && excess > max(clearErrors*f.Error, least) {
			worse = append(worse, fmt.Sprintf("%s of %.[2]*[3]f ± %.[2]*[4]f %[5]s against %.[2]*[6]f %[5]s as listed", name, places, f.Value, f.Error, unit, listed))
		}
	}
	list := b.listed()
	compare("a mass", "kg", 1, test.Kg, list.Kg, test.Kg.Value-list.Kg, 0)
	if list.At == nil {
		return worse
	}
	compare("an LCG", "m", 3, test.X, list.At.X, math.Abs(test.X.Value-list.At.X), leastShift*b.Length)
	compare("a TCG", "m", 3, test.Y, list.At.Y, math.Abs(test.Y.Value-list.At.Y), leastShift*b.Beam)
	compare("a VCG", "m", 3, test.Z, list.At.Z, test.Z.Value-list.At.Z, 0)
	if worse != nil {
		return worse
	}
	// A lighter boat is worse only if she is less stiff, as on a narrower waterline.
	t, err := b.inclinerIn(onTheDay)
	if err != nil {
		return nil
	}
	if e, err := t.study(0, []float64{list.Kg, list.At.X, list.At.Y, list.At.Z}).Equilibrium(ctx); err == nil && e.Floats() {
		kg := e.Kg - list.Kg + test.Kg.Value
		stiffness := Fitted{kg * test.GM, test.Kg.Value * test.Z.Error, test.Z.Fixed}
		compare("a displacement × GM", "kg·m", 0, stiffness, e.Kg*e.GM, e.Kg*e.GM-stiffness.Value, 0)
	}
	return worse
}

// weighAs gives her own masses the sum and the centre that a test fixes. They keep
// their names, for conditions and rule books. What she has over them is one more
// item, which gives no lift when she is swamped.
func (b *Boat) weighAs(test *Inclined) {
	fixedOr := func(f Fitted, listed float64) float64 {
		if f.Fixed {
			return f.Value
		}
		return listed
	}
	list, own := b.listed(), slices.Clone(b.ownMasses())
	kg := fixedOr(test.Kg, list.Kg)
	if kg > list.Kg {
		own = append(own, Mass{Name: "unlisted, as inclined", Kg: kg - list.Kg, At: list.At})
	}
	for i, m := range own {
		own[i].Kg *= min(1, kg/list.Kg)
		if g := list.At; g != nil && m.At != nil {
			centre := r3.Vec{X: fixedOr(test.X, g.X), Y: fixedOr(test.Y, g.Y), Z: fixedOr(test.Z, g.Z)}
			own[i].At = new(r3.Add(*m.At, r3.Sub(centre, *g)))
		}
	}
	b.Masses = append(own, b.Masses[len(b.ownMasses()):]...)
}
