package hullform

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Box returns a closed box from x = 0 and z = 0, centred on y = 0.
func Box(length, beam, depth float64) *mesh.Mesh {
	return mesh.Box(r3.Box{Min: r3.Vec{Y: -beam / 2}, Max: r3.Vec{X: length, Y: beam / 2, Z: depth}})
}

// Punt returns the same box with no top.
func Punt(length, beam, depth float64) *mesh.Mesh {
	section := func(x float64) mesh.Polyline {
		return mesh.Polyline{{X: x}, {X: x, Y: beam / 2}, {X: x, Y: beam / 2, Z: depth}}
	}
	return Loft([]mesh.Polyline{section(0), section(length)}, false)
}

// Cylinder returns a regular prism of the given circumradius, lying on z = 0.
func Cylinder(length, radius float64, sides int) *mesh.Mesh {
	outline := make(mesh.Polyline, sides)
	for i := range outline {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(sides))
		outline[i] = r3.Vec{Y: radius * sin, Z: radius * (1 - cos)}
	}
	return Prism(outline, length)
}

// Wigley returns the closed parabolic hull of about the given number of
// triangles, wall-sided from its draft up to its depth. The smooth form
// displaces 4/9 × length × beam × draft.
func Wigley(length, beam, draft, depth float64, triangles int) *mesh.Mesh {
	rows := max(2, int(math.Round(math.Sqrt(float64(triangles)/16))))
	return Loft(grid(4*rows, rows, func(u, v float64) r3.Vec {
		z := v * depth
		along, down := 2*u-1, max(draft-z, 0)/draft
		return r3.Vec{X: u * length, Y: beam / 2 * (1 - along*along) * (1 - down*down), Z: z}
	}), true)
}

// Dinghy describes a round-bilged hull with a transom, a rising sheer and a
// pointed bow.
type Dinghy struct {
	Length, Beam float64
	Depth        float64 // at the transom
	SheerRise    float64 // how much higher the stem is than the transom
	Fullness     float64 // of the sections: 1 is a V, 2 an ellipse, more is boxier
	Stations     int     // intervals along the length; there are a third as many round each side
	Decked       bool
}

// Mesh returns the hull's surface.
func (d Dinghy) Mesh() *mesh.Mesh {
	return Loft(grid(d.Stations, max(2, d.Stations/3), func(u, v float64) r3.Vec {
		const widest = 0.4
		half := d.Beam / 2 * (1 - 0.2*math.Pow(max(widest-u, 0)/widest, 2) - math.Pow(max(u-widest, 0)/(1-widest), 2.5))
		keel := 0.4 * d.Depth * math.Pow(max(u-0.6, 0)/0.4, 3)
		sheer := d.Depth + d.SheerRise*u*u
		sin, cos := math.Sincos(v * math.Pi / 2)
		if v == 1 {
			cos = 0
		}
		if u == 1 {
			half = 0
		}
		return r3.Vec{X: u * d.Length, Y: half * math.Pow(sin, 2/d.Fullness), Z: sheer - (sheer-keel)*math.Pow(cos, 2/d.Fullness)}
	}), d.Decked)
}

// grid samples a surface at u and v from 0 to 1, as sections of constant u.
func grid(columns, rows int, at func(u, v float64) r3.Vec) []mesh.Polyline {
	sections := make([]mesh.Polyline, columns+1)
	for i := range sections {
		sections[i] = make(mesh.Polyline, rows+1)
		for j := range sections[i] {
			sections[i][j] = at(float64(i)/float64(columns), float64(j)/float64(rows))
		}
	}
	return sections
}
