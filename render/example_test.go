package render_test

import (
	"context"
	"fmt"
	"log"
	"regexp"
	"strings"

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
	var svg strings.Builder
	if err := render.Draw(ctx, &svg, render.Subject{Boat: boat}, render.Waterlines, render.SVG); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Split(svg.String(), "\n")[1])
	// Output: <title>Skiff 4.6: Waterlines</title>
}

// A rating of one's own chooses the number of persons that the report assesses.
func ExampleReport() {
	ctx := context.Background()
	boat, err := sampleBoat(ctx, "skiff")
	if err != nil {
		log.Fatal(err)
	}
	rating, err := rules.Rate(ctx, boat, rules.Options{Persons: 4})
	if err != nil {
		log.Fatal(err)
	}
	var html strings.Builder
	if err := render.Report(ctx, &html, render.Subject{Rating: rating}, render.ReportOptions{}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(regexp.MustCompile("<title>.*").FindString(html.String()))
	// Output: <title>Skiff 4.6: 4 persons in zone 3</title>
}
