package envelope

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// holed is the barge with a cockpit and one feature.
type holed struct {
	name  string
	hull  *mesh.Mesh
	sill  r3.Box // level, where water gets in
	holes int
}

func randomHoled(random *rand.Rand) holed {
	between := func(lo, hi float64) float64 { return lo + (hi-lo)*random.Float64() }
	size := func(lo, hi float64) float64 { return lo * math.Pow(hi/lo, random.Float64()) }
	wall, floor, x := size(0.004, 0.3), between(0.1, 0.5), between(1, 3)
	cockpit := span(0.4, 4.2, wall-1, 1-wall, floor, 2)
	thin, long := size(0.002, 0.15), size(0.01, 0.6)
	switch kind := random.IntN(8); kind {
	case 0, 1, 2:
		if random.IntN(3) == 0 {
			thin, long = min(long, 0.25), thin
		}
		z := floor + float64(random.IntN(2))*between(0, 0.2)
		hollows, name := []r3.Box{cockpit, span(x, x+long, 0, 2, z, z+thin)}, "port"
		if kind == 1 {
			hollows, name = append(hollows, span(x, x+long, -2, 0, z, z+thin)), "opposite ports"
		}
		hull := carve(barge, hollows...)
		if kind == 2 && min(thin, long) > 0.005 {
			hull, name = mesh.Join(hull, block(x+0.002, x+long-0.002, 0.9-wall, 1.1, z+0.002, z+thin-0.002)), "port with a rod in it"
		}
		return holed{name, hull, span(x, x+long, 1-wall, 1, z, z), len(hollows) - 1}
	case 3, 4:
		top, half := floor+float64(random.IntN(4))*between(0.03, 0.12), thin/2
		slot := span(x, x+long, -half, half, -1, 2)
		hull := carve(barge, slot, span(0.4, x-0.02, wall-1, 1-wall, floor, 2), span(x+long+0.02, 4.2, wall-1, 1-wall, floor, 2),
			span(0.4, 4.2, wall-1, -half-0.02, floor, 2), span(0.4, 4.2, half+0.02, 1-wall, floor, 2), span(0.4, 4.2, wall-1, 1-wall, top, 2))
		if gap := size(0.0015, 0.01); kind == 4 && min(thin, long) > 3*gap {
			board := block(x+gap, x+long-gap, gap-half, half-gap, -0.5, top+between(-0.05, 0.4))
			return holed{"board in its trunk", mesh.Join(hull, board), span(x, x+long, -half, half, top, top), 1}
		}
		return holed{"trunk", hull, span(x, x+long, -half, half, top, top), 1}
	case 5:
		bore := min(thin, floor/4)
		hull := carve(barge, cockpit, span(x, x+bore, 0, bore, floor/2, 1), span(x, x+bore, 0, 2, floor/2, floor/2+bore))
		return holed{"drain with a bend", hull, span(x, x+bore, 0, bore, floor, floor), 1}
	case 6:
		// The floor and the bottom meet in a knife edge round the hole.
		hole := span(x, x+long, 0.3, 0.3+thin, -1, 2)
		hull := carve(barge, cockpit, hole).Map(func(v r3.Vec) r3.Vec {
			if hole.Contains(v) && v.Z == 0 {
				v.Z = floor
			}
			return v
		})
		return holed{"cockpit through the bilge", hull, span(x, x+long, 0.3, 0.3+thin, floor, floor), 1}
	}
	bore := size(0.02, 0.3)
	return holed{"tunnel", carve(barge, cockpit, span(4.4, 4.4+bore, -2, 2, 0.1, 0.1+bore)), span(0.4, 4.2, -1, 1, 1, 1), 0}
}

// remesh splits random edges, and the faces on both sides of each.
func remesh(m *mesh.Mesh, random *rand.Rand) *mesh.Mesh {
	var triangles []r3.Triangle
	salt, share := random.Uint64(), random.Float64()
	var split func(t r3.Triangle, edges int)
	split = func(t r3.Triangle, edges int) {
		if edges == 0 {
			triangles = append(triangles, t)
			return
		}
		middle := r3.Scale(0.5, r3.Add(t[0], t[1]))
		// The conversions forbid fused multiply-adds, so that a seed gives one mesh on every processor.
		if rand.New(rand.NewPCG(salt, math.Float64bits(middle.X+float64(math.Pi*middle.Y)+float64(math.E*middle.Z)))).Float64() > share {
			split(r3.Triangle{t[1], t[2], t[0]}, edges-1)
			return
		}
		split(r3.Triangle{t[1], t[2], middle}, min(edges-1, 1))
		split(r3.Triangle{t[2], t[0], middle}, max(edges-2, 0))
	}
	for i := range m.Faces {
		split(m.Triangle(i), 3)
	}
	return fromTriangles(triangles)
}

// holedHull returns a holed barge that is flared, raked, trimmed and remeshed, and
// the heights between which she must flood.
func holedHull(seed int) (h holed, lo, hi float64) {
	random := rand.New(rand.NewPCG(uint64(seed), 7))
	h = randomHoled(random)
	some := func(most float64) float64 { return most * random.Float64() * float64(random.IntN(3)-1) }
	rake, lean, trim, heel := some(0.5), some(0.3), some(0.03), some(0.03)
	move := func(v r3.Vec) r3.Vec {
		return r3.Vec{X: v.X + rake*v.Z, Y: v.Y + lean*v.Z, Z: v.Z + trim*v.X + heel*v.Y}
	}
	for range random.IntN(4) {
		h.hull = remesh(h.hull, random)
	}
	if h.name == "opposite ports" {
		h.sill.Min.Y = -1
	}
	h.hull = shuffle(h.hull.Map(move), random)
	for _, d := range damages {
		if d.slack == 0 && random.IntN(4) == 0 {
			h.hull, h.name = d.do(h.hull, random), h.name+", "+d.name
		}
	}
	sill := mesh.Box(h.sill).Map(move).Bounds()
	return h, sill.Min.Z, sill.Max.Z
}

func TestWaterGoesThroughEveryWalledPassage(t *testing.T) {
	all := []int{569} // once taken for a half hull
	for seed := range 3 * *seeds {
		all = append(all, seed)
	}
	for _, seed := range all {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			h, lo, hi := holedHull(seed)
			e := mustBuild(t, h.hull, Options{})
			if got := floodHeight(e); got < lo-e.Seam/4 || got > hi+1e-5 || len(e.Openings) < h.holes+1 || h.holes == 0 && len(e.Openings) > 1 || len(e.Doubts) > 0 {
				t.Errorf("%s: floods at %.4f, want %.4f to %.4f; %d openings, doubts %v", h.name, got, lo, hi, len(e.Openings), e.Doubts)
			}
			wantNear(t, h.name+": volume", volumeBelow(e.Mesh, 0.8)-volumeBelow(e.Mesh, 0.7), 1, 0.1)
			small := func(o Opening) bool { return geom.Norm(o.Bounds.Size()) < 1.2 }
			if holes := len(slices.DeleteFunc(slices.Clone(e.Openings), small)); holes != 1 {
				t.Errorf("%s: %d wide openings, want only the rim", h.name, holes)
			}
		})
	}
}

// prism returns the closed solid of a convex section, given as y and z.
func prism(x0, x1 float64, section ...[2]float64) *mesh.Mesh {
	var triangles []r3.Triangle
	at := func(x float64, k int) r3.Vec { p := section[k%len(section)]; return r3.Vec{X: x, Y: p[0], Z: p[1]} }
	for k := range section {
		triangles = append(triangles, r3.Triangle{at(x0, k), at(x0, k+1), at(x1, k+1)}, r3.Triangle{at(x0, k), at(x1, k+1), at(x1, k)})
		if k >= 2 {
			triangles = append(triangles, r3.Triangle{at(x0, 0), at(x0, k), at(x0, k-1)}, r3.Triangle{at(x1, 0), at(x1, k-1), at(x1, k)})
		}
	}
	return fromTriangles(triangles)
}

// breached returns a solid with a vee bottom, through which both corners of her
// cockpit break by some width.
func breached(by, slope float64) *mesh.Mesh {
	floor, wall := 0.7*slope, 0.7+by
	vee := [][2]float64{{0, 0}, {1, slope}, {1, 1}, {-1, 1}, {-1, slope}}
	side := prism(1, 3, [2]float64{wall, wall * slope}, vee[1], vee[2], [2]float64{wall, 1})
	return mesh.Join(prism(0, 1, vee...), prism(3, 5, vee...), side, side.Mirror(0), prism(1, 3, vee[0], [2]float64{0.7, floor}, [2]float64{-0.7, floor}))
}

func TestACockpitThatBreaksThroughTheBilgeIsAHole(t *testing.T) {
	for _, by := range []float64{0.002, 0.01, 0.03} {
		for _, slope := range []float64{0.3, 0.6} {
			hull, floor := breached(by, slope), 0.7*slope
			for range 3 {
				wantNear(t, fmt.Sprintf("flood height, %g m through at a slope of %g", by, slope), floodHeight(mustBuild(t, hull, Options{})), floor, 1e-9)
				hull = remesh(hull, rand.New(rand.NewPCG(1, uint64(len(hull.Faces)))))
			}
		}
	}
}

func TestScuppersAreTheSameHoweverFacesAreSplit(t *testing.T) {
	transom := func(y0, y1, z0, z1 float64) *mesh.Mesh {
		return sheet(r3.Vec{Y: y0, Z: z0}, r3.Vec{Z: z1 - z0}, r3.Vec{Y: y1 - y0})
	}
	parts := []*mesh.Mesh{without(hullform.Punt(5, 2, 1), span(-1, 0.001, -1, 1, 0, 1)), block(-0.5, 0, -0.4, 0.4, 0.1, 0.6),
		transom(-1, 1, 0, 0.4), transom(-1, 1, 0.46, 1), transom(-1, -0.78, 0.4, 0.46), transom(-0.62, 0.62, 0.4, 0.46), transom(0.78, 1, 0.4, 0.46)}
	for seed := range uint64(20) {
		random := rand.New(rand.NewPCG(seed, 5))
		x := 0.02 * math.Pow(100, random.Float64())
		hull := mesh.Join(append(parts, sheet(r3.Vec{Y: -1, Z: 0.4}, r3.Vec{X: x}, r3.Vec{Y: 2}), sheet(r3.Vec{X: x, Y: -1, Z: 0.4}, r3.Vec{X: 5 - x}, r3.Vec{Y: 2}))...)
		for range seed % 5 {
			hull = remesh(hull, random)
		}
		e := mustBuild(t, hull, Options{})
		// An outline follows edges, so it may take in a small face of the sole.
		if len(e.Openings) != 3 || max(math.Abs(e.Openings[0].Area-0.0096), math.Abs(e.Openings[1].Area-0.0096)) > 0.0015 {
			t.Errorf("seed %d: %d openings, the lowest of %g m²; want two of 0.0096 m² and the rim", seed, len(e.Openings), e.Openings[0].Area)
		}
	}
}

// panelTrunk returns a sheet hull with a trunk of four sheets, which stand a gap
// away from her bottom and from each other.
func panelTrunk(width, gap, top float64, ends bool) *mesh.Mesh {
	half := width / 2
	bottom := func(x0, x1, y0, y1 float64) *mesh.Mesh {
		return sheet(r3.Vec{X: x0, Y: y0}, r3.Vec{Y: y1 - y0}, r3.Vec{X: x1 - x0})
	}
	side, up := sheet(r3.Vec{X: 2, Y: half, Z: gap}, r3.Vec{X: 0.5}, r3.Vec{Z: top - gap}), r3.Vec{Z: top - gap}
	hull := mesh.Join(without(hullform.Punt(5, 2, 1), span(0, 5, -1, 1, -1, 0.001)), side, side.Mirror(0),
		bottom(0, 2, -1, 1), bottom(2.5, 5, -1, 1), bottom(2, 2.5, -1, -half), bottom(2, 2.5, half, 1))
	if ends {
		hull = mesh.Join(hull, sheet(r3.Vec{X: 2 - gap, Y: -half, Z: gap}, r3.Vec{Y: width}, up), sheet(r3.Vec{X: 2.5 + gap, Y: -half, Z: gap}, r3.Vec{Y: width}, up))
	}
	return hull
}

func TestANarrowTrunkOfPanelsFloodsOrIsInDoubt(t *testing.T) {
	for _, width := range []float64{0.002, 0.004, 0.008, 0.015, 0.03} {
		for _, gap := range []float64{0, 0.0003, 0.001, 0.003, -0.002} {
			for k := range 4 {
				hull := panelTrunk(width, gap, 0.6, k%2 == 0)
				if k >= 2 {
					hull = remesh(remesh(hull, rand.New(rand.NewPCG(1, 2))), rand.New(rand.NewPCG(3, 4)))
				}
				e := mustBuild(t, hull, Options{})
				if low := lowestWayIn(e); low > 0.6+1e-9 || k%2 == 0 && gap < 0.002 && low < 0.6-e.Seam {
					t.Errorf("a trunk %g m wide with gaps of %g m (%d) floods at %g, want 0.6", width, gap, k, low)
				}
			}
		}
	}
}

func TestADoubtIsSettledByNamingItOrStatingTheSeam(t *testing.T) {
	hull := panelTrunk(0.003, 0.001, 0.6, true)
	doubts := mustBuild(t, hull, Options{}).Doubts
	if len(doubts) != 1 || doubts[0].Kind != ClosedGap {
		t.Fatalf("doubts %v, want one closed gap", doubts)
	}
	for _, opt := range []Options{{Seam: 0.02}, {Closed: []r3.Vec{doubts[0].At}}} {
		if e := mustBuild(t, hull, opt); len(e.Doubts)+len(e.Unmatched) > 0 || len(e.Openings) != 1 {
			t.Errorf("%+v: doubts %v, unmatched %v, %d openings", opt, e.Doubts, e.Unmatched, len(e.Openings))
		}
	}
}

// lowestWayIn is the flood height in the cautious reading of every doubt.
func lowestWayIn(e *Envelope) float64 {
	low := floodHeight(e)
	for _, d := range e.Doubts {
		low = min(low, d.At.Z)
	}
	return low
}

func TestCracksElsewhereHideNoPassage(t *testing.T) {
	all := []int{
		167, 319, 481, 720, 951, // knife-edged holes, with shreds or the ends of cracks beside them
		1209,              // one whose lips are all linked loosely, far from any crack
		3517, 4889, 11163, // ones under 3 mm wide, with shreds along both lips
		3751, 7091, 19253, // ones with a lip that overhangs the other face of the knife edge
		5196, 5820, 11274, 11812, 24107, 29478, // ones no wider than the cracks near them
		306, 430, 714, 976, // bent drains no wider than the cracks in them
		342,           // a drain no larger than a lost triangle
		300, 440, 450, // ports whose walls overlap at a crack
		646, 870, // boards in trunks that a crack joins to the hull's material
	}
	for seed := range *seeds {
		all = append(all, seed)
	}
	for _, seed := range all {
		random := rand.New(rand.NewPCG(uint64(seed), 11))
		h := randomHoled(random)
		hull := remesh(h.hull, random)
		if seed%2 == 0 {
			hull = crack(hull, random)
		} else {
			hull = jitter(hull, random)
		}
		if e := mustBuild(t, hull, Options{}); lowestWayIn(e) > h.sill.Min.Z+e.Seam {
			t.Errorf("seed %d, %s at %v: floods at %.4f", seed, h.name, h.sill, lowestWayIn(e))
		}
	}
}
