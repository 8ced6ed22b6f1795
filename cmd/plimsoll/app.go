package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/output"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/models"
)

// app is one run of the program.
type app struct {
	stdout   *checkedWriter
	onScreen bool // standard output is a terminal
	status   *terminal.Status
	style    output.Style
	flags    boatFlags

	inputs   safefile.Inputs
	warnings []string
}

func newApp(stdout, stderr io.Writer) *app {
	width, isTerminal := terminal.Columns(stdout)
	return &app{
		stdout:   &checkedWriter{w: stdout},
		onScreen: isTerminal,
		status:   terminal.NewStatus(stderr),
		style:    output.Style{Format: output.Text, Width: width, Layout: record.Layout(isTerminal)},
	}
}

// checkedWriter keeps its first error, since help is written by code that drops it.
type checkedWriter struct {
	w   io.Writer
	err error
}

func (c *checkedWriter) Write(p []byte) (n int, err error) {
	if c.err != nil {
		return 0, c.err
	}
	if n, err = c.w.Write(p); err != nil {
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err
		}
		c.err = fmt.Errorf("cannot write the results to standard output: %w", err)
	}
	return n, c.err
}

// print writes results, a part at a time.
func (a *app) print(parts ...[]byte) error {
	for _, part := range parts {
		write := func() { _, _ = a.stdout.Write(part) }
		switch {
		case len(part) == 0:
		case a.onScreen:
			a.status.Aside(write)
		default:
			write()
		}
	}
	return a.stdout.err
}

// warn says each warning once, and keeps it for the JSON.
func (a *app) warn(warnings ...string) {
	for _, w := range warnings {
		if !slices.Contains(a.warnings, w) {
			a.warnings = append(a.warnings, w)
			a.status.Say("warning: ", w)
		}
	}
}

func (a *app) subject(boat *models.Boat) output.Subject {
	return output.Subject{Boat: boat, Warnings: a.warnings}
}

// describe reads a boat file or names a mesh, applies the flags, and notes the
// files that must not be overwritten.
func (a *app) describe(path string) (*models.Description, error) {
	a.inputs.Add(path)
	d, err := models.Describe(path)
	if err != nil {
		return nil, err
	}
	a.inputs.Add(d.Hull.File)
	for _, part := range d.Hull.Parts {
		a.inputs.Add(part.File)
	}
	for _, tank := range d.Tanks {
		a.inputs.Add(tank.File)
	}
	for _, region := range d.Flotation {
		a.inputs.Add(region.File)
	}
	a.flags.override(d)
	return d, nil
}

// describeOne is describe for the commands that take one boat at one spacing.
// It checks the files that the command is to write before any work is done.
func (a *app) describeOne(path string, outputs ...string) (*models.Description, error) {
	if len(a.flags.twins) > 1 {
		return nil, errors.New("--twin: only rate takes a list of spacings; give one, with a decimal point, such as --twin 2.6")
	}
	d, err := a.describe(path)
	if err != nil {
		return nil, err
	}
	return d, a.checkOutputs(outputs...)
}

func (a *app) checkOutputs(paths ...string) error {
	for _, path := range paths {
		if err := a.inputs.CheckOutput(path); err != nil {
			return err
		}
	}
	return nil
}

// build makes the one boat that a command is about, and says her warnings.
func (a *app) build(ctx context.Context, path string, outputs ...string) (*models.Boat, error) {
	d, err := a.describeOne(path, outputs...)
	if err != nil {
		return nil, err
	}
	return a.buildDescribed(ctx, d)
}

func (a *app) buildDescribed(ctx context.Context, d *models.Description) (*models.Boat, error) {
	options := a.flags.options
	options.Progress = a.status.Progress
	boat, err := models.Build(ctx, d, options)
	if err != nil {
		return nil, err
	}
	a.warn(boat.Warnings...)
	a.working("solving")
	return boat, nil
}

// working names a stage whose length is not known.
func (a *app) working(stage string) { a.status.Progress(stage, terminal.Unmeasured) }

// about names the boat in an error from a solver, which knows nothing of files.
func about(path string, err error) error {
	if err == nil || strings.HasPrefix(err.Error(), path+":") {
		return err
	}
	return fmt.Errorf("%s: %w", path, err)
}
