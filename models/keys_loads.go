package models

import (
	"cmp"
	"slices"

	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

const aboveZero = "it is needed, and must be above 0"

func nameKey(name *string) bf.Key {
	return bf.Key{Name: "name", Field: bf.Text(name), Help: "What to call it in results and drawings."}
}

// itemKeys are those of an item that has a name and a place, round its own.
func itemKeys(item placed, own ...bf.Key) []bf.Key {
	name, perHull, pair := item.common()
	return slices.Concat([]bf.Key{nameKey(name)}, own, []bf.Key{
		{Name: "per_hull", Field: bf.Bool(perHull), Help: "On a twin-hull boat: each hull gets one, and y is outboard from that hull's centreplane. CAD positions and meshes are as drawn on one hull."},
		{Name: "pair", Field: bf.Bool(pair), Help: "There are two: this one, and its mirror image about the centreplane."},
	})
}

func (m *Mass) table() []bf.Key {
	kg, derived := aMass.Number(&m.Kg), m.Surface != nil || m.Table != ""
	if derived {
		kg = aMass.NonZero(&m.Kg)
	}
	fromFaces, fromRows := bf.When(m.Surface != nil, "it follows from the faces of surface: remove it"), bf.When(m.Table != "", "the table's rows give it: remove it")
	onlyFaces := bf.When(m.Surface == nil, "it applies only to faces: add surface, or remove it")
	return itemKeys(m,
		bf.Key{Name: "mass", Field: kg, Help: "Its mass.", Needed: "give it in kg, or with its unit", Unless: []string{"surface", "table"}, Forbidden: fromRows},
		bf.Key{Name: "at", Field: bf.Optional(&m.At, bf.Position), Help: "Its centre of gravity.", Absent: "unknown", Forbidden: cmp.Or(fromFaces, fromRows)},
		bf.Key{Name: "surface", Field: bf.Optional(&m.Surface, bf.Names), Fault: m.surfaceFault(),
			Help: `The named parts of the hull's file over which it is spread, or "hull" for the outer skin.`},
		bf.Key{Name: "thickness", Field: aThickness.NonZero(&m.Thickness), Help: "That of the plating on its surface.", Forbidden: onlyFaces,
			Fault: bf.When(m.Thickness != 0 && m.Density == 0, "it needs the density of the material: add density"), DependsOn: "density"},
		bf.Key{Name: "per_area", Field: aLayer.NonZero(&m.PerArea), Help: "Its mass for each square metre of its surface.", Forbidden: onlyFaces},
		bf.Key{Name: "table", Field: bf.File(&m.Table), Help: "A CSV or XLSX file with a row for each mass."},
		bf.Key{Name: "sheet", Field: bf.Text(&m.Sheet), Help: "The sheet of that workbook.", Absent: "the only one that lists masses",
			Forbidden: bf.When(m.Table == "", "it applies only to a table: add table, or remove it")},
		bf.Key{Name: "margin", Field: bf.OrNone(aShare.Margin(&m.Margin)), Help: "A share that is added to it.", Absent: "none"},
		bf.Key{Name: "group", Field: bf.Text(&m.Group), Help: "What it is counted under in the weight table."},
		bf.Key{Name: "density", Field: aMaterial.NonZero(&m.Density), Help: "The density of its material.", Absent: "it gives no lift when swamped"},
		bf.Key{Name: "density_confirmed", Field: bf.Bool(&m.DensityConfirmed), Help: "It really is as light as foam, and is not listed in flotation too."},
		bf.Key{Name: "shell", Field: bf.Bool(&m.Shell), Help: "Its material is spread over the hull's skin.",
			Fault: bf.When(m.Shell && m.Density == 0, "a shell needs the density of its material: add density, or remove shell"), DependsOn: "density"},
		bf.Key{Name: "portable", Field: bf.Bool(&m.Portable), Help: "It is not fixed equipment."},
		bf.Key{Name: "outside", Field: bf.Bool(&m.Outside), Help: "It really is below the hull as drawn."},
		bf.Key{Name: "role", Field: bf.Choice(&m.Role, RoleMachinery, RoleOutboard, RoleBattery, RolePortableTank),
			Help: "What it is, for a rule book that treats it by itself.", Absent: "part of the boat"},
	)
}

// surfaceFault says what keeps a mass from following from its faces.
func (m *Mass) surfaceFault() string {
	ways := len(slices.DeleteFunc([]float64{m.Kg, m.Thickness, m.PerArea}, func(v float64) bool { return v == 0 }))
	switch {
	case m.Surface == nil:
	case len(*m.Surface) == 0:
		return `name some faces, or write "hull" for the outer skin`
	case m.Table != "":
		return "it cannot stand beside table: make them two items"
	case ways != 1:
		return "give just one of these beside it: thickness with density, per_area, or mass"
	case m.Pair || m.PerHull:
		return "its faces are mirrored and twinned with the hull's: remove pair and per_hull"
	}
	return ""
}

func (t *Tank) table() []bf.Key {
	const giveDensity = "petrol is about 740 kg/m³, diesel 840 and water 1000"
	return regionKeys(t, &t.Region,
		bf.Key{Name: "density", Field: aLiquid.Number(&t.Density), Help: "The density of the liquid.",
			Needed: giveDensity, Fault: bf.When(t.Density == 0, "it is needed: "+giveDensity)},
		bf.Key{Name: "fill", Field: aShare.Amount(&t.Fill), Help: "How full it is. A rating takes every tank as full.", Default: "1"},
	)
}

func (f *Flotation) table() []bf.Key {
	return regionKeys(f, &f.Region,
		bf.Key{Name: "share", Field: aShare.Amount(&f.Share), Help: "The part that really is foam or air.", Default: "1"},
		bf.Key{Name: "sealed", Field: bf.Bool(&f.Sealed), Help: "Count only the closed bodies drawn in the region."},
		bf.Key{Name: "kind", Field: bf.Choice(&f.Kind, Foam, Air, IntegralAir),
			Help: "Foam, an air chamber, or an air chamber that is part of the hull.", Absent: "unknown"},
		bf.Key{Name: "confirmed", Field: bf.Bool(&f.Confirmed), Help: "It really keeps water out of the place where people seem to sit."},
	)
}

func (s *Seat) table() []bf.Key {
	return itemKeys(s,
		bf.Key{Name: "width", Field: aLength.Number(&s.Width), Help: "The width that people can sit on.",
			Needed: "give the width that people can sit on", Fault: bf.When(s.Width == 0, aboveZero)},
		bf.Key{Name: "at", Field: bf.Optional(&s.At, bf.Position), Help: "The middle of its top.", Absent: "unknown"},
	)
}

func (c *Crew) table() []bf.Key {
	return []bf.Key{
		{Name: "x", Field: bf.Optional(&c.X, aCoordinate.Number), Label: "x", Help: "The x of their centre.", Absent: "from the seats"},
		{Name: "z", Field: bf.Optional(&c.Z, aCoordinate.Number), Label: "z", Help: "The z of the seats or deck.", Absent: "from the seats"},
	}
}

func (c *Condition) table() []bf.Key {
	const giveName = "give the condition a name, such as departure"
	fill := func(f *Fill) (*string, bf.Field) { return &f.Tank, aShare.Number(&f.Share) }
	return []bf.Key{
		{Name: "name", Field: bf.Text(&c.Name), Help: "What to call it.", Needed: giveName, Fault: bf.When(c.Name == "", "it is needed: "+giveName)},
		{Name: "persons", Field: bf.Count(&c.Persons), Help: "How many are aboard, at crew and 0.3 m above its z.", Absent: "0"},
		{Name: "fills", Field: bf.ByName(&c.Fills, "{fuel: 30%}", fill), Help: "How full each tank is, by its name.", Absent: "each keeps its fill"},
		{Name: "masses", Field: bf.List(&c.Masses, (*Mass).table), Label: "Further masses", Help: "What she carries beside her own masses.", Absent: "none"},
		{Name: "without", Field: bf.Names(&c.Without), Help: "The masses, or groups of them, that are left ashore.", Absent: "none"},
		{Name: "flooded", Field: bf.Names(&c.Flooded), Help: "The compartments that are open to the sea.", Absent: "none"},
	}
}
