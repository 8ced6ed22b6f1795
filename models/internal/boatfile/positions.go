package boatfile

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// bounded reads a length that validation has no other reason to look at.
func bounded(v yamlfile.Value, unit string) float64 {
	x, _ := v.Number(quantity.Length, unit)
	if math.Abs(x) > largest {
		v.Fail(v.Shown() + tooLarge)
	}
	return x
}

// coordinate reads one number of a position, in the unit that positions are in.
// The table has the two keys that settle it before any position.
func (r *reading) coordinate(v yamlfile.Value) float64 {
	if r.choices["positions"] != "cad" {
		return bounded(v, "")
	}
	unit := r.choices["hull.units"]
	if unit == "" && !v.Failed("hull.units") && v.HasUnit(quantity.Length) {
		v.Fail(v.Shown() + " has a unit, but with positions: cad it must become the mesh's own, which is not stated: add hull.units")
	}
	return bounded(v, unit)
}

func point(p r3.Vec) string {
	return fmt.Sprintf("[%s, %s, %s]", figure(p.X), figure(p.Y), figure(p.Z))
}

// Position is a point, in the axes that the key positions names.
func Position(to *r3.Vec) Field {
	return Field{
		kind: "position", schema: defined("position"),
		shown: func() string { return point(*to) },
		move:  func(move Movement) { *to = move(*to) },
		read: func(v value) {
			if xyz := v.Tuple(3, "[2.5, 0, 0.3]"); xyz != nil {
				*to = r3.Vec{X: v.coordinate(xyz[0]), Y: v.coordinate(xyz[1]), Z: v.coordinate(xyz[2])}
			}
		},
	}
}

// Offset is a position for which a description's zero means that it is absent.
func Offset(to *r3.Vec) Field {
	f := Position(to)
	if *to == (r3.Vec{}) {
		f.shown, f.move = absent, nil
	}
	return f
}

// Factors are three numbers by which x, y and z are multiplied. A description's
// zero means that they are absent.
func (r Range) Factors(to *r3.Vec) Field {
	return Field{
		kind: "factors", schema: defined("position"),
		shown: func() string { return When(*to != r3.Vec{}, point(*to)) },
		check: func() string { return When(*to != r3.Vec{}, cmp.Or(r.Check(to.X), r.Check(to.Y), r.Check(to.Z))) },
		read: func(v value) {
			var xyz [3]float64
			for i, factor := range v.Tuple(3, "[1, 1.2, 1]") {
				r.NonZero(&xyz[i]).read(value{factor, v.reading})
			}
			*to = r3.Vec{X: xyz[0], Y: xyz[1], Z: xyz[2]}
		},
	}
}

// Extent is two coordinates in boat axes, which a file may give in either order.
func Extent(to *[2]float64) Field {
	return Field{
		kind: "extent", unit: "m", schema: defined("extent"),
		shown: func() string { return pair(*to) },
		read: func(v value) {
			if ends := v.Tuple(2, "[0, 0.5]"); ends != nil {
				a, b := bounded(ends[0], ""), bounded(ends[1], "")
				*to = [2]float64{min(a, b), max(a, b)}
			}
		},
	}
}

// Box is two opposite corners, in either order.
func Box(to *r3.Box) Field {
	return Field{
		kind: "box", schema: defined("box"),
		shown: func() string { return fmt.Sprintf("[%s, %s]", point(to.Min), point(to.Max)) },
		move:  func(move Movement) { *to = r3.Box{Min: move(to.Min), Max: move(to.Max)}.Canon() },
		check: func() string {
			return When(!(to.Min.X < to.Max.X && to.Min.Y < to.Max.Y && to.Min.Z < to.Max.Z),
				"it has no volume: give two opposite corners that differ in x, y and z")
		},
		read: func(v value) {
			if len(v.Points()) != 2 {
				v.Fail("it must be two opposite corners, such as [[0.6, -0.2, 0.1], [1, 0.2, 0.3]]")
				return
			}
			var corners mesh.Polyline
			line(&corners).read(v)
			*to = r3.Box{Min: corners[0], Max: corners[1]}.Canon()
		},
	}
}

// DeckLines is a list of lines, or one line alone.
func DeckLines(to *[]mesh.Polyline) Field { return listOf(to, yamlfile.Value.Lines, line) }

func line(to *mesh.Polyline) Field {
	points := listOf(to, yamlfile.Value.Points, Position)
	f := points
	f.schema = defined("line")
	f.read = func(v value) {
		if v.AsOne(func() { points.read(v) }); *to == nil {
			v.Fail("it must be a list of points, such as [[0, 0.7, 0.6], [4.6, 0, 0.8]]")
		}
	}
	f.check = func() string {
		return When(len(*to) < 2 || (*to)[len(*to)-1] == (*to)[0], "a deck line needs at least two different points, from stern to stem")
	}
	return f
}

// Outline is a polygon of x and z, always in boat axes.
func Outline(to *[][2]float64) Field {
	const mostCorners = 1000
	f := Profile(to)
	f.schema = defined("outline")
	f.check = func() string {
		if len(*to) > mostCorners {
			return fmt.Sprintf("it has %d corners: give at most %d", len(*to), mostCorners)
		}
		return cmp.Or(When(isStraight(*to), "it has no area: give at least three corners that are not in one line"), crossing(*to))
	}
	return f
}

// Profile is some points as x and z, always in boat axes.
func Profile(to *[][2]float64) Field {
	return Field{
		kind: "outline", unit: "m", schema: defined("profile"),
		shown: func() string {
			corners := make([]string, len(*to))
			for i, p := range *to {
				corners[i] = pair(p)
			}
			return "[" + strings.Join(corners, ", ") + "]"
		},
		read: func(v value) {
			corners := v.Points()
			if corners == nil {
				v.Fail("it must be a list of points as [x, z], such as [[2, 1.6], [6, 1.6], [6, 3.6]]")
			}
			v.AsOne(func() {
				for _, corner := range corners {
					if xz := corner.Tuple(2, "[2, 1.6]"); xz != nil {
						*to = append(*to, [2]float64{bounded(xz[0], ""), bounded(xz[1], "")})
					}
				}
			})
		},
	}
}

// isStraight reports whether all the points lie in one line.
func isStraight(p [][2]float64) bool {
	for i := 2; i < len(p); i++ {
		if (p[i-1][0]-p[0][0])*(p[i][1]-p[0][1]) != (p[i][0]-p[0][0])*(p[i-1][1]-p[0][1]) {
			return false
		}
	}
	return true
}
