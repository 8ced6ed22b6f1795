package voltree

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

func TestTreeAgreesWithPlainPassOnPublicHulls(t *testing.T) {
	folder := os.Getenv("PLIMSOLL_HULLS")
	if folder == "" {
		t.Skip("needs the public hulls in the folder named by PLIMSOLL_HULLS")
	}
	for _, name := range []string{"dtmb5415.stl", "f50-demihull.stl", "sysser01.stl", "viknes-830-cruiser.stl"} {
		file, err := mesh.ReadFile(t.Context(), filepath.Join(folder, name), mesh.ReadOptions{})
		if err != nil {
			t.Fatal(err)
		}
		env, err := envelope.Build(t.Context(), file.Mesh, envelope.Options{})
		if err != nil {
			t.Fatal(name, err)
		}
		tree := New(env.Mesh)
		eachKernel(t, func(t *testing.T) {
			for _, p := range planes(env.Mesh, 20) {
				if err := differences(env.Mesh, tree.Immerse(p), Plain(env.Mesh, p)); err != nil {
					t.Fatalf("%s under %v: %v", name, p, err)
				}
			}
		})
	}
}
