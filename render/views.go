package render

import (
	"context"
	"fmt"
	"slices"
	"strings"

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

// views is every view, in the order of a report.
var views = []view{
	{Waterlines, "Waterlines", "profile, plan and section, with SWL and the flooding points", needsRating, (*subject).solveWaterlines, drawWaterlines},
	{Lines, "Lines plan", "stations, waterlines and buttocks", needsHull, nil, drawLines},
	{Perspective, "Perspective", "the hull with hidden lines removed", needsRating, nil, drawPerspective},
	{Heel, "Heel tests", "a section for each heel test and the swamped state", needsRating, (*subject).cutFlotation, drawHeel},
	{GZ, "Righting levers", "the curve of righting levers, with the heeling levers", needsRating, (*subject).solveLevers, drawGZ},
	{Hydrostatics, "Hydrostatic curves", "curves against draft, and the curve of section areas", needsWaterlines, (*subject).solveHydrostatics, drawHydrostatics},
	{Label, "Capacity label", "the US Coast Guard capacity label, at full size", needsRating, nil, drawLabel},
	{KN, "Cross curves", "KN against displacement, over her working range", needsHull, (*subject).solveCrossCurves, drawCrossCurves},
	{Section, "Section", "one section on a grid, with its offsets", needsWaterlines, (*subject).solveStation, drawStation},
	{Arrangement, "Arrangement", "profile and plan, with the datum, tanks, openings and marks", needsHull, (*subject).solveArrangement, drawArrangement},
}

// notInReport are the views on which no rating rests.
var notInReport = []View{KN, Section, Arrangement}

type view struct {
	name           View
	title, summary string
	needs          need
	// solve, unless nil, finds once what only this view needs, and keeps it in the subject.
	solve func(*subject, context.Context) error
	// draw fills the page under its title block. It is called again, with less
	// room, if the sheet overruns A4. Either may return a [*MissingError].
	draw func(context.Context, *page) error
}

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
func Views() []View {
	var names []View
	for _, e := range views {
		names = append(names, e.name)
	}
	return names
}

// ParseView reads a view's name, in any letter case.
func ParseView(text string) (View, error) {
	if v := View(strings.ToLower(strings.TrimSpace(text))); v.entry().draw != nil {
		return v, nil
	}
	return "", unknownView(text)
}

func unknownView(text string) error {
	var names []string
	for _, e := range views[:len(views)-1] {
		names = append(names, string(e.name))
	}
	return fmt.Errorf("%q is not a view: use %s or %s", text, strings.Join(names, ", "), views[len(views)-1].name)
}
