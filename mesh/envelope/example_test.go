package envelope_test

import (
	"context"
	"fmt"
	"log"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// A punt drawn as five overlapping planks displaces far more than the planks do.
func ExampleBuild() {
	plank := func(x0, y0, x1, y1, top float64) *mesh.Mesh {
		return mesh.Box(r3.Box{Min: r3.Vec{X: x0, Y: y0}, Max: r3.Vec{X: x1, Y: y1, Z: top}})
	}
	punt := mesh.Join(
		plank(0, -0.75, 4, 0.75, 0.03),
		plank(0, -0.75, 4, -0.72, 0.5), plank(0, 0.72, 4, 0.75, 0.5),
		plank(0, -0.75, 0.03, 0.75, 0.5), plank(3.97, -0.75, 4, 0.75, 0.5),
	)
	e, err := envelope.Build(context.Background(), punt, envelope.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("planks %.3f m³, envelope %.3f m³\n", punt.Volume(), e.Mesh.Volume())
	for _, o := range e.Openings {
		fmt.Printf("%s at z = %.2f m, with %.3f m³ behind it\n", o.Kind, o.Lowest.Z, o.VolumeBehind)
	}
	// Output:
	// planks 0.345 m³, envelope 3.000 m³
	// rim at z = 0.50 m, with 2.667 m³ behind it
}
