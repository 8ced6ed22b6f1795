package sheet

import (
	"image/color"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
	"gonum.org/v1/gonum/spatial/r2"
)

// Style is how text is set.
type Style struct {
	Size   float64
	Bold   bool
	Colour color.NRGBA // black if zero
}

// Align says which part of a text lies at its position.
type Align float64

// The alignments, as the share of the text that lies before its position.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// Text is one line of text.
type Text struct {
	Style
	Text    string
	At      r2.Vec // on the baseline
	Align   Align
	Upwards bool // it reads from bottom to top
}

// A subscript lies between these two control characters, which [Plain] takes
// out of users' text.
const subStart, subEnd = "\x0e", "\x0f"

// The size of a subscript and its drop, as shares of the text's size.
const subSize, subDrop = 0.75, 0.16

// Sub returns a symbol with its subscript, for use within any text.
func Sub(symbol, subscript string) string { return symbol + subStart + subscript + subEnd }

// Plain returns a user's text as one line that is safe in every format: accents
// composed, and with no control characters or changes of direction.
func Plain(text string) string {
	return strings.Join(strings.Fields(printable(norm.NFC.String(text))), " ")
}

func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) || r == 0xfffe || r == 0xffff {
			return ' '
		}
		return r
	}, text)
}

// run is a stretch of text of one size.
type run struct {
	text        string
	size        float64
	start, drop float64 // along the baseline from the text's beginning, and below it
}

func (s Style) face() *face {
	if s.Bold {
		return bold()
	}
	return regular()
}

func (s Style) ink() color.NRGBA {
	if s.Colour.A == 0 {
		return Black
	}
	return s.Colour
}

// set splits text at its subscripts, and returns its width too.
func (s Style) set(text string) (runs []run, width float64) {
	add := func(text string, size, drop float64) {
		if text = printable(text); text != "" {
			runs = append(runs, run{text: text, size: size, start: width, drop: drop})
			width += size * s.face().width(text)
		}
	}
	for text != "" {
		var before, subscript string
		before, text, _ = strings.Cut(text, subStart)
		subscript, text, _ = strings.Cut(text, subEnd)
		add(before, s.Size, 0)
		add(subscript, subSize*s.Size, subDrop*s.Size)
	}
	return runs, width
}

// Width returns the length of text on the paper.
func (s Style) Width(text string) float64 {
	_, width := s.set(text)
	return width
}

// Leading returns the distance from one line of a paragraph to the next.
func (s Style) Leading() float64 { return 1.3 * s.Size }

// Middle returns how far the baseline lies below the middle of a capital.
func (s Style) Middle() float64 { return capHeight / 2 * s.Size }

// Shorten returns text, cut with an ellipsis if it is longer than width.
func (s Style) Shorten(text string, width float64) string {
	if s.Width(text) <= width {
		return text
	}
	return strings.TrimRight(text[:s.fitting(text, width-s.Width("…"))], " ") + "…"
}

// fitting returns how many bytes of text fit in width: one letter at least.
func (s Style) fitting(text string, width float64) int {
	var sum float64
	for i, r := range text {
		if sum += s.Width(string(r)); sum > width && i > 0 {
			return i
		}
	}
	return len(text)
}

// Wrap breaks text into lines no longer than width, at spaces where it can.
func (s Style) Wrap(text string, width float64) []string {
	var lines []string
	for text != "" {
		end := s.fitting(text, width)
		if end < len(text) {
			if space := strings.LastIndexByte(text[:end+1], ' '); space > 0 {
				end = space
			}
		}
		lines, text = append(lines, text[:end]), strings.TrimLeft(text[end:], " ")
	}
	return lines
}

// point returns the place that is so far along the text from its beginning,
// and so far below its baseline.
func (t Text) point(width, along, below float64) r2.Vec {
	along -= float64(t.Align) * width
	if t.Upwards {
		return Pt(t.At.X+below, t.At.Y-along)
	}
	return Pt(t.At.X+along, t.At.Y+below)
}

// Box returns the space that the text takes.
func (t Text) Box() r2.Box {
	width := t.Width(t.Text)
	return Bounds(Line{t.point(width, 0, -ascent*t.Size), t.point(width, width, descent*t.Size)})
}

// Write adds text at a fixed place. Labels keep off it.
func (s *Sheet) Write(t Text) {
	if t.Text != "" && !notFinite(t.At) {
		s.Texts = append(s.Texts, t)
	}
}

// WriteIfFree adds text, and reports true, unless it would touch a text or marker.
func (s *Sheet) WriteIfFree(t Text) bool {
	box := Inset(t.Box(), -labelPadding, 0)
	if slices.ContainsFunc(s.Texts, func(other Text) bool { return Overlap(box, other.Box()) }) ||
		slices.ContainsFunc(s.reserved, func(other r2.Box) bool { return Overlap(box, other) }) {
		return false
	}
	s.Write(t)
	return true
}

// Paragraph writes text, wrapped to width, under the given top left corner,
// and returns its height.
func (s *Sheet) Paragraph(corner r2.Vec, width float64, style Style, text string) float64 {
	lines := style.Wrap(text, width)
	for i, line := range lines {
		s.Write(Text{Style: style, Text: line, At: Pt(corner.X, corner.Y+style.Size+float64(i)*style.Leading())})
	}
	return float64(len(lines)) * style.Leading()
}
