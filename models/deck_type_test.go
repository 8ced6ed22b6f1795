package models_test

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func hullWith(keys string) string { return strings.Replace(boattest.Hull, "}", ", "+keys+"}", 1) }

func TestAnOpenDeckTypeFloodsAtTheDeckLine(t *testing.T) {
	b := build(t, hullform.Box(5, 2, 0.6), boattest.Hull+"masses: [{mass: 3000, at: [2.5, 0, 0.3]}]\ndeck_type: open")
	curve, err := b.Study(models.Condition{}).Curve(t.Context(), models.Starboard)
	if err != nil || curve.FloodAngle == nil || len(b.Ambiguities) > 0 {
		t.Fatal(err, b.Inlets, b.Ambiguities)
	}
	boattest.Near(t, "the flooding angle", *curve.FloodAngle, 16.699, 0.001) // its tangent is 0.3 m over 1 m
}

func TestADeckTypeThatCannotBeIsRefused(t *testing.T) {
	const cockpit = "cockpits: [{box: [[1, -0.5, 0.4], [2, 0.5, 1]]}]\n"
	solid, decked := hullform.Box(5, 2, 0.6), hullWith("deck: watertight")
	for _, c := range []struct {
		hull       *mesh.Mesh
		text, says string
	}{
		{solid, decked + "deck_type: open", "stated to be watertight"},
		{punt, decked + "deck_type: open", "stated to be watertight"},
		{solid, decked + cockpit + "deck_type: flush", "write cockpit or well"},
		{solid, decked + cockpit + "deck_type: stepped", "write cockpit or well"},
		{solid, decked + "deck_type: pontoon", "only one hull"},
	} {
		_, err := models.Build(t.Context(), describe(t, c.text), models.Options{ReadMesh: boattest.Meshes{"hull.stl": c.hull}.Read})
		if err == nil || !strings.Contains(err.Error(), c.says) || !strings.Contains(err.Error(), "deck_type") {
			t.Errorf("%s\ngave %v, want %q", c.text, err, c.says)
		}
	}
}

func TestADeckTypeOnAnOpenBoatIsDoubted(t *testing.T) {
	solid := hullform.Box(5, 2, 0.6)
	floats := mesh.Join(punt.Translate(r3.Vec{Y: -2}), punt.Translate(r3.Vec{Y: 2}))
	for _, c := range []struct {
		name    string
		hull    *mesh.Mesh
		keys    string
		stated  models.DeckType
		doubted bool
	}{
		{"drawn open", punt, boattest.Hull, models.DeckTypeFlush, true},
		{"stated open", solid, hullWith("deck: open"), models.DeckTypeStepped, true},
		{"open floats", floats, boattest.Hull, models.DeckTypePontoon, true},
		{"half-decked", hullform.Daysailer(), hullWith("deck: watertight"), models.DeckTypeFlush, true},
		{"half-decked, and called open", hullform.Daysailer(), hullWith("deck: watertight"), models.DeckTypeOpen, false},
		{"a deck that is not drawn", punt, hullWith("deck: watertight"), models.DeckTypeFlush, false},
		{"closed", solid, boattest.Hull, models.DeckTypeFlush, false},
	} {
		b := build(t, c.hull, c.keys+"deck_type: "+string(c.stated))
		i := slices.Index(settlers(b), "deck_type")
		if !c.doubted {
			if i >= 0 || b.DeckType != c.stated {
				t.Errorf("%s: she is %s, with %+v", c.name, b.DeckType, b.Ambiguities)
			}
			continue
		}
		if i < 0 || b.DeckType != models.DeckTypeOpen {
			t.Fatalf("%s: she is %s, with %+v", c.name, b.DeckType, b.Ambiguities)
		}
		if other, err := b.Ambiguities[i].Other(t.Context()); err != nil || other.DeckType != c.stated || slices.Contains(settlers(other), "deck_type") {
			t.Errorf("%s: the other reading is %s, with %v", c.name, other.DeckType, err)
		}
	}
}

func TestARecessThatIsNotListedIsDoubted(t *testing.T) {
	for keys, doubted := range map[string]bool{
		"deck_type: cockpit": true, "deck_type: well\ncockpits: []": true, "deck_type: flush": false,
		"deck_type: cockpit\ncockpits: [{box: [[1, -0.5, 0.4], [2, 0.5, 1]]}]": false,
	} {
		for _, hull := range []*mesh.Mesh{hullform.Box(5, 2, 0.6), hullform.Daysailer()} {
			b := build(t, hull, hullWith("deck: watertight")+keys)
			if got := slices.ContainsFunc(b.Ambiguities, func(a models.Ambiguity) bool { return a.Code == "cockpits_unlisted" }); got != doubted {
				t.Errorf("with %q she has the doubts %+v", keys, b.Ambiguities)
			}
		}
	}
}
