package models

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
	"github.com/plimsoll-hull/plimsoll/models/internal/masstable"
)

// TableFile says what was read from one table of masses.
type TableFile struct {
	Path   string
	Masses int
	SHA256 string // in hex
}

// estimate returns a list of masses with each one's Kg and At worked out: from
// its faces, or as the rows of its table; with its margin; and once for each of
// its copies.
func (b *builder) estimate(ctx context.Context, listKey, noun string, list []Mass, sides layout) []Mass {
	out := list[:0:0] // nil stays nil, and empty stays empty
	for i, written := range list {
		key, items := item(listKey, i), []Mass{written}
		switch {
		case ctx.Err() != nil:
		case written.Table != "":
			items = b.tableRows(key, written)
		case written.Surface != nil:
			items[0] = b.plate(key, written)
		}
		for _, m := range items {
			m.Name, m.Kg = cmp.Or(m.Name, fmt.Sprintf("%s %d", noun, i+1)), m.Kg*(1+m.Margin)
			about := sides
			if m.plating != nil || m.typedY {
				about = sides.typed()
			}
			out = append(out, everyCopy(b, listKey, i, m, about)...)
		}
	}
	return out
}

// tableRows returns a mass for each row of a table. They share all that the
// item states and their own columns do not.
func (b *builder) tableRows(key string, shared Mass) (rows []Mass) {
	key += ".table"
	table, err := b.readTable(shared)
	if err != nil {
		b.fault("bad_table", key, fmt.Sprintf("%s: %v", shared.Table, err))
		return nil
	}
	place := b.tablePlacing(key, shared.Table, table)
	for _, row := range table.Items {
		m := shared
		m.Name, m.listName, m.Group = cmp.Or(row.Name, row.Place), shared.Name, cmp.Or(row.Group, shared.Group, shared.Name)
		m.Kg, m.Margin, m.Density = row.Kg, cmp.Or(row.Margin, shared.Margin), cmp.Or(row.Density, shared.Density)
		if fault := aMaterial.Check(m.Density); m.Density != 0 && fault != "" {
			b.fault("bad_table", key, fmt.Sprintf("%s: %s: the density %s", shared.Table, row.Place, fault))
		}
		if row.At != nil {
			centred := row.Centred && (table.BoatAxes || b.Description.Positions != PositionsCAD || !b.turned())
			m.At, m.typedY = new(place(*row.At)), centred || table.BoatAxes
			if centred && m.PerHull {
				m.At.Y = 0
			} else if centred {
				m.At.Y = b.Survey.Centreplane
			}
		}
		rows = append(rows, m)
	}
	return rows
}

// tablePlacing returns what takes a table's positions, which are in metres, to boat axes.
func (b *builder) tablePlacing(key, path string, table *masstable.Table) func(r3.Vec) r3.Vec {
	const sameHeight = 0.01 // m
	switch keel := b.Vessel.Keel.Z; {
	case table.BoatAxes && keel > sameHeight:
		b.warn("vcg_datum", fmt.Sprintf("%s: VCG is read as z, but the keel is at z = %.3f m: if it is a height above the keel, give hull.origin: hull", path, keel))
	case table.BoatAxes:
	case b.Description.Positions == PositionsCAD:
		return func(p r3.Vec) r3.Vec { return b.prepared.fromCAD(r3.Scale(1/b.Hull.Units.Metres(), p)) }
	case b.Description.Positions == "" && b.turned():
		b.fault("positions_unstated", key, "the mesh is turned, so say which axes x, y and z are in: \"positions: boat\" or \"positions: cad\"")
	}
	return func(p r3.Vec) r3.Vec { return p }
}

// readTable reads an item's table, and records the file and what is remarked of it.
func (b *builder) readTable(m Mass) (*masstable.Table, error) {
	f, err := os.Open(m.Table)
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	defer f.Close()
	data, err := io.ReadAll(io.LimitReader(f, spreadsheet.MaxSize+1))
	if err != nil {
		return nil, errors.Unwrap(err)
	}
	opt := masstable.Options{Sheet: m.Sheet}
	if b.Description.Positions == PositionsCAD {
		opt.Unit = string(b.Hull.Units)
	}
	table, err := masstable.Read(data, opt)
	if err != nil {
		return nil, err
	}
	if file := (TableFile{m.Table, len(table.Items), fmt.Sprintf("%x", sha256.Sum256(data))}); !slices.Contains(b.Tables, file) {
		b.Tables = append(b.Tables, file)
		for _, text := range table.Remarks {
			b.warn("table_remark", m.Table+": "+text)
		}
	}
	return table, nil
}
