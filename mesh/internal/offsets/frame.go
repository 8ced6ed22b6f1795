package offsets

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/interp"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"
)

// The skin has about so many facets round half a section, and along the hull.
// On a Wigley hull they cost 0.03 % of the volume.
const sectionSteps, lengthSteps = 48, 96

// frame is half-sections at rising x. They have equally many points, from keel
// to sheer, with the half-breadth as X and the height as Y.
type frame struct {
	xs       []float64
	sections [][]r2.Vec
}

func (f *frame) add(x float64, section []r2.Vec) {
	f.xs, f.sections = append(f.xs, x), append(f.sections, section)
}

// size returns the length, the greatest half-breadth and the depth.
func (f *frame) size() (length, breadth, depth float64) {
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range slices.Concat(f.sections...) {
		breadth, low, high = max(breadth, p.X), min(low, p.Y), max(high, p.Y)
	}
	return f.xs[len(f.xs)-1] - f.xs[0], breadth, high - low
}

// check refuses what has no hull's proportions, as when units are mixed.
func (f *frame) check() error {
	length, breadth, depth := f.size()
	const stoutest, slenderest = 2, 300 // a rowing eight is 70 times as long as her half-breadth
	switch {
	case breadth == 0:
		return errNoBreadth
	case depth == 0:
		return errors.New("every height is the same, so there is no hull")
	case max(breadth, depth) > stoutest*length || length > slenderest*min(breadth, depth):
		return fmt.Errorf("the hull would be %.4g long, %.4g wide and %.4g deep: check that the stations are distances, "+
			"that no decimal mark is lost, and that headings give the units if these differ", length, 2*breadth, depth)
	}
	return nil
}

// monotoneCubic returns the curve through some points, of which xs rise.
func monotoneCubic(xs, ys []float64) func(x float64) float64 {
	if len(xs) == 1 {
		return func(float64) float64 { return ys[0] }
	}
	var curve interp.FritschButland
	_ = curve.Fit(xs, ys) // it returns no error
	return curve.Predict
}

// subdivide returns rising values with others between them, to make about so many steps.
func subdivide(values []float64, steps int) []float64 {
	whole := values[len(values)-1] - values[0]
	least := (steps/2 + len(values) - 2) / (len(values) - 1) // offsets are close where the hull curves most
	out := []float64{values[0]}
	for i, to := range values[1:] {
		from := values[i]
		n := max(least, int(math.Round(float64(steps)*(to-from)/whole)))
		for k := 1; k < n; k++ {
			out = append(out, from+(to-from)*float64(k)/float64(n))
		}
		out = append(out, to)
	}
	return out
}

// faired returns the frame with more sections, on the fair lines through its own.
func (f *frame) faired() *frame {
	fine := &frame{xs: subdivide(f.xs, lengthSteps)}
	fine.sections = make([][]r2.Vec, len(fine.xs))
	for j := range f.sections[0] {
		ys, zs := make([]float64, len(f.xs)), make([]float64, len(f.xs))
		for i, s := range f.sections {
			ys[i], zs[i] = s[j].X, s[j].Y
		}
		y, z := monotoneCubic(f.xs, ys), monotoneCubic(f.xs, zs)
		for k, x := range fine.xs {
			p := r2.Vec{X: max(y(x), 0), Y: z(x)}
			// Lines that meet at both ends of a bay stay together in it.
			i, _ := slices.BinarySearch(f.xs, x)
			if a, b := f.sections[max(i-1, 0)], f.sections[min(i, len(f.xs)-1)]; j > 0 && a[j] == a[j-1] && b[j] == b[j-1] {
				p = fine.sections[k][j-1]
			}
			fine.sections[k] = append(fine.sections[k], p)
		}
	}
	return fine
}

// skin returns the polygons of both sides, the flat of the bottom and the ends.
func (f *frame) skin() [][]r3.Vec {
	fine := f.faired()
	ribs := make([][]r3.Vec, len(fine.xs))
	var area float64
	for i, s := range fine.sections {
		ribs[i] = []r3.Vec{{X: fine.xs[i], Z: s[0].Y}}
		for j, p := range s {
			area += p.X * (p.Y - ribs[i][j].Z)
			ribs[i] = append(ribs[i], r3.Vec{X: fine.xs[i], Y: p.X, Z: p.Y})
		}
	}
	var polygons [][]r3.Vec
	add := func(corners []r3.Vec) {
		if corners = slices.Compact(corners); corners[0] == corners[len(corners)-1] {
			corners = corners[1:]
		}
		if len(corners) >= 3 && slices.ContainsFunc(corners, isOffCentre) {
			if area < 0 { // the table is upside down
				slices.Reverse(corners)
			}
			polygons = append(polygons, corners)
		}
	}
	for i, fore := range ribs[1:] {
		aft := ribs[i]
		for j := range len(aft) - 1 {
			panel := []r3.Vec{aft[j], aft[j+1], fore[j+1], fore[j]}
			add(mirrored(panel))
			add(panel)
		}
	}
	for _, end := range closings(ribs[0]) {
		slices.Reverse(end)
		add(end)
	}
	for _, end := range closings(ribs[len(ribs)-1]) {
		add(end)
	}
	return polygons
}

func isOffCentre(p r3.Vec) bool { return p.Y != 0 }

// mirrored returns points on the other side, in the other order.
func mirrored(points []r3.Vec) []r3.Vec {
	other := make([]r3.Vec, len(points))
	for i, p := range points {
		other[len(points)-1-i] = r3.Vec{X: p.X, Y: -p.Y, Z: p.Z}
	}
	return other
}

// closings returns the polygons, facing forward, that fill a section: one for
// each stretch that leaves the centreline.
func closings(rib []r3.Vec) (polygons [][]r3.Vec) {
	start := 0
	for j, p := range rib {
		if j > start && (p.Y == 0 || j == len(rib)-1) {
			half := rib[start : j+1]
			polygons, start = append(polygons, slices.Concat(half, mirrored(half))), j
		}
	}
	return polygons
}
