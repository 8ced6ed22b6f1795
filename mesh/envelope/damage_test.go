package envelope

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// damage is one thing that an exporter does to a hull without changing what she
// displaces, or changing it by no more than slack, as a share of the whole.
type damage struct {
	name  string
	slack float64
	do    func(m *mesh.Mesh, random *rand.Rand) *mesh.Mesh
}

var damages = []damage{
	{"T-junctions", 0, splitSomeFaces},
	{"cracks", 0.004, crack},
	{"duplicate", 0, duplicateSome},
	{"flip", 0, flipSome},
	{"jitter", 0.002, jitter},
	{"shuffle", 0, shuffle},
	{"single precision", 0, toSingle},
}

func fromTriangles(triangles []r3.Triangle) *mesh.Mesh {
	m := &mesh.Mesh{}
	for _, t := range triangles {
		n := int32(len(m.Vertices))
		m.Vertices, m.Faces = append(m.Vertices, t[:]...), append(m.Faces, mesh.Face{n, n + 1, n + 2})
	}
	return m
}

func lengthOf(m *mesh.Mesh) float64 { return m.Bounds().Size().X }

func randomVec(random *rand.Rand, size float64) r3.Vec {
	return r3.Scale(size, r3.Vec{X: 2*random.Float64() - 1, Y: 2*random.Float64() - 1, Z: 2*random.Float64() - 1})
}

func shuffle(m *mesh.Mesh, random *rand.Rand) *mesh.Mesh {
	faces := slices.Clone(m.Faces)
	random.Shuffle(len(faces), func(i, j int) { faces[i], faces[j] = faces[j], faces[i] })
	for i, f := range faces {
		k := random.IntN(3)
		faces[i] = mesh.Face{f[k], f[(k+1)%3], f[(k+2)%3]}
	}
	return &mesh.Mesh{Vertices: m.Vertices, Faces: faces}
}

func flipSome(m *mesh.Mesh, random *rand.Rand) *mesh.Mesh {
	out, share := m.Flip(), random.Float64()
	for i, f := range m.Faces {
		if random.Float64() < share {
			out.Faces[i] = f
		}
	}
	return out
}

func duplicateSome(m *mesh.Mesh, random *rand.Rand) *mesh.Mesh {
	faces, share := slices.Clone(m.Faces), random.Float64()
	for _, f := range flipSome(m, random).Faces {
		if random.Float64() < share {
			faces = append(faces, f)
		}
	}
	return &mesh.Mesh{Vertices: m.Vertices, Faces: faces}
}

// splitSomeFaces halves faces at a point on an edge that the neighbour lacks.
func splitSomeFaces(m *mesh.Mesh, random *rand.Rand) *mesh.Mesh {
	out, share := &mesh.Mesh{Vertices: slices.Clone(m.Vertices)}, random.Float64()/2
	for _, f := range m.Faces {
		if random.Float64() >= share {
			out.Faces = append(out.Faces, f)
			continue
		}
		k, made := random.IntN(3), int32(len(out.Vertices))
		a, b, c := f[k], f[(k+1)%3], f[(k+2)%3]
		out.Vertices = append(out.Vertices, geom.Lerp(m.Vertices[a], m.Vertices[b], 0.1+0.8*random.Float64()))
		out.Faces = append(out.Faces, mesh.Face{a, made, c}, mesh.Face{made, b, c})
	}
	return out
}

// jitter moves every corner of every face by itself, by about a tenth of a
// millimetre on a dinghy or less.
func jitter(m *mesh.Mesh, random *rand.Rand) *mesh.Mesh {
	size := 3e-5 * lengthOf(m) * math.Pow(0.01, random.Float64())
	triangles := make([]r3.Triangle, len(m.Faces))
	for i := range triangles {
		for k, p := range m.Triangle(i) {
			triangles[i][k] = r3.Add(p, randomVec(random, size))
		}
	}
	return fromTriangles(triangles)
}

// crack parts the mesh into patches, and moves each a millimetre or two.
func crack(m *mesh.Mesh, random *rand.Rand) *mesh.Mesh {
	box, size := m.Bounds(), 4e-4*lengthOf(m)*random.Float64()
	hubs, moves := make([]r3.Vec, 2+random.IntN(10)), []r3.Vec{}
	for i := range hubs {
		hubs[i], moves = m.Vertices[random.IntN(len(m.Vertices))], append(moves, randomVec(random, min(size, box.Size().Z/500)))
	}
	triangles := make([]r3.Triangle, len(m.Faces))
	for i := range triangles {
		t, patch := m.Triangle(i), 0
		for k, hub := range hubs {
			if geom.Distance(t.Centroid(), hub) < geom.Distance(t.Centroid(), hubs[patch]) {
				patch = k
			}
		}
		triangles[i] = r3.Triangle{r3.Add(t[0], moves[patch]), r3.Add(t[1], moves[patch]), r3.Add(t[2], moves[patch])}
	}
	return fromTriangles(triangles)
}

func toSingle(m *mesh.Mesh, _ *rand.Rand) *mesh.Mesh {
	return m.Map(func(v r3.Vec) r3.Vec {
		return r3.Vec{X: float64(float32(v.X)), Y: float64(float32(v.Y)), Z: float64(float32(v.Z))}
	})
}

// thicken gives a plain hull an inner skin, smaller by the share, and joins the
// two along any rim.
func thicken(m *mesh.Mesh, share float64) *mesh.Mesh {
	box, rim := m.Bounds(), boundaryOf(m.Faces, len(m.Vertices))
	hub := r3.Add(box.Center(), r3.Vec{X: -0.1 * box.Size().X, Z: 0.15 * box.Size().Z})
	inner := m.Map(func(v r3.Vec) r3.Vec { return geom.Lerp(v, hub, share) }).Flip()
	out, base := mesh.Join(m, inner), int32(len(m.Vertices))
	for _, e := range rim {
		out.Vertices[base+e.from].Z = m.Vertices[e.from].Z
		out.Faces = append(out.Faces, mesh.Face{e.to, e.from, base + e.from}, mesh.Face{e.to, base + e.from, base + e.to})
	}
	return out
}

// innerParts returns blocks that overlap each other inside a plain hull, and a
// bulkhead that fits her exactly.
func innerParts(m *mesh.Mesh, random *rand.Rand) *mesh.Mesh {
	box := m.Bounds()
	size := box.Size()
	var parts []*mesh.Mesh
	for range 1 + random.IntN(4) {
		at := r3.Add(box.Center(), randomVec(random, 0.05*min(size.Y, size.Z)))
		half := r3.Vec{X: 0.1 * size.X * (0.1 + random.Float64()), Y: 0.1 * size.Y, Z: 0.1 * size.Z * (0.1 + random.Float64())}
		parts = append(parts, mesh.Box(r3.Box{Min: r3.Sub(at, half), Max: r3.Add(at, half)}))
	}
	hub := r3.Add(box.Center(), r3.Vec{X: size.X * (random.Float64() - 0.5) / 3})
	var bulkhead []r3.Triangle
	for _, s := range m.Section(mesh.PlaneThrough(hub, r3.Vec{X: 1})) {
		bulkhead = append(bulkhead, r3.Triangle{hub, s[0], s[1]})
	}
	return mesh.Join(append(parts, fromTriangles(bulkhead))...)
}
