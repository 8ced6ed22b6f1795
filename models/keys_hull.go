package models

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/mesh"
	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

// table is told whether the description states a beam or deck lines.
func (h *HullFile) table(breadthStated bool) []bf.Key {
	const giveFile = "give the path of the hull's STL, OBJ, IGES or STEP file, or table of offsets"
	return []bf.Key{
		{Name: "file", Field: bf.File(&h.File), Help: "The hull's file, from the boat file's folder.", Needed: giveFile, Fault: bf.When(h.File == "", "it is needed: "+giveFile)},
		{Name: "units", Field: bf.Unit(&h.Units), Help: "What the mesh was drawn in.", Absent: "guessed from its size"},
		{Name: "up", Field: bf.Axis(&h.Up), Help: "The mesh's axis that points up.", Absent: "+z"},
		{Name: "bow", Field: bf.Axis(&h.Bow), Help: "The mesh's axis that points to the bow.", Absent: "+x", Fault: sameAxis(h.Up, h.Bow)},
		{Name: "scale", Field: aScale.NonZero(&h.Scale), Help: "A factor on the mesh's size.", Default: "1"},
		{Name: "stretch", Field: aScale.Factors(&h.Stretch), Help: "Factors on her length, breadth and height.", Absent: "as drawn"},
		{Name: "mirror", Field: bf.Bool(&h.Mirror), Help: "Add the mirror image about y = 0."},
		{Name: "twin", Field: aLength.NonZero(&h.Twin), Help: "Use the mesh and its mirror image, with centreplanes this far apart.", Absent: "one hull",
			Fault: bf.When(h.Twin != 0 && breadthStated, "it changes the beam and the deck lines, so beam and deck_lines cannot be stated beside it: remove them")},
		{Name: "seam", Field: aLength.NonZero(&h.Seam), Help: "The widest slit that is closed.", Absent: "0.4 % of the length"},
		{Name: "tolerance", Field: aLength.NonZero(&h.Tolerance), Help: "How far the mesh of a CAD file may stray from its surfaces.", Absent: "0.002 % of the length"},
		{Name: "leave_out", Field: bf.Names(&h.LeaveOut), Help: "Named parts of the file that are not hull.", Absent: "none"},
		{Name: "origin", Field: bf.Choice(&h.Origin, OriginMesh, OriginHull), Absent: "mesh",
			Help: `With "hull", positions start from the aft end of L, the centreplane and the baseline.`},
		{Name: "baseline", Field: bf.Optional(&h.Baseline, aCoordinate.Number), Absent: "the lowest point",
			Help: "The z, from the mesh's own origin, at which drafts, KG, KB, KM and KN start."},
		{Name: "form", Field: bf.Choice(&h.Form, FormAuto, FormConventional, FormUnusual), Help: "An unusual hull is not held to the formula on dimensions.", Default: "auto"},
		{Name: "deck", Field: bf.Choice(&h.Deck, DeckOpen, DeckWatertight), Help: "Whether water enters over the deck line.", Absent: "as drawn"},
		{Name: "parts", Field: bf.List(&h.Parts, (*Part).table), Label: "Further parts", Help: "Further bodies.", Absent: "none"},
	}
}

func sameAxis(up, bow mesh.Axis) string {
	if r3.Dot(up.Vec(), bow.Vec()) == 0 {
		return ""
	}
	return fmt.Sprintf("bow (%s) and up (%s) must lie along different axes", bow, up)
}

// regionKeys are those of an item that has a region, round its own.
func regionKeys(item placed, r *Region, own ...bf.Key) []bf.Key {
	meshOnly := bf.When(r.Box != nil && r.File == "", "it applies only to a mesh file: remove it, and give the box like any other position")
	return itemKeys(item, append([]bf.Key{
		{Name: "box", Field: bf.Optional(&r.Box, bf.Box), Help: "Two opposite corners.", Needed: "give either a box of two corners or a mesh file", Or: "file"},
		{Name: "file", Field: bf.File(&r.File), Help: "A mesh, in place of a box."},
		{Name: "units", Field: bf.Unit(&r.Units), Help: "What its mesh was drawn in.", Absent: "as the hull", Forbidden: meshOnly},
		{Name: "up", Field: bf.Axis(&r.Up), Help: "Its mesh's axis that points up.", Absent: "as the hull", Forbidden: meshOnly},
		{Name: "bow", Field: bf.Axis(&r.Bow), Help: "Its mesh's axis that points to the bow.", Absent: "as the hull", Forbidden: meshOnly, Fault: sameAxis(r.Up, r.Bow)},
	}, own...)...)
}

func (p *Part) table() []bf.Key {
	return regionKeys(p, &p.Region,
		bf.Key{Name: "stretch", Field: aScale.Factors(&p.Stretch), Help: "Factors on its length, breadth and height, before it is moved.", Absent: "as drawn"},
		bf.Key{Name: "offset", Field: bf.Offset(&p.Offset), Help: "How far to move it."},
		bf.Key{Name: "mirror", Field: bf.Bool(&p.Mirror), Help: "Add its mirror image about the centreplane."},
		bf.Key{Name: "deck", Field: bf.Choice(&p.Deck, DeckOpen, DeckWatertight), Help: "Whether water enters over its deck line.", Absent: "as the hull"},
	)
}

func (c *Cutout) table() []bf.Key {
	return []bf.Key{
		{Name: "sill", Field: aCoordinate.Number(&c.Sill), Help: "The z of its lower edge.", Needed: "give the z of the cut-out's lower edge"},
		{Name: "width", Field: aLength.Number(&c.Width), Help: "Its width.", Needed: "give the cut-out's width",
			Fault: bf.When(c.Width == 0 && c.Sill != 0, "it must be above 0; write transom_cutout: none if there is no cut-out")},
	}
}

func (w *MotorWell) table() []bf.Key {
	const giveEnds, giveSides = "give the well's aft and forward ends, such as [0, 0.5]", "give the well's two sides, such as [-0.35, 0.35]"
	return itemKeys(w,
		bf.Key{Name: "x", Field: bf.Extent(&w.X), Label: "x", Help: "Its aft and forward ends.", Needed: giveEnds, Fault: bf.When(!(w.X[0] < w.X[1]), giveEnds)},
		bf.Key{Name: "y", Field: bf.Extent(&w.Y), Label: "y", Help: "Its two sides.", Needed: giveSides, Fault: bf.When(!(w.Y[0] < w.Y[1]), giveSides)},
		bf.Key{Name: "floor", Field: aCoordinate.Number(&w.Floor), Help: "The z of its floor.", Needed: "give the z of the well's floor"},
		bf.Key{Name: "wall_top", Field: aCoordinate.Number(&w.WallTop), Help: "The z of the lowest point of the top of its walls.",
			Needed: "give the z of the lowest point of the top of its walls",
			Fault:  bf.When(!(w.Floor < w.WallTop), fmt.Sprintf("%g must be above the floor, %g", w.WallTop, w.Floor)), DependsOn: "floor"},
		bf.Key{Name: "holes", Field: bf.List(&w.Holes, (*CableHole).table), Help: "Holes for control cables in its walls.", Absent: "none"},
	)
}

const giveXYZ = "give its place as [x, y, z]"

func (h *CableHole) table() []bf.Key {
	return []bf.Key{
		nameKey(&h.Name),
		{Name: "at", Field: bf.Position(&h.At), Help: "Its lowest point.", Needed: giveXYZ},
		{Name: "area_cm2", Field: bf.Range{Kind: quantity.Area, Unit: "cm²"}.Number(&h.AreaCm2), Label: "Area", Help: "Its area.",
			Needed: "give the hole's area in cm²", Fault: bf.When(h.AreaCm2 == 0, aboveZero)},
	}
}

func (o *Opening) table() []bf.Key {
	return itemKeys(o,
		bf.Key{Name: "at", Field: bf.Position(&o.At), Help: "Its lowest point; for a closed opening, any point at or near it.", Needed: giveXYZ})
}

func (o *Opening) closedTable() []bf.Key {
	return append(o.table(), bf.Key{Name: "confirmed", Field: bf.Bool(&o.Confirmed), Help: "The whole recess really is watertight, although people sit in it."})
}
