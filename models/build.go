package models

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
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

// Fit makes the boat of a description whose hull is the one that was prepared. It
// does not look at that hull's files again, nor change d.
func (p *Prepared) Fit(ctx context.Context, d *Description, opt Options) (*Boat, error) {
	b, err := newBuilder(p, d, opt)
	if err != nil {
		return nil, err
	}
	if p.geometry != geometryOf(d, opt) {
		return nil, errors.New("the description has another hull than the one that was prepared")
	}
	for _, step := range []func(context.Context) error{
		b.takeHull, b.layDown, b.placeItems, b.checkPositions, b.cutWells, b.cutCockpits, b.checkCompartments,
		b.cutTanks, b.checkConditions, b.findInlets, b.checkDeckType,
		b.auditWaterline, b.findSpillways, b.classCableHoles, b.doubtSealed, b.doubtHouse, b.doubtFiles, b.doubtInclining, b.doubtPeople, b.checkPropulsion,
		b.doubtDensities, b.doubtFlotation, b.doubtClosedRims,
		b.warnOfList, b.warnOfWetDeck, b.warnOfFlotationInCockpits, b.warnOfLeftOutWindage,
	} {
		if err := cmp.Or(step(ctx), ctx.Err(), b.stopped()); err != nil {
			return nil, err
		}
	}
	b.Warnings = Diagnostics(b.Diagnostics).Lines()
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

// takeHull starts from what preparing the hull settled, and brings the
// positions to boat axes.
func (b *builder) takeHull(context.Context) error {
	p, begun := b.prepared, b.prepared.begun
	b.Envelope, b.Survey = p.envelope, p.survey
	b.Meshes, b.Diagnostics, b.fileDoubts = slices.Clone(begun.Meshes), slices.Clone(begun.Diagnostics), slices.Clone(begun.fileDoubts)
	b.UnitsSource, b.UpSource, b.BowSource = begun.UnitsSource, begun.UpSource, begun.BowSource
	b.Hull.Units, b.Hull.Up, b.Hull.Bow, b.Hull.Seam = begun.Hull.Units, begun.Hull.Up, begun.Hull.Bow, p.envelope.Seam
	if b.DeckType == DeckTypeOpen {
		b.Hull.Deck = cmp.Or(b.Hull.Deck, DeckOpen)
	}
	b.checkPositionsKey()
	b.toBoatAxes()
	b.takeOrigin()
	b.Positions, b.ClosedOpenings, b.placements = PositionsBoat, begun.ClosedOpenings, maps.Clone(begun.placements)

	name := filepath.Base(b.source())
	if strings.EqualFold(filepath.Ext(name), ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	b.Name = cmp.Or(b.Name, strings.TrimSuffix(name, filepath.Ext(name)))
	return nil
}
