package render

import (
	"context"
	"fmt"
	"slices"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// View is a kind of drawing.
type View string

// The views.
const (
	Waterlines   View = "waterlines"   // profile, plan and sections with all that the rating rests on
	Lines        View = "lines"        // stations, waterlines and buttocks
	Perspective  View = "perspective"  // the hull with hidden lines removed
	Heel         View = "heel"         // a section for each heel test and swamped state
	GZ           View = "gz"           // righting and heeling levers
	Hydrostatics View = "hydrostatics" // curves against draft, and section areas
	Label        View = "label"        // the capacity label of 33 CFR 183, at full size
	KN           View = "kn"           // cross curves of stability over her working range
	Section      View = "section"      // one section, at any x, on a grid
	Arrangement  View = "arrangement"  // profile and plan with her datum, tanks, flooding points and marks
)

// LimitKG is the chart of limiting KG against displacement. It needs a
// [Subject.Compliance], and so is not among [Views].
const LimitKG View = "limit-kg"

// views is every view, in the order of a report.
var views = []view{
	{Waterlines, "Waterlines", "profile, plan and section, with SWL and the flooding points", needsRating, solveWaterlines},
	{Lines, "Lines plan", "stations, waterlines and buttocks", needsHull, solveLines},
	{Perspective, "Perspective", "the hull with hidden lines removed", needsRating, solvePerspective},
	{Heel, "Heel tests", "a section for each heel test and the swamped state", needsRating, solveHeel},
	{GZ, "Righting levers", "the curve of righting levers, with the heeling levers", needsRating, solveGZ},
	{Hydrostatics, "Hydrostatic curves", "curves against draft, and the curve of section areas", needsWaterlines, solveHydrostatics},
	{Label, "Capacity label", "the US Coast Guard capacity label, at full size", needsRating, solveLabel},
	{KN, "Cross curves", "KN against displacement, over her working range", needsHull, solveCrossCurves},
	{Section, "Section", "one section on a grid, with its offsets", needsWaterlines, solveStation},
	{Arrangement, "Arrangement", "profile and plan, with the datum, tanks, openings and marks", needsHull, solveArrangement},
}

// notInReport are the views on which no rating rests.
var notInReport = []View{KN, Section, Arrangement}

type view struct {
	name           View
	title, summary string
	needs          need
	// solve finds once what only this view needs. It may return a [*MissingError].
	solve func(context.Context, *page) (layout, error)
}

// layout fills a page under its title block. It is called again, with less room,
// if the sheet overruns A4, and may stop short once the context has ended.
type layout func()

// need says how much of a subject is solved before a view is drawn.
type need int

const (
	needsHull       need = iota
	needsWaterlines      // SWL and her own waterline, with no word of people
	needsRating          // and her rating, or the reason why she has none
)

// entry returns the view's row of the table, or the zero one.
func (v View) entry() view {
	if i := slices.IndexFunc(views, func(e view) bool { return e.name == v }); i >= 0 {
		return views[i]
	}
	return view{}
}

// entry returns the row of the view that suits the subject.
func (given Subject) entry(v View) view {
	switch {
	case v == LimitKG:
		return view{name: v, title: "Limiting KG", solve: solveLimits}
	case v == GZ && given.Compliance != nil:
		return view{name: v, title: v.entry().title, solve: solveDiagrams}
	}
	return v.entry()
}

// Summary says in a few words what the view shows.
func (v View) Summary() string { return v.entry().summary }

// ShowsRating reports whether the view of a boat states her rating, so that a
// caller who wants its warnings can rate her first.
func (v View) ShowsRating(b *models.Boat) bool {
	return v.entry().needs == needsRating && !hasStatedLoad(b)
}

// Book returns the only book that the view is for, or nil if it is for any.
func (v View) Book() *rules.Book {
	if v != Label {
		return nil
	}
	book, _ := rules.LoadBook("us-33cfr183") // it is built in
	return book
}

// Views returns all the views.
func Views() []View { return doc.Each(views, func(e view) View { return e.name }) }

// ParseView reads a view's name, in any letter case.
func ParseView(text string) (View, error) {
	if v := View(strings.ToLower(strings.TrimSpace(text))); v.entry().solve != nil {
		return v, nil
	}
	return "", unknownView(text)
}

func unknownView(text string) error {
	names, last := doc.Each(views, func(e view) string { return string(e.name) }), len(views)-1
	return fmt.Errorf("%q is not a view: use %s or %s", text, strings.Join(names[:last], ", "), names[last])
}
