package document

import (
	"strings"
	"testing"
)

func TestComparisonKeepsItsUnitAndItsShortfall(t *testing.T) {
	for want, c := range map[string]Comparison{
		"≥ 0.150 m|0.387 m|+0.237 m":                {Required: 0.15, Actual: 0.387, Unit: "m"},
		"≥ 0.1500 m|0.1498 m|-0.0002 m":             {Required: 0.15, Actual: 0.1498, Unit: "m"},
		"≤ 12.00°|12.02°|-0.02°":                    {Required: 12, Actual: 12.02, Unit: "°", AtMost: true},
		"≥ 0.0550 m·rad|0.0554 m·rad|+0.0004 m·rad": {Required: 0.055, Actual: 0.0554, Unit: "m·rad"},
		"≤ 5.000 %|4.000 %|+1.000 %":                {Required: 5, Actual: 4, Unit: "%", AtMost: true},
		"≥ 1 person|3 persons|+2 persons":           {Required: 1, Actual: 3, Unit: "persons"},
		"≥ 1.000|1.000|0.000":                       {Required: 1, Actual: 1},
	} {
		if got := strings.Join(Each(c.Cells(), Figure.String), "|"); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestDirectionIsGivenUnlessTheSizeRoundsAway(t *testing.T) {
	for want, f := range map[string]Figure{
		"2.5° to port": Angle(-2.5).Places(1).Athwart(), "0.04° bow down": Angle(0.04).ByTheBow(), "0.0°": Angle(-0.04).Places(1).ByTheBow(),
	} {
		if f.String() != want {
			t.Errorf("got %s, want %s", f, want)
		}
	}
}
