package render

import (
	"image/color"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// Colour only helps. Any two pens in one view differ in dashes or in weight, any
// two areas in hatching or tone, and any two markers in shape.
var (
	inkGrey    = sheet.RGB(0x666666)
	inkNavy    = sheet.RGB(0x0b2a7a)
	inkBlue    = sheet.RGB(0x0a6fc2)
	inkTeal    = sheet.RGB(0x007c89)
	inkGreen   = sheet.RGB(0x1b7a2f)
	inkRed     = sheet.RGB(0xc4161c)
	inkBrown   = sheet.RGB(0x9a6a00)
	inkMagenta = sheet.RGB(0xc4008f)
	inkPlum    = sheet.RGB(0x7a2f8f)
)

var (
	dashed     = []float64{3.5, 2}
	longDashed = []float64{10, 2.5}
	dotted     = []float64{0.9, 1.5}
	chained    = []float64{9, 2, 1.5, 2}
	twiceChain = []float64{6, 1.6, 1, 1.6, 1, 1.6}
)

var (
	penFrame      = sheet.Pen{Layer: "frame", Width: 0.8, Colour: sheet.Black}
	penRule       = sheet.Pen{Layer: "frame", Width: 0.35, Colour: sheet.Black}
	penRuler      = sheet.Pen{Layer: "ruler", Width: 0.35, Colour: inkGrey}
	penHull       = sheet.Pen{Layer: "hull", Width: 0.8, Colour: sheet.Black}
	penDetail     = sheet.Pen{Layer: "detail", Width: 0.35, Colour: inkGrey}
	penLid        = sheet.Pen{Layer: "lid", Width: 0.6, Colour: inkGrey, Dashes: dotted}
	penCentreline = sheet.Pen{Layer: "centreline", Width: 0.3, Colour: inkGrey, Dashes: []float64{14, 2, 2, 2}}
	penDeckLine   = sheet.Pen{Layer: "deck-line", Width: 3.4, Colour: sheet.RGB(0xf6c177)}
	penInlet      = sheet.Pen{Layer: "flooding-edge", Width: 1.5, Colour: inkRed}
	penSWL        = sheet.Pen{Layer: "swl", Width: 1, Colour: inkNavy, Dashes: chained}
	penLoaded     = sheet.Pen{Layer: "loaded", Width: 0.8, Colour: inkBlue, Dashes: longDashed}
	penLight      = sheet.Pen{Layer: "light", Width: 0.7, Colour: inkTeal, Dashes: dashed}
	penFreeboard  = sheet.Pen{Layer: "freeboard", Width: 0.9, Colour: inkGreen, Dashes: twiceChain}
)

var (
	markSWL      = sheet.Marker{Layer: "swl-point", Symbol: sheet.Diamond, Radius: 3.2, Colour: inkNavy}
	markInlet    = sheet.Marker{Layer: "lowest-inlet", Symbol: sheet.TriangleDown, Radius: 3.2, Colour: inkRed}
	markOpening  = sheet.Marker{Layer: "opening", Symbol: sheet.Circle, Radius: 2.2, Colour: inkRed, Hollow: true}
	markDoubt    = sheet.Marker{Layer: "doubt", Symbol: sheet.Halo, Radius: 7, Colour: inkMagenta}
	markMass     = sheet.Marker{Layer: "mass", Symbol: sheet.Circle, Radius: 1.7, Colour: sheet.Black}
	markSeat     = sheet.Marker{Layer: "seat", Symbol: sheet.Square, Radius: 2.3, Colour: sheet.Black, Hollow: true}
	markLoad     = sheet.Marker{Layer: "load", Symbol: sheet.Square, Radius: 3, Colour: inkPlum}
	markGravity  = sheet.Marker{Layer: "gravity", Symbol: sheet.Quartered, Radius: 3.4, Colour: sheet.Black}
	markBuoyancy = sheet.Marker{Layer: "buoyancy", Symbol: sheet.Ringed, Radius: 3.4, Colour: inkNavy}
)

var (
	areaWell      = hatched("well", inkGrey, 2.2, 90)
	areaFlotation = hatched("flotation", inkBrown, 4, 45)
	areaTank      = hatched("tank", inkPlum, 4, 45, -45)
)

func hatched(layer string, ink color.NRGBA, spacing float64, slopes ...float64) sheet.Area {
	return sheet.Area{
		Edge:   sheet.Pen{Layer: layer, Width: 0.45, Colour: ink},
		Slopes: slopes, Spacing: spacing,
	}
}

func tinted(layer string, hex uint32) sheet.Area {
	return sheet.Area{Edge: sheet.Pen{Layer: layer}, Fill: sheet.RGB(hex)}
}

var (
	textName    = sheet.Style{Size: 14, Bold: true}
	textTitle   = sheet.Style{Size: 11}
	textCaption = sheet.Style{Size: 8.5, Bold: true}
	textBody    = sheet.Style{Size: 7.5}
	textLabel   = sheet.Style{Size: 7}
	textDoubt   = sheet.Style{Size: 7, Bold: true, Colour: inkMagenta}
	textSmall   = sheet.Style{Size: 6.5, Colour: inkGrey}
)

func inInk(style sheet.Style, ink color.NRGBA) sheet.Style {
	style.Colour = ink
	return style
}

// The guideline's symbols.
var (
	symbolSWLVolume   = sheet.Sub("Δ", "SWL")
	symbolLightVolume = sheet.Sub("Δ", "G")
	symbolSWLDepth    = sheet.Sub("D", "SWL")
)
