package survey

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// exact is the tolerance on what is read off the mesh's own vertices.
const exact = 1e-9

// form is a hull with what a surveyor would measure on it.
type form struct {
	name         string
	mesh         *mesh.Mesh
	hulls        int
	length, beam float64
	ends         [2]float64              // the x of the ends of the outer deck lines
	height       func(x float64) float64 // of those deck lines; nil if they have a step
	tolerance    float64
	doubt        string // the key of the one doubt expected
}

func level(z float64) func(float64) float64 { return func(float64) float64 { return z } }

// launchSheer is the height of the launch's sheer, straight between her stations.
func launchSheer(x float64) float64 {
	i := min(max(math.Floor(x/launchLength*20), 0), 19)
	return atX(sheer(i/20), sheer((i+1)/20), x).Z
}

// likeLaunch is a form that must measure as the bare launch does.
func likeLaunch(name string, tolerance float64, parts ...*mesh.Mesh) form {
	return form{name, mesh.Join(parts...), 1, launchLength, launchBeam, [2]float64{0, launchLength}, launchSheer, tolerance, ""}
}

func (f form) with(change func(*form)) form {
	change(&f)
	return f
}

type offsets = [][2]float64

func plainForms() []form {
	solid := launch(true, plainSide)
	// Moving the transom leaves the sheer straight between other points.
	const reshaped = 0.01
	return []form{
		likeLaunch("open", exact, launch(false, plainSide)),
		likeLaunch("decked", exact, solid),
		likeLaunch("cambered deck", exact, launch(true, cambered)),
		likeLaunch("walled", exact, launch(true, func(u float64, s r3.Vec) mesh.Polyline {
			if u < 0.04 || u > 0.86 {
				return from(s, offsets{{}, {-0.04, 0}, {-0.15, 0}}...)
			}
			return from(s, offsets{{}, {-0.04, 0}, {-0.15, -0.4}}...)
		})),
		likeLaunch("raked transom", exact, reshapeStern(solid, func(v r3.Vec) float64 { return 0.4 * max(0, 0.7-v.Z) })),
		likeLaunch("open, raked transom", exact, reshapeStern(launch(false, plainSide), func(v r3.Vec) float64 { return 0.4 * max(0, 0.7-v.Z) })),
		likeLaunch("reverse transom", exact, reshapeStern(solid, func(v r3.Vec) float64 { return -max(0, 0.7-v.Z) })).with(func(f *form) { f.length += 0.7 }),
		likeLaunch("open, reverse transom", exact, reshapeStern(launch(false, plainSide), func(v r3.Vec) float64 { return -0.3 * max(0, 0.7-v.Z) })).with(func(f *form) { f.length += 0.21 }),
		likeLaunch("curved, cambered transom", reshaped, reshapeStern(launch(true, cambered), func(v r3.Vec) float64 { return -0.1 * max(0, 1-v.Y*v.Y/0.85/0.85) })).with(func(f *form) { f.length += 0.1 }),
		likeLaunch("reverse stem", exact, solid.Map(func(v r3.Vec) r3.Vec {
			if v.Z < 0.7 {
				v.X += 2 * max(0, v.X-5)
			}
			return v
		})).with(func(f *form) { f.length = 6.95 }),
		// At the stem the round is squashed until its last facet, 4 mm high, is an edge.
		likeLaunch("rounded deck edge", 0.0045, withTopsides(offsets{{0, -0.05}, {-0.004, -0.031}, {-0.015, -0.015}, {-0.031, -0.004}, {-0.05, 0}}...)),
		likeLaunch("chamfered deck edge", exact, withTopsides(offsets{{0, -0.03}, {-0.04, 0}}...)).with(func(f *form) { f.tolerance = 0.03 }),
		likeLaunch("tumblehome", exact, withTopsides(offsets{{0, -0.3}, {-0.1, 0}}...)),
		{"double-ender", float(7, 1.6, 0), 1, 7, 1.6, [2]float64{0, 7}, level(0.9), exact, ""},
		{"box", hullform.Box(5, 1.8, 0.6), 1, 5, 1.8, [2]float64{0, 5}, level(0.6), exact, ""},
		{"punt", hullform.Punt(5, 1.8, 0.6), 1, 5, 1.8, [2]float64{0, 5}, level(0.6), exact, ""},
		{"swim-ended punt", hullform.Loft([]mesh.Polyline{
			{{Z: 0.58}, {Y: 0.6, Z: 0.58}, {Y: 0.6, Z: 0.6}}, {{X: 1.5}, {X: 1.5, Y: 0.6}, {X: 1.5, Y: 0.6, Z: 0.6}},
			{{X: 5}, {X: 5, Y: 0.6}, {X: 5, Y: 0.6, Z: 0.6}}, {{X: 7, Z: 0.58}, {X: 7, Y: 0.6, Z: 0.58}, {X: 7, Y: 0.6, Z: 0.6}},
		}, false), 1, 7, 1.2, [2]float64{0, 7}, level(0.6), exact, ""},
		{"chine flat", section(true, offsets{{}, {0.7, 0.2}, {0.8, 0.2}, {0.9, 0.7}}...), 1, 5, 1.8, [2]float64{0, 5}, level(0.7), exact, ""},
		{"cathedral bottom", section(false, offsets{{}, {0.45, 0.28}, {0.75, 0.05}, {0.9, 0.7}}...), 1, 5, 1.8, [2]float64{0, 5}, level(0.7), exact, ""},
		{"tunnel bottom", section(false, offsets{{0, 0.2}, {0.3, 0.2}, {0.35, 0}, {0.9, 0.1}, {0.9, 0.7}}...), 1, 5, 1.8, [2]float64{0, 5}, level(0.7), exact, ""},
		{"round tube", tube(0, 0.3, [2]float64{0, 0.3}, [2]float64{5, 0.3}), 1, 5, 0.6, [2]float64{0, 5}, level(0.6), exact, ""},
	}
}

func gunwaleForms() []form {
	like := func(name string, decked bool, points offsets) form {
		return form{name, section(decked, slices.Concat(offsets{{}, {0.9, 0.1}}, points)...), 1, 5, 1.8, [2]float64{0, 5}, level(0.7), 1e-6, ""}
	}
	// stepped is a solid whose deck is at the given heights, from the given x on.
	stepped := func(name string, from float64, steps offsets) form {
		var parts []*mesh.Mesh
		for _, s := range steps {
			parts = append(parts, block(s[0], 6, -1, 1, 0, s[1]))
		}
		return form{name, mesh.Join(parts...), 1, 6, 2, [2]float64{from, 6}, level(1), exact, ""}
	}
	var canoe []mesh.Polyline
	canoeSheer := func(x float64) float64 { return 0.35 + 0.25*math.Pow((x-2.5)/2.5, 6) }
	for i := range 41 {
		x := float64(i) / 8
		half := 0.45 * (1 - (x-2.5)*(x-2.5)/6.25)
		bulge := 0.15 * math.Pow((x-2.5)/2.5, 5)
		canoe = append(canoe, mesh.Polyline{{X: x}, {X: x + bulge, Y: 0.8 * half, Z: 0.06}, {X: x + bulge, Y: half, Z: 0.2}, {X: x, Y: 0.92 * half, Z: canoeSheer(x)}})
	}
	return []form{
		like("gunwale flange", false, offsets{{0.9, 0.7}, {0.96, 0.7}}),
		like("rolled gunwale", false, offsets{{0.9, 0.68}, {0.91, 0.7}, {0.95, 0.7}, {0.96, 0.68}, {0.96, 0.65}}).with(func(f *form) { f.beam, f.tolerance = 1.81, 0.011 }),
		like("side decks with no thickness", false, offsets{{0.9, 0.7}, {0.7, 0.72}, {0.7, 0.8}}),
		like("half-round strake at the sheer", true, offsets{{0.9, 0.64}, {0.921, 0.649}, {0.93, 0.67}, {0.921, 0.691}, {0.9, 0.7}}),
		like("filleted strake", true, offsets{{0.9, 0.5}, {0.903, 0.507}, {0.91, 0.51}, {0.94, 0.51}, {0.94, 0.55}, {0.91, 0.55}, {0.903, 0.553}, {0.9, 0.56}, {0.9, 0.7}}),
		like("spray rail", true, offsets{{0.9, 0.2}, {0.95, 0.2}, {0.9, 0.28}, {0.9, 0.7}}),
		like("two strakes", true, offsets{{0.9, 0.4}, {0.93, 0.4}, {0.93, 0.44}, {0.9, 0.44}, {0.9, 0.65}, {0.94, 0.65}, {0.94, 0.7}}),
		{"clinker", section(false, offsets{{}, {0.7, 0.1}, {0.715, 0.095}, {0.8, 0.3}, {0.815, 0.295}, {0.86, 0.5}, {0.875, 0.495}, {0.9, 0.7}}...),
			1, 5, 1.8, [2]float64{0, 5}, level(0.7), exact, ""},
		{"steep side deck", section(true, offsets{{0, -0.2}, {0.7, 0.1}, {0.9, 0.7}, {0.6, 0.85}}...), 1, 5, 1.8, [2]float64{0, 5}, level(0.7), exact, ""},
		stepped("moulded bathing platform", 0.6, offsets{{0, 0.3}, {0.6, 1}}),
		stepped("platform or low stern", 0, offsets{{0, 0.6}, {0.6, 1}}).with(func(f *form) { f.doubt, f.height = keyDeckLines, level(0.6) }),
		{"flush cabin to the stern", mesh.Join(block(0, 6, -1, 1, 0, 0.8), block(0, 2.5, -1, 1, 0.8, 1.8)), 1, 6, 2, [2]float64{0, 6}, level(0.8), exact, keyDeckLines},
		{"slightly raised foredeck", mesh.Join(block(0, 6, -1, 1, 0, 0.8), block(3.5, 6, -1, 1, 0.8, 0.86)), 1, 6, 2, [2]float64{0, 6}, nil, exact, ""},
		{"raised foredeck or low house", mesh.Join(block(0, 6, -1, 1, 0, 0.8), block(3.5, 6, -1, 1, 0.8, 0.94)), 1, 6, 2, [2]float64{0, 6}, level(0.8), exact, keyDeckLines},
		{"raised foredeck or cabin", mesh.Join(block(0, 6, -1, 1, 0, 0.8), block(3.5, 6, -1, 1, 0.8, 1.05)), 1, 6, 2, [2]float64{0, 6}, level(0.8), exact, keyDeckLines},
		{"canoe", hullform.Loft(canoe, false), 1, 5.3, 0.9, [2]float64{0, 5}, canoeSheer, 1e-6, ""},
		{"decked canoe", hullform.Loft(canoe, true), 1, 5.3, 0.9, [2]float64{0, 5}, canoeSheer, 1e-6, ""},
	}
}

func inflatableForms() []form {
	tubes := pair(tube(0.6, 0.25, offsets{{-0.6, 0.03}, {-0.2, 0.22}, {3, 0.22}}...))
	across := tube(0, 0.25, offsets{{-0.6, 0.22}, {0.6, 0.22}}...).Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: 2.78 - v.Y, Y: v.X, Z: v.Z} })
	boat := mesh.Join(tubes, across, block(0, 2.8, -0.6, 0.6, 0.05, 0.1), block(0, 0.04, -0.6, 0.6, 0.05, 0.47))
	like := func(name string, parts ...*mesh.Mesh) form {
		return form{name, mesh.Join(parts...), 1, 3.6, 1.64, [2]float64{0, 3}, level(0.47), 0.001, ""}
	}
	return []form{
		like("inflatable", boat),
		like("inflatable with a strake", boat, pair(block(-0.1, 2.9, 0.8, 0.85, 0.22, 0.28))).with(func(f *form) { f.tolerance = 0.01 }),
		like("inflatable with an outboard", boat, block(-0.3, 0.02, -0.1, 0.1, 0.35, 0.45), block(-0.8, -0.2, -0.15, 0.15, 0.4, 0.9), block(-0.5, -0.35, -0.04, 0.04, -0.4, 0.45)),
	}
}

func cabinForms() []form {
	solid := launch(true, plainSide)
	return []form{
		likeLaunch("cabin", 1e-5, withCabin(0.35, 0.7, 0.25, 0.1, 0.9)),
		likeLaunch("nearly flush cabin", 1e-5, withCabin(0.35, 0.7, 0.012, 0.02, 0.9)),
		likeLaunch("flush leaning cabin", 1e-5, withCabin(0.35, 0.7, 0, 0.15, 0.9)),
		likeLaunch("flush upright cabin", 1e-5, withCabin(0.35, 0.7, 0, 0, 0.9)),
		{"flush cabin on a box", mesh.Join(hullform.Box(5, 1.8, 0.6), block(0.6, 4, -0.9, 0.9, 0.6, 2)), 1, 5, 1.8, [2]float64{0, 5}, level(0.6), exact, ""},
		likeLaunch("nearly flush cabin aft", 1e-5, withCabin(0, 0.7, 0.015, 0, 1.2)),
		likeLaunch("houseboat", 1e-5, withCabin(0.1, 0.85, 0.03, 0, 2)),
		likeLaunch("coaming all round", exact, withTopsides(offsets{{}, {-0.15, 0}, {-0.15, 0.2}}...)),
		likeLaunch("toe rail", 0.001, withTopsides(offsets{{}, {-0.02, 0}, {-0.02, 0.04}, {-0.05, 0.04}, {-0.05, 0}}...)),
		likeLaunch("narrow ledge all along", 0.001, withTopsides(offsets{{}, {-0.02, 0}, {-0.02, 0.3}}...)).with(func(f *form) { f.doubt = keyDeckLines }),
		likeLaunch("cove line", exact, withTopsides(offsets{{-0.02, -0.12}, {-0.04, -0.12}, {-0.04, -0.1}, {-0.017, -0.1}, {}}...)),
		likeLaunch("mast and boom", exact, solid, block(3.5, 3.6, -0.05, 0.05, 0.5, 9), block(-0.6, 3.55, -0.04, 0.04, 1.6, 1.7)),
		likeLaunch("wide canopy", exact, solid, block(1, 4, -1.2, 1.2, 2.2, 2.28), pair(block(2, 2.1, 0.5, 0.6, 0.7, 2.22))),
		likeLaunch("cabin with eaves", exact, solid, block(1, 4, -0.7, 0.7, 0.7, 2), block(-0.3, 4.3, -1.15, 1.15, 2, 2.06)),
		likeLaunch("cabin abaft the transom", exact, solid, block(0.01, 1.5, -0.75, 0.75, 0.7, 1.8)),
		likeLaunch("rigged", exact, solid, block(3.5, 3.6, -0.05, 0.05, 0.5, 9), block(0.5, 3.55, -0.005, 0.005, 1.7, 8)),
		likeLaunch("guard rails", 0.001, solid, pair(block(0.1, 3, 0.8, 0.83, 1.4, 1.43)), pair(block(0.1, 0.13, 0.8, 0.83, 0.7, 1.41)), pair(block(2, 2.03, 0.8, 0.83, 0.7, 1.41))),
		likeLaunch("posts at the corners", 0.003, solid, pair(block(0, 0.08, 0.77, 0.85, 0.75, 1.1))),
		likeLaunch("stem head", 0.004, solid, block(5.9, 6, -0.04, 0.04, 0.95, 1.4)),
	}
}

func fittedForms() []form {
	solid := launch(true, plainSide)
	const buried = 0.01 // the stem is hidden in the sprit, or cannot be told from the rail
	return []form{
		likeLaunch("rudder", exact, solid, block(-0.4, 0.02, -0.02, 0.02, -0.4, 0.7)),
		likeLaunch("hung rudder", exact, solid, block(-0.45, -0.03, -0.02, 0.02, -0.4, 0.9)),
		likeLaunch("twin rudders", exact, solid, pair(block(-0.3, 0.02, 0.6, 0.64, -0.4, 0.7))),
		likeLaunch("outboard", exact, solid, block(-0.15, 0.02, -0.12, 0.12, 0.5, 0.75), block(-0.7, -0.1, -0.2, 0.2, 0.7, 1.2), block(-0.45, -0.2, -0.05, 0.05, -0.3, 0.75)),
		likeLaunch("platform and ladder", exact, solid, block(-0.6, 0.02, -0.7, 0.7, 0.3, 0.36), block(-0.7, -0.58, 0.2, 0.5, -0.3, 0.34)),
		likeLaunch("bowsprit", buried, solid, block(5.2, 7.2, -0.05, 0.05, 0.98, 1.08)),
		{"sprit on a knife-thin stem", mesh.Join(float(7, 1.6, 0).Map(func(v r3.Vec) r3.Vec {
			v.Y *= min(1, (7-v.X)/3)
			return v
		}), block(6.4, 8, -0.04, 0.04, 0.87, 0.95)), 1, 7, 1.6, [2]float64{0, 7}, level(0.9), 1e-6, ""},
		likeLaunch("pulpit", buried, solid, pair(block(5, 6.3, 0.25, 0.28, 1.5, 1.53)), block(6.27, 6.3, -0.28, 0.28, 1.5, 1.53), pair(block(5, 5.03, 0.25, 0.28, 0.9, 1.52))),
		likeLaunch("fin and bulb", exact, solid, block(2.5, 3.1, -0.04, 0.04, -1.2, 0.05), tube(0, -1.2, offsets{{1.6, 0.02}, {2.4, 0.15}, {3.2, 0.15}, {3.6, 0.02}}...)),
		likeLaunch("twin keels", exact, solid, pair(block(1.5, 3.8, 0.5, 0.6, -0.7, 0.2))),
		likeLaunch("rubbing strake", exact, withTopsides(offsets{{-0.03, -0.15}, {0.03, -0.15}, {0.03, -0.1}, {-0.02, -0.1}, {}}...)).with(func(f *form) { f.tolerance = 1e-6 }),
		likeLaunch("overhanging deck", 0.005, withTopsides(offsets{{-0.008, -0.04}, {0.07, -0.04}, {0.07, 0}}...)),
		likeLaunch("fender on one side", exact, solid, block(2.1, 2.5, 0.9, 1.15, 0.3, 0.75)).with(func(f *form) { f.tolerance = 0.004 }),
		likeLaunch("wings", 0.005, solid, pair(block(1, 3, 0.9, 1.7, 0.7, 0.76))),
		likeLaunch("outboard rails", exact, solid, pair(block(0.5, 4, 1.3, 1.34, 0.9, 0.94)), block(1, 1.05, -1.33, 1.33, 0.78, 0.92)).with(func(f *form) { f.tolerance = 0.003 }),
	}
}

// overhungForms carry things beyond their ends that no taper gives away.
func overhungForms() []form {
	solid := launch(true, plainSide)
	carrying := func(name string, parts ...*mesh.Mesh) form {
		return likeLaunch(name, 0.002, append(parts, solid)...)
	}
	outboard := func(y float64) *mesh.Mesh {
		return mesh.Join(block(-0.7, 0.03, y-0.24, y+0.24, 0.6, 1.4), block(-0.45, -0.2, y-0.05, y+0.05, -0.3, 0.65))
	}
	return []form{
		carrying("two outboards", pair(outboard(0.3))),
		carrying("three outboards", outboard(0), pair(outboard(0.55))),
		carrying("deckhouse over the stern", block(-0.7, 3, -0.75, 0.75, 0.85, 2.4), block(0.2, 3, -0.75, 0.75, 0.7, 0.85)),
		carrying("thick roof", block(-0.6, 4, -1.3, 1.3, 2, 2.5), block(0.5, 3.5, -0.7, 0.7, 0.7, 2)),
		carrying("tender in davits", block(-1.2, -0.2, -1, 1, 1.1, 1.55), pair(block(-0.9, 0.3, 0.5, 0.56, 1.5, 1.6)), pair(block(0.24, 0.3, 0.5, 0.56, 0.7, 1.55))),
		likeLaunch("rudder abaft a reverse transom", 0.01, reshapeStern(launch(true, plainSide).Map(func(v r3.Vec) r3.Vec {
			v.Z = max(v.Z, 0.15) // a flat bottom, so that the transom's foot is a thin wedge
			return v
		}), func(v r3.Vec) float64 { return -0.4 * max(0, 0.7-v.Z) }), block(-0.6, -0.23, -0.02, 0.02, -0.4, 0.7)).with(func(f *form) { f.length += 0.22 }),
		{"double-ender under a wide roof", mesh.Join(float(7, 1.6, 0), block(0.7, 4, -0.75, 0.75, 1.9, 1.96), block(3, 4, -0.4, 0.4, 0.8, 1.92)),
			1, 7, 1.6, [2]float64{0, 7}, level(0.9), exact, ""},
		likeLaunch("plank bowsprit", 0.01, solid, block(5.3, 6.8, -0.2, 0.2, 1.02, 1.08)),
		{"punt with high ends", hullform.Loft([]mesh.Polyline{
			{{Z: 0.58}, {Y: 0.6, Z: 0.58}, {Y: 0.6, Z: 0.6}}, {{X: 1}, {X: 1, Y: 0.6}, {X: 1, Y: 0.6, Z: 0.3}},
			{{X: 5}, {X: 5, Y: 0.6}, {X: 5, Y: 0.6, Z: 0.3}}, {{X: 6, Z: 0.58}, {X: 6, Y: 0.6, Z: 0.58}, {X: 6, Y: 0.6, Z: 0.6}},
		}, false), 1, 6, 1.2, [2]float64{0, 6}, nil, exact, ""},
	}
}

func multihullForms() []form {
	cat := pair(float(7, 0.8, 1.3))
	likeCat := func(name string, hulls int, parts ...*mesh.Mesh) form {
		return form{name, mesh.Join(parts...), hulls, 7, 3.4, [2]float64{0, 7}, level(0.9), 1e-6, ""}
	}
	tubes := pair(tube(0.9, 0.3, offsets{{0, 0.3}, {5, 0.3}, {6, 0.02}}...))
	likePontoon := func(name string, hulls int, parts ...*mesh.Mesh) form {
		return form{name, mesh.Join(parts...), hulls, 6, 2.4, [2]float64{0, 5}, level(0.6), 0.001, ""}
	}
	boxes := pair(block(0, 5, 0.6, 1.2, 0, 0.6))
	likeBoxes := func(name string, parts ...*mesh.Mesh) form {
		return form{name, mesh.Join(parts...), 2, 5, 2.4, [2]float64{0, 5}, level(0.6), 0.001, ""}
	}
	return []form{
		likeCat("catamaran", 2, cat),
		likeCat("bridge deck", 2, cat, block(1.5, 5, -1.3, 1.3, 0.88, 1.05)),
		likeCat("low bridge deck and cabin", 2, cat, block(1, 5.5, -1.3, 1.3, 0.6, 2)),
		likeCat("overhanging platform", 2, cat, block(1, 5.5, -2, 2, 0.9, 1)),
		likeCat("beams", 2, cat, block(1.5, 1.7, -1.4, 1.4, 0.8, 1), block(5, 5.2, -1.4, 1.4, 0.8, 1)),
		likeCat("trimaran", 3, cat, float(7, 1, 0), block(2, 2.2, -1.4, 1.4, 0.8, 1), block(5, 5.2, -1.4, 1.4, 0.8, 1)),
		likeCat("rudders and a sprit", 2, cat, pair(block(-0.3, 0.1, 1.285, 1.315, -0.5, 0.8)), block(5, 8.5, -0.04, 0.04, 0.9, 0.98), block(5, 5.2, -1.4, 1.4, 0.8, 1)).with(func(f *form) { f.tolerance = 0.01 }),
		likeCat("rudders abaft a wide platform", 2, cat, pair(block(-0.35, 0.02, 1.29, 1.31, -0.3, 0.9)), block(0.7, 5.5, -1.9, 1.9, 0.9, 1.1)).with(func(f *form) { f.tolerance = 0.01 }),
		likeCat("nacelle", 2, cat, block(1, 5.5, -1.3, 1.3, 0.7, 0.85), block(1.5, 5, -0.3, 0.3, 0.5, 0.75)),
		likeCat("trimaran with a wing deck", 3, cat, float(7, 1, 0), block(1.5, 5.5, -1.3, 1.3, 0.7, 0.9)),
		{"moulded catamaran", section(true, offsets{{0, 0.6}, {0.5, 0.6}, {0.6, 0.15}, {0.85, 0}, {1.1, 0.15}, {1.2, 1}}...), 2, 5, 2.4, [2]float64{0, 5}, level(1), exact, ""},
		{"moulded catamaran with a strake", section(true, offsets{{0, 0.6}, {0.5, 0.6}, {0.6, 0.15}, {0.85, 0}, {1.2, 0.15}, {1.2, 0.75}, {1.24, 0.75}, {1.24, 0.8}, {1.2, 0.8}, {1.2, 1}}...),
			2, 5, 2.4, [2]float64{0, 5}, level(1), exact, ""},
		{"open moulded catamaran", section(false, offsets{{0, 0.6}, {0.5, 0.6}, {0.6, 0.15}, {0.85, 0}, {1.1, 0.15}, {1.2, 1}}...), 2, 5, 2.4, [2]float64{0, 5}, level(1), exact, ""},
		likePontoon("pontoons", 2, tubes),
		likePontoon("platform sunk in the tubes", 2, tubes, block(0.3, 4.8, -1.25, 1.25, 0.57, 0.68)),
		likePontoon("platform on risers", 2, tubes, pair(block(0.2, 4.8, 0.78, 1.02, 0.5, 0.72)), block(0.1, 5.5, -1.3, 1.3, 0.7, 0.76)),
		likePontoon("three tubes", 3, tubes, tube(0, 0.3, offsets{{0, 0.3}, {5, 0.3}, {6, 0.02}}...), block(0.3, 4.8, -1.2, 1.2, 0.59, 0.68)),
		likeBoxes("flush platform", boxes, block(0.5, 4.5, -1.2, 1.2, 0.6, 0.7)),
		likeBoxes("platform over both ends", boxes, block(-0.4, 5.5, -1.4, 1.4, 0.6, 0.7)),
		likeBoxes("flush platform from end to end", boxes, block(0, 5, -1.2, 1.2, 0.6, 0.7)).with(func(f *form) { f.doubt = keyDeckLines }),
	}
}

func allForms() []form {
	return slices.Concat(plainForms(), gunwaleForms(), cabinForms(), fittedForms(), overhungForms(), inflatableForms(), multihullForms(), borderlineForms())
}

func formFixtures() (out []fixture) {
	for _, f := range allForms() {
		out = append(out, fixture{f.name, func(t testing.TB) {
			// Off the origin, so that nothing can lean on y = 0.
			const shift = 0.375
			f.check(t, measured(t, f.mesh.Translate(r3.Vec{Y: shift}), Options{}), shift)
			f.check(t, measured(t, f.mesh.Mirror(0), Options{}), 0)
		}})
	}
	return out
}

func TestMeasure(t *testing.T) { run(t, formFixtures()) }

func (f form) check(t testing.TB, s *Survey, centreplane float64) {
	t.Helper()
	if len(s.Hulls) != f.hulls {
		t.Fatalf("%d hulls, want %d", len(s.Hulls), f.hulls)
	}
	near(t, "L", s.Length, f.length, f.tolerance)
	near(t, "B", s.Beam, f.beam, f.tolerance)
	near(t, "centreplane", s.Centreplane, centreplane, f.tolerance)
	checkDoubt(t, s, f.doubt)
	for _, h := range s.Hulls {
		if h.Cutout != nil {
			t.Errorf("cut-out %+v, want none", *h.Cutout)
		}
		for _, line := range []mesh.Polyline{h.Port, h.Starboard} {
			near(t, "aft end", line[0].X, f.ends[0], f.tolerance)
			near(t, "fore end", line[len(line)-1].X, f.ends[1], f.tolerance)
			if f.height == nil {
				continue
			}
			worst := greatest(line, func(p r3.Vec) float64 { return math.Abs(p.Z - f.height(p.X)) })
			near(t, "deck line", worst.Z, f.height(worst.X), f.tolerance)
		}
	}
}

// checkDoubt wants a doubt with the given key, or none if that is empty.
func checkDoubt(t testing.TB, s *Survey, key string) {
	t.Helper()
	if key == "" && len(s.Doubts) > 0 || key != "" && (len(s.Doubts) == 0 || s.Doubts[0].Key != key) {
		t.Errorf("doubts %v, want %q", s.Doubts, key)
	}
}
