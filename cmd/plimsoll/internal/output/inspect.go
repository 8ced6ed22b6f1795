package output

import (
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

var inspectColumns = strings.Fields(`triangles envelope_triangles envelope_volume_m3 skin_area_m2 hulls centreplane_m aft_m fore_m
	keel_m.z seam_m flood_height_m flood_point.name opening_count repair_count warnings`)

// Inspect prints what the files held and what was made of them. written has the
// file to which the envelope was written, if any.
func Inspect(s Style, b Subject, written []string) []byte {
	env, bounds := b.Envelope, b.Vessel.Hull.Bounds()
	height, lowest := record.Null(), record.Null()
	if c, ok := b.Vessel.Clearance(mesh.Plane{Normal: r3.Vec{Z: 1}}); ok {
		height, lowest = record.Number(c.At.Z), floodPoint(&c)
	}
	o := b.record().
		With("triangles", record.Number(b.triangles())).
		With("meshes", record.List(b.Meshes, meshFile)).
		With("envelope_triangles", record.Number(len(env.Mesh.Faces))).
		With("envelope_volume_m3", record.Number(b.Vessel.Hull.Volume())).
		With("skin_area_m2", record.Number(b.skinArea())).
		With("min_m", record.Point(bounds.Min)).
		With("max_m", record.Point(bounds.Max)).
		With("keel_m", record.Point(b.Vessel.Keel)).
		With("centreplane_m", record.Number(b.Survey.Centreplane)).
		With("aft_m", record.Number(b.Survey.Aft)).
		With("fore_m", record.Number(b.Survey.Fore)).
		With("hull_details", record.List(b.Survey.Hulls, surveyedHull)).
		With("seam_m", record.Number(env.Seam)).
		With("flood_height_m", height).
		With("flood_point", lowest).
		With("inlets", record.List(b.Inlets, inlet)).
		With("opening_count", record.Number(len(env.Openings))).
		With("openings", record.List(env.Openings, opening)).
		With("repair_count", record.Number(len(env.Repairs))).
		With("repairs", record.List(env.Repairs, repair)).
		With("notes", record.List(b.Survey.Notes, record.Text)).
		With("doubts", record.List(b.Doubts, func(d survey.Doubt) record.Value { return keyed(d.Key, d.Text) })).
		With("written", record.List(written, record.Text))
	return s.single(o, inspectColumns, func(p *terminal.Page) { inspectText(p, b, written) })
}

// triangles returns how many all of her files hold.
func (b Subject) triangles() int {
	n := 0
	for _, m := range b.Meshes {
		n += m.Triangles
	}
	return n
}

func (b Subject) skinArea() float64 {
	m := b.Envelope.Mesh
	return (&mesh.Mesh{Vertices: m.Vertices, Faces: m.Faces[:b.Envelope.SkinFaces]}).Area()
}

func meshFile(m models.MeshFile) record.Value {
	return object("file", record.Text(m.Path)).
		With("kind", record.Text(m.Format)).
		With("triangles", record.Number(m.Triangles)).
		With("solids", record.Number(m.Solids)).Value()
}

func surveyedHull(h survey.Hull) record.Value {
	cutout := record.Null()
	if h.Cutout != nil {
		cutout = object("sill_m", record.Number(h.Cutout.Sill)).With("width_m", record.Number(h.Cutout.Width)).Value()
	}
	return object("centreplane_m", record.Number(h.Centreplane)).
		With("length_m", record.Number(h.Extent.Size().X)).
		With("beam_m", record.Number(h.Extent.Size().Y)).
		With("deck_aft_m", record.Point(h.Port[0])).
		With("deck_fore_m", record.Point(h.Port[len(h.Port)-1])).
		With("cutout", cutout).Value()
}

func inlet(in models.Inlet) record.Value {
	return object("name", record.Text(in.Name)).
		With("kind", record.Text(in.Kind)).
		With("lowest_m", record.Point(in.Lowest())).Value()
}

func opening(o envelope.Opening) record.Value {
	return object("kind", record.Text(o.Kind)).
		With("lowest_m", record.Point(o.Lowest)).
		With("centre_m", record.Point(o.Bounds.Center())).
		With("extent_m", record.Point(o.Bounds.Size())).
		With("area_m2", record.Number(o.Area)).
		With("volume_behind_m3", record.Number(o.VolumeBehind)).Value()
}

func repair(r envelope.Repair) record.Value {
	var length, area record.Value
	switch r.Kind {
	case envelope.Mirrored, envelope.Welded, envelope.Extended, envelope.Stitched:
		length = record.Number(r.Size)
	case envelope.Degenerate, envelope.Duplicate, envelope.Intersected, envelope.Buried,
		envelope.Sheet, envelope.Rewound, envelope.Patched, envelope.Closed:
		area = record.Number(r.Size)
	}
	return object("kind", record.Text(r.Kind)).
		With("count", record.Number(r.Count)).
		With("at_m", record.Point(r.At)).
		With("size_m", length).
		With("area_m2", area).
		With("text", record.Text(r.Text)).Value()
}
