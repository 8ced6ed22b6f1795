package survey_test

import (
	"context"
	"fmt"
	"log"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

var dinghy = hullform.Dinghy{Length: 4, Beam: 1.5, Depth: 0.5, SheerRise: 0.2, Fullness: 3, Stations: 30}

func ExampleFindAxes() {
	// The dinghy as a y-up modeller would draw her.
	drawn := dinghy.Mesh().Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.Y, Y: v.Z, Z: v.X} })
	axes := survey.FindAxes(drawn, "", "")
	fmt.Printf("up %s (%v), bow %s (%v)\n", axes.Up, axes.UpEvidence, axes.Bow, axes.BowEvidence)
	// Output: up +y (plain), bow +z (plain)
}

func ExampleMeasure() {
	ctx := context.Background()
	env, err := envelope.Build(ctx, dinghy.Mesh(), envelope.Options{})
	if err != nil {
		log.Fatal(err)
	}
	s, err := survey.Measure(ctx, env, hydro.NewBody(env.Mesh), survey.Options{})
	if err != nil {
		log.Fatal(err)
	}
	hull := s.Hulls[0]
	fmt.Printf("L %.2f m, B %.2f m\n", s.Length, s.Beam)
	fmt.Printf("deck line from z = %.2f m to %.2f m\n", hull.Port[0].Z, hull.Port[len(hull.Port)-1].Z)
	// Output:
	// L 4.00 m, B 1.50 m
	// deck line from z = 0.50 m to 0.70 m
}
