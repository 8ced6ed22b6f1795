package hydro

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestPublishedDTMB5415(t *testing.T) {
	folder := os.Getenv("PLIMSOLL_HULLS")
	if folder == "" {
		t.Skip("needs dtmb5415.stl in the folder named by PLIMSOLL_HULLS: see docs/validation.md")
	}
	file, err := mesh.ReadFile(t.Context(), filepath.Join(folder, "dtmb5415.stl"), mesh.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	v := inFreshWater(file.Mesh)
	v.Density = 1025
	wantWithin(t, "volume", v.Hull.Immerse(Attitude{}.Through(xyz(0, 0, 6.15))).Volume, 8424, 0.005*8424)

	// The published levers are for the true hull, from which the mesh differs a
	// little. The others are for this mesh, from a separate implementation.
	published := []float64{0.171, 0.339, 0.505, 0.674, 0.848, 0.993, 1.069, 1.077, 1.025, 0.924, 0.789, 0.625}
	ofThisMesh := []float64{0.163798, 0.324742, 0.486915, 0.652158, 0.823537, 0.971489, 1.050571, 1.060181, 1.00993, 0.911588, 0.775977, 0.612931}
	var fromPublished, fromSeparate worst
	c := mustCurve(t, v, weighing(8635000, 71.67, 0, 7.555), heelsBy(5, 60, 5)...)
	for i := range published {
		t.Logf("%2g°: %.4f m", c.Rows[i].Heel, c.Rows[i].GZ)
		fromPublished.add(c.Rows[i].GZ, published[i])
		fromSeparate.add(c.Rows[i].GZ, ofThisMesh[i])
	}
	fromPublished.wantBelow(t, "GZ, against the published curve", 0.03)
	fromSeparate.wantBelow(t, "GZ, against the separate implementation", 2e-6)
}
