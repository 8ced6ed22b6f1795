package envelope

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// worked is a hull whose envelope can be worked out by hand.
type worked struct {
	name   string
	hull   *mesh.Mesh
	volume float64   // below z = 0.9
	wetted float64   // below z = 0.2
	sealed float64   // the volume of its closed bodies
	floods []float64 // the height of each opening
	repair RepairKind
}

func workedHulls() []worked {
	const wetted = 10 + 14*0.2
	solid, punt := mesh.Box(barge), hullform.Punt(5, 2, 1)
	inside := span(0.1, 4.9, -0.9, 0.9, 0.1, 2)
	port := mesh.Plane{Normal: r3.Vec{Y: -1}}
	return []worked{
		{"solid", solid, 9, wetted, 10, nil, ""},
		{"inside out", solid.Flip(), 9, wetted, 10, nil, Rewound},
		{"both windings", mesh.Join(solid, solid.Flip()), 9, wetted, 10, nil, Duplicate},
		{"twice, meshed differently", mesh.Join(solid, hullform.Loft([]mesh.Polyline{station(0), station(2), station(5)}, true)), 9, wetted, 10, nil, Intersected},
		{"open", punt, 9, wetted, 0, []float64{1}, ""},
		{"walled", carve(barge, inside), 9, wetted, 10 - 4.8*1.8*0.9, []float64{1}, Buried},
		{"hollow", carve(barge, span(0.1, 4.9, -0.9, 0.9, 0.1, 0.9)), 9, wetted, 10, nil, Buried},
		{"touching", mesh.Join(block(0, 2, -1, 1, 0, 1), block(2, 5, -1, 0.3, 0, 1), block(2, 5, 0.3, 1, 0, 1)), 9, wetted, 10, nil, Buried},
		{"overlapping", mesh.Join(block(0, 3, -1, 1, 0, 1), block(2, 5, -1, 1, 0, 1)), 9, wetted, 10, nil, Intersected},
		{"keel through the bottom", mesh.Join(punt, block(2, 3, -0.1, 0.1, -0.5, 0.3)), 9.1, wetted + 2.4*0.5, 0.16, []float64{1}, Intersected},
		{"fin of no thickness", mesh.Join(solid, sheet(r3.Vec{X: 2, Z: -0.5}, r3.Vec{X: 1}, r3.Vec{Z: 0.5})), 9, wetted + 1, 10, nil, Sheet},
		{"built of planks", mesh.Join(block(0, 5, -1, 1, 0, 0.1), block(0, 5, 0.9, 1, 0.1, 1), block(0, 5, -1, -0.9, 0.1, 1), block(0, 0.1, -0.9, 0.9, 0.1, 1), block(4.9, 5, -1, 1, 0, 1)),
			9, wetted, 10 - 4.8*1.8*0.9, []float64{1}, Buried},
		{"mast in the boat", mesh.Join(carve(barge, inside), block(3, 3.2, -0.1, 0.1, 0.1, 6)), 9, wetted, 10 - 4.8*1.8*0.9 + 0.04*5.9, []float64{1}, Buried},
		{"half", punt.Trim(port), 9, wetted, 0, []float64{1}, Mirrored},
		{"half, off the centreplane", solid.Trim(port.Flip()).Translate(r3.Vec{Y: 3.3}), 9, wetted, 10, nil, Mirrored},
		{"half, sawn through its wall", carve(span(0, 5, 0, 1, 0, 1), inside), 9, wetted, 10 - 4.8*1.8*0.9, []float64{1}, Mirrored},
		{"half a catamaran", mesh.Join(block(0, 5, 1, 2, 0, 1), block(1, 4, -1, 1.5, 0.9, 1).Trim(port)), 9, 10 + 24*0.2, 10.6, nil, Mirrored},
		{"cockpit", carve(barge, span(0.5, 2, -0.6, 0.6, 0.5, 2)), 9, wetted, 9.1, []float64{1}, Buried},
		{"cockpit open aft", carve(barge, span(-1, 2, -0.6, 0.6, 0.5, 2)), 9 - 2.4*0.4, wetted, 8.8, nil, ""},
		{"cockpit open aft, with wings", carve(barge, span(0.3, 2.5, -0.8, 0.8, 0.5, 2), span(-1, 1, -0.2, 0.2, 0.5, 2)), 9 - 3.64*0.4, wetted, 10 - 3.64*0.5, nil, ""},
		{"cockpit with a sill", carve(barge, span(0.1, 2, -0.6, 0.6, 0.5, 2), span(-1, 1, -0.3, 0.3, 0.7, 2)), math.NaN(), wetted, 10 - 1.14 - 0.018, []float64{0.7}, Buried},
		{"motor well open aft", carve(barge, span(0.7, 4.9, -0.9, 0.9, 0.1, 2), span(-1, 0.6, -0.3, 0.3, 0.4, 2), span(0, 1, -0.3, 0.3, 0.92, 2)),
			9 - 0.36*0.5, wetted, 10 - 4.2*1.8*0.9 - 0.36*0.6 - 0.06*0.08, []float64{0.92}, Buried},
		{"stern scoop", mesh.Join(without(solid, span(-1, 0.001, -1, 1, 0, 1)), sheet(r3.Vec{X: 0.4, Y: -1}, r3.Vec{Y: 2}, r3.Vec{Z: 1})), 4.6 * 1.8, math.NaN(), 9.2, nil, Sheet},
		{"transom that falls short", mesh.Join(without(punt, span(-1, 0.001, -1, 1, 0, 1)), sheet(r3.Vec{X: 0.4, Y: -0.995, Z: 0.005}, r3.Vec{Y: 1.99}, r3.Vec{Z: 0.995})),
			4.6 * 1.8, math.NaN(), 0, []float64{1}, Extended},
		{"daggerboard trunk", mesh.Join(carve(barge, inside, span(2, 2.5, -0.02, 0.02, -1, 2)), carve(span(1.98, 2.52, -0.04, 0.04, 0.1, 0.95), span(2, 2.5, -0.02, 0.02, -1, 2))),
			9 - 0.02*0.9, wetted - 0.02 + 1.08*0.2, 10 - 4.8*1.8*0.9 - 0.002 + (0.54*0.08-0.02)*0.85, []float64{0.95, 1}, Buried},
		{"drain through a thick wall", carve(barge, inside, span(-1, 1, 0, 0.03, 0.3, 0.33)), math.NaN(), wetted, 10 - 4.8*1.8*0.9 - 0.00009, []float64{0.3, 1}, Buried},
		{"porthole", pierced(2, 2.3, 0.5, 0.7), 9, wetted, 0, []float64{0.5, 1}, ""},
		{"hole smaller than the seam", pierced(2, 2.01, 0.5, 0.51), 9, wetted, 0, []float64{0.5, 1}, ""},
		{"slot five times as long as wide", pierced(2, 2.05, 0.5, 0.51), 9, wetted, 0, []float64{0.5, 1}, ""},
		{"slit", pierced(2, 2.12, 0.5, 0.51), 9, wetted, 0, []float64{1}, Stitched},
		{"slot wider than the seam", pierced(1, 4, 0.5, 0.53), 9, wetted, 0, []float64{0.5, 1}, ""},
		{"hole with a pane over it", mesh.Join(pierced(2, 2.3, 0.5, 0.7), sheet(r3.Vec{X: 1.9, Y: 0.996, Z: 0.4}, r3.Vec{X: 0.5}, r3.Vec{Z: 0.4})), math.NaN(), wetted, 0, []float64{1}, ""},
	}
}

func station(x float64) mesh.Polyline { return mesh.Polyline{{X: x}, {X: x, Y: 1}, {X: x, Y: 1, Z: 1}} }

func TestHullsWorkedByHand(t *testing.T) {
	for _, w := range workedHulls() {
		t.Run(w.name, func(t *testing.T) {
			e := mustBuild(t, w.hull, Options{})
			sealed, err := e.Sealed(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			// A NaN stands for a figure that depends on where a lid is put.
			if !math.IsNaN(w.volume) {
				wantNear(t, "volume", volumeBelow(e.Mesh, 0.9), w.volume, 1e-9)
			}
			if !math.IsNaN(w.wetted) {
				wantNear(t, "wetted area", areaBelow(e.Mesh, 0.2), w.wetted, 1e-9)
			}
			wantNear(t, "sealed volume", sealed.Volume(), w.sealed, 1e-6)
			var floods []float64
			for _, o := range e.Openings {
				floods = append(floods, o.Lowest.Z)
			}
			if !slices.EqualFunc(floods, w.floods, func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }) {
				t.Errorf("floods at %v, want %v", floods, w.floods)
			}
			if w.repair != "" && !slices.ContainsFunc(e.Repairs, func(r Repair) bool { return r.Kind == w.repair }) {
				t.Errorf("no repair is %q: %v", w.repair, e.Repairs)
			}
		})
	}
}
