package rules

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// barge is a box, or two side by side, in fresh water. Her figures are worked out
// here from her section alone, with none of the code that is tested.
type barge struct {
	length, beam, depth float64 // of one hull
	spacing             float64 // 0 for a monohull
	kg, vcg             float64 // without persons
	vent                r2.Vec  // y and z of a pair of openings; zero for none
	persons             int     // who sit on deck amidships
	// Her passenger area is on deck amidships.
	areaLength, areaBreadth float64
	keys                    string
}

func ferry() barge {
	return barge{length: 12, beam: 3.6, depth: 2.4, kg: 47000, vcg: 1.15, vent: r2.Vec{X: 1.5, Y: 2.2}, areaLength: 6, areaBreadth: 3}
}

func pontoon() barge {
	return barge{length: 8, beam: 0.7, depth: 0.7, spacing: 2.2, kg: 1500, vcg: 0.8, persons: 8, areaLength: 6, areaBreadth: 2.8, keys: "deck_type: pontoon\n"}
}

func (b barge) file() string {
	text := fmt.Sprintf("hull: {file: hull.stl, units: m, up: +z, bow: +x, deck: watertight}\nmasses: [{mass: %.6f kg, at: [%v, 0, %.9f], outside: true}]\n", b.kg, b.length/2, b.vcg) +
		fmt.Sprintf("crew: {x: %v, z: %v}\nconditions: [{name: loaded, persons: %d}]\n", b.length/2, b.depth, b.persons) +
		fmt.Sprintf("passenger_areas: [{x: [%v, %v], y: [%v, %v], floor: %v}]\n", (b.length-b.areaLength)/2, (b.length+b.areaLength)/2, -b.areaBreadth/2, b.areaBreadth/2, b.depth)
	if strings.Contains(b.keys, "deck_type: open") {
		text = strings.Replace(text, ", deck: watertight", "", 1)
	}
	if b.vent == (r2.Vec{}) {
		return text + "openings: []\n" + b.keys
	}
	return text + fmt.Sprintf("openings: [{at: [%v, %v, %v], pair: true}]\n", b.length/2, b.vent.X, b.vent.Y) + b.keys
}

func (b barge) centres() []float64 {
	if b.spacing == 0 {
		return []float64{0}
	}
	return []float64{-b.spacing / 2, b.spacing / 2}
}

func (b barge) mesh() *mesh.Mesh {
	var hulls []*mesh.Mesh
	for _, y := range b.centres() {
		hulls = append(hulls, mesh.Box(r3.NewBox(0, y-b.beam/2, 0, b.length, y+b.beam/2, b.depth)))
	}
	return mesh.Join(hulls...)
}

func (b barge) build(t testing.TB) *models.Boat { return build(t, b.mesh(), b.file()) }

// section is a barge with her persons aboard. Its y runs towards the low side.
type section struct {
	barge
	mass, personsKg float64
	g               r2.Vec
}

// seated, standing and crowded put persons of some mass at their places.
func (b barge) seated(each float64) section   { return b.carrying(each, r2.Vec{Y: b.depth + 0.3}) }
func (b barge) standing(each float64) section { return b.crowded(each, 0) }
func (b barge) crowded(each, y float64) section {
	return b.carrying(each, r2.Vec{X: y, Y: b.depth + 1})
}

func (b barge) carrying(each float64, at r2.Vec) section {
	s := section{barge: b, personsKg: each * float64(b.persons)}
	s.mass = b.kg + s.personsKg
	s.g = r2.Scale(1/s.mass, r2.Add(r2.Vec{Y: b.kg * b.vcg}, r2.Scale(s.personsKg, at)))
	return s
}

const toRadians = math.Pi / 180

func sind(x float64) float64 { return math.Sin(x * toRadians) }
func cosd(x float64) float64 { return math.Cos(x * toRadians) }
func tand(x float64) float64 { return math.Tan(x * toRadians) }

// zero returns where f, which changes sign between a and b, does so.
func zero(f func(float64) float64, a, b float64) float64 {
	negative := f(a) < 0
	for range 30 {
		if middle := (a + b) / 2; f(middle) < 0 == negative {
			a = middle
		} else {
			b = middle
		}
	}
	return (a + b) / 2
}

// firstZero returns the first heel past from at which f changes sign, or 180.
func firstZero(f func(float64) float64, from float64) float64 {
	negative := f(from) < 0
	for heel := from; heel < 120; heel += 2 {
		if f(heel+2) < 0 != negative {
			return zero(f, heel, heel+2)
		}
	}
	return 180
}

func upAt(heel float64) r2.Vec { return r2.Vec{X: -sind(heel), Y: cosd(heel)} }

// wetPart returns the area and first moment of one hull's section below a level.
func (s section) wetPart(y float64, up r2.Vec, level float64) (area float64, moment r2.Vec) {
	corners := [...]r2.Vec{{X: y - s.beam/2}, {X: y + s.beam/2}, {X: y + s.beam/2, Y: s.depth}, {X: y - s.beam/2, Y: s.depth}}
	wet := make([]r2.Vec, 0, 6)
	for i, p := range corners {
		q := corners[(i+1)%4]
		hp, hq := r2.Dot(up, p)-level, r2.Dot(up, q)-level
		if hp < 0 {
			wet = append(wet, p)
		}
		if hp < 0 != (hq < 0) {
			wet = append(wet, r2.Add(p, r2.Scale(hp/(hp-hq), r2.Sub(q, p))))
		}
	}
	for i, p := range wet {
		q := wet[(i+1)%len(wet)]
		area, moment = area+r2.Cross(p, q)/2, r2.Add(moment, r2.Scale(r2.Cross(p, q)/6, r2.Add(p, q)))
	}
	return area, moment
}

func (s section) wet(up r2.Vec, level float64) (area float64, moment r2.Vec) {
	for _, y := range s.centres() {
		a, m := s.wetPart(y, up, level)
		area, moment = area+a, r2.Add(moment, m)
	}
	return area, moment
}

func (s section) level(heel float64) float64 {
	up := upAt(heel)
	return zero(func(level float64) float64 {
		area, _ := s.wet(up, level)
		return area*s.length*1000 - s.mass
	}, -5, 5)
}

func (s section) gz(heel float64) float64 {
	area, moment := s.wet(upAt(heel), s.level(heel))
	return r2.Dot(r2.Sub(r2.Scale(1/area, moment), s.g), r2.Vec{X: cosd(heel), Y: sind(heel)})
}

func (s section) area(from, to float64) (sum float64) {
	const panels = 16
	step := max(0, to-from) / panels
	for i := range panels {
		a := from + float64(i)*step
		sum += s.gz(a) + 4*s.gz(a+step/2) + s.gz(a+step)
	}
	return sum * step / 6 * toRadians
}

func (s section) draft() float64 {
	return s.mass / 1000 / s.length / s.beam / float64(len(s.centres()))
}

func (s section) gm() float64 {
	return s.draft()/2 + (s.beam*s.beam/12+s.spacing*s.spacing/4)/s.draft() - s.g.Y
}

func (s section) height(p r2.Vec, heel float64) float64 { return r2.Dot(upAt(heel), p) - s.level(heel) }

func (s section) freeboard(heel float64) float64 {
	return s.height(r2.Vec{X: (s.spacing + s.beam) / 2, Y: s.depth}, heel)
}

func (s section) flood() float64 {
	if s.vent == (r2.Vec{}) {
		return 180
	}
	return firstZero(func(heel float64) float64 { return s.height(s.vent, heel) }, 0)
}

func (s section) deckAt(height float64) float64 {
	return firstZero(func(heel float64) float64 { return s.freeboard(heel) - height }, 0)
}

// rest returns her heel under a constant lever, and one that lessens with the heel's cosine.
func (s section) rest(constant, lessening float64) float64 {
	return firstZero(func(heel float64) float64 { return s.gz(heel) - constant - lessening*cosd(heel) }, 1e-3)
}

// peak returns the heel of the greatest lever from one heel to the flooding angle.
func (s section) peak(from float64) float64 {
	slope := func(heel float64) float64 { return s.gz(heel+0.01) - s.gz(heel-0.01) }
	if slope(from) < 0 {
		return from
	}
	return min(firstZero(slope, from), s.flood())
}
