package models

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

// Inclining is the readings of an inclining test.
type Inclining struct {
	// Waterline is the x and z of the water on the centreplane, in the first
	// trial. They are always in boat axes.
	Waterline [][2]float64
	Trials    []Trial
	// Condition names the one that she was in on the day. Without it she was as listed.
	Condition string
	// WaterDensity is that of the water on the day, kg/m³. Without it, it was that of her description.
	WaterDensity float64
}

// freshWater is the default of water_density, kg/m³.
const freshWater = 1000

// Trial is one placing of the test masses, and the heel that it gave.
type Trial struct {
	Masses []TestMass
	Heel   float64 // degrees, positive to starboard
}

// TestMass is a known mass that is aboard for a trial.
type TestMass struct {
	Name string
	Kg   float64
	At   r3.Vec
}

func (t *Inclining) table() []bf.Key {
	const (
		mostTrials   = 100
		givePoints   = "give x and z at two or more places along her, such as [[0.3, 0.21], [3.5, 0.17]]"
		giveTrials   = "give the masses and the heel of each"
		mostReadings = 100
	)
	apart := slices.ContainsFunc(t.Waterline, func(p [2]float64) bool { return p[0] != t.Waterline[0][0] })
	return []bf.Key{
		{Name: "waterline", Field: bf.Profile(&t.Waterline), Help: "The x and z of the water on the centreplane, in the first trial.",
			Needed: givePoints, Fault: bf.When(!apart || len(t.Waterline) > mostReadings, fmt.Sprintf("%s, and at most %d", givePoints, mostReadings))},
		{Name: "trials", Field: bf.List(&t.Trials, (*Trial).table), Help: "Each placing of the test masses.",
			Needed: giveTrials, Fault: bf.When(len(t.Trials) == 0 || len(t.Trials) > mostTrials, fmt.Sprintf("there must be from 1 to %d: %s", mostTrials, giveTrials))},
		{Name: "condition", Field: bf.Text(&t.Condition), Help: "The condition that she was in on the day, which says what else was aboard.", Absent: asListed},
		{Name: "water_density", Field: aWater.NonZero(&t.WaterDensity), Help: "The density of the water on the day.", Absent: "as the boat file's water_density"},
	}
}

// keepTestWater leaves her inclining test in the water that the file gives as it is
// written, where the settings that she was read with have put her in another.
func (d *Description) keepTestWater(s bf.Source) {
	if d.Inclining == nil || d.Inclining.WaterDensity != 0 || len(s.Settings) == 0 {
		return
	}
	s.Settings, s.NeedFiles = nil, false
	written, _, err := bf.Read(s, (*Description).table) // it may have faults that the settings mend
	if written == nil || written.Inclining == nil || slices.ContainsFunc(diagnostic.In(err), func(f Diagnostic) bool { return f.Key == "water_density" }) {
		return
	}
	if water := cmp.Or(written.WaterDensity, freshWater); water != cmp.Or(d.WaterDensity, freshWater) {
		d.Inclining.WaterDensity = water
	}
}

func (t *Trial) table() []bf.Key {
	const steepest = 60 // degrees
	return []bf.Key{
		{Name: "masses", Field: bf.List(&t.Masses, (*TestMass).table), Help: "All the test masses that are aboard.", Needed: "list the test masses, or write [] if none is aboard"},
		{Name: "heel", Field: bf.Range{Kind: quantity.Angle, Signed: true}.Number(&t.Heel), Help: "Her heel, positive to starboard.",
			Needed: "give it in degrees, positive to starboard", Fault: bf.When(!(max(t.Heel, -t.Heel) <= steepest), fmt.Sprintf("it must be within %d° of upright", steepest))},
	}
}

func (m *TestMass) table() []bf.Key {
	return []bf.Key{
		nameKey(&m.Name),
		{Name: "mass", Field: aMass.Number(&m.Kg), Help: "Its mass.", Needed: "give it in kg, or with its unit"},
		{Name: "at", Field: bf.Position(&m.At), Help: "Its centre of gravity.", Needed: giveXYZ},
	}
}

// inclining checks where the readings were taken. A test mass may hang from a boom.
func (r positionCheck) inclining() {
	if r.Inclining == nil {
		return
	}
	for _, p := range r.Inclining.Waterline {
		if key := "inclining.waterline"; !r.faulted(key) && (p[0] < r.hull.Min.X-r.margin || p[0] > r.hull.Max.X+r.margin || p[1] < r.hull.Min.Z-r.margin || p[1] > r.hull.Max.Z) {
			r.fault(outOfReach, key, fmt.Sprintf("x = %g, z = %g is not beside the hull, which spans %s to %s: give it in metres and boat axes",
				p[0], p[1], describePoint(r.spans.Min), describePoint(r.spans.Max)))
		}
	}
	if _, err := r.ConditionNamed(r.Inclining.Condition); err != nil {
		r.fault(unknownName, "inclining.condition", r.noSuchCondition(r.Inclining.Condition))
	}
	r.margin = r.Survey.Length
	for i, t := range r.Inclining.Trials {
		for j, m := range t.Masses {
			r.point(item(item("inclining.trials", i)+".masses", j)+".at", m.At)
		}
	}
}
