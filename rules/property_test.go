package rules

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// randomBoat is a dinghy with an off-centre load, a vent and uneven foam.
type randomBoat struct {
	hull   *mesh.Mesh
	size   hullform.Dinghy
	kg     float64
	g      r3.Vec
	seat   float64
	vents  []r3.Vec
	foamAt [2]float64 // y of the inboard face of the foam to port, and to starboard
}

func newRandomBoat(seed uint64) randomBoat {
	random := rand.New(rand.NewPCG(seed, 5))
	in := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	length := in(3, 8)
	size := hullform.Dinghy{
		Length: length, Beam: length * in(0.25, 0.42), Depth: in(0.08, 0.16) * length, SheerRise: in(0, 0.25),
		Fullness: in(2, 6), Stations: 18, Decked: seed%2 == 0,
	}
	vent := func() r3.Vec {
		return r3.Vec{X: in(0.1, 0.7) * length, Y: in(-0.45, 0.45) * size.Beam, Z: in(0.6, 1) * size.Depth}
	}
	return randomBoat{
		hull: size.Mesh(), size: size, kg: in(8, 20) * length * length,
		g:    r3.Vec{X: in(0.36, 0.46) * length, Y: in(-0.02, 0.02), Z: in(0.4, 0.8) * size.Depth},
		seat: in(0.3, 0.8) * size.Depth, vents: []r3.Vec{vent(), vent()},
		foamAt: [2]float64{in(0.25, 0.42) * size.Beam, -in(0.25, 0.42) * size.Beam},
	}
}

// rate rates her with the first few vents, as built (side 1) or mirrored (-1).
func (b randomBoat) rate(t *testing.T, zone, vents int, side float64) *Rating {
	t.Helper()
	text := fmt.Sprintf("zone: %d\nmasses: [{mass: %f, at: [%f, %f, %f]}]\ncrew: {x: %f, z: %f}\nopenings:\n",
		zone, b.kg, b.g.X, side*b.g.Y, b.g.Z, b.g.X, b.seat)
	for _, v := range b.vents[:vents] {
		text += fmt.Sprintf("- at: [%f, %f, %f]\n", v.X, side*v.Y, v.Z)
	}
	text += "flotation:\n"
	for _, y := range b.foamAt {
		text += fmt.Sprintf("- box: [[0, %f, 0.1], [%f, %f, %f]]\n", side*y, b.size.Length, side*y*2.1, b.size.Depth+0.3)
	}
	return rate(t, b.hull, text)
}

func TestLawsOfRating(t *testing.T) {
	governing := map[ID]bool{}
	for seed := range uint64(40) {
		b := newRandomBoat(seed)
		r := b.rate(t, 3, 1, 1)
		for _, id := range r.GovernedBy {
			governing[id] = true
		}
		least := mostPersons
		for _, c := range r.Criteria {
			if c.Limit != nil {
				least = min(least, *c.Limit)
			}
		}
		if least != r.Persons || len(r.GovernedBy) == 0 {
			t.Errorf("seed %d: rated %d by %v, but the least limit is %d", seed, r.Persons, r.GovernedBy, least)
		}
		mirrored := b.rate(t, 3, 1, -1)
		wantRating(t, mirrored, r.Persons, r.GovernedBy...)
		if heel := r.Criterion(HeelLoaded).Heel; heel != nil {
			boattest.Near(t, fmt.Sprintf("seed %d: mirrored heel", seed), *mirrored.Criterion(HeelLoaded).Heel, float64(*heel), 2e-3)
		}
		if rough := b.rate(t, 2, 1, 1); rough.Persons > r.Persons {
			t.Errorf("seed %d: zone 2 rates %d, above zone 3's %d", seed, rough.Persons, r.Persons)
		}
		if vented := b.rate(t, 3, 2, 1); vented.Persons > r.Persons {
			t.Errorf("seed %d: a further opening raises %d to %d", seed, r.Persons, vented.Persons)
		}
	}
	if len(governing) < 4 {
		t.Errorf("only %v ever governed, so the laws were hardly tried", governing)
	}
}
