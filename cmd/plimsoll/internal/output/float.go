package output

import (
	"fmt"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Floating is the result of the float command.
type Floating struct {
	Load hydro.Load
	hydro.Equilibrium
	Swamped *models.Swamped // nil unless she was floated full of water
}

// settled reports whether there is an equilibrium to give figures for.
func (f Floating) settled() bool { return f.State == hydro.Afloat || f.State == hydro.Flooded }

var floatColumns = strings.Fields(`state swamped mass_kg moment_kgm heel_deg trim_deg waterline_m draft_m draft_aft_m
	draft_fore_m volume_m3 lcg_m tcg_m vcg_m lcb_m tcb_m vcb_m gmt_m gmt_solid_m clearance_m
	flood_point.name flood_point.at_m.x flood_point.at_m.y flood_point.at_m.z hull_shares`)

// Float prints an equilibrium.
func Float(s Style, b Subject, f Floating) []byte {
	solved := func(v float64) record.Value { return record.Number(v).If(f.settled()) }
	clearance := record.Null()
	if f.Clearance != nil {
		clearance = solved(f.Clearance.Height)
	}
	o := b.record().
		With("state", record.Text(f.State)).
		With("swamped", record.Bool(f.Swamped != nil)).
		With("mass_kg", record.Number(f.Load.Kg())).
		With("moment_kgm", record.Number(f.Load.Moment)).
		With("heel_deg", solved(float64(f.Heel))).
		With("trim_deg", solved(float64(f.Trim))).
		With("waterline_m", solved(f.Waterline)).
		With("draft_m", solved(f.Draft)).
		With("draft_aft_m", solved(f.DraftAft)).
		With("draft_fore_m", solved(f.DraftFore)).
		With("volume_m3", solved(f.Volume)).
		With("lcg_m", solved(f.Gravity.X)).
		With("tcg_m", solved(f.Gravity.Y)).
		With("vcg_m", solved(f.Gravity.Z)).
		With("lcb_m", solved(f.Centre.X)).
		With("tcb_m", solved(f.Centre.Y)).
		With("vcb_m", solved(f.Centre.Z)).
		With("gmt_m", solved(f.GM)).
		With("gmt_solid_m", solved(f.SolidGM)).
		With("clearance_m", clearance).
		With("flood_point", floodPoint(f.Clearance).If(f.settled())).
		With("hull_shares", record.List(f.Shares, record.Number).If(f.settled() && len(f.Shares) > 0)).
		With("flotation", flotation(f.Swamped))
	return s.single(o, floatColumns, func(p *terminal.Page) { floatText(p, b, f) })
}

func floodPoint(c *hydro.Clearance) record.Value {
	if c == nil {
		return record.Null()
	}
	return object("name", record.Text(c.Inlet)).With("at_m", record.Point(c.At)).Value()
}

func floatText(p *terminal.Page, b Subject, f Floating) {
	p.Paragraph("%s", f.verdict(b))
	p.Blank()
	b.introduce(p, axesRow, b.waterRow(), loadRow(f.Load))
	if f.settled() {
		p.Terms("Equilibrium", f.figures(b))
	}
	flotationText(p, f.Swamped)
}

func (f Floating) verdict(b Subject) string {
	attitude := fmt.Sprintf("heel %s, trim %s", heelWords(f.Heel), trimWords(f.Trim))
	switch {
	case f.State == hydro.Sunk && f.Swamped != nil:
		return "SUNK when swamped: her flotation cannot carry this load."
	case f.State == hydro.Sunk:
		return sunkText(b)
	case f.State == hydro.Capsized && f.Swamped != nil:
		return "CAPSIZED when swamped: she has no stable equilibrium within 90°."
	case f.State == hydro.Capsized:
		return "CAPSIZED: she has no stable equilibrium within 90°."
	case f.State == hydro.Flooded && f.Clearance != nil && f.Clearance.Height >= 0:
		return "FLOODED: water enters as she heels from upright. If it did not, she would lie at " + attitude + "."
	case f.State == hydro.Flooded:
		return "FLOODED: water enters. If it did not, she would lie at " + attitude + "."
	case f.Swamped != nil:
		return "Afloat when swamped: " + attitude + "."
	default:
		return "Afloat: " + attitude + "."
	}
}

func sunkText(b Subject) string {
	return fmt.Sprintf("SUNK: the load is more than she can displace. Her whole envelope is %s m³.", figure(b.Vessel.Hull.Volume()))
}

func loadRow(load hydro.Load) []string {
	text := fmt.Sprintf("%s kg at %s", figure(load.Kg()), point(load.Centre()))
	switch {
	case load.Moment > 0:
		text += fmt.Sprintf(", and a constant moment of %s kg·m to starboard", figure(load.Moment))
	case load.Moment < 0:
		text += fmt.Sprintf(", and a constant moment of %s kg·m to port", figure(-load.Moment))
	}
	return []string{"Load", text}
}

func (f Floating) figures(b Subject) [][]string {
	rows := [][]string{
		{"Draft", fmt.Sprintf("%s aft, %s at mid-length, %s forward", metres(f.DraftAft), metres(f.Draft), metres(f.DraftFore))},
		{"Waterline", "z = " + metres(f.Waterline) + " at mid-length"},
		{"Buoyancy", fmt.Sprintf("%s m³ at %s", figure(f.Volume), point(f.Centre))},
		{"Gravity", fmt.Sprintf("%s kg at %s", figure(f.Kg), point(f.Gravity))},
		{"GM", fmt.Sprintf("%s with the free surfaces of tanks, %s without", metres(f.GM), metres(f.SolidGM))},
	}
	if f.Swamped == nil {
		rows = append(rows, []string{"Flooding point", clearanceText(b, f.Clearance)})
	}
	if len(f.Shares) > 1 {
		shares := each(f.Shares, func(share float64) string { return fixed(100*share, 1) + " %" })
		rows = append(rows, []string{"Hulls carry", and(shares) + " of the load, from starboard to port"})
	}
	return rows
}

func clearanceText(b Subject, c *hydro.Clearance) string {
	switch {
	case c == nil:
		return b.noInlets()
	case c.Height < 0:
		return fmt.Sprintf("%s UNDER water: %s, at %s", metres(-c.Height), c.Inlet, point(c.At))
	default:
		return fmt.Sprintf("%s above the water: %s, at %s", metres(c.Height), c.Inlet, point(c.At))
	}
}
