package hydro

import (
	"context"
	"flag"
	"math"
	"testing"
)

var (
	firstSeed = flag.Int("first", 0, "the first seed of the sweeps")
	sweepSize = flag.Int("sweep", 1, "run this many times the usual number of seeds")
)

// sweepSeeds calls try for a run of trials, usually count of them.
func sweepSeeds(count int, try func(seed int, c trial)) {
	for seed := *firstSeed; seed < *firstSeed+count**sweepSize; seed++ {
		try(seed, newTrial(seed))
	}
}

func (c trial) float(ctx context.Context) (Equilibrium, error) {
	if c.swamping != nil {
		return c.vessel.FloatSwamped(ctx, c.load, c.swamping)
	}
	return c.vessel.Float(ctx, c.load)
}

// hasSkin reports whether the trial has a lift that the scan measures without
// the solver's thin layers.
func (c trial) hasSkin() bool {
	if c.swamping == nil {
		return false
	}
	lifts := c.swamping.Compartments[0].Lifts
	return lifts[len(lifts)-1].Skin != nil
}

func TestSweepAlwaysConverges(t *testing.T) {
	states := map[State]int{}
	sweepSeeds(3000, func(seed int, c trial) {
		e, err := c.float(t.Context())
		if err != nil {
			t.Errorf("seed %d (%s): %v", seed, c.form, err)
			return
		}
		if states[e.State]++; e.State == Sunk || e.State == Capsized || c.hasSkin() {
			return
		}
		at, excess := c.measure(e.Attitude, e.Plane)
		unbalanced := max(math.Abs(at.trimLever), math.Abs(at.gz-c.load.Moment/e.Kg))
		if !(math.Abs(excess) <= 1e-9 && unbalanced <= 1e-8*c.vessel.Length) {
			t.Errorf("seed %d (%s): volume is out by %g and a lever by %g m", seed, c.form, excess, unbalanced)
		}
	})
	t.Log(states)
	if len(states) != 4 {
		t.Errorf("the sweep met only %v", states)
	}
}

func TestSweepFindsWhatASlowScanFinds(t *testing.T) {
	sweepSeeds(90, func(seed int, c trial) {
		e, err := c.float(t.Context())
		if err != nil {
			t.Errorf("seed %d (%s): %v", seed, c.form, err)
			return
		}
		if c.hasSkin() && e.State == Afloat {
			if _, excess := c.measure(e.Attitude, e.Plane); math.Abs(excess) > 1e-4 {
				return // she rests with a level panel awash, whose lift the scan can only take whole
			}
		}
		var attitude Attitude
		var state State
		// The scan may itself step over something, so it gets a second, finer try.
		for _, step := range []Degrees{0.5, 0.02} {
			attitude, state = scan{c, step}.float()
			if c.swamping != nil && attitude.Up().Z < 0.5 { // on her side
				attitude, state = Attitude{}, Capsized
			}
			if state == e.State && math.Hypot(float64(attitude.Heel-e.Heel), float64(attitude.Trim-e.Trim)) < 0.01 {
				return
			}
		}
		t.Errorf("seed %d (%s, swamped %t, skin %t): %s at %+v, but the scan has %s at %+v",
			seed, c.form, c.swamping != nil, c.hasSkin(), e.State, e.Attitude, state, attitude)
	})
}

func TestSweepOfCurves(t *testing.T) {
	heels := heelsBy(-179, 179, 2)
	sweepSeeds(200, func(seed int, c trial) {
		c.swamping = nil
		curve, err := c.vessel.GZ(t.Context(), c.load, heels)
		if err != nil {
			t.Errorf("seed %d (%s): %v", seed, c.form, err)
			return
		}
		stable, ended := false, false
		for i, row := range curve.Rows {
			if row.Heel < 0 {
				continue
			}
			if i%16 == 0 {
				at := scan{trial: c}.sink(Attitude{row.Heel, row.Trim})
				if off := max(math.Abs(at.gz-row.GZ), math.Abs(at.trimLever)); !(off <= 1e-8*c.vessel.Length) {
					t.Errorf("seed %d (%s): a lever at %g° is out by %g m", seed, c.form, row.Heel, off)
				}
			}
			if want := curve.FloodAngle != nil && row.Heel >= *curve.FloodAngle; row.Flooded != want {
				t.Errorf("seed %d (%s): flooded is %t at %g°", seed, c.form, row.Flooded, row.Heel)
			}
			// The rows must bear out the range of stability.
			past := curve.VanishingAngle != nil && row.Heel > *curve.VanishingAngle
			ended = ended || stable && row.GZ < -1e-6
			stable = stable || row.Heel > 1 && row.Heel < 90 && row.GZ > max(1e-6, curve.Rows[i-1].GZ)
			if !past && (ended || stable && row.GZ > curve.MaxGZ+1e-7) {
				t.Errorf("seed %d (%s): GZ is %g at %g°, against %+v", seed, c.form, row.GZ, row.Heel, curve.MaxGZ)
				return
			}
		}
	})
}

// A moment a hair short of a hump in GZ leaves the narrowest range of stability
// that there can be, and she must stop in it.
func TestSweepStopsAtEveryHump(t *testing.T) {
	heels, humps := heelsBy(0, 89, 0.1), 0
	sweepSeeds(300, func(seed int, c trial) {
		curve, err := c.vessel.GZ(t.Context(), c.load, heels)
		if err != nil {
			t.Errorf("seed %d (%s): %v", seed, c.form, err)
			return
		}
		hair, rows, highest := 1e-5*c.vessel.Length, curve.Rows, math.Inf(-1)
		for i := 1; i < len(rows)-1; i++ {
			highest = max(highest, rows[i-1].GZ)
			if rows[i].GZ <= highest || rows[i].GZ <= rows[i+1].GZ || rows[i].GZ < rows[0].GZ+2*hair {
				continue
			}
			if math.Abs(float64(rows[i].Trim-rows[i-1].Trim)) > 5 {
				continue // GZ jumps here as her trim gives way, so no heel has the lever in between
			}
			humps++
			c.load.Moment = (rows[i].GZ - hair) * c.load.Kg()
			e, err := c.vessel.Float(t.Context(), c.load)
			if err != nil || e.State == Capsized || e.Heel > rows[i].Heel {
				t.Errorf("seed %d (%s): %s at %g°, error %v; want her held by the hump at %g°", seed, c.form, e.State, e.Heel, err, rows[i].Heel)
			}
		}
	})
	t.Log(humps, "humps")
	if humps < 100 {
		t.Errorf("the sweep met only %d humps", humps)
	}
}
