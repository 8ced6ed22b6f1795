package output

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

func inspectText(p *terminal.Page, b Subject, written []string) {
	b.introduce(p, axesRow)
	p.Section("What was read", each(b.Meshes, func(m models.MeshFile) string {
		return fmt.Sprintf("%s: %s, %s in %s", m.Path, m.Format, count(m.Triangles, "triangle"), count(max(1, m.Solids), "solid"))
	}))
	p.Section("What was done to it", b.treatment())
	p.Terms("As measured", b.measurements())
	openingsText(p, b.Envelope.Openings)
	inletsText(p, b)
	p.Terms("Unsure: state these in a boat file", each(b.Doubts, func(d survey.Doubt) []string { return []string{d.Key, d.Text} }))
	for _, file := range written {
		p.Heading("Wrote the envelope to %s, in metres, with x forward and z up.", file)
	}
}

func (b Subject) treatment() []string {
	env := b.Envelope
	done := each(env.Repairs, func(r envelope.Repair) string { return r.Text })
	if len(done) == 0 {
		done = []string{"nothing needed repair"}
	}
	if n := len(env.Openings); n > 0 {
		done = append(done, fmt.Sprintf("put a lid over %s, so that volumes can be found; water still enters there", count(n, "opening")))
	}
	return done
}

func (b Subject) measurements() [][]string {
	s, bounds := b.Survey, b.Vessel.Hull.Bounds()
	rows := [][]string{
		{"Envelope", fmt.Sprintf("%s m³ that the sea cannot reach, within %s m² of skin", figure(b.Vessel.Hull.Volume()), figure(b.skinArea()))},
		{"Extent", fmt.Sprintf("from %s to %s", point(bounds.Min), point(bounds.Max))},
		{"Length", fmt.Sprintf("%s, from x = %s to %s", metres(s.Length), fixed(s.Aft, 3), fixed(s.Fore, 3))},
		{"Beam", fmt.Sprintf("%s, about a centreplane at y = %s", metres(s.Beam), fixed(s.Centreplane, 3))},
	}
	for i, h := range s.Hulls {
		if size := h.Extent.Size(); len(s.Hulls) > 1 {
			rows = append(rows, []string{fmt.Sprintf("Hull %d", i+1),
				fmt.Sprintf("%s long and %s wide, at y = %s", metres(size.X), metres(size.Y), fixed(h.Centreplane, 3))})
		}
		rows = append(rows, []string{"Deck line", fmt.Sprintf("from %s to %s", point(h.Port[0]), point(h.Port[len(h.Port)-1]))})
		if c := h.Cutout; c != nil {
			rows = append(rows, []string{"Cut-out", fmt.Sprintf("in the transom, %s wide, with its sill at z = %s", metres(c.Width), fixed(c.Sill, 3))})
		}
	}
	for _, note := range s.Notes {
		rows = append(rows, []string{"Note", note})
	}
	return rows
}

func openingsText(p *terminal.Page, openings []envelope.Opening) {
	if len(openings) == 0 {
		return
	}
	rows := [][]string{{"", "Lowest point", "Extent, m", "Area, m²", "Behind it, m³"}}
	for _, o := range openings {
		size := o.Bounds.Size()
		rows = append(rows, []string{string(o.Kind), point(o.Lowest),
			fmt.Sprintf("%s × %s × %s", fixed(size.X, 2), fixed(size.Y, 2), fixed(size.Z, 2)), figure(o.Area), figure(o.VolumeBehind)})
	}
	p.Heading("Openings in the mesh (a rim is open to the sky)")
	p.Grid("lllrr", rows)
	if slices.ContainsFunc(openings, func(o envelope.Opening) bool { return o.Kind == envelope.Hole }) {
		p.Hang("  ", "If one is watertight on the real boat, name it under closed_openings in a boat file.")
	}
}

func inletsText(p *terminal.Page, b Subject) {
	p.Heading("Where water enters, upright: the lowest point of each way in")
	if len(b.Inlets) == 0 {
		p.Hang("  ", b.noInlets())
	}
	inlets := slices.Clone(b.Inlets)
	slices.SortStableFunc(inlets, func(a, b models.Inlet) int { return cmp.Compare(a.Lowest().Z, b.Lowest().Z) })
	var rows [][]string
	for _, in := range inlets {
		at := in.Lowest()
		rows = append(rows, []string{"z = " + metres(at.Z), point(at), in.Name})
	}
	p.Grid("llw", rows)
}
