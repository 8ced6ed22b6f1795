package rules

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform/carve"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// deckOver closes a walled hull with a deck as thick as her walls.
func (h *carvedHull) deckOver() {
	h.solid.Add(append(carve.Block{under(h.depth - h.wall).Flip()}, h.outer...))
}

// portlight is an open window in the side of a decked, hollow hull.
func (h *carvedHull) portlight() {
	h.deckOver()
	h.scupper()
	if h.chance(0.5) {
		h.hatchAt(h.depth)
	}
	if h.chance(0.5) {
		h.deck = ", deck: watertight"
	}
}

func (h *carvedHull) hatch() {
	h.deckOver()
	h.hatchAt(h.depth)
}

// hatchAt cuts a hatch through a deck whose top is at z.
func (h *carvedHull) hatchAt(z float64) {
	outline := rectangle(h.in(0.3, 0.6), h.beam*h.in(0.1, 0.3)).at(r3.Vec{X: h.length * h.in(0.2, 0.3), Z: z - h.wall - 0.005}, ahead, toPort)
	h.solid.Cut(carve.Prism(outline, r3.Vec{Z: h.wall + 0.01}))
}

// bulwarks sinks a solid's deck inside a thin rail, with freeing ports at its foot.
func (h *carvedHull) bulwarks() {
	deck, size := h.depth*h.in(0.55, 0.75), h.scaleIn(0.01, 0.1)
	well := append(carve.Block{under(deck).Flip(), under(2 * h.depth)}, h.outer.Grown(-h.scaleIn(0.02, 0.12))[1:]...)
	h.solid.Cut(well)
	bore, x, z := h.bore(size), h.length*h.in(0.15, 0.5), deck+size/2+h.sometimes(0.002, 0.03)
	for _, side := range h.sides() {
		h.pierce(well, bore.at(r3.Vec{X: x, Y: side * (h.beam/2 + 0.1), Z: z}, ahead, upward), r3.Vec{Y: -side}, size)
	}
}

// gate leads from a solid's cockpit through her side or her transom, with or
// without a rail over it.
func (h *carvedHull) gate() {
	sole, width := h.depth*h.in(0.45, 0.6), h.beam*h.in(0.05, 0.3)
	cockpit := h.sinkCockpit(h.length*h.in(0.02, 0.08), h.length*h.in(0.4, 0.55), h.beam*h.in(0.28, 0.38), sole)
	sill := sole + h.sometimes(0.02, 0.12)
	height := (h.depth - sill) * h.in(0.4, 1.6)
	if h.transomIsOpen = h.chance(0.5); h.transomIsOpen {
		h.pierce(cockpit, rectangle(width, height).at(r3.Vec{X: -0.1, Y: h.sometimes(-0.1, 0.1) * h.beam, Z: sill + height/2}, toPort, upward), ahead, 0)
		return
	}
	h.pierce(cockpit, rectangle(width, height).at(r3.Vec{X: 0.25 * h.length, Y: h.beam/2 + 0.1, Z: sill + height/2}, ahead, upward), r3.Vec{Y: -1}, 0)
}

// ramp slopes down from a solid's deck through her transom or her bow, between two walls.
func (h *carvedHull) ramp() {
	foot, way, half := r3.Vec{Z: h.depth * h.in(0.35, 0.7)}, ahead, h.beam*h.in(0.08, 0.3)
	if h.transomIsOpen = h.chance(0.6); !h.transomIsOpen {
		way, half = r3.Vec{X: -1}, h.beam*h.in(0.03, 0.12)
	}
	foot = h.outer.Entry(foot, way)
	way.Z = h.scaleIn(0.15, 1.2)
	h.solid.Cut(carve.Prism(rectangle(2*half, 4).at(r3.Add(r3.Sub(foot, r3.Scale(0.3, way)), r3.Vec{Z: 2}), toPort, upward), r3.Scale(0.3+0.7*h.depth/way.Z, way)))
	h.entries = append(h.entries, foot)
}

// stairs go down from a solid's deck through her transom or her side.
func (h *carvedHull) stairs() {
	foot, way := r3.Vec{Y: h.sometimes(-0.2, 0.2) * h.beam, Z: h.depth * h.in(0.4, 0.6)}, ahead
	if h.transomIsOpen = h.chance(0.5); !h.transomIsOpen {
		foot.X, way = h.length*h.in(0.2, 0.5), r3.Vec{Y: -h.sides()[0]}
	}
	width, tread, rise := h.beam*h.in(0.15, 0.3), h.beam*h.in(0.04, 0.1), (h.depth-foot.Z)/3
	for step := range 3 {
		h.notch(profile{{-width / 2, 0}, {width / 2, 0}, {width / 2, 2}, {-width / 2, 2}}, r3.Add(foot, r3.Vec{Z: float64(step) * rise}), way, float64(step+1)*tread, 0)
	}
}

// lowSideDeck steps a solid's deck down along one side, or both.
func (h *carvedHull) lowSideDeck() {
	z, aft, fore := h.depth*h.in(0.55, 0.92), h.length*h.in(0.05, 0.25), h.length*h.in(0.3, 0.58)
	width := h.scaleIn(0.012*h.length, 0.3*h.beam)
	for _, side := range h.sides() {
		edge := h.outer.Entry(r3.Vec{X: aft, Z: z}, r3.Vec{Y: -side})
		h.solid.Cut(carve.Box(r3.Vec{X: aft, Y: edge.Y - side*width, Z: z}, r3.Vec{X: fore, Y: side * h.beam, Z: 2 * h.depth}))
		h.entries = append(h.entries, edge, r3.Vec{X: fore, Y: edge.Y, Z: z})
	}
}

// crossPassage runs right across a solid, open to the sky or under a bridge.
func (h *carvedHull) crossPassage() {
	sill := r3.Vec{X: h.length * h.in(0.2, 0.55), Z: h.depth * h.in(0.5, 0.92)}
	h.notch(h.groove(h.scaleIn(0.03, 0.6), h.depth-sill.Z+0.25), sill, toPort, 2*h.beam, 0)
}

// floats makes a trimaran, whose floats may stand lower than her sheer.
func (h *carvedHull) floats() {
	y, half, top := h.beam*h.in(0.9, 1.2), h.beam*h.in(0.08, 0.12), h.depth*h.in(0.6, 1)
	aft, fore := h.length*h.in(0.05, 0.15), h.length*h.in(0.7, 0.85)
	for _, side := range []float64{1, -1} {
		h.loose = append(h.loose, append(carve.Box(r3.Vec{X: aft, Y: side*y - half, Z: 0.15 * h.depth}, r3.Vec{X: fore, Y: side*y + half, Z: top}),
			mesh.PlaneThrough(r3.Vec{X: fore, Z: top - 0.05}, r3.Vec{X: 1, Z: -1})))
		h.entries = append(h.entries, r3.Vec{X: aft, Y: side * y, Z: top}, r3.Vec{X: fore, Y: side * y, Z: top})
	}
	for _, x := range []float64{0.2 * h.length, 0.55 * h.length} {
		h.loose = append(h.loose, carve.Box(r3.Vec{X: x, Y: -y, Z: h.depth - 0.002}, r3.Vec{X: x + 0.1, Y: y, Z: h.depth + 0.08}))
		for _, side := range []float64{1, -1} {
			h.loose = append(h.loose, carve.Box(r3.Vec{X: x + 0.02, Y: side * (y - 0.02), Z: top - 0.03}, r3.Vec{X: x + 0.08, Y: side * (y - 0.08), Z: h.depth + 0.03}))
		}
	}
}
