package hydro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// scan is the solver's slow twin. It shares only Immerse with it, uses no
// derivative, and creeps along in small fixed steps.
type scan struct {
	trial
	step Degrees
}

// scanned is a position that the scan has balanced in sinkage.
type scanned struct {
	Attitude
	plane         mesh.Plane
	gz, trimLever float64
}

// crossing returns a zero of f between a and b, where its signs differ, by the
// Illinois method.
func crossing(f func(float64) float64, a, b, tolerance float64) float64 {
	fa, fb := f(a), f(b)
	for i := 0; i < 200 && math.Abs(fb) > tolerance && a != b; i++ {
		x := b - fb*(b-a)/(fb-fa)
		if i%4 == 3 || !(x > min(a, b) && x < max(a, b)) {
			x = (a + b) / 2
		}
		fx := f(x)
		if (fx < 0) != (fb < 0) {
			a, fa = b, fb
		} else {
			fa /= 2
		}
		b, fb = x, fx
	}
	return b
}

// buoyancy returns the net volume that is displaced, and its moment.
func (c trial) buoyancy(sea mesh.Plane) (volume float64, moment r3.Vec) {
	add := func(size float64, centre r3.Vec) {
		volume, moment = volume+size, r3.Add(moment, r3.Scale(size, centre))
	}
	body := func(scale float64, b *Body, p mesh.Plane) {
		below := b.Immerse(p)
		add(scale*below.Volume, below.Centre)
	}
	lifts := func(lifts []Lift, p mesh.Plane) {
		for _, l := range lifts {
			if l.Body != nil {
				body(l.Scale, l.Body, p)
			} else {
				area, centre := l.Skin.Below(p)
				add(l.Scale*area, centre)
			}
		}
	}
	body(1, c.vessel.Hull, sea)
	for _, well := range c.vessel.Wells {
		body(-1, well, sea)
	}
	if c.swamping == nil {
		return volume, moment
	}
	lifts(c.swamping.Outside, sea)
	for _, part := range c.swamping.Compartments {
		inside := sea
		if len(part.Rim) > 0 {
			lowest := math.Inf(1)
			for _, p := range part.Rim {
				lowest = min(lowest, r3.Dot(p, sea.Normal))
			}
			inside.Offset = max(lowest, sea.Offset)
		}
		body(-1, part.Space, inside)
		for _, well := range part.Wells {
			body(1, well, inside)
		}
		lifts(part.Lifts, inside)
	}
	return volume, moment
}

// gravity returns G with the liquids level.
func (c trial) gravity(up r3.Vec) r3.Vec {
	var moment r3.Vec
	for _, m := range c.load.Masses {
		moment = r3.Add(moment, r3.Scale(m.Kg, m.At))
	}
	for _, t := range c.load.Tanks {
		want := t.Fill * t.Space.Volume()
		liquid := func(offset float64) Immersion { return t.Space.Immerse(mesh.Plane{Normal: up, Offset: offset}) }
		lo, hi := r3.Dot(up, t.Space.Extreme(r3.Scale(-1, up))), r3.Dot(up, t.Space.Extreme(up))
		level := crossing(func(offset float64) float64 { return liquid(offset).Volume - want }, lo, hi+1e-9, 1e-12*want)
		moment = r3.Add(moment, r3.Scale(t.Density*want, liquid(level).Centre))
	}
	return r3.Scale(1/c.load.Kg(), moment)
}

// measure returns the levers, and the share by which buoyancy exceeds weight.
func (c trial) measure(a Attitude, p mesh.Plane) (at scanned, excess float64) {
	volume, moment := c.buoyancy(p)
	arm := r3.Sub(c.gravity(p.Normal), r3.Scale(1/volume, moment))
	return scanned{a, p, r3.Dot(arm, a.Port()), -r3.Dot(arm, a.Forward())}, volume*c.vessel.Density/c.load.Kg() - 1
}

func (s scan) sink(a Attitude) scanned {
	up, hull, want := a.Up(), s.vessel.Hull, s.load.Kg()/s.vessel.Density
	lo, hi := r3.Dot(up, hull.Extreme(r3.Scale(-1, up))), r3.Dot(up, hull.Extreme(up))
	offset := crossing(func(offset float64) float64 {
		volume, _ := s.buoyancy(mesh.Plane{Normal: up, Offset: offset})
		return volume - want
	}, lo-1, hi+1, 1e-12*want)
	at, _ := s.measure(a, mesh.Plane{Normal: up, Offset: offset})
	return at
}

// creep moves an angle the way that a lever lets it until the lever resists,
// and returns where that is. It reports false if that is not within 90°.
func (s scan) creep(from, first Degrees, lever func(Degrees) float64) (Degrees, bool) {
	const balanced, off = 1e-10, 1e-4
	side := Degrees(1)
	if at := lever(from); math.Abs(at) <= balanced {
		if lever(from+off) >= at {
			if side = -1; lever(from-off) <= at {
				return from, true
			}
		}
		from += side * off
	} else if at > 0 {
		side = -1
	}
	for step := first; side*from < 90; step = min(2*step, s.step) {
		to := from + side*step
		if float64(side)*lever(to) > balanced {
			root := crossing(func(x float64) float64 { return lever(Degrees(x)) }, float64(from), float64(to), 1e-11)
			return Degrees(root), math.Abs(root) < 90
		}
		from = to
	}
	return 0, false
}

// settle lets her trim at a heel. It reports false if she pitch-poles.
func (s scan) settle(heel, trim Degrees) (scanned, bool) {
	trim, ok := s.creep(trim, s.step/8, func(trim Degrees) float64 { return s.sink(Attitude{heel, trim}).trimLever })
	return s.sink(Attitude{heel, trim}), ok
}

// float returns her first stable equilibrium.
func (s scan) float() (Attitude, State) {
	if volume, _ := s.buoyancy(mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: 1e3}); volume*s.vessel.Density < s.load.Kg() {
		return Attitude{}, Sunk
	}
	at, upright := s.settle(0, 0)
	lever := s.load.Moment / s.load.Kg()
	var way []scanned
	resisting := func(heel Degrees) float64 {
		if upright {
			at, upright = s.settle(heel, at.Trim)
			way = append(way, at)
		}
		return at.gz - lever
	}
	// Where her trim gives way the lever jumps, and she starts again.
	var heel Degrees
	for turn := 0; turn == 0 || math.Abs(resisting(heel)) > 1e-7; turn++ {
		var ok bool
		if heel, ok = s.creep(heel, s.step/8, resisting); !ok || !upright || turn == mostTurns {
			return Attitude{}, Capsized
		}
	}
	for _, p := range append(way, at) {
		if c, ok := s.vessel.Clearance(p.plane); ok && s.swamping == nil && c.Height < 0 && p.Heel*p.Heel <= heel*heel {
			return at.Attitude, Flooded
		}
	}
	return at.Attitude, Afloat
}
