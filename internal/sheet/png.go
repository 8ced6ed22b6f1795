package sheet

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image/png"
	"io"
	"math"
	"slices"

	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

// dotsPerInch is the resolution of a PNG: enough to print the smallest text.
const dotsPerInch = 200

// WritePNG writes the sheet as an image.
func (s *Sheet) WritePNG(w io.Writer) error {
	c := vgimg.NewWith(vgimg.UseWH(vg.Length(s.Width), vg.Length(s.Height)), vgimg.UseDPI(dotsPerInch))
	for _, shape := range s.Shapes {
		var path vg.Path
		for _, l := range shape.Lines {
			path.Move(s.canvasPoint(l[0]))
			for _, p := range l[1:] {
				path.Line(s.canvasPoint(p))
			}
		}
		if shape.Fill.A > 0 {
			c.SetColor(shape.Fill)
			c.Fill(path)
		}
		dashes := make([]vg.Length, len(shape.Pen.Dashes))
		for i, d := range shape.Pen.Dashes {
			dashes[i] = vg.Length(d)
		}
		c.SetColor(shape.Pen.Colour)
		c.SetLineWidth(vg.Length(shape.Pen.Width))
		c.SetLineDash(dashes, 0)
		c.Stroke(path)
	}
	for _, t := range s.Texts {
		path, err := s.textPath(t)
		if err != nil {
			return err
		}
		c.SetColor(t.ink())
		c.Fill(path)
	}
	var file bytes.Buffer
	if err := png.Encode(&file, c.Image()); err != nil {
		return err
	}
	_, err := w.Write(withResolution(file.Bytes()))
	return err
}

// withResolution adds the pHYs chunk, which package png does not write. Without
// it a program prints the image at any size, and its stated scale is wrong.
func withResolution(file []byte) []byte {
	const afterHeader, inMetres = 33, 1 // the end of the IHDR chunk, and the chunk's code for its unit
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(dotsPerInch/0.0254)))
	chunk := slices.Concat([]byte("\x00\x00\x00\x09pHYs"), perMetre, perMetre, []byte{inMetres})
	return slices.Insert(file, afterHeader, binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))...)
}

// canvasPoint returns p on a vg canvas, where y is up.
func (s *Sheet) canvasPoint(p r2.Vec) vg.Point {
	return vg.Point{X: vg.Length(p.X), Y: vg.Length(s.Height - p.Y)}
}

// textPath returns the outlines of a text's letters. Filled, they lie exactly
// as measured and stay sharp when turned, which the canvas's own text does not.
func (s *Sheet) textPath(t Text) (vg.Path, error) {
	var path vg.Path
	var buf sfnt.Buffer
	f := t.face()
	runs, width := t.set(t.Text)
	for _, r := range runs {
		along, scale := r.start, r.size/float64(f.em)
		at := func(p fixed.Point26_6) vg.Point {
			return s.canvasPoint(t.point(width, along+scale*float64(p.X), r.drop+scale*float64(p.Y)))
		}
		for _, letter := range f.drawable(r.text) {
			index := f.glyph(&buf, letter)
			segments, err := f.font.LoadGlyph(&buf, index, f.em, nil)
			if err != nil {
				return nil, err
			}
			for _, seg := range segments {
				switch seg.Op {
				case sfnt.SegmentOpMoveTo:
					path.Move(at(seg.Args[0]))
				case sfnt.SegmentOpLineTo:
					path.Line(at(seg.Args[0]))
				case sfnt.SegmentOpQuadTo: // TrueType has no cubics
					path.QuadTo(at(seg.Args[0]), at(seg.Args[1]))
				}
			}
			along += r.size * f.advance(&buf, index)
		}
	}
	return path, nil
}
