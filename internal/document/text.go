package document

import (
	"cmp"
	"context"
	"io"
	"slices"
	"strings"
)

// Terminal writes plain text.
type Terminal struct {
	Width int // in columns
}

func (t Terminal) Write(ctx context.Context, w io.Writer, d *Document) error {
	return d.Stream.write(ctx, w, Listing{Head: t.blocks(d.Imperial, d.Blocks), Rows: func(_ int, rows []Row) []byte { return t.batch(d, rows) }})
}

func (t Terminal) blocks(imperial bool, blocks []Block) []byte {
	p := &Page{Width: t.Width}
	afterParagraph := false
	for _, block := range blocks {
		before := len(p.text)
		_, isParagraph := block.(Paragraph)
		if p.block(typed(imperial), block, afterParagraph); len(p.text) > before {
			afterParagraph = isParagraph
		}
	}
	return p.text
}

func (p *Page) block(n notation, block Block, afterParagraph bool) {
	switch b := block.(type) {
	case Paragraph:
		switch text := n.say(b.Text); {
		case text == "" && b.Text.shape == bySystem:
		case afterParagraph:
			p.Hang("", text)
		default:
			p.heading(text)
		}
	case List:
		if b.Title != "" && len(b.Items) > 0 {
			p.heading(b.Title)
			for _, item := range b.Items {
				p.Hang(indent+"- ", item)
			}
		}
	case Section:
		if columns := n.lines(b); !b.OnPaper {
			p.titled(b.Title, columns, false, b.Note)
		}
	case Table:
		// A table that ends in words reads as sentences, with no head.
		columns := n.columns(b.Rows, false)
		headed := len(columns) > 0 && columns[len(columns)-1].right
		p.titled(b.Title, n.columns(b.Rows, headed), headed, n.say(b.Note))
	}
}

func (p *Page) heading(text string) {
	if len(p.text) > 0 {
		p.line("")
	}
	p.Hang("", text)
}

func (p *Page) titled(title string, columns []column, headed bool, note string) {
	if len(columns) == 0 {
		return
	}
	p.heading(title)
	if headed {
		p.grid(columns, column.head)
	} else {
		p.grid(columns)
	}
	if note != "" {
		p.Hang(indent, note)
	}
}

// batch lays out some rows of a stream. A table that is too wide is turned on
// its side if it is short, and otherwise goes on below.
func (t Terminal) batch(d *Document, rows []Row) []byte {
	const mostSideBySide = 5 // what 80 columns hold
	s, p, columns := d.Stream, &Page{Width: t.Width}, typed(d.Imperial).columns(rows, true)
	label, unit := func(c column) string { return c.label }, func(c column) string { return c.unit }
	tables := fold(columns, float64(t.Width-len(indent)), func(c column) float64 { return float64(c.width(label, unit) + len(gutter)) })
	if len(tables) > 1 && s.Count <= mostSideBySide {
		turned := []column{{cells: Each(columns, label)}, {cells: Each(columns, unit)}}
		for i := range rows {
			turned = append(turned, column{right: true, cells: Each(columns, func(c column) string { return c.cells[i] })})
		}
		p.line("")
		p.grid(turned)
		tables = nil
	}
	for _, table := range tables {
		p.line("")
		p.grid(table, label, unit)
	}
	if s.Legend != "" && slices.ContainsFunc(columns, func(c column) bool { return c.label == "" }) {
		p.heading(s.Legend)
	}
	return p.text
}

func (c column) width(heads ...func(column) string) (width int) {
	for _, head := range heads {
		width = max(width, Width(head(c)))
	}
	for _, cell := range c.cells {
		width = max(width, Width(Clean(cell)))
	}
	return width
}

// alignment returns the letters that [Page.Row] takes.
func alignment(columns []column) string {
	return strings.Join(Each(columns, func(c column) string { return cmp.Or(When(c.right, "r"), "l") }), "")
}

// grid lines up columns under a row for each of heads. The last wraps if it is
// words. A blank line parts the runs of rows in which two leading columns both change.
func (p *Page) grid(columns []column, heads ...func(column) string) {
	align := alignment(columns)
	if start, ok := strings.CutSuffix(align, "l"); ok {
		align = start + "w"
	}
	widths := Each(columns, func(c column) int { return c.width(heads...) })
	for _, head := range heads {
		p.Row(align, widths, Each(columns, head))
	}
	for i := range columns[0].cells {
		changes := 0
		for _, c := range columns {
			if c.leads && i > 0 && c.cells[i] != c.cells[i-1] {
				changes++
			}
		}
		if changes > 1 {
			p.line("")
		}
		p.Row(align, widths, Each(columns, func(c column) string { return c.cells[i] }))
	}
}
