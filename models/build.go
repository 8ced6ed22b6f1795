package models

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Build reads the meshes that a description names and makes the boat: it is
// [Prepare] and then [Prepared.Fit]. It does not change d. An error names the
// file and, for a boat file, the line.
func Build(ctx context.Context, d *Description, opt Options) (*Boat, error) {
	hull, err := Prepare(ctx, d, opt)
	if err != nil {
		return nil, err
	}
	return hull.Fit(ctx, d, opt)
}

// builder holds a boat while she is being fitted to a hull.
type builder struct {
	*Boat
	*work
	// tankShapes are the regions of Tanks, not yet cut to the hull.
	tankShapes []*mesh.Mesh
}

// work puts a job one level further down in a builder, so that the boat's
// resolved description, which is also the job's, is found first.
type work struct{ *job }

// Fit makes the boat of a description that the hull [Prepared.Suits]. It does
// not change d.
func (p *Prepared) Fit(ctx context.Context, d *Description, opt Options) (*Boat, error) {
	if err := d.refusal(append(d.validate(), opt.validate(d)...)); err != nil {
		return nil, err
	}
	if !p.Suits(d, opt) {
		return nil, errors.New("the description has another hull than the one that was prepared")
	}
	j := newJob(d, opt)
	b := &builder{work: &work{j}, Boat: &Boat{
		Description: *d, resolved: *j.resolved, Envelope: p.envelope, Survey: p.survey, prepared: p, options: opt,
		UnitsSource: p.drawn.unitsSource, UpSource: p.drawn.upSource, BowSource: p.drawn.bowSource,
	}}
	j.resolved, j.read, j.warned = &b.Boat.resolved, slices.Clone(p.meshes), slices.Clone(p.warnings)
	for _, step := range []func(context.Context) error{
		b.resolve, b.layDown, b.placeItems, b.checkReach, b.cutWells, b.cutTanks, b.findInlets,
		b.auditWaterline, b.classCableHoles, b.doubtSealed, b.warnOfList,
	} {
		if err := cmp.Or(step(ctx), ctx.Err(), b.stopped()); err != nil {
			return nil, err
		}
	}
	b.Meshes, b.Diagnostics, b.Warnings = j.read, j.warned, j.warned.Lines()
	return b.Boat, nil
}

// The keys under which faults of [Options] are reported.
const (
	massKey   = "Options.Mass"
	centreKey = "Options.Centre"
	addedKey  = "Options.Added"
)

func isOption(key string) bool { return key == centreKey || key == addedKey }

func (opt Options) validate(d *Description) (found diagnostic.List) {
	add := func(code diagnostic.Code, key, text, remedy string) {
		found = append(found, diagnostic.Diagnostic{Severity: diagnostic.Error, Code: code, Key: key, Text: text, Remedy: remedy})
	}
	check := func(key string, kg float64) {
		const heaviest = 1e12 // kg: more than any ship
		if !(kg > 0 && kg <= heaviest) {
			add("bad_value", key, fmt.Sprintf("%g kg cannot be meant: a mass must be above 0, and at most %g", kg, heaviest), "")
		}
	}
	if opt.Mass != 0 {
		check(massKey, opt.Mass)
	}
	switch {
	case (opt.Mass != 0 || opt.Centre != nil) && len(d.Masses)+len(d.Tanks) > 0:
		add("mass_twice", "masses", "the boat file gives masses or tanks, so her whole mass cannot be given beside it", "add masses to hers")
	case opt.Mass == 0 && opt.Centre != nil:
		add("centre_without_mass", centreKey, "a centre of gravity needs its mass", "give that too")
	case opt.Mass == 0 && len(d.Masses) == 0 && len(opt.Added) > 0:
		add("mass_unknown", addedKey, "the boat's own mass is unknown", "give masses in a boat file")
	}
	for _, m := range opt.Added {
		check(addedKey, m.Kg)
	}
	return found
}

// resolve fills in the defaults and what preparing the hull settled, and
// brings the positions to boat axes.
func (b *builder) resolve(context.Context) error {
	p := b.prepared
	b.Hull.Units, b.Hull.Up, b.Hull.Bow, b.Hull.Seam = p.drawn.Unit, p.drawn.Up, p.drawn.Forward, p.envelope.Seam
	b.checkPositionsKey()
	b.toBoatAxes(p.toBoat)
	b.Positions, b.ClosedOpenings, b.keys["closed_openings"] = PositionsBoat, p.closed, p.closedKeys

	name := filepath.Base(b.source())
	if strings.EqualFold(filepath.Ext(name), ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	b.Name = cmp.Or(b.Name, strings.TrimSuffix(name, filepath.Ext(name)))
	return nil
}
