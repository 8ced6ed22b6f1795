package rules

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform/carve"
)

// construction is how a hull is drawn.
type construction int

const (
	either construction = iota
	walled              // an open boat, with walls of some thickness
	solid               // a closed solid that stands for an open boat
)

// feature is one ordinary thing that a designer draws.
type feature struct {
	name     string
	build    construction
	cut      func(*carvedHull)
	plain    bool // it lets no water in
	monohull bool
}

var features = []feature{
	{name: "scupper", build: walled, cut: (*carvedHull).scupper},
	{name: "transom scupper", build: walled, cut: (*carvedHull).transomScupper},
	{name: "hawse hole", build: walled, cut: (*carvedHull).hawseHole},
	{name: "trunk", build: walled, cut: (*carvedHull).trunk},
	{name: "rudder tube", build: walled, cut: (*carvedHull).rudderTube},
	{name: "outboard well", build: walled, cut: (*carvedHull).outboardWell},
	{name: "cockpit drain", build: solid, cut: (*carvedHull).cockpitDrain},
	{name: "anchor well", build: solid, cut: (*carvedHull).anchorWell},
	{name: "door in a wall", build: walled, cut: (*carvedHull).sideNotch},
	{name: "door under a watertight deck", build: walled, cut: (*carvedHull).doorUnderStatedDeck},
	{name: "notch in a solid", build: solid, cut: (*carvedHull).sideNotch},
	{name: "door under a roof", build: solid, cut: (*carvedHull).doorUnderRoof},
	{name: "transom notch", cut: (*carvedHull).transomNotch},
	{name: "bow notch", build: solid, cut: (*carvedHull).bowNotch},
	{name: "open transom", cut: (*carvedHull).openTransom},
	{name: "swim step", build: solid, cut: (*carvedHull).swimStep},
	{name: "stepped sheer", cut: (*carvedHull).steppedSheer, monohull: true},
	{name: "flush cabin", build: solid, cut: (*carvedHull).flushCabin, monohull: true},
	{name: "portlight", build: walled, cut: (*carvedHull).portlight},
	{name: "bulwarks with freeing ports", build: solid, cut: (*carvedHull).bulwarks},
	{name: "gate from a cockpit", build: solid, cut: (*carvedHull).gate},
	{name: "ramp", build: solid, cut: (*carvedHull).ramp},
	{name: "stairs", build: solid, cut: (*carvedHull).stairs},
	{name: "low side deck", build: solid, cut: (*carvedHull).lowSideDeck},
	{name: "cross passage", build: solid, cut: (*carvedHull).crossPassage},
	{name: "floats on beams", build: solid, cut: (*carvedHull).floats, monohull: true},
	{name: "askew notch", cut: (*carvedHull).askewNotch},
	{name: "door with its leaf", cut: (*carvedHull).doorWithLeaf},
	{name: "door in a cambered deck", build: solid, cut: (*carvedHull).doorInCamber, monohull: true},
	{name: "trunk of planks", build: walled, cut: (*carvedHull).plankedTrunk},
	{name: "step in a reverse transom", build: solid, cut: (*carvedHull).scoop},

	{name: "bare", cut: func(*carvedHull) {}, plain: true},
	{name: "strake", cut: (*carvedHull).strake, plain: true},
	{name: "bulb keel", cut: (*carvedHull).bulbKeel, plain: true},
	{name: "cabin with side decks", build: solid, cut: (*carvedHull).cabin, plain: true, monohull: true},
	{name: "thruster tunnel", cut: (*carvedHull).thruster, plain: true},
	{name: "capped centreboard case", build: walled, cut: (*carvedHull).cappedCase, plain: true},
	{name: "slot through a solid", build: solid, cut: (*carvedHull).slotThroughSolid, plain: true},
	{name: "dry anchor well", build: solid, cut: (*carvedHull).dryAnchorWell, plain: true},
	{name: "bolted platform", cut: (*carvedHull).platform, plain: true},
	{name: "hatch", build: walled, cut: (*carvedHull).hatch, plain: true},
	{name: "bilge keels", build: solid, cut: (*carvedHull).bilgeKeels, plain: true},
	{name: "blind window", build: solid, cut: (*carvedHull).blindWindow, plain: true},
	{name: "stern gear", cut: (*carvedHull).sternGear, plain: true},
}

func (h *carvedHull) flushCabin() { h.house(0) }
func (h *carvedHull) cabin()      { h.house(h.in(0.08, 0.35)) }

func (h *carvedHull) house(sideDeck float64) {
	half := h.beam/2 - sideDeck
	h.solid.Add(carve.Box(r3.Vec{X: h.length * h.in(0.1, 0.3), Y: -half, Z: h.depth}, r3.Vec{X: h.length * h.in(0.45, 0.6), Y: half, Z: h.depth + h.in(0.3, 1.1)}))
}

func (h *carvedHull) strake() {
	top := h.depth * h.in(0.5, 0.97)
	h.solid.Add(append(h.outer.Grown(h.length * h.in(0.002, 0.006))[3:], h.outer[2], under(top), under(top-h.in(0.03, 0.06)).Flip()))
	if h.wall > 0 {
		h.solid.Cut(h.inner)
	}
}

// bulbKeel hangs a fin and a bulb under her, as part of her or as bodies of their own.
func (h *carvedHull) bulbKeel() {
	x, draft, size := h.length*h.in(0.35, 0.45), h.in(0.6, 1.6), h.in(0.2, 0.35)
	section := rectangle(size*h.in(1, 3), size/2)
	if h.chance(0.5) {
		section = circle(size, 10)
	}
	fin := carve.Box(r3.Vec{X: x, Y: -0.04, Z: -draft}, r3.Vec{X: x + 0.6, Y: 0.04, Z: 0.007})
	bulb := carve.Prism(section.at(r3.Vec{X: x - 0.4, Z: -draft}, toPort, upward), r3.Vec{X: 1.5})
	if h.chance(0.5) {
		h.loose = append(h.loose, fin, bulb)
	} else {
		h.solid.Add(fin).Add(bulb)
	}
}

// platform bolts a thin bathing platform to her transom.
func (h *carvedHull) platform() {
	z, half := h.depth*h.in(0.4, 0.6), h.beam*h.in(0.2, 0.38)
	h.loose = append(h.loose, carve.Box(r3.Vec{X: -h.in(0.3, 0.6), Y: -half, Z: z}, r3.Vec{X: 0.004, Y: half, Z: z + 0.04}))
}

// sternGear hangs an outboard motor on her transom, and trim tabs under it.
func (h *carvedHull) sternGear() {
	h.loose = append(h.loose,
		carve.Box(r3.Vec{X: -0.45, Y: -0.17, Z: h.depth * h.in(0.8, 0.95)}, r3.Vec{X: 0.004, Y: 0.17, Z: h.depth + 0.4}),
		carve.Box(r3.Vec{X: -0.35, Y: -0.04, Z: -0.3}, r3.Vec{X: -0.15, Y: 0.04, Z: h.depth}),
		carve.Box(r3.Vec{X: -0.55, Y: -0.1, Z: 0}, r3.Vec{X: -0.12, Y: 0.1, Z: 0.012}))
	for _, side := range []float64{1, -1} {
		h.loose = append(h.loose, carve.Box(r3.Vec{X: -0.25, Y: side * 0.2 * h.beam, Z: h.chine + 0.01}, r3.Vec{X: 0.004, Y: side * 0.35 * h.beam, Z: h.chine + 0.02}))
	}
}

// bilgeKeels stand out from her bottom on both sides, each with a foot.
func (h *carvedHull) bilgeKeels() {
	draft := h.in(0.2, 0.7)
	for _, side := range []float64{1, -1} {
		y := side * 0.25 * h.beam
		h.loose = append(h.loose,
			carve.Box(r3.Vec{X: 0.3 * h.length, Y: y - 0.03, Z: -draft}, r3.Vec{X: 0.55 * h.length, Y: y + 0.03, Z: h.chine + 0.004}),
			carve.Box(r3.Vec{X: 0.28 * h.length, Y: y - 0.12, Z: -draft - 0.05}, r3.Vec{X: 0.57 * h.length, Y: y + 0.12, Z: 0.02 - draft}))
	}
}

// blindWindow is a shallow recess in a solid's side.
func (h *carvedHull) blindWindow() {
	z, x := h.depth*h.in(0.55, 0.7), h.length*h.in(0.2, 0.4)
	for _, side := range h.sides() {
		skin := h.outer.Entry(r3.Vec{X: x, Z: z}, r3.Vec{Y: -side})
		h.solid.Cut(carve.Box(r3.Vec{X: x, Y: skin.Y - side*h.in(0.004, 0.012), Z: z}, r3.Vec{X: x + h.in(0.3, 1), Y: side * h.beam, Z: z + 0.18*h.depth}))
	}
}
