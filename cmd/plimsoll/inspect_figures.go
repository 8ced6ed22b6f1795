package main

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

func meshRow(m models.MeshFile) doc.Row {
	return doc.Row{doc.Phrase("%s: %s, %s in %s", doc.Text(m.Path).Key("file"), doc.Text(m.Format).Key("kind"),
		count("triangles", m.Triangles, "triangle"), doc.Number(m.Solids).Key("solids").Shown(words.Count(max(1, m.Solids), "solid")))}
}

func treatment(env *envelope.Envelope) doc.List {
	done := doc.Each(env.Repairs, func(r envelope.Repair) string { return r.Text })
	if len(done) == 0 {
		done = []string{"nothing needed repair"}
	}
	if n := len(env.Openings); n > 0 {
		done = append(done, fmt.Sprintf("put a lid over %s, so that volumes can be found; water still enters there", words.Count(n, "opening")))
	}
	return doc.List{Title: "What was done to it", Items: done}
}

func repair(r envelope.Repair) doc.Figure {
	isLength := slices.Contains([]envelope.RepairKind{envelope.Mirrored, envelope.Welded, envelope.Extended, envelope.Stitched}, r.Kind)
	isArea := slices.Contains([]envelope.RepairKind{
		envelope.Degenerate, envelope.Duplicate, envelope.Intersected, envelope.Buried, envelope.Sheet, envelope.Rewound, envelope.Patched, envelope.Closed,
	}, r.Kind)
	return doc.Object(doc.Row{
		doc.Text(r.Kind).Key("kind"), doc.Number(r.Count).Key("count"), doc.Point(r.At).Key("at_m"),
		doc.Length(r.Size).If(isLength).Key("size_m"), doc.Area(r.Size).If(isArea).Key("area_m2"), doc.Text(r.Text).Key("text"),
	})
}

func measurements(b *models.Boat) doc.Section {
	s, env, bounds := b.Survey, b.Envelope, b.Vessel.Hull.Bounds()
	skin := mesh.Mesh{Vertices: env.Mesh.Vertices, Faces: env.Mesh.Faces[:env.SkinFaces]}
	hulls := doc.Each(s.Hulls, surveyedHull)
	figures := doc.Row{
		doc.Number(len(env.Mesh.Faces)).Key("envelope_triangles"),
		doc.Length(env.Seam).Key("seam_m"),
		doc.ListOf(hulls, doc.Object).Key("hull_details"),
		doc.ListOf(s.Notes, doc.Text).Key("notes"),
		doc.Phrase("%s that the sea cannot reach, within %s of skin",
			doc.Volume(b.Vessel.Hull.Volume()).Key("envelope_volume_m3"), doc.Area(skin.Area()).Key("skin_area_m2")).Label("Envelope"),
		doc.Phrase("from %s to %s", doc.Point(bounds.Min).Key("min_m"), doc.Point(bounds.Max).Key("max_m")).Label("Extent"),
		doc.Phrase("%s, from x = %s to %s", doc.Length(s.Length), doc.Length(s.Aft).Key("aft_m"), doc.Length(s.Fore).Key("fore_m")).Label("Length"),
		doc.Phrase("%s, about a centreplane at y = %s", doc.Length(s.Beam), doc.Length(s.Centreplane).Key("centreplane_m")).Label("Beam"),
		doc.Point(b.Vessel.Keel).As("keel_m", "Keel, K"),
	}
	for i, h := range hulls {
		figures = append(figures, doc.Text("hull").ShownAs(h[0]).Label(doc.When(len(hulls) > 1, fmt.Sprint("Hull ", i+1))),
			doc.Text("deck line").ShownAs(h[1]).Label("Deck line"), h[2].Key("").Label("Cut-out"))
	}
	for _, note := range s.Notes {
		figures = append(figures, doc.Text(note).Label("Note"))
	}
	return doc.Section{Title: "As measured", Figures: figures}
}

// surveyedHull returns a hull's size, her deck line and her cut-out.
func surveyedHull(h survey.Hull) doc.Row {
	size, cutout := h.Extent.Size(), doc.Figure{}
	if c := h.Cutout; c != nil {
		parts := doc.Phrase("in the transom, %[2]s wide, with its sill at z = %[1]s", doc.Length(c.Sill).Key("sill_m"), doc.Length(c.Width).Key("width_m"))
		cutout = doc.Object(doc.Row{parts}).ShownAs(parts)
	}
	return doc.Row{
		doc.Phrase("%[2]s long and %[3]s wide, at y = %[1]s",
			doc.Length(h.Centreplane).Key("centreplane_m"), doc.Length(size.X).Key("length_m"), doc.Length(size.Y).Key("beam_m")),
		doc.Phrase("from %s to %s", doc.Point(h.Port[0]).Key("deck_aft_m"), doc.Point(h.Port[len(h.Port)-1]).Key("deck_fore_m")),
		cutout.Key("cutout"),
	}
}

func openingTable(openings []envelope.Opening, imperial bool) doc.Table {
	unit, factor := doc.Unit("m", imperial)
	holes := slices.ContainsFunc(openings, func(o envelope.Opening) bool { return o.Kind == envelope.Hole })
	return doc.Table{
		Key: "openings", Title: "Openings in the mesh (a rim is open to the sky)",
		Note: doc.Text("If one is watertight on the real boat, name it under closed_openings in a boat file.").If(holes),
		Rows: doc.Each(openings, func(o envelope.Opening) doc.Row {
			size := o.Bounds.Size()
			return doc.Row{
				doc.Text(o.Kind).As("kind", "Kind"),
				doc.Point(o.Lowest).As("lowest_m", "Lowest point"),
				doc.Point(o.Bounds.Center()).Key("centre_m"),
				doc.Point(size).As("extent_m", "Extent, "+unit).Shown(fmt.Sprintf("%.2f × %.2f × %.2f", factor*size.X, factor*size.Y, factor*size.Z)),
				doc.Area(o.Area).As("area_m2", "Area"),
				doc.Volume(o.VolumeBehind).As("volume_behind_m3", "Behind it"),
			}
		}),
	}
}

func inlet(in models.Inlet) doc.Figure {
	return doc.Object(doc.Row{doc.Text(in.Name).Key("name"), doc.Text(in.Kind).Key("kind"), doc.Point(in.Lowest()).Key("lowest_m")})
}

func inletSection(b *models.Boat, imperial bool) doc.Section {
	c, floods := b.Vessel.Clearance(mesh.Plane{Normal: r3.Vec{Z: 1}})
	figures := doc.Row{
		doc.Length(c.At.Z).If(floods).Key("flood_height_m"), results.FloodPoint(&c).If(floods),
		doc.Text(noInlets(b)).If(len(b.Inlets) == 0).Label("Ways in"),
	}
	for _, in := range slices.SortedStableFunc(slices.Values(b.Inlets), func(a, b models.Inlet) int { return cmp.Compare(a.Lowest().Z, b.Lowest().Z) }) {
		figures = append(figures, doc.Phrase("%s  %s", doc.Point(in.Lowest()), in.Name).Label("z = "+doc.Length(in.Lowest().Z).Written(imperial)))
	}
	return doc.Section{Title: "Where water enters, upright: the lowest point of each way in", Figures: figures}
}
