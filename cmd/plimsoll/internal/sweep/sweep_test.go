package sweep

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// boxes is a catamaran of two boxes, each 8 m long, 0.8 m × fat wide and 1 m deep.
const boxes = `
parameters: {spacing: 3, fat: 1, load: 1600}
hull: {file: boat.stl, units: m, up: +z, bow: +x, twin: =spacing, stretch: [1, =fat, 1], deck: watertight}
masses: [{name: all, mass: =load, at: [4, 0, 0.6]}]
openings: [{name: vent, at: [4, 0, 0.9]}]
`

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// sweepOf saves a boat, and returns a sweep of lists written NAME=LIST.
func sweepOf(tb testing.TB, name, boatFile string, hull *mesh.Mesh, lists ...string) *Sweep {
	tb.Helper()
	var stl bytes.Buffer
	stem := filepath.Join(tb.TempDir(), name)
	if err := errors.Join(hull.WriteSTL(&stl), os.WriteFile(stem+".stl", stl.Bytes(), 0o600), os.WriteFile(stem+".yaml", []byte(boatFile), 0o600)); err != nil {
		tb.Fatal(err)
	}
	s := &Sweep{Path: stem + ".yaml", Options: models.Options{Cache: new(models.Cache)}}
	for _, list := range lists {
		name, values, _ := strings.Cut(list, "=")
		s.Grid = append(s.Grid, must(ParseAxis(name, values)))
	}
	return s
}

func ofBoxes(t *testing.T, columns string, lists ...string) *Sweep {
	s := sweepOf(t, "boat", boxes, hullform.Box(8, 0.8, 1), lists...)
	for _, text := range Split(columns, ",") {
		s.Columns = append(s.Columns, Column{Name: text, Expression: must(rules.ParseExpression(text, "spacing", "fat", "load"))})
	}
	return s
}

func all(tb testing.TB, s *Sweep, shard Shard) (designs []*Design) {
	tb.Helper()
	if err := s.Run(tb.Context(), shard, func(float64) {}, func(d *Design) error { designs = append(designs, d); return nil }); err != nil {
		tb.Fatal(err)
	}
	return designs
}

func TestRowsComeInOrderWithTheirClosedForms(t *testing.T) {
	s := ofBoxes(t, "gm, wetted_area", "load=1000,2000", "spacing=2:4:0.5", "fat=0.5,1")
	designs := all(t, s, Shard{})
	i := 0
	for _, load := range []float64{1000, 2000} {
		for spacing := 2.0; spacing <= 4; spacing += 0.5 {
			for _, beam := range []float64{0.4, 0.8} {
				draft := load / 1000 / (2 * 8 * beam)
				gm := draft/2 + (beam*beam/12+spacing*spacing/4)/draft - 0.6
				boattest.Near(t, fmt.Sprint("GM of design ", i), *designs[i].Values[0], gm, 1e-5)
				boattest.Near(t, fmt.Sprint("wetted area of design ", i), *designs[i].Values[1], 2*(8*beam+2*(8+beam)*draft), 1e-5)
				i++
			}
		}
	}
	if len(designs) != i {
		t.Errorf("there are %d designs", len(designs))
	}
}

func TestADesignHasTheFiguresThatSheHasAlone(t *testing.T) {
	s := ofBoxes(t, "gm, max_gz, lift_out_angle, gz(70), wetted_area, rating", "load=1000:2950:50")
	designs := all(t, s, Shard{})
	for _, i := range []int{0, 17, 39} {
		study := must(s.study(t.Context(), i))
		for j, c := range s.Columns {
			if want := must(rules.Measure(t.Context(), study, rules.Options{}, c.Expression))[0].Value; *designs[i].Values[j] != *want {
				t.Errorf("design %d has %s = %g, and alone %g", i, c, *designs[i].Values[j], *want)
			}
		}
	}
}

func TestShardsJoinIntoTheSameRows(t *testing.T) {
	s := ofBoxes(t, "gm", "load=1000,2000,20000", "spacing=0.5,2,3")
	whole := all(t, s, Shard{})
	for _, of := range []int{1, 2, 4, 11} {
		var joined []*Design
		for i := range of {
			joined = append(joined, all(t, s, Shard{i + 1, of})...)
		}
		if !reflect.DeepEqual(joined, whole) {
			t.Errorf("%d shards give other rows", of)
		}
	}
}

func TestOnlyASoundDesignIsPicked(t *testing.T) {
	// The loads float her, put the vent under and sink her. The hulls overlap at the first spacing.
	s := ofBoxes(t, "load - spacing", "load=-1,1000,12000,20000", "spacing=0.5,2,3")
	s.Goal = &Goal{Most: true}
	var best *Design
	var states []hydro.State
	for _, d := range all(t, s, Shard{}) {
		best, states = s.Goal.Better(best, d), append(states, d.State)
	}
	want := []hydro.State{
		Refused, Refused, Refused, Impossible, hydro.Afloat, hydro.Afloat, Impossible, hydro.Flooded, hydro.Flooded, Impossible, hydro.Sunk, hydro.Sunk,
	}
	if !slices.Equal(states, want) || best.Index != 4 {
		t.Errorf("the states are %v, and the best is %+v", states, best)
	}
	if err := s.Check(t.Context()); err != nil {
		t.Errorf("a fault of some designs stops all: %v", err)
	}
}

func TestTheGoalIsJudgedOnHerWorseSide(t *testing.T) {
	// She floods first to starboard, but has less to right her to port.
	s := ofBoxes(t, "gz(20)", "masses.all.at=[4,0.5,0.6]", "openings.vent.at=[4,-1.8,0.9]")
	shown := all(t, s, Shard{})[0]
	s.Goal = &Goal{Most: true}
	sought := all(t, s, Shard{})[0]
	boattest.Near(t, "the difference between her sides", *shown.Values[0]-*sought.Values[0], 2*0.5*math.Cos(20*math.Pi/180), 1e-6)
	if !strings.Contains(strings.Join(shown.Remarks, ""), "to the other side") {
		t.Errorf("her remarks are %q", shown.Remarks)
	}
}

func TestAFigureThatIsUnknownMeetsNothing(t *testing.T) {
	s := ofBoxes(t, "1 / (spacing - 2)", "spacing=2,3")
	s.Goal = &Goal{}
	if designs := all(t, s, Shard{}); designs[0].Meets || designs[0].Remarks == nil || !designs[1].Meets {
		t.Errorf("got %+v and %+v", designs[0], designs[1])
	}
}

func TestAFaultOfAllDesignsStopsTheSweep(t *testing.T) {
	misspelt := ofBoxes(t, `mark("deck")`, "spacing=0.5,2,3")
	loaded := ofBoxes(t, "gm", "spacing=2,3")
	loaded.Condition = "laden"
	for want, s := range map[string]*Sweep{"marks": misspelt, "laden": loaded} {
		if err := s.Check(t.Context()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a word of %s", err, want)
		}
	}
	if _, err := ofBoxes(t, "gm", "hull.deck=open,watertite").Describe(); err == nil {
		t.Error("a misspelt word is taken")
	}
}

func TestAHullIsPreparedOnceInEitherOrder(t *testing.T) {
	const spacings, loads = "spacing=2:4:0.1", "load=1000:1500:100"
	count := func(lists ...string) int64 {
		s := ofBoxes(t, "mass", lists...)
		var prepared atomic.Int64
		s.Options.Progress = func(string, float64) { prepared.Add(1) } // only preparing reports any
		all(t, s, Shard{})
		return prepared.Load()
	}
	once := count(spacings)
	// A core that is held up may ask for a hull that has just left the cache.
	if a, b := count(spacings, loads), count(loads, spacings); once == 0 || a > once*3/2 || b > once*3/2 {
		t.Errorf("one load reports %d stages, and six %d or %d", once, a, b)
	}
}

func TestTheRatingIsThatOfRate(t *testing.T) {
	for _, name := range models.SampleNames() {
		boatFile, hull, err := models.Sample(name)
		if err != nil {
			t.Fatal(err)
		}
		s := sweepOf(t, name, string(boatFile), hull, "zone=2,3")
		s.Columns = []Column{{Expression: must(rules.ParseExpression("rating"))}}
		for i, d := range all(t, s, Shard{}) {
			r := must(rules.Rate(t.Context(), must(s.study(t.Context(), i)).Boat, rules.Options{}))
			if int(*d.Values[0]) != r.Persons || !slices.Equal(d.GovernedBy, r.GovernedBy) || (d.Missing != nil) != r.Provisional {
				t.Errorf("%s, design %d: got %v by %v, want %d by %v", name, i, *d.Values[0], d.GovernedBy, r.Persons, r.GovernedBy)
			}
		}
	}
}

func TestLists(t *testing.T) {
	for list, want := range map[string]string{
		"2:3:0.5": "2|2.5|3", "10ft, 20ft": "3.048 m|6.096 m", "0,100": "0|100", "0,5;1,5": "0.5|1.5", "50%,1": "error", "7%,50%,100%": "7%|50%|100%",
		"100 lb": "45.359237 kg", "open, watertight": "open|watertight", "+x,-x": "+x|-x", "1.stl,2.stl": "1.stl|2.stl",
		"[1, 1, 1],[1, 2, 1]": "[1, 1, 1]|[1, 2, 1]", "=max(a, 1),2": "=max(a, 1)|2", `"a, b",c`: `"a, b"|c`,
		"1:2": "error", "1:2:0": "error", "a,,b": "error", "2m,3kg": "error", "1,000": "error", "0:1:1e-9": "error",
	} {
		a, err := ParseAxis("x", list)
		var values []string
		for i := range a.Len() {
			values = append(values, a.Value(i))
		}
		if got := strings.Join(values, "|"); (err != nil) != (want == "error") || err == nil && got != want {
			t.Errorf("%s gives %s, %v", list, got, err)
		}
	}
}

func TestAColumnsNameStandsForItsExpression(t *testing.T) {
	s := &Sweep{Columns: []Column{{Name: "gz", Expression: must(rules.ParseExpression("gm + 1"))}}}
	if got, want := s.Spelt(`2 * gz > gz(30) + mark("gz")`), `2 * (gm + 1) > gz(30) + mark("gz")`; got != want {
		t.Errorf("got %s", got)
	}
}

// BenchmarkSweep times the sample catamaran with the default columns.
func BenchmarkSweep(b *testing.B) {
	const loads, someLoads = "masses.batteries.mass=10:59.995:0.005", "masses.batteries.mass=10:59.5:0.5"
	for _, c := range []struct {
		name  string
		lists []string
	}{
		{"10000 loads", []string{loads}},
		{"500 spacings", []string{"spacing=1.002:2:0.002"}},
		{"20 spacings by 100 loads", []string{"spacing=1.05:2:0.05", someLoads}},
		{"100 loads by 20 spacings", []string{someLoads, "spacing=1.05:2:0.05"}},
	} {
		b.Run(c.name, func(b *testing.B) {
			boatFile, hull, err := models.Sample("catamaran")
			if err != nil {
				b.Fatal(err)
			}
			s := sweepOf(b, "catamaran", string(boatFile), hull, c.lists...)
			s.Columns = must(s.DefaultColumns(b.Context()))
			for b.Loop() {
				s.Options.Cache = new(models.Cache)
				if slices.ContainsFunc(all(b, s, Shard{}), func(d *Design) bool { return !d.Meets }) {
					b.Fatal("a design is not sound")
				}
			}
		})
	}
}
