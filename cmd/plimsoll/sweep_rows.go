package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"strconv"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// sweepTable lays out many ratings, a row each. It is safe for concurrent use.
type sweepTable struct {
	*app
	widths  []int    // of text
	columns []string // of CSV
}

func (a *app) newSweepTable(files []string) *sweepTable {
	const widestName = 40 // one long path should not push every row off the screen
	name := len("Boat")
	for _, f := range files {
		name = max(name, min(doc.Width(doc.Clean(f)), widestName))
	}
	blank := doc.Document{Order: rateOrder, Blocks: render.Findings(&rules.Rating{Boat: new(models.Boat)})}
	return &sweepTable{a, []int{name, 6, 7, len("PROVISIONAL"), 6, 6, 6, len("mm +z +x"), 0}, blank.Columns()}
}

func (t *sweepTable) head() []byte {
	if t.format == asText {
		return t.textRow("Boat", "Twin m", "Persons", "Rating", "L m", "B m", "Heel °", "Mesh", "Governed by")
	}
	return []byte(doc.When(t.format == asCSV, strings.Join(t.columns, ",")+"\n"))
}

func (t *sweepTable) rated(ctx context.Context, r *rules.Rating, written []string) []byte {
	if t.format != asText {
		return t.dataRow(ctx, t.ratingDocument(r, written))
	}
	why := strings.Join(plain(r.GovernedBy), ", ")
	if t.flags.persons > 0 && !t.passes(r) {
		why += fmt.Sprintf("; NOT shown to carry %d", t.flags.persons)
	}
	hull, heel := r.Boat.Hull, "-"
	for _, c := range r.Criteria {
		if c.Role == rules.RoleLoadedHeel {
			heel = doc.Optional(doc.Number, c.Heel).Places(1).String()
		}
	}
	return t.textRow(fileOf(r.Boat), metres(hull.Twin), doc.When(r.UpperBound && r.Persons > 0, "≤")+strconv.Itoa(r.Persons),
		cmp.Or(doc.When(r.Provisional, "PROVISIONAL"), "final"), metres(r.Length), metres(r.Beam), heel,
		fmt.Sprintf("%-2s %s %s", hull.Units, hull.Up, hull.Bow), why)
}

// failed returns the row of a boat that could not be rated. twin is the spacing
// that was asked for, or 0.
func (t *sweepTable) failed(ctx context.Context, file string, twin float64, err error) []byte {
	if t.format == asText {
		cause, _, _ := strings.Cut(strings.TrimPrefix(t.message(err), file+": "), "\n") // standard error has it all
		return t.textRow(file, metres(twin), "-", "ERROR", "-", "-", "-", "-", cause)
	}
	return t.dataRow(ctx, &doc.Document{Blocks: []doc.Block{doc.Section{Figures: doc.Row{
		doc.Number(formatVersion).Key("format"), doc.ListOf([]string{}, doc.Text).Key("warnings"), doc.Text(file).Key("file"),
		doc.Length(twin).NonZero().Key("twin_m"), doc.Text(t.message(err)).Key("error"), doc.Figure{}.Key("persons"),
	}}}})
}

func metres(v float64) string { return doc.Number(v).Places(3).NonZero().String() }

func (t *sweepTable) dataRow(ctx context.Context, d *doc.Document) []byte {
	var row bytes.Buffer
	_ = map[format]doc.Writer{asJSON: doc.JSON{}, asCSV: doc.CSV{Under: t.columns}}[t.format].Write(ctx, &row, d) // a buffer never fails
	return row.Bytes()
}

// textRow is never wrapped, so that sort and grep see a boat a line.
func (t *sweepTable) textRow(cells ...string) []byte {
	var p doc.Page
	p.Row("lrrlrrrlw", t.widths, cells)
	return p.Bytes()
}
