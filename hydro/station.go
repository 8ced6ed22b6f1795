package hydro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// SectionAreas returns the area below p, in m², of the vessel's section at each
// x, less her wells. A section that lies in a flat end gives that end's area.
func (v *Vessel) SectionAreas(p mesh.Plane, xs []float64) []float64 {
	areas := make([]float64, len(xs))
	for i, x := range xs {
		areas[i] = v.station(x).areaBelow(p)
	}
	return areas
}

// station is a section square to x: its segments in any order, anticlockwise
// as seen from ahead.
type station []mesh.Segment

// station cuts the vessel at x. Where a face lies in the cut, the section is
// the one on its midships side.
func (v *Vessel) station(x float64) station {
	cut, reversed := mesh.Plane{Normal: r3.Vec{X: 1}, Offset: x}, x < v.Keel.X
	if reversed {
		cut = cut.Flip()
	}
	var s station
	add := func(b *Body, reversed bool) {
		for _, segment := range b.Section(cut) {
			if reversed {
				segment[0], segment[1] = segment[1], segment[0]
			}
			s = append(s, segment)
		}
	}
	add(v.Hull, reversed)
	for _, well := range v.Wells {
		add(well, !reversed)
	}
	return s
}

// areaBelow sums strips parallel to the water's surface, so the line of the
// surface itself adds nothing.
func (s station) areaBelow(p mesh.Plane) float64 {
	if len(s) == 0 {
		return 0
	}
	upY, upZ := 0.0, 1.0
	if size := math.Hypot(p.Normal.Y, p.Normal.Z); size > 0 {
		upY, upZ = p.Normal.Y/size, p.Normal.Z/size
	}
	origin := s[0][0]
	var sum, gross float64
	for i := range s {
		a, b := s[i][0], s[i][1]
		switch ha, hb := p.Height(a), p.Height(b); {
		case ha < 0 && hb < 0:
		case ha < 0:
			b = r3.Add(a, r3.Scale(ha/(ha-hb), r3.Sub(b, a)))
		case hb < 0:
			a = r3.Add(b, r3.Scale(hb/(hb-ha), r3.Sub(a, b)))
		default:
			continue
		}
		across := upZ*(a.Y-origin.Y+b.Y-origin.Y) - upY*(a.Z-origin.Z+b.Z-origin.Z)
		strip := across * (upY*(b.Y-a.Y) + upZ*(b.Z-a.Z))
		sum, gross = sum+strip, gross+math.Abs(strip)
	}
	if sum <= rounding*gross {
		return 0
	}
	return sum / 2
}
