package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// byData gives a verdict by a book that is written as data. Loaded is what
// other books have solved of the same condition.
func (v *Verdict) byData(ctx context.Context, limitKG bool, loaded map[setting]vocabulary.Subject) error {
	t := v.subject.trial(ctx, v.Book.data, v.Condition)
	t.loaded = loaded
	found, err := t.judge()
	if err != nil {
		return err
	}
	v.weigh(t.asGiven().Study, t.condition.PersonKg)
	v.Notes, v.Missing = notesOf(found.notes), guessed(t.boat)
	v.NotCovered = append(v.NotCovered, closedCracks(t.boat)...)
	v.addParameters(v.Book.data, t.boat)
	for _, o := range found.outcomes {
		c, f := dataClause(o.Criterion), o.inWords("")
		criterion := c.criterion(f)
		criterion.Unit, criterion.Working = o.Unit, o.remark("")
		for _, s := range o.Steps {
			criterion.Figures = append(criterion.Figures, Figure{Key: s.Name, Label: strings.ReplaceAll(s.Name, "_", " "), Value: s.Value})
		}
		v.Criteria, v.Missing = append(v.Criteria, criterion), addMissing(v.Missing, slices.Concat(c.unassessed(f), o.assumed())...)
	}
	if found.status().satisfied() {
		v.doubt(ctx)
	}
	v.conclude()
	if limitKG {
		if v.Limit, err = v.subject.limit(ctx, v.Book.data, v.Condition, nil); err != nil {
			return err
		}
	}
	return cmp.Or(v.warnIfAwash(ctx, t.asGiven().Study), ctx.Err())
}

// doubt lists each ambiguity by whose other reading a pass is not shown to stand.
func (v *Verdict) doubt(ctx context.Context) {
	for _, other := range v.subject.others {
		key, result := other.Settings[0].Key, "she cannot be checked"
		if d := other.read(); d != nil {
			switch found, err := d.trial(ctx, v.Book.data, v.Condition).judge(); {
			case err != nil:
			case found.status().satisfied():
				continue
			case found.status() == Fail:
				result = "she fails"
			}
		}
		v.Doubts = append(v.Doubts, Doubt{Key: key, At: other.At, Text: fmt.Sprintf("%s; read the other way %s, and %s settles it", other.Text, result, key)})
	}
	v.Missing = addMissing(v.Missing, unsettled(v.Doubts)...)
}
