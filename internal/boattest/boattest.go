package boattest

import (
	"context"
	"fmt"
	"io/fs"
	"math"
	"path/filepath"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Hull is a hull key that states the units and axes of hull.stl.
const Hull = "hull: {file: hull.stl, units: m, up: +z, bow: +x}\n"

// Meshes stands in for a folder of mesh files, by name.
type Meshes map[string]*mesh.Mesh

// Read serves as [models.Options.ReadMesh].
func (m Meshes) Read(_ context.Context, path string, _ mesh.ReadOptions) (*mesh.File, error) {
	found, ok := m[filepath.Base(path)]
	if !ok {
		return nil, fmt.Errorf("%s: %w", path, fs.ErrNotExist)
	}
	return &mesh.File{Mesh: found, Format: "binary STL", Solids: 1}, nil
}

// Describe reads the text of a boat file, or ends the test.
func Describe(t testing.TB, text string) *models.Description {
	t.Helper()
	d, err := models.ParseDescription([]byte(text), "boat.yaml")
	if err != nil {
		t.Fatal(err)
	}
	return d
}

// Build makes the boat that a description gives on these meshes, or ends the test.
func (m Meshes) Build(t testing.TB, d *models.Description) *models.Boat {
	t.Helper()
	b, err := models.Build(t.Context(), d, models.Options{ReadMesh: m.Read})
	if err != nil {
		t.Fatal(err)
	}
	return b
}

// Build makes the boat of a boat file whose only mesh is hull.stl.
func Build(t testing.TB, hull *mesh.Mesh, text string) *models.Boat {
	t.Helper()
	return Meshes{"hull.stl": hull}.Build(t, Describe(t, text))
}

// Near fails the test unless got is within a distance of want.
func Near[Number ~float64](t testing.TB, what string, got Number, want, within float64) {
	t.Helper()
	if !(math.Abs(float64(got)-want) <= within) {
		t.Errorf("%s = %.12g, want %.12g within %g", what, float64(got), want, within)
	}
}
