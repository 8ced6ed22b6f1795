package hydro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Shares of the vessel's length.
const (
	// shellLayer is the depth over which a level panel goes under. Elsewhere
	// the error that it brings is about its square. It is not a round number,
	// so that no layer ends on a panel drawn at a round height.
	shellLayer = math.Pi * 3e-6
	// shellClearance keeps a panel that is level with the datum, and the layer
	// that it is in, above water that stands at the datum, in spite of rounding.
	shellClearance = 1e-11
)

// shellTilt is the angle over which a skin's change with attitude is taken, in
// radians: enough to stand out from rounding, and within one layer.
const shellTilt = 1e-7

// immerseSkin returns what a skin of unit thickness displaces, with the
// waterplane of a body whose displacement would change as the skin's does.
//
// The wetted area jumps as the water passes a level panel, such as a flat
// deck, so a vessel that needs part of that panel's lift would have no
// equilibrium. The area is therefore measured at levels a thin layer apart,
// counted from datum, and interpolated between them.
func immerseSkin(skin *Skin, water mesh.Plane, f frame, datum r3.Vec, length float64) Immersion {
	layer, clearance := shellLayer*length, shellClearance*length
	layers := (-water.Height(datum) - clearance) / layer
	part := layers - math.Floor(layers)
	floor := water.Offset - part*layer - 2*clearance

	// below returns the wetted area, and its moment about datum.
	below := func(p mesh.Plane) (float64, r3.Vec) {
		area, centre := skin.Below(p)
		return area, r3.Scale(area, r3.Sub(centre, datum))
	}
	area, moment := below(mesh.Plane{Normal: f.up, Offset: floor})
	nextArea, nextMoment := below(mesh.Plane{Normal: f.up, Offset: floor + layer})
	band, bandMoment := nextArea-area, r3.Sub(nextMoment, moment)

	wet := Immersion{Volume: area + part*band}
	if wet.Volume > 0 {
		wet.Centre = r3.Add(datum, r3.Scale(1/wet.Volume, r3.Add(moment, r3.Scale(part, bandMoment))))
	}
	if band <= volumeAim*skin.Area() {
		return wet
	}
	centre := r3.Add(datum, r3.Scale(1/band, bandMoment))
	hinge := r3.Add(centre, r3.Scale(floor-r3.Dot(f.up, centre), f.up))
	// inertia returns the moment gained, about the hinge, for each radian by
	// which the water rises towards a direction.
	inertia := func(towards r3.Vec) r3.Vec {
		tiltedArea, tiltedMoment := below(mesh.PlaneThrough(hinge, r3.Sub(f.up, r3.Scale(shellTilt, towards))))
		gain := r3.Sub(r3.Sub(tiltedMoment, moment), r3.Scale(tiltedArea-area, r3.Sub(hinge, datum)))
		return r3.Scale(1/shellTilt, gain)
	}
	across, along := inertia(f.port), inertia(f.forward)
	wet.Waterplane = Waterplane{
		Area: band / layer, Centre: centre,
		Transverse: r3.Dot(across, f.port), Longitudinal: r3.Dot(along, f.forward), Product: r3.Dot(along, f.port),
	}
	return wet
}
