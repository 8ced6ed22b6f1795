package hydro_test

import (
	"context"
	"fmt"
	"log"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// gunwale runs round the top of the punt.
var gunwale = mesh.Polyline{
	{X: 0, Y: 0.8, Z: 0.6}, {X: 4, Y: 0.8, Z: 0.6}, {X: 4, Y: -0.8, Z: 0.6}, {X: 0, Y: -0.8, Z: 0.6}, {X: 0, Y: 0.8, Z: 0.6},
}

// punt returns an open box, 4 m × 1.6 m × 0.6 m, in fresh water.
func punt() *hydro.Vessel {
	return &hydro.Vessel{
		Hull:    hydro.NewBody(mesh.Box(r3.NewBox(0, -0.8, 0, 4, 0.8, 0.6))),
		Density: 1000,
		Keel:    r3.Vec{X: 2},
		Length:  4,
		Inlets:  []hydro.Inlet{{Name: "gunwale", Edges: gunwale.Segments()}},
	}
}

func ExampleVessel_Float() {
	load := hydro.Load{
		Masses: []hydro.Mass{
			{Kg: 400, At: r3.Vec{X: 1.9, Z: 0.3}},
			{Kg: 75, At: r3.Vec{X: 1, Y: -0.6, Z: 0.6}}, // a person aft, to starboard
		},
		Tanks: []hydro.Tank{
			{Name: "live well", Space: hydro.NewBody(mesh.Box(r3.NewBox(2, -0.5, 0, 2.5, 0.5, 0.4))), Density: 1000, Fill: 0.5},
		},
	}
	e, err := punt().Float(context.Background(), load)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s, heel %.2f°, trim %.2f°\n", e.State, e.Heel, e.Trim)
	fmt.Printf("GM %.3f m, or %.3f m with the tank frozen\n", e.GM, e.SolidGM)
	fmt.Printf("the %s is %.3f m clear\n", e.Clearance.Inlet, e.Clearance.Height)
	// Output:
	// afloat, heel 2.19°, trim -0.62°
	// GM 2.050 m, or 2.123 m with the tank frozen
	// the gunwale is 0.458 m clear
}

func ExampleVessel_GZ() {
	load := hydro.Load{Masses: []hydro.Mass{{Kg: 900, At: r3.Vec{X: 2, Z: 0.45}}}}
	curve, err := punt().GZ(context.Background(), load, []hydro.Degrees{10, 30, 50})
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range curve.Rows {
		fmt.Printf("%g°: GZ %.3f m, flooded %t\n", row.Heel, row.GZ, row.Flooded)
	}
	if curve.FloodAngle != nil {
		fmt.Printf("water enters at %.2f°\n", *curve.FloodAngle)
	}
	// Output:
	// 10°: GZ 0.202 m, flooded false
	// 30°: GZ 0.298 m, flooded false
	// 50°: GZ 0.209 m, flooded true
	// water enters at 38.66°
}

func ExampleVessel_KN() {
	points, err := punt().KN(context.Background(), []float64{600, 1200}, []hydro.Degrees{10, 20})
	if err != nil {
		log.Fatal(err)
	}
	for _, p := range points {
		fmt.Printf("%g kg at %g°: KN %.3f m\n", p.Kg, p.Heel, p.KN)
	}
	// Output:
	// 600 kg at 10°: KN 0.373 m
	// 600 kg at 20°: KN 0.505 m
	// 1200 kg at 10°: KN 0.217 m
	// 1200 kg at 20°: KN 0.403 m
}

func ExampleVessel_FloatSwamped() {
	vessel := punt()
	foam := mesh.Box(r3.NewBox(0, 0.65, 0.2, 4, 0.8, 0.6))
	swamping := &hydro.Swamping{Compartments: []hydro.Compartment{{
		Space: vessel.Hull,
		Rim:   gunwale,
		Lifts: []hydro.Lift{{Body: hydro.NewBody(mesh.Join(foam, foam.Mirror(0))), Scale: 1}},
	}}}
	for _, kg := range []float64{240, 500} {
		load := hydro.Load{Masses: []hydro.Mass{{Kg: kg, At: r3.Vec{X: 2, Z: 0.35}}}}
		e, err := vessel.FloatSwamped(context.Background(), load, swamping)
		if err != nil {
			log.Fatal(err)
		}
		if e.State == hydro.Afloat {
			fmt.Printf("%g kg: afloat at a draft of %.4f m\n", kg, e.Draft)
		} else {
			fmt.Printf("%g kg: %s\n", kg, e.State)
		}
	}
	// Output:
	// 240 kg: afloat at a draft of 0.5625 m
	// 500 kg: sunk
}
