package models_test

import (
	"context"
	"fmt"
	"log"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// A boat can be described in Go, and its mesh supplied from memory. With files
// on disk, models.Load does all of this.
func ExampleBuild() {
	barge := mesh.Box(r3.Box{Min: r3.Vec{Y: -1}, Max: r3.Vec{X: 5, Y: 1, Z: 0.8}})
	description := &models.Description{
		Hull:   models.HullFile{File: "barge.stl", Units: mesh.Metre, Deck: models.DeckOpen},
		Masses: []models.Mass{{Name: "hull", Kg: 2000, At: &r3.Vec{X: 2.5, Z: 0.3}}},
	}
	ctx := context.Background()
	boat, err := models.Build(ctx, description, models.Options{
		ReadMesh: func(context.Context, string, mesh.ReadOptions) (*mesh.File, error) {
			return &mesh.File{Mesh: barge}, nil
		},
	})
	if err != nil {
		log.Fatal(err)
	}
	load, err := boat.Load()
	if err != nil {
		log.Fatal(err)
	}
	afloat, err := boat.Vessel.Float(ctx, load)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("L %.1f m, draft %.2f m, %s %.2f m clear\n", boat.Length, afloat.Draft, afloat.Clearance.Inlet, afloat.Clearance.Height)
	// Output: L 5.0 m, draft 0.20 m, deck line 0.60 m clear
}
