package document

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

const cellGap, cellPadding = 9, 2.2 // in points

// table sets columns. Those that lead are repeated if it is too wide and goes on below.
func (t typesetter) table(title string, columns []column, note string) (strips []strip) {
	if len(columns) == 0 {
		return nil
	}
	for _, part := range fold(columns, t.width, t.naturalWidth) {
		strips = append(strips, t.rows(part)...)
	}
	if title != "" {
		strips = append(t.heading(title), spaced(2, strips)...)
	}
	strips[len(strips)-1].keep = note != ""
	strips = append(strips, spaced(3, t.lines(styles[Soft], 0, note))...)
	if len(columns[0].cells) <= shortTable {
		return kept(strips, false)
	}
	return strips
}

func (t typesetter) rows(columns []column) (strips []strip) {
	widths := t.widths(columns)
	var head *sheet.Sheet
	if headed(columns) {
		lines := t.row(columns, widths, func(c column) (string, sheet.Style) { return c.head(), styles[Soft] })
		head = stack(append(lines, t.rule(sheet.Pen{Width: 0.6, Colour: ink}, cellPadding)))
		strips = []strip{{Sheet: head, keep: true}}
	}
	for i := range columns[0].cells {
		lines := t.row(columns, widths, func(c column) (string, sheet.Style) { return c.cells[i], toned(cellStyle, c.tones[i]) })
		for _, line := range spaced(cellPadding, kept(append(lines, t.rule(hairline, cellPadding)), false)) {
			line.head = head
			strips = append(strips, line)
		}
	}
	return spaced(6, strips)
}

// row sets cells side by side, a strip for each line of the tallest.
func (t typesetter) row(columns []column, widths []float64, cell func(column) (string, sheet.Style)) (strips []strip) {
	x := 0.0
	for i, c := range columns {
		in := t.narrowed(widths[i])
		if in.align = sheet.Left; c.right {
			in.align = sheet.Right
		}
		text, style := cell(c)
		for j, line := range in.lines(style, 0, text) {
			if j == len(strips) {
				strips = append(strips, strip{Sheet: new(sheet.Sheet)})
			}
			beside(strips[j].Sheet, line.Sheet, x)
		}
		x += widths[i] + cellGap
	}
	return strips
}

// naturalWidth is what a column takes if nothing wraps, with the gap after it.
func (t typesetter) naturalWidth(c column) float64 {
	width := cellStyle.Width(t.clean(c.head()))
	for i, cell := range c.cells {
		width = max(width, toned(cellStyle, c.tones[i]).Width(t.clean(cell)))
	}
	return width + cellGap + 0.01 // against rounding
}

// widths fills the line. If the columns are too wide for it, the narrow ones keep
// their width and the others share what is left; if not, all grow alike.
func (t typesetter) widths(columns []column) []float64 {
	widths := Each(columns, t.naturalWidth)
	left, most := t.width+cellGap, t.width+cellGap
	for i, width := range slices.Sorted(slices.Values(widths)) {
		if share := left / float64(len(widths)-i); width > share {
			most, left = share, 0
			break
		}
		left -= width
	}
	if equal := (t.width + cellGap) / float64(len(widths)); slices.Max(widths) <= equal {
		return slices.Repeat([]float64{equal - cellGap}, len(widths)) // so that like tables line up
	}
	return Each(widths, func(width float64) float64 { return min(width, most) + left/float64(len(widths)) - cellGap })
}
