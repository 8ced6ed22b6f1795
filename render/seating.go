package render

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
)

var (
	penSeat          = sheet.Pen{Layer: "seat-extent", Width: 0.6, Colour: sheet.Black}
	penFreeArea      = sheet.Pen{Layer: "free-area", Width: 0.7, Colour: inkGreen, Dashes: []float64{2, 1, 2, 3}}
	penPassengerArea = sheet.Pen{Layer: "passenger-area", Width: 0.7, Colour: inkPlum, Dashes: []float64{6, 3.5}}
)

const seatingNote = "Seats and free area are drawn at their size, but which way a seat lies, and the place and shape of the free area, are not stated."

// rectangle returns the outline, in plan, of what has a centre and a size along x and y.
func (v panel) rectangle(centre r3.Vec, along, athwart float64) []sheet.Line {
	half := r3.Vec{X: along / 2, Y: athwart / 2}
	corners := sheet.Bounds(sheet.Line{v.point(r3.Sub(centre, half)), v.point(r3.Add(centre, half))})
	return sheet.Clip(v.box, sheet.Border(corners))
}

// outlineSeating draws her seats, free area and passenger areas in plan, at their size.
func (p *page) outlineSeating(v panel) {
	const seatDepth = 0.35 // m
	b := p.Boat
	for _, seat := range b.Seats {
		if seat.At == nil {
			continue
		}
		along, athwart := seat.Width, min(seatDepth, seat.Width)
		if p.liesAthwart(seat) {
			along, athwart = athwart, along
		}
		p.stroke(penSeat, "Seat, at its width", v.rectangle(*seat.At, along, athwart)...)
		p.note(seatingNote)
	}
	for i, a := range b.PassengerAreas {
		outline := v.rectangle(a.Centre(), a.X[1]-a.X[0], a.Y[1]-a.Y[0])
		if p.stroke(penPassengerArea, "Passenger area", outline...); i < mostNamed {
			p.nameOutline(withFigure(a.Name, p.amount(a.Area(), 2, "m²")), penPassengerArea, v, outline)
		}
	}
	if b.FreeArea != nil && *b.FreeArea > 0 {
		p.outlineFreeArea(v, *b.FreeArea)
	}
}

// liesAthwart guesses that a seat lies across the boat if there is room for it so.
func (s subject) liesAthwart(seat models.Seat) bool {
	const sideDeck = 0.08 // of her breadth there
	extent := sectionExtent(s.Boat.Vessel.Hull.Section(across(alongX, seat.At.X)))
	room := extent.Size().X/2 - math.Abs(seat.At.Y-extent.Center().X)
	if math.Abs(seat.At.Y-extent.Center().X) > seat.Width/4 {
		room -= sideDeck * extent.Size().X // a seat to one side stands clear of the gunwale
	}
	return seat.Width/2 <= room
}

// outlineFreeArea draws a rectangle of that area about where her people are, within her length if it fits.
func (p *page) outlineFreeArea(v panel, area float64) {
	const share = 0.7 // of her breadth
	b := p.Boat
	athwart := max(min(share*p.beam, math.Sqrt(area)), area/p.length)
	along, centre := area/athwart, b.Vessel.Keel
	slack := (p.length - along) / 2
	centre.X += min(max(*cmp.Or(b.Crew.X, &centre.X)-centre.X, -slack), slack)
	centre.Y = p.middleOfBeam()
	outline := v.rectangle(centre, along, athwart)
	p.stroke(penFreeArea, "Free area, at its size", outline...)
	p.nameOutline("free area "+p.amount(area, 2, "m²"), penFreeArea, v, outline)
	p.note(seatingNote)
}

func (p *page) nameOutline(name string, pen sheet.Pen, v panel, outline []sheet.Line) {
	p.nameLine(name, pen, v.box, outline, 0.1, 0.2, 0.35, 0.45, 0.6, 0.7, 0.85, 0.95)
}
