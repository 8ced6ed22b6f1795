package mesh_test

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// checkSplit reads an outline as one OBJ face, in a plane chosen by layout.
// Triangles that overlap or stray outside it would add to its area.
func checkSplit(t *testing.T, outline []r2.Vec, layout string) {
	t.Helper()
	var text []byte
	var area float64
	for i, p := range outline {
		text = fmt.Appendf(text, layout, p.X, p.Y)
		area += r2.Cross(p, outline[(i+1)%len(outline)]) / 2
	}
	text = append(text, 'f')
	for i := range outline {
		text = fmt.Appendf(text, " %d", i-len(outline))
	}
	file, err := mesh.Read(t.Context(), bytes.NewReader(text), "face.obj", mesh.ReadOptions{})
	if err != nil {
		t.Fatal(err)
	}
	if got := file.Mesh.Area(); len(file.Mesh.Faces) != len(outline)-2 || math.Abs(got-math.Abs(area)) > 1e-9*got {
		t.Fatalf("%d triangles of area %v, want %d of %v, from %.300s", len(file.Mesh.Faces), got, len(outline)-2, area, fmt.Sprint(outline))
	}
}

func outlineOf(xy ...float64) (outline []r2.Vec) {
	for p := range slices.Chunk(xy, 2) {
		outline = append(outline, r2.Vec{X: p[0], Y: p[1]})
	}
	return outline
}

func star(random *rand.Rand, corners int, depth float64) (outline []r2.Vec) {
	for i := range corners {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(corners))
		outline = append(outline, r2.Scale(1-depth*random.Float64(), r2.Vec{X: cos, Y: sin}))
	}
	return outline
}

// skyline has many corners in line with each other, and some repeated.
func skyline(random *rand.Rand, columns int) []r2.Vec {
	var bottom, top []r2.Vec
	for i := range columns {
		x, low, high := float64(i), -float64(random.IntN(3)), float64(1+random.IntN(3))
		bottom, top = append(bottom, outlineOf(x, low, x+1, low)...), append(top, outlineOf(x, high, x+1, high)...)
	}
	slices.Reverse(top)
	return append(bottom, top...)
}

func TestConcavePolygonsAreSplitWithinTheirOutlines(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	outlines := [][]r2.Vec{
		outlineOf(0, 0, 2, 1, 4, 0, 2, 4),                                                                         // a dart
		outlineOf(0, 0, 6, 0, 6, 3, 4, 3, 4, 2, 2, 2, 2, 3, 0, 3),                                                 // a transom with a cut-out
		outlineOf(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 3, 1, 1, 1),                                     // a hole, reached by a slit
		outlineOf(0, 0, 9, 0, 9, 4, 0, 4, 0, 0, 1, 1, 1, 3, 3, 3, 5, 3, 7, 3, 7, 1, 5, 1, 5, 3, 3, 3, 3, 1, 1, 1), // two holes
	}
	for i := range 30 {
		outlines = append(outlines, star(random, 4+i, 0.9), skyline(random, 2+i%7))
	}
	for _, outline := range outlines {
		for i := range outline {
			turned := slices.Concat(outline[i:], outline[:i])
			checkSplit(t, turned, []string{"v %v %v 7\n", "v 7 %v %v\n", "v %v 7 %v\n"}[i%3])
			slices.Reverse(turned)
			checkSplit(t, turned, "v %v %v 0\n")
		}
	}
}

func TestLargePolygons(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	checkSplit(t, star(random, 100_000, 0), "v %v %v 0\n")
	checkSplit(t, star(random, 10_000, 0.5), "v %v %v 0\n")
}
