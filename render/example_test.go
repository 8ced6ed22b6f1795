package render_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// sampleBoat builds a sample from memory. For a boat on disk, use models.Load.
func sampleBoat(ctx context.Context, name string) (*models.Boat, error) {
	file, hull, err := models.Sample(name)
	if err != nil {
		return nil, err
	}
	description, err := models.ParseDescription(file, name+".yaml")
	if err != nil {
		return nil, err
	}
	return models.Build(ctx, description, models.Options{
		ReadMesh: func(context.Context, string, mesh.ReadOptions) (*mesh.File, error) {
			return &mesh.File{Mesh: hull}, nil
		},
	})
}

func ExampleDraw() {
	ctx := context.Background()
	boat, err := sampleBoat(ctx, "skiff")
	if err != nil {
		log.Fatal(err)
	}
	rating, err := rules.Rate(ctx, boat, rules.Options{})
	if err != nil {
		log.Fatal(err)
	}
	var svg strings.Builder
	if err := render.Draw(ctx, &svg, render.Subject{Boat: boat, Rating: rating}, render.Waterlines, render.SVG); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Split(svg.String(), "\n")[1])
	// Output: <title>Skiff 4.6: Waterlines</title>
}

// The gz view draws whatever curves it is given.
func ExampleDraw_gz() {
	ctx := context.Background()
	boat, err := sampleBoat(ctx, "skiff")
	if err != nil {
		log.Fatal(err)
	}
	load, err := boat.Load()
	if err != nil {
		log.Fatal(err)
	}
	var equipped render.Stability
	if equipped.Rest, err = boat.Vessel.Float(ctx, load); err != nil {
		log.Fatal(err)
	}
	if equipped.Curve, err = boat.Vessel.GZ(ctx, load, []hydro.Degrees{0, 5, 10, 20, 30, 45, 60, 75, 90}); err != nil {
		log.Fatal(err)
	}
	var svg strings.Builder
	if err := render.Draw(ctx, &svg, render.Subject{Boat: boat, Stability: []render.Stability{equipped}}, render.GZ, render.SVG); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Split(svg.String(), "\n")[1])
	// Output: <title>Skiff 4.6: Righting levers</title>
}
