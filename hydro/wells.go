package hydro

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// openWells returns the wells as what they are: spaces open to the sea.
func (v *Vessel) openWells() []Flooding {
	open := make([]Flooding, len(v.Wells))
	for i, well := range v.Wells {
		open[i] = Flooding{Space: well, Permeability: 1}
	}
	return open
}

// less takes spaces that are open to the sea from what a hull immerses below
// p. The wetted area, LWL and BWL stay those of the hull.
func (im Immersion) less(open []Flooding, p mesh.Plane, f frame) Immersion {
	// What is taken back goes first, so that nothing passes through zero.
	for _, sign := range [...]float64{-1, 1} {
		for _, o := range open {
			if sign*o.Permeability > 0 {
				lost := o.Space.Immerse(p)
				im.Volume, im.Centre = subtract(im.Volume, im.Centre, o.Permeability*lost.Volume, lost.Centre)
				im.Waterplane = im.Waterplane.less(o.Permeability, lost.Waterplane, f)
			}
		}
	}
	return im
}

// less returns the waterplane without a share of a part of it.
func (w Waterplane) less(share float64, part Waterplane, f frame) Waterplane {
	if part.Area == 0 {
		return w
	}
	net := Waterplane{Length: w.Length, Breadth: w.Breadth}
	if net.Area, net.Centre = subtract(w.Area, w.Centre, share*part.Area, part.Centre); net.Area == 0 {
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
	add(-share, part)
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
