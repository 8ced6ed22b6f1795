package main

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// passes reports whether she may carry anyone and, if a number was claimed,
// whether it has been shown to be safe.
func (a *app) passes(r *rules.Rating) bool {
	if a.flags.persons > 0 {
		return a.flags.persons <= r.Persons && !r.Provisional
	}
	return r.Persons > 0
}

func (a *app) warningsOf(r *rules.Rating) []string { return doc.Each(r.Diagnostics, a.reword) }

func (a *app) ratingDocument(r *rules.Rating, written []string) *doc.Document {
	// L and B are as rated: a hull that lies above SWL is no part of B.
	boat, claim := *r.Boat, a.flags.persons
	boat.Length, boat.Beam = r.Length, r.Beam
	slope := "level"
	if s := results.Sided(doc.Angle, r.SWL.Slope, "up to the bow", "down to the bow"); s != doc.Angle(0.0).String() {
		slope = "sloping " + s
	}
	findings := render.Findings(r)
	blocks := []doc.Block{findings[0]}
	if claim > 0 {
		blocks = append(blocks, doc.Say("A load of %s %s.", doc.Count(claim, "person"), a.claimText(r)))
	}
	blocks = append(blocks, introduction(&boat, a.warningsOf(r),
		doc.Phrase("%s, zone %s, %s hull, water of %s", doc.Text(boat.Propulsion).Key("propulsion"), doc.Number(boat.Zone).Key("zone"),
			doc.Text(r.Form).Key("form"), doc.Density(boat.Vessel.Density)).Label("Use"),
		doc.Phrase("through %s on the %s, %s", doc.Point(r.SWL.Point), r.SWL.SetBy, slope).Label(string(r.SWL.Kind)),
		doc.Text("").Key("error"), doc.Number(claim).NonZero().Key("claimed_persons"), doc.Bool(a.passes(r)).If(claim > 0).Key("claim_holds"),
		doc.ListOf(written, doc.Text).Key("written")))
	smallPrint := len(findings) - 2 // the readings, and what is not covered
	blocks = slices.Concat(blocks, findings[1:smallPrint], a.flagHint(r), []doc.Block{results.Flotation(r.Swamped)}, findings[smallPrint:])
	if len(written) > 0 {
		blocks = append(blocks, doc.Say("Wrote %s.", doc.And(written)))
	}
	return &doc.Document{Order: rateOrder, Blocks: blocks}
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
	case a.flags.persons > r.Persons:
		return "does NOT meet " + r.Book.Noun + ": it is above the rating"
	default:
		return "is NOT shown to meet " + r.Book.Noun + ": the rating is provisional"
	}
}
