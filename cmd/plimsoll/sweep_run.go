package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/sweep"
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// sweepRun prints a sweep as it is solved, and keeps what is said at its end.
type sweepRun struct {
	*app
	*sweep.Sweep
	batch
	asked sweepFlags
	name  string
	rows  *sweep.Rows

	states      map[hydro.State]int
	solved, met int
	unsure      int // of those that met, how many have a caveat
	missing     []string
	best        *sweep.Design
	charted     []*sweep.Design // none unless there is a chart
}

func (r *sweepRun) run(ctx context.Context) error {
	r.rows, r.states = sweep.NewRows(r.Sweep, r.reword, r.cause), map[hydro.State]int{}
	listing := r.writer().List(r.head(), r.rows.Widest())
	if err := r.print(listing.Head); err != nil {
		return err
	}
	err := r.Run(ctx, r.asked.shard, func(share float64) { r.status.Progress("sweeping", share) }, func(d *sweep.Design) error {
		r.take(d)
		return r.print(listing.Rows(r.solved-1, []doc.Row{r.rows.Of(d)}))
	})
	if err != nil {
		return err
	}
	written, chartErr := wanted(r.asked.chart), r.drawChart(ctx)
	if chartErr != nil {
		written = nil
	}
	r.warnOfCaveats()
	if r.format == asCSV && r.Goal != nil {
		r.status.Say("best: ", r.describeBest())
	}
	if r.solved > 0 && r.states[sweep.Refused] == r.solved {
		r.worst = max(r.worst, badInput)
	} else if r.solved > 0 && r.met == 0 {
		r.worst = max(r.worst, boatFails)
	}
	return cmp.Or[error](r.print(listing.Foot(r.foot(written)...)), chartErr, r.worst)
}

// take counts a design, and says the first of each kind of warning.
func (r *sweepRun) take(d *sweep.Design) {
	for _, w := range d.Warnings {
		if r.isNew(string(w.Code) + " " + w.Key) {
			r.warn(fmt.Sprintf("%s (first in design %d)", r.reword(w), d.Index+1))
		}
	}
	if d.State == sweep.Unsolved {
		code, message := r.outcome(d.Err)
		if r.worst = max(r.worst, code); r.isNew(message) {
			r.status.Say("error: ", fmt.Sprintf("design %d: %s", d.Index+1, message))
		}
	}
	r.solved++
	r.states[d.State]++
	if d.Meets {
		if r.met++; d.Caveat() != "" {
			r.unsure++
		}
	}
	r.missing = doc.Distinct(r.missing, d.Missing)
	if r.best = r.Goal.Better(r.best, d); r.asked.chart != "" {
		r.charted = append(r.charted, &sweep.Design{Index: d.Index, State: d.State, Values: d.Values, Meets: d.Meets, UpperBound: d.UpperBound})
	}
}

// warnOfCaveats says, whatever the format, that a verdict rests on what is not known.
func (r *sweepRun) warnOfCaveats() {
	mend := doc.When(r.missing != nil, ": settle "+words.And(r.missing)+", and sweep again")
	if r.best != nil && r.best.Caveat() != "" {
		r.warn(fmt.Sprintf("the best design, %d, is %s%s", r.best.Index+1, r.best.Caveat(), mend))
	} else if r.Bounds != nil && r.unsure > 0 {
		r.warn(fmt.Sprintf("the bounds are met only provisionally by %s%s", words.Count(r.unsure, "design"), mend))
	}
}

// cause returns why a design has no figures, without the file that all rows share.
func (r *sweepRun) cause(err error) string {
	_, message := r.outcome(err)
	return strings.ReplaceAll(strings.ReplaceAll(message, r.Path+": ", ""), "\n", "; ")
}

func (r *sweepRun) head() *doc.Document {
	from, to := r.asked.shard.Range(r.Grid)
	shard := doc.When(r.asked.shard.Of > 0, fmt.Sprintf("%d/%d", r.asked.shard.Number, r.asked.shard.Of))
	var least, most string
	if g := r.Goal; g != nil {
		least, most = doc.When(!g.Most, r.Columns[g.Column].Name), doc.When(g.Most, r.Columns[g.Column].Name)
	}
	book := cmp.Or(r.Book, &rules.Book{ID: "unece"}).ID
	return &doc.Document{
		Imperial: r.imperial,
		Order: doc.Order{
			JSON:   strings.Fields("format name file designs shard condition book where least most units"),
			CSVEnd: strings.Fields("name file condition book"),
		},
		Blocks: []doc.Block{doc.Section{Title: r.name + " (" + r.Path + ")", Figures: doc.Row{
			doc.Number(formatVersion).Key("format"), doc.Text(r.name).Key("name"), doc.Text(r.Path).Key("file"),
			doc.Number(r.Grid.Len()).As("designs", "Designs").Shown(words.Grouped(r.Grid.Len())),
			doc.Text(shard).As("shard", "Share").Shown(doc.When(shard != "", shard+", with "+words.Count(to-from, "design"))),
			doc.Text(r.loading()).As("condition", "Condition").Shown(doc.When(r.Condition == "", "as listed, with nobody aboard")),
			doc.Text(book).As("book", doc.When(r.Book != nil, "Rated by")),
			doc.ListOf(r.asked.where, doc.Text).As("where", doc.When(r.Bounds != nil, "Bounds")),
			doc.Text(least).As("least", "Seeks least"), doc.Text(most).As("most", "Seeks most"),
			doc.Object(doc.Each(r.Columns, func(c sweep.Column) doc.Figure { return doc.Text(c.Unit()).Key(c.Name) })).Key("units"),
		}}},
	}
}

func (r *sweepRun) loading() string { return cmp.Or(r.Condition, "as listed") }

func (r *sweepRun) foot(written []string) []doc.Block {
	best := doc.Figure{}
	if r.best != nil {
		best = doc.Object(r.rows.Of(r.best))
	}
	return []doc.Block{doc.Section{Title: "Result", Figures: doc.Row{
		doc.Number(r.met).As("meeting", "Designs").Shown(r.tally()),
		doc.Number(r.unsure).Key("meeting_provisionally"),
		best.As("best", doc.When(r.Goal != nil, "Best")).Shown(r.describeBest()),
		doc.ListOf(r.missing, doc.Text).As("missing", doc.When(r.missing != nil, "Provisional")).Shown(r.provisional()),
		doc.ListOf(written, doc.Text).As("written", doc.When(len(written) > 0, "Chart")),
		doc.ListOf(r.warnings, doc.Text).Key("warnings"),
	}}}
}

// tally says how many designs came to each end.
func (r *sweepRun) tally() string {
	text := fmt.Sprintf("%s of %s within the bounds", words.Grouped(r.met), words.Grouped(r.solved))
	if r.Bounds == nil {
		text = fmt.Sprintf("%s of %s afloat", words.Grouped(r.states[hydro.Afloat]), words.Grouped(r.solved))
	} else if r.unsure > 0 {
		text += fmt.Sprintf(", %s of them only PROVISIONALLY", words.Grouped(r.unsure))
	}
	if n := r.states[""]; n > 0 {
		text += fmt.Sprintf("; %s with a load that is not known", words.Grouped(n))
	}
	for _, state := range []hydro.State{hydro.Flooded, hydro.Capsized, hydro.Sunk, sweep.Impossible, sweep.Refused, sweep.Unsolved} {
		if n := r.states[state]; n > 0 {
			text += fmt.Sprintf("; %s %s", words.Grouped(n), state)
		}
	}
	return text
}

func (r *sweepRun) provisional() string {
	return doc.When(r.missing != nil, "rows so marked may change once the boat file gives "+words.And(r.missing))
}

// describeBest says which design is best, and what to bear in mind about her.
func (r *sweepRun) describeBest() string {
	if r.best == nil {
		return "none"
	}
	var ends []string
	for i, at := range r.Grid.Place(r.best.Index) {
		if values := r.Grid[i].Numbers; len(values) > 2 && (values[at] == slices.Min(values) || values[at] == slices.Max(values)) {
			ends = append(ends, r.Grid[i].Name)
		}
	}
	return fmt.Sprintf("design %d: %s", r.best.Index+1, r.rows.Summary(r.best, r.imperial)) +
		doc.When(r.best.Caveat() != "", "; "+r.best.Caveat()) + doc.When(r.asked.shard.Of > 1, "; of this share only") +
		doc.When(r.states[sweep.Unsolved] > 0, "; an unsolved design may be better") +
		doc.When(ends != nil, "; it is at an end of the values of "+words.And(ends))
}
