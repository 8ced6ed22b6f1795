package envelope

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

var seeds = flag.Int("seeds", 30, "how many damaged hulls to try")

// randomHull returns a clean hull, and if she is a plain one the closed solid
// that she displaces as.
func randomHull(random *rand.Rand) (name string, hull, solid *mesh.Mesh) {
	between := func(lo, hi float64) float64 { return lo + (hi-lo)*random.Float64() }
	length, beam, depth := between(3, 7), between(1.2, 2.2), between(0.5, 1)
	switch random.IntN(10) {
	case 0:
		return "punt", hullform.Punt(length, beam, depth), hullform.Box(length, beam, depth)
	case 1:
		solid = hullform.Wigley(length, beam, depth/2, depth, 100+random.IntN(1500))
		return "Wigley", solid, solid
	case 2:
		solid = hullform.Cylinder(length, depth/2, 5+random.IntN(60))
		return "cylinder", solid, solid
	case 3, 4:
		i := random.IntN(4)
		return []string{"skiff", "daysailer", "pontoon", "RIB"}[i], []func() *mesh.Mesh{hullform.Skiff, hullform.Daysailer, hullform.Pontoon, hullform.RIB}[i](), nil
	}
	d := hullform.Dinghy{Length: length, Beam: beam, Depth: depth, SheerRise: between(0, 0.25), Fullness: between(1.3, 4), Stations: 8 + random.IntN(30), Decked: true}
	if solid = d.Mesh(); random.IntN(3) == 0 {
		return "decked dinghy", solid, solid
	}
	d.Decked = false
	return "open dinghy", d.Mesh(), solid
}

// damagedHull returns a hull that has been through some of the damages, her
// clean envelope, and how far their volumes may differ.
func damagedHull(t *testing.T, seed int) (story string, hull *mesh.Mesh, clean *Envelope, slack float64) {
	random := rand.New(rand.NewPCG(uint64(seed), 3))
	name, hull, solid := randomHull(random)
	clean, steps, slack := mustBuild(t, hull, Options{}), []string{name}, 1e-5
	if plain := hull; solid != nil {
		wantNear(t, "clean volume", clean.Mesh.Volume(), solid.Volume(), 1e-9)
		if random.IntN(2) == 0 {
			hull, steps = thicken(hull, 0.005+0.1*random.Float64()), append(steps, "thicken")
		}
		if random.IntN(2) == 0 {
			hull, steps = mesh.Join(hull, innerParts(plain, random)), append(steps, "inner parts")
		}
	}
	if random.IntN(2) == 0 {
		turn := r3.NewRotation(math.Pi*float64(random.IntN(2))+0.2*(random.Float64()-0.5), r3.Vec{Z: 1})
		size := math.Pow(10, 3*random.Float64()-1.5)
		shift := randomVec(random, 5*size)
		move := func(v r3.Vec) r3.Vec { return r3.Add(shift, r3.Scale(size, turn.Rotate(v))) }
		hull, clean.Mesh, steps = hull.Map(move), clean.Mesh.Map(move), append(steps, "turn and rescale")
		for i := range clean.Openings {
			clean.Openings[i].Lid = clean.Openings[i].Lid.Map(move)
		}
	}
	for _, d := range damages {
		if random.IntN(5) < 2 {
			hull, steps, slack = d.do(hull, random), append(steps, d.name), slack+d.slack
		}
	}
	return strings.Join(steps, ", "), hull, clean, slack
}

// highestDry returns the plane with the given normal that lies just under the
// lowest opening, or half way up a hull that has none.
func highestDry(e *Envelope, up r3.Vec) mesh.Plane {
	box := e.Mesh.Bounds()
	p := mesh.PlaneThrough(box.Center(), up)
	for _, o := range e.Openings {
		for _, v := range o.Lid.Vertices {
			p.Offset = min(p.Offset, r3.Dot(p.Normal, v)-0.05*box.Size().Z)
		}
	}
	return p
}

func floodHeight(e *Envelope) float64 {
	height := math.MaxFloat64
	for _, o := range e.Openings {
		height = min(height, o.Lid.Bounds().Min.Z)
	}
	return height
}

func TestDamagedHullsDisplaceAsCleanOnes(t *testing.T) {
	all := []int{1321, 1356} // cracked motor wells
	for seed := range *seeds {
		all = append(all, seed)
	}
	for _, seed := range all {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			story, hull, clean, slack := damagedHull(t, seed)
			t.Log(story)
			got, whole := mustBuild(t, hull, Options{}), clean.Mesh.Volume()
			for _, up := range []r3.Vec{{Z: 1}, {X: 0.02, Y: 0.3, Z: 1}, {X: -0.03, Y: -0.6, Z: 1}} {
				p := highestDry(clean, up)
				wantNear(t, fmt.Sprint("volume below ", up), got.Mesh.Clip(p).Volume(), clean.Mesh.Clip(p).Volume(), slack*whole)
				if !strings.Contains(story, "cracks") { // the steps between moved patches are wetted too
					wantNear(t, fmt.Sprint("wetted area below ", up), got.Mesh.Trim(p).Area(), clean.Mesh.Trim(p).Area(), 5*slack*clean.Mesh.Area())
				}
			}
			wantNear(t, "flood height", floodHeight(got), floodHeight(clean), got.Seam/2)
			if len(got.Doubts) > 0 {
				t.Errorf("doubts: %v", got.Doubts[0].Text)
			}
		})
	}
}
