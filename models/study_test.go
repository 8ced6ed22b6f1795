package models_test

import (
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

func TestAConditionLoadsHer(t *testing.T) {
	b := build(t, hullform.Box(5, 2, 1), boattest.Hull+`
masses: [{mass: 1500, at: [2.5, 0, 0.4]}, {mass: 100, at: [2.5, 0, 0.4], portable: true}]
tanks: [{box: [[2, -0.5, 0.2], [3, 0.5, 0.6]], density: 1000, fill: 0.25}]`)
	s := b.Study(models.Condition{FullTanks: true, Rise: 0.1, Added: []hydro.Mass{{Kg: 500, At: r3.Vec{X: 2.5, Z: 1}}}})
	boattest.Near(t, "as listed", b.Kg(), 1700, 1e-9)
	boattest.Near(t, "mass", s.Kg(), 2500, 1e-9)
	boattest.Near(t, "fixed mass", s.FixedKg(), 1900, 1e-9)
	e, err := s.Equilibrium(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	boattest.Near(t, "draft", e.Draft, 0.25, 1e-9)
	boattest.Near(t, "KG", e.KG, (2000*0.5+500*1)/2500.0, 1e-9)
}

func TestTheWorseSideIsWhereSheFloodsFirst(t *testing.T) {
	s := build(t, hullform.Box(5, 2, 1), boattest.Hull+"masses: [{mass: 3000, at: [2.5, 0, 0.4]}]\nopenings: [{at: [2, 1, 0.6]}]").Study(models.Condition{})
	if side, err := s.WorseSide(t.Context()); side != models.Port || err != nil {
		t.Errorf("got %v, %v", side, err)
	}
	first, _ := s.Curve(t.Context(), models.Port)
	if again, _ := s.Curve(t.Context(), models.Port); first != again {
		t.Error("her curve was solved twice")
	}
}

func TestTheWorseSideOfABoatHoledToOneSideIsThatSide(t *testing.T) {
	b := build(t, hullform.Box(10, 4, 2), boattest.Hull+"masses: [{mass: 30000, at: [5, 0, 1.2]}]\n"+
		"compartments: [{name: port, box: [[3, 1, 0], [7, 2, 2]]}, {name: starboard, box: [[3, -2, 0], [7, -1, 2]]}]")
	for name, want := range map[string]models.Side{"port": models.Port, "starboard": models.Starboard} {
		if side, err := b.Study(models.Condition{Flooded: []string{name}}).WorseSide(t.Context()); side != want || err != nil {
			t.Errorf("holed to %s, got %v, %v", name, side, err)
		}
	}
}
