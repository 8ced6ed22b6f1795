package envelope

import (
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// welded returns the mesh with its equal vertices shared, as a reader gives it.
func welded(m *mesh.Mesh) *mesh.Mesh {
	out, index := &mesh.Mesh{Faces: make([]mesh.Face, len(m.Faces))}, map[r3.Vec]int32{}
	for i := range m.Faces {
		for k, p := range m.Triangle(i) {
			if _, ok := index[p]; !ok {
				index[p], out.Vertices = int32(len(out.Vertices)), append(out.Vertices, p)
			}
			out.Faces[i][k] = index[p]
		}
	}
	return out
}

func TestAFinelySplitHullIsMergedAndKeepsHerHoles(t *testing.T) {
	for seed := range 4 {
		random := rand.New(rand.NewPCG(uint64(seed), 9))
		h := randomHoled(random)
		coarse := mustBuild(t, h.hull, Options{})
		for len(h.hull.Faces) < leastMerged {
			h.hull = remesh(h.hull, random)
		}
		fine := welded(h.hull)
		e := mustBuild(t, fine, Options{})
		wantNear(t, h.name+": flood height", floodHeight(e), h.sill.Min.Z, 1e-9)
		wantNear(t, h.name+": volume", volumeBelow(e.Mesh, h.sill.Min.Z), volumeBelow(coarse.Mesh, h.sill.Min.Z), 1e-9)
		if len(e.Openings) != len(coarse.Openings) || len(e.Doubts) > 0 {
			t.Errorf("%s: %d openings and doubts %v, want %d and none", h.name, len(e.Openings), e.Doubts, len(coarse.Openings))
		}
		if e.Source != fine || 10*len(e.Simplified.Faces) > len(fine.Faces) || e.Repairs[0].Kind != Merged {
			t.Errorf("%s: %d faces were merged to %d; repairs %v", h.name, len(fine.Faces), len(e.Simplified.Faces), e.Repairs)
		}
	}
}
