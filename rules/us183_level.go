package rules

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/deck"
)

// levelTest is one of the three swamped tests of subpart G, or of subpart H,
// whose clauses are numbered 100 higher.
type levelTest struct {
	id             ID
	number         int
	title, aboard  string
	central, aside float64 // the shares of the persons' weight in the middle and at the side
	mostHeel       float64 // degrees
	mostDepth      float64 // inches
}

var (
	loadedTest    = levelTest{"flotation_loaded", 225, "Swamped, loaded", "the weights for persons and gear in the middle", 1, 0, 10, 6}
	stabilityTest = levelTest{"flotation_stability", 230, "Swamped, stability", "half the weight for persons at her side", 0, 0.5, 30, 12}
	unloadedTest  = levelTest{"flotation_unloaded", 235, "Swamped, unloaded", "no weights for persons or gear", 0, 0, 10, 6}
)

func (u *usBoat) levelFlotation(t levelTest) clause {
	number, kind := t.number, "level"
	if u.isSmall() {
		number, kind = t.number+100, "modified level"
	}
	c := u.flotationClause(clause{
		id: t.id, number: fmt.Sprint("183.", number), title: t.title, phrase: fmt.Sprintf("%s flotation (%s)", kind, t.title[len("Swamped, "):]),
		role: RoleSwamped, mostHeel: hydro.Degrees(t.mostHeel),
		requirement: fmt.Sprintf("Swamped, with %s, she heels no more than %g°, one end shows, and the other is no more than %g in under", t.aboard, t.mostHeel, t.mostDepth),
	})
	if u.class == inboardBoat {
		return c.excused("she has an inboard engine")
	}
	_, noPlace := u.sunkMotor()
	if lacking := slices.Concat(u.lacksFlotation(), u.lacksPlaces(), noPlace); len(lacking) > 0 {
		return c.lacks(lacking...)
	}
	switch t {
	case loadedTest:
		u.readFlotation(&c)
		c.reads(true, "test_places", c.number, "passenger_areas", "The verdict is with the central weights on the floor at the middle of the passenger area, "+
			"and the side weight 3 in inside its edge and 4 in above its floor. The worst corner that the rule allows is given too.")
		c.reads(len(u.boat.PassengerAreas) > 1, "joined_areas", c.number, "passenger_areas", "Her passenger areas count as one, of their whole length and breadth.")
		c.reads(true, "reference_depth", c.number, "", "The reference areas are her deck lines within 2 ft of each end, and the depth is the least mean of the two sides. "+
			"The rule's figures were not seen.")
	case stabilityTest:
		c.advisedWith = []ID{loadedTest.id}
	case unloadedTest:
		c.advisedWith = []ID{loadedTest.id, stabilityTest.id}
	}
	if t != unloadedTest {
		c.detail = func(ctx context.Context, f finding) (finding, error) { return u.addWorstCorner(ctx, t, f) }
	}
	return c.testsOnce(func(ctx context.Context, _ int) (finding, error) { return u.tryLevel(ctx, t, u.swamped, 0) })
}

// tryLevel makes a test on both sides, where they differ, and returns the worse finding.
func (u *usBoat) tryLevel(ctx context.Context, t levelTest, s *models.Swamped, corner float64) (finding, error) {
	var tried []Condition
	var err error
	if t.aside == 0 && corner == 0 {
		tried, err = u.levelLoading(t, s, models.Starboard, 0).solveCentred(ctx)
	} else {
		tried, err = solveBothSides(ctx, func(side models.Side) loading { return u.levelLoading(t, s, side, corner) })
	}
	if err != nil {
		return finding{}, err
	}
	worst := u.judgeLevel(t, tried[0])
	if other := u.judgeLevel(t, tried[len(tried)-1]); worst.met() && !other.met() {
		worst = other
	}
	return worst, nil
}

func (u *usBoat) judgeLevel(t levelTest, c Condition) finding {
	people, gear := u.sunkWeights()
	f := finding{tried: []Condition{c}, working: fmt.Sprintf("%.1f lb for persons and %.1f for gear", (t.central+t.aside)*people, gear)}
	if t == unloadedTest {
		f.working = "no persons or gear"
	}
	if !f.afloat() {
		return f.lost()
	}
	f.checkHeel(t.mostHeel)
	s := u.boat.Survey
	up, down := u.referenceArea("bow", s.Fore-2*foot, c.Equilibrium.Plane), u.referenceArea("stern", s.Aft, c.Equilibrium.Plane)
	if down.highest > up.highest {
		up, down = down, up
	}
	f.add("reference_depth_m", "Reference depth", "m", down.depth*inch)
	f.checks = append(f.checks,
		Check{What: "height of her " + up.name, Actual: up.highest, Unit: "in"},
		Check{What: "reference depth at her " + down.name, Required: t.mostDepth, Actual: down.depth, Unit: "in", AtMost: true})
	f.working += fmt.Sprintf("; %s %s", down.name, depthText(down.depth, t.mostDepth))
	if up.highest < 0 {
		f.working += ", and both ends are under water"
	}
	return f.judged()
}

func depthText(depth, most float64) string {
	if depth < 0 {
		return fmt.Sprintf("%.1f in above water", -depth)
	}
	return fmt.Sprintf("%s in under (at most %g)", apart(depth, most, 1), most)
}

// reference is how an end of her lies in the water, in inches (183.210, 183.215).
type reference struct {
	name           string
	highest, depth float64
}

// referenceArea measures her deck lines over 2 ft forward from x.
func (u *usBoat) referenceArea(name string, x float64, water mesh.Plane) reference {
	const stations = 24
	r := reference{name, math.Inf(-1), math.Inf(1)}
	for i := range stations + 1 {
		at := x + 2*foot*float64(i)/stations
		port, starboard := water.Height(deck.Outer(u.boat, models.Port).At(at))/inch, water.Height(deck.Outer(u.boat, models.Starboard).At(at))/inch
		r.highest, r.depth = max(r.highest, port, starboard), min(r.depth, -(port+starboard)/2)
	}
	return r
}

const cornerPasses = "worst_corner_passes"

// addWorstCorner reports, beside a finding, how she fares at the worst corner
// of where the weights may lie. It does not change the verdict.
func (u *usBoat) addWorstCorner(ctx context.Context, t levelTest, f finding) (finding, error) {
	if !f.afloat() {
		return f, nil
	}
	passes, heel, depth := 1.0, 0.0, math.Inf(-1)
	for _, corner := range []float64{-1, 1} {
		there, err := u.tryLevel(ctx, t, u.swamped, corner)
		if err != nil {
			return f, err
		}
		if !there.met() {
			passes = 0
		}
		if heel = max(heel, heelOf(there.tried[0])); there.afloat() {
			depth = max(depth, there.checks[len(there.checks)-1].Actual)
		}
	}
	f.add(cornerPasses, "Passes at the worst corner", "", passes)
	if math.IsInf(heel, 1) {
		f.working += "; at the worst corner she capsizes"
		return f, nil
	}
	f.add("worst_corner_heel_deg", "Heel at the worst corner", "°", heel)
	f.add("worst_corner_depth_m", "Reference depth at the worst corner", "m", depth*inch)
	f.working += fmt.Sprintf("; at the worst corner %.1f°, and %s", heel, depthText(depth, t.mostDepth))
	return f, nil
}

// cornerWarnings names each test that she passes at the centres but not at a corner.
func cornerWarnings(criteria []Criterion) (warnings diagnostic.List) {
	for _, c := range criteria {
		if c.Status == Pass && slices.ContainsFunc(c.Figures, func(f Figure) bool { return f.Key == cornerPasses && f.Value == 0 }) {
			warnings = append(warnings, warning("fails_at_corner", nil,
				"she passes %s with the weights at the centres of where they may lie, but not at the worst corner", c.Clause))
		}
	}
	return warnings
}
