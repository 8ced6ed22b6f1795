package hydro

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// lessWells takes the vessel's wells from what her hull immerses below p. The
// wetted area, LWL and BWL stay those of the hull.
func (v *Vessel) lessWells(hull Immersion, p mesh.Plane, f frame) Immersion {
	for _, well := range v.Wells {
		lost := well.Immerse(p)
		hull.Volume, hull.Centre = subtract(hull.Volume, hull.Centre, lost.Volume, lost.Centre)
		hull.Waterplane = hull.Waterplane.less(lost.Waterplane, f)
	}
	return hull
}

// less returns the waterplane without a part of it.
func (w Waterplane) less(part Waterplane, f frame) Waterplane {
	if part.Area == 0 {
		return w
	}
	net := Waterplane{Length: w.Length, Breadth: w.Breadth}
	if net.Area, net.Centre = subtract(w.Area, w.Centre, part.Area, part.Centre); net.Area == 0 {
		return net
	}
	add := func(sign float64, w Waterplane) {
		arm := r3.Sub(w.Centre, net.Centre)
		forward, port := r3.Dot(arm, f.forward), r3.Dot(arm, f.port)
		net.Transverse += sign * (w.Transverse + w.Area*port*port)
		net.Longitudinal += sign * (w.Longitudinal + w.Area*forward*forward)
		net.Product += sign * (w.Product + w.Area*forward*port)
	}
	add(1, w)
	add(-1, part)
	return net
}

// subtract returns the size and centre of a whole without a part, or zeros if
// nothing but rounding is left.
func subtract(whole float64, centre r3.Vec, part float64, at r3.Vec) (float64, r3.Vec) {
	left := whole - part
	if left <= rounding*whole {
		return 0, r3.Vec{}
	}
	return left, r3.Add(centre, r3.Scale(part/left, r3.Sub(centre, at)))
}

// rounding is the share of a volume or area that may be left when it is taken
// from itself, having been summed in another order.
const rounding = 1e-12
