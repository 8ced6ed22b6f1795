package terminal

import (
	"fmt"
	"strings"
)

const (
	indent = "  "
	gutter = "  "
	// narrowest is the least room into which text is wrapped: in less, a word a
	// line would be harder to read than a line that runs over.
	narrowest = 30
)

// Page is text being laid out.
type Page struct {
	Width int // in columns; 0 means that lines are not wrapped
	text  []byte
}

// Bytes returns the text so far.
func (p *Page) Bytes() []byte { return p.text }

// Blank adds an empty line.
func (p *Page) Blank() { p.text = append(p.text, '\n') }

// Paragraph adds wrapped text, formatted as by [fmt.Sprintf].
func (p *Page) Paragraph(format string, args ...any) {
	p.Hang("", fmt.Sprintf(format, args...))
}

// Heading starts a section.
func (p *Page) Heading(format string, args ...any) {
	p.Blank()
	p.Paragraph(format, args...)
}

// Section adds a heading over a list of items, or nothing if there are none.
func (p *Page) Section(heading string, items []string) {
	if len(items) > 0 {
		p.Heading("%s", heading)
	}
	for _, item := range items {
		p.Hang(indent+"- ", item)
	}
}

// Terms adds a heading over rows of a term and its text, or nothing if there are none.
func (p *Page) Terms(heading string, rows [][]string) {
	if len(rows) > 0 {
		p.Heading("%s", heading)
		p.Grid("lw", rows)
	}
}

// Hang adds text that starts after lead and wraps to the same column.
func (p *Page) Hang(lead, text string) {
	line, margin := Clean(lead), Width(lead)
	room := max(p.Width-margin, narrowest)
	used := 0
	for i, word := range words(Clean(text)) {
		size := Width(word)
		switch {
		case i == 0:
		case p.Width > 0 && used+1+size > room:
			p.line(line)
			line, used = strings.Repeat(" ", margin), 0
		default:
			line, used = line+" ", used+1
		}
		line, used = line+word, used+size
	}
	p.line(line)
}

// words splits text where a line may break: at spaces, but not before a unit.
func words(text string) []string {
	var out []string
	for word := range strings.SplitSeq(text, " ") {
		switch strings.TrimRight(word, ".,;:)") {
		case "m", "mm", "m²", "m³", "cm²", "kg", "kg·m", "kg/m³", "%":
			if len(out) > 0 {
				out[len(out)-1] += " " + word
				continue
			}
		}
		out = append(out, word)
	}
	return out
}

func (p *Page) line(s string) {
	p.text = append(append(p.text, strings.TrimRight(s, " ")...), '\n')
}

// Grid adds indented rows with their cells lined up. align has a letter for
// each column: l for left, r for right, or for the last w, which is wrapped.
func (p *Page) Grid(align string, rows [][]string) {
	widths := make([]int, len(align))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], Width(Clean(cell)))
		}
	}
	for _, row := range rows {
		p.Row(align, widths, row)
	}
}

// Row adds one row of a grid whose columns' widths are known beforehand.
func (p *Page) Row(align string, widths []int, row []string) {
	line, rest := indent, ""
	for i, cell := range row {
		cell = Clean(cell)
		pad := strings.Repeat(" ", max(0, widths[i]-Width(cell)))
		switch align[i] {
		case 'w':
			rest = cell
		case 'r':
			line += pad + cell + gutter
		default:
			line += cell + pad + gutter
		}
	}
	p.Hang(line, rest)
}
