package offsets_test

import (
	"math"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestGuessesAreDoubted(t *testing.T) {
	const keel, counted = "the keel's height", "only their numbers"
	for _, c := range []struct {
		text, doubt string
		other       float64 // the volume in the other reading, if there is one
	}{
		{"station,0,1\n0,1,1\n1,1,1\n2,1,1\n", counted, 0},
		{strings.Replace(skiff, "0,2,4", "0,1,2", 1), counted, 0},
		{"station,y,z\n0,1,0\n0,1,1\n1,1,0\n1,1,1\n2,1,0\n2,1,1\n", counted, 0},
		{"station (m),0,1\n0,1,1\n1,1,1\n2,1,1\n", "", 0},
		{"x,0,1\n0,1,1\n1,1,1\n2,1,1\n", "", 0},
		{"x,0,1\n0,,1\n5,,1\n", keel, 2.5},
		{"x,-1,0,1\n0,0,0,1\n5,0,0,1\n", keel, 2.5},
		{"x,0,1\n0,0,1\n5,0,1\n", "", 0},
		{"0 0 0\n0 .5 .1\n0 .7 .5\n4 0 0\n4 .5 .1\n4 .7 .5\n", "faired round", skiffVolume},
		{"x,0,1\n0,1,1\n1,1,1\n2,1,1.9\n3,1,1\n4,1,1\n5,1,1\n", "may be a slip", 10},
		{"x,0,1\n0,-1,-1\n1,-1,-1\n2,-1,-1.9\n3,-1,-1\n4,-1,-1\n5,-1,-1\n", "may be a slip", 10},
		{"x,0,1\n0,1,1\n1,1,1\n2,1,1\n3,1,1.3\n4,1,1.3\n5,1,1\n6,1,1\n7,1,1\n", "may be a slip", 14},
		{"x,0,1\n0,1,1\n1,1,1\n2,1,1\n3,1,1\n4,1,1.3\n5,1,1.3\n6,1,1.3\n7,1,1.3\n", "", 0}, // a step
		{"x,0,.5,1,1.5\n0,1,1.4,1,1\n3,1,1.4,1,1\n6,1,1.4,1,1\n9,1,1.4,1,1\n", "the rest of its line", 0},
		{",x,0,3,6\nheights,sheer,.5,.5,.5\n,chine,.8,.8,.8\n,keel,0,0,0\nwidths,sheer,1,1,1\n,chine,.8,.8,.8\n", "the rest of its line", 0},
		{",x,0,1,2,3,4\nheights,sheer,.5,.45,.45,.5,.6\n,keel,.05,0,0,.02,.4\nwidths,sheer,.6,.72,.7,.48,0\n", "", 0},
		{"x,0,1\n0,1,1\n2,1,1\n4,1,1\n60,1,1\n", `station "60" lies far beyond`, 0},
		{"x,0,1\n0,1,1\n2,1,1\n4,1,1\n13,1,1\n", "", 0},
		{"x,-1,.1,.2,.3\n0,1,1,1,1\n5,1,1,1,1\n", `waterline "-1" lies far beyond`, 0},
		{strings.Replace(skiff, "0.7,0.7,0.7", "0.7,7,0.7", 1), "unlike a boat", 0},
		{"Full breadths\n" + box, `says "Full breadths"`, 0},
		{"Full beam,2\n" + box, "", 0},
		{"x,y,depth\n0,1,0\n0,1,1\n5,1,0\n5,1,1\n", `says "depth"`, 0},
	} {
		doubts := mustRead(t, c.text, "").Doubts
		if c.doubt == "" && len(doubts) == 0 {
			continue
		}
		if len(doubts) != 1 || c.doubt == "" || !strings.Contains(doubts[0].Text, c.doubt) {
			t.Errorf("got %v, want %q, in\n%s", doubts, c.doubt, c.text)
			continue
		}
		var other float64
		if m := doubts[0].Other; m != nil {
			other = volume(&mesh.File{Mesh: m})
		}
		if math.Abs(other-c.other) > 1e-9 {
			t.Errorf("the other volume is %v, want %v, in\n%s", other, c.other, c.text)
		}
	}
}

func TestTheUnitIsTheTablesOwn(t *testing.T) {
	lengths := map[mesh.Unit]float64{mesh.Foot: 5, mesh.Millimetre: 5000, mesh.Metre: 5}
	for text, want := range map[string]mesh.Unit{
		"x,0-0-0,1-0-0\n0-0-0,1-0-0,1-0-0\n5-0-0,1-0-0,1' 0\"\n": mesh.Foot,
		"x (mm),0,1000\n0,1000,1000\n5000,1000,1000 mm\n":        mesh.Millimetre,
		"x (m),0 mm,1000 mm\n0,1,1\n5,1,1\n":                     mesh.Metre,
	} {
		file := mustRead(t, text, "")
		if size := file.Mesh.Bounds().Size(); file.Unit != want || math.Abs(size.X-lengths[want]) > 1e-9 {
			t.Errorf("%v in %q, want %q, from\n%s", size, file.Unit, want, text)
		}
	}
}
