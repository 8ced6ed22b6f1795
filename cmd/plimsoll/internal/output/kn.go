package output

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/hydro"
)

type crossPoint = hydro.CrossPoint

func solvedAt(c *crossPoint, v float64) record.Value {
	return record.Number(v).If(!c.Sunk && !c.PitchPoled)
}

var crossColumns = []column[crossPoint]{
	{"mass_kg", "Mass", "kg", func(c *crossPoint) record.Value { return record.Number(c.Kg) }, asGiven(0)},
	{"heel_deg", "Heel", "°", func(c *crossPoint) record.Value { return record.Number(c.Heel) }, asGiven(0)},
	{"kn_m", "KN", "m", func(c *crossPoint) record.Value { return solvedAt(c, c.KN) }, places(4)},
	{"trim_deg", "Trim", "°", func(c *crossPoint) record.Value { return solvedAt(c, float64(c.Trim)) }, places(2)},
	{"flooded", "", "", func(c *crossPoint) record.Value { return record.Bool(c.Flooded || c.Sunk) }, nil},
	{"sunk", "", "", func(c *crossPoint) record.Value { return record.Bool(c.Sunk) }, nil},
	{"pitch_poled", "", "", func(c *crossPoint) record.Value { return record.Bool(c.PitchPoled) }, nil},
}

// KN prints cross curves.
func KN(s Style, b Subject) *Rows[hydro.CrossPoint] {
	return &Rows[crossPoint]{
		style: s, head: b.record().With("keel_m", record.Point(b.Vessel.Keel)), columns: crossColumns, repeat: boatColumns,
		before: func(p *terminal.Page) {
			b.introduce(p, axesRow, b.waterRow(), []string{"K", point(b.Vessel.Keel) + "; GZ = KN − KG sin(heel)"})
			p.Heading("Cross curves, free to trim, with LCG at the level LCB of each mass")
		},
		text: crossText,
	}
}

// crossText leaves a blank line between the curves of different masses.
func crossText(p *terminal.Page, rows []crossPoint) {
	align, cells := grid(crossColumns, rows)
	spaced := slices.Clone(cells[:2])
	for i, row := range cells[2:] {
		if i > 0 && rows[i].Kg != rows[i-1].Kg && rows[i].Heel != rows[i-1].Heel {
			spaced = append(spaced, nil)
		}
		spaced = append(spaced, row)
	}
	p.Blank()
	p.Grid(align, spaced)
}
