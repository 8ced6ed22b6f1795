package models_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

func TestPointsOutOfOrderOrOutOfReachAreRefused(t *testing.T) {
	const upperDeck = "passenger_areas: [{x: [2, 8], y: [-1, 1], floor: 5}]\n"
	for keys, want := range map[string]string{
		"windage: [{outline: [[1, 2], [9, 2], [1, 4], [9, 4]]}]":         "from [9, 2] to [1, 4] runs into that from [9, 4] to [1, 2]",
		"windage: [{outline: [[1, 2], [9, 2], [5, 2], [5, 4]]}]":         "in order round it",
		"windage: [{outline: [[1, 2], [9, 2], [5, 3], [1, 4], [9, 4]]}]": "in order round it",
		"crew: {x: 5, z: 6}":              "list that in passenger_areas",
		upperDeck + "crew: {x: 5, z: 60}": "far outside",
	} {
		d, err := models.ParseDescription([]byte(decked+keys), "boat.yaml")
		if err == nil {
			_, err = models.Build(t.Context(), d, models.Options{ReadMesh: boattest.Meshes{"hull.stl": hullform.Box(10, 4, 2)}.Read})
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", keys, err, want)
		}
	}
}

func TestAnOutlineMayBeHollowedAndRepeatItsCorners(t *testing.T) {
	b := lighter(t, "windage: [{outline: [[2, 2], [4, 2], [6, 2], [6, 4], [4, 3], [4, 6], [4, 3], [2, 4], [2, 2]]}]")
	boattest.Near(t, "windage", solved(b.Study(models.Condition{}).Windage(t.Context()))(t).Area, 15+6, 1e-7)
}

func TestPeopleMaySitOnAnUpperDeckThatIsNotDrawn(t *testing.T) {
	b := lighter(t, "passenger_areas: [{x: [2, 8], y: [-1, 1], floor: 5}]\ncrew: {x: 5, z: 5.7}\nseats: [{width: 2, at: [5, 0, 5.45]}]")
	rows := solved(b.Study(models.Condition{Persons: 2}).Weights())(t).Rows
	boattest.Near(t, "their centre", rows[len(rows)-1].At.Z, 5.7+0.3, 1e-9)
}

func TestADeckLineOutOfOrderStillOpens(t *testing.T) {
	for line, doubted := range map[string]bool{
		"[0, 2, 2], [7, 2, 2], [3, 2, 1.9], [10, 2, 2]": true, "[10, 2, 2], [3, 2, 1.9], [7, 2, 2], [0, 2, 2]": true,
		"[0, 2, 2], [3, 2, 1.9], [7, 2, 2], [10, 2, 2]": false,
	} {
		b := build(t, hullform.Box(10, 4, 2), decked+"deck_lines: [["+line+"]]")
		if got := slices.Contains(settlers(b), "deck_lines"); got != doubted {
			t.Errorf("%s has the doubts %v", line, b.Ambiguities)
		}
	}
}
