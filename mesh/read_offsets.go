package mesh

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/offsets"
)

// isNamedAsTable reports whether the file is a spreadsheet's, and not a web page under its name.
func (p preview) isNamedAsTable() bool {
	extension := strings.ToLower(filepath.Ext(strings.TrimSuffix(p.name, ".gz")))
	if slices.Contains([]string{".csv", ".tsv"}, extension) {
		return foreignFormat(p) == nil && !stlFacet.Match(p.text)
	}
	return slices.Contains([]string{".xlsx", ".xlsm", ".xls", ".ods"}, extension) && slices.Contains(p.head, 0)
}

// readOffsets makes the hull of a table of offsets.
func readOffsets(s *source) (*File, error) {
	data, err := s.all(spreadsheet.MaxSize, "save the table alone")
	if err != nil {
		return nil, err
	}
	var given string
	if s.options.Unit.Metres() > 0 {
		given = string(s.options.Unit)
	}
	hull, err := offsets.Read(data, given)
	if err != nil {
		return nil, err
	}
	file := &File{Format: "table of offsets", Solids: 1, Warnings: hull.Warnings}
	metres := 1.0
	if own, _ := unitFor(hull.Unit); own != "" {
		file.Unit = cmp.Or(Unit(given), own)
		metres = file.Unit.Metres()
	}
	for _, d := range hull.Doubts {
		doubt := Doubt{Text: d.Text}
		if d.Other != nil {
			if doubt.Other, err = meshPolygons(s.ctx, d.Other, metres); err != nil {
				return nil, err
			}
		}
		file.Doubts = append(file.Doubts, doubt)
	}
	file.Mesh, err = meshPolygons(s.ctx, hull.Polygons, metres)
	return file, err
}

// meshPolygons makes triangles, in a unit of so many metres.
func meshPolygons(ctx context.Context, polygons [][]r3.Vec, metres float64) (*Mesh, error) {
	all := new(batch)
	splitter := polygonSplitter{ears: earClipper{ctx: ctx}, emit: all.add}
	for _, corners := range polygons {
		for i, p := range corners {
			corners[i] = r3.Vec{X: p.X / metres, Y: p.Y / metres, Z: p.Z / metres}
		}
		if err := cmp.Or(ctx.Err(), splitter.split(corners)); err != nil {
			return nil, err
		}
	}
	var whole welder
	whole.join(all)
	return whole.mesh(), nil
}
