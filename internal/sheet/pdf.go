package sheet

import (
	"bytes"
	"io"
	"regexp"

	"codeberg.org/go-pdf/fpdf"
	"golang.org/x/text/encoding/unicode"
)

const pdfFont = "LiberationSans"

// WritePDF writes the sheet as a file of one page.
func (s *Sheet) WritePDF(w io.Writer) error { return WritePDF(w, s.Title, s) }

// WritePDF writes each sheet at the top of an A4 page, or of a larger one if it
// needs that. Text is embedded as Unicode, and can be searched and copied.
//
// It uses the library beneath gonum/plot's PDF canvas, since that canvas
// garbles every letter outside ASCII and stamps the file with the time.
func WritePDF(w io.Writer, title string, pages ...*Sheet) error {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: A4Width, Ht: A4Height}})
	doc.SetCatalogSort(true)
	// The library's own conversion garbles what lies beyond U+FFFF, such as emoji.
	encoded, err := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(printable(title))
	if err != nil {
		return err
	}
	doc.SetTitle(encoded, false)
	doc.AddUTF8FontFromBytes(pdfFont, "", FontFile(false))
	doc.AddUTF8FontFromBytes(pdfFont, "B", FontFile(true))
	for _, s := range pages {
		doc.AddPageFormat("P", fpdf.SizeType{Wd: max(s.Width, A4Width), Ht: max(s.Height, A4Height)})
		doc.SetLineJoinStyle("round")
		for _, shape := range s.Shapes {
			pdfShape(doc, shape)
		}
		for _, t := range s.Texts {
			pdfText(doc, t)
		}
	}
	var file bytes.Buffer
	if err := doc.Output(&file); err != nil {
		return err
	}
	_, err = w.Write(undated(file.Bytes()))
	return err
}

func pdfShape(doc *fpdf.Fpdf, shape Shape) {
	var paint string
	if c := shape.Fill; c.A > 0 {
		doc.SetFillColor(int(c.R), int(c.G), int(c.B))
		paint = "F"
	}
	if pen := shape.Pen; pen.Width > 0 {
		doc.SetDrawColor(int(pen.Colour.R), int(pen.Colour.G), int(pen.Colour.B))
		doc.SetLineWidth(pen.Width)
		doc.SetDashPattern(pen.Dashes, 0)
		paint += "D"
	}
	if paint == "" {
		return
	}
	for _, l := range shape.Lines {
		doc.MoveTo(l[0].X, l[0].Y)
		for _, p := range l[1:] {
			doc.LineTo(p.X, p.Y)
		}
		if l.closed() {
			doc.ClosePath()
		}
	}
	doc.DrawPath(paint)
}

func pdfText(doc *fpdf.Fpdf, t Text) {
	weight := ""
	if t.Bold {
		weight = "B"
	}
	c := t.ink()
	doc.SetFillColor(int(c.R), int(c.G), int(c.B))
	doc.SetTextColor(int(c.R), int(c.G), int(c.B))
	runs, width := t.set(t.Text)
	for _, r := range runs {
		at := t.point(width, r.start, r.drop)
		doc.SetFont(pdfFont, weight, r.size)
		doc.TransformBegin()
		if t.Upwards {
			doc.TransformRotate(90, at.X, at.Y)
		}
		doc.Text(at.X, at.Y, t.face().drawable(r.text))
		doc.TransformEnd()
	}
}

// undated blanks the dates that the library always writes. Spaces keep every
// later object at the offset that the file's index gives for it.
func undated(file []byte) []byte {
	dates := regexp.MustCompile(`\n/(CreationDate|ModDate) \(D:\d+\)`)
	return dates.ReplaceAllFunc(file, func(entry []byte) []byte { return bytes.Repeat([]byte{' '}, len(entry)) })
}
