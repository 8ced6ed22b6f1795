package mesh_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/hschendel/stl"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func binarySTL(m *mesh.Mesh) []byte {
	var b bytes.Buffer
	if err := m.WriteSTL(&b); err != nil {
		panic(err)
	}
	return b.Bytes()
}

// asciiSTL writes each number with the given verb, such as %e.
func asciiSTL(m *mesh.Mesh, verb string) []byte {
	b := []byte("solid hull\n")
	three := strings.Repeat(" "+verb, 3) + "\n"
	for i := range m.Faces {
		t := m.Triangle(i)
		n := t.Normal()
		b = fmt.Appendf(b, "  facet normal"+three+"    outer loop\n", n.X, n.Y, n.Z)
		for _, v := range t {
			b = fmt.Appendf(b, "      vertex"+three, v.X, v.Y, v.Z)
		}
		b = append(b, "    endloop\n  endfacet\n"...)
	}
	return append(b, "endsolid hull\n"...)
}

func obj(m *mesh.Mesh) (b []byte) {
	for _, v := range m.Vertices {
		b = fmt.Appendf(b, "v %v %v %v\n", v.X, v.Y, v.Z)
	}
	for _, f := range m.Faces {
		b = fmt.Appendf(b, "f %d %d %d\n", f[0]+1, f[1]+1, f[2]+1)
	}
	return b
}

func packed(data []byte) []byte {
	var b bytes.Buffer
	z := gzip.NewWriter(&b)
	_, _ = z.Write(data) // a buffer cannot fail
	_ = z.Close()
	return b.Bytes()
}

func wigley(triangles int) *mesh.Mesh { return hullform.Wigley(6, 1.5, 0.4, 0.7, triangles) }

func benchmarkRead(b *testing.B, data []byte, read func(io.ReadSeeker) error) {
	b.SetBytes(int64(len(data)))
	b.ReportAllocs()
	for b.Loop() {
		if err := read(bytes.NewReader(data)); err != nil {
			b.Fatal(err)
		}
	}
}

func benchmarkOurs(b *testing.B, data []byte) {
	benchmarkRead(b, data, func(r io.ReadSeeker) error {
		_, err := mesh.Read(b.Context(), r, "hull", mesh.ReadOptions{})
		return err
	})
}

// BenchmarkReadMillion includes the sharing of equal vertices, which is slowest
// when the triangles come in no order.
func BenchmarkReadMillion(b *testing.B) {
	m := wigley(1_000_000)
	b.Run("form=binary", func(b *testing.B) { benchmarkOurs(b, binarySTL(m)) })
	b.Run("form=shuffled", func(b *testing.B) {
		faces := slices.Clone(m.Faces)
		rand.New(rand.NewPCG(1, 2)).Shuffle(len(faces), func(i, j int) { faces[i], faces[j] = faces[j], faces[i] })
		benchmarkOurs(b, binarySTL(&mesh.Mesh{Vertices: m.Vertices, Faces: faces}))
	})
	b.Run("form=obj", func(b *testing.B) { benchmarkOurs(b, obj(m)) })
}

// BenchmarkReadASCII sets our reader beside that of hschendel/stl, which has
// the lighter task: it reads float32 and shares no vertices.
func BenchmarkReadASCII(b *testing.B) {
	m := wigley(200_000)
	for _, form := range []struct{ digits, verb string }{{"7", "%e"}, {"9", "%.8e"}, {"17", "%.17g"}} {
		b.Run("digits="+form.digits, func(b *testing.B) {
			data := asciiSTL(m, form.verb)
			b.Run("reader=plimsoll", func(b *testing.B) { benchmarkOurs(b, data) })
			b.Run("reader=hschendel", func(b *testing.B) {
				benchmarkRead(b, data, func(r io.ReadSeeker) error {
					_, err := stl.ReadAll(r)
					return err
				})
			})
		})
	}
}
