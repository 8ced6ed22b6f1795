package sides

import (
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

func TestOnlyWhatIsPlainlyWorseIsSaid(t *testing.T) {
	at := func(heel hydro.Degrees) *hydro.Degrees { return &heel }
	shown := hydro.Curve{FloodAngle: at(50), MaxGZHeel: at(30), MaxGZ: 0.4, Area: 0.3}
	for _, c := range []struct {
		change func(*hydro.Curve)
		want   string
	}{
		{func(c *hydro.Curve) { c.FloodAngle = at(-49.1) }, ""},
		{func(c *hydro.Curve) { c.FloodAngle = at(-48.9) }, "she floods at 48.9°"},
		{func(c *hydro.Curve) { c.FloodAngle = nil }, ""},
		{func(c *hydro.Curve) { c.DeckEdgeAngle = at(-91) }, ""},
		{func(c *hydro.Curve) { c.DeckEdgeAngle = at(-89) }, "her deck edge goes under at 89.0°"},
		{func(c *hydro.Curve) { c.MaxGZ = 0.393 }, ""},
		{func(c *hydro.Curve) { c.MaxGZ, c.VanishingAngle = 0.391, at(-70) }, "her greatest GZ is 0.391 m; GZ vanishes at 70.0°"},
		{func(c *hydro.Curve) { c.MaxGZHeel, c.MaxGZ, c.Area = nil, 0, 0 }, "she has no range of stability"},
		{func(c *hydro.Curve) { c.PitchPoleAngle = at(-60) }, "she has no stable trim past 60.0°"},
	} {
		other := shown
		c.change(&other)
		if words, worse := WorseCurve(&shown, &other, "port"); worse != (c.want != "") || !strings.HasSuffix(words.String(), c.want) {
			t.Errorf("got %q and %v, want %q", words, worse, c.want)
		}
	}
}
