package mesh_test

import (
	"bytes"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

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

// volumeUnder reads one polygon and returns the volume between it and z = 0.
func volumeUnder(t *testing.T, corners []r3.Vec) (volume float64) {
	t.Helper()
	var points, face []byte
	for i, p := range corners {
		points, face = fmt.Appendf(points, "v %v %v %v\n", p.X, p.Y, p.Z), fmt.Appendf(face, " %d", i+1)
	}
	file, err := mesh.ReadSmall(bytes.NewReader(slices.Concat(points, []byte("f"), face)), 1000)
	if err != nil {
		t.Fatal(err)
	}
	for i := range file.Mesh.Faces {
		c := file.Mesh.Triangle(i)
		volume += c.Normal().Z * (c[0].Z + c[1].Z + c[2].Z) / 6
	}
	return volume
}

func TestAWarpedQuadHoldsTheVolumeOfItsBilinearPatch(t *testing.T) {
	if got := volumeUnder(t, []r3.Vec{{}, {X: 1}, {X: 1, Y: 1, Z: 1}, {Y: 1}}); math.Abs(got-0.25) > 1e-15 {
		t.Errorf("the volume under z = xy is %v, want 0.25", got)
	}
}

func TestWarpedPolygonsDoNotDependOnCornerOrderOrReflection(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 10))
	for i := range 60 {
		outline := star(random, 4+i%7, 0.9)
		if i%3 == 0 {
			outline = skyline(random, 5)
		}
		var corners []r3.Vec
		for _, p := range outline {
			corners = append(corners, r3.Vec{X: p.X, Y: p.Y, Z: 1 + random.Float64()*[]float64{0.3, 1e-5}[i%2]})
		}
		want := volumeUnder(t, corners)
		for j := range corners {
			turned := slices.Concat(corners[j:], corners[:j])
			got := volumeUnder(t, turned)
			slices.Reverse(turned)
			reversed := -volumeUnder(t, turned)
			for k := range turned {
				turned[k].Y = -turned[k].Y
			}
			if mirrored := volumeUnder(t, turned); max(math.Abs(got-want), math.Abs(reversed-want), math.Abs(mirrored-want)) > 1e-12 {
				t.Fatalf("polygon %d from corner %d: %v, reversed %v, mirrored %v; want %v", i, j, got, reversed, mirrored, want)
			}
		}
	}
}
