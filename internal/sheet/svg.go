package sheet

import (
	"bytes"
	"fmt"
	"html"
	"image/color"
	"io"
	"math"
	"strconv"
	"strings"
)

// WriteSVG writes the sheet as one svg element. It has no ids, style sheets,
// scripts or links, so any number can be put in one HTML page. Text stays text.
//
// gonum/plot's own SVG canvas is not used because it names no second font, and
// labels would overrun in whatever a viewer put in Liberation's place.
func (s *Sheet) WriteSVG(w io.Writer) error {
	b := new(bytes.Buffer)
	fmt.Fprintf(b, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]spt" height="%[2]spt" viewBox="0 0 %[1]s %[2]s" role="img"`+
		` font-family="'Liberation Sans',Arial,Helvetica,sans-serif" fill="none" stroke-linejoin="round">`+"\n", svgNumber(s.Width), svgNumber(s.Height))
	fmt.Fprintf(b, "<title>%s</title>\n", html.EscapeString(printable(s.Title)))
	fmt.Fprintf(b, `<rect width="%s" height="%s" fill="#ffffff"/>`+"\n", svgNumber(s.Width), svgNumber(s.Height))
	for _, shape := range s.Shapes {
		svgShape(b, shape)
	}
	for _, t := range s.Texts {
		svgText(b, t)
	}
	b.WriteString("</svg>\n")
	_, err := b.WriteTo(w)
	return err
}

func svgShape(b *bytes.Buffer, shape Shape) {
	b.WriteString("<path")
	pen := shape.Pen
	if pen.Layer != "" {
		fmt.Fprintf(b, ` data-layer="%s"`, html.EscapeString(pen.Layer))
	}
	if shape.Fill.A > 0 {
		fmt.Fprintf(b, ` fill="%s"`, svgColour(shape.Fill))
	}
	if pen.Width > 0 {
		fmt.Fprintf(b, ` stroke="%s" stroke-width="%s"`, svgColour(pen.Colour), svgNumber(pen.Width))
	}
	if len(pen.Dashes) > 0 {
		dashes := make([]string, len(pen.Dashes))
		for i, d := range pen.Dashes {
			dashes[i] = svgNumber(d)
		}
		fmt.Fprintf(b, ` stroke-dasharray="%s"`, strings.Join(dashes, " "))
	}
	b.WriteString(` d="`)
	for _, l := range shape.Lines {
		separator := "M"
		for _, p := range l {
			b.WriteString(separator + svgNumber(p.X) + "," + svgNumber(p.Y))
			separator = " "
		}
		if l.closed() {
			b.WriteByte('Z')
		}
	}
	b.WriteString("\"/>\n")
}

func svgText(b *bytes.Buffer, t Text) {
	x, y := svgNumber(t.At.X), svgNumber(t.At.Y)
	fmt.Fprintf(b, `<text x="%s" y="%s" font-size="%s" fill="%s"`, x, y, svgNumber(t.Size), svgColour(t.ink()))
	if t.Bold {
		b.WriteString(` font-weight="bold"`)
	}
	switch t.Align {
	case Centre:
		b.WriteString(` text-anchor="middle"`)
	case Right:
		b.WriteString(` text-anchor="end"`)
	}
	if t.Upwards {
		fmt.Fprintf(b, ` transform="rotate(-90 %s %s)"`, x, y)
	}
	runs, _ := t.set(t.Text)
	if len(runs) > 1 {
		b.WriteString(` xml:space="preserve"`) // or some viewers drop a space after a subscript
	}
	b.WriteByte('>')
	var drop float64
	for _, r := range runs {
		if r.drop == drop && r.size == t.Size {
			b.WriteString(html.EscapeString(r.text))
			continue
		}
		fmt.Fprintf(b, `<tspan dy="%s" font-size="%s">%s</tspan>`, svgNumber(r.drop-drop), svgNumber(r.size), html.EscapeString(r.text))
		drop = r.drop
	}
	b.WriteString("</text>\n")
}

// svgNumber writes a length to a hundredth of a point. Adding zero turns a
// negative zero into a plain one.
func svgNumber(v float64) string {
	return strconv.FormatFloat(math.Round(100*v)/100+0, 'f', -1, 64)
}

func svgColour(c color.NRGBA) string { return fmt.Sprintf("#%02x%02x%02x", c.R, c.G, c.B) }
