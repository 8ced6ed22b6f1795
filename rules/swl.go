package rules

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// sameHeight is how close two points' heights are when they count as level, in m.
const sameHeight = 1e-6

// StaticWaterline returns the SWL of clause 2-1.1 and the volumes under it,
// all but Light. Unlike [Rate] it needs no mass and takes a hull of any length.
func StaticWaterline(b *models.Boat) (SWL, Volumes) {
	return staticWaterline(b.AssumeOpen())
}

// staticWaterline raises a plane, parallel to the line between the deck line's
// ends, until it touches the deck line or a place where water enters.
func staticWaterline(b *models.Boat) (SWL, Volumes) {
	slope := deckSlope(b.Survey.Hulls)
	swl := SWL{Slope: hydro.Degrees(slope * 180 / math.Pi)}
	swl.Plane = mesh.Plane{Normal: r3.Vec{X: 0 - math.Sin(slope), Z: math.Cos(slope)}, Offset: math.Inf(1)}
	swl.lowerTo("deck line", b.Vessel.DeckEdge)
	for _, inlet := range b.Inlets {
		if inlet.Kind != models.InletCableHole { // 2-1.3
			swl.lowerTo(inlet.Name, inlet.Edges)
		}
	}
	swl.Kind = kindOf(b)
	swl.Depth = midHeight(b, swl.Plane) - b.Vessel.Keel.Z

	volumes := Volumes{SWL: b.Vessel.Hull.Immerse(swl.Plane).Volume, MotorWell: wellVolume(b, swl.Plane)}
	if b.EquipmentVolume != nil {
		volumes.Equipment = *b.EquipmentVolume
	}
	return swl, volumes
}

// deckSlope returns the angle, in radians, of the line between the ends of the
// longest hull's deck line.
func deckSlope(hulls []survey.Hull) float64 {
	longest := hulls[0]
	for _, h := range hulls {
		if h.Extent.Size().X > longest.Extent.Size().X {
			longest = h
		}
	}
	var run r3.Vec
	for _, line := range []mesh.Polyline{longest.Port, longest.Starboard} {
		run = r3.Add(run, r3.Sub(line[len(line)-1], line[0]))
	}
	return math.Atan2(run.Z, run.X)
}

// lowerTo brings the plane down to the lowest of the edges, if that is under it.
func (s *SWL) lowerTo(name string, edges []mesh.Segment) {
	for _, edge := range edges {
		for _, p := range edge {
			height := s.Plane.Height(p)
			if height < -sameHeight {
				s.Point, s.SetBy = p, name
			}
			if height < 0 {
				s.Plane.Offset = r3.Dot(s.Plane.Normal, p)
			}
		}
	}
}

// kindOf tells a cut-out that lets water straight in from one that a well guards.
func kindOf(b *models.Boat) SWLKind {
	kind, wallTop := SWL1, math.Inf(1)
	for _, w := range b.MotorWells {
		kind, wallTop = SWL2, min(wallTop, w.WallTop)
	}
	for _, inlet := range b.Inlets {
		for _, edge := range inlet.Edges {
			if inlet.Kind == models.InletCutout && min(edge[0].Z, edge[1].Z) < wallTop-sameHeight {
				return SWL3
			}
		}
	}
	return kind
}

// midHeight returns the z of a plane at mid-length on the centreplane.
func midHeight(b *models.Boat, p mesh.Plane) float64 {
	return p.Z(b.Vessel.Keel.X, b.Vessel.Keel.Y)
}

func wellVolume(b *models.Boat, p mesh.Plane) float64 {
	var volume float64
	for _, well := range b.Vessel.Wells {
		volume += well.Immerse(p).Volume
	}
	return max(volume, 0)
}
