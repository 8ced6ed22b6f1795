package render

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// The page's layout, in points.
const (
	frameMargin = 20 // from the paper's edge to the frame, for a printer to grip
	padding     = 7  // from any rule to what it encloses
	pageLeft    = frameMargin + padding
	pageRight   = sheet.A4Width - pageLeft
	pageWidth   = pageRight - pageLeft
)

// page is a sheet that is filled from the top, band by band. It gathers a
// legend and notes as it goes, and sets them at its foot.
type page struct {
	*sheet.Sheet
	subject
	y      float64 // the top of the next band
	excess float64 // by how much an earlier layout overran A4
	keys   []sheet.Key
	notes  []string
}

// start gives the page a fresh sheet with a title block.
func (p *page) start(title string) {
	p.Sheet = &sheet.Sheet{Title: p.boatName() + ": " + title, Width: sheet.A4Width}
	p.y, p.keys, p.notes = frameMargin, nil, nil
	if !p.bare {
		p.titleBlock(title)
	}
}

// band takes the next strip of the page.
func (p *page) band(height float64) r2.Box {
	p.y += height
	return sheet.Rect(pageLeft, p.y-height, pageWidth, height)
}

// room returns the height that a view may give its pictures: the usual one, less
// what long names and notes have taken from the page.
func (p *page) room(usual float64) float64 { return max(usual-p.excess, usual/2) }

// rule draws a line across the page.
func (p *page) rule() {
	if p.bare {
		return
	}
	p.Stroke(penRule, sheet.Level(p.y, frameMargin, sheet.A4Width-frameMargin))
}

// write sets one line of text, with its baseline at y.
func (p *page) write(style sheet.Style, text string, x, y float64, align sheet.Align) {
	p.Write(sheet.Text{Style: style, Text: text, At: sheet.Pt(x, y), Align: align})
}

// paragraph takes as much of the page as its text needs.
func (p *page) paragraph(style sheet.Style, text string) {
	p.y += p.Paragraph(sheet.Pt(pageLeft, p.y), pageWidth, style, text)
}

const captionHeight = 18

// caption heads what follows, with an aside in smaller type.
func (p *page) caption(title, aside string) {
	p.captionIn(p.band(captionHeight), title, aside)
}

func (p *page) captionIn(box r2.Box, title, aside string) {
	at := sheet.Pt(box.Min.X, box.Min.Y+captionHeight-4)
	title = textCaption.Shorten(title, box.Size().X)
	p.Write(sheet.Text{Style: textCaption, Text: title, At: at})
	if at.X += textCaption.Width(title) + 6; at.X+textSmall.Width(aside) <= box.Max.X {
		p.Write(sheet.Text{Style: textSmall, Text: aside, At: at})
	}
}

// scaleBar states a scale at the right of the caption just written, in the
// room that scaleBarWidth keeps for it.
func (p *page) scaleBar(scale float64) {
	const bar, lengthText = 100, 20
	ratio := when(!p.bare, sheet.Ratio(scale)+" on A4") // a document scales its pictures
	p.write(textSmall, ratio, pageRight, p.y-4, sheet.Right)
	p.ScaleBar(sheet.Pt(pageRight-textSmall.Width(ratio)-lengthText-padding, p.y-5), bar, scale/p.factor("m"), p.symbol("m"), textSmall)
}

const scaleBarWidth = 180

// stroke, mark and shade draw something and, if there was anything to draw,
// explain it in the legend.
func (p *page) stroke(pen sheet.Pen, legend string, lines ...sheet.Line) {
	p.explained(pen, legend, func() { p.Stroke(pen, lines...) })
}

func (p *page) mark(m sheet.Marker, legend string, points ...r2.Vec) {
	p.explained(m, legend, func() { p.Mark(m, points...) })
}

func (p *page) shade(a sheet.Area, legend string, rings ...sheet.Line) {
	p.explained(a, legend, func() { p.Shade(a, rings...) })
}

func (p *page) explained(sample sheet.Sample, legend string, draw func()) {
	before, listed := len(p.Shapes), slices.ContainsFunc(p.keys, func(k sheet.Key) bool { return k.Text == legend })
	if draw(); len(p.Shapes) > before && legend != "" && !listed {
		p.keys = append(p.keys, sheet.Key{Sample: sample, Text: legend})
	}
}

// label names one of the anchors, from somewhere within a box.
func (p *page) label(text string, within r2.Box, anchors ...r2.Vec) {
	p.Label(sheet.Label{Style: textLabel, Text: text, Anchors: anchors, Within: within})
}

// nameLine labels the longest of the lines in its own ink, if there is room
// beside it at one of the given shares of its length.
func (p *page) nameLine(text string, pen sheet.Pen, within r2.Box, lines []sheet.Line, shares ...float64) {
	style := inInk(textLabel, pen.Colour)
	p.Label(sheet.Label{Style: style, Text: text, Anchors: longest(lines).At(shares...), Within: within, Optional: true})
}

func longest(lines []sheet.Line) sheet.Line {
	var best sheet.Line
	for _, l := range lines {
		if l.Length() > best.Length() {
			best = l
		}
	}
	return best
}

// note adds a sentence to the foot of the page.
func (p *page) note(text string) {
	if !slices.Contains(p.notes, text) {
		p.notes = append(p.notes, text)
	}
}

// figure is a name and its value, as one row of a table.
type figure struct{ name, value string }

// table sets figures in columns under the top of box, and returns their height.
func (p *page) table(box r2.Box, columns int, figures []figure) float64 {
	const gutter = 16
	rows := (len(figures) + columns - 1) / columns
	width := (box.Size().X+gutter)/float64(columns) - gutter
	for i, f := range figures {
		at := sheet.Pt(box.Min.X+float64(i/rows)*(width+gutter), box.Min.Y+textBody.Size+float64(i%rows)*textBody.Leading())
		value := textBody.Shorten(f.value, max(width/2, width-textBody.Width(f.name)-padding))
		p.Write(sheet.Text{Style: textBody, Text: textBody.Shorten(f.name, width-textBody.Width(value)-padding/2), At: at})
		p.write(textBody, value, at.X+width, at.Y, sheet.Right)
	}
	return float64(rows) * textBody.Leading()
}

// finish sets the labels, legend and notes, and frames the page.
func (p *page) finish() {
	p.Height = p.y
	if unplaced := p.Finish(); len(unplaced) > 0 {
		p.note("No room was found for these labels: " + strings.Join(unplaced, "; ") + ".")
	}
	if len(p.keys) > 0 {
		p.rule()
		p.y += padding + p.Legend(sheet.Pt(pageLeft, p.y+padding-2), pageWidth, 3, textLabel, p.keys)
	}
	if lacking := p.Lacking(p.notes...); len(lacking) > 0 {
		p.note(lackingNote(lacking))
	}
	if len(p.notes) > 0 {
		p.rule()
		p.y += padding / 2
		for _, note := range p.notes {
			p.paragraph(sheet.Style{Size: textSmall.Size}, note)
		}
		p.y += padding / 2
	}
	if !p.bare {
		p.Stroke(penFrame, sheet.Border(r2.NewBox(frameMargin, frameMargin, sheet.A4Width-frameMargin, p.y)))
	}
	p.Height = p.y + frameMargin
}

// lackingNote owns up to the letters that the font cannot draw.
func lackingNote(letters []rune) string {
	const most = 40
	codes := strings.Trim(fmt.Sprintf("%U", letters[:min(len(letters), most)]), "[]") + when(len(letters) > most, " and more")
	return "PNG and PDF show □ for letters that their font lacks; SVG keeps them. They are " + codes + "."
}
