package output

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Subject is the boat that a result is about.
type Subject struct {
	*models.Boat
	// Warnings are all that the run gave, the boat's own among them.
	Warnings []string
}

// boatColumns end every row of CSV, so that a row copied elsewhere still says
// which hull it is for and how that was read.
var boatColumns = []string{"name", "file", "units", "up", "bow", "length_m", "beam_m", "water_density_kg_m3"}

func (b Subject) file() string { return cmp.Or(b.Path, b.Hull.File) }

// record returns the keys with which every command's JSON starts.
func (b Subject) record() record.Object {
	return object("format", record.Number(version)).
		With("warnings", record.List(b.Warnings, record.Text)).
		With("name", record.Text(b.Name)).
		With("file", record.Text(b.file())).
		With("units", record.Text(b.Hull.Units)).
		With("up", record.Text(b.Hull.Up)).
		With("bow", record.Text(b.Hull.Bow)).
		With("units_source", source(b.UnitsSource)).
		With("up_source", source(b.UpSource)).
		With("bow_source", source(b.BowSource)).
		With("scale", record.Number(cmp.Or(b.Hull.Scale, 1))).
		With("mirror", record.Bool(b.Hull.Mirror)).
		With("twin_m", record.NonZero(b.Hull.Twin)).
		With("hulls", record.Number(len(b.Survey.Hulls))).
		With("length_m", record.Number(b.Length)).
		With("beam_m", record.Number(b.Beam)).
		With("length_source", source(b.LengthSource)).
		With("beam_source", source(b.BeamSource)).
		With("extent_m", record.Point(b.Vessel.Hull.Bounds().Size())).
		With("water_density_kg_m3", record.Number(b.Vessel.Density))
}

func source(s models.Source) record.Value {
	if s == models.InDoubt {
		return record.Text("in_doubt")
	}
	return record.Text(s)
}

// introduce adds the boat's name, her size and how her mesh was read, and then
// any further rows of a label and its text.
func (b Subject) introduce(p *terminal.Page, more ...[]string) {
	if strings.HasPrefix(filepath.Base(b.file()), b.Name+".") {
		p.Paragraph("%s", b.file())
	} else {
		p.Paragraph("%s (%s)", b.Name, b.file())
	}
	p.Grid("lw", slices.Concat([][]string{{"Size", b.size()}, {"Mesh", b.frame()}}, more))
}

func (b Subject) size() string {
	s := fmt.Sprintf("L %s (%s), B %s (%s), %s from keel to top",
		metres(b.Length), b.LengthSource, metres(b.Beam), b.BeamSource, metres(b.Vessel.Hull.Bounds().Size().Z))
	if hulls := len(b.Survey.Hulls); hulls > 1 {
		s += ", " + count(hulls, "hull")
	}
	return s
}

func (b Subject) frame() string {
	s := fmt.Sprintf("drawn in %s (%s), up %s (%s), bow %s (%s)",
		b.Hull.Units, b.UnitsSource, b.Hull.Up, b.UpSource, b.Hull.Bow, b.BowSource)
	if scale := cmp.Or(b.Hull.Scale, 1); scale != 1 {
		s += fmt.Sprintf(", scaled by %g", scale)
	}
	if b.Hull.Mirror {
		s += ", mirrored"
	}
	if b.Hull.Twin != 0 {
		s += fmt.Sprintf(", twinned %s apart", metres(b.Hull.Twin))
	}
	return s
}

// axesRow says what the coordinates in a result mean.
var axesRow = []string{"Axes", "x forward, y to port, z up, in metres from the mesh's origin"}

func (b Subject) waterRow() []string {
	return []string{"Water", figure(b.Vessel.Density) + " kg/m³"}
}

// noInlets says why a boat never floods, so that nobody takes that for a finding.
func (b Subject) noInlets() string {
	if b.Hull.Deck == models.DeckWatertight {
		return "none: her deck is stated to be watertight, and no opening is known"
	}
	return "none: the mesh is closed. If she is an open boat, give --deck open, and she floods at her deck line as she does in rate"
}
