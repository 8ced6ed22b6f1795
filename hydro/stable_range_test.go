package hydro

import (
	"reflect"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
)

func TestTheStartOfACurveHasTheFiguresOfTheWhole(t *testing.T) {
	catamaran, box := twinHulls(hullform.Box(8, 0.8, 1), 3), openBox(5, 2, 1.2)
	for name, c := range map[string]struct {
		vessel  *Vessel
		load    Load
		isShort bool
	}{
		"a catamaran":                {catamaran, weighing(1600, 4, 0, 0.9), true},
		"one that lifts a hull late": {catamaran, weighing(11000, 4, 0.1, 3), false},
		"a box":                      {box, weighing(5000, 2.5, 0, 0.7), true},
		"one that lolls":             {box, weighing(5000, 2.5, 0, 0.93), true},
		"one that lolls and lists":   {box, weighing(5000, 2.5, 0.002, 0.95), false},
		"one with no range":          {box, weighing(5000, 2.5, 0, 3), false},
		"one that rights herself":    {box, weighing(5000, 2.5, 0, -1), false},
	} {
		for _, side := range []Degrees{1, -1} {
			start, err := c.vessel.StableRange(t.Context(), Case{Load: c.load}, float64(side))
			if err != nil {
				t.Fatal(err)
			}
			want := mustCurve(t, c.vessel, c.load, side)
			want.Rows = nil
			if !reflect.DeepEqual([]any{start.MaxGZ, start.MaxGZHeel, start.LiftOutAngle}, []any{want.MaxGZ, want.MaxGZHeel, want.LiftOutAngle}) {
				t.Errorf("%s, side %g: got %+v, want %+v", name, side, start, want)
			}
			if c.isShort && start.whole != nil {
				t.Errorf("%s, side %g: the whole curve was solved", name, side)
			}
			if whole, err := start.Righting(t.Context()); err != nil || !reflect.DeepEqual(whole.Curve, *want) {
				t.Errorf("%s, side %g: carried on, it is %+v (%v), want %+v", name, side, whole, err, want)
			}
		}
	}
}
