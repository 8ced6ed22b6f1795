package hydro

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
)

// benchStations gives hulls of about 5,000 triangles.
const benchStations = 57

type benchCase struct {
	name     string
	vessel   *Vessel
	load     Load
	swamping *Swamping
}

func benchCases() []benchCase {
	open := skiff(benchStations)
	demihull := hullform.Dinghy{Length: 7, Beam: 0.8, Depth: 0.9, Fullness: 2, Stations: benchStations * 2 / 3, Decked: true}
	return []benchCase{
		{name: "skiff", vessel: open, load: weighing(520, 1.8, 0, 0.45)},
		{name: "catamaran", vessel: twinHulls(demihull.Mesh(), 2.6), load: weighing(900, 2.9, 0, 0.8)},
	}
}

// benchSolver times solve, and counts the planes that it cuts for each of its points.
func benchSolver(b *testing.B, c benchCase, points int, unit string, solve func(*solver) error) {
	var planes int
	for b.Loop() {
		s, err := newSolver(b.Context(), c.vessel, Case{Load: c.load, Swamping: c.swamping})
		if err == nil {
			err = solve(s)
		}
		if err != nil {
			b.Fatal(err)
		}
		planes = s.planes
	}
	b.ReportMetric(float64(planes)/float64(points), unit)
}

func BenchmarkFloat(b *testing.B) {
	cases := benchCases()
	swamped := benchCase{name: "swamped", vessel: cases[0].vessel, load: weighing(260, 1.9, 0, 0.35)}
	hull := swamped.vessel.Hull
	foam := hull.Mesh().ClipBox(r3.NewBox(0, 0.55, 0.15, 5, 1, 1))
	swamped.swamping = &Swamping{Compartments: []Compartment{{
		Space: hull, Rim: startsOf(swamped.vessel.DeckEdge),
		Lifts: []Lift{{Body: NewBody(foam), Scale: 1}, {Body: NewBody(foam.Mirror(0)), Scale: 1}, {Skin: NewSkin(hull.Mesh()), Scale: 0.004}},
	}}}
	for _, c := range append(cases, swamped) {
		for _, lever := range []float64{0, 0.05, 0.15} {
			c.load.Moment = lever * c.load.Kg()
			b.Run(fmt.Sprintf("%s/lever=%g", c.name, lever), func(b *testing.B) {
				benchSolver(b, c, 1, "planes/op", func(s *solver) error {
					_, err := s.solve(s.float)
					return err
				})
			})
		}
	}
}

// The count includes the planes that go into finding the curve's angles.
func BenchmarkGZ(b *testing.B) {
	for _, c := range benchCases() {
		for _, step := range []Degrees{5, 1} {
			heels := heelsBy(0, 180, step)
			b.Run(fmt.Sprintf("%s/step=%g", c.name, step), func(b *testing.B) {
				benchSolver(b, c, len(heels), "planes/point", func(s *solver) error {
					_, err := s.curve(heels)
					return err
				})
			})
		}
	}
}
