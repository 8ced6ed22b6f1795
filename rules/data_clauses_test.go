package rules

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/models"
)

// boundary is a family of barges that passes a criterion at one end and not at the other.
type boundary struct {
	book, id string
	barge    barge
	vary     func(*barge, float64)
	from, to float64
	// figures returns the actual and the required one, from the rule and her section.
	figures func(barge) (actual, required float64)
}

func vcg(b *barge, x float64)    { b.vcg = x }
func ventZ(b *barge, x float64)  { b.vent.Y = x }
func weight(b *barge, x float64) { b.kg = x }

func (b barge) with(persons int, keys string) barge {
	b.persons, b.keys = persons, b.keys+keys
	return b
}

const usPerson = 185 * 0.45359237

// ordinary returns the six criteria on GZ that three books share, with one book's limits.
func ordinary(book string, area30, area40, area3040, gm float64) []boundary {
	b := ferry().with(0, "waters: exposed\n")
	row := func(id string, of func(section) float64, required float64) boundary {
		return boundary{book, id, b, vcg, 0.9, 1.5, func(b barge) (float64, float64) { return of(b.seated(0)), required }}
	}
	low := row("max_gz_heel", func(s section) float64 { return s.peak(1) }, 25)
	low.vary, low.from, low.to = ventZ, 2.2, 1.5
	return []boundary{
		row("area_0_30", func(s section) float64 { return s.area(0, 30) }, area30),
		row("area_0_40", func(s section) float64 { return s.area(0, s.flood()) }, area40),
		row("area_30_40", func(s section) float64 { return s.area(30, s.flood()) }, area3040),
		row("gz_30", func(s section) float64 { return s.gz(s.peak(30)) }, 0.2),
		row("gm", section.gm, gm), low,
	}
}

// windMoment returns area times arm for a box, to half her draft or to the water.
func windMoment(s section, below float64) float64 {
	freeboard := s.depth - s.draft()
	return s.length * freeboard * (freeboard/2 + below)
}

func imoBoundaries() []boundary {
	const book = "imo-2008"
	windy := ferry().with(0, "windage: []\nbilge: sharp\n")
	deep := windy
	deep.kg, deep.vent = 84000, r2.Vec{}
	lw1 := func(s section) float64 { return 504 * windMoment(s, s.draft()/2) / 9.81 / s.mass }
	windHeel := func(b barge) (float64, float64) {
		s := b.seated(0)
		return s.rest(lw1(s), 0), min(16, 0.8*s.deckAt(0))
	}
	return append(ordinary(book, 0.055, 0.09, 0.03, 0.15),
		boundary{book, "wind_heel", windy, vcg, 1.2, 1.53, windHeel},
		boundary{book, "wind_heel", deep, vcg, 1.2, 1.525, windHeel},
		boundary{book, "wind_roll", windy, ventZ, 2.2, 1.4, func(b barge) (float64, float64) {
			s := b.seated(0)
			x1 := 0.86 - 0.2*(s.beam/s.draft()-3.2)
			period := 2 * (0.373 + 0.023*s.beam/s.draft() - 0.00043*s.length) * s.beam / math.Sqrt(s.gm())
			if period > 6 {
				panic("the table of s is needed")
			}
			roll, gust := 109*0.7*x1*math.Sqrt(0.1*(0.73+0.6*(s.g.Y-s.draft())/s.draft())), 1.5*lw1(s)
			first, start, end := s.rest(gust, 0), s.rest(lw1(s), 0)-roll, s.flood()
			return s.area(first, end) - gust*(end-first)*toRadians, gust*(first-start)*toRadians - s.area(start, first)
		}},
		boundary{book, "crowd_heel", ferry().with(24, ""), vcg, 1, 1.4, func(b barge) (float64, float64) {
			return b.crowded(75, 1.5-24.0/4/6/2).rest(0, 0), 10
		}},
		boundary{book, "turn_heel", ferry().with(12, "speed: 6 m/s\n"), vcg, 1, 1.4, func(b barge) (float64, float64) {
			s := b.seated(75)
			return s.rest(0.2*36/12*(s.g.Y-s.draft()/2)/9.81, 0), 10
		}},
	)
}

// flat is so wide that her greatest lever comes early.
func flat(keys string) barge {
	return barge{length: 12, beam: 4, depth: 1, kg: 20000, vcg: 1, areaLength: 6, areaBreadth: 3, keys: keys}
}

func us170Boundaries() []boundary {
	const book = "us-46cfr170"
	list := ordinary(book, 3.15*toRadians, 5.15*toRadians, 1.72*toRadians, 0.15)
	for waters, pressure := range map[string]float64{"protected": 0.028, "partially_protected": 0.036, "exposed": 0.055} {
		for _, kg := range []float64{47000, 80000} { // the second uses half her freeboard before 14°
			b := ferry().with(0, "windage: []\nwaters: "+waters+"\n")
			b.kg = kg
			list = append(list, boundary{book, "weather_gm", b, vcg, 1.2, b.seated(0).gm() + b.vcg - 0.005, func(b barge) (float64, float64) {
				s := b.seated(0)
				angle := min(14, s.deckAt(s.freeboard(0)/2))
				return s.gm(), (pressure + 12.0/1309*12/1309) * windMoment(s, s.draft()/2) / (s.mass / 1000 * tand(angle))
			}})
		}
	}
	leastGM := func(s section) float64 { return s.personsKg / s.mass * 2 / 3 * 0.75 / tand(14) }
	list = append(list,
		boundary{book, "passenger_gm", ferry().with(40, ""), vcg, 1, 1.4, func(b barge) (float64, float64) {
			return b.seated(usPerson).gm(), leastGM(b.seated(usPerson))
		}},
		boundary{book, "passenger_gz", ferry().with(40, ""), vcg, 1, 1.4, func(b barge) (float64, float64) {
			return b.seated(usPerson).gz(14), leastGM(b.seated(usPerson)) * sind(14)
		}},
		boundary{book, "low_peak_heel", flat("waters: exposed\n"), vcg, 0.8, 2.8, func(b barge) (float64, float64) { return b.seated(0).peak(1), 15 }},
		boundary{book, "low_peak_area", flat("waters: exposed\n"), vcg, 0.8, 2.2, func(b barge) (float64, float64) {
			s := b.seated(0)
			return s.area(0, s.peak(1)), (3.15 + 0.057*(30-s.peak(1))) * toRadians
		}},
	)
	for waters, limits := range map[string][5]float64{"protected": {25, 15, 10, 5, 2}, "partially_protected": {35, 20, 15, 10, 7}} {
		sheltered, footDegree := flat("waters: "+waters+"\n"), 0.3048*toRadians
		crowd := pontoon().with(8, "waters: "+waters+"\n")
		crowd.areaLength = 0.001 // so that she is not trimmed, and they take half of its breadth
		crowdedArea := func(required float64) func(barge) (float64, float64) {
			return func(b barge) (float64, float64) {
				s := b.crowded(usPerson, 0.7)
				return s.area(s.rest(0, 0), s.peak(1)), required * footDegree
			}
		}
		list = append(list,
			boundary{book, "sheltered_range", sheltered, vcg, 1.4, 2.9, func(b barge) (float64, float64) { return firstZero(b.seated(0).gz, 1), limits[0] }},
			boundary{book, "sheltered_flooding", ferry().with(0, "waters: "+waters+"\n"), ventZ, 1.8, 1.2, func(b barge) (float64, float64) { return b.seated(0).flood(), limits[1] }},
			boundary{book, "sheltered_area", ferry().with(0, "waters: "+waters+"\n"), ventZ, 2.15, 1.5, func(b barge) (float64, float64) {
				return b.seated(0).area(0, b.seated(0).flood()), limits[2] * footDegree
			}},
			boundary{book, "pontoon_crowded", crowd, vcg, 0.1, 3.4, crowdedArea(limits[3])},
			boundary{book, "pontoon_packed", crowd, vcg, 0.1, 6.5, crowdedArea(limits[4])},
		)
	}
	return list
}

func us178Boundaries() []boundary {
	const book, known = "us-46cfr178", "windage: []\n"
	heel := func(s section, pressure, sail float64) float64 {
		return s.rest(0, max(s.personsKg*s.areaBreadth/6, pressure*windMoment(s, 0), sail)/s.mass)
	}
	var list []boundary
	for waters, pressure := range map[string]float64{"protected": 36.6, "partially_protected": 48.8, "exposed": 73.3} {
		for _, persons := range []int{1, 30} { // wind governs the first
			list = append(list, boundary{book, "heel", ferry().with(persons, known+"waters: "+waters+"\n"), vcg, 1, 1.55 - 0.005*float64(persons), func(b barge) (float64, float64) {
				return heel(b.standing(usPerson), pressure, 0), 14
			}})
		}
	}
	immersion := func(b barge, keys string, pressure, sail float64, allowed func(f float64, s section) float64) {
		list = append(list, boundary{book, "immersion", b.with(b.persons, known+keys), vcg, 0.3, b.vcg, func(b barge) (float64, float64) {
			s := b.standing(usPerson)
			return s.freeboard(0) - s.freeboard(heel(s, pressure, sail)), allowed(s.freeboard(0), s)
		}})
	}
	low, cockpit := ferry().with(40, ""), "cockpits: [{box: [[1, -0.1, 2.3], [5, 0.1, 3]]}]\n"
	low.kg, low.vcg, low.vent = 80000, 1.4, r2.Vec{}
	immersion(low, "waters: protected\ndeck_type: flush\n", 36.6, 0, func(f float64, _ section) float64 { return f / 2 })
	immersion(low, "waters: protected\ndeck_type: open\n", 36.6, 0, func(f float64, _ section) float64 { return f / 4 })
	immersion(low, "waters: protected\ndeck_type: well\n"+cockpit, 36.6, 0, func(f float64, _ section) float64 { return (f - 0.1) / 2 })
	immersion(low, "waters: protected\ndeck_type: cockpit\n"+cockpit, 36.6, 0, func(f float64, _ section) float64 { return f * (24 - 4) / 48 })
	immersion(low, "waters: exposed\ndeck_type: cockpit\n"+cockpit, 73.3, 0, func(f float64, _ section) float64 { return f * (24 - 6) / 48 })
	low.vcg = 1.335
	immersion(low, "waters: protected\ndeck_type: flush\npropulsion: sail\nparameters: {sail_area: 100, sail_height: 6}\n", 36.6, 2940, func(f float64, _ section) float64 { return f })
	catamaran := pontoon()
	catamaran.keys, catamaran.vcg = "", 5
	immersion(catamaran, "waters: protected\ndeck_type: flush\n", 36.6, 0, func(f float64, s section) float64 { return min(f, s.draft()) / 3 })

	reserve := func(b barge) (float64, float64) {
		s := b.standing(usPerson)
		heel := s.rest(0, s.personsKg*(s.areaBreadth-0.61)/2/s.mass)
		wet, _ := s.wetPart(s.spacing/2, upAt(heel), s.level(heel))
		whole := s.beam * s.depth
		return whole - wet, max(wet-s.beam*s.draft(), whole/4)
	}
	crowded := pontoon().with(16, known)
	return append(list,
		boundary{book, "pontoon_reserve", pontoon().with(4, known), weight, 3000, 5500, reserve}, // a quarter of the section
		boundary{book, "pontoon_reserve", crowded, weight, 1200, 2800, reserve},                  // what the shift wets
		boundary{book, "pontoon_trim", pontoon().with(8, known), weight, 3000, 5800, func(b barge) (float64, float64) {
			s := b.standing(usPerson)
			// Seen from the side she is one box, and her trim is its heel.
			side := section{barge: barge{length: 2 * b.beam, beam: b.length, depth: b.depth}, mass: s.mass, g: r2.Vec{X: s.personsKg * (3 - 0.305) / s.mass, Y: s.g.Y}}
			return side.freeboard(side.rest(0, 0)), 0
		}},
	)
}

func ukBoundaries() []boundary {
	const book = "uk-mgn280"
	heeledFreeboard := func(inset, least float64) func(barge) (float64, float64) {
		return func(b barge) (float64, float64) {
			s := b.crowded(75, 1.5-inset)
			return s.freeboard(s.rest(0, 0)), least
		}
	}
	heelTest := func(most float64) func(barge) (float64, float64) {
		return func(b barge) (float64, float64) { return b.crowded(75, 1.3).rest(0, 0), most }
	}
	flush := ferry().with(12, "deck_type: flush\n")
	low := flush
	low.kg, low.vent = 80000, r2.Vec{}
	long, tube := flush, low.with(12, "parameters: {inflatable: 1}\n")
	long.length, long.kg, tube.areaLength, tube.vcg = 16, 62000, 0.001, 1.35
	list := append(ordinary(book, 0.055, 0.09, 0.03, 0.35),
		boundary{book, "heel_test", low, vcg, 1.1, 1.45, heelTest(7)},
		boundary{book, "heel_test", flush, vcg, 1.2, 1.45, heelTest(10)},
		boundary{book, "heeled_freeboard", low, vcg, 1.1, 1.48, heeledFreeboard(0.2, 0.075)},
		boundary{book, "heel_test_gm", long, vcg, 0.8, 1.3, func(b barge) (float64, float64) { return b.standing(75).gm(), 0.5 }},
		boundary{book, "heel_test_gm", long.with(12, "parameters: {displacement_verified: 1}\n"), vcg, 0.8, 1.3, func(b barge) (float64, float64) { return b.standing(75).gm(), 0.35 }},
		boundary{book, "tube_freeboard", tube, weight, 80000, 99000, heeledFreeboard(0, 0)},
		boundary{book, "mean_freeboard", ferry().with(0, "deck_type: cockpit\ncockpits: [{box: [[0.6, -0.1, 2.2], [3.6, 0.1, 3]]}]\n"), weight, 47000, 90000,
			func(b barge) (float64, float64) { return b.seated(0).freeboard(0) - 0.2/4, 0.3 + 0.45*5/11 }},
		boundary{book, "wide_max_gz_heel", flat("waters: exposed\n"), vcg, 0.8, 2.8, func(b barge) (float64, float64) { return b.seated(0).peak(1), 15 }},
		boundary{book, "wide_gz_30", flat("waters: exposed\n"), vcg, 0.8, 2.2, func(b barge) (float64, float64) { return b.seated(0).gz(30), 0.2 }},
		boundary{book, "wide_area", flat("waters: exposed\n"), vcg, 0.8, 2.2, func(b barge) (float64, float64) {
			s := b.seated(0)
			return s.area(0, s.peak(1)), 0.055 + 0.002*(30-s.peak(1))
		}},
	)
	for deck, least := range map[string]float64{"flush": 0.3 + 0.45*5/11, "stepped": 0.2 + 0.2*5/11, "open": 0.4 + 0.4*5/11} {
		list = append(list, boundary{book, "freeboard", ferry().with(0, "deck_type: "+deck+"\n"), weight, 47000, 94000, func(b barge) (float64, float64) {
			return b.seated(0).freeboard(0), least
		}})
	}
	return list
}

func loadBook(t testing.TB, name string) *Book {
	t.Helper()
	bk, err := LoadBook(name)
	if err != nil {
		t.Fatal(err)
	}
	return bk
}

// verdictOn checks a boat's first condition against a book.
func verdictOn(t testing.TB, b *models.Boat, bk *Book) Verdict {
	t.Helper()
	c, err := CheckConditions(t.Context(), b, CheckOptions{Books: []*Book{bk}})
	if err != nil {
		t.Fatal(err)
	}
	return c.Verdicts[0]
}

func criterionOf(v Verdict, id string) Criterion {
	return (&Rating{Criteria: v.Criteria}).Criterion(ID(id))
}

func TestEveryClauseOnEachSideOfItsLimit(t *testing.T) {
	all, tested := slices.Concat(imoBoundaries(), us170Boundaries(), us178Boundaries(), ukBoundaries()), map[string]bool{}
	for _, row := range all {
		tested[row.book+" "+row.id] = true
		t.Run(row.book+" "+row.id, func(t *testing.T) {
			t.Parallel()
			row.test(t)
		})
	}
	for _, id := range embedded {
		for _, c := range loadBook(t, id).data.AllCriteria() {
			if !tested[id+" "+c.ID] {
				t.Errorf("%s %s has no test", id, c.ID)
			}
		}
	}
}

func (row boundary) test(t *testing.T) {
	at := func(x float64) barge { b := row.barge; row.vary(&b, x); return b }
	gap := func(x float64) float64 { actual, required := row.figures(at(x)); return actual - required }
	if gap(row.from) < 0 == (gap(row.to) < 0) {
		t.Fatalf("the limit is not between %g and %g: the gaps are %g and %g\n%s", row.from, row.to, gap(row.from), gap(row.to), row.barge.keys)
	}
	limit, step := zero(gap, row.from, row.to), (row.to-row.from)/200
	for x, passes := range map[float64]bool{limit - step: true, limit + step: false} {
		c := criterionOf(verdictOn(t, at(x).build(t), loadBook(t, row.book)), row.id)
		if len(c.Checks) == 0 || (c.Status == Pass) != passes || c.Checks[0].Margin() >= 0 != passes {
			t.Fatalf("at %g it is %s (%s) with %+v\n%s", x, c.Status, c.Working, c.Checks, row.barge.keys)
		}
		actual, required := row.figures(at(x))
		boattest.Near(t, fmt.Sprint("actual at ", x), c.Checks[0].Actual, actual, 1e-3*math.Abs(actual)+2e-5)
		boattest.Near(t, fmt.Sprint("required at ", x), c.Checks[0].Required, required, 1e-3*math.Abs(required))
	}
}
