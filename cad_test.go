package plimsoll_test

import (
	"os"
	"path/filepath"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func publicHull(t testing.TB, hull models.HullFile) *models.Boat {
	t.Helper()
	folder := os.Getenv("PLIMSOLL_HULLS")
	if folder == "" {
		t.Skip("needs the folder of public hulls in PLIMSOLL_HULLS")
	}
	hull.File = filepath.Join(folder, hull.File)
	boat, err := models.Build(t.Context(), &models.Description{Hull: hull}, models.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return boat
}

// volumeBelow returns what a boat displaces up to z = 0.
func volumeBelow(t testing.TB, boat *models.Boat) float64 {
	t.Helper()
	rows, err := boat.Vessel.Table(t.Context(), []hydro.Level{{}})
	if err != nil {
		t.Fatal(err)
	}
	return rows[0].Volume
}

func TestSysser1IsOneBoatInEveryFormat(t *testing.T) {
	stl := publicHull(t, models.HullFile{File: "sysser01.stl", Units: mesh.Millimetre})
	for _, file := range []string{"sysser01.igs", "sysser01.stp"} {
		boat := publicHull(t, models.HullFile{File: file})
		const millimetre, published = 0.001, 0.0376136
		boattest.Near(t, file+" L", boat.Length, stl.Length, millimetre)
		boattest.Near(t, file+" B", boat.Beam, stl.Beam, millimetre)
		boattest.Near(t, file+" volume", volumeBelow(t, boat), published, 5e-4*published)
		got, want := boat.Survey.Hulls[0], stl.Survey.Hulls[0]
		for _, lines := range [][2]mesh.Polyline{{got.Port, want.Port}, {want.Port, got.Port}, {got.Starboard, want.Starboard}, {want.Starboard, got.Starboard}} {
			boattest.Near(t, file+" deck line", farthest(lines[0], lines[1]), 0, 2*millimetre)
		}
		if boat.UnitsSource != models.Stated || len(boat.Envelope.Repairs) > 0 {
			t.Errorf("%s: units %v, repairs %v", file, boat.UnitsSource, boat.Envelope.Repairs)
		}
	}
}

func TestToleranceAndLeaveOutReachTheReader(t *testing.T) {
	whole := publicHull(t, models.HullFile{File: "ims-yacht.igs"})
	bare := publicHull(t, models.HullFile{File: "ims-yacht.igs", Tolerance: 0.002, LeaveOut: []string{"A 65-015"}})
	if got, all := bare.Meshes[0].Triangles, whole.Meshes[0].Triangles; got > all/4 {
		t.Errorf("%d triangles at 2 mm, and %d at 0.2 mm", got, all)
	}
	if got, all := bare.Envelope.Mesh.Bounds().Min.Z, whole.Envelope.Mesh.Bounds().Min.Z; got < all+0.1 {
		t.Errorf("she reaches down to %g without her bulb, and %g with it", got, all)
	}
}

// farthest returns the most that a point of one line lies from another line.
func farthest(line, other mesh.Polyline) (most float64) {
	for _, p := range line {
		least := r3.Norm(r3.Sub(p, other[0]))
		for i, a := range other[:len(other)-1] {
			step := r3.Sub(other[i+1], a)
			share := min(max(r3.Dot(r3.Sub(p, a), step)/r3.Norm2(step), 0), 1)
			least = min(least, r3.Norm(r3.Sub(p, r3.Add(a, r3.Scale(share, step)))))
		}
		most = max(most, least)
	}
	return most
}

// BenchmarkCAD goes from a file to a row of hydrostatics.
func BenchmarkCAD(b *testing.B) {
	for _, hull := range []models.HullFile{
		{File: "onrt.igs", Up: mesh.PlusZ, Bow: mesh.MinusX},     // 2.6 MB
		{File: "toy-boat.step", Up: mesh.PlusY, Bow: mesh.PlusX}, // 1.4 MB
	} {
		b.Run(hull.File, func(b *testing.B) {
			for b.Loop() {
				volumeBelow(b, publicHull(b, hull))
			}
		})
	}
}
