package rules

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform/carve"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// carvedHull is one hull while features are cut into her. Her transom is on
// x = 0, her keel on z = 0 and her sheer level; she is parallel-sided aft of
// 0.6 of her length.
type carvedHull struct {
	*rand.Rand
	length, beam, depth float64
	chine               float64 // the z above which her side is one plane
	wall                float64 // its thickness; 0 in a solid
	outer, inner        carve.Block

	solid carve.Solid
	loose []carve.Block // bodies of their own, such as a board in its trunk
	// entries are points at which water comes aboard. The lowest is among them.
	entries []r3.Vec
	// What her boat file says.
	deck          string
	transomIsOpen bool
}

func (h *carvedHull) in(low, high float64) float64 { return low + (high-low)*h.Float64() }

// scaleIn is like in, but as likely to fall in any one octave as in another.
func (h *carvedHull) scaleIn(low, high float64) float64 { return low * math.Pow(high/low, h.Float64()) }

func (h *carvedHull) chance(p float64) bool { return h.Float64() < p }

// sometimes returns a number in a range, or as often 0.
func (h *carvedHull) sometimes(low, high float64) float64 {
	return float64(h.IntN(2)) * h.in(low, high)
}

// sides returns the signs of y for a feature to port, to starboard or in a pair.
func (h *carvedHull) sides() []float64 { return [][]float64{{1}, {-1}, {1, -1}}[h.IntN(3)] }

func newCarvedHull(random *rand.Rand, walled, slender bool) *carvedHull {
	h := &carvedHull{Rand: random}
	h.length = h.in(5.7, 9)
	h.beam, h.depth = h.length*h.in(0.28, 0.38), h.length*h.in(0.11, 0.15)
	if slender {
		h.beam = h.length * h.in(0.14, 0.18)
	}
	half, flare, rake := h.beam/2, h.sometimes(0.05, 0.2), h.sometimes(0.1, 0.5)
	if h.chance(0.15) {
		flare = -h.in(0.03, 0.1) // tumblehome
	}
	addPair := func(through, normal r3.Vec) {
		h.outer = append(h.outer, mesh.PlaneThrough(through, normal), mesh.PlaneThrough(onSide(through, -1), onSide(normal, -1)))
	}
	h.outer = carve.Block{
		{Normal: r3.Vec{Z: 1}, Offset: h.depth}, {Normal: r3.Vec{Z: -1}}, {Normal: r3.Vec{X: -1}},
		mesh.PlaneThrough(r3.Vec{X: h.length, Z: h.depth}, r3.Vec{X: 1, Z: -rake}),
	}
	sheer := []r3.Vec{{Y: half}, {X: 0.6 * h.length, Y: half}, {X: 0.8 * h.length, Y: 0.79 * half}, {X: h.length, Y: h.sometimes(0.1, 0.3) * half}}
	for i := range sheer {
		sheer[i].Z = h.depth
		h.entries = append(h.entries, sheer[i], onSide(sheer[i], -1))
		if i > 0 {
			run := r3.Unit(r3.Sub(sheer[i], sheer[i-1]))
			addPair(sheer[i], r3.Vec{X: -run.Y, Y: run.X, Z: -flare})
		}
	}
	if h.chine = h.sometimes(0.1, 0.22) * h.depth; h.chine > 0 { // a V bottom, or a chamfered bilge
		flat := h.sometimes(0.4, 0.6) * half
		addPair(r3.Vec{Y: flat}, r3.Vec{Y: h.chine, Z: flat - half})
	}
	h.solid.Add(h.outer)
	if walled {
		h.wall = h.scaleIn(0.008, 0.06)
		h.inner = h.outer.Grown(-h.wall)
		h.inner[0].Offset = 2 * h.depth
		h.solid.Cut(h.inner)
	}
	return h
}

func onSide(v r3.Vec, side float64) r3.Vec { return r3.Vec{X: v.X, Y: side * v.Y, Z: v.Z} }

// carvedBoat is a boat whose true SWL is known by construction.
type carvedBoat struct {
	kind    string
	plain   bool // nothing lets water in below her sheer
	mesh    *mesh.Mesh
	file    string
	entries []r3.Vec
	apart   float64 // from her centreplane to that of each hull
}

// featureOf returns the feature of a seed. Seeds take them in turn.
func featureOf(seed uint64) feature { return features[seed%uint64(len(features))] }

func newCarvedBoat(f feature, seed uint64) carvedBoat {
	random := rand.New(rand.NewPCG(seed, 11))
	twin := !f.monohull && random.IntN(4) == 0
	h := newCarvedHull(random, f.build == walled || f.build == either && random.IntN(2) == 0, twin)
	bare := *h
	f.cut(h)
	b := carvedBoat{kind: f.name, plain: f.plain, mesh: h.mesh(), entries: h.entries}
	if twin {
		b.addSecondHull(h, []*carvedHull{h, &bare}[random.IntN(2)])
	}
	b.export(h)
	return b
}

func (h *carvedHull) mesh() *mesh.Mesh {
	bodies := []*mesh.Mesh{h.solid.Mesh(h.Rand)}
	for _, b := range h.loose {
		bodies = append(bodies, new(carve.Solid).Add(b).Mesh(h.Rand))
	}
	return mesh.Join(bodies...)
}

// addSecondHull makes a catamaran, with two beams or a platform sunk a little into her decks.
func (b *carvedBoat) addSecondHull(h, second *carvedHull) {
	y := r3.Vec{Y: h.beam * h.in(0.9, 1.3)}
	bodies := []*mesh.Mesh{b.mesh.Translate(y), second.mesh().Translate(y).Mirror(0)}
	b.entries, b.apart = nil, y.Y
	for side, hull := range []*carvedHull{h, second} {
		for _, p := range hull.entries {
			b.entries = append(b.entries, onSide(r3.Add(p, y), float64(1-2*side)))
		}
	}
	spans := [][2]float64{{0.06, 0.08}, {0.56, 0.58}}
	if h.wall == 0 && h.chance(0.5) {
		spans = [][2]float64{{0.06, 0.58}}
	}
	for _, x := range spans {
		bodies = append(bodies, mesh.Box(r3.Box{
			Min: r3.Vec{X: x[0] * h.length, Y: -y.Y, Z: h.depth - 0.002}, Max: r3.Vec{X: x[1] * h.length, Y: y.Y, Z: h.depth + 0.08},
		}))
	}
	b.mesh = mesh.Join(bodies...)
}

// export gives the boat a rising sheer, rounds and winds her as an STL file may,
// and writes a boat file that leaves nothing unknown.
func (b *carvedBoat) export(h *carvedHull) {
	rise := h.sometimes(0.005, 0.04)
	raise := func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: v.Y, Z: v.Z + rise*(v.X-h.length/2)} }
	b.mesh = exported(b.mesh.Map(raise))
	b.entries = (&mesh.Mesh{Vertices: b.entries}).Map(raise).Vertices
	if h.chance(0.2) {
		for i := range b.mesh.Faces {
			if h.chance(0.5) {
				slices.Reverse(b.mesh.Faces[i][:])
			}
		}
	}
	b.file = fmt.Sprintf(`format: 1
hull: {file: hull.stl, units: m, up: +z, bow: +x%s}
zone: 3
masses: [{mass: %.0f, at: [%.2f, 0, %.2f]}]
crew: {x: %.2[3]f, z: %.2[4]f}
seats: [{width: 20}]
free_area: 40
cabin_volume: 0
equipment_volume: 0
openings: []
`, h.deck, 9*h.length*h.length, 0.43*h.length, 0.4*h.depth)
	if !h.transomIsOpen {
		b.file += "transom_cutout: none\n"
	}
}
