package output

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Rated is the result of the rate command for one boat.
type Rated struct {
	*rules.Rating
	Claim   int      // the number of persons to be shown safe, or 0
	Written []string // her diagram and report
}

// Passes reports whether she may carry anyone and, if a number was claimed,
// whether it has been shown to be safe.
func (r Rated) Passes() bool {
	if r.Claim > 0 {
		return r.Claim <= r.Persons && !r.Provisional
	}
	return r.Persons > 0
}

// subject has L and B as they were rated: a hull that lies above SWL is no part of B.
func (r Rated) subject() Subject {
	boat := *r.Boat
	boat.Length, boat.Beam = r.Length, r.Beam
	return Subject{&boat, r.Warnings}
}

// Rate prints one boat's rating in full.
func Rate(s Style, r Rated) []byte {
	return s.single(r.record(), ratingColumns, func(p *terminal.Page) { rateText(p, r) })
}

var ratingColumns = slices.Concat(
	strings.Fields(`persons provisional governed_by missing twin_m zone propulsion form hulls load_kg
		assessed_persons claimed_persons claim_holds length_source beam_source
		swl.kind swl.slope_deg swl.depth_m swl.point_m.x swl.point_m.y swl.point_m.z
		volumes.swl_m3 volumes.light_m3 volumes.motor_well_m3 volumes.equipment_m3`),
	criterionColumns("value", rules.Volume, rules.Dimensions, rules.Area, rules.Seats, rules.Sail, rules.Declared),
	criterionColumns("f_m ff_m margin_m", rules.Freeboard),
	criterionColumns("moment_kgm heel_deg clearance_m reserve_kgm", rules.HeelLight, rules.HeelLoaded),
	criterionColumns("heel_deg trim_deg", rules.SwampedFloat),
	criterionColumns("moment_kgm heel_deg", rules.SwampedHeel),
	[]string{"warnings", "error"},
	strings.Fields(`criteria.freeboard.or_more criteria.heel_light.or_more criteria.heel_loaded.or_more
		criteria.swamped_float.or_more criteria.swamped_heel.or_more`),
)

func criterionColumns(measures string, ids ...rules.ID) []string {
	var paths []string
	for _, id := range ids {
		for key := range strings.FieldsSeq("status limit " + measures) {
			paths = append(paths, "criteria."+string(id)+"."+key)
		}
	}
	return paths
}

func (r Rated) record() record.Object {
	return r.subject().record().
		With("error", record.Null()).
		With("zone", record.Number(r.Boat.Zone)).
		With("propulsion", record.Text(r.Boat.Propulsion)).
		With("form", record.Text(r.Form)).
		With("persons", record.Number(r.Persons)).
		With("load_kg", record.Number(r.Persons*rules.PersonKg)).
		With("provisional", record.Bool(r.Provisional)).
		With("governed_by", record.List(r.GovernedBy, record.Text)).
		With("missing", record.List(r.Missing, func(m rules.Missing) record.Value { return record.Text(m.Key) })).
		With("missing_details", record.List(r.Missing, func(m rules.Missing) record.Value { return keyed(m.Key, m.Why) })).
		With("assessed_persons", record.Number(r.Assessed)).
		With("claimed_persons", record.NonZero(r.Claim)).
		With("claim_holds", record.Bool(r.Passes()).If(r.Claim > 0)).
		With("swl", swl(r.SWL)).
		With("volumes", volumes(r.Volumes)).
		With("criteria", record.List(r.Criteria, criterion)).
		With("advice", record.List(r.Advice, advice)).
		With("flotation", flotation(r.Swamped)).
		With("readings", record.List(r.Readings, reading)).
		With("not_covered", record.List(r.NotCovered, record.Text)).
		With("written", record.List(r.Written, record.Text))
}

// keyed is a boat-file key, with why it is wanted.
func keyed(key, text string) record.Value {
	return object("key", record.Text(key)).With("text", record.Text(text)).Value()
}

func swl(s rules.SWL) record.Value {
	return object("kind", record.Text(s.Kind)).
		With("slope_deg", record.Number(s.Slope)).
		With("point_m", record.Point(s.Point)).
		With("set_by", record.Text(s.SetBy)).
		With("depth_m", record.Number(s.Depth)).Value()
}

func volumes(v rules.Volumes) record.Value {
	return object("swl_m3", record.Number(v.SWL)).
		With("light_m3", record.NonZero(v.Light)).
		With("motor_well_m3", record.Number(v.MotorWell)).
		With("equipment_m3", record.Number(v.Equipment)).Value()
}

func criterion(c rules.Criterion) record.Value {
	return object("id", record.Text(c.ID)).
		With("clause", record.Text(c.Clause)).
		With("title", record.Text(c.Title)).
		With("status", record.Text(c.Status)).
		With("limit", record.Optional(c.Limit)).
		With("value", record.Optional(c.Value)).
		With("f_m", record.Optional(c.F)).
		With("ff_m", record.Optional(c.FF)).
		With("margin_m", record.Optional(c.Margin)).
		With("moment_kgm", record.Optional(c.Moment)).
		With("heel_deg", record.Optional(c.Heel)).
		With("trim_deg", record.Optional(c.Trim)).
		With("clearance_m", record.Optional(c.Clearance)).
		With("reserve_kgm", record.Optional(c.Reserve)).
		With("working", record.Text(c.Working)).
		With("checks", record.List(c.Checks, check)).
		With("or_more", record.Bool(c.OrMore)).Value()
}

func check(c rules.Check) record.Value {
	return object("what", record.Text(c.What)).
		With("required", record.Number(c.Required)).
		With("actual", record.Number(c.Actual)).
		With("margin", record.Number(c.Margin())).
		With("unit", record.Text(c.Unit)).
		With("at_most", record.Bool(c.AtMost)).Value()
}

func advice(a rules.Advice) record.Value {
	at := record.Null()
	if a.At != nil {
		at = record.Point(*a.At)
	}
	return object("criterion", record.Text(a.Criterion)).
		With("change", record.Text(a.Change)).
		With("amount", record.Number(a.Amount).If(a.Change != rules.NoChangeFound)).
		With("unit", record.Text(a.Unit)).
		With("at_m", at).
		With("boxes_m", record.List(a.Boxes, func(b r3.Box) record.Value { return record.List([]r3.Vec{b.Min, b.Max}, record.Point) })).
		With("text", record.Text(a.Text)).Value()
}

func reading(r rules.Reading) record.Value {
	return object("id", record.Text(r.ID)).
		With("clause", record.Text(r.Clause)).
		With("text", record.Text(r.Text)).
		With("key", record.Text(r.Key)).Value()
}
