package rules_test

import (
	"context"
	"fmt"
	"log"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func ExampleRate() {
	ctx := context.Background()
	// With a file on disk, leave out ReadMesh.
	boat, err := models.Build(ctx, &models.Description{
		Hull: models.HullFile{File: "launch.stl", Units: mesh.Metre},
		Zone: 3,
		Crew: models.Crew{X: new(3.2), Z: new(0.3)},
	}, models.Options{
		Mass: 500, Centre: &r3.Vec{X: 3.2, Z: 0.3},
		ReadMesh: func(context.Context, string, mesh.ReadOptions) (*mesh.File, error) {
			return &mesh.File{Mesh: mesh.Box(r3.Box{Min: r3.Vec{Y: -1.1}, Max: r3.Vec{X: 6.4, Y: 1.1, Z: 0.54}})}, nil
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	rating, err := rules.Rate(ctx, boat, rules.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(rating.Persons, "persons, by", rating.GovernedBy, "provisional:", rating.Provisional)
	fmt.Println(rating.Advice[0].Change, rating.Advice[0].Amount, rating.Advice[0].Unit)
	// Output:
	// 10 persons, by [freeboard] provisional: true
	// more_freeboard 0.003 m
}
