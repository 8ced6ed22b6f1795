package offsets

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// judge reads a table, and returns the places that are named as slips. A table that
// is doubted for its proportions counts as refused.
func judge(t *testing.T, table typed) (named []place, refused bool) {
	text, places := table.text()
	sheets, err := spreadsheet.Read([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	read := newTable(sheets[0], "")
	_, err = read.read()
	for _, s := range read.unfair {
		named = append(named, places[[2]int{s.cell.Row, s.cell.Column}])
	}
	return named, err != nil || slices.ContainsFunc(read.guesses, func(g guess) bool { return g.topic == aboutProportions })
}

// eachTable makes every form in every layout, some times over, with the spacings in turn.
func eachTable(times int, visit func(form string, table typed, random *rand.Rand)) {
	random := rand.New(rand.NewPCG(1, 1))
	for round := range times {
		for i, form := range formNames {
			for j, layout := range layoutNames {
				all := spacings(random)
				visit(form, newTyped(form, layout, all[(round+i+j)%len(all)], random), random)
			}
		}
	}
}

// A coarse table cannot tell a rake, a skeg or a tunnel that shows at one station from a slip.
// The limits are what is doubted now, so that a new check must not add to them.
func TestHonestShapesAreSeldomDoubted(t *testing.T) {
	t.Parallel()
	most := map[string]int{
		"canoe": 1, "transom": 1, "barge": 15, "chine": 2, "chine flat": 6, "punt": 6, "step": 2, "skeg": 20, "fin": 11,
		"bulb": 5, "sponson": 9, "side deck": 2, "collar": 5, "knuckle": 1, "tunnel": 6, "propeller tunnel": 13,
	}
	const times = 12
	doubted := map[string]int{}
	eachTable(times, func(form string, table typed, _ *rand.Rand) {
		if named, refused := judge(t, table); len(named) > 0 || refused {
			doubted[form]++
		}
	})
	for _, form := range formNames {
		t.Logf("%s: %d of %d", form, doubted[form], times*len(layoutNames))
		if doubted[form] > most[form] {
			t.Errorf("%s: %d are doubted, want at most %d", form, doubted[form], most[form])
		}
	}
}

// TestMistakesAreCaught counts a mistake as caught if a wrong cell is named, or the table is refused.
func TestMistakesAreCaught(t *testing.T) {
	for _, m := range []mistake{
		{"one offset", 1, 1, alike, 74},
		{"two along the hull", 2, 1, alike, 76},
		{"two unlike", 2, 1, unlike, 66},
		{"three along the hull", 3, 1, alike, 70},
		{"two up a station", 1, 2, alike, 76},
		{"two by two", 2, 2, alike, 76},
		{"a station by a foot", 1, 0, foot, 96},
		{"two stations by a foot", 2, 0, foot, 97},
		{"a line by a foot", 0, 1, foot, 45},
		{"a line by ten times", 0, 1, decimal, 72},
	} {
		t.Run(m.name, func(t *testing.T) {
			t.Parallel()
			var made, caught int
			eachTable(3, func(_ string, table typed, random *rand.Rand) {
				wrong := m.spoil(table, random)
				if len(wrong) == 0 {
					return
				}
				made++
				if named, refused := judge(t, table); refused || slices.ContainsFunc(named, func(p place) bool { return slices.Contains(wrong, p) }) {
					caught++
				}
			})
			t.Logf("%d %% of %d", 100*caught/made, made)
			if 100*caught < m.least*made {
				t.Errorf("%d of %d are caught, want at least %d %%", caught, made, m.least)
			}
		})
	}
}

type change int

const (
	alike   change = iota // by one amount, 8 to 30 % of the size
	unlike                // each by its own
	foot                  // by a foot
	decimal               // to ten times or a tenth
)

// mistake is a block of wrong offsets, of which 0 stations or points is all.
type mistake struct {
	name             string
	stations, points int
	change           change
	least            int // per cent that must be caught
}

// spoil makes the mistake at some place, and returns the places that it changed by 5 % or more.
func (m mistake) spoil(t typed, random *rand.Rand) (wrong []place) {
	isHeight, size := false, t.breadth
	if t.layout != "grid" && random.IntN(3) == 0 {
		isHeight, size = true, t.depth
	}
	first, stations := 0, len(t.xs)
	if m.stations > 0 {
		first, stations = 1+random.IntN(len(t.xs)-1-m.stations), m.stations
	}
	draw := func() float64 { return size * (0.08 + 0.22*random.Float64()) * float64(1-2*random.IntN(2)) }
	shift, height, factor := draw(), random.Float64(), []float64{0.1, 10}[random.IntN(2)]
	for i := first; i < first+stations; i++ {
		point, points := 0, len(t.sections[i])
		if m.points > 0 {
			point, points = int(height*float64(points-m.points+1)), m.points
		}
		for _, p := range block(i, 1, point, points, isHeight) {
			v := t.at(p)
			was := *v
			switch {
			case math.IsNaN(was) || !isHeight && was < 0.001:
			case m.change == alike:
				*v += shift
			case m.change == unlike:
				*v += draw()
			case m.change == foot:
				*v += math.Copysign(0.3048, shift)
			case m.change == decimal:
				*v *= factor
			}
			if !isHeight && *v < 0 {
				*v = 2*was - *v
			}
			if math.Abs(*v-was) >= 0.05*size {
				wrong = append(wrong, p)
			}
		}
	}
	return wrong
}
