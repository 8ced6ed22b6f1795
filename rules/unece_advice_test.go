package rules

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

// design is an open box and her boat file, which advice can alter.
type design struct {
	length, beam, depth float64
	text                string
}

// rateAltered rates the design after a change of the given amount.
func (d design) rateAltered(t *testing.T, a Advice, amount float64) *Rating {
	t.Helper()
	return rateBoat(t, d.altered(t, a, amount), 0)
}

func (d design) altered(t *testing.T, a Advice, amount float64) *models.Boat {
	t.Helper()
	file := describe(t, hullKey+"zone: 3\n"+d.text)
	switch a.Change {
	case MoreFreeboard:
		switch {
		case len(file.Openings) > 0:
			file.Openings[0].At.Z += amount
		case file.TransomCutout != nil:
			file.TransomCutout.Sill += amount
		default:
			d.depth += amount
		}
	case MoreFlotation:
		// A smaller amount takes 2 mm from each side that was grown.
		for _, box := range a.Boxes {
			switch {
			case amount == a.Amount:
			case strings.Contains(a.Text, "enlarging"):
				box = enlarged([]r3.Box{box}, -0.002, box)[0]
			case box.Center().Y < 0:
				box.Max.Y -= 0.002
			default:
				box.Min.Y += 0.002
			}
			file.Flotation = append(file.Flotation, models.Flotation{Region: models.Region{Box: &box}})
		}
	case LowerGravity:
		file.Masses[0].At.Z -= amount
	case LowerCrew:
		*file.Crew.Z -= amount
	case LessMass:
		file.Masses[0].Kg -= amount
	case MoreVolume:
		d.beam += amount / 1000 / (d.length * d.depth)
	case MoreSeat:
		file.Seats[1].Width += amount
	case MoreArea:
		*file.FreeArea += amount
	case MoreLength:
		d.length += amount
	case HigherLimit:
		*file.DeclaredLimits.Strength += int(amount)
	}
	hull := boattest.Meshes{"hull.stl": hullform.Punt(d.length, d.beam, d.depth)}
	return buildOn(t, hull, file)
}

// step is the least amount by which each kind of advice can differ.
var step = map[Change]float64{
	MoreFreeboard: 0.001, LowerGravity: 0.001, LowerCrew: 0.001, MoreSeat: 0.001,
	MoreArea: 0.01, MoreLength: 0.01, LessMass: 1, MoreVolume: 1, MoreFlotation: 1, HigherLimit: 1,
}

func TestAdviceGainsThePersonAndNoLessDoes(t *testing.T) {
	for _, c := range []struct {
		name    string
		design  design
		changes []Change
	}{
		{"volume", design{5, 1.8, 0.6, "masses: [{mass: 600}]\nequipment_volume: 1.9"}, []Change{MoreFreeboard, LessMass}},
		{"volume at a sill", design{5, 1.8, 0.6, "masses: [{mass: 99}]\nequipment_volume: 1.5\ntransom_cutout: {sill: 0.4, width: 0.5}"}, []Change{MoreFreeboard, LessMass}},
		{"volume of a shallow hull", design{4, 1, 0.2, "masses: [{mass: 50}]\nequipment_volume: 1.3"}, []Change{MoreVolume}},
		{"dimensions", design{5, 1.8, 0.6, "masses: [{mass: 300}]"}, []Change{MoreFreeboard}},
		{"area", design{5, 1.8, 0.6, "masses: [{mass: 300}]\nfree_area: 3.3"}, []Change{MoreArea}},
		{"seats", design{5, 1.8, 0.6, "masses: [{mass: 300}]\nseats: [{width: 1}, {width: 1.3}]"}, []Change{MoreSeat}},
		{"declared", design{5, 1.8, 0.6, "masses: [{mass: 300}]\ndeclared_limits: {strength: 4}"}, []Change{HigherLimit}},
		{"sail", design{5, 1.8, 0.6, "propulsion: sail"}, []Change{MoreLength}},
		{"freeboard", design{6.4, 2.2, 0.54, level(6.4, 500, 0.3, 0.3)}, []Change{MoreFreeboard}},
		{"freeboard, trimmed", design{6.4, 2.2, 0.54, "masses: [{mass: 500, at: [3.2, 0, 0.3]}]\ncrew: {x: 4.2, z: 0.3}"}, []Change{MoreFreeboard}},
		{"heel", design{6.5, 1.45, 1.1, level(6.5, 520, 0.35, 0.4)}, []Change{LowerGravity, LowerCrew}},
		{"heel to an opening", design{8, 2, 1.2, level(8, 4000, 0.82, 0.6) + "cabin_volume: 20\nopenings: [{at: [3, 1, 0.68]}]"},
			[]Change{LowerGravity, LowerCrew, MoreFreeboard}},
		{"scant foam", design{4, 1.6, 0.6, level(4, 160, 0.25, 0.3) + sideFoam(4, 0.71, 0.8, 0.2, 0.6)}, []Change{MoreFlotation, MoreFlotation}},
		{"no foam", design{4, 1.6, 0.6, level(4, 160, 0.25, 0.3) + "flotation: []"}, []Change{MoreFlotation}},
	} {
		t.Run(c.name, func(t *testing.T) {
			before := c.design.rateAltered(t, Advice{}, 0)
			var changes []Change
			for _, a := range before.Advice {
				changes = append(changes, a.Change)
				if after := c.design.rateAltered(t, a, a.Amount); after.Persons <= before.Persons {
					t.Errorf("%q leaves her at %d, by %v", a.Text, after.Persons, after.GovernedBy)
				}
				if after := c.design.rateAltered(t, a, a.Amount-step[a.Change]); after.Persons > before.Persons {
					t.Errorf("%q is more than she needs", a.Text)
				}
			}
			if !slices.Equal(changes, c.changes) {
				t.Errorf("rated %d by %v, with advice %v; want %v", before.Persons, before.GovernedBy, changes, c.changes)
			}
		})
		t.Run(c.name+", for two more", func(t *testing.T) {
			b := c.design.altered(t, Advice{}, 0)
			n := rateBoat(t, b, 0).Persons + 2
			asked := rateBoat(t, b, n)
			if asked.AdviceFor != n || len(asked.Advice) == 0 {
				t.Fatalf("asked about %d, she advises %v for %d", n, asked.Advice, asked.AdviceFor)
			}
			for _, a := range asked.Advice {
				status := func(amount float64) Status {
					return rateBoat(t, c.design.altered(t, a, amount), n).Criterion(a.Criterion).Status
				}
				if a.Change == NoChangeFound || status(a.Amount) == Fail {
					t.Errorf("%q does not let %s allow %d", a.Text, a.Criterion, n)
				}
				if a.Change != MoreFlotation && status(a.Amount-step[a.Change]) != Fail {
					t.Errorf("%q is more than %d need", a.Text, n)
				}
			}
		})
	}
}

func TestFlotationAdviceFirstEnlargesHerOwn(t *testing.T) {
	d := design{4, 1.6, 0.6, level(4, 160, 0.25, 0.3) + "flotation: [{name: left, box: [[1, 0.6, 0.3], [3, 0.8, 0.5]]}, {name: right, box: [[1, -0.8, 0.3], [3, -0.6, 0.5]]}]"}
	a := d.rateAltered(t, Advice{}, 0).Advice[0]
	if !strings.Contains(a.Text, `enlarging "left" and "right"`) {
		t.Fatalf("the first advice is %q", a.Text)
	}
	by := 1 - a.Boxes[0].Min.X
	if by <= 0 || a.Boxes[0].Max.Y != 0.8 {
		t.Errorf("%v is not her box grown within the hull", a.Boxes[0])
	}
	boattest.Near(t, "the inboard face", a.Boxes[0].Min.Y, 0.6-by, 1e-12)
}

func TestFlotationAdviceCountsOnlyNewLitres(t *testing.T) {
	d := design{4, 1.6, 0.6, level(4, 160, 0.25, 0.3) + sideFoam(4, 0.71, 0.8, 0.2, 0.6)}
	before := d.rateAltered(t, Advice{}, 0)
	advice := before.Advice[0]
	after := d.rateAltered(t, advice, advice.Amount)
	boattest.Near(t, "litres", 1000*(keptOut(after.Swamped)-keptOut(before.Swamped)), advice.Amount-0.5, 0.5)
}

func TestAdviceSaysWhereFreeboardAndFlotationAreAlternatives(t *testing.T) {
	d := design{6.4, 2.2, 0.54, level(6.4, 500, 0.3, 0.3) + "flotation: []"}
	before := d.rateAltered(t, Advice{}, 0)
	if len(before.Advice) != 2 {
		t.Fatalf("got %v, want freeboard and flotation", before.Advice)
	}
	for _, a := range before.Advice {
		if after := d.rateAltered(t, a, a.Amount); after.Persons <= before.Persons || !strings.Contains(a.Text, "needs no more") {
			t.Errorf("%q takes her from %d to %d", a.Text, before.Persons, after.Persons)
		}
	}
}

func TestManyBoxesAreNotAllToBeTypedAgain(t *testing.T) {
	for n, enlarged := range map[int]bool{mostEnlarged: true, mostEnlarged + 2: false} {
		text := stated + "openings: []\nfree_area: 0.7\n" + level(4, 200, 0.3, 0.3) + "flotation:\n"
		for i := range n / 2 {
			text += fmt.Sprintf("- {box: [[%.2f, 0.85, 0.55], [%.2f, 0.9, 0.6]], pair: true}\n", 0.25*float64(i), 0.25*float64(i)+0.05)
		}
		advice := rate(t, hullform.Punt(4, 1.8, 0.6), text).Advice
		if got := slices.ContainsFunc(advice, func(a Advice) bool { return strings.Contains(a.Text, "by enlarging") }); got != enlarged || advice == nil {
			t.Errorf("with %d boxes, the advice is %+v", n, advice)
		}
	}
}
