package rules

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform/carve"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

var (
	ahead  = r3.Vec{X: 1}
	toPort = r3.Vec{Y: 1}
	upward = r3.Vec{Z: 1}
)

// profile is a convex outline, in the two coordinates across a passage.
type profile [][2]float64

func rectangle(width, height float64) profile {
	return profile{{-width / 2, -height / 2}, {width / 2, -height / 2}, {width / 2, height / 2}, {-width / 2, height / 2}}
}

func circle(diameter float64, sides int) profile {
	var p profile
	for i := range sides {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(sides))
		p = append(p, [2]float64{sin * diameter / 2, -cos * diameter / 2})
	}
	return p
}

// at lays the profile out round a point, along two directions.
func (p profile) at(centre, u, v r3.Vec) []r3.Vec {
	var outline []r3.Vec
	for _, q := range p {
		outline = append(outline, r3.Add(centre, r3.Add(r3.Scale(q[0], u), r3.Scale(q[1], v))))
	}
	return outline
}

// bore is the profile of a pipe, a port or a slot that is no higher than a size.
func (h *carvedHull) bore(size float64) profile {
	if h.chance(0.5) {
		return circle(size, 6+h.IntN(7))
	}
	return rectangle(min(size*h.scaleIn(1, 20), 0.06*h.length), size)
}

// pierce cuts a passage in through the wall, from outside the hull to the inside
// of room, with or without a part in it. Water runs in along its lowest line.
func (h *carvedHull) pierce(room carve.Block, outline []r3.Vec, way r3.Vec, size float64) {
	reach := 0.0
	for _, p := range outline {
		outside, inside := h.outer.Entry(p, way), room.Entry(p, way)
		reach = max(reach, r3.Dot(r3.Sub(inside, p), way)/r3.Norm2(way))
		if outside.Z > inside.Z {
			inside = outside
		}
		h.entries = append(h.entries, inside)
	}
	passage := carve.Prism(outline, r3.Scale(reach+0.01, way))
	h.solid.Cut(passage)
	if size > 0.012 && h.chance(0.3) {
		h.loose = append(h.loose, passage.Grown(-h.in(0.002, size/4)))
	}
}

// pierceSide makes a scupper, a freeing port or a hawse hole at a share of the length.
func (h *carvedHull) pierceSide(along float64) {
	size := h.scaleIn(0.006, 0.15)
	bore, z, slope := h.bore(size), h.depth*h.in(0.5, 0.72), h.sometimes(-0.4, 0.4)
	for _, side := range h.sides() {
		way := r3.Vec{Y: -side, Z: slope}
		skin := h.outer.Entry(r3.Vec{X: along * h.length, Z: z}, r3.Vec{Y: -side})
		h.pierce(h.inner, bore.at(r3.Sub(skin, r3.Scale(0.2, way)), ahead, upward), way, size)
	}
}

func (h *carvedHull) scupper()   { h.pierceSide(h.in(0.15, 0.5)) }
func (h *carvedHull) hawseHole() { h.pierceSide(h.in(0.84, 0.87)) }

func (h *carvedHull) transomScupper() {
	size := h.scaleIn(0.006, 0.12)
	bore, z, way := h.bore(size), h.depth*h.in(0.45, 0.72), r3.Vec{X: 1, Z: h.sometimes(-0.4, 0.4)}
	if len(bore) == 4 {
		bore = rectangle(h.beam*h.in(0.05, 0.15), size)
	}
	for _, side := range h.sides() {
		h.pierce(h.inner, bore.at(r3.Vec{X: -0.05, Y: side * 0.2 * h.beam, Z: z}, toPort, upward), way, size)
	}
}

// stand builds a trunk up from the bottom, round a passage that leans by rake.
// It is open at the top unless capped, and may have a board or a stock in it.
func (h *carvedHull) stand(p profile, x, size, rake float64, capped bool) {
	top, way := h.depth*h.in(0.5, 0.85), r3.Vec{X: rake, Z: 1}
	outline := p.at(r3.Vec{X: x - rake, Z: -1}, ahead, toPort)
	passage, thickness := carve.Prism(outline, r3.Scale(1+top, way)), h.scaleIn(0.005, 0.03)
	casing := append(passage.Grown(thickness), h.outer[1:]...)
	if !capped {
		casing[1].Offset = top
		h.entries = append(h.entries, p.at(r3.Vec{X: x + rake*top, Z: top}, ahead, toPort)...)
	}
	h.solid.Add(casing).Cut(passage)
	if size < 0.3 && h.chance(0.6) {
		part := passage.Grown(-min(h.scaleIn(0.002, 0.012), size/3))
		part[0].Offset = h.in(0.05, 0.6)
		if !capped {
			part[1].Offset += h.sometimes(0.05, 0.15)
		}
		h.loose = append(h.loose, part)
	}
}

func (h *carvedHull) trunk() {
	width := h.scaleIn(0.008, 0.06)
	h.stand(rectangle(h.in(0.2, 0.9), width), h.length*h.in(0.3, 0.45), width, h.sometimes(-0.3, 0.3), false)
}

// plankedTrunk is built of four bodies, which stand on the floor round a slot.
func (h *carvedHull) plankedTrunk() {
	aft, half, top, thick := h.length*h.in(0.3, 0.4), h.scaleIn(0.002, 0.02), h.depth*h.in(0.5, 0.85), h.scaleIn(0.006, 0.02)
	fore, foot := aft+h.in(0.3, 0.9), h.wall*h.in(0.6, 1)
	h.solid.Cut(carve.Box(r3.Vec{X: aft, Y: -half, Z: -1}, r3.Vec{X: fore, Y: half, Z: top}))
	for _, side := range []float64{1, -1} {
		end := map[float64]float64{1: fore, -1: aft}[side]
		h.loose = append(h.loose, carve.Box(r3.Vec{X: aft - thick, Y: side * half, Z: foot}, r3.Vec{X: fore + thick, Y: side * (half + thick), Z: top}),
			carve.Box(r3.Vec{X: end, Y: -half, Z: foot}, r3.Vec{X: end + side*thick, Y: half, Z: top}))
	}
	h.entries = append(h.entries, r3.Vec{X: aft, Z: top}, r3.Vec{X: fore, Z: top})
}

func (h *carvedHull) cappedCase() {
	width := h.scaleIn(0.012, 0.06)
	h.stand(rectangle(h.in(0.5, 1.2), width), h.length*h.in(0.3, 0.45), width, 0, true)
}

func (h *carvedHull) rudderTube() {
	bore := h.in(0.02, 0.08)
	h.stand(circle(bore, 6+h.IntN(7)), h.length*h.in(0.11, 0.15), bore, h.sometimes(-0.2, 0.2), false)
}

func (h *carvedHull) outboardWell() {
	h.stand(rectangle(h.in(0.4, 0.7), h.in(0.3, 0.4)), h.length*h.in(0.16, 0.2), 0.3, 0, false)
}

// sinkCockpit cuts a recess into a solid's deck, and returns it.
func (h *carvedHull) sinkCockpit(aft, fore, half, sole float64) carve.Block {
	recess := carve.Box(r3.Vec{X: aft, Y: -half, Z: sole}, r3.Vec{X: fore, Y: half, Z: 2 * h.depth})
	h.solid.Cut(recess)
	return recess
}

// cockpitDrain runs pipes down from a cockpit's sole, or aft from just over it.
func (h *carvedHull) cockpitDrain() {
	aft, half, sole := h.length*h.in(0.03, 0.1), h.beam*h.in(0.24, 0.32), h.depth*h.in(0.45, 0.7)
	cockpit, size := h.sinkCockpit(aft, h.length*h.in(0.35, 0.55), half, sole), h.scaleIn(0.008, 0.06)
	bore, down, lean := rectangle(size, size), h.chance(0.5), h.sometimes(0.03, 0.15)
	if h.chance(0.5) {
		bore = circle(size, 6+h.IntN(7))
	}
	for _, side := range h.sides() {
		if way := (r3.Vec{X: 1, Z: lean}); down {
			h.pierce(cockpit, bore.at(r3.Vec{X: aft + 0.3, Y: side * half / 2, Z: -0.05}, ahead, toPort), r3.Vec{X: lean, Z: 1}, size)
		} else {
			mouth := r3.Vec{X: aft, Y: side * half / 2, Z: sole + size/2 + 0.005}
			h.pierce(cockpit, bore.at(r3.Sub(mouth, r3.Scale(aft+0.05, way)), toPort, upward), way, size)
		}
	}
}

// anchorWell sinks a small well into the foredeck, which drains through the side.
func (h *carvedHull) anchorWell() {
	floor, size := h.depth*h.in(0.6, 0.8), h.scaleIn(0.012, 0.04)
	well := h.sinkCockpit(0.8*h.length, 0.86*h.length, 0.12*h.beam, floor)
	side, way := h.sides()[0], r3.Vec{Y: 1, Z: h.sometimes(0.02, 0.1)}
	mouth := r3.Vec{X: 0.83 * h.length, Y: -0.12 * h.beam, Z: floor + size/2 + 0.002}
	h.pierce(well, circle(size, 8).at(onSide(r3.Sub(mouth, r3.Scale(h.beam/2, way)), side), ahead, upward), onSide(way, side), size)
}

func (h *carvedHull) dryAnchorWell() {
	h.sinkCockpit(0.8*h.length, h.length*h.in(0.82, 0.86), h.beam*h.in(0.04, 0.12), h.depth*h.in(0.7, 0.95))
}

// thruster runs a tunnel across the bow, in a tube of its own if she is hollow.
func (h *carvedHull) thruster() {
	size := h.depth * h.in(0.12, 0.22)
	bore := rectangle(size, size)
	if h.chance(0.7) {
		bore = circle(size, 8+h.IntN(5))
	}
	tunnel := carve.Prism(bore.at(r3.Vec{X: h.length * h.in(0.76, 0.84), Y: -h.beam, Z: h.chine + h.wall + size*h.in(0.8, 1)}, ahead, upward), r3.Vec{Y: 2 * h.beam})
	if h.wall > 0 {
		h.solid.Add(append(tunnel.Grown(0.01), h.outer...))
	}
	h.solid.Cut(tunnel)
}

// slotThroughSolid is open to the sea at both ends, and leads to no dry space.
func (h *carvedHull) slotThroughSolid() {
	outline := rectangle(h.in(0.2, 0.6), h.scaleIn(0.02, 0.06)).at(r3.Vec{X: 0.4 * h.length, Z: -0.1}, ahead, toPort)
	h.solid.Cut(carve.Prism(outline, r3.Scale(2*h.depth, r3.Vec{X: h.sometimes(-0.4, 0.4), Z: 1})))
}

// under returns the plane that keeps what is under a height.
func under(z float64) mesh.Plane { return mesh.Plane{Normal: upward, Offset: z} }
