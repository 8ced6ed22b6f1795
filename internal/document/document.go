// Package document holds a result once, as figures, tables, paragraphs and
// drawings, and writes it as text, JSON, CSV, HTML or PDF.
//
// What has a key is for programs, and what has a label or a title is for
// people. Most figures have both, and so reach every format from one entry:
//
//	document.Length(e.KG).As("kg_m", "KG")
package document

import (
	"context"
	"html/template"
	"io"
	"regexp"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/words"
)

// Writer writes documents in one format.
type Writer interface {
	Write(ctx context.Context, w io.Writer, d *Document) error
}

// Document is one result.
type Document struct {
	Blocks []Block
	Stream *Stream // rows that follow the blocks in text, JSON and CSV
	Order  Order
	// Imperial shows people feet and pounds. JSON and CSV are always metric.
	Imperial bool

	// The rest is for HTML and PDF.
	Kind, Title string
	Issue       Issue
	Standing    string         // a few words for the window's title and the foot of every page
	Subscripts  *regexp.Regexp // finds a symbol and its subscript, as two groups
}

// Issue says who issues a document, and when. Any of it may be unknown.
type Issue struct{ Author, Organisation, Number, Date string }

func (i Issue) byline() string {
	return words.Joined(" · ", i.Number, i.Date, i.Author, i.Organisation)
}

// Form returns the lines on which a kind of document, such as "Report", is signed.
func (i Issue) Form(kind string) Form {
	return Form{Row{
		Text(i.Author).Label("Name"), Text(i.Organisation).Label("Organisation"),
		Text(i.Number).Label(kind + " number"), Text(i.Date).Label("Date"), Text("").Label("Signature"),
	}}
}

// Order holds the keys and columns of a released format in their places.
// Figures whose keys it does not name come after them, in the document's order.
type Order struct {
	JSON   []string
	CSV    []string // paths, such as "swl.point_m.z" or "criteria.seats.limit"
	CSVEnd []string // the columns that come last of all
}

// Block is a part of a document: one of the types in this file.
type Block interface {
	// data returns what the block holds for programs.
	data() Row
}

// Section is a set of figures, a line each. With a Key it is an object in JSON.
type Section struct {
	Key, Title string
	Figures    Row
	Note       string
	OnPaper    bool // it is too much detail for a terminal
}

// Table is rows that each have the same figures. With a Key it is a list of
// objects in JSON. People are not shown one without rows.
type Table struct {
	Key, Title string
	Rows       []Row
	Note       Figure
}

// List is some texts, an item each. People are not shown one without items.
type List struct {
	Key, Title string
	Items      []string
}

// Paragraph is running text.
type Paragraph struct {
	Text  Figure
	Style Style
	Aside Figure // a word at the right, in HTML and PDF
}

// Style is how a paragraph is set in HTML and PDF.
type Style string

// The styles beside the ordinary one.
const (
	Soft    Style = "soft"
	Heading Style = "heading"
	Large   Style = "large"
)

// Say returns a paragraph of one [Phrase].
func Say(format string, args ...any) Paragraph { return Paragraph{Text: Phrase(format, args...)} }

// In returns the paragraph in another style.
func (p Paragraph) In(s Style) Paragraph { p.Style = s; return p }

// The blocks below are for HTML and PDF only.
type (
	// Chapter starts a numbered part. Link, if given, names it in the page's menu.
	Chapter struct {
		ID, Title, Link string
		NewPage         bool
	}
	// Box keeps blocks together on a page, in a frame.
	Box struct {
		ID     string
		Frame  Frame
		Tone   Tone
		Blocks []Block
	}
	// Columns sets blocks side by side, the left ones wider.
	Columns struct{ Left, Right []Block }
	// Form is lines to fill in or sign, each with its label and what is known of it.
	Form struct{ Fields Row }
	// Drawing is a picture in the text or, with an ID, on a page of its own at its true scale.
	Drawing struct {
		ID        string
		Sheet     *sheet.Sheet
		FullWidth bool // it is never shrunk to save a page
	}
	// Interactive is markup that only a browser can show.
	Interactive struct{ HTML template.HTML }
)

// Framed returns a box whose frame and heading have one tone.
func Framed(frame Frame, tone Tone, heading string, blocks ...Block) Box {
	return Box{Frame: frame, Tone: tone, Blocks: append([]Block{Paragraph{Text: Text(heading).Toned(tone), Style: Heading}}, blocks...)}
}

// Frame is what surrounds a [Box].
type Frame string

// The frames beside none.
const (
	Notice Frame = "notice"
	Plate  Frame = "plate" // with its text centred
	Bar    Frame = "bar"   // a line down the left side
)

// Tone is a colour with a meaning. Words must say the same, for print in black.
type Tone string

// The tones beside the ordinary one. All are bold.
const (
	Strong  Tone = "strong"
	Good    Tone = "good"
	Bad     Tone = "bad"
	Caution Tone = "caution"
)

func (s Section) data() Row {
	if s.Key != "" {
		return Row{Object(s.Figures).Key(s.Key)}
	}
	return s.Figures
}

func (t Table) data() Row     { return Row{ListOf(t.Rows, Object).Key(t.Key)} }
func (l List) data() Row      { return Row{ListOf(l.Items, Text).Key(l.Key)} }
func (p Paragraph) data() Row { return Row{p.Text} }
func (Chapter) data() Row     { return nil }
func (Box) data() Row         { return nil }
func (Columns) data() Row     { return nil }
func (Form) data() Row        { return nil }
func (Drawing) data() Row     { return nil }
func (Interactive) data() Row { return nil }

// Each returns what is made of each item, such as a table's rows.
func Each[T, Made any](items []T, made func(T) Made) []Made {
	out := make([]Made, len(items))
	for i, item := range items {
		out[i] = made(item)
	}
	return out
}

// Distinct returns the items of some lists, each where it first comes.
func Distinct[T comparable](lists ...[]T) (kept []T) {
	for _, item := range slices.Concat(lists...) {
		if !slices.Contains(kept, item) {
			kept = append(kept, item)
		}
	}
	return kept
}
