package survey

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// state replaces the hull's deck lines with those of the stated ones, and of
// their mirror images, that lie in its zone. If they give only one of its sides,
// the other is the mirror image about the hull's own centreplane.
func (h *hull) state(stated []mesh.Polyline, centreplane float64) {
	var lines [2]mesh.Polyline
	// The lines as stated come last, so that they win over mirror images.
	images := each(stated, func(line mesh.Polyline) mesh.Polyline { return mirrored(line, centreplane) })
	for _, line := range append(images, stated...) {
		var y float64
		for _, p := range line {
			y += p.Y / float64(len(line))
		}
		if !h.inZone(y) {
			continue
		}
		if y < h.Centreplane {
			lines[starboard] = slices.Clone(line)
		} else {
			lines[port] = slices.Clone(line)
		}
	}
	if lines[port] == nil && lines[starboard] == nil {
		return
	}
	for side := range lines {
		if lines[side] == nil {
			lines[side] = mirrored(lines[1-side], h.Centreplane)
		}
	}
	h.setDeckLines(lines)
	h.findings = slices.DeleteFunc(h.findings, func(f finding) bool { return f.Key == keyDeckLines })
}
