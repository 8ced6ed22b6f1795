package main

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// layOut settles the columns of many ratings, a row each, before any is known.
func (s *manyRatings) layOut(files []string) {
	const widestName = 40 // one long path should not push every row off the screen
	name := len("Boat")
	for _, f := range files {
		name = max(name, min(doc.Width(doc.Clean(f)), widestName))
	}
	unit, _ := doc.Unit("m", s.imperial)
	none := &rules.Rating{Boat: new(models.Boat), Book: rules.Book{ID: strings.ToLower(strings.Join(s.flags.rules, ""))}}
	blank := doc.Document{Order: ratingOrder(none.Book), Blocks: render.Findings(none)}
	s.widths, s.columns = []int{name, len("Twin " + unit), 7, len("PROVISIONAL"), 6, 6, 6, len("mm +z +x"), 0}, blank.Columns()
}

func (s *manyRatings) head() []byte {
	if s.format == asText {
		unit, _ := doc.Unit("m", s.imperial)
		return s.textRow("Boat", "Twin "+unit, "Persons", "Rating", "L "+unit, "B "+unit, "Heel °", "Mesh", "Governed by")
	}
	return []byte(doc.When(s.format == asCSV, strings.Join(s.columns, ",")+"\n"))
}

func (s *manyRatings) rated(ctx context.Context, r *rules.Rating, written []string) []byte {
	if s.format != asText {
		return s.dataRow(ctx, s.ratingDocument(r, written))
	}
	why := strings.Join(plain(r.GovernedBy), ", ")
	if len(r.Fails) > 0 {
		why += "; FAILS " + strings.Join(plain(r.Fails), ", ")
	}
	if r.AsLoaded < r.Persons {
		why += fmt.Sprintf("; as she is loaded, ONLY %d", r.AsLoaded)
	}
	if s.flags.persons > 0 && !s.passes(r) {
		why += fmt.Sprintf("; NOT shown to carry %d", s.flags.persons)
	}
	hull, heel := r.Boat.Hull, "-"
	for _, c := range r.Criteria {
		if c.Role == rules.RoleLoadedHeel {
			heel = doc.Optional(doc.Number, c.Heel).Places(1).String()
		}
	}
	return s.textRow(fileOf(r.Boat), s.length(hull.Twin), personsOf(r),
		cmp.Or(doc.When(r.Provisional, "PROVISIONAL"), "final"), s.length(r.Length), s.length(r.Beam), heel,
		fmt.Sprintf("%-2s %s %s", hull.Units, hull.Up, hull.Bow), why)
}

// failed returns the row of a boat that could not be rated. twin is the spacing
// that was asked for, or 0.
func (s *manyRatings) failed(ctx context.Context, file string, twin float64, err error) []byte {
	if s.format == asText {
		cause, _, _ := strings.Cut(strings.TrimPrefix(s.message(err), file+": "), "\n") // standard error has it all
		return s.textRow(file, s.length(twin), "-", "ERROR", "-", "-", "-", "-", cause)
	}
	return s.dataRow(ctx, &doc.Document{Blocks: []doc.Block{doc.Section{Figures: doc.Row{
		doc.Number(formatVersion).Key("format"), doc.ListOf([]string{}, doc.Text).Key("warnings"), doc.Text(file).Key("file"),
		doc.Length(twin).NonZero().Key("twin_m"), doc.Text(s.message(err)).Key("error"), doc.Figure{}.Key("persons"),
	}}}})
}

// length writes one without its unit, which is in the head.
func (s *manyRatings) length(metres float64) string {
	_, factor := doc.Unit("m", s.imperial)
	return doc.Number(factor * metres).Places(3).NonZero().String()
}

func (s *manyRatings) dataRow(ctx context.Context, d *doc.Document) []byte {
	var row bytes.Buffer
	_ = map[format]doc.Writer{asJSON: doc.JSON{}, asCSV: doc.CSV{Under: s.columns}}[s.format].Write(ctx, &row, d) // a buffer never fails
	return row.Bytes()
}

// textRow is never wrapped, so that sort and grep see a boat a line.
func (s *manyRatings) textRow(cells ...string) []byte {
	var p doc.Page
	p.Row("lrrlrrrlw", s.widths, cells)
	return p.Bytes()
}
