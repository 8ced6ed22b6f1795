package main

import (
	"context"
	"errors"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/request"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

// app is one run of the program.
type app struct {
	stdout   *output
	status   *status
	format   format
	imperial bool
	flags    boatFlags

	command *cobra.Command // the one that is running

	inputs   safefile.Inputs
	warnings []string
}

func newApp(stdout, stderr io.Writer) *app {
	a := &app{status: newStatus(stderr), format: asText}
	a.flags.options.Progress = a.status.Progress
	a.stdout = &output{w: stdout, status: a.status}
	a.stdout.width, a.stdout.onScreen = screenWidth(stdout)
	return a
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

// describe reads a boat file or names a mesh, and applies the flags.
func (a *app) describe(path string) (*models.Description, error) {
	d, err := models.DescribeWith(path, slices.Concat(a.flags.settings, a.flags.assigned))
	return d, a.accept(path, d, err)
}

// accept takes what came of reading a boat. It notes the files that must not be
// overwritten, and says so if an error lies with the flags.
func (a *app) accept(path string, d *models.Description, err error) error {
	a.inputs.Add(path)
	a.inputs.Add(a.flags.rules...)
	if err != nil {
		return a.blameFlags(path, err)
	}
	for _, file := range request.Files(d.Entries()) {
		a.inputs.Add(file.Value)
	}
	return nil
}

// describeOne is describe for the commands that take one boat at one spacing.
// It checks the files that the command is to write before any work is done.
func (a *app) describeOne(path string, outputs ...string) (*models.Description, error) {
	if len(a.flags.twins) > 1 {
		return nil, errors.New("--twin: only rate and sweep take a list of spacings; give one, with a decimal point, such as --twin 2.6")
	}
	d, err := a.describe(path)
	if err != nil {
		return nil, err
	}
	return d, a.inputs.CheckOutput(wanted(outputs...)...)
}

// wanted returns those of a command's optional files that were asked for.
func wanted(files ...string) []string {
	return slices.DeleteFunc(slices.Clone(files), func(file string) bool { return file == "" })
}

// build makes the one boat that a command is about, and says her warnings. It also returns
// what --rules and --condition ask of her. A fault in a book is found before the hull is read.
func (a *app) build(ctx context.Context, path string, outputs ...string) (*models.Boat, request.Request, error) {
	d, err := a.describeOne(path, outputs...)
	if err != nil {
		return nil, request.Request{}, err
	}
	asked, err := a.request(d)
	if err != nil {
		return nil, asked, err
	}
	boat, err := a.buildDescribed(ctx, d)
	return boat, asked, err
}

func (a *app) request(d *models.Description) (request.Request, error) {
	return request.New(d, a.flags.condition, a.flags.rules...)
}

func (a *app) buildDescribed(ctx context.Context, d *models.Description) (*models.Boat, error) {
	boat, err := models.Build(ctx, d, a.flags.options)
	if err != nil {
		return nil, err
	}
	a.warn(doc.Each(boat.Diagnostics, a.reword)...)
	a.working("solving")
	return boat, nil
}

// working names a stage whose length is not known.
func (a *app) working(stage string) { a.status.Progress(stage, unmeasured) }
