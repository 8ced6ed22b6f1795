package models

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/contact"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

const (
	// contactShare is the widest gap, as a share of L, across which parts touch,
	// unless hull.seam is stated: 3 mm on a 6 m boat, as is left for glue or a gasket.
	contactShare = 5e-4
	// flattestFloat is the most breadth that a float between two hulls has, for
	// its depth. Anything flatter is a deck.
	flattestFloat = 3
)

// floatName matches the name of a part that is meant as a hull of its own.
var floatName = regexp.MustCompile(`(?i)\b(float|ama|outrigger|side hull)s?( \d+)?$`)

// placedPart is where one of hull.parts, or one copy of it, ended up.
type placedPart struct {
	name   string
	index  int // in hull.parts
	faces  *mesh.Mesh
	bounds r3.Box
	deck   Deck // as stated for the part itself
}

// bareHull is the hull's own file as it was placed, without the parts.
type bareHull struct {
	faces   *mesh.Mesh
	plating [][2]float64 // the range of y of each hull in it
	// Of a twin: one of her hulls as it stands at any spacing, and its seam.
	place func(spacing float64) *mesh.Mesh
	seam  float64
}

func platingOf(h survey.Hull) [2]float64 { return [2]float64{h.Extent.Min.Y, h.Extent.Max.Y} }

// withinPlating returns a hull's faces without any beams that were drawn with it.
func withinPlating(m *mesh.Mesh, y [2]float64) *mesh.Mesh {
	return abreast(m, [2]float64{y[0] - sameHeight, y[1] + sameHeight})
}

// abreast returns the part of a surface that is within a range of y, without faces that lie at its ends.
func abreast(m *mesh.Mesh, y [2]float64) *mesh.Mesh {
	return m.Trim(mesh.Plane{Normal: r3.Vec{Y: 1}, Offset: y[1]}).Trim(mesh.Plane{Normal: r3.Vec{Y: -1}, Offset: -y[0]})
}

// moveParts takes the parts, and the hull without them, to her own origin.
func (p preparer) moveParts() {
	for i, part := range p.parts {
		p.parts[i].faces = part.faces.Translate(p.moved)
		p.parts[i].bounds = p.parts[i].faces.Bounds()
	}
	p.bare.faces = p.bare.faces.Translate(p.moved)
	for i, y := range p.bare.plating {
		p.bare.plating[i] = [2]float64{y[0] + p.moved.Y, y[1] + p.moved.Y}
	}
}

// checkParts warns of floats that cannot be where they are, and of other parts
// that nothing carries. A float need touch nothing, since its beams are often not drawn.
func (p preparer) checkParts() {
	carried := make([]bool, len(p.parts))
	for i, part := range p.parts {
		own, surveyed := p.hullMadeBy(part)
		stated := p.Hull.Parts[part.index]
		if carried[i] = surveyed || floatName.MatchString(part.name) || stated.File == p.Hull.File; !carried[i] {
			continue
		}
		offCentre := part.bounds.Min.Y > 0 || part.bounds.Max.Y < 0
		body := part.faces
		if surveyed {
			body = withinPlating(body, platingOf(own))
		}
		runsInto := func(y [2]float64) bool { return contact.Touch(withinPlating(p.bare.faces, y), body, 0) }
		switch {
		case p.Hull.Twin != 0 && offCentre && !stated.PerHull:
			p.warnOfPart(twinWithFloats, "hull.twin", part, "is a float, so her hull cannot be twinned as well", "remove hull.twin")
		case (surveyed || p.isOffCentre(part)) && slices.ContainsFunc(p.bare.plating, runsInto):
			p.warnOfPart(hullsOverlap, "hull.parts", part, "is a float, but runs into the hull", "move it outboard")
		}
	}
	p.findCarried(carried)
	for i, part := range p.parts {
		if !carried[i] {
			p.warnOfPart(partLoose, "hull.parts", part, "touches no hull, nor any part that does", "move or enlarge it, or draw what carries it")
		}
	}
}

func (p preparer) isOffCentre(part placedPart) bool {
	return math.Abs(part.bounds.Center().Y-p.survey.Centreplane) > contactShare*p.survey.Length
}

// hullMadeBy returns the hull that the survey found where a part lies, unless that
// hull is drawn in the hull's own file.
func (p preparer) hullMadeBy(part placedPart) (survey.Hull, bool) {
	for i, h := range p.survey.Hulls {
		size, isInner := h.Extent.Size(), i > 0 && i < len(p.survey.Hulls)-1
		drawn := slices.ContainsFunc(p.bare.plating, func(y [2]float64) bool { return y[0] < h.Centreplane && h.Centreplane < y[1] })
		inIt := part.bounds.Min.Y < h.Centreplane && h.Centreplane < part.bounds.Max.Y && part.bounds.Min.Z < h.Extent.Center().Z
		if inIt && !drawn && part.bounds.Size().X > size.X/2 && !(isInner && size.Y > flattestFloat*size.Z) {
			return h, true
		}
	}
	return survey.Hull{}, false
}

// findCarried marks each part that touches the hull, or a part that is marked.
func (p preparer) findCarried(carried []bool) {
	within := cmp.Or(p.Hull.Seam, contactShare*p.survey.Length)
	var spread func(carrier *mesh.Mesh)
	spread = func(carrier *mesh.Mesh) {
		for i, part := range p.parts {
			if !carried[i] && contact.Touch(carrier, part.faces, within) {
				carried[i] = true
				spread(part.faces)
			}
		}
	}
	for i, isFloat := range slices.Clone(carried) {
		if isFloat {
			spread(p.parts[i].faces)
		}
	}
	spread(p.bare.faces) // last, as it has the most faces
}

// warnOfPart warns once for a part and all its copies.
func (p preparer) warnOfPart(code diagnostic.Code, key string, part placedPart, fault, remedy string) {
	name := fmt.Sprint(part.index + 1)
	if part.name != "" {
		name = strconv.Quote(part.name)
	}
	text := fmt.Sprintf("part %s %s", name, fault)
	if !slices.ContainsFunc(p.Diagnostics, func(d Diagnostic) bool { return d.Text == text }) {
		w := p.impossible(code, key, text)
		w.At, w.Remedy = new(part.bounds.Center()), remedy
	}
}
