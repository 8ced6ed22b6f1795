package survey

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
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
		likeBox("leeboards", box, pair(block(2.5, 3.3, 0.99, 1.06, -0.3, 0.9))),
		likeBox("sponsons", box, pair(block(2, 3.6, 0.99, 1.15, 0, 1))).with(func(f *form) { f.beam = 2.3 }),
		likeBox("racks", box, pair(block(1, 4, 1.3, 1.7, 0.85, 0.96)), block(2, 2.1, -1.4, 1.4, 0.88, 0.93)),
		likeBox("winged bilge keels", box, pair(block(2, 3.9, 0.5, 0.56, -0.6, 0.1)), pair(block(2, 3.9, 0.3, 0.76, -0.6, -0.53))),
		likeLaunch("strake round the stem", 0.002, launch(true, plainSide), hullform.Loft([]mesh.Polyline{strakeAt(0.8), strakeAt(0.9), strakeAt(0.95), strakeAt(0.985)}, true)),
		{"catamaran with recessed windows", mesh.Join(pair(mesh.Join(block(0, 6, 0.61, 1.5, 0, 1), block(0, 6, 0.6, 1, 0, 0.6), block(0, 6, 0.6, 1, 0.75, 1),
			block(0, 2, 0.6, 1, 0, 1), block(3, 6, 0.6, 1, 0, 1))), block(0.5, 5, -1, 1, 1, 1.08)), 2, 6, 3, [2]float64{0, 6}, level(1), exact, ""},
		likePunt("low tunnel", 1, offsets{{0, 0.28}, {0.1, 0.28}, {0.12, 0}, {0.9, 0}, {0.9, 0.7}}),
		likePunt("high tunnel", 2, offsets{{0, 0.42}, {0.1, 0.42}, {0.12, 0}, {0.9, 0}, {0.9, 0.7}}),
		likePunt("mismatched patches", 1, offsets{{}, {0.9, 0}, {0.9, 0.4}, {0.896, 0.4}, {0.896, 0.7}}),
		likePunt("ledge just under the top", 1, offsets{{}, {0.9, 0}, {0.9, 0.7}, {0.88, 0.7}, {0.88, 0.745}}),
		likePunt("ledge and sloping deck", 1, offsets{{0, -0.4}, {0.7, 0}, {0.9, 0.7}, {0.88, 0.7}, {0.6, 0.93}}),
		likePunt("steep, cambered side deck", 1, offsets{{}, {0.7, 0}, {0.9, 0.7}, {0.83, 0.76}, {0.5, 0.96}}),
		likePunt("camber over tumblehome", 1, offsets{{}, {0.9, 0}, {0.9, 0.6}, {0.84, 0.7}, {0.4, 0.81}}),
		likePunt("knuckle at the sheer", 1, offsets{{}, {0.85, 0}, {0.85, 0.59}, {0.9, 0.7}}),
		likePunt("thin batten", 1, offsets{{}, {0.9, 0}, {0.9, 0.4}, {0.9023, 0.4}, {0.9023, 0.45}, {0.9, 0.45}, {0.9, 0.7}}),
		likePunt("painted stripe", 1, offsets{{}, {0.8988, 0}, {0.8988, 0.4}, {0.9, 0.4}, {0.9, 0.45}, {0.8988, 0.45}, {0.8988, 0.7}}),
		likeLaunch("low leaning cabin", 1e-5, withCabin(0.35, 0.7, 0, 0.04, 0.17)),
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
					box := geom.Bounds(line)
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

// profiled is a decked punt, 1.8 m wide, with the given (x, z) of her sheer.
func profiled(sheer ...[2]float64) *mesh.Mesh {
	var sections []mesh.Polyline
	for _, p := range sheer {
		sections = append(sections, mesh.Polyline{{X: p[0]}, {X: p[0], Y: 0.9}, {X: p[0], Y: 0.9, Z: p[1]}})
	}
	return hullform.Loft(sections, true)
}

func TestDetails(t *testing.T) { run(t, details()) }

// details each check one figure.
func details() (out []fixture) {
	length := func(s *Survey) float64 { return s.Length }
	notes := func(s *Survey) float64 { return float64(len(s.Notes)) }
	lowest := func(s *Survey) float64 { return geom.Bounds(s.Hulls[0].Port).Min.Z }
	highest := func(s *Survey) float64 { return geom.Bounds(s.Hulls[0].Port).Max.Z }
	foremost := func(s *Survey) float64 { return geom.Bounds(s.Hulls[0].Port).Max.X }
	outermost := func(s *Survey) float64 { return geom.Bounds(s.Hulls[0].Port).Max.Y }
	doubts := func(s *Survey) float64 { return float64(len(s.Doubts)) }
	box := block(0, 6, -1, 1, 0, 1)
	// ledged has a narrow ledge from the stern to x = 4.7, where it has risen to z.
	ledged := func(z float64) *mesh.Mesh {
		return mesh.Join(block(0, 6, -0.98, 0.98, 0, 1), profiled(offsets{{0, 0.65}, {2.7, 0.65}, {4.7, z}}...).Map(func(v r3.Vec) r3.Vec { v.Y /= 0.9; return v }))
	}
	round := []mesh.Polyline{{{}, {Y: 1}, {Y: 1, Z: 1}}}
	for i := range 5 {
		sin, cos := math.Sincos(float64(i) * math.Pi / 8)
		x, y := 5+sin, math.Round(1e9*cos)/1e9
		round = append(round, mesh.Polyline{{X: x}, {X: x, Y: y}, {X: x, Y: y, Z: 1}})
	}
	pod := block(-0.45, 0.01, -0.2, 0.2, -0.2, 0.2).Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: v.Y * (1 + 1.5*v.X), Z: 0.5 + v.Z*(1+1.5*v.X)} })
	strake := func(out float64) *mesh.Mesh {
		return section(true, offsets{{}, {0.9, 0}, {0.9, 0.4}, {0.9 + out, 0.4}, {0.9 + out, 0.45}, {0.9, 0.45}, {0.9, 0.7}}...)
	}
	inflatable := func(tail *mesh.Mesh) *mesh.Mesh { return mesh.Join(block(0, 3, -0.82, 0.82, 0, 0.45), pair(tail)) }
	for _, c := range []struct {
		name   string
		mesh   *mesh.Mesh
		figure func(*Survey) float64
		want   float64
	}{
		{"stern post", mesh.Join(box, block(-0.035, 0.02, -0.02, 0.02, 0, 1)), length, 6.035},
		{"square tails", inflatable(block(-0.5, 0.1, 0.4, 0.8, 0.1, 0.35)), length, 3.5},
		{"stout twin rudders", inflatable(block(-0.5, 0.1, 0.6, 0.78, -0.15, 0.45)), length, 3},
		{"strake not worth a note", strake(0.0024), notes, 0},
		{"strake worth a note", strake(0.0033), notes, 1},
		{"flare is no strake", section(true, offsets{{}, {0.6, 0.1}, {0.6, 0.6}, {0.72, 0.7}}...), outermost, 0.72},
		{"joint in the deck", profiled(offsets{{0, 1}, {2.785, 1}, {2.786, 0.97}, {2.809, 0.97}, {2.81, 1}, {6, 1}}...), lowest, 1},
		{"gate", profiled(offsets{{0, 1}, {2.7, 1}, {2.701, 0.7}, {2.819, 0.7}, {2.82, 1}, {6, 1}}...), lowest, 0.7},
		{"short raised foredeck", mesh.Join(box, block(5.55, 6, -1, 1, 0.9, 1.15)), highest, 1.15},
		{"short, low step at the bow", mesh.Join(box, block(5.55, 6, -1, 1, 0.9, 1.18)), highest, 1.18},
		{"short, tall step at the bow", mesh.Join(box, block(5.55, 6, -1, 1, 0.9, 1.23)), highest, 1},
		{"upswept stem", profiled(offsets{{0, 0.7}, {5.8, 0.7}, {6, 1}}...), highest, 1},
		{"raked post", profiled(offsets{{0, 0.7}, {5.8, 0.7}, {5.92, 1}, {6, 1}}...), highest, 0.7},
		{"rounded end", profiled(offsets{{0, 0.7}, {5.7, 0.7}, {5.8, 0.69}, {5.9, 0.66}, {5.95, 0.62}, {6, 0.5}}...), lowest, 0.7},
		{"short step in the side", mesh.Join(box, pair(block(2.6, 3.35, 0.9, 1.25, 0, 0.6))), lowest, 1},
		{"long step in the side", mesh.Join(box, pair(block(2.3, 3.7, 0.9, 1.25, 0, 0.6))), lowest, 0.6},
		{"short, low step in the side", mesh.Join(box, pair(block(2.6, 3.5, 0.9, 1.3, 0, 0.85))), lowest, 1},
		{"narrow door", mesh.Join(block(0, 6, -0.4, 0.4, 0, 1), block(0, 6, -1, 1, 0, 0.75), block(0, 2.6, -1, 1, 0, 1), block(3.1, 6, -1, 1, 0, 1)), lowest, 0.75},
		{"ledge that ends low", ledged(0.65), lowest, 1},
		{"ledge that rises to the top", ledged(0.92), lowest, 0.65},
		{"leaning cabin aft", withCabin(0, 0.5, 0, 0.15, 0.9), doubts, 0},
		{"cabin that hardly leans", mesh.Join(box, hullform.Prism(mesh.Polyline{{Y: -1, Z: 1}, {Y: 1, Z: 1}, {Y: 0.95, Z: 1.9}, {Y: -0.95, Z: 1.9}}, 2.5)), doubts, 1},
		{"upright cabin aft", withCabin(0, 0.5, 0, 0, 0.9), doubts, 0},
		{"long leaning cabin aft", withCabin(0, 0.78, 0, 0.15, 0.9), doubts, 1},
		{"round bow", hullform.Loft(round, true), foremost, 6},
		{"tapered pod", mesh.Join(box, pod), length, 6},
		{"tapering tube", tube(0, 0.3, offsets{{0, 0.3}, {4.2, 0.3}, {5, 0.21}}...), foremost, 5},
		{"tube with a long cone", tube(0, 0.3, offsets{{0, 0.3}, {4.2, 0.3}, {5, 0.15}}...), foremost, 4.2},
	} {
		out = append(out, fixture{c.name, func(t testing.TB) { near(t, c.name, c.figure(measured(t, c.mesh, Options{})), c.want, 1e-3) }})
	}
	return out
}
