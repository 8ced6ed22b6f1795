package rules

import (
	"context"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// KGLimit is the highest centre of gravity with which a condition passes a book.
// Her masses are raised or lowered; her tanks and her persons stay where they are.
type KGLimit struct {
	// KG is above the baseline, without free surfaces, in m. It is nil if there
	// is no such height, and Why then says so.
	KG  *float64
	Why string
	// UpperBound is set if a criterion was not assessed or rests on an absent key or on her rating,
	// her units or axes were guessed, or a doubt cannot be tried both ways. KG is then only the most that the rest allow.
	UpperBound bool
	GovernedBy []ID // what fails just above it
}

// lower returns the lesser of two limits, or the one that has no height. It is
// only an upper bound if either is.
func (l KGLimit) lower(other KGLimit) KGLimit {
	unsure := l.UpperBound || other.UpperBound
	if l.KG != nil && (other.KG == nil || *other.KG < *l.KG) {
		l = other
	}
	l.UpperBound = unsure
	return l
}

// limit returns the lowest of the limits of her readings. Near, if set, is where to look first.
func (d *dataBoat) limit(ctx context.Context, book *databook.Book, c models.Condition, near *float64) (*KGLimit, error) {
	least, err := d.limitOf(ctx, book, c, near)
	for _, other := range d.others {
		if err != nil || least.KG == nil {
			break
		}
		its := KGLimit{KG: least.KG, UpperBound: true} // of a reading that cannot be tried
		if d := other.read(); d != nil {
			its, err = d.limitOf(ctx, book, c, near)
		}
		least = least.lower(its)
	}
	least.UpperBound = least.UpperBound && least.KG != nil
	return &least, err
}
