package hydro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const radiansPerDegree = math.Pi / 180

// position is the vessel with the water at one plane, in balance or not: the
// forces on her, and a linear model of how they change. It never changes.
//
// In the model, roll and pitch stand for degrees of heel and of trim.
type position struct {
	Attitude
	frame
	plane mesh.Plane
	hinge r3.Vec // the centre of the hull's waterplane, about which the model turns her

	hull        Immersion // wells and all
	buoyancy    Mass      // net of wells and of the sea water aboard
	gravity     r3.Vec
	surfaces    []r3.Vec // the centre of the liquid's surface in each slack tank
	gm          float64
	freeSurface float64 // what the slack tanks take from GM

	// What is out of balance on this very plane.
	excess    float64 // buoyancy less weight, as a share of the weight
	trimLever float64 // m, positive when it lifts the bow
	heelLever float64 // GZ, m

	// The model, solved in turn for sinkage and for trim.
	sinkRate  float64 // of excess with sinkage
	sinkage   linear  // that balances the weight
	pitching  linear  // the trim lever, free to sink
	trimming  linear  // the change of trim that balances that lever
	righting  linear  // GZ, free to sink and trim
	potential float64 // the height of G above B once she has sunk and trimmed
}

// evaluate cuts the vessel with one plane. It starts the liquids from where
// they lay in near, which may be nil.
func (s *solver) evaluate(a Attitude, f frame, offset float64, near *position) *position {
	s.planes++
	v := s.vessel
	p := &position{Attitude: a, frame: f, plane: mesh.Plane{Normal: f.up, Offset: offset}}
	if a.Heel == 0 { // only upright do searches meet on the very same planes
		p.hull = immersionOf(s.memo.Immerse(v.Hull.tree, p.plane))
	} else {
		p.hull = v.Hull.Immerse(p.plane)
	}
	p.hinge = s.centre
	if p.hull.Waterplane.Area > 0 {
		p.hinge = p.hull.Waterplane.Centre
	}
	p.hinge = r3.Sub(p.hinge, r3.Scale(p.plane.Height(p.hinge), f.up))

	t := tally{frame: f, origin: s.centre}
	sea := surface{Plane: p.plane, hinge: p.hinge, sinks: 1}
	t.add(v.Density, p.hull, sea)
	for _, f := range s.open {
		t.add(-v.Density*f.Permeability, f.Space.Immerse(p.plane), sea)
	}
	if s.swamping != nil {
		s.addSwamping(&t, sea, p.hull)
	}
	lift := t.moment()
	p.buoyancy = Mass{Kg: t.force.value, At: r3.Add(s.centre, r3.Scale(1/t.force.value, lift))}
	for _, m := range s.fixed {
		t.addForce(-m.Kg, m.At)
	}
	s.addLiquids(&t, p, near)
	p.gravity = r3.Add(s.centre, r3.Scale(1/s.kg, r3.Sub(lift, t.moment())))
	s.model(p, &t)
	return p
}

// addLiquids adds the weight of what is in the slack tanks.
func (s *solver) addLiquids(t *tally, p, near *position) {
	for i, tank := range s.slack {
		start := tank.Space.Centre()
		if near != nil {
			start = near.surfaces[i]
		}
		liquid, ok := tank.liquid(p.up, start)
		if !ok {
			t.force.value = math.NaN() // so that this position is never taken for balanced
		}
		liquid.Volume = tank.Fill * tank.Space.Volume()
		t.add(-tank.Density, liquid, surface{hinge: liquid.Waterplane.Centre})
		p.surfaces = append(p.surfaces, liquid.Waterplane.Centre)
		p.freeSurface += tank.Density * liquid.Waterplane.Transverse / s.kg
	}
}

// model fills in p's residuals and its linear model from the sums.
func (s *solver) model(p *position, t *tally) {
	sinTrim, cosTrim := -p.up.X, p.forward.X
	// perDegree turns sums into shares of the weight, and roll into heel, which
	// is about the vessel's own x axis.
	perDegree := func(l linear) linear {
		return linear{l.value / s.kg, l.sink / s.kg, l.roll * cosTrim * radiansPerDegree / s.kg, l.pitch * radiansPerDegree / s.kg}
	}
	// The level axes turn in the vessel too, which adds the second terms.
	k := radiansPerDegree / s.kg
	excess := perDegree(t.force)
	pitching := perDegree(t.along).plus(k, linear{roll: sinTrim * t.across.value, pitch: t.above})
	righting := linear{roll: k * (cosTrim*t.above + sinTrim*t.along.value)}.plus(-1, perDegree(t.across))
	p.excess, p.trimLever, p.heelLever = excess.value, pitching.value, righting.value

	p.gm = (t.above - t.across.roll) / s.kg
	// Swamping takes the hull's waterplane from itself, which may leave rounding.
	if t.force.sink > rounding*s.vessel.Density*p.hull.Waterplane.Area {
		p.sinkRate = excess.sink
		p.sinkage = linear{}.plus(-1/excess.sink, excess)
		p.gm += t.across.sink * t.force.roll / t.force.sink / s.kg
	}
	p.pitching = pitching.plus(pitching.sink, p.sinkage)
	if p.pitching.pitch > 0 {
		p.trimming = linear{}.plus(-1/p.pitching.pitch, p.pitching)
	}
	righting = righting.plus(righting.sink, p.sinkage)
	p.righting = righting.plus(righting.pitch, p.trimming)

	p.potential = -t.above/s.kg - p.excess*p.plane.Height(s.centre) +
		(p.excess*p.sinkage.value+p.pitching.value*p.trimming.value*radiansPerDegree)/2
}

// offsetAt returns the offset of the water along up at which the model has
// her weight balanced, at an attitude near her own.
func (p *position) offsetAt(a Attitude, up r3.Vec) float64 {
	sink := p.sinkage.value + p.sinkage.roll*float64(a.Heel-p.Heel) + p.sinkage.pitch*float64(a.Trim-p.Trim)
	return r3.Dot(up, p.hinge) + sink*r3.Dot(up, p.up)
}

// trimAt returns the trim at which the model has her balanced, at a heel near
// her own.
func (p *position) trimAt(heel Degrees) Degrees {
	return p.Trim + Degrees(p.trimming.value) + Degrees(p.trimming.roll)*(heel-p.Heel)
}

// heightOf returns the height of a point above the water, and its rate for
// each degree of heel, with the vessel free to sink and trim.
func (p *position) heightOf(at r3.Vec) (height, rate float64) {
	arm := r3.Sub(at, p.hinge)
	byTrim := -r3.Dot(arm, p.forward)*radiansPerDegree - p.sinkage.pitch
	byHeel := r3.Dot(arm, p.port)*p.forward.X*radiansPerDegree - p.sinkage.roll
	return p.plane.Height(at) - p.sinkage.value + byTrim*p.trimming.value, byHeel + byTrim*p.trimming.roll
}
