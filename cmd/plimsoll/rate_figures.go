package main

import (
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// passes reports whether she may carry anyone and, if a number was claimed,
// whether it has been shown to be safe.
func (a *app) passes(r *rules.Rating) bool {
	if a.flags.persons > 0 {
		return a.flags.persons <= r.AsLoaded && !r.Provisional && len(r.Fails) == 0
	}
	return r.AsLoaded > 0 && len(r.Fails) == 0
}

func (a *app) warningsOf(r *rules.Rating) []string { return doc.Each(r.Diagnostics, a.reword) }

func (a *app) ratingDocument(r *rules.Rating, written []string) *doc.Document {
	// L and B are as rated: a hull that lies above SWL is no part of B.
	boat, claim := *r.Boat, a.flags.persons
	boat.Length, boat.Beam = r.Length, r.Beam
	slope := "level"
	if s := doc.Angle(r.SWL.Slope).Toward("up to the bow", "down to the bow").String(); s != doc.Angle(0.0).String() {
		slope = "sloping " + s
	}
	findings := render.Findings(r)
	blocks := []doc.Block{findings[0]}
	if claim > 0 {
		blocks = append(blocks, doc.Say("A load of %s %s.", words.Count(claim, "person"), a.claimText(r)))
	}
	blocks = append(blocks, introduction(&boat, a.warningsOf(r),
		use(r),
		doc.Phrase("through %s on the %s, %s", doc.Point(r.SWL.Point), r.SWL.SetBy, slope).Label(string(r.SWL.Kind)),
		equipment(&boat),
		doc.Text("").Key("error"), doc.Number(claim).NonZero().Key("claimed_persons"), doc.Bool(a.passes(r)).If(claim > 0).Key("claim_holds"),
		doc.Number(r.AsLoaded).Key("as_loaded_persons"), doc.ListOf(written, doc.Text).Key("written")))
	smallPrint := len(findings) - 2 // the readings, and what is not covered
	blocks = slices.Concat(blocks, findings[1:smallPrint], a.flagHint(r), []doc.Block{results.Flotation(r.Swamped)}, findings[smallPrint:])
	if len(written) > 0 {
		blocks = append(blocks, doc.Say("Wrote %s.", words.And(written)))
	}
	return &doc.Document{Order: ratingOrder(r.Book), Blocks: blocks}
}

// equipment names, for programs, the condition whose masses and fills she is rated with. Her title tells people.
func equipment(b *models.Boat) doc.Figure {
	return doc.Text(b.Equipment).Key(doc.When(b.Equipment != "", "condition"))
}

// personsOf gives her number for a table, as a bound while a criterion is not assessed.
func personsOf(r *rules.Rating) string {
	return doc.When(r.UpperBound && r.Persons > 0, "≤") + strconv.Itoa(r.Persons)
}

// use says what she is rated for.
func use(r *rules.Rating) doc.Figure {
	propulsion, water := doc.Text(r.Boat.Propulsion).Key("propulsion"), doc.Density(r.Boat.Vessel.Density)
	if !r.Book.IsGuideline() {
		return doc.Phrase("%s, by %s, water of %s", propulsion, r.Book.Noun, water).Label("Use")
	}
	return doc.Phrase("%s, zone %s, %s hull, water of %s", propulsion, doc.Number(r.Boat.Zone).Key("zone"), doc.Text(r.Form).Key("form"), water).Label("Use")
}

// ratingOrder gives the guideline its released columns, and other books those that all share.
func ratingOrder(book rules.Book) doc.Order {
	o := rateOrder
	o.CSVEnd = append(slices.Clip(o.CSVEnd), "as_loaded_persons")
	if !book.IsGuideline() {
		o.CSV = strings.Fields("book persons provisional governed_by fails missing twin_m load_kg claimed_persons claim_holds warnings error")
	}
	if book.ID == render.Label.Book().ID {
		for key := range strings.FieldsSeq("displacement_lb boat_lb weight_lb persons_lb side_weight_lb horsepower marked_weight_lb marked_persons_lb marked_horsepower") {
			o.CSV = append(o.CSV, "capacity."+key)
		}
	}
	return o
}

// flagHint names the flags that can give what is missing.
func (a *app) flagHint(r *rules.Rating) []doc.Block {
	flags := a.flagsGiving(doc.Each(r.Missing, func(m rules.Missing) string { return m.Key }))
	if flags == "" {
		return nil
	}
	return []doc.Block{doc.Say("Some can be given without a boat file: %s.", flags)}
}

func (a *app) claimText(r *rules.Rating) string {
	switch {
	case a.passes(r):
		return "meets " + r.Book.Noun
	case len(r.Fails) > 0:
		return "does NOT meet " + r.Book.Noun + ": she fails it with any load"
	case a.flags.persons > r.Persons:
		return "does NOT meet " + r.Book.Noun + ": it is above the rating"
	case a.flags.persons > r.AsLoaded:
		return "does NOT meet " + r.Book.Noun + ": as she is loaded she may carry only " + strconv.Itoa(r.AsLoaded)
	default:
		return "is NOT shown to meet " + r.Book.Noun + ": the rating is provisional"
	}
}
