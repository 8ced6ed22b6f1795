package document

import (
	"slices"
)

// Listing lays out a document whose rows come after its head, as they become known.
// In JSON they make one object, with the list "rows". The figures of an object in
// a row are columns of their own in text and CSV.
type Listing struct {
	Head []byte
	Rows func(first int, rows []Row) []byte // first counts those before
	Foot func(blocks ...Block) []byte       // which sum up the rows; CSV leaves them out
}

// Lister is a [Writer] that can also lay out a listing. like is a row as wide as any.
type Lister interface {
	Writer
	List(head *Document, like Row) Listing
}

// spread returns a row with the figures of each object in its place, under keys such as "set.spacing".
func (r Row) spread() (out Row) {
	for _, f := range r {
		if f.shape != object {
			out = append(out, f)
			continue
		}
		for _, part := range f.parts {
			out = append(out, part.Key(f.key+"."+part.key))
		}
	}
	return out
}

// List never wraps a row, so that sort and grep see one a line.
func (t Terminal) List(head *Document, like Row) Listing {
	columnsOf := func(r Row) []column {
		return typed(head.Imperial).columns([]Row{slices.DeleteFunc(r.spread(), func(f Figure) bool { return f.label == "" })}, true)
	}
	columns := columnsOf(like)
	align := alignment(columns)
	widths := Each(columns, func(c column) int { return max(c.width(), Width(Clean(c.label)), Width(c.unit)) })
	top := Page{text: t.blocks(head.Imperial, head.Blocks)}
	top.line("")
	top.Row(align, widths, Each(columns, func(c column) string { return c.label }))
	if slices.ContainsFunc(columns, func(c column) bool { return c.unit != "" }) {
		top.Row(align, widths, Each(columns, func(c column) string { return c.unit }))
	}
	return Listing{
		Head: top.text,
		Rows: func(_ int, rows []Row) []byte {
			var p Page
			for _, r := range rows {
				p.Row(align, widths, Each(columnsOf(r), func(c column) string { return c.cells[0] }))
			}
			return p.text
		},
		Foot: func(blocks ...Block) []byte { return append([]byte("\n"), t.blocks(head.Imperial, blocks)...) },
	}
}
