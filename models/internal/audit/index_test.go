package audit

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestTheTreeAnswersAsTheGridDoes(t *testing.T) {
	skiff := hullform.Skiff()
	m := mesh.Join(skiff, hullform.RIB(), skiff) // with faces that cross, and faces that coincide
	grid, tree := newIndex(m), newIndex(m)
	if tree.addTree(t.Context()); tree.tree == nil {
		t.Fatal("no tree was built")
	}
	answers := func(ix *index, p, q r3.Vec, reach float64) (near []int32, plumb [2]crossing, holds [3]bool) {
		for face := range ix.near(p, reach) {
			near = append(near, face)
		}
		slices.Sort(near)
		return near, [2]crossing{ix.above(p), ix.below(p)}, [3]bool{ix.isClear(p, reach), ix.blocks(p, q), ix.encloses(p)}
	}
	random := rand.New(rand.NewPCG(1, 2))
	beside := func(p r3.Vec) r3.Vec {
		return moved(p, 0.05, r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()})
	}
	for range 2000 {
		p, reach := beside(m.Vertices[random.IntN(len(m.Vertices))]), 0.05*random.Float64()
		q := beside(p)
		near, plumb, holds := answers(tree, p, q, reach)
		wantNear, wantPlumb, wantHolds := answers(grid, p, q, reach)
		if !slices.Equal(near, wantNear) || plumb != wantPlumb || holds != wantHolds {
			t.Fatalf("at %v the tree finds %v, %v and %v, and the grid %v, %v and %v", p, near, plumb, holds, wantNear, wantPlumb, wantHolds)
		}
	}
}
