package iges_test

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"
)

// writer makes IGES files for the tests.
type writer struct {
	units   string // the global section's flag and name; metres if empty
	entries []entry
}

type entry struct {
	kind, form, level, transform int
	hidden                       bool
	label, parameters            string
}

// add writes an entity, and returns its number. Lists and points are spread out, and strings counted.
func (w *writer) add(kind int, parameters ...any) int {
	fields := []string{fmt.Sprint(kind)}
	for _, p := range parameters {
		switch p := p.(type) {
		case string:
			fields = append(fields, fmt.Sprintf("%dH%s", len(p), p))
		default:
			fields = append(fields, strings.Fields(strings.NewReplacer("[", "", "]", "", "{", "", "}", "").Replace(fmt.Sprint(p)))...)
		}
	}
	w.entries = append(w.entries, entry{kind: kind, parameters: strings.Join(fields, ",") + ";"})
	return 2*len(w.entries) - 1
}

func (w *writer) at(number int) *entry { return &w.entries[number/2] }

func (w *writer) withForm(form, number int) int {
	w.at(number).form = form
	return number
}

func (w *writer) String() string {
	var directory, parameters []string
	for i, e := range w.entries {
		first, status := len(parameters)+1, "00000000"
		for text := range slices.Chunk([]byte(e.parameters), 64) {
			parameters = append(parameters, fmt.Sprintf("%s%*d", text, 72-len(text), 2*i+1))
		}
		if e.hidden {
			status = "01000000"
		}
		directory = append(directory,
			fmt.Sprintf("%8d%8d%16s%8d%8s%8d%8s%s", e.kind, first, "", e.level, "", e.transform, "", status),
			fmt.Sprintf("%8d%16s%8d%8d%16s%8s", e.kind, "", len(parameters)+1-first, e.form, "", e.label))
	}
	global := "1H,,1H;,4Ha;b,,,,,32,38,6,308,15,,1.0D0," + cmp.Or(w.units, "6,1HM") + ";"
	var text strings.Builder
	for s, section := range [][]string{{"A test"}, {global}, directory, parameters, {"S      1G      1"}} {
		for i, line := range section {
			fmt.Fprintf(&text, "%s%*c%7d\n", line, 73-len(line), "SGDPT"[s], i+1)
		}
	}
	return text.String()
}

func v(x, y, z float64) r3.Vec { return r3.Vec{X: x, Y: y, Z: z} }

// moved gives an entity the transformation that has these axes and this origin.
func (w *writer) moved(number int, x, y, z, origin r3.Vec) int {
	m := w.add(124, x.X, y.X, z.X, origin.X, x.Y, y.Y, z.Y, origin.Y, x.Z, y.Z, z.Z, origin.Z)
	w.at(number).transform = m
	return number
}

// bezier writes a NURBS surface of one span, with so many control points along u.
func (w *writer) bezier(along int, points ...r3.Vec) int {
	across := len(points) / along
	knots := func(n int) []int { return append(make([]int, n), slices.Repeat([]int{1}, n)...) }
	return w.add(128, along-1, across-1, along-1, across-1, 0, 0, 1, 0, 0, knots(along), knots(across),
		slices.Repeat([]int{1}, len(points)), points, 0, 1, 0, 1)
}

// polygon writes a composite curve of lines.
func (w *writer) polygon(corners ...r3.Vec) int {
	var lines []int
	for i, p := range corners {
		lines = append(lines, w.add(110, p, corners[(i+1)%len(corners)]))
	}
	return w.add(102, len(lines), lines)
}

// circle writes one about the z axis.
func (w *writer) circle(radius, z float64) int { return w.add(100, z, 0, 0, radius, 0, radius, 0) }

// upright moves a curve from the xy plane to the xz plane.
func (w *writer) upright(curve int) int {
	return w.moved(curve, v(1, 0, 0), v(0, 0, 1), v(0, -1, 0), r3.Vec{})
}

// revolved turns a curve about the z axis.
func (w *writer) revolved(curve int) {
	w.add(120, w.add(110, 0, 0, 0, 0, 0, 1), curve, 0, 2*math.Pi)
}

// trimmed writes a face whose loops are given only in space.
func (w *writer) trimmed(surface int, loops ...int) int {
	for i, curve := range loops {
		loops[i] = w.add(142, 0, surface, 0, curve, 2)
	}
	return w.add(144, surface, 1, len(loops)-1, loops)
}

// level writes the plane at a height.
func (w *writer) level(z float64) int { return w.add(108, 0, 0, 1, z, 0, 0, 0, 0, 0) }

func (w *writer) disc(radius, z float64) int { return w.trimmed(w.level(z), w.circle(radius, z)) }

// boxSides returns the corners of each side of a box of 4 by 2 by 1, anticlockwise from outside.
func boxSides() (sides [][]r3.Vec) {
	for _, corners := range [][4]int{{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}} {
		var side []r3.Vec
		for _, c := range corners {
			side = append(side, v(float64(4*(c&1)), float64(c&2), float64(c>>2)))
		}
		sides = append(sides, side)
	}
	return sides
}

// box writes the six sides as bare NURBS.
func (w *writer) box() (faces []int) {
	for _, s := range boxSides() {
		faces = append(faces, w.bezier(2, s[0], s[1], s[3], s[2]))
	}
	return faces
}

// rim is a loop of one closed edge, for a solid's face.
type rim struct {
	edges   int
	forward bool
}

// edge writes a list of one closed edge.
func (w *writer) edge(curve int, vertex r3.Vec) int {
	vertices := w.add(502, 1, vertex)
	return w.add(504, 1, curve, vertices, 1, vertices, 1)
}

func (w *writer) solidFace(surface int, rims ...rim) int {
	var loops []int
	for _, r := range rims {
		loops = append(loops, w.add(508, 1, 0, r.edges, 1, map[bool]int{true: 1}[r.forward], 0))
	}
	return w.add(510, surface, len(loops), 0, loops)
}

func (w *writer) shell(faces ...int) int {
	var flagged []int
	for _, f := range faces {
		flagged = append(flagged, f, 1)
	}
	return w.add(514, len(faces), flagged)
}

// axes writes the origin and the z axis of an analytic surface.
func (w *writer) axes(z float64) []int { return []int{w.add(116, 0, 0, z), w.add(123, 0, 0, 1)} }

// wigley writes a closed Wigley hull of 6 by 1 by 0.5 m, whose volume is 4/3 m³.
// Each of its n strakes is cut into a different number of patches.
func (w *writer) wigley(n int) {
	// The polar form of 1 - t² gives the control points of any piece of it.
	controls := func(lo, hi float64) (t, height [3]float64) {
		return [3]float64{lo, (lo + hi) / 2, hi}, [3]float64{1 - lo*lo, 1 - lo*hi, 1 - hi*hi}
	}
	for _, side := range []float64{-0.5, 0.5} {
		for strake := range n {
			zs, down := controls(float64(strake)/float64(n), float64(strake+1)/float64(n))
			patches := float64(n + strake%3)
			for i := 0.0; i < patches; i++ {
				xs, along := controls(2*i/patches-1, 2*(i+1)/patches-1)
				var points []r3.Vec
				for k := range 9 {
					points = append(points, v(3*xs[k%3], side*along[k%3]*down[k/3], -0.5*zs[k/3]))
				}
				w.bezier(3, points...)
			}
		}
	}
	w.bezier(3, v(-3, 0, 0), v(0, 1, 0), v(3, 0, 0), v(-3, 0, 0), v(0, -1, 0), v(3, 0, 0))
}
