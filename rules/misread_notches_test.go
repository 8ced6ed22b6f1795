package rules

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform/carve"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// groove returns the profile of a square, V or round notch that rises from 0 to a height.
func (h *carvedHull) groove(width, height float64) profile {
	half := width / 2
	switch h.IntN(4) {
	case 0:
		return profile{{0, 0}, {half, height}, {-half, height}}
	case 1:
		p, radius := profile{{half, height}, {-half, height}}, min(half, 0.4*height)
		for i := range 7 {
			sin, cos := math.Sincos(math.Pi * float64(i) / 6)
			p = append(p, [2]float64{-half * cos, radius * (1 - sin)})
		}
		return p
	}
	return profile{{-half, 0}, {half, 0}, {half, height}, {-half, height}}
}

// notch cuts down through the sheer to a sill, going in one way from outside. In
// a solid it is blind, and its sill may fall outboard; in a wall, either way.
func (h *carvedHull) notch(p profile, sill, way r3.Vec, reach, slope float64) {
	across := r3.Cross(upward, way)
	sill = h.outer.Entry(sill, way)
	if way.Z = slope; h.wall > 0 {
		h.pierce(h.inner, p.at(r3.Sub(sill, r3.Scale(0.3, way)), across, upward), way, 0)
		return
	}
	way.Z = min(math.Abs(slope), (h.depth-sill.Z)/reach/2)
	const outside = 0.5
	h.solid.Cut(carve.Prism(p.at(r3.Sub(sill, r3.Scale(outside, way)), across, upward), r3.Scale(outside+reach, way)))
	h.entries = append(h.entries, sill)
}

func (h *carvedHull) sideNotch() {
	sill := r3.Vec{X: h.length * h.in(0.2, 0.48), Z: h.depth * h.in(0.45, 0.93)}
	p := h.groove(h.scaleIn(0.03, 0.9), h.depth-sill.Z+0.25)
	reach, slope := h.scaleIn(0.008*h.length, 0.3*h.beam), h.sometimes(-0.4, 0.4)
	for _, side := range h.sides() {
		h.notch(p, sill, r3.Vec{Y: -side}, reach, slope)
	}
}

func (h *carvedHull) askewNotch() {
	sill := r3.Vec{X: h.length * h.in(0.25, 0.45), Y: h.beam / 2, Z: h.depth * h.in(0.5, 0.9)}
	way := r3.Unit(r3.Vec{X: h.in(-1, 1), Y: -1})
	h.notch(h.groove(h.scaleIn(0.02, 0.3), h.depth-sill.Z+0.25), sill, way, h.scaleIn(0.2, 0.3*h.beam), 0)
}

// sharpNotch is a V of 1° to 15°, square to her side or askew.
func (h *carvedHull) sharpNotch() {
	sill := r3.Vec{X: h.length * h.in(0.25, 0.45), Y: h.beam / 2, Z: h.depth * h.in(0.5, 0.9)}
	height := h.depth - sill.Z + 0.25
	half := height * math.Tan(h.scaleIn(0.5, 7.5)*math.Pi/180)
	h.notch(profile{{0, 0}, {half, height}, {-half, height}}, sill, r3.Unit(r3.Vec{X: h.sometimes(-1, 1), Y: -1}), h.scaleIn(0.2, 0.3*h.beam), 0)
}

// doorWithLeaf has its leaf drawn in it, with a clearance all round.
func (h *carvedHull) doorWithLeaf() {
	sill, half, gap := r3.Vec{X: h.length * h.in(0.2, 0.48), Z: h.depth * h.in(0.5, 0.8)}, h.in(0.15, 0.35), h.scaleIn(0.002, 0.015)
	h.notch(profile{{-half, 0}, {half, 0}, {half, 2}, {-half, 2}}, sill, r3.Vec{Y: -1}, h.in(0.1, 0.3*h.beam), 0)
	leaf := carve.Box(r3.Vec{X: sill.X - half + gap, Z: sill.Z + gap}, r3.Vec{X: sill.X + half - gap, Y: h.beam, Z: h.depth})
	for _, p := range h.outer {
		if leaf = append(leaf, p); p.Normal.X == 0 && p.Normal.Y > 0.9 {
			leaf = append(leaf, carve.Block{p}.Grown(-0.03)[0].Flip())
		}
	}
	h.loose = append(h.loose, leaf)
}

func (h *carvedHull) doorInCamber() {
	camber, crown := h.in(0.03, 0.15), append(carve.Block{under(h.depth).Flip()}, h.outer[1:]...)
	for _, side := range []float64{1, -1} {
		crown = append(crown, mesh.PlaneThrough(r3.Vec{Y: side * h.beam / 2, Z: h.depth}, r3.Vec{Y: side * camber, Z: 1}))
	}
	// Her sides are carried up to the crown only where she is parallel-sided.
	h.solid.Add(append(crown, mesh.Plane{Normal: ahead, Offset: 0.6 * h.length}))
	h.sideNotch()
}

// scoop rakes her transom forward, and sinks a step into it.
func (h *carvedHull) scoop() {
	foot, rake, half := h.depth*h.in(0.25, 0.4), h.in(0.3, 0.9), h.beam*h.in(0.1, 0.3)
	h.solid.Cut(append(carve.Box(r3.Vec{X: -1, Y: -h.beam}, r3.Vec{X: 2, Y: h.beam, Z: 2 * h.depth}), mesh.PlaneThrough(r3.Vec{Z: foot}, r3.Vec{X: 1, Z: -rake})))
	z := foot + h.depth*h.in(0.05, 0.3)
	h.sinkCockpit(-1, rake*(h.depth-foot)*h.in(0.8, 1.5), half, z)
	h.entries, h.transomIsOpen = append(h.entries, r3.Vec{X: rake * (z - foot), Z: z}), true
}

func (h *carvedHull) doorUnderStatedDeck() {
	h.sideNotch()
	h.deck = ", deck: watertight"
}

func (h *carvedHull) doorUnderRoof() {
	h.sideNotch()
	over := h.depth + h.sometimes(0.3, 0.8)
	h.loose = append(h.loose, carve.Box(r3.Vec{X: 0.1 * h.length, Y: -h.beam / 2, Z: over}, r3.Vec{X: 0.58 * h.length, Y: h.beam / 2, Z: over + 0.04}),
		carve.Box(r3.Vec{X: 0.3 * h.length, Y: -0.05, Z: h.depth - 0.1}, r3.Vec{X: 0.32 * h.length, Y: 0.05, Z: over + 0.02}))
}

func (h *carvedHull) transomNotch() {
	z, sides := h.depth*h.in(0.5, 0.9), []float64{0}
	if h.chance(0.4) {
		sides = h.sides()
	}
	p := h.groove(h.beam*h.in(0.08, 0.3), h.depth-z+0.25)
	reach, slope := h.length*h.scaleIn(0.005, 0.055), h.sometimes(-0.3, 0.3)
	for _, side := range sides {
		h.notch(p, r3.Vec{Y: side * 0.19 * h.beam, Z: z}, ahead, reach, slope)
	}
	h.transomIsOpen = true
}

// bowNotch is a door in the side where that runs in to the stem.
func (h *carvedHull) bowNotch() {
	sill := r3.Vec{X: h.length * h.in(0.68, 0.88), Z: h.depth * h.in(0.55, 0.9)}
	h.notch(h.groove(h.scaleIn(0.04, 0.25), h.depth-sill.Z+0.25), sill, r3.Vec{Y: h.sides()[0]}, h.beam*h.in(0.09, 0.15), 0)
}

func (h *carvedHull) openTransom() {
	sole, half := h.depth*h.in(0.4, 0.7), h.beam*h.in(0.25, 0.33)
	h.sinkCockpit(-1, h.length*h.in(0.15, 0.5), half, sole)
	h.entries, h.transomIsOpen = append(h.entries, r3.Vec{Y: half, Z: sole}), true
}

// lower cuts the whole breadth down to a height, between two shares of the length.
func (h *carvedHull) lower(aft, fore, z float64) {
	h.sinkCockpit(aft*h.length, fore*h.length, h.beam, z)
	for _, x := range []float64{max(aft, 0), min(fore, 0.9)} {
		h.entries = append(h.entries, r3.Vec{X: x * h.length, Z: z})
	}
}

// swimStep is moulded into the stern: across a corner, or all the way.
func (h *carvedHull) swimStep() {
	z, fore := h.depth*h.in(0.4, 0.7), h.in(0.03, 0.055)
	if h.transomIsOpen = true; h.chance(0.5) {
		h.lower(-1, fore, z)
		return
	}
	for _, side := range h.sides() {
		h.solid.Cut(carve.Box(r3.Vec{X: -1, Y: side * 0.2 * h.beam, Z: z}, r3.Vec{X: fore * h.length, Y: side * h.beam, Z: 2 * h.depth}))
		h.entries = append(h.entries, r3.Vec{Y: side * 0.2 * h.beam, Z: z})
	}
}

// steppedSheer lowers her after deck, her waist or her foredeck.
func (h *carvedHull) steppedSheer() {
	ends := [][2]float64{{-1, h.in(0.15, 0.55)}, {h.in(0.15, 0.3), h.in(0.4, 0.55)}, {h.in(0.65, 0.85), 2}}[h.IntN(3)]
	h.lower(ends[0], ends[1], h.depth*h.in(0.6, 0.95))
}
