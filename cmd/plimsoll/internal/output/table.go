package output

import (
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/hydro"
)

type level = hydro.Hydrostatics

// wet is a figure that exists only where something is under water.
func wet(h *level, v float64) record.Value { return record.Number(v).If(h.Volume > 0) }

// cut is a figure that exists only where the water's surface cuts the hull.
func cut(h *level, v float64) record.Value { return record.Number(v).If(h.Waterplane.Area > 0) }

var levelColumns = []column[level]{
	{"waterline_m", "Waterline", "m", func(h *level) record.Value { return record.Number(h.Waterline) }, nearlyAsGiven},
	{"draft_m", "Draft", "m", func(h *level) record.Value { return record.Number(h.Draft) }, nearlyAsGiven},
	{"heel_deg", "Heel", "°", func(h *level) record.Value { return record.Number(h.Attitude.Heel) }, asGiven(0)},
	{"trim_deg", "Trim", "°", func(h *level) record.Value { return record.Number(h.Attitude.Trim) }, asGiven(0)},
	{"volume_m3", "Volume", "m³", func(h *level) record.Value { return record.Number(h.Volume) }, bySize},
	{"displacement_kg", "Displacement", "kg", func(h *level) record.Value { return record.Number(h.Displacement) }, bySize},
	{"lcb_m", "LCB", "m", func(h *level) record.Value { return wet(h, h.Centre.X) }, places(3)},
	{"tcb_m", "TCB", "m", func(h *level) record.Value { return wet(h, h.Centre.Y) }, places(3)},
	{"vcb_m", "VCB", "m", func(h *level) record.Value { return wet(h, h.Centre.Z) }, places(3)},
	{"wetted_area_m2", "Wetted area", "m²", func(h *level) record.Value { return record.Number(h.WettedArea) }, bySize},
	{"waterplane_area_m2", "Waterplane", "m²", func(h *level) record.Value { return record.Number(h.Waterplane.Area) }, bySize},
	{"lcf_m", "LCF", "m", func(h *level) record.Value { return cut(h, h.Waterplane.Centre.X) }, places(3)},
	{"lwl_m", "LWL", "m", func(h *level) record.Value { return record.Number(h.Waterplane.Length) }, places(3)},
	{"bwl_m", "BWL", "m", func(h *level) record.Value { return record.Number(h.Waterplane.Breadth) }, places(3)},
	{"mass_per_cm_kg", "To sink 1 cm", "kg", func(h *level) record.Value { return record.Number(h.MassPerCm) }, bySize},
	{"moment_to_trim_cm_kgm", "To trim 1 cm", "kg·m", func(h *level) record.Value { return record.Number(h.MomentToTrimCm) }, bySize},
	{"bmt_m", "BMT", "m", func(h *level) record.Value { return wet(h, h.BMT) }, places(3)},
	{"bml_m", "BML", "m", func(h *level) record.Value { return wet(h, h.BML) }, places(2)},
	{"kmt_m", "KMT", "m", func(h *level) record.Value { return wet(h, h.KMT) }, places(3)},
	{"kml_m", "KML", "m", func(h *level) record.Value { return wet(h, h.KML) }, places(2)},
	{"midship_area_m2", "Midship", "m²", func(h *level) record.Value { return record.Number(h.MidshipArea) }, bySize},
	{"cb", "Cb", "", func(h *level) record.Value { return record.NonZero(h.Cb) }, places(3)},
	{"cp", "Cp", "", func(h *level) record.Value { return record.NonZero(h.Cp) }, places(3)},
	{"cm", "Cm", "", func(h *level) record.Value { return record.NonZero(h.Cm) }, places(3)},
	{"cwp", "Cwp", "", func(h *level) record.Value { return record.NonZero(h.Cwp) }, places(3)},
	{"flooded", "", "", func(h *level) record.Value { return record.Bool(h.Flooded) }, nil},
}

// nearlyAsGiven is for drafts and waterlines, of which the user listed one and
// the other differs by the keel's height: it shows their steps, not that height.
func nearlyAsGiven(figures []float64) int {
	steps := make([]float64, len(figures))
	for i, f := range figures {
		steps[i] = f - figures[0]
	}
	return asGiven(3)(steps)
}

// levelBlocks part the columns into groups that each fit a terminal.
var levelBlocks = [][]string{
	{"waterline_m", "volume_m3", "displacement_kg", "lcb_m", "tcb_m", "vcb_m"},
	{"wetted_area_m2", "waterplane_area_m2", "lcf_m", "lwl_m", "bwl_m"},
	{"bmt_m", "bml_m", "kmt_m", "kml_m", "mass_per_cm_kg", "moment_to_trim_cm_kgm"},
	{"midship_area_m2", "cb", "cp", "cm", "cwp"},
}

// Table prints a hydrostatic table that has n rows in all.
func Table(s Style, b Subject, n int) *Rows[hydro.Hydrostatics] {
	const mostSideBySide = 5 // what 80 columns hold
	layOut := levelsInBlocks
	if n <= mostSideBySide {
		layOut = levelsSideBySide
	}
	return &Rows[level]{
		style: s, head: b.record(), columns: levelColumns, repeat: boatColumns,
		before: func(p *terminal.Page) { b.introduce(p, axesRow, b.waterRow()) },
		text: func(p *terminal.Page, rows []level) {
			layOut(p, rows)
			if slices.ContainsFunc(rows, func(h level) bool { return h.Flooded }) {
				p.Heading("Flooded: water is over a rim or an opening. Figures are as if it were closed.")
			}
		},
	}
}

func levelsSideBySide(p *terminal.Page, rows []level) {
	var cells [][]string
	for _, c := range levelColumns {
		cells = append(cells, append([]string{c.head, c.unit}, c.cells(rows)...))
	}
	if flags := cells[len(cells)-1]; strings.Join(flags, "") == "" {
		cells = cells[:len(cells)-1]
	}
	p.Blank()
	p.Grid("ll"+strings.Repeat("r", len(rows)), cells)
}

func levelsInBlocks(p *terminal.Page, rows []level) {
	first := []string{"draft_m"}
	if slices.ContainsFunc(rows, func(h level) bool { return h.Attitude != hydro.Attitude{} }) {
		first = append(first, "heel_deg", "trim_deg")
	}
	for _, block := range levelBlocks {
		var columns []column[level]
		for _, key := range slices.Concat(first, block, []string{"flooded"}) {
			i := slices.IndexFunc(levelColumns, func(c column[level]) bool { return c.key == key })
			columns = append(columns, levelColumns[i])
		}
		p.Blank()
		p.Grid(grid(columns, rows))
	}
}
