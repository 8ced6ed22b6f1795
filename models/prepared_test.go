package models_test

import (
	"context"
	"errors"
	"reflect"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func TestTheDescriptionStaysAsWritten(t *testing.T) {
	meshes := boattest.Meshes{"hull.stl": dinghyInCAD}
	written := &models.Description{Hull: models.HullFile{File: "hull.stl"}}
	first := buildOn(t, meshes, written)
	if !reflect.DeepEqual(&first.Description, written) {
		t.Errorf("the boat's description is %+v", first.Description)
	}
	again := buildOn(t, meshes, &first.Description)
	if again.UnitsSource != models.Guessed || again.UpSource != models.Guessed || again.LengthSource != models.Measured {
		t.Errorf("built again, her units are %s, up is %s and L is %s", again.UnitsSource, again.UpSource, again.LengthSource)
	}
}

func TestOnlyAChangeOfGeometryPreparesAgain(t *testing.T) {
	reads := 0
	opt := models.Options{Cache: &models.Cache{}, ReadMesh: func(ctx context.Context, path string, how mesh.ReadOptions) (*mesh.File, error) {
		reads++
		return boattest.Meshes{"hull.stl": punt}.Read(ctx, path, how)
	}}
	build := func(text string) *models.Boat {
		b, err := models.Build(t.Context(), describe(t, text), opt)
		if err != nil {
			t.Fatal(err)
		}
		return b
	}
	const fitted = "tanks: [{box: [[1, -0.2, 0], [2, 0.2, 0.3]], density: 800}]\nflotation: [{box: [[3, -1, 0], [4, 1, 0.3]]}]\n"
	first := build(boattest.Hull + fitted + "masses: [{mass: 900, at: [2.5, 0, 0.3]}]")
	moved := build(boattest.Hull + fitted + "masses: [{mass: 900, at: [2.2, 0, 0.3]}]")
	if first.Envelope != moved.Envelope || first.TankSpaces()[0].Space != moved.TankSpaces()[0].Space {
		t.Error("moving a mass prepared the hull, or cut the tank, again")
	}
	a, errA := first.Swamp(t.Context())
	b, errB := moved.Swamp(t.Context())
	if errA != nil || errB != nil || a.Regions[0].Space != b.Regions[0].Space {
		t.Errorf("moving a mass cut the flotation again (%v, %v)", errA, errB)
	}
	larger := build("hull: {file: hull.stl, units: m, up: +z, bow: +x, scale: 2}")
	if boattest.Near(t, "L at twice the scale", larger.Length, 2*first.Length, 1e-9); reads != 1 {
		t.Errorf("the file was read %d times", reads)
	}
}

func TestABoatIsNotFittedToAnotherHull(t *testing.T) {
	opt := models.Options{ReadMesh: boattest.Meshes{"hull.stl": punt}.Read}
	hull, err := models.Prepare(t.Context(), describe(t, boattest.Hull), opt)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := hull.Fit(t.Context(), describe(t, "hull: {file: hull.stl, units: ft, up: +z, bow: +x}"), opt); err == nil {
		t.Error("a boat in feet was fitted to a hull in metres")
	}
	_, err = hull.Fit(t.Context(), describe(t, boattest.Hull+"\nopenings: [{at: [60, 0, 0]}]"), opt)
	if list, ok := errors.AsType[models.Diagnostics](err); !ok || list[0].Key != "openings[0].at" || list[0].Line != 3 {
		t.Errorf("got %#v, want a fault of openings[0].at on line 3", err)
	}
}
