package document

import "strings"

const (
	indent = "  "
	gutter = "  "
	// narrowest is the least room into which text is wrapped: in less, a word a
	// line would be harder to read than a line that runs over.
	narrowest = 30
)

// Page is text being laid out for a terminal.
type Page struct {
	Width int // in columns; 0 means that lines are not wrapped
	text  []byte
}

// Bytes returns the text so far.
func (p *Page) Bytes() []byte { return p.text }

// Hang adds text that starts after lead and wraps to the same column.
func (p *Page) Hang(lead, text string) {
	line, text := Clean(lead), Clean(text)
	if p.Width == 0 {
		p.line(line + text)
		return
	}
	margin := Width(line)
	room, used := max(p.Width-margin, narrowest), 0
	for i, piece := range pieces(text, room) {
		size := Width(piece)
		switch {
		case i == 0:
		case used+1+size > room:
			p.line(line)
			line, used = strings.Repeat(" ", margin), 0
		default:
			line, used = line+" ", used+1
		}
		line, used = line+piece, used+size
	}
	p.line(line)
}

// pieces splits text where a line may break: after a semicolon, or within a
// clause that no line could hold.
func pieces(text string, room int) []string {
	var out []string
	for clause := range strings.SplitAfterSeq(text, "; ") {
		if clause = strings.TrimSuffix(clause, " "); Width(clause) <= room {
			out = append(out, clause)
		} else {
			out = append(out, splitWords(clause)...)
		}
	}
	return out
}

// splitWords splits text at spaces, but keeps a figure with its name and its unit.
func splitWords(text string) []string {
	var out []string
	for word := range strings.SplitSeq(text, " ") {
		if last := len(out) - 1; last >= 0 && together(out[last], word) {
			out[last] += " " + word
		} else {
			out = append(out, word)
		}
	}
	return out
}

func together(before, word string) bool {
	const longestName = len("f_f")
	switch strings.TrimRight(word, ".,;:)") {
	case "=":
		return len(before) <= longestName
	case "m", "mm", "m²", "m³", "cm²", "kg", "kg·m", "kg/m³", "%", "ft", "ft²", "ft³", "lb", "lb·ft", "lb/ft³":
		return true
	}
	return strings.HasSuffix(before, "=")
}

func (p *Page) line(s string) {
	p.text = append(append(p.text, strings.TrimRight(s, " ")...), '\n')
}

// Row adds one indented row of a grid. align has a letter for each column: l for
// left, r for right, or for the last w, which is wrapped.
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
