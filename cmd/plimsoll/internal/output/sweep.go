package output

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Sweep prints many ratings, a row each. It is safe for concurrent use.
type Sweep struct {
	style  Style
	claim  int
	heads  []string
	widths []int
}

const sweepAlign = "lrrlrrrlw"

// NewSweep returns a sweep over the given files, with the number of persons
// claimed for each, or 0.
func NewSweep(s Style, files []string, claim int) *Sweep {
	// One long path should not push every row off the screen.
	const widestName = 40
	name := len("Boat")
	for _, f := range files {
		name = max(name, min(terminal.Width(terminal.Clean(f)), widestName))
	}
	return &Sweep{
		style: s, claim: claim,
		heads:  []string{"Boat", "Twin m", "Persons", "Rating", "L m", "B m", "Heel °", "Mesh", "Governed by"},
		widths: []int{name, 6, 7, len("PROVISIONAL"), 6, 6, 6, len("mm +z +x"), 0},
	}
}

// Head returns what comes before the rows.
func (w *Sweep) Head() []byte {
	switch w.style.Format {
	case JSON:
		return nil
	case CSV:
		return append(w.flat(nil).AppendCSVKeys(nil), '\n')
	default:
		return w.textRow(w.heads...)
	}
}

// Row returns the row of a boat that was rated.
func (w *Sweep) Row(r Rated) []byte {
	if w.style.Format != Text {
		return w.dataRow(r.record())
	}
	standing := "final"
	if r.Provisional {
		standing = "PROVISIONAL"
	}
	why := strings.Join(each(r.GovernedBy, func(id rules.ID) string { return string(id) }), ", ")
	if w.claim > 0 && !r.Passes() {
		why += fmt.Sprintf("; NOT shown to carry %d", w.claim)
	}
	hull, heel := r.Boat.Hull, absent
	if loaded := r.Criterion(rules.HeelLoaded).Heel; loaded != nil {
		heel = fixed(float64(*loaded), 1)
	}
	return w.textRow(r.subject().file(), spacing(hull.Twin), strconv.Itoa(r.Persons), standing,
		fixed(r.Length, 3), fixed(r.Beam, 3), heel, fmt.Sprintf("%-2s %s %s", hull.Units, hull.Up, hull.Bow), why)
}

// Failed returns the row of a boat that could not be rated. twin is the spacing
// that was asked for, or 0.
func (w *Sweep) Failed(file string, twin float64, err error) []byte {
	if w.style.Format == Text {
		cause, _, _ := strings.Cut(strings.TrimPrefix(err.Error(), file+": "), "\n") // standard error has it all
		return w.textRow(file, spacing(twin), absent, "ERROR", absent, absent, absent, absent, cause)
	}
	return w.dataRow(object("format", record.Number(version)).
		With("warnings", record.List([]string{}, record.Text)).
		With("file", record.Text(file)).
		With("twin_m", record.NonZero(twin)).
		With("error", record.Text(err.Error())).
		With("persons", record.Null()))
}

func spacing(twin float64) string {
	if twin == 0 {
		return absent
	}
	return fixed(twin, 3)
}

func (w *Sweep) flat(o record.Object) record.Object {
	return o.Select(slices.Concat(ratingColumns, boatColumns)...)
}

func (w *Sweep) dataRow(o record.Object) []byte {
	if w.style.Format == JSON {
		return o.AppendJSON(nil, record.OneLine)
	}
	return append(w.flat(o).AppendCSV(nil), '\n')
}

// textRow is never wrapped, so that sort and grep see a boat a line.
func (w *Sweep) textRow(cells ...string) []byte {
	var p terminal.Page
	p.Row(sweepAlign, w.widths, cells)
	return p.Bytes()
}
