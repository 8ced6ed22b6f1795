package boattest

import (
	"context"
	"fmt"
	"io/fs"
	"math"
	"path/filepath"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Hull is a hull key that states the units and axes of hull.stl.
const Hull = "hull: {file: hull.stl, units: m, up: +z, bow: +x}\n"

// Meshes stands in for a folder of mesh files, by name.
type Meshes map[string]*mesh.Mesh

// Read serves in place of [mesh.ReadFile].
func (m Meshes) Read(_ context.Context, path string, _ mesh.ReadOptions) (*mesh.File, error) {
	found, ok := m[filepath.Base(path)]
	if !ok {
		return nil, fmt.Errorf("%s: %w", path, fs.ErrNotExist)
	}
	return &mesh.File{Mesh: found, Format: "binary STL", Solids: 1}, nil
}

// Near fails the test unless got is within a distance of want.
func Near[Number ~float64](t testing.TB, what string, got Number, want, within float64) {
	t.Helper()
	if !(math.Abs(float64(got)-want) <= within) {
		t.Errorf("%s = %.12g, want %.12g within %g", what, float64(got), want, within)
	}
}
