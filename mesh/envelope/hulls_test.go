package envelope

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The volumes of the untidy hulls were found independently, by filling sections.
func TestPublicHulls(t *testing.T) {
	folder := os.Getenv("PLIMSOLL_HULLS")
	if folder == "" {
		t.Skip("the public hulls are other people's: set PLIMSOLL_HULLS to the folder that holds them")
	}
	// Where the deck is loose sheets nobody knows the flooding height, and the survey says so.
	never, unsure := math.Inf(1), math.Inf(-1)
	for _, h := range []struct {
		file                     string
		unit                     mesh.Unit
		up, bow                  mesh.Axis
		waterline, volume, share float64
		floods, within           float64
	}{
		{"dtmb5415.stl", "m", "+z", "+x", 6.15, 8386.465, 1e-6, never, 0},
		{"eboat-open-dinghy.stl", "m", "+z", "+x", -0.25, 0.2509792, 1e-3, -0.215, 0.001},
		{"f50-demihull.stl", "mm", "+z", "+x", 0.1, 2.022264, 1e-6, never, 0},
		{"inflatable-sheet-floor.obj", "m", "+z", "+y", 0.11, 1.384964, 1e-3, 0.375, 0.006},
		{"motorboat-open-surface.stl", "m", "+z", "-y", 0, 4, 1e-3, 0.2485, 0.001},
		{"motoryacht-half.stl", "m", "+z", "-x", -1, 851.5315, 1e-3, -0.451, 0.001},
		{"pakiaka-sailing-skiff.stl", "m", "+z", "+x", 0, 0.380802, 1e-6, never, 0},
		{"planing-hull-cracked.stl", "ft", "+z", "+x", 0.4, 3.223737, 1e-3, never, 0},
		{"pt90-double-sided.stl", "m", "+y", "+z", 0.02, 0.01732449, 1e-3, never, 0},
		{"rs750-yacht-ydown.stl", "mm", "-y", "-z", -0.06, 0.07313924, 1e-3, 0.133, 0.001},
		{"sailing-cruiser-cracked.stl", "mm", "+z", "+x", 0.05, 5.497, 1e-3, 1.229, 0.001},
		{"seaangler-runabout.obj", "m", "-z", "+y", -0.2, 1.205211, 1e-3, unsure, 0},
		{"skiff-thick-wall.stl", "ft", "+y", "+x", 0.12, 0.9257305, 1e-3, 0.3048, 1e-6},
		{"sysser01.stl", "mm", "+z", "+x", 0, 0.03751123, 1e-6, never, 0},
		{"viknes-830-cruiser.stl", "mm", "+y", "+z", 1.1, 5.101695, 1e-6, never, 0},
		{"wamv-pontoon.stl", "m", "+z", "+x", 0.22, 0.5582593, 1e-3, never, 0},
		{"wigley.stl.gz", "m", "+z", "+x", 0, 0.002768921, 1e-6, 0.04, 1e-6},
	} {
		t.Run(h.file, func(t *testing.T) {
			file, err := mesh.ReadFile(t.Context(), inFans(t, filepath.Join(folder, h.file)), mesh.ReadOptions{})
			if err != nil {
				t.Fatal(err)
			}
			turn, err := mesh.Frame{Unit: h.unit, Up: h.up, Forward: h.bow}.Transform()
			if err != nil {
				t.Fatal(err)
			}
			e := mustBuild(t, file.Mesh.Map(turn), Options{})
			wantNear(t, "volume", volumeBelow(e.Mesh, h.waterline), h.volume, h.share*h.volume)
			if h.floods == unsure {
				return
			}
			if len(e.Openings) > 0 {
				wantNear(t, "flood height", e.Openings[0].Lowest.Z, h.floods, h.within)
			} else if h.floods != never {
				t.Errorf("no opening, want one at %g", h.floods)
			}
		})
	}
}

// inFans returns a copy of an OBJ file with each polygon split from its first
// corner, as it was when the volumes were found. Warped ones can be split otherwise.
func inFans(t *testing.T, path string) string {
	if filepath.Ext(path) != ".obj" {
		return path
	}
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var split []byte
	for line := range strings.Lines(string(text)) {
		if !strings.HasPrefix(line, "f ") {
			split = append(split, line...)
			continue
		}
		for corners, k := strings.Fields(line)[1:], 2; k < len(corners); k++ {
			split = fmt.Appendln(split, "f", corners[0], corners[k-1], corners[k])
		}
	}
	path = filepath.Join(t.TempDir(), filepath.Base(path))
	if err := os.WriteFile(path, split, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}
