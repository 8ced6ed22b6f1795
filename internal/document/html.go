package document

import (
	"bytes"
	"context"
	_ "embed" // for the style sheet
	"encoding/base64"
	"fmt"
	"html"
	"io"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"codeberg.org/go-pdf/fpdf"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

//go:embed page.css
var styleSheet string

// HTML writes one page that needs no network, holds its font and prints on A4.
type HTML struct{}

const htmlPage = `<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; font-src data:">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>%s</title>
<style>
%s%s@page { @bottom-left { content: %s; font: 8pt "Liberation Sans", Arial, sans-serif; color: #55606c; } }
</style>
</head>
<body>
%s</body>
</html>
`

func (HTML) Write(_ context.Context, w io.Writer, d *Document) error {
	m := &markup{Document: d}
	m.add(`<header><svg viewBox="0 0 72 48" fill="none" stroke="currentColor" stroke-width="4" aria-hidden="true"><circle cx="36" cy="24" r="21"/>`+
		`<path d="M0 24H72"/></svg><div><p class="kind">%s</p><h1>%s</h1><p class="soft">%s</p></div></header><nav>`, d.Kind, d.Title, d.Issue.byline())
	for _, b := range d.Blocks {
		if c, ok := b.(Chapter); ok && c.Link != "" {
			m.add(`<a href="#%s">%s</a> `, c.ID, c.Link)
		}
	}
	m.add("</nav>\n")
	m.blocks(d.Blocks)
	if m.err != nil {
		return m.err
	}
	title := html.EscapeString(sheet.Plain(d.Title + ": " + d.Standing))
	_, err := fmt.Fprintf(w, htmlPage, title, fontFaces(m.String()+d.footer()), styleSheet, cssString(d.footer()), m.String())
	return err
}

// Fragment returns blocks as HTML, for a page that has its own style.
func Fragment(blocks ...Block) (string, error) {
	m := &markup{Document: &Document{}}
	m.blocks(blocks)
	return m.String(), m.err
}

// markup is the body of a page being written.
type markup struct {
	*Document
	bytes.Buffer
	err error
}

// add writes format, which is markup, with the texts escaped.
func (m *markup) add(format string, texts ...string) {
	fmt.Fprintf(m, format, Each(texts, func(text string) any {
		if text = html.EscapeString(sheet.Plain(text)); m.Subscripts != nil {
			return m.Subscripts.ReplaceAllString(text, "$1<sub>$2</sub>")
		}
		return text
	})...)
}

// element adds text in an element, or nothing if there is none.
func (m *markup) element(name, class, text string) {
	if text != "" {
		m.add("<"+name+classAttribute(class)+">%s</"+name+">\n", text)
	}
}

func classAttribute(classes ...string) string {
	if class := strings.TrimSpace(strings.Join(classes, " ")); class != "" {
		return ` class="` + class + `"`
	}
	return ""
}

func idAttribute(id string) string { return When(id != "", ` id="`+html.EscapeString(id)+`"`) }

func (m *markup) within(attributes string, blocks []Block) {
	m.add("<div" + attributes + ">")
	m.blocks(blocks)
	m.add("</div>\n")
}

func (m *markup) blocks(blocks []Block) {
	for _, block := range blocks {
		switch b := block.(type) {
		case Chapter:
			m.add("<h2"+idAttribute(b.ID)+classAttribute(When(b.NewPage, "new-page"))+">%s</h2>\n", b.Title)
		case Paragraph:
			m.element("span", "aside "+string(b.Aside.tone), m.printed().say(b.Aside))
			m.element("p", string(b.Style)+" "+string(b.Text.tone), m.printed().say(b.Text))
		case Section:
			m.table(b.Title, m.printed().lines(b), b.Note)
		case Table:
			m.table(b.Title, m.printed().columns(b.Rows, true), m.printed().say(b.Note))
		case List:
			if len(b.Items) > 0 {
				m.element("h3", "", b.Title)
				m.add("<ul>"+strings.Repeat("<li>%s</li>", len(b.Items))+"</ul>\n", b.Items...)
			}
		case Box:
			m.within(classAttribute("whole", string(b.Frame), string(b.Tone))+idAttribute(b.ID), b.Blocks)
		case Columns:
			m.add(`<div class="pair">`)
			m.within("", b.Left)
			m.within("", b.Right)
			m.add("</div>")
		case Form:
			m.add(`<dl class="form">`)
			for _, f := range b.Fields {
				m.add("<div><dt>%s</dt><dd>%s</dd></div>", f.label, m.printed().say(f))
			}
			m.add("</dl>")
		case Drawing:
			m.drawing(b)
		case Interactive:
			m.WriteString(string(b.HTML))
		}
	}
}

func (m *markup) drawing(d Drawing) {
	m.add("<div" + classAttribute(When(d.ID != "", "sheet"), When(d.FullWidth, "full")) + "><figure" + idAttribute(d.ID) + ">")
	if err := d.Sheet.WriteSVG(m); err != nil { // which escapes all text
		m.err = err
	}
	m.add("</figure></div>\n")
}

func headed(columns []column) bool {
	return slices.ContainsFunc(columns, func(c column) bool { return c.label != "" })
}

const (
	shortTable = 15 // the most rows that are kept on one page
	shortCell  = 14 // the most letters that are kept on one line
)

func (m *markup) table(title string, columns []column, note string) {
	if len(columns) == 0 {
		return
	}
	m.add("<div" + classAttribute("wide", When(len(columns[0].cells) <= shortTable, "whole")) + "><table>")
	m.element("caption", "", title)
	if headed(columns) {
		m.add("<thead><tr>")
		for _, c := range columns {
			m.add("<th"+classAttribute(When(c.right, "figure"))+">%s</th>", c.head())
		}
		m.add("</tr></thead>\n")
	}
	for i := range columns[0].cells {
		m.add("<tr>")
		for _, c := range columns {
			m.add("<td"+classAttribute(When(c.right, "figure"), When(utf8.RuneCountInString(c.cells[i]) <= shortCell, "short"), string(c.tones[i]))+">%s</td>", c.cells[i])
		}
		m.add("</tr>\n")
	}
	m.add("</table>")
	m.element("p", "soft", note)
	m.add("</div>\n")
}

// fontFaces returns the rules that embed the font, cut down to the letters of text.
func fontFaces(text string) (css string) {
	letters := map[rune]bool{}
	for _, r := range text + "Page 0123456789 of" {
		letters[r], letters[unicode.ToUpper(r)] = true, true // for what the style sets in capitals
	}
	maps.DeleteFunc(letters, func(r rune, _ bool) bool { return r < ' ' || r > 0xffff })
	for _, weight := range []string{"normal", "bold"} {
		file := fpdf.UTF8CutFont(slices.Clone(sheet.FontFile(weight == "bold")), string(slices.Sorted(maps.Keys(letters))))
		css += fmt.Sprintf(`@font-face { font-family: "Liberation Sans"; font-weight: %s; src: url(data:font/ttf;base64,%s); }`+"\n",
			weight, base64.StdEncoding.EncodeToString(file))
	}
	return css
}

// cssString quotes text for a style sheet.
func cssString(text string) string {
	var quoted strings.Builder
	for _, r := range text {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || r == ' ' {
			quoted.WriteRune(r)
		} else {
			fmt.Fprintf(&quoted, `\%x `, r)
		}
	}
	return `"` + quoted.String() + `"`
}
