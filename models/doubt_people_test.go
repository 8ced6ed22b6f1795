package models_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

func TestKeysOnPeopleAndPropulsionThatDisagree(t *testing.T) {
	const seats = "seats: [{width: 1, at: [1, 0, 0.4]}, {width: 1, at: [2, 0, 0.5]}]\n"
	const floor = "passenger_areas: [{x: [1, 3], y: [-0.5, 0.5], floor: 0.3}]\n"
	for text, want := range map[string]string{
		seats:                             "",
		seats + "crew: {x: 2.4, z: 0.4}":  "",
		seats + "crew: {x: 2.6, z: 0.4}":  "crew_off_seats",
		seats + "crew: {x: 0.4, z: 0.4}":  "crew_off_seats",
		seats + "crew: {x: 1.5, z: 0.38}": "crew_off_seats",
		floor + "crew: {x: 2, z: 0.3}":    "",
		floor + "crew: {x: 2, z: 0.28}":   "crew_below_floors",

		"seats: [{width: 1}, {width: 1}]":                    "",
		"seats: [{width: 1, at: [1, 0.5, 0.4], pair: true}]": "",
		"seats: [{width: 1, at: [1, 0, 0.4], pair: true}]":   "seats_coincide",
		"seats: [{width: 5.5, at: [2, 0, 0.4]}]":             "seat_does_not_fit",
		"seats: [{width: 1, at: [2, 1.2, 0.4]}]":             "seat_does_not_fit",

		"sails: {area: 9, height: 3}":                    "sails_on_motor_boat",
		"sails: {area: 9, height: 3}\npropulsion: motor": "",
	} {
		var got []string
		for _, d := range build(t, hullform.Box(5, 2, 0.6), boattest.Hull+text).Diagnostics {
			got = append(got, string(d.Code))
		}
		if !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("%s\ngave %q, want %q", text, got, want)
		}
	}
}

func TestTheOtherReadingsOfSeatsAndCrew(t *testing.T) {
	other := func(text string) *models.Boat {
		b, err := build(t, hullform.Box(5, 2, 0.6), boattest.Hull+text).Ambiguities[0].Other(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		return b
	}
	if b := other("seats: [{width: 1, at: [1, 0, 0.4], pair: true}]"); len(b.Seats) != 1 {
		t.Errorf("she has %d seats", len(b.Seats))
	}
	boattest.Near(t, "the seats' height", *other("seats: [{width: 1, at: [1, 0, 0.4]}]\ncrew: {x: 1, z: 0.1}").Crew.Z, 0.4, 1e-12)
}

func TestNoEngineWithAPowerIsRefused(t *testing.T) {
	for _, text := range []string{"engine: {kind: none, power: 25}", "engine: {kind: none}\nmasses: [{mass: 40, role: outboard}]"} {
		_, err := models.Build(t.Context(), describe(t, boattest.Hull+text), models.Options{ReadMesh: boattest.Meshes{"hull.stl": hullform.Box(5, 2, 0.6)}.Read})
		if err == nil || !strings.Contains(err.Error(), "engine.kind") {
			t.Errorf("%s\ngave %v", text, err)
		}
	}
}
