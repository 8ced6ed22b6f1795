package rules

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// finishes redraw a carved boat as other programs might. Heights stay as they are,
// or within a crack's width, so her true SWL is still known.
var finishes = map[string][]func(*carvedBoat, *rand.Rand){
	"flat":           nil,
	"rounded":        {(*carvedBoat).round},
	"panelled":       {(*carvedBoat).crack},
	"rounded-panels": {(*carvedBoat).crack, (*carvedBoat).round},
}

func finishedBoat(t *testing.T, f feature, seed uint64, finish string) carvedBoat {
	steps, ok := finishes[finish]
	if !ok {
		t.Fatalf("there is no finish %q", finish)
	}
	b, random := newCarvedBoat(f, seed), rand.New(rand.NewPCG(seed, 12))
	for _, redraw := range steps {
		redraw(&b, random)
	}
	b.mesh = exported(b.mesh)
	return b
}

func TestBoatsThatAreHardToRead(t *testing.T) {
	for name, c := range map[string]struct {
		finish string
		seed   uint64
	}{
		"a notch with a ragged bottom is no cabin":  {"flat", 142},
		"nor is one in a catamaran":                 {"flat", 1858},
		"a gate makes no deck edge of the chine":    {"flat", 416},
		"a bulb that is broader than its hull":      {"flat", 1661},
		"a shallow notch over a flared side":        {"rounded", 3090},
		"a notch whose back leans out":              {"rounded", 3091},
		"a slot through a wall of loose panels":     {"panelled", 3010},
		"a narrow notch in a solid of loose panels": {"panelled", 3016},
		"a drain of loose panels":                   {"panelled", 3042},
		"a sharp notch whose loose walls cross":     {"panelled", 4338},
		"loose planks that stand in the floor":      {"panelled", 3285},
	} {
		t.Run(name, func(t *testing.T) {
			b := finishedBoat(t, featureOf(c.seed), c.seed, c.finish)
			r, err := b.rate(t)
			if err != nil {
				t.Fatal(err)
			}
			boattest.Near(t, "the excess of SWL", b.excess(r.SWL.Plane), 0, swlWithin)
		})
	}
}

func TestTheTipOfASharpNotchIsFound(t *testing.T) {
	for _, c := range []struct {
		finish string
		seeds  []uint64
	}{
		{"flat", []uint64{3, 51, 118}},                     // in a solid, wet and sewn; in a wall
		{"panelled", []uint64{25, 70, 75, 82, 122, 161}},   // in a wall
		{"panelled", []uint64{10, 68, 154, 340, 629, 815}}, // in a solid
	} {
		for _, seed := range c.seeds {
			b := finishedBoat(t, feature{cut: (*carvedHull).sharpNotch}, seed, c.finish)
			r, err := b.rate(t)
			if err != nil {
				t.Fatal(err)
			}
			boattest.Near(t, fmt.Sprint("the excess of SWL, ", c.finish, " ", seed), b.excess(r.SWL.Plane), 0, swlWithin)
		}
	}
}

// round draws her in towards her ends and her keel, so that no side is flat.
func (b *carvedBoat) round(random *rand.Rand) {
	box, waist, bilge := b.mesh.Bounds(), 0.3*random.Float64(), 0.1+0.3*random.Float64()
	bend := func(v r3.Vec) r3.Vec {
		along, down := (v.X-box.Center().X)/box.Size().X, (box.Max.Z-v.Z)/box.Size().Z
		middle := math.Copysign(b.apart, v.Y)
		v.Y = middle + (v.Y-middle)*(1-2*waist*along*along)*(1-bilge*down*down)
		return v
	}
	b.mesh = quartered(quartered(b.mesh)).Map(bend)
	b.entries = (&mesh.Mesh{Vertices: b.entries}).Map(bend).Vertices
}

// crack parts her into flat panels, and moves each by up to a millimetre.
func (b *carvedBoat) crack(random *rand.Rand) {
	reach := 0.001 * math.Pow(0.1, random.Float64())
	shifts, panels := map[[4]float64]r3.Vec{}, make([]*mesh.Mesh, len(b.mesh.Faces))
	for i := range panels {
		t := b.mesh.Triangle(i)
		n := r3.Unit(t.Normal())
		n = r3.Scale(math.Copysign(1, r3.Dot(n, r3.Vec{X: 0.31, Y: 0.57, Z: 0.76})), n) // however it is wound
		plane := [4]float64{math.Round(50 * n.X), math.Round(50 * n.Y), math.Round(50 * n.Z), math.Round(200 * r3.Dot(n, t[0]))}
		if _, known := shifts[plane]; !known {
			shifts[plane] = r3.Scale(reach, r3.Unit(r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}))
		}
		panels[i] = (&mesh.Mesh{Vertices: t[:], Faces: []mesh.Face{{0, 1, 2}}}).Translate(shifts[plane])
	}
	b.mesh = mesh.Join(panels...)
}

// quartered splits each face at the middles of its edges.
func quartered(m *mesh.Mesh) *mesh.Mesh {
	out := &mesh.Mesh{}
	for i := range m.Faces {
		t, n := m.Triangle(i), int32(len(out.Vertices))
		middle := func(j int) r3.Vec { return r3.Scale(0.5, r3.Add(t[j], t[(j+1)%3])) }
		out.Vertices = append(out.Vertices, t[0], t[1], t[2], middle(0), middle(1), middle(2))
		out.Faces = append(out.Faces, mesh.Face{n, n + 3, n + 5}, mesh.Face{n + 3, n + 1, n + 4}, mesh.Face{n + 5, n + 4, n + 2}, mesh.Face{n + 3, n + 4, n + 5})
	}
	return out
}
