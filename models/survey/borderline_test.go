package survey

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// pierced is a 6 m by 2 m by 1 m solid, with a square tunnel from side to side.
func pierced(x, z, size float64) *mesh.Mesh {
	return mesh.Join(block(0, x, -1, 1, 0, 1), block(x+size, 6, -1, 1, 0, 1), block(0, 6, -1, 1, 0, z), block(0, 6, -1, 1, z+size, 1))
}

// strakeAt is a section of a level band that stands out from the launch's bow.
func strakeAt(u float64) mesh.Polyline {
	s := sheer(u)
	return mesh.Polyline{{X: s.X, Z: 0.7}, {X: s.X, Y: s.Y + 0.03, Z: 0.7}, {X: s.X, Y: s.Y + 0.03, Z: 0.74}}
}

// borderlineForms lie close to a threshold, or have a passage or notch.
func borderlineForms() []form {
	box := block(0, 6, -1, 1, 0, 1)
	likeBox := func(name string, parts ...*mesh.Mesh) form {
		return form{name, mesh.Join(parts...), 1, 6, 2, [2]float64{0, 6}, level(1), exact, ""}
	}
	likePunt := func(name string, hulls int, points offsets) form {
		return form{name, section(true, points...), hulls, 5, 1.8, [2]float64{0, 5}, level(0.7), exact, ""}
	}
	return []form{
		likeBox("thruster tunnel", pierced(5, 0.15, 0.25)),
		likeBox("high thruster tunnel", pierced(4.5, 0.55, 0.2)),
		likeBox("short rudder", box, block(-0.07, 0.02, -0.02, 0.02, -0.4, 0.7)),
		likeBox("stern post", box, block(-0.03, 0.02, -0.02, 0.02, 0, 0.7)).with(func(f *form) { f.length, f.tolerance = 6.03, 0.031 }),
		likeBox("leeboards", box, pair(block(2.5, 3.3, 0.99, 1.06, -0.3, 0.9))),
		likeBox("sponsons", box, pair(block(2, 3.6, 0.99, 1.15, 0, 1))).with(func(f *form) { f.beam = 2.3 }),
		likeBox("racks", box, pair(block(1, 4, 1.3, 1.7, 0.85, 0.96)), block(2, 2.1, -1.4, 1.4, 0.88, 0.93)),
		likeBox("winged bilge keels", box, pair(block(2, 3.9, 0.5, 0.56, -0.6, 0.1)), pair(block(2, 3.9, 0.3, 0.76, -0.6, -0.53))),
		likeLaunch("strake round the stem", 0.002, launch(true, plainSide), hullform.Loft([]mesh.Polyline{strakeAt(0.8), strakeAt(0.9), strakeAt(0.95), strakeAt(0.985)}, true)),
		{"catamaran with recessed windows", mesh.Join(pair(mesh.Join(block(0, 6, 0.61, 1.5, 0, 1), block(0, 6, 0.6, 1, 0, 0.6), block(0, 6, 0.6, 1, 0.75, 1),
			block(0, 2, 0.6, 1, 0, 1), block(3, 6, 0.6, 1, 0, 1))), block(0.5, 5, -1, 1, 1, 1.08)), 2, 6, 3, [2]float64{0, 6}, level(1), exact, ""},
		likePunt("low tunnel", 1, offsets{{0, 0.28}, {0.1, 0.28}, {0.12, 0}, {0.9, 0}, {0.9, 0.7}}),
		likePunt("high tunnel", 2, offsets{{0, 0.42}, {0.1, 0.42}, {0.12, 0}, {0.9, 0}, {0.9, 0.7}}),
		likePunt("turtle deck", 1, offsets{{}, {0.6, 0}, {0.9, 0.7}, {0.7, 1.05}, {0, 1.1}}),
	}
}

func TestFloatsEndUnderTheirWing(t *testing.T) { run(t, trimarans()) }

// trimarans have a wing that runs on beyond their floats, which have reverse stems.
func trimarans() (out []fixture) {
	for _, stem := range []float64{0.5, 0.9} {
		out = append(out, fixture{fmt.Sprintf("wing trimaran, stems of %.1f m", stem), func(t testing.TB) {
			outer := hullform.Loft([]mesh.Polyline{
				{{}, {Y: 0.2}, {Y: 0.2, Z: 0.8}}, {{X: 7}, {X: 7, Y: 0.2}, {X: 7, Y: 0.2, Z: 0.8}}, {{X: 7 + stem, Z: 0.3}, {X: 7 + stem, Y: 0.02, Z: 0.3}, {X: 7 + stem, Y: 0.02, Z: 0.4}},
			}, true).Translate(r3.Vec{Y: 1.8})
			wing := hullform.Loft([]mesh.Polyline{
				{{Z: 0.8}, {Y: 2, Z: 0.8}, {Y: 2, Z: 0.9}}, {{X: 7, Z: 0.8}, {X: 7, Y: 2, Z: 0.8}, {X: 7, Y: 2, Z: 0.9}}, {{X: 11, Z: 0.8}, {X: 11, Y: 0.4, Z: 0.8}, {X: 11, Y: 0.4, Z: 0.9}},
			}, true)
			s := measured(t, mesh.Join(block(0, 12, -0.6, 0.6, -0.3, 0.9), wing, pair(outer)), Options{})
			if len(s.Hulls) != 3 {
				t.Fatalf("%d hulls", len(s.Hulls))
			}
			for i, h := range s.Hulls {
				for _, line := range []mesh.Polyline{h.Port, h.Starboard} {
					box := boundsOf(line)
					near(t, "fore end", box.Max.X, []float64{7, 12, 7}[i], 0.02)
					near(t, "lowest point", box.Min.Z, 0.85, 0.051) // the wing's top or underside
				}
			}
		}})
	}
	return out
}

func TestOutriggers(t *testing.T) { run(t, outriggers()) }

func outriggers() []fixture {
	beside := func(name string, float *mesh.Mesh, centreplane float64) fixture {
		return fixture{name, func(t testing.TB) {
			s := measured(t, mesh.Join(block(0, 6, -0.4, 0.4, 0, 1), float), Options{})
			near(t, "hulls", float64(len(s.Hulls)), 2, 0)
			near(t, "centreplane", s.Centreplane, centreplane, exact)
		}}
	}
	return []fixture{
		beside("large outrigger", block(0, 6, 1.8, 2.2, 0, 0.8), 0),
		beside("smaller second hull", block(0, 6, 1.7, 2.3, 0, 0.85), 1),
		beside("shallow outrigger", block(1, 5, 1.8, 2.2, 0, 0.2), 0),
		beside("short outrigger", block(2, 4.1, 1.8, 2.2, 0, 0.5), 0),
	}
}
