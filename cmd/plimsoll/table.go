package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/models"
)

type tableFlags struct {
	drafts, waterlines, masses []float64
	heels, trims               []hydro.Degrees
}

func (a *app) tableCommand() *cobra.Command {
	f := tableFlags{heels: []hydro.Degrees{0}, trims: []hydro.Degrees{0}}
	c := boatCommand(&cobra.Command{
		Use:   "table BOAT (--draft LIST | --waterline LIST | --mass LIST)",
		Short: "Print a hydrostatic table",
		Long: `Print volume, centres, waterplane, metacentres and form coefficients at each
draft or waterline. Both are taken at mid-length on the centreplane: a draft is
measured from the baseline or else the hull's lowest point, and a waterline is a
z coordinate. With --mass, or the mass of --condition, she is held at the given
heel and trim and the draft is found, so no centre of gravity is needed.`,
		Example: `  plimsoll table skiff.stl --draft 0.1:0.5:0.05
  plimsoll table skiff.stl --waterline 0.25 --heel -20:20:10 --format csv
  plimsoll table skiff.stl --mass 300:900:200`,
		RunE: func(c *cobra.Command, args []string) error { return a.table(c.Context(), args[0], f) },
	})
	define(c.Flags(), &f.drafts, "draft", "a `LIST` of drafts", list(quantity.Length, anySize))
	define(c.Flags(), &f.waterlines, "waterline", "a `LIST` of waterlines", list(quantity.Length, anySize))
	define(c.Flags(), &f.heels, "heel", "a `LIST` of heels, positive to starboard (default 0)", angles(anyHeel))
	define(c.Flags(), &f.trims, "trim", "a `LIST` of trims, positive bow down (default 0)", angles(anyTrim))
	define(c.Flags(), &f.masses, "mass", "a `LIST` of masses, for each of which the draft is found", list(quantity.Mass, positive))
	return takesCondition(c)
}

func (a *app) table(ctx context.Context, path string, f tableFlags) error {
	if f.drafts != nil || f.waterlines != nil {
		a.warnOfUnused("this table is for the given drafts", "mass")
		f.masses = nil
	}
	if ways := []bool{f.drafts != nil, f.waterlines != nil, f.masses != nil, a.given("condition")}; len(slices.DeleteFunc(ways, func(given bool) bool { return !given })) != 1 {
		return errors.New("table needs either --draft LIST or --waterline LIST or --mass LIST or --condition NAME, such as --draft 0.1:0.5:0.05")
	}
	rows, err := countRows(max(1, len(f.drafts)+len(f.waterlines)+len(f.masses)), len(f.heels), len(f.trims))
	if err != nil {
		return err
	}
	var boat *models.Boat
	if boat, f.masses, err = a.atMasses(ctx, path, f.masses, "a table is for a given heel and trim; float finds how she lies under a load"); err != nil {
		return err
	}
	for _, draft := range f.drafts {
		f.waterlines = append(f.waterlines, boat.Vessel.Keel.Z+draft)
	}
	tilted := slices.ContainsFunc(slices.Concat(f.heels, f.trims), func(a hydro.Degrees) bool { return a != 0 })
	hulls := boat.Vessel.EachHull()
	return a.write(ctx, &doc.Document{
		Order: order("", ""),
		Blocks: []doc.Block{a.introduce(boat, axesFigure(boat), waterFigure(boat), doc.Phrase(
			"Waterline and VCB are z. Draft, KB, KMT and KML are above the keel, K, at z = %s", doc.Length(boat.Vessel.Keel.Z)).Label("Heights"),
			doc.Text("numbered from starboard. Plain Cb, Cp, Cm and Cwp span them all, gaps included").If(len(hulls) > 0).Label("Hulls"))},
		Stream: &doc.Stream{
			Count: rows, Like: levelRow(new(hydro.Hydrostatics), make([]hydro.Hydrostatics, len(hulls)), tilted),
			Legend: "Flooded: water is over a rim or an opening. Figures are as if it were closed.",
			Solve: func(ctx context.Context, from, to int) ([]doc.Row, error) {
				defer a.status.Progress("rows", float64(to)/float64(rows))
				levels, err := f.levels(ctx, &boat.Vessel, from, to)
				if err != nil {
					return nil, inFile(path, err)
				}
				return levelRows(ctx, append([]*hydro.Vessel{&boat.Vessel}, hulls...), levels, tilted)
			},
		},
	})
}

// levelRows solves the levels for the whole boat, who is the first vessel, and for each of her hulls.
func levelRows(ctx context.Context, vessels []*hydro.Vessel, levels []hydro.Level, tilted bool) (rows []doc.Row, err error) {
	tables := make([][]hydro.Hydrostatics, len(vessels))
	for i, v := range vessels {
		if tables[i], err = v.Table(ctx, levels); err != nil {
			return nil, err
		}
	}
	for i := range levels {
		rows = append(rows, levelRow(&tables[0][i], doc.Each(tables[1:], func(t []hydro.Hydrostatics) hydro.Hydrostatics { return t[i] }), tilted))
	}
	return rows, nil
}

func levelRow(h *hydro.Hydrostatics, hulls []hydro.Hydrostatics, tilted bool) doc.Row {
	wet, cut := h.Volume > 0, h.Waterplane.Area > 0
	row := doc.Row{
		doc.Length(h.Waterline).As("waterline_m", "Waterline"),
		doc.Length(h.Draft).As("draft_m", "Draft").Leading(true),
		doc.Angle(h.Attitude.Heel).Given().As("heel_deg", doc.When(tilted, "Heel")).Leading(true),
		doc.Angle(h.Attitude.Trim).Given().As("trim_deg", doc.When(tilted, "Trim")).Leading(true),
		doc.Volume(h.Volume).As("volume_m3", "Volume"),
		doc.Mass(h.Displacement).As("displacement_kg", "Displacement"),
		doc.Length(h.Centre.X).If(wet).As("lcb_m", "LCB"),
		doc.Length(h.Centre.Y).If(wet).As("tcb_m", "TCB"),
		doc.Length(h.Centre.Z).If(wet).As("vcb_m", "VCB"),
		doc.Area(h.WettedArea).As("wetted_area_m2", "Wetted area"),
		doc.Area(h.Waterplane.Area).As("waterplane_area_m2", "Waterplane"),
		doc.Length(h.Waterplane.Centre.X).If(cut).As("lcf_m", "LCF"),
		doc.Length(h.Waterplane.Length).As("lwl_m", "LWL"),
		doc.Length(h.Waterplane.Breadth).As("bwl_m", "BWL"),
		doc.MassToSink(h.MassPerCm).As("mass_per_cm_kg", "To sink"),
		doc.MomentToTrim(h.MomentToTrimCm).As("moment_to_trim_cm_kgm", "To trim"),
		doc.Length(h.BMT).If(wet).As("bmt_m", "BMT"),
		doc.Length(h.BML).Places(2).If(wet).As("bml_m", "BML"),
		doc.Length(h.KMT).If(wet).As("kmt_m", "KMT"),
		doc.Length(h.KML).Places(2).If(wet).As("kml_m", "KML"),
		doc.Area(h.MidshipArea).As("midship_area_m2", "Midship"),
		coefficient(h.Cb).As("cb", "Cb"),
		coefficient(h.Cp).As("cp", "Cp"),
		coefficient(h.Cm).As("cm", "Cm"),
		coefficient(h.Cwp).As("cwp", "Cwp"),
		doc.Mark("flooded", h.Flooded),
		doc.Length(h.KB).If(wet).As("kb_m", "KB"),
		doc.Area(h.MaxSectionArea).As("max_section_area_m2", "Greatest section"),
	}
	if len(hulls) == 0 {
		return row
	}
	return append(row, doc.ListOf(hulls, func(h hydro.Hydrostatics) doc.Figure {
		return doc.Object(doc.Row{
			doc.Volume(h.Volume).Key("volume_m3"), doc.Length(h.Waterplane.Length).Key("lwl_m"), doc.Length(h.Waterplane.Breadth).Key("bwl_m"),
			doc.Area(h.MaxSectionArea).Key("max_section_area_m2"),
			coefficient(h.Cb).As("cb", "Cb"), coefficient(h.Cp).As("cp", "Cp"), coefficient(h.Cm).As("cm", "Cm"), coefficient(h.Cwp).As("cwp", "Cwp"),
		})
	}).As("hulls", "hull"))
}

func coefficient(v float64) doc.Figure { return doc.Number(v).Places(3).NonZero() }

// levels returns some of the rows, in which the waterline or mass changes fastest and trim slowest.
func (f tableFlags) levels(ctx context.Context, v *hydro.Vessel, from, to int) (levels []hydro.Level, err error) {
	each := len(f.waterlines) + len(f.masses)
	levels = make([]hydro.Level, to-from)
	for i := from; i < to && err == nil; i++ {
		l := &levels[i-from]
		if l.Attitude = (hydro.Attitude{Heel: f.heels[i/each%len(f.heels)], Trim: f.trims[i/each/len(f.heels)]}); f.masses == nil {
			l.Waterline = f.waterlines[i%each]
		} else {
			l.Waterline, err = waterlineOf(ctx, v, f.masses[i%each], l.Attitude)
		}
	}
	return levels, err
}

func waterlineOf(ctx context.Context, v *hydro.Vessel, kg float64, at hydro.Attitude) (float64, error) {
	if at.Heel == 90 || at.Heel == -90 {
		return 0, errors.New("at 90° of heel the water never crosses her centreplane, so a mass has no draft: leave that heel out")
	}
	e, err := v.FloatAt(ctx, kg, at)
	if err == nil && !e.Floats() {
		err = fmt.Errorf("%s is more than she can displace, so it has no draft", doc.Mass(kg))
	}
	return e.Waterline, err
}
