package survey

import (
	"context"
	"errors"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestDeckLineIsTheMeshsOwnEdge(t *testing.T) {
	for _, stations := range []int{6, 45, 300} {
		for _, decked := range []bool{false, true} {
			m := hullform.Dinghy{Length: 4, Beam: 1.5, Depth: 0.5, SheerRise: 0.2, Fullness: 3, Stations: stations, Decked: decked}.Mesh()
			s := measured(t, m, Options{})
			line := s.Hulls[0].Port
			if len(line) != stations+1 {
				t.Fatalf("%d stations: the deck line has %d points", stations, len(line))
			}
			for i, p := range line {
				u := float64(i) / float64(stations)
				near(t, "sheer", p.Z, 0.5+0.2*u*u, exact)
				if !slices.Contains(m.Vertices, p) {
					t.Fatalf("%d stations: %v is not a vertex", stations, p)
				}
			}
			if box := m.Bounds(); s.Hulls[0].Extent != box || len(s.Notes) > 0 {
				t.Errorf("%d stations: extent %v, want %v; notes %q", stations, s.Hulls[0].Extent, box, s.Notes)
			}
		}
	}
}

func TestOpenSideIsFollowedThroughItsDips(t *testing.T) {
	for name, heights := range map[string]offsets{
		"hollow sheer on a flat side": {{0, 0.7}, {1, 0.62}, {2.5, 0.55}, {4, 0.65}, {5, 0.8}},
		"gate":                        {{0, 0.7}, {2, 0.7}, {2.05, 0.5}, {2.6, 0.5}, {2.65, 0.7}, {5, 0.7}},
		"cut down aft":                {{0, 0.4}, {0.5, 0.42}, {0.8, 0.7}, {5, 0.75}},
		"raised forward":              {{0, 0.6}, {2.9, 0.6}, {3, 0.9}, {5, 1}},
	} {
		var sections []mesh.Polyline
		var want mesh.Polyline
		for _, h := range heights {
			want = append(want, r3.Vec{X: h[0], Y: 0.9, Z: h[1]})
			sections = append(sections, mesh.Polyline{{X: h[0]}, {X: h[0], Y: 0.9}, want[len(want)-1]})
		}
		got := measured(t, hullform.Loft(sections, false), Options{}).Hulls[0].Port
		if !slices.EqualFunc(got, want, func(a, b r3.Vec) bool { return geom.Distance(a, b) < exact }) {
			t.Errorf("%s: deck line %v, want %v", name, got, want)
		}
	}
}

func TestSpritOnARamBowIsLeftOut(t *testing.T) {
	ram := hullform.Loft([]mesh.Polyline{
		{{}, {Y: 0.4, Z: 0.1}, {Y: 0.4, Z: 0.8}},
		{{X: 5}, {X: 5, Y: 0.45, Z: 0.1}, {X: 5, Y: 0.45, Z: 0.8}},
		{{X: 8.4}, {X: 8.5, Z: 0.1}, {X: 8, Z: 0.8}},
	}, true)
	for _, z := range []float64{0.25, 0.5, 0.72} {
		s := measured(t, mesh.Join(ram, block(6.5, 9.5, -0.05, 0.05, z, z+0.1)), Options{})
		near(t, "L", s.Length, 8.5, 0.01)
	}
}

func TestAnOutboardDoesNotHideACutOut(t *testing.T) {
	hull := mesh.Join(block(0, 5, -0.9, 0.9, 0, 0.45), pair(block(0, 5, 0.4, 0.9, 0, 0.65)), block(0.5, 5, -0.9, 0.9, 0, 0.65))
	outboard := mesh.Join(block(-0.45, 0, -0.14, 0.14, 0.55, 1), block(-0.25, -0.15, -0.04, 0.04, -0.25, 0.56), block(-0.16, 0.09, -0.08, 0.08, 0.3, 0.48))
	s := measured(t, mesh.Join(reshapeStern(hull, func(v r3.Vec) float64 { return 0.25 * (0.65 - v.Z) }), outboard), Options{})
	if s.Hulls[0].Cutout == nil {
		t.Fatal("no cut-out")
	}
	near(t, "sill", s.Hulls[0].Cutout.Sill, 0.45, 1e-6)
}

func TestAnOutboardsBracketIsNotTheSide(t *testing.T) {
	hull := reshapeStern(launch(true, plainSide), func(v r3.Vec) float64 { return -0.3 * max(0, 0.7-v.Z) })
	s := measured(t, mesh.Join(hull, block(-0.75, -0.3, -0.17, 0.17, 0.8, 1.25), block(-0.55, -0.4, -0.04, 0.04, -0.25, 0.81), block(-0.41, 0.01, -0.1, 0.1, 0.5, 0.68)), Options{})
	near(t, "height of the deck line's aft end", s.Hulls[0].Port[0].Z, sheer(0).Z, 0.005)
}

func TestNotesSayWhatWasLeftOut(t *testing.T) {
	s := measured(t, mesh.Join(launch(true, plainSide), block(-0.4, 0.02, -0.02, 0.02, -0.4, 0.7), pair(block(1, 3, 0.9, 1.5, 0.7, 0.76))), Options{})
	if len(s.Notes) != 2 || !strings.HasPrefix(s.Notes[0], "L leaves out 0.400 m aft") || !strings.Contains(s.Notes[1], "overall 3.000 m") {
		t.Errorf("notes %q", s.Notes)
	}
}

func TestZonesPartInTheTunnels(t *testing.T) {
	s := measured(t, mesh.Join(float(7, 1.2, 0), float(4, 0.4, 2).Translate(r3.Vec{X: 1})), Options{})
	if len(s.Hulls) != 2 {
		t.Fatalf("%d hulls, want a canoe and her outrigger", len(s.Hulls))
	}
	canoe, outrigger := s.Hulls[0], s.Hulls[1]
	near(t, "centreplane", s.Centreplane, 0, exact)
	near(t, "outrigger's centreplane", outrigger.Centreplane, 2, exact)
	near(t, "outrigger's stem", outrigger.Extent.Max.X, 5, exact)
	near(t, "B", s.Beam, 2.8, exact)
	near(t, "parting", canoe.Zone[1], 1.2, 0.02)
	if !math.IsInf(canoe.Zone[0], -1) || canoe.Zone[1] != outrigger.Zone[0] || !math.IsInf(outrigger.Zone[1], 1) {
		t.Errorf("zones %v and %v", canoe.Zone, outrigger.Zone)
	}
}

func TestStatedDeckLines(t *testing.T) {
	line := mesh.Polyline{{Y: 0.85, Z: 0.7}, {X: 3, Y: 1, Z: 0.75}, {X: 6, Z: 0.9}}
	doubtful := withTopsides(offsets{{}, {-0.02, 0}, {-0.02, 0.3}}...)
	for _, stated := range []mesh.Polyline{line, reversed(line), mirrored(line, 0)} {
		s := measured(t, doubtful, Options{DeckLines: []mesh.Polyline{stated}})
		if h := s.Hulls[0]; !slices.Equal(h.Port, line) || !slices.Equal(h.Starboard, mirrored(line, 0)) || len(s.Doubts) > 0 || h.Transom[0] != h.Starboard[0] {
			t.Errorf("stated %v: got %+v", stated, s)
		}
	}
	outer := mesh.Polyline{{Y: 1.3, Z: 0.8}, {X: 3.5, Y: 1.7, Z: 0.8}, {X: 7, Y: 1.3, Z: 0.8}}
	cat := measured(t, pair(float(7, 0.8, 1.3)), Options{DeckLines: []mesh.Polyline{outer}})
	for i, line := range []mesh.Polyline{cat.Hulls[0].Starboard, cat.Hulls[0].Port, cat.Hulls[1].Starboard, cat.Hulls[1].Port} {
		near(t, "y", line[1].Y, []float64{-1.7, -0.9, 0.9, 1.7}[i], exact)
		near(t, "z", line[1].Z, 0.8, exact)
	}
}

func TestMeasureRefuses(t *testing.T) {
	env, body := prepared(t, hullform.Box(5, 1.8, 0.6))
	if _, err := Measure(t.Context(), env, body, Options{DeckLines: []mesh.Polyline{{{X: 1}}}}); err == nil || !strings.Contains(err.Error(), "deck line 1") {
		t.Errorf("a deck line of one point: %v", err)
	}
	if _, err := Measure(t.Context(), env, hydro.NewBody(&mesh.Mesh{}), Options{}); !errors.Is(err, errNoHull) {
		t.Errorf("an empty body: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Measure(ctx, env, body, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: %v", err)
	}
}

func TestMeasureRepeatsExactly(t *testing.T) {
	if a, b := measured(t, hullform.Skiff(), Options{}), measured(t, hullform.Skiff(), Options{}); !reflect.DeepEqual(a, b) {
		t.Errorf("first %+v, then %+v", a, b)
	}
}

func TestSideBySide(t *testing.T) {
	cat := mesh.Join(pair(block(0, 6, 0.6, 1.2, 0, 0.6)), block(1, 5, -1.2, 1.2, 0.6, 0.8))
	for _, c := range []struct {
		name string
		mesh *mesh.Mesh
		z    float64
		want int
	}{
		{"monohull", launch(true, plainSide), 0.3, 1},
		{"clear of the water", launch(true, plainSide), -1, 0},
		{"under the bridge deck", cat, 0.3, 2},
		{"through the bridge deck", cat, 0.7, 1},
		{"trimaran", mesh.Join(pair(float(4, 0.4, 2)), float(7, 1, 0)), 0.3, 3},
		{"short floats", mesh.Join(pair(float(1.5, 0.4, 2)), float(7, 1, 0)), 0.3, 1},
		{"in tandem", mesh.Join(block(0, 2.5, -1, 1, 0, 1), block(3, 6, -1, 1, 0, 1)), 0.3, 1},
	} {
		if got := SideBySide(hydro.NewBody(c.mesh), mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: c.z}, 2); got != c.want {
			t.Errorf("%s: %d, want %d", c.name, got, c.want)
		}
	}
}

func TestSampleBoatsMeasureWithoutDoubt(t *testing.T) {
	for name, c := range map[string]struct {
		mesh   *mesh.Mesh
		hulls  int
		cutout bool
	}{
		"skiff":     {hullform.Skiff(), 1, true},
		"daysailer": {hullform.Daysailer(), 1, false},
		"catamaran": {pair(hullform.Demihull().Translate(r3.Vec{Y: 1})), 2, false},
		"pontoon":   {hullform.Pontoon(), 2, false},
		"RIB":       {hullform.RIB(), 1, true},
	} {
		s := measured(t, c.mesh, Options{})
		if len(s.Hulls) != c.hulls || (s.Hulls[0].Cutout != nil) != c.cutout || len(s.Doubts)+len(s.Notes) > 0 {
			t.Errorf("%s: %d hulls, cut-out %v, doubts %v, notes %q", name, len(s.Hulls), s.Hulls[0].Cutout, s.Doubts, s.Notes)
		}
		near(t, name+"'s L", s.Length, c.mesh.Bounds().Size().X, exact)
		near(t, name+"'s B", s.Beam, c.mesh.Bounds().Size().Y, exact)
	}
}
