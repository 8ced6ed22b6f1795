package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/starter"
	"github.com/plimsoll-hull/plimsoll/models"
)

func (a *app) initCommand() *cobra.Command {
	var sample, file string
	samples := strings.Join(models.SampleNames(), ", ")
	c := boatCommand(&cobra.Command{
		Use:   "init (MESH | --sample NAME)",
		Short: "Write a boat file to fill in, or a sample boat",
		Long: `For a mesh, write a commented boat file with what was measured, what the flags
state and the keys still to fill in. For a sample, write her boat file and her
mesh. Files go in the current folder, and nothing is ever overwritten.`,
		Example: `  plimsoll init --sample rib
  plimsoll init skiff.stl --units m --zone 3 -o mine.yaml`,
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) > 1 || (len(args) == 1) == (sample != "") {
				return errors.New("init needs either one mesh, or --sample with one of " + samples)
			}
			return nil
		},
		RunE: func(c *cobra.Command, args []string) error {
			if sample == "" {
				return a.initMesh(c.Context(), args[0], cmp.Or(file, stem(args[0])+".yaml"))
			}
			return a.initSample(c.Context(), sample, cmp.Or(file, sample+".yaml"))
		},
	})
	define(c.Flags(), &sample, "sample", "the `NAME` of a sample: "+samples, oneOf(models.SampleNames()...))
	offer(c, "sample", models.SampleNames()...)
	defineFile(c, &file, "output", "the boat `FILE` to write (default: the same name, with .yaml)", "yaml", "yml")
	a.flags.addUse(c)
	return c
}

func (a *app) initMesh(ctx context.Context, path, file string) error {
	d, err := a.describeOne(path)
	if err != nil {
		return err
	}
	if d.Path != "" {
		return fmt.Errorf("%s is a boat file already: init takes a mesh", path)
	}
	if err := safefile.CheckNew(file); err != nil {
		return err
	}
	boat, err := a.buildDescribed(ctx, d)
	if err != nil {
		return err
	}
	if err := starter.Write(ctx, file, d, boat); err != nil {
		return err
	}
	return a.showWritten(ctx, boat, wrote(file), doc.Say("Check its units and axes and fill in what you know. Then: plimsoll rate %s", quoted(file)))
}

func (a *app) initSample(ctx context.Context, name, file string) error {
	unused := a.refuse("a sample is written as she is: give it to rate, or edit her boat file", a.flagsBut("sample", "output", "format")...)
	meshFile := filepath.Join(filepath.Dir(file), name+".stl")
	if err := cmp.Or(unused, safefile.CheckNew(file), safefile.CheckNew(meshFile)); err != nil {
		return err
	}
	if err := starter.WriteSample(ctx, name, file, meshFile); err != nil {
		return err
	}
	boat, _, err := a.build(ctx, file)
	if err != nil {
		return err
	}
	return a.showWritten(ctx, boat, wrote(file, meshFile), doc.Say("Next: plimsoll rate %s", quoted(file)))
}

// quoted makes a name with spaces fit to paste into a shell.
func quoted(path string) string {
	if strings.ContainsAny(path, " ()&'") {
		return `"` + path + `"`
	}
	return path
}
