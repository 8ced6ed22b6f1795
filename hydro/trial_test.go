package hydro

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// trial is a vessel, a load and perhaps a swamping, all drawn from a seed.
type trial struct {
	form     string
	vessel   *Vessel
	load     Load
	swamping *Swamping
}

const shellThickness = 0.005

type dice struct{ *rand.Rand }

func (d dice) in(lo, hi float64) float64 { return lo + (hi-lo)*d.Float64() }

func (d dice) oneIn(n int) bool { return d.IntN(n) == 0 }

// newTrial draws a trial. Every third is swamped.
func newTrial(seed int) trial {
	d := dice{rand.New(rand.NewPCG(uint64(seed), 4))}
	var c trial
	c.form, c.vessel = d.vessel()
	v, size := c.vessel, c.vessel.Hull.Bounds().Size()
	if d.oneIn(5) {
		v.Wells = []*Body{NewBody(v.Hull.Mesh().ClipBox(r3.NewBox(0, -0.2*size.Y, d.in(0.1, 0.5)*size.Z, 0.12*size.X, 0.2*size.Y, 99)))}
	}
	if d.oneIn(3) {
		v.Inlets = append(v.Inlets, vent(d.pointIn(v, 0.5)))
	}
	capacity := volumeLess(v.Hull, v.Wells)
	share := math.Exp(d.in(math.Log(0.01), 0))
	if seed%3 == 2 {
		c.swamping = d.swamping(v)
		capacity, share = capacity-c.swamping.lost(), d.in(0.1, 1.02)
	}
	kg := 1000 * max(capacity*share, 0.002*v.Hull.Volume())
	if c.hasSkin() {
		// Were she lighter than one panel's lift, she would float with no hull in the water.
		kg = max(kg, 500*shellThickness*v.Hull.Mesh().Area())
	}
	at := r3.Vec{X: v.Hull.Centre().X + d.in(-0.1, 0.1)*size.X*d.Float64(), Z: d.in(0.1, 1.3) * size.Z}
	switch d.IntN(4) {
	case 0:
		at.Y = d.in(-0.3, 0.3) * size.Y * d.Float64()
	case 1:
		c.load.Moment = kg * d.in(-0.3, 0.3) * size.Y * d.Float64()
	case 2:
		at.X = v.Hull.Centre().X
	}
	for d.oneIn(4) {
		if tank := (Tank{Space: d.region(v), Density: 800, Fill: min(1, d.in(0, 1.1))}); tank.Space.Volume() > 1e-3 && tank.kg() < 0.8*kg {
			c.load.Tanks, kg = append(c.load.Tanks, tank), kg-tank.kg()
		}
	}
	c.load.Masses = []Mass{{Kg: kg, At: at}}
	return c
}

func (d dice) vessel() (string, *Vessel) {
	length := d.in(2.5, 12)
	beam := length * d.in(0.15, 0.45)
	depth := beam * d.in(0.25, 0.8)
	round := func(beam float64) hullform.Dinghy {
		return hullform.Dinghy{
			Length: length, Beam: beam, Depth: depth, SheerRise: d.in(0, 0.3) * depth, Fullness: d.in(1, 5), Stations: 6 + d.IntN(9), Decked: true,
		}
	}
	switch d.IntN(9) {
	case 0:
		return "box", openBox(length, beam, depth)
	case 1:
		return "cylinder", inFreshWater(hullform.Cylinder(length, beam/2, 3+d.IntN(20)))
	case 2:
		return "catamaran", twinHulls(round(beam/3).Mesh(), beam*d.in(0.5, 2))
	case 3:
		pontoon := hullform.Box(length, beam/4, depth)
		return "pontoons and deck", inFreshWater(mesh.Join(
			twinHulls(pontoon, beam).Hull.Mesh(), block(0.1*length, -beam/2, depth, 0.9*length, beam/2, 1.2*depth)))
	case 4:
		side := beam * d.in(0.1, 0.4)
		return "box and cabin", inFreshWater(mesh.Join(
			hullform.Box(length, beam, depth/2), block(0.3*length, -side, depth/2, 0.8*length, side, depth*d.in(1, 2))))
	case 5:
		float := block(0.3*length, beam, depth*d.in(0.1, 0.7), 0.8*length, beam*d.in(1.02, 1.2), 0.8*depth)
		return "trimaran", inFreshWater(mesh.Join(round(beam/2).Mesh(), float, float.Mirror(0)))
	case 6:
		chine := r3.Vec{Y: beam * d.in(0.2, 0.5), Z: depth * d.in(0, 0.5)}
		outline := mesh.Polyline{{}, chine, {Y: beam / 2, Z: depth}, {Y: -beam / 2, Z: depth}, {Y: -chine.Y, Z: chine.Z}}
		return "hard chine", inFreshWater(hullform.Prism(outline, length))
	}
	form := round(beam)
	v := inFreshWater(form.Mesh())
	form.Decked = false
	v.DeckEdge = freeEdges(form.Mesh())
	v.Inlets = []Inlet{{Name: "gunwale", Edges: v.DeckEdge}}
	return "skiff", v
}

// pointIn returns a point in the hull's box, above a share of its depth.
func (d dice) pointIn(v *Vessel, above float64) r3.Vec {
	b := v.Hull.Bounds()
	return xyz(d.in(b.Min.X, b.Max.X), d.in(b.Min.Y, b.Max.Y), d.in(b.Min.Z+above*b.Size().Z, b.Max.Z))
}

// region returns a part of the hull, which may be empty.
func (d dice) region(v *Vessel) *Body {
	return NewBody(v.Hull.Mesh().ClipBox(r3.Box{Min: d.pointIn(v, 0), Max: d.pointIn(v, 0)}.Canon()))
}

func (d dice) swamping(v *Vessel) *Swamping {
	v.Wells = nil
	hulls := v.Hulls
	if hulls == nil {
		hulls = []*Body{v.Hull}
	}
	size, s := v.Hull.Bounds().Size(), &Swamping{}
	inboard, floor, ends := d.in(0.2, 0.45)*size.Y, d.in(0, 0.6)*size.Z, d.in(0.05, 0.25)*size.X
	foam := [][]r3.Box{
		{r3.NewBox(-1, inboard, floor, 99, 99, 99), r3.NewBox(-1, -99, floor, 99, -inboard, 99)},
		{r3.NewBox(-1, -99, floor, ends, 99, 99), r3.NewBox(size.X-ends, -99, floor, 99, 99, 99)},
		{r3.NewBox(-1, -99, -1, 99, 99, 0.05*size.Z+floor/2)},
		{r3.Box{Min: d.pointIn(v, 0), Max: d.pointIn(v, 0)}.Canon(), r3.Box{Min: d.pointIn(v, 0), Max: d.pointIn(v, 0)}.Canon()},
	}[d.IntN(4)]
	shell, rimless := d.oneIn(4), d.oneIn(5)
	for _, hull := range hulls {
		c := Compartment{Space: hull, Rim: startsOf(v.DeckEdge)}
		if b := hull.Bounds(); c.Rim == nil && !rimless {
			c.Rim = []r3.Vec{xyz(0, b.Min.Y, b.Max.Z), xyz(0, b.Max.Y, b.Max.Z), b.Max, xyz(b.Max.X, b.Min.Y, b.Max.Z)}
		}
		for _, b := range foam {
			c.Lifts = append(c.Lifts, Lift{Body: NewBody(hull.Mesh().ClipBox(b)), Scale: 0.9})
		}
		if shell {
			c.Lifts = append(c.Lifts, Lift{Skin: NewSkin(hull.Mesh()), Scale: shellThickness})
		}
		s.Compartments = append(s.Compartments, c)
	}
	if d.oneIn(4) {
		s.Outside = []Lift{{Body: NewBody(block(-0.3, -0.1, 0.8*size.Z, -0.1, 0.1, 0.8*size.Z+0.3)), Scale: 1}}
	}
	return s
}
