// This is the program that .ci/run builds in a module of its own, to show that
// the library can be used from outside.
package main

import (
	"context"
	"fmt"
	"io"
	"log"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func main() {
	ctx := context.Background()
	text, hull, err := models.Sample("skiff")
	check(err)
	description, err := models.ParseDescription(text, "skiff.yaml")
	check(err)
	boat, err := models.Build(ctx, description, models.Options{
		ReadMesh: func(context.Context, string, mesh.ReadOptions) (*mesh.File, error) {
			return &mesh.File{Mesh: hull}, nil
		},
	})
	check(err)
	rating, err := rules.Rate(ctx, boat, rules.Options{})
	check(err)
	check(render.Draw(ctx, io.Discard, render.Subject{Boat: rating.Boat, Rating: rating}, render.Waterlines, render.SVG))
	fmt.Println(rating.Persons, "persons")
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
