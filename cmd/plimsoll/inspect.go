package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/output"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
)

func (a *app) inspectCommand() *cobra.Command {
	var envelope string
	c := boatCommand(&cobra.Command{
		Use:   "inspect BOAT",
		Short: "Say what a file holds, what was repaired and where she floods",
		Long: `Say what the mesh holds, what was done to make a buoyant envelope of it, how it
was measured, and where water can enter. Run it first on any new export.`,
		Example: `  plimsoll inspect skiff.stl
  plimsoll inspect skiff.stl --envelope envelope.stl`,
		RunE: func(c *cobra.Command, args []string) error { return a.inspect(c.Context(), args[0], envelope) },
	})
	defineFile(c, &envelope, "envelope", "write the envelope to this STL `FILE`, in metres and boat axes", "stl")
	return c
}

func (a *app) inspect(ctx context.Context, path, envelope string) error {
	var files []string
	if envelope != "" {
		files = append(files, envelope)
	}
	boat, err := a.build(ctx, path, files...)
	if err != nil {
		return err
	}
	for _, file := range files {
		a.working("writing " + file)
		if err := safefile.Replace(ctx, file, boat.Envelope.Mesh.WriteSTL); err != nil {
			return err
		}
	}
	return a.print(output.Inspect(a.style, a.subject(boat), files))
}
