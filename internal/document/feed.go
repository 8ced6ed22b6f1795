package document

import (
	"bytes"
	"cmp"
	"context"
	"io"
	"slices"
)

// Feed writes a document and then rows, each as soon as it is known, and last
// the blocks that sum them up. In JSON they make one object, with the list "rows".
// The figures of an object in a row are columns of their own in text and CSV.
type Feed interface {
	Start(ctx context.Context) error
	Add(Row) error
	End(ctx context.Context, blocks ...Block) error
}

// Feeder is a [Writer] that can also write a feed. like is a row as wide as any.
type Feeder interface {
	Writer
	Feed(w io.Writer, head *Document, like Row) Feed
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

func writeAll(w io.Writer, b []byte) error {
	_, err := w.Write(b)
	return err
}

type textFeed struct {
	Terminal
	w      io.Writer
	head   *Document
	like   []column
	align  string
	widths []int
}

// Feed never wraps a row, so that sort and grep see one a line.
func (t Terminal) Feed(w io.Writer, head *Document, like Row) Feed {
	f := &textFeed{Terminal: t, w: w, head: head}
	f.like = f.columns(like)
	for _, c := range f.like {
		f.align += cmp.Or(When(c.right, "r"), "l")
		f.widths = append(f.widths, max(c.width(), Width(Clean(c.label)), Width(c.unit)))
	}
	return f
}

func (f *textFeed) columns(r Row) []column {
	return typed(f.head.Imperial).columns([]Row{slices.DeleteFunc(r.spread(), func(f Figure) bool { return f.label == "" })}, true)
}

func (f *textFeed) Start(ctx context.Context) error {
	var p Page
	p.line("")
	p.Row(f.align, f.widths, Each(f.like, func(c column) string { return c.label }))
	if slices.ContainsFunc(f.like, func(c column) bool { return c.unit != "" }) {
		p.Row(f.align, f.widths, Each(f.like, func(c column) string { return c.unit }))
	}
	return cmp.Or(f.Write(ctx, f.w, f.head), writeAll(f.w, p.text))
}

func (f *textFeed) Add(r Row) error {
	var p Page
	p.Row(f.align, f.widths, Each(f.columns(r), func(c column) string { return c.cells[0] }))
	return writeAll(f.w, p.text)
}

func (f *textFeed) End(ctx context.Context, blocks ...Block) error {
	foot := *f.head
	foot.Blocks = blocks
	return cmp.Or(writeAll(f.w, []byte("\n")), f.Write(ctx, f.w, &foot))
}

type jsonFeed struct {
	JSON
	w    io.Writer
	head *Document
	rows int
}

// Feed needs a head with at least one key.
func (j JSON) Feed(w io.Writer, head *Document, _ Row) Feed {
	return &jsonFeed{JSON: j, w: w, head: head}
}

func (f *jsonFeed) keys(b []byte, d *Document, first int) []byte {
	for i, figure := range d.data() {
		b = figure.appendJSON(appendKey(f.newLine(comma(b, first+i), 1), figure.key))
	}
	return b
}

func (f *jsonFeed) Start(context.Context) error {
	return writeAll(f.w, append(f.newLine(append(f.keys([]byte{'{'}, f.head, 0), ','), 1), `"rows":[`...))
}

func (f *jsonFeed) Add(r Row) error {
	f.rows++
	return writeAll(f.w, f.items(nil, f.rows-1, Row{Object(r)}))
}

func (f *jsonFeed) End(_ context.Context, blocks ...Block) error {
	b := f.keys(append(f.newLine(nil, 1), ']'), &Document{Blocks: blocks}, 1)
	return writeAll(f.w, append(f.newLine(b, 0), "}\n"...))
}

type csvFeed struct {
	w         io.Writer
	keys, own []byte
}

// Feed repeats the head's own figures on each row, and leaves out the last blocks.
func (CSV) Feed(w io.Writer, head *Document, like Row) Feed {
	paths := head.Columns()
	keys := append(Each(like.spread().keyed(nil), func(f Figure) string { return f.key }), paths...)
	return &csvFeed{w, Row(Each(keys, Text)).appendCSV(nil), Row(Each(paths, Object(head.data()).pick)).appendCSV(nil)}
}

func (f *csvFeed) Start(context.Context) error { return writeAll(f.w, append(f.keys, '\n')) }

func (f *csvFeed) Add(r Row) error {
	return writeAll(f.w, bytes.Join([][]byte{r.spread().keyed(nil).appendCSV(nil), append(f.own, '\n')}, []byte{','}))
}

func (*csvFeed) End(context.Context, ...Block) error { return nil }
