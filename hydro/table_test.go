package hydro_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func inTheSea(m *mesh.Mesh) *hydro.Vessel {
	b := m.Bounds()
	return &hydro.Vessel{Hull: hydro.NewBody(m), Density: 1025, Length: b.Size().X, Keel: r3.Vec{X: b.Center().X, Y: b.Center().Y, Z: b.Min.Z}}
}

func mustTable(t *testing.T, v *hydro.Vessel, levels ...hydro.Level) []hydro.Hydrostatics {
	t.Helper()
	rows, err := v.Table(t.Context(), levels)
	if err != nil {
		t.Fatal(err)
	}
	return rows
}

func TestTableOfAWedge(t *testing.T) {
	// Five metres long with sides at 45°, and away from the origin.
	v := inTheSea(hullform.Prism(mesh.Polyline{{}, {Y: 1, Z: 1}, {Y: -1, Z: 1}}, 5).Translate(r3.Vec{X: -1, Y: 3, Z: 2}))
	h := mustTable(t, v, hydro.Level{Waterline: 2.5})[0]
	const volume, inertia = 1.25, 125.0 / 12
	for what, pair := range map[string][2]float64{
		"draft": {h.Draft, 0.5}, "displacement": {h.Displacement, 1025 * volume}, "midship area": {h.MidshipArea, 0.25},
		"BMT": {h.BMT, 1.0 / 3}, "KMT": {h.KMT, 2.0 / 3}, "BML": {h.BML, inertia / volume}, "KML": {h.KML, 1.0/3 + inertia/volume},
		"Cb": {h.Cb, 0.5}, "Cp": {h.Cp, 1}, "Cm": {h.Cm, 0.5}, "Cwp": {h.Cwp, 1},
		"mass per cm": {h.MassPerCm, 51.25}, "moment to trim": {h.MomentToTrimCm, 1025 * inertia / 500},
	} {
		wantExactly(t, what, pair[0], pair[1])
	}
}

func TestTableOfAHeeledPrismKeepsItsSection(t *testing.T) {
	v := inTheSea(hullform.Cylinder(5, 0.5, 12))
	var levels []hydro.Level
	for i := range 361 {
		levels = append(levels, hydro.Level{Waterline: 0.35 + 0.05*float64(i%7), Attitude: hydro.Attitude{Heel: hydro.Degrees(i/3*3 - 180)}})
	}
	for i, h := range mustTable(t, v, levels...) {
		if h != mustTable(t, v, levels[i])[0] {
			t.Fatalf("row %d depends on its neighbours", i)
		}
		wantExactly(t, "midship area", h.MidshipArea, h.Volume/5)
		wantExactly(t, "Cp", h.Cp, 1)
		wantExactly(t, "Cm", h.Cm, h.Cb)
	}
}

func TestTableBeyondTheHull(t *testing.T) {
	v := inTheSea(hullform.Box(5, 2, 1))
	vent := r3.Vec{X: 1, Y: -1, Z: 0.75}
	v.Inlets = []hydro.Inlet{{Edges: []mesh.Segment{{vent, vent}}}}
	rows := mustTable(t, v, hydro.Level{Waterline: -1}, hydro.Level{Waterline: 3}, hydro.Level{Waterline: 0.75},
		hydro.Level{Waterline: 0.5, Attitude: hydro.Attitude{Heel: 20}}, hydro.Level{Waterline: 0.5, Attitude: hydro.Attitude{Heel: -20}})
	if dry := rows[0]; dry != (hydro.Hydrostatics{Level: dry.Level, Plane: dry.Plane, Draft: -1}) {
		t.Errorf("clear of the water: %+v", dry)
	}
	if sunk := rows[1]; sunk.BMT != 0 || sunk.Cb != 0 || sunk.Cp != 0 || sunk.Cm != 0 || sunk.Cwp != 0 {
		t.Errorf("under water: %+v", sunk)
	}
	wantExactly(t, "midship area under water", rows[1].MidshipArea, 2)
	for i, want := range []bool{false, true, false, true, false} {
		if rows[i].Flooded != want {
			t.Errorf("at %+v flooded is %v", rows[i].Level, !want)
		}
	}
}

func TestNoFormCoefficientsWithOnlyTheBowAboveWater(t *testing.T) {
	h := mustTable(t, inTheSea(roundBilged()), hydro.Level{Waterline: 0.75})[0]
	if h.Cb != 0 || h.Cp != 0 || h.Cm != 0 || !(h.Cwp > 0 && h.Cwp < 1) {
		t.Errorf("Cb %v, Cp %v, Cm %v, Cwp %v", h.Cb, h.Cp, h.Cm, h.Cwp)
	}
}

func TestSectionAreasTakeInEndsAndWells(t *testing.T) {
	v := inTheSea(hullform.Box(5, 2, 1))
	v.Wells = []*hydro.Body{hydro.NewBody(mesh.Box(r3.NewBox(0, -0.25, 0.25, 3, 0.25, 1)))}
	h := mustTable(t, v, hydro.Level{Waterline: 0.5})[0]
	wantExactly(t, "volume", h.Volume, 5-3*0.125)
	wantExactly(t, "midship area", h.MidshipArea, 0.875)
	want := []float64{0, 0.875, 0.875, 1, 1, 0}
	for i, area := range v.SectionAreas(h.Plane, []float64{-0.1, 0, 1, 4, 5, 5.1}) {
		wantExactly(t, fmt.Sprint("section ", i), area, want[i])
	}
	trimmed := hydro.Attitude{Trim: 5}.Through(r3.Vec{X: 2.5, Z: 0.5})
	wantExactly(t, "trimmed bow", v.SectionAreas(trimmed, []float64{5})[0], 2*trimmed.Z(5, 0))
}

func TestTableRefusals(t *testing.T) {
	v := inTheSea(hullform.Box(5, 2, 1))
	for _, l := range []hydro.Level{{Waterline: math.NaN()}, {Attitude: hydro.Attitude{Heel: 181}}, {Attitude: hydro.Attitude{Trim: hydro.Degrees(math.Inf(1))}}} {
		if _, err := v.Table(t.Context(), []hydro.Level{l}); err == nil {
			t.Errorf("%+v was accepted", l)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := v.Table(ctx, make([]hydro.Level, 1)); !errors.Is(err, context.Canceled) {
		t.Errorf("when cancelled: %v", err)
	}
}

func ExampleBody_Immerse() {
	body := hydro.NewBody(mesh.Box(r3.NewBox(0, -1, 0, 5, 1, 1)))
	below := body.Immerse(hydro.Attitude{Heel: 10}.Through(r3.Vec{X: 2.5, Z: 0.4}))
	fmt.Printf("%.3f m³, centred %.3f m to starboard\n", below.Volume, -below.Centre.Y)
	// Output: 4.000 m³, centred 0.147 m to starboard
}

func ExampleVessel_Table() {
	barge := &hydro.Vessel{Hull: hydro.NewBody(mesh.Box(r3.NewBox(0, -1, 0, 5, 1, 1))), Density: 1000, Keel: r3.Vec{X: 2.5}, Length: 5}
	rows, err := barge.Table(context.Background(), []hydro.Level{{Waterline: 0.2}, {Waterline: 0.4}})
	if err != nil {
		fmt.Println(err)
	}
	for _, h := range rows {
		fmt.Printf("draft %.1f m: %.0f kg, KMT %.3f m\n", h.Draft, h.Displacement, h.KMT)
	}
	// Output:
	// draft 0.2 m: 2000 kg, KMT 1.767 m
	// draft 0.4 m: 4000 kg, KMT 1.033 m
}
