package voltree

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func scaled(m *mesh.Mesh, by float64) *mesh.Mesh {
	return m.Map(func(v r3.Vec) r3.Vec { return r3.Scale(by, v) })
}

// extremes are the forms that strain the grid of boxes.
func extremes() []form {
	hull, box := hullform.Wigley(6, 2.4, 0.4, 1, 1500), hullform.Box(4, 2, 1)
	// Every vertex lies on a boundary between cells.
	onCells := hull.Map(func(v r3.Vec) r3.Vec {
		return r3.Vec{X: math.Round(v.X / 6 * (1<<cellBits - 1)), Y: math.Round(v.Y * 1e4), Z: math.Round(v.Z * 1e4)}
	})
	return []form{
		{"tiny", scaled(hull, 1e-20)},
		{"huge", scaled(hull, 1e20)},
		{"within one cell", mesh.Join(box, scaled(hull, 1e-6).Translate(r3.Vec{X: 1, Z: 2}))},
		{"a few cells long", mesh.Join(box, scaled(hull, 1e-4).Translate(r3.Vec{X: 1, Z: -1}))},
		{"needle", hull.Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: 1e-5 * v.Y, Z: 1e-5 * v.Z} })},
		{"wafer", hull.Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: v.Y, Z: 1e-7 * v.Z} })},
		{"on the cells", onCells},
		{"coarser than a cell in float64", hull.Translate(r3.Vec{X: 3e12, Y: -1e12, Z: 2e12})},
	}
}

// grazing returns planes through a vertex that are all but square to an axis.
func grazing(m *mesh.Mesh, count int) []mesh.Plane {
	r := rand.New(rand.NewPCG(3, 3))
	axes := []r3.Vec{{X: 1}, {X: -1}, {Y: 1}, {Y: -1}, {Z: 1}, {Z: -1}}
	out := make([]mesh.Plane, count)
	for i := range out {
		tilt := r3.Scale(math.Pow(10, -3-15*r.Float64()), anyDirection(r))
		out[i] = mesh.PlaneThrough(m.Vertices[r.IntN(len(m.Vertices))], r3.Add(axes[i%len(axes)], tilt))
	}
	return out
}

func TestTreeAgreesWithPlainPassAtExtremes(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		for _, f := range extremes() {
			tree := New(f.mesh)
			for _, p := range append(planes(f.mesh, 60), grazing(f.mesh, 200)...) {
				if err := differences(f.mesh, tree.Immerse(p), Plain(f.mesh, p)); err != nil {
					t.Errorf("%s under %v: %v", f.name, p, err)
					break
				}
			}
		}
	})
}

// A block put on the wrong side may be too small to show in any sum, so this
// asks its vertices.
func TestSiftNeverMisplacesAVertex(t *testing.T) {
	eachKernel(t, func(t *testing.T) {
		for _, f := range append(extremes(), forms()...) {
			tree := New(f.mesh)
			for _, p := range append(planes(f.mesh, 20), grazing(f.mesh, 60)...) {
				for i, wet := range settledBlocks(tree, p) {
					for _, face := range tree.blocks[i] {
						for _, v := range face {
							if height := p.Height(tree.vertices[v]); height < 0 != wet {
								t.Fatalf("%s under %v: block %d is wet: %v, but has a vertex at %g", f.name, p, i, wet, height)
							}
						}
					}
				}
			}
		}
	})
}

// settledBlocks tells, for each block that sift does not find crossed, whether it is wet.
func settledBlocks(t *Tree, p mesh.Plane) map[int32]bool {
	probe, nodes := t.grid.probe(p), t.levels[0].nodes
	settled := map[int32]bool{}
	var children sifted
	for i, n := range nodes {
		wet, crossed := probe.sift(nodes, []int32{int32(i)}, &children)
		for k := range n.count {
			settled[n.first+k] = false
		}
		for _, b := range children.wet[:wet] {
			settled[b] = true
		}
		for _, b := range children.crossed[:crossed] {
			delete(settled, b)
		}
	}
	return settled
}
