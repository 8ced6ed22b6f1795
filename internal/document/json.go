package document

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

// JSON writes one object.
type JSON struct {
	Spread bool // for people: a line for each key, and for each object in a list
}

// data returns the figures that have keys, in the order of JSON.
func (d *Document) data() (figures Row) {
	for _, b := range d.Blocks {
		figures = b.data().keyed(figures)
	}
	// As an unsigned number, the -1 of a key that is not listed is the greatest.
	place := func(f Figure) int { return int(uint16(slices.Index(d.Order.JSON, f.key))) }
	slices.SortStableFunc(figures, func(a, b Figure) int { return place(a) - place(b) })
	return figures
}

func (j JSON) Write(ctx context.Context, w io.Writer, d *Document) error {
	if d.Stream != nil {
		return d.Stream.write(ctx, w, j.List(d, nil))
	}
	_, err := w.Write(j.end(j.members([]byte{'{'}, 0, d)))
	return err
}

// List needs a head with at least one key.
func (j JSON) List(head *Document, _ Row) Listing {
	return Listing{
		Head: append(j.newLine(append(j.members([]byte{'{'}, 0, head), ','), 1), `"rows":[`...),
		Rows: func(first int, rows []Row) []byte { return j.items(room(rows), first, Each(rows, Object)) },
		Foot: func(blocks ...Block) []byte {
			return j.end(j.members(append(j.newLine(nil, 1), ']'), 1, &Document{Blocks: blocks}))
		},
	}
}

// members appends a document's keys and values. first counts those before.
func (j JSON) members(b []byte, first int, d *Document) []byte {
	for i, f := range d.data() {
		b = appendKey(j.newLine(comma(b, first+i), 1), f.key)
		if f.exists && f.shape == list && len(f.parts) > 0 && f.parts[0].shape == object {
			b = append(j.newLine(j.items(append(b, '['), 0, f.parts), 1), ']')
		} else {
			b = f.appendJSON(b)
		}
	}
	return b
}

func (j JSON) end(b []byte) []byte { return append(j.newLine(b, 0), "}\n"...) }

// room returns a buffer that will hold most rows of numbers.
func room(rows []Row) []byte { return make([]byte, 0, 32*len(rows)*len(rows[0])) }

func (j JSON) items(b []byte, first int, items Row) []byte {
	for i := range items {
		b = items[i].appendJSON(j.newLine(comma(b, first+i), 2))
	}
	return b
}

func (j JSON) newLine(b []byte, depth int) []byte {
	if !j.Spread {
		return b
	}
	return append(append(b, '\n'), strings.Repeat("  ", depth)...)
}

// significant is the most digits that survive a trip from decimal to float64
// and back, so that 0.1 + 0.2 is written as 0.3.
const significant = 15

func (f *Figure) appendJSON(b []byte) []byte {
	switch {
	case !f.exists:
		return append(b, "null"...)
	case f.shape == boolean:
		return append(b, f.text...)
	case f.shape == number:
		return strconv.AppendFloat(b, f.number, 'g', significant, 64)
	case f.shape == text:
		return appendString(b, f.text)
	case f.shape == object:
		b = append(b, '{')
		parts := f.parts
		if slices.ContainsFunc(parts, func(part Figure) bool { return part.key == "" || part.shape == phrase }) {
			parts = parts.keyed(nil)
		}
		for i := range parts {
			b = parts[i].appendJSON(appendKey(comma(b, i), parts[i].key))
		}
		return append(b, '}')
	default:
		return append(JSON{}.items(append(b, '['), 0, f.parts), ']')
	}
}

func comma(b []byte, i int) []byte {
	if i > 0 {
		return append(b, ',')
	}
	return b
}

// appendKey is quick for the program's own keys, which need no escapes.
func appendKey(b []byte, key string) []byte {
	for i := range len(key) {
		if c := key[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			return append(appendString(b, key), ':')
		}
	}
	return append(append(append(b, '"'), key...), `":`...)
}

// appendString escapes more than JSON asks, since JSON is shown on terminals too.
func appendString(b []byte, s string) []byte {
	b = append(b, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case r == '\n':
			b = append(b, `\n`...)
		case IsControl(r):
			b = fmt.Appendf(b, `\u%04x`, r)
		default:
			b = append(b, string(r)...)
		}
	}
	return append(b, '"')
}
