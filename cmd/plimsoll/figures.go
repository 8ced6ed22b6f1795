package main

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

func fileOf(b *models.Boat) string { return cmp.Or(b.Path, b.Hull.File) }

// introduce returns the section with which every result says which boat it is
// about, how large she is and how her mesh was read, and then any more figures.
func (a *app) introduce(b *models.Boat, more ...doc.Figure) doc.Section {
	return introduction(b, a.warnings, more...)
}

func introduction(b *models.Boat, warnings []string, more ...doc.Figure) doc.Section {
	title, h, size := fileOf(b), b.Hull, b.Vessel.Hull.Bounds().Size()
	if !strings.HasPrefix(filepath.Base(title), b.Title()+".") {
		title = b.Title() + " (" + title + ")"
	}
	sourced := func(f doc.Figure, key string, s models.Source) doc.Figure {
		return doc.Phrase("%s (%s)", f, doc.Text(strings.ReplaceAll(string(s), " ", "_")).Key(key).Shown(string(s)))
	}
	scale, hulls, stretched := cmp.Or(h.Scale, 1), len(b.Survey.Hulls), h.Stretch != r3.Vec{}
	return doc.Section{Title: title, Figures: append(doc.Row{
		doc.Number(formatVersion).Key("format"),
		doc.ListOf(warnings, doc.Text).Key("warnings"),
		doc.Text(b.Name).Key("name"),
		doc.Text(fileOf(b)).Key("file"),
		doc.Point(size).Key("extent_m"),
		doc.Density(b.Vessel.Density).Key("water_density_kg_m3"),
		doc.Bool(h.Mirror).Key("mirror"),
		doc.Phrase("L %[1]s, B %[2]s, %[3]s from keel to top"+doc.When(hulls > 1, ", %[4]s hulls"),
			sourced(doc.Length(b.Length).Key("length_m"), "length_source", b.LengthSource),
			sourced(doc.Length(b.Beam).Key("beam_m"), "beam_source", b.BeamSource), doc.Length(size.Z), doc.Number(hulls).Key("hulls")).Label("Size"),
		doc.Phrase("drawn in %[1]s, up %[2]s, bow %[3]s"+doc.When(scale != 1, ", scaled by %[4]s")+
			doc.When(stretched, ", stretched by %[6]s")+doc.When(h.Mirror, ", mirrored")+doc.When(h.Twin != 0, ", twinned %[5]s apart"),
			sourced(doc.Text(h.Units).Key("units"), "units_source", b.UnitsSource), sourced(doc.Text(h.Up).Key("up"), "up_source", b.UpSource),
			sourced(doc.Text(h.Bow).Key("bow"), "bow_source", b.BowSource), doc.Number(scale).Key("scale"), doc.Length(h.Twin).NonZero().Key("twin_m"),
			doc.ListOf([]float64{h.Stretch.X, h.Stretch.Y, h.Stretch.Z}, doc.Number).If(stretched).Key("stretch").
				Shown(fmt.Sprintf("%.4g × %.4g × %.4g", h.Stretch.X, h.Stretch.Y, h.Stretch.Z))).Label("Mesh"),
		doc.Object(doc.Each(b.Parameters, func(p models.Parameter) doc.Figure { return doc.Number(p.Value).Key(p.Name) })).As("parameters", doc.When(len(b.Parameters) > 0, "Parameters")).
			Shown(strings.Join(doc.Each(b.Parameters, func(p models.Parameter) string { return fmt.Sprintf("%s = %.6g", p.Name, p.Value) }), ", ")),
	}, more...)}
}

// axesFigure says what the coordinates in a result mean.
func axesFigure(b *models.Boat) doc.Figure {
	from := cmp.Or(doc.When(b.Hull.Origin == models.OriginHull, "the aft end of L, the centreplane and the baseline"), "the mesh's origin")
	return doc.Phrase("x forward, y to port, z up, in %s from %s", doc.LengthUnit(), from).Label("Axes")
}

func waterFigure(b *models.Boat) doc.Figure { return doc.Density(b.Vessel.Density).Label("Water") }

// noInlets says why a boat never floods, so that nobody takes that for a finding.
func noInlets(b *models.Boat) string {
	if b.Hull.Deck == models.DeckWatertight {
		return "none: her deck is stated to be watertight, and no opening is known"
	}
	if len(b.Envelope.Openings) > 0 {
		return "none: the mesh is open only at her cockpits, and no opening is known"
	}
	return "none: the mesh is closed. If she is an open boat, give --deck open, and she floods at her deck line as she does in rate"
}

func count(key string, n int, noun string) doc.Figure {
	return doc.Number(n).Key(key).Shown(words.Count(n, noun))
}

// triangles returns how many all of her files hold.
func triangles(b *models.Boat) (n int) {
	for _, m := range b.Meshes {
		n += m.Triangles
	}
	return n
}
