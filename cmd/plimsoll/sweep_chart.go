package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/sweep"
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/render"
)

// varied returns the axes that have more than one value.
func varied(g sweep.Grid) []sweep.Axis {
	return slices.DeleteFunc(slices.Clone(g), func(a sweep.Axis) bool { return a.Len() == 1 })
}

// checkChart refuses, before any work is done, a chart that could not be drawn.
func (f sweepFlags) checkChart(s *sweep.Sweep) error {
	if f.chart == "" {
		return nil
	} else if f.shard.Of > 1 {
		return errors.New("--chart: a chart needs all the designs, so leave out --shard")
	}
	if err := chartOf(s, false).Check(); err != nil {
		return fmt.Errorf("--chart: %w", err)
	}
	return nil
}

// chartOf returns a sweep's chart, without its designs.
func chartOf(s *sweep.Sweep, imperial bool) render.Sweep {
	return render.Sweep{
		Axes: doc.Each(varied(s.Grid), func(a sweep.Axis) render.SweepAxis {
			unit, factor := doc.Unit(a.Unit, imperial)
			axis := render.SweepAxis{Title: titled(a.Name, unit), Words: a.Words}
			for _, v := range a.Numbers {
				axis.Numbers = append(axis.Numbers, factor*v)
			}
			return axis
		}),
		Figures: doc.Each(s.Columns, func(c sweep.Column) string {
			unit, _ := doc.Unit(c.Unit(), imperial)
			return titled(c.Label, doc.When(!strings.EqualFold(unit, c.Label), unit))
		}),
	}
}

func titled(name, unit string) string { return name + doc.When(unit != "", ", "+unit) }

func (r *sweepRun) drawChart(ctx context.Context) error {
	if r.asked.chart == "" {
		return nil
	}
	r.working("drawing")
	c := chartOf(r.Sweep, r.imperial)
	c.Name, c.Designs = r.name, doc.Each(r.charted, r.plotted)
	c.Summary = []string{"Condition: " + r.loading() + ". Designs: " + r.tally() + "."}
	if r.Bounds != nil {
		c.Summary = append(c.Summary, "Bounds: "+words.And(r.asked.where)+".")
	}
	if r.Goal != nil {
		c.Summary = append(c.Summary, "Best, by the "+cmp.Or(doc.When(r.Goal.Most, "most "), "least ")+r.Columns[r.Goal.Column].Name+": "+r.describeBest()+".")
	}
	for _, a := range r.Grid {
		if a.Len() == 1 {
			c.Summary = append(c.Summary, "In all: "+a.Name+" = "+a.Value(0)+".")
		}
	}
	if r.Book != nil {
		c.Summary = append(c.Summary, "Rated by "+r.Book.Title+".")
	}
	if r.missing != nil {
		c.Summary = append(c.Summary, "PROVISIONAL: the figures may change once the boat file gives "+words.And(r.missing)+".")
	}
	if slices.ContainsFunc(r.charted, func(d *sweep.Design) bool { return d.UpperBound }) {
		c.Summary = append(c.Summary, "Some criteria were not assessed, so a number of persons is only an upper bound.")
	}
	format, err := render.FormatOf(r.asked.chart)
	if err != nil {
		return err
	}
	return safefile.Replace(ctx, r.asked.chart, func(w io.Writer) error { return c.Draw(w, format) })
}

func (r *sweepRun) plotted(d *sweep.Design) render.SweptDesign {
	p := render.SweptDesign{
		Meets: r.Bounds != nil && d.Meets, Best: r.best != nil && r.best.Index == d.Index,
		Impossible: d.State == sweep.Impossible || d.State == sweep.Refused, Unsolved: d.State == sweep.Unsolved,
		Lost: d.State == hydro.Flooded || d.State == hydro.Capsized || d.State == hydro.Sunk,
	}
	for i, v := range d.Values {
		if v == nil || r.Columns[i].Never(*v) { // which would dwarf the others
			v = new(math.NaN())
		}
		_, factor := doc.Unit(r.Columns[i].Unit(), r.imperial)
		p.Values = append(p.Values, *v*factor)
	}
	return p
}
