package models_test

import (
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func describe(t testing.TB, text string) *models.Description {
	t.Helper()
	d, err := models.ParseDescription([]byte(text), "boat.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func buildOn(t testing.TB, meshes boattest.Meshes, d *models.Description) *models.Boat {
	t.Helper()
	b, err := models.Build(t.Context(), d, models.Options{ReadMesh: meshes.Read})
	if err != nil {
		t.Fatal(err)
	}
	return b
}

// build makes the boat of a boat file whose only mesh is hull.stl.
func build(t testing.TB, hull *mesh.Mesh, text string) *models.Boat {
	t.Helper()
	return buildOn(t, boattest.Meshes{"hull.stl": hull}, describe(t, text))
}
