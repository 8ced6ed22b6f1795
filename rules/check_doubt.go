package rules

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// otherReading is an ambiguity, with the boat as she is the other way.
type otherReading struct {
	models.Ambiguity
	// read returns nil if there is no such boat, or she cannot be built.
	read func() *tried
}

func (c *checker) readOthers(ctx context.Context) {
	for _, a := range slices.Concat(c.boat.Ambiguities, c.ambiguities) {
		c.others = append(c.others, otherReading{a, sync.OnceValue(func() *tried {
			if a.Other == nil {
				return nil
			}
			other, err := a.Other(ctx)
			if err != nil {
				return nil
			}
			return new(forDataBooks(ctx, other))
		})})
	}
}

// doubt lists each ambiguity by whose other reading a pass is not shown to stand.
func (c *checker) doubt(ctx context.Context, v *Verdict) error {
	var d doubts
	for _, other := range c.others {
		key, outcome := other.Settings[0].Key, "she cannot be checked"
		if t := other.read(); t != nil {
			found, err := t.trial(v.Condition, fullestCondition(t.boat)).Judge(ctx, v.Book.data)
			switch status := found.Status(); {
			case ctx.Err() != nil:
				return ctx.Err()
			case err != nil:
			case status == databook.Pass, status == databook.Waived:
				continue
			case status == databook.Fail:
				outcome = "she fails"
			}
		}
		d.open = append(d.open, Doubt{Key: key, At: other.At, Text: fmt.Sprintf("%s; read the other way %s, and %s settles it", other.Text, outcome, key)})
	}
	v.Doubts, v.Missing = d.open, addMissing(v.Missing, d.missing()...)
	return nil
}
