package sweep

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/rules"
)

// Column is a figure of each design.
type Column struct {
	Name, Label string
	*rules.Expression
	// ByDefault marks one that was not asked for, so that it is no fault if no design has it.
	ByDefault bool
}

// Never reports whether a value is the angle of what does not happen.
func (c Column) Never(v float64) bool { return v == 180 && c.Unit() == "°" }

// Goal is the column by which the best design is picked.
type Goal struct {
	Column int
	Most   bool // otherwise the least is best
}

// Better returns the better of a design and the best so far, which may be nil.
// Of two that are as good but for rounding, it keeps the one that came first.
func (g *Goal) Better(best, d *Design) *Design {
	const alike = 1e-9 // as a share
	if g == nil || !d.Meets || d.Values[g.Column] == nil {
		return best
	} else if best == nil {
		return d
	}
	value, record := *d.Values[g.Column], *best.Values[g.Column]
	gain := record - value
	if g.Most {
		gain = -gain
	}
	if gain > alike*max(record, -record) {
		return d
	}
	return best
}

// DefaultColumns returns what a designer looks at first. They are chosen for the
// first design of a sample that can exist, and so are the same in every shard.
func (s *Sweep) DefaultColumns(ctx context.Context) (columns []Column, _ error) {
	hulls, hasInlets, hasWetDeck := 1, true, false
	for _, design := range s.Grid.samples() {
		if study, err := s.study(ctx, design); err == nil {
			deck, notAfloat := study.WetDeck(ctx)
			hulls, hasInlets, hasWetDeck = len(study.Boat.Survey.Hulls), len(study.Boat.Inlets) > 0, deck != nil || notAfloat != nil
			if len(study.Boat.Impossible()) == 0 {
				break
			}
		}
	}
	for _, c := range []struct {
		name, label string
		applies     bool
	}{
		{"rating", "Persons", true}, {"gm", "GM", true}, {"max_gz", "Max GZ", true},
		// What a trimaran first lifts out is only her windward float.
		{"lift_out_angle", "Lift-out", hulls == 2}, {"main_hull_out_angle", "Main out", hulls > 2}, {"float_under_angle", "Float under", hulls > 2},
		{"wetted_area", "Wetted", true}, {"wet_deck", "Wet deck", hasWetDeck}, {"clearance", "Opening", hasInlets},
	} {
		if e, err := rules.ParseExpression(c.name); err != nil {
			return nil, err
		} else if c.applies {
			columns = append(columns, Column{c.name, c.label, e, true})
		}
	}
	return columns, ctx.Err()
}

// quotedOrWord matches a text in quotes, or a name with the bracket that calls it, if any.
var quotedOrWord = regexp.MustCompile(`"[^"]*"|'[^']*'|[\pL\pN_.]+(\s*\()?`)

// Spelt returns an expression with each name that was given to a column replaced
// by that column's own expression.
func (s *Sweep) Spelt(text string) string {
	return quotedOrWord.ReplaceAllStringFunc(text, func(word string) string {
		for _, c := range s.Columns {
			if !strings.EqualFold(c.Name, word) || strings.EqualFold(c.Name, c.String()) {
				continue
			} else if word == strings.TrimSpace(text) {
				return c.String()
			}
			return "(" + c.String() + ")"
		}
		return word
	})
}

// Seek makes an expression the goal, and gives it a column unless it has one.
func (s *Sweep) Seek(name string, e *rules.Expression, most bool) {
	// A default column is in the vocabulary alone, where a parameter may have the same name.
	i := slices.IndexFunc(s.Columns, func(c Column) bool { return c.String() == e.String() && c.Unit() == e.Unit() })
	if i < 0 {
		if slices.ContainsFunc(s.Columns, func(c Column) bool { return c.Name == name }) {
			name = "(" + name + ")"
		}
		i, s.Columns = len(s.Columns), append(s.Columns, Column{Name: name, Label: name, Expression: e})
	}
	s.Goal, s.Columns[i].ByDefault = &Goal{i, most}, false
}
