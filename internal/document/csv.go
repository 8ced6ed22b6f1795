package document

import (
	"context"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// CSV writes a row of keys and a row of values, or one for each row of a
// stream, on which the document's own figures are repeated.
type CSV struct {
	// Under, if given, is the columns of a row of keys that has been written
	// already, for a series of documents that are a row each.
	Under []string
}

// Columns returns the paths of the document's own columns: those of its Order,
// and every other number, text and truth that stands at its top level.
func (d *Document) Columns() []string {
	paths := slices.Clone(d.Order.CSV)
	for _, f := range d.data() {
		if f.shape <= text && !slices.Contains(d.Order.JSON, f.key) {
			paths = append(paths, f.key)
		}
	}
	return append(paths, d.Order.CSVEnd...)
}

func (c CSV) Write(ctx context.Context, w io.Writer, d *Document) error {
	if d.Stream != nil {
		return d.Stream.write(ctx, w, c.List(d, d.Stream.Like))
	}
	var head []byte
	if c.Under == nil {
		c.Under = d.Columns()
		head = keysCSV(c.Under)
	}
	_, err := w.Write(append(head, d.valuesCSV(c.Under)...))
	return err
}

// List repeats the head's own figures on each row.
func (CSV) List(head *Document, like Row) Listing {
	paths := head.Columns()
	own := head.valuesCSV(paths)
	return Listing{
		Head: keysCSV(append(Each(like.cells(), func(f Figure) string { return f.key }), paths...)),
		Rows: func(_ int, rows []Row) []byte {
			b := room(rows)
			for _, row := range rows {
				b = append(append(row.cells().appendCSV(b), ','), own...)
			}
			return b
		},
		Foot: func(...Block) []byte { return nil },
	}
}

func keysCSV(keys []string) []byte { return append(Row(Each(keys, Text)).appendCSV(nil), '\n') }

func (d *Document) valuesCSV(paths []string) []byte {
	return append(Row(Each(paths, Object(d.data()).pick)).appendCSV(nil), '\n')
}

// cells returns the figures of a row that CSV has columns for.
func (r Row) cells() Row {
	if slices.ContainsFunc(r, func(f Figure) bool { return f.key == "" || f.shape > text }) {
		return r.spread().keyed(nil).flat()
	}
	return r
}

// flat appends the figures, and in place of a list of objects that has a label
// the figures of each, with keys such as "hulls.0.cb" and labels such as "Cb hull 1".
func (r Row) flat() (out Row) {
	for _, f := range r {
		if f.shape != list || f.label == "" || len(f.parts) > 0 && f.parts[0].shape != object {
			out = append(out, f)
			continue
		}
		for i, item := range f.parts {
			for _, part := range item.parts {
				out = append(out, part.As(f.key+"."+strconv.Itoa(i)+"."+part.key, When(part.label != "", part.label+" "+f.label+" "+strconv.Itoa(i+1))))
			}
		}
	}
	return out
}

// pick returns the figure at a path, or null if there is none. In a point, x, y
// or z picks a coordinate; in a list, a word picks the item with that id.
func (f Figure) pick(path string) Figure {
	step, rest, deeper := strings.Cut(path, ".")
	parts := f.parts
	if f.shape == object {
		parts = parts.keyed(nil)
	}
	for i, part := range parts {
		if f.exists && (part.key == step || f.shape == point && "xyz"[i:i+1] == step || f.shape == list && part.pick("id").text == step) {
			if deeper {
				return part.pick(rest)
			}
			return part
		}
	}
	return Figure{}
}

// appendCSV writes null as an empty cell, and the items of a list in one.
func (r Row) appendCSV(b []byte) []byte {
	for i := range r {
		switch b = comma(b, i); {
		case !r[i].exists:
		case r[i].shape < text:
			b = r[i].appendJSON(b)
		default:
			b = appendCell(b, r[i].plain())
		}
	}
	return b
}

func (f Figure) plain() string {
	switch {
	case f.shape == number && f.exists:
		return string(f.appendJSON(nil))
	case f.shape > text:
		return strings.Join(Each(f.parts, Figure.plain), "; ")
	default:
		return f.text
	}
}

// formulaSigns make a spreadsheet run a cell; some take the full-width forms too.
const formulaSigns = "=+-@＝＋－＠"

func appendCell(b []byte, s string) []byte {
	s = Clean(strings.ReplaceAll(s, "\n", "; "))
	first, _ := utf8.DecodeRuneInString(strings.TrimLeftFunc(s, unicode.IsSpace))
	if strings.ContainsRune(formulaSigns, first) {
		s = "'" + s
	}
	// A semicolon parts cells where the decimal mark is a comma.
	if !strings.ContainsAny(s, `,";`) {
		return append(b, s...)
	}
	return append(append(append(b, '"'), strings.ReplaceAll(s, `"`, `""`)...), '"')
}
