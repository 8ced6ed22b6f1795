package models

import (
	"embed"
	"fmt"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

//go:embed samples/*.yaml
var sampleFiles embed.FS

var samples = []struct {
	name string
	hull func() *mesh.Mesh
}{
	{"skiff", hullform.Skiff},
	{"catamaran", hullform.Demihull},
	{"daysailer", hullform.Daysailer},
	{"pontoon", hullform.Pontoon},
	{"rib", hullform.RIB},
	{"cruiser", hullform.Cruiser},
	{"trimaran", hullform.TrimaranHull},
}

// SampleNames lists the boats that [Sample] can make.
func SampleNames() []string {
	names := make([]string, len(samples))
	for i, s := range samples {
		names[i] = s.name
	}
	return names
}

// Sample returns a sample boat: her commented boat file, and the mesh that it
// expects beside it as NAME.stl. The name's letter case does not matter.
//
// The samples show how a boat is described. They are not designs to build.
func Sample(name string) (boatFile []byte, hull *mesh.Mesh, err error) {
	for _, s := range samples {
		if strings.EqualFold(s.name, name) {
			boatFile, err = sampleFiles.ReadFile("samples/" + s.name + ".yaml")
			return boatFile, s.hull(), err
		}
	}
	return nil, nil, fmt.Errorf("there is no sample called %q: choose from %s", name, strings.Join(SampleNames(), ", "))
}
