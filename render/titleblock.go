package render

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
)

// titleBlock heads the page with the boat's name, the view's title, and the
// size, units and axes by which a reader can tell that the file was understood.
func (p *page) titleBlock(title string) {
	p.heading(p.boatName(), title, 2)
	p.y += padding - 3
	p.rule()
	cells := []titleCell{p.hullCell(), p.meshCell()}
	switch {
	case p.Rating != nil:
		for _, n := range noticesOn(p.Rating) {
			p.banner(n)
		}
		cells = append(cells, p.ratingCell())
	case p.stated:
		cells = append(cells, p.statedLoadCell())
	case p.Unrated != nil:
		cells = append(cells, titleCell{"Rating", "Not rated: see the notes."})
		p.note("Not rated: " + sheet.Plain(withoutFile(p.Unrated)) + ".")
	}
	p.titleCells(cells)
}

// heading writes a name, in no more than so many lines, and the title to its right.
func (p *page) heading(name, title string, mostLines int) {
	p.y += padding - 2
	p.write(textTitle, title, pageRight, p.y+textName.Size, sheet.Right)
	width := pageWidth - textTitle.Width(title) - 2*padding
	lines := textName.Wrap(name, width)
	if last := mostLines - 1; len(lines) > mostLines {
		lines = append(lines[:last], textName.Shorten(strings.Join(lines[last:], " "), width))
	}
	for i, line := range lines {
		p.write(textName, line, pageLeft, p.y+textName.Size+float64(i)*textName.Leading(), sheet.Left)
	}
	p.y += float64(max(len(lines), 1)) * textName.Leading()
}

// withoutFile leaves out the path that an error names, which has no place on a drawing.
func withoutFile(err error) string {
	if d, ok := errors.AsType[diagnostic.Diagnostic](err); ok {
		d.File, d.Line = "", 0
		return d.Error()
	}
	return err.Error()
}

// banner says across the page why the boat is not shown to be safe.
func (p *page) banner(n notice) {
	heading, style, top := strings.ToUpper(n.heading), inInk(textCaption, inkRed), p.y
	p.write(style, heading, pageLeft, top+3+textBody.Size, sheet.Left)
	indent := style.Width(heading) + padding
	p.y += 6 + p.Paragraph(sheet.Pt(pageLeft+indent, top+3), pageWidth-indent, textBody, n.text)
	p.Fill(cmp.Or(when(n.fails, "failed"), "provisional"), sheet.RGB(0xfde8e6), sheet.Border(sheet.Rect(frameMargin, top+penRule.Width/2, sheet.A4Width-2*frameMargin, p.y-top)))
	p.rule()
}

// titleCell is a heading and its paragraphs. An empty one takes no room.
type titleCell []string

func (p *page) titleCells(cells []titleCell) {
	pitch := (sheet.A4Width - 2*frameMargin) / float64(len(cells))
	top := p.y
	for i, cell := range cells {
		at := sheet.Pt(pageLeft+float64(i)*pitch, top+2)
		at.Y += p.Paragraph(at, pitch, textSmall, cell[0])
		for _, text := range cell[1:] {
			at.Y += p.Paragraph(at, pitch-2*padding, textBody, text)
		}
		p.y = max(p.y, at.Y+3)
	}
	for i := 1; i < len(cells); i++ {
		x := frameMargin + float64(i)*pitch
		p.Stroke(penRule, sheet.Upright(x, top, p.y))
	}
	p.rule()
}

func (p *page) hullCell() titleCell {
	b := p.Boat
	size := b.Vessel.Hull.Bounds().Size()
	source := func(s models.Source) string { return when(s != models.Measured, " ("+string(s)+")") }
	return titleCell{
		"Hull",
		"L " + p.inLength(p.length) + source(b.LengthSource) + ", B " + p.inLength(p.beam) + source(b.BeamSource),
		"Overall " + p.bareLength(size.X, 3) + " × " + p.bareLength(size.Y, 3) + " × " + p.inLength(size.Z),
		cmp.Or(when(p.imperial, "Feet"), "Metres") + "; x forward, y to port, z up",
	}
}

func (p *page) meshCell() titleCell {
	const widest = 165 // of a file's name
	b, h := p.Boat, p.Boat.Hull
	drawn := fmt.Sprintf("Drawn in %s (%s)", h.Units, b.UnitsSource) + when(h.Scale != 1, ", scaled by "+sheet.Short(h.Scale)) +
		when(h.Stretch != r3.Vec{}, fmt.Sprintf(", stretched by %s × %s × %s", sheet.Short(h.Stretch.X), sheet.Short(h.Stretch.Y), sheet.Short(h.Stretch.Z))) +
		when(h.Mirror, ", mirrored") + when(h.Twin != 0, ", twinned at "+doc.Length(h.Twin).Given().Printed(p.imperial))
	return titleCell{
		"Mesh", textBody.Shorten(sheet.Plain(filepath.Base(h.File)), widest), drawn,
		fmt.Sprintf("Up %s (%s), bow %s (%s)", h.Up, b.UpSource, h.Bow, b.BowSource),
	}
}

func (p *page) ratingCell() titleCell {
	r := p.Rating
	return titleCell{
		cmp.Or(when(r.Provisional, "Provisional rating"), "Rating"),
		rated(r) + cmp.Or(when(r.Book.IsGuideline(), fmt.Sprintf("; %s, zone %d", p.Boat.Propulsion, p.Boat.Zone)), " "+useOf(r)),
		when(len(r.GovernedBy) > 0, governedBy(r)),
		when(r.Assessed != r.Persons || r.AsLoaded < r.Persons, "Drawn with "+persons(r.Assessed)+fewerAsLoaded(r)),
	}
}

func (p *page) statedLoadCell() titleCell {
	if c := p.condition; c.Name != "" {
		return titleCell{"Loading condition", sheet.Plain(c.Name) + ": " + p.inMass(p.own.Kg()) + when(c.Persons > 0, ", with "+persons(c.Persons)), "This drawing is no rating."}
	}
	added := hydro.Load{Masses: p.Boat.Added}.Kg()
	return titleCell{"Stated load", p.inMass(p.Boat.Kg()) + ", of which " + p.inMass(added) + " is added", "This drawing is no rating."}
}
