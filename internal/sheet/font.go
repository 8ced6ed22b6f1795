package sheet

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"codeberg.org/go-fonts/liberation/liberationsansbold"
	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

// The reach of letters above and below the baseline, and the height of a
// capital, as shares of the font's size.
const (
	ascent    = 0.82
	descent   = 0.22
	capHeight = 0.69
)

// standIn is drawn in PNG and PDF for a letter that the font lacks.
const standIn = '□'

// face is Liberation Sans in one weight. It has the widths of Arial and
// Helvetica, so text fits as measured wherever an SVG is shown.
type face struct {
	file []byte
	font *sfnt.Font
	em   fixed.Int26_6 // the size at which outlines come in the font's own units
}

var regular, bold = loadFace(liberationsansregular.TTF), loadFace(liberationsansbold.TTF)

func loadFace(file []byte) func() *face {
	return sync.OnceValue(func() *face {
		f, err := sfnt.Parse(file)
		if err != nil {
			panic("sheet: the built-in font is damaged: " + err.Error())
		}
		return &face{file: file, font: f, em: fixed.I(int(f.UnitsPerEm()))}
	})
}

// FontFile returns the TrueType file of one weight. It is a copy, since the PDF
// library writes into it.
func FontFile(bold bool) []byte { return slices.Clone(Style{Bold: bold}.face().file) }

// glyph returns the index of r's glyph, or 0 if r cannot be drawn. Hebrew is
// in the font, but would come out backwards.
func (f *face) glyph(buf *sfnt.Buffer, r rune) sfnt.GlyphIndex {
	if r > 0xffff || unicode.Is(unicode.Hebrew, r) {
		return 0
	}
	index, err := f.font.GlyphIndex(buf, r)
	if err != nil {
		return 0
	}
	return index
}

// width returns the length of text at size 1. A letter that the font lacks is
// given a whole em, which is what a viewer's own Chinese or Japanese font takes.
func (f *face) width(text string) float64 {
	var buf sfnt.Buffer
	var sum float64
	for _, r := range text {
		sum += f.advance(&buf, f.glyph(&buf, r))
	}
	return sum
}

func (f *face) advance(buf *sfnt.Buffer, index sfnt.GlyphIndex) float64 {
	advance, err := f.font.GlyphAdvance(buf, index, f.em, font.HintingNone)
	if index == 0 || err != nil {
		return 1
	}
	return float64(advance) / float64(f.em)
}

// drawable returns text with the stand-in for each letter that the font lacks.
func (f *face) drawable(text string) string {
	var buf sfnt.Buffer
	return strings.Map(func(r rune) rune {
		if f.glyph(&buf, r) == 0 {
			return standIn
		}
		return r
	}, text)
}

// Lacking returns the letters that PNG and PDF show as □, in the sheet's text and
// in any that is to come: each once, in the order of their first use.
func (s *Sheet) Lacking(toCome ...string) (lacking []rune) {
	var all []string
	for _, t := range s.Texts {
		all = append(all, t.Text)
	}
	var buf sfnt.Buffer
	for _, r := range printable(strings.Join(append(all, toCome...), "")) {
		if regular().glyph(&buf, r) == 0 && !slices.Contains(lacking, r) {
			lacking = append(lacking, r)
		}
	}
	return lacking
}
