package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/request"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/sweep"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// The limits of a sweep, beside that on its rows.
const (
	mostAxes        = 20
	mostExpressions = 100
)

// sweepFlags are the flags of sweep, as they were typed.
type sweepFlags struct {
	show, where, least, most []string
	chart                    string
	shard                    sweep.Shard
}

func (a *app) sweepCommand() *cobra.Command {
	var f sweepFlags
	c := boatCommand(&cobra.Command{
		Use:   "sweep BOAT --set NAME=LIST...",
		Short: "Vary a design, and pick the best",
		Long: `Solve every combination of the values of each --set, the last varying fastest,
and print a row for each. NAME is a parameter or a key of the boat file. LIST is
numbers, a range (from:to:step) or words.

An EXPR may use the parameters and the names that "plimsoll books --vocabulary"
lists. A design that cannot exist, sinks, capsizes or floods says so in its row,
and is never picked.

The exit code is 1 if no design meets the bounds, and 3 if any is unsolved.`,
		Example: `  plimsoll sweep catamaran.yaml --set spacing=0.9:1.5:0.2 --chart spacing.svg
  plimsoll sweep catamaran.yaml --set spacing=1,2 --where "gm > 3" --least mass
  plimsoll sweep skiff.yaml --set zone=2,3 --show "rating,gz(30)" --format csv`,
		RunE: func(c *cobra.Command, args []string) error { return a.sweep(c.Context(), args[0], f) },
	})
	flags := c.Flags()
	flags.StringArrayVar(&f.show, "show", nil, "give a figure a column, as `[NAME=]EXPR`; may be a list, or repeated")
	flags.StringArrayVar(&f.where, "where", nil, "a bound to meet, as an `EXPR` such as \"gm >= 1\"; may be repeated")
	flags.StringArrayVar(&f.least, "least", nil, "pick the design with the least of this `EXPR`")
	flags.StringArrayVar(&f.most, "most", nil, "pick the design with the most of this `EXPR`")
	defineFile(c, &f.chart, "chart", "draw one or two lists to this `FILE`: .svg, .png or .pdf", drawingExtensions...)
	define(flags, &f.shard, "shard", "solve only share `I/N` of the designs, with I from 1 to N", parseShard)
	names := doc.Each(rules.Vocabulary(), func(t rules.Term) string { return strings.SplitAfter(t.Usage, "(")[0] })
	for _, flag := range []string{"show", "where", "least", "most"} {
		offer(c, flag, names...)
	}
	a.flags.addRating(c)
	return takesCondition(c)
}

func parseShard(text string) (sweep.Shard, error) {
	first, second, _ := strings.Cut(text, "/")
	i, errI := strconv.Atoi(strings.TrimSpace(first))
	n, errN := strconv.Atoi(strings.TrimSpace(second))
	if errI != nil || errN != nil || i < 1 || i > n || n > quantity.MaxRows {
		return sweep.Shard{}, fmt.Errorf("%q is not a share: write I/N, such as 2/8, with I from 1 to N and N at most %d", text, quantity.MaxRows)
	}
	return sweep.Shard{Number: i, Of: n}, nil
}

func (a *app) sweep(ctx context.Context, path string, f sweepFlags) error {
	grid, err := a.grid()
	if err != nil {
		return err
	}
	s := &sweep.Sweep{Path: path, Settings: a.flags.settings, Options: a.flags.options, Grid: grid, Condition: a.flags.condition}
	s.Options.Progress, s.Options.Cache = nil, new(models.Cache) // the bar counts designs
	d, err := s.Describe()
	if err := a.accept(path, d, err); err != nil {
		return err
	}
	asked, err := a.request(d)
	if err := cmp.Or(a.oneBook(), err, f.ask(s, d), a.inputs.CheckOutput(wanted(f.chart)...)); err != nil {
		return err
	}
	s.Book = asked.Book()
	a.working("preparing")
	if f.show == nil {
		if s.Columns, err = s.DefaultColumns(ctx); err != nil {
			return err
		}
	}
	if err := cmp.Or(f.seek(s, d), f.checkChart(s)); err != nil {
		return err
	}
	if err := s.Check(ctx); err != nil {
		return inFile(path, err)
	}
	return (&sweepRun{app: a, Sweep: s, asked: f, name: cmp.Or(d.Name, stem(path))}).run(ctx)
}

// grid reads the lists of --twin and --set.
func (a *app) grid() (grid sweep.Grid, _ error) {
	if len(a.flags.twins) > 1 {
		grid = sweep.Grid{{Name: "hull.twin", Numbers: a.flags.twins, Unit: "m"}}
	}
	bare := func(name string) string { return strings.TrimPrefix(strings.ToLower(name), "parameters.") }
	for _, setting := range a.flags.assigned {
		axis, err := sweep.ParseAxis(setting.Key, setting.Value)
		switch {
		case err != nil:
			return nil, fmt.Errorf("--set %s: %w", setting.Key, err)
		case slices.ContainsFunc(grid, func(other sweep.Axis) bool { return bare(other.Name) == bare(axis.Name) }):
			return nil, fmt.Errorf("--set: %s is set twice", axis.Name)
		case axis.Doubt != "":
			a.warn("--set " + axis.Name + ": " + axis.Doubt)
		}
		grid = append(grid, axis)
	}
	if len(grid) == 0 {
		return nil, errors.New("sweep needs something to vary, such as --set spacing=2:4:0.5 or --set hull.scale=0.9,1,1.1")
	} else if len(grid) > mostAxes {
		return nil, fmt.Errorf("--set: there are %d, and the limit is %d", len(grid), mostAxes)
	}
	_, err := countRows(doc.Each(grid, sweep.Axis.Len)...)
	return grid, err
}

// namedColumn matches NAME=EXPR, and no comparison.
var namedColumn = regexp.MustCompile(`^([\pL\pN_][\pL\pN_ .\-]*?)\s*=\s*([^=].*)$`)

// ask reads the columns and the bounds.
func (f sweepFlags) ask(s *sweep.Sweep, d *models.Description) error {
	shown := slices.Concat(doc.Each(f.show, func(list string) []string { return sweep.Split(list, ",") })...)
	if n := len(shown) + len(f.where); n > mostExpressions {
		return fmt.Errorf("there are %d columns and bounds, and the limit is %d", n, mostExpressions)
	}
	for _, text := range shown {
		name := text
		if m := namedColumn.FindStringSubmatch(text); m != nil {
			name, text = m[1], m[2]
		}
		e, err := parseExpression("show", text, d)
		if err != nil {
			return err
		} else if slices.ContainsFunc(s.Columns, func(c sweep.Column) bool { return c.Name == name }) {
			return fmt.Errorf("--show: two columns are named %s", name)
		}
		s.Columns = append(s.Columns, sweep.Column{Name: name, Label: name, Expression: e})
	}
	for _, text := range f.where {
		e, err := parseExpression("where", s.Spelt(text), d)
		if err != nil {
			return err
		} else if !e.IsTest() {
			return fmt.Errorf("--where: %s is a number: compare it, in quotes that keep < and > from the shell, as in \"%[1]s >= 1\"", e)
		}
		s.Bounds = append(s.Bounds, e)
	}
	return nil
}

// seek reads the goal, and gives it a column unless it has one.
func (f sweepFlags) seek(s *sweep.Sweep, d *models.Description) error {
	goals, flag := slices.Concat(f.least, f.most), cmp.Or(doc.When(f.most != nil, "most"), "least")
	if len(goals) == 0 {
		return nil
	} else if len(goals) > 1 {
		return errors.New("give --least or --most once: make the other aims bounds, with --where, or weigh them in one expression")
	}
	e, err := parseExpression(flag, s.Spelt(goals[0]), d)
	if err != nil {
		return err
	} else if e.IsTest() {
		return fmt.Errorf("--%s: %s is true or false, and not a number: give it to --where", flag, e)
	}
	s.Seek(strings.TrimSpace(goals[0]), e, f.most != nil)
	return nil
}

func parseExpression(flag, text string, d *models.Description) (*rules.Expression, error) {
	e, err := rules.ParseExpression(strings.TrimSpace(text), request.Parameters(d)...)
	if err != nil {
		return nil, fmt.Errorf("--%s: %w", flag, err)
	}
	return e, nil
}
