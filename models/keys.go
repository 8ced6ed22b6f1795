package models

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

// The files named keys*.go hold the table of a boat file's keys. Each type lists
// its own, in the order that they are read.

// What numbers measure. The bounds on densities are wide enough for any real
// water, liquid or material, and narrow enough to catch one given in t/m³.
var (
	aLength     = bf.Range{Kind: quantity.Length}
	aCoordinate = bf.Range{Kind: quantity.Length, Signed: true}
	anArea      = bf.Range{Kind: quantity.Area}
	aVolume     = bf.Range{Kind: quantity.Volume}
	aMass       = bf.Range{Kind: quantity.Mass}
	aPerson     = bf.Range{Kind: quantity.Mass, Least: 10, Most: 300}
	aThickness  = bf.Range{Kind: quantity.Length, Most: 0.5}
	aLayer      = bf.Range{Kind: quantity.AreaDensity, Most: 2000}
	aShare      = bf.Range{Kind: quantity.Share, Most: 1}
	aScale      = bf.Range{Kind: quantity.Share, Least: 1e-6, Most: 1e6}
	anAngle     = bf.Range{Kind: quantity.Angle, Most: 90}
	aWater      = bf.Range{Kind: quantity.Density, Least: 900, Most: 1300}
	aLiquid     = bf.Range{Kind: quantity.Density, Least: 400, Most: 25000}
	aMaterial   = bf.Range{Kind: quantity.Density, Least: 10, Most: 25000}
)

func (d *Description) table() []bf.Key {
	hull := func(h *HullFile) []bf.Key { return h.table(d.Beam != 0 || len(d.DeckLines) > 0) }
	cutout := func(c *Cutout) bf.Field { return bf.OrNone(bf.Group(c, (*Cutout).table)) }
	return append([]bf.Key{
		{Name: "$schema", Field: bf.Ignored(), Help: "Where an editor finds this schema."},
		{Name: "format", Field: bf.Version(), Help: "The version of the boat file."},
		{Name: yamlfile.ParametersKey, Field: bf.Parameters(&d.Parameters, func(p *Parameter) (*string, *float64) { return &p.Name, &p.Value }), Absent: "none",
			Help: "Named numbers. Any number in the file may be an expression of them, such as =600 * fat."},
		{Name: "name", Field: bf.Text(&d.Name), Help: "The boat's name.", Absent: "the file's name"},
		{Name: "positions", Field: bf.Choice(&d.Positions, PositionsBoat, PositionsCAD), Absent: "boat, unless the mesh is turned", Example: "boat",
			Help: `Which axes positions are in: "boat" for metres in boat axes, or "cad" for the mesh's own units and axes, as read off the CAD screen.`},
		{Name: "hull", Field: bf.Group(&d.Hull, hull), Help: "The hull's mesh, and how it was drawn.", Needed: "write hull: {file: NAME.stl}"},
		{Name: "propulsion", Field: bf.Choice(&d.Propulsion, Motor, Sail), Help: "What she mainly moves under: motor or sail.", Default: "motor", Example: "motor"},
		{Name: "zone", Field: bf.Zone(&d.Zone), Help: "The inland zone: 2 for waves up to 1.2 m, 3 for waves up to 0.6 m.", Default: "2", Example: "2"},
		{Name: "water_density", Field: aWater.NonZero(&d.WaterDensity), Help: "The density of the water: 1025 at sea.", Default: "1000", Example: "1000"},
		{Name: "length", Field: aLength.NonZero(&d.Length), Label: "Length L", Help: "The length of the hull.", Absent: "as measured"},
		{Name: "beam", Field: aLength.NonZero(&d.Beam), Label: "Breadth B", Help: "The breadth of the hull.", Absent: "as measured"},
		{Name: "deck_lines", Field: bf.DeckLines(&d.DeckLines), Help: "Each runs from stern to stem, and is mirrored about the centreplane.", Absent: "as found"},
		{Name: "dimensions_confirmed", Field: bf.Bool(&d.DimensionsConfirmed),
			Help: "The stated length and beam are right, though the measured ones fall on the other side of one of the rule's thresholds."},
		{Name: "masses", Field: bf.List(&d.Masses, (*Mass).table), Absent: "unknown",
			Help: "The equipped boat without people or the liquids in tanks, each item at its centre of gravity. " +
				"An item with a density gives lift when she is swamped; shell spreads it over the skin.",
			Example: "- {name: hull, mass: KG, at: [X, Y, Z], density: KG_PER_M3, shell: true}\n" +
				"- {name: engine, mass: KG, at: [X, Y, Z]}\n- {name: anchor, mass: KG, at: [X, Y, Z], portable: true}"},
		{Name: "tanks", Field: bf.List(&d.Tanks, (*Tank).table), Absent: "none",
			Help:    "Closed tanks, which are rated full. A box is two opposite corners, and is cut to the hull.",
			Example: "- {name: fuel, box: [[X, Y, Z], [X, Y, Z]], density: KG_PER_M3}"},
		{Name: "person_mass", Field: aPerson.NonZero(&d.PersonMass), Label: "Mass of a person in a condition", Default: "75",
			Help: "The mass of each person in a loading condition. A rule that fixes its own keeps it."},
		{Name: "conditions", Field: bf.List(&d.Conditions, (*Condition).table), Label: "Loading conditions", Absent: "only as listed",
			Help:    "Named loadings, each a change from the boat as listed.",
			Example: "- {name: arrival, persons: N, fills: {fuel: FRACTION}, masses: [{name: stores, mass: KG, at: [X, Y, Z]}], without: [anchor]}"},
		{Name: "inclining", Field: bf.Optional(&d.Inclining, func(t *Inclining) bf.Field { return bf.Group(t, (*Inclining).table) }), Label: "Inclining test",
			Help: "The readings of an inclining test, from which her mass and centre of gravity can be found.", Absent: "none"},
		{Name: "transom_cutout", Field: bf.Optional(&d.TransomCutout, cutout), Label: "Transom cut-out", Absent: "as found in the mesh",
			Help: "A notch in the transom that the mesh was drawn without. Give its sill and width, or write none.", Example: "{sill: Z, width: WIDTH}"},
		{Name: "motor_wells", Field: bf.List(&d.MotorWells, (*MotorWell).table), Absent: "none",
			Help:    "A motor well behind a cut-out keeps water out up to the top of its walls.",
			Example: "- {x: [X, X], y: [Y, Y], floor: Z, wall_top: Z, holes: [{at: [X, Y, Z], area_cm2: CM2}]}"},
		{Name: "cockpits", Field: bf.List(&d.Cockpits, (*Cockpit).table), Absent: "none",
			Help: "Watertight recesses that drain overboard. They give no buoyancy, and neither their rims nor their drains are ways in."},
		{Name: "compartments", Field: bf.List(&d.Compartments, (*Compartment).table), Absent: "none",
			Help: "Watertight parts of the hull, which a condition may flood. A box is cut to the hull."},
		{Name: "equipment_volume", Field: aVolume.Amount(&d.EquipmentVolume), Help: "The volume of fixed equipment inside the hull.", Absent: "unknown", Example: "M3"},
		{Name: "openings", Field: bf.List(&d.Openings, (*Opening).table), Absent: "unknown", Example: "- {name: vent, at: [X, Y, Z]}",
			Help: "Every way into the interior that the mesh does not show, except those that close watertight or are piped. Write [] if there is none."},
		{Name: "closed_openings", Field: bf.List(&d.ClosedOpenings, (*Opening).closedTable), Absent: "none",
			Help: "Holes or recesses in the mesh that are watertight on the real boat, such as fixed windows."},
		{Name: "flotation", Field: bf.List(&d.Flotation, (*Flotation).table), Absent: "unknown",
			Help: "What holds no water when she is swamped; share is the part that is foam or air. " +
				"It is needed up to 5.5 m of length, and where freeboard falls short.",
			Example: "- {name: bow tank, box: [[X, Y, Z], [X, Y, Z]], share: FRACTION}"},
		{Name: "marks", Field: bf.List(&d.Marks, (*Mark).table), Absent: "none",
			Help: "Points whose height above the water is reported, such as an exhaust."},
		{Name: "windage", Field: bf.List(&d.Windage, (*WindageOutline).table), Absent: "unknown",
			Help: "What the wind meets and the mesh does not show, as outlines seen from the side. Write [] if the mesh shows it all."},
		{Name: "sails", Field: bf.Optional(&d.Sails, func(s *Sails) bf.Field { return bf.Group(s, (*Sails).table) }), Absent: "unknown",
			Help: "The sails for which the wind that lifts a multihull's hull is worked out."},
		{Name: "seats", Field: bf.List(&d.Seats, (*Seat).table), Absent: "unknown",
			Help: `Each full 0.45 m of a seat is a place, and "at" is the middle of its top.`, Example: "- {name: thwart, width: WIDTH, at: [X, Y, Z]}"},
		{Name: "crew", Field: bf.Group(&d.Crew, (*Crew).table), Label: "Where people sit",
			Help: "Where people sit, in boat axes, if not at the centre of the seats.", Example: "{x: X, z: Z}"},
		{Name: "free_area", Field: anArea.Amount(&d.FreeArea), Help: "The area where people can be.", Absent: "unknown", Example: "M2"},
		{Name: "cabin_volume", Field: aVolume.Amount(&d.CabinVolume), Help: "The volume of the cabin: 0 if she has none.", Absent: "unknown", Example: "M3"},
		{Name: "foredeck", Field: bf.Bool(&d.Foredeck), Label: "Watertight foredeck with spray guard",
			Help: "True only if she has a foredeck that is watertight and has a spray guard.", Absent: "false", Example: "false"},
		{Name: "declared_limits", Field: bf.OrNone(bf.Group(&d.DeclaredLimits, (*DeclaredLimits).table)),
			Help: "What cannot be computed, and the builder declares, in persons.", Example: "{strength: N, sail_handling: N}"},
		{Name: "readings", Field: bf.OrNone(bf.Group(&d.Readings, (*Readings).table)), Label: "Choices of reading",
			Help: "Other choices where the guideline can be read in two ways."},
		{Name: "report", Field: bf.OrNone(bf.Group(&d.Report, (*ReportDetails).table)),
			Help: "These head the report and its signature block.", Example: `{author: "", organisation: "", number: "", date: ""}`},
	}, d.Service.table()...)
}

func (l *DeclaredLimits) table() []bf.Key {
	return []bf.Key{
		{Name: "strength", Field: bf.Optional(&l.Strength, bf.Count), Label: "Limit by hull strength",
			Help: "The most persons that the hull's strength allows.", Absent: "not declared"},
		{Name: "sail_handling", Field: bf.Optional(&l.SailHandling, bf.Count), Label: "Limit by room to work the sails",
			Help: "The most persons that leave room to work the sails.", Absent: "not declared"},
	}
}

func (r *Readings) table() []bf.Key {
	return []bf.Key{
		{Name: "bow_share", Field: aShare.NonZero(&r.BowShare), Help: "The part of L over which the freeboard rises to the bow.", Default: "1/3"},
		{Name: "bow_step", Field: bf.Bool(&r.BowStep), Help: "The bow's full freeboard applies over all of that part."},
		{Name: "constant_moment", Field: bf.Bool(&r.ConstantMoment), Help: "Heeling moments do not lessen with heel."},
		{Name: "even_keel_deg", Field: anAngle.NonZero(&r.EvenKeelDeg), Label: "Most heel or trim when swamped", Help: "What counts as an even keel.", Default: "10"},
		{Name: "swamped_heel_deg", Field: anAngle.NonZero(&r.SwampedHeelDeg), Label: "Most heel in the swamped heel test", Help: "What that test allows.", Default: "30"},
	}
}

func (r *ReportDetails) table() []bf.Key {
	return []bf.Key{
		{Name: "author", Field: bf.Text(&r.Author), Help: "Who signs."},
		{Name: "organisation", Field: bf.Text(&r.Organisation), Help: "For whom."},
		{Name: "number", Field: bf.Text(&r.Number), Help: "The report's number."},
		{Name: "date", Field: bf.Text(&r.Date), Help: "Printed as typed."},
	}
}

// keyed is a description, or any item of one.
type keyed[T any] interface {
	*T
	table() []bf.Key
}

// moved returns a copy with every position replaced. It shares no list with the original.
func moved[T any, P keyed[T]](original T, move bf.Movement) T {
	bf.Move(P(&original).table(), move)
	return original
}

// hasPositions reports whether anything depends on the positions key.
func (d *Description) hasPositions() (found bool) {
	moved(*d, func(p r3.Vec) r3.Vec {
		found = true
		return p
	})
	return found
}
