package carve

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// samePoint is how near two points are when they count as one, in m.
const samePoint = 1e-6

// Solid is a list of blocks, each added to what came before or cut from it. The
// zero value is empty.
type Solid struct {
	steps []step
}

type step struct {
	Block
	adds bool
}

// Add joins a block to the solid, and returns the solid.
func (s *Solid) Add(b Block) *Solid {
	s.steps = append(s.steps, step{b, true})
	return s
}

// Cut takes a block away from the solid, and returns the solid.
func (s *Solid) Cut(b Block) *Solid {
	s.steps = append(s.steps, step{b, false})
	return s
}

func (s *Solid) contains(p r3.Vec) bool {
	for _, step := range slices.Backward(s.steps) {
		if step.Contains(p) {
			return step.adds
		}
	}
	return false
}

// boundary returns the pieces of the blocks' faces that have the solid on one side only.
func (s *Solid) boundary() []polygon {
	var kept []polygon
	for i, own := range s.steps {
		for k, plane := range own.Block {
			for _, piece := range s.divide(own.face(k), i) {
				centre, off := piece.centre(), r3.Scale(samePoint, plane.Normal)
				behind, before := r3.Sub(centre, off), r3.Add(centre, off)
				// Of faces that coincide, the last block's is the one.
				if s.contains(behind) == s.contains(before) ||
					slices.ContainsFunc(s.steps[i+1:], func(later step) bool { return later.Contains(behind) != later.Contains(before) }) {
					continue
				}
				if s.contains(before) {
					slices.Reverse(piece)
				}
				kept = append(kept, piece)
			}
		}
	}
	return kept
}

// divide cuts a face of one block wherever another begins.
func (s *Solid) divide(face polygon, own int) []polygon {
	if face == nil {
		return nil
	}
	pieces := []polygon{face}
	for i, other := range s.steps {
		if i != own {
			var divided []polygon
			for _, p := range pieces {
				divided = append(divided, p.divide(other.Block)...)
			}
			pieces = divided
		}
	}
	return pieces
}

// Mesh returns the solid's surface, watertight and wound outward. The random
// numbers choose how it is split into triangles, and their order.
func (s *Solid) Mesh(random *rand.Rand) *mesh.Mesh {
	m := &mesh.Mesh{}
	var loops [][]int32
	for _, g := range s.boundary() {
		var loop []int32
		for _, p := range g {
			loop = append(loop, vertex(m, p))
		}
		if loop = slices.Compact(loop); loop[0] == loop[len(loop)-1] {
			loop = loop[1:]
		}
		if len(loop) >= 3 {
			loops = append(loops, loop)
		}
	}
	corners := len(m.Vertices)
	for _, loop := range loops {
		fill(m, withJunctions(m.Vertices[:corners], loop), random)
	}
	for range random.IntN(3) * random.IntN(len(m.Faces)/4+1) {
		splitEdge(m, random)
	}
	random.Shuffle(len(m.Faces), func(i, j int) { m.Faces[i], m.Faces[j] = m.Faces[j], m.Faces[i] })
	return m
}

func vertex(m *mesh.Mesh, p r3.Vec) int32 {
	i := slices.IndexFunc(m.Vertices, func(v r3.Vec) bool { return r3.Norm2(r3.Sub(v, p)) < samePoint*samePoint })
	if i < 0 {
		i, m.Vertices = len(m.Vertices), append(m.Vertices, p)
	}
	return int32(i)
}

// withJunctions adds to a loop the vertices that lie on its edges.
func withJunctions(vertices []r3.Vec, loop []int32) []int32 {
	var whole []int32
	for i, from := range loop {
		to := loop[(i+1)%len(loop)]
		a, run := vertices[from], r3.Sub(vertices[to], vertices[from])
		along := func(v int32) float64 { return r3.Dot(r3.Sub(vertices[v], a), run) / r3.Norm2(run) }
		on := []int32{from}
		for v := range int32(len(vertices)) {
			if t := along(v); t > 0 && t < 1 && v != to && geom.Distance(vertices[v], r3.Add(a, r3.Scale(t, run))) < samePoint {
				on = append(on, v)
			}
		}
		slices.SortFunc(on, func(v, w int32) int { return cmp.Compare(along(v), along(w)) })
		whole = append(whole, on...)
	}
	return whole
}

// fill covers a loop with a fan: from a corner that leaves no empty triangle, or
// else from a point within.
func fill(m *mesh.Mesh, loop []int32, random *rand.Rand) {
	first := random.IntN(len(loop))
	loop = slices.Concat(loop[first:], loop[:first])
	var fan []mesh.Face
	for i := 2; i < len(loop); i++ {
		t := r3.Triangle{m.Vertices[loop[0]], m.Vertices[loop[i-1]], m.Vertices[loop[i]]}
		if geom.Norm(t.Normal()) > 10*samePoint*math.Max(geom.Distance(t[0], t[1]), geom.Distance(t[0], t[2])) {
			fan = append(fan, mesh.Face{loop[0], loop[i-1], loop[i]})
		}
	}
	if len(fan) == len(loop)-2 {
		m.Faces = append(m.Faces, fan...)
		return
	}
	var g polygon
	for i, v := range loop {
		g = append(g, m.Vertices[v])
		m.Faces = append(m.Faces, mesh.Face{int32(len(m.Vertices)), v, loop[(i+1)%len(loop)]})
	}
	m.Vertices = append(m.Vertices, geom.Lerp(g.centre(), g[0], random.Float64()/2))
}

// splitEdge puts a new vertex in one edge, and halves the faces that meet there.
func splitEdge(m *mesh.Mesh, random *rand.Rand) {
	chosen, k := m.Faces[random.IntN(len(m.Faces))], random.IntN(3)
	a, b, added := chosen[k], chosen[(k+1)%3], int32(len(m.Vertices))
	m.Vertices = append(m.Vertices, geom.Lerp(m.Vertices[a], m.Vertices[b], 0.2+0.6*random.Float64()))
	for i, f := range m.Faces {
		if from, to := slices.Index(f[:], a), slices.Index(f[:], b); from >= 0 && to >= 0 {
			m.Faces[i][from], f[to] = added, added
			m.Faces = append(m.Faces, f)
		}
	}
}
