package offsets

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"
)

// form gives a half-section of about n points, keel to sheer, at a share u of the
// length from aft. The greatest half-breadth and the depth are about 1.
type form func(u float64, n int) []r2.Vec

var formNames = []string{"Wigley", "canoe", "transom", "tumblehome", "barge", "chine", "chine flat", "punt", "step", "skeg", "fin", "bulb", "sponson", "side deck", "collar", "knuckle", "tunnel", "propeller tunnel"}

// newForm draws the proportions of a kind of hull. It reports whether the points are corners.
func newForm(name string, random *rand.Rand) (f form, chined bool) {
	in := func(low, high float64) float64 { return low + (high-low)*random.Float64() }
	widest, transom, entry, rocker, spring := in(0.35, 0.5), in(0.55, 0.9), in(1.8, 3), in(0.05, 0.25), in(0.05, 0.25)
	fullness, deadrise, flare, at, extra := in(0.5, 1), in(0.1, 0.3), in(0.75, 0.92), in(0.3, 0.45), in(0.5, 1)
	fore := func(u float64) float64 { return max(u-widest, 0) / (1 - widest) }
	aft := func(u float64) float64 { return max(widest-u, 0) / widest }
	plan := func(u float64) float64 { return 1 - math.Pow(fore(u), entry) - (1-transom)*aft(u)*aft(u) }
	keel := func(u float64) float64 { return rocker * (aft(u)*aft(u) + 1.5*math.Pow(fore(u), 4)) }
	sheer := func(u float64) float64 { return 1 + spring*(fore(u)*fore(u)+0.3*aft(u)*aft(u)) }
	curve := func(n int, point func(s float64) r2.Vec) (points []r2.Vec) {
		for j := range n {
			points = append(points, point(float64(j)/float64(n-1)))
		}
		return points
	}
	round := func(u float64, n int) []r2.Vec {
		power := fullness + 0.5*fore(u)
		return curve(n, func(s float64) r2.Vec {
			sin, cos := math.Sincos(s * math.Pi / 2)
			return r2.Vec{X: plan(u) * math.Pow(sin, power), Y: sheer(u) - (sheer(u)-keel(u))*math.Pow(math.Abs(cos), power)}
		})
	}
	vee := func(u float64, _ int) []r2.Vec {
		return []r2.Vec{{Y: keel(u)}, {X: plan(u) * flare * (1 - 0.2*fore(u)), Y: keel(u) + deadrise + 0.2*fore(u)*fore(u)}, {X: plan(u), Y: sheer(u)}}
	}
	// reshaped moves the points of another form.
	reshaped := func(base form, move func(u float64, p r2.Vec) r2.Vec) form {
		return func(u float64, n int) []r2.Vec {
			points := base(u, n)
			for j, p := range points {
				points[j] = move(u, p)
			}
			return points
		}
	}
	// keeled hangs a thin plate under the round hull.
	keeled := func(depth func(u float64) float64) form {
		return func(u float64, n int) []r2.Vec {
			points := round(u, n-1)
			points[0].X = min(0.06*extra, points[1].X/2)
			return slices.Insert(points, 0, r2.Vec{X: points[0].X, Y: keel(u) - 0.02 - depth(u)})
		}
	}
	within := func(u, from, to, value float64) float64 {
		if u < from || u > to {
			return 0
		}
		return value
	}
	switch name {
	case "Wigley":
		return func(u float64, n int) []r2.Vec {
			return curve(n, func(s float64) r2.Vec { return r2.Vec{X: 4 * u * (1 - u) * s * (2 - s), Y: s} })
		}, false
	case "canoe":
		widest, transom = 0.5, 0
	case "tumblehome":
		return reshaped(round, func(_ float64, p r2.Vec) r2.Vec {
			return r2.Vec{X: p.X * (1 - 0.6*extra*math.Pow(max(p.Y-0.5, 0), 2)), Y: p.Y}
		}), false
	case "barge":
		fullness = 0.3
		plan = func(u float64) float64 { return 1 - math.Pow(max(4*u-3, 0), 2) - 0.4*max(1-5*u, 0) }
		keel = func(u float64) float64 { return 2 * rocker * max(1-5*u, 0) }
	case "chine":
		return vee, true
	case "chine flat":
		return func(u float64, n int) []r2.Vec {
			points := vee(u, n)
			return slices.Insert(points, 1, r2.Vec{X: points[1].X * (1 - 0.15*extra), Y: points[1].Y})
		}, true
	case "punt":
		return func(u float64, _ int) []r2.Vec {
			rake := extra * max(0, (u-1+at)/at*0.7, 0.4-2*u)
			return []r2.Vec{{Y: rake}, {X: flare, Y: rake}, {X: 1, Y: 1}}
		}, true
	case "step":
		keel = func(u float64) float64 { return within(u, 0, at, 0.12*extra) + rocker*math.Pow(fore(u), 4) }
		return vee, true
	case "skeg":
		return keeled(func(u float64) float64 { return within(u, at/4, widest, keel(u)+0.3*extra*aft(u)) }), false
	case "fin":
		return keeled(func(u float64) float64 { return within(u, at, at+0.25, extra) }), false
	case "bulb":
		keel = func(float64) float64 { return 0 }
		return reshaped(round, func(u float64, p r2.Vec) r2.Vec {
			up, along := p.Y/0.25-1, (u-0.92)/0.12
			bulb := 0.3 * extra * math.Sqrt(max(1-up*up, 0)*max(1-along*along, 0))
			return r2.Vec{X: max(p.X, bulb), Y: p.Y}
		}), false
	case "side deck":
		return func(u float64, n int) []r2.Vec {
			return append(vee(u, n), r2.Vec{X: plan(u) * (1 - 0.5*extra), Y: sheer(u) + 0.05})
		}, true
	case "collar":
		return func(u float64, n int) []r2.Vec {
			points, radius := vee(u, n), 0.25*extra
			inner := plan(u) * (1 - radius)
			points[1].X *= 1 - radius
			return append(points[:2], r2.Vec{X: inner, Y: sheer(u) - 2*radius + 0.2}, r2.Vec{X: plan(u), Y: sheer(u) - radius + 0.2}, r2.Vec{X: inner, Y: sheer(u) + 0.2})
		}, true
	case "knuckle": // in the flare of the bow
		return reshaped(round, func(u float64, p r2.Vec) r2.Vec {
			return r2.Vec{X: p.X + extra*fore(u)*plan(u)*min(max(p.Y-0.5, 0), 0.3), Y: p.Y}
		}), false
	case "tunnel", "propeller tunnel":
		return func(u float64, n int) []r2.Vec {
			points, roof := vee(u, n), 0.4*extra
			if name == "propeller tunnel" {
				roof *= min(max(at-u, 0)/0.15, 1)
			}
			wall := r2.Add(points[0], r2.Scale(0.3, r2.Sub(points[1], points[0])))
			return slices.Concat([]r2.Vec{{Y: keel(u) + roof}, {X: 0.8 * wall.X, Y: wall.Y + roof}, wall}, points[1:])
		}, true
	case "sponson":
		return func(u float64, n int) []r2.Vec {
			points := vee(u, n)
			under := r2.Vec{X: points[1].X, Y: (points[1].Y + points[2].Y) / 2}
			return slices.Insert(points, 2, under, r2.Vec{X: points[2].X, Y: under.Y + 0.03})
		}, true
	}
	return round, false
}

// spacings give the stations as shares of the length.
func spacings(random *rand.Rand) [][]float64 {
	even := func(n int, jitter float64) (us []float64) {
		for i := 1; i < n-1; i++ {
			us = append(us, (float64(i)+jitter*(random.Float64()-0.5))/float64(n-1))
		}
		return slices.Concat([]float64{0}, us, []float64{1})
	}
	halves := append(even(11, 0), 0.05, 0.95)
	slices.Sort(halves)
	return [][]float64{even(7, 0), even(9, 0), even(11, 0), halves, even(13, 0.6), even(21, 0)}
}

var layoutNames = []string{"grid", "sections", "unequal sections", "named lines"}

// typed is a table of offsets, in metres. In a grid, only the half-breadths are typed, and NaN is blank.
type typed struct {
	layout         string
	corners        int // how many points of each section, from the keel, are marked as chines
	breadth, depth float64
	xs             []float64
	sections       [][]r2.Vec
}

func newTyped(name, layout string, us []float64, random *rand.Rand) typed {
	f, chined := newForm(name, random)
	length, n := 4+4*random.Float64(), 6+random.IntN(5)
	t := typed{layout: layout, breadth: length * (0.12 + 0.08*random.Float64()), depth: length * (0.1 + 0.05*random.Float64())}
	if chined {
		t.corners = len(f(0, n)) - 1
	}
	bottom := slices.MinFunc(f(0.5, n), func(a, b r2.Vec) int { return int(1e6 * (a.Y - b.Y)) }).Y
	for i, u := range us {
		points := f(u, n)
		switch last := len(points) - 1; {
		case layout == "grid":
			points = atWaterlines(f(u, 60), bottom, n)
		case layout == "unequal sections" && !chined:
			points = f(u, n+(i+i/3)%3)
		case layout == "unequal sections":
			for range 2 + i%2 {
				points = slices.Insert(points, last, r2.Scale(0.5, r2.Add(points[last-1], points[last])))
			}
		case layout == "named lines":
			points = f(u, n/2+1)
		}
		for j, p := range points {
			points[j] = r2.Vec{X: p.X * t.breadth, Y: p.Y * t.depth}
		}
		t.xs, t.sections = append(t.xs, u*length), append(t.sections, points)
	}
	return t
}

func atWaterlines(section []r2.Vec, bottom float64, n int) (points []r2.Vec) {
	for j := range n {
		p := r2.Vec{X: math.NaN(), Y: bottom + (0.999-bottom)*float64(j)/float64(n-1)}
		for k, b := range section[1:] {
			if a := section[k]; a.Y <= p.Y && p.Y < b.Y {
				p.X = a.X + (b.X-a.X)*(p.Y-a.Y)/(b.Y-a.Y)
			}
		}
		points = append(points, p)
	}
	return points
}

// place is a half-breadth or a height in a table.
type place struct {
	station, point int
	isHeight       bool
}

func (t typed) at(p place) *float64 {
	if p.isHeight {
		return &t.sections[p.station][p.point].Y
	}
	return &t.sections[p.station][p.point].X
}

// text writes the table to the millimetre, and tells what is at each row and column.
func (t typed) text() (string, map[[2]int]place) {
	var rows []string
	places := map[[2]int]place{}
	number := func(v float64) string { return strings.Replace(fmt.Sprintf("%.3f", v), "NaN", "-", 1) }
	add := func(label string, cells []place, mark string) {
		for k, p := range cells {
			label += "," + number(*t.at(p))
			places[[2]int{len(rows) + 1, k + 2}] = p
		}
		rows = append(rows, label+mark)
	}
	header := func(values []float64) {
		rows = []string{"x"}
		for _, v := range values {
			rows[0] += "," + number(v)
		}
	}
	switch t.layout {
	case "grid":
		var zs []float64
		for _, p := range t.sections[0] {
			zs = append(zs, p.Y)
		}
		header(zs)
		for i, x := range t.xs {
			add(number(x), block(i, 1, 0, len(zs), false), "")
		}
	case "named lines":
		header(t.xs)
		for k, word := range []string{"height", "half-breadth"} {
			for j := range t.sections[0] {
				name := string(rune('a' + j))
				if j == len(t.sections[0])-1 {
					name = "sheer"
				} else if j > 0 {
					name += " chine"
				}
				add(name+" "+word, block(0, len(t.xs), j, 1, k == 0), "")
			}
		}
	default:
		for i, s := range t.sections {
			for j := range s {
				mark := ""
				if j < t.corners {
					mark = ",K"
				}
				add(number(t.xs[i]), []place{{i, j, false}, {i, j, true}}, mark)
			}
		}
	}
	return strings.Join(rows, "\n"), places
}

// block lists the places of some points at some stations.
func block(station, stations, point, points int, isHeight bool) (places []place) {
	for i := range stations {
		for j := range points {
			places = append(places, place{station + i, point + j, isHeight})
		}
	}
	return places
}
