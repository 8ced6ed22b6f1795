package masstable

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// totalWithin is the share by which rounding may part a total from its rows.
const totalWithin = 0.005

// checkTotal remarks on a total that is not that of the rows above it, for then
// one of them was misread or is missing.
func (r *reader) checkTotal(l line) {
	for _, f := range []field{massOfAll, mass} {
		if !l.has(f) {
			continue
		}
		if kg, err := l.number(f, ""); err == nil && kg > 0 {
			if _, addsUp := r.sumOf(kg); !addsUp {
				r.Remarks = append(r.Remarks, fmt.Sprintf("%s: the total is %.6g kg, but the rows above it add up to %.6g kg: check them", l.row.Place(), kg, r.all.kg))
			}
		}
		break
	}
	r.sinceTotal = sum{}
}

// sumOf returns the rows above that add up to a mass, if any do.
func (r *reader) sumOf(kg float64) (sum, bool) {
	for _, s := range []sum{r.all, r.sinceTotal, r.sinceHeading} {
		if near := totalWithin * kg; s.kg > 0 && (math.Abs(s.kg-kg) <= near || math.Abs(s.kg+s.margins-kg) <= near) {
			return s, true
		}
	}
	return sum{}, false
}

// sum is some items together.
type sum struct {
	count       int
	kg, margins float64
	moment      r3.Vec
}

func (s *sum) add(it Item) {
	if it.At != nil {
		s.count, s.kg, s.margins, s.moment = s.count+1, s.kg+it.Kg, s.margins+it.Kg*it.Margin, r3.Add(s.moment, r3.Scale(it.Kg, *it.At))
	}
}

func (s sum) isCentredAt(at *r3.Vec) bool {
	const rounding = 0.01 // m
	return at != nil && r3.Norm(r3.Sub(r3.Scale(1/s.kg, s.moment), *at)) <= rounding
}

// remarkOnTotalsFirst names each item that looks like a group's heading, with the total of its rows.
func (r *reader) remarkOnTotalsFirst() {
	for i, it := range r.Items {
		var below sum
		for _, next := range r.Items[i+1:] {
			if below.add(next); below.kg >= (1-totalWithin)*it.Kg {
				break
			}
		}
		if below.count > 1 && math.Abs(below.kg-it.Kg) <= totalWithin*it.Kg && below.isCentredAt(it.At) {
			r.Remarks = append(r.Remarks, fmt.Sprintf("%s: %s is counted, but has the mass and centre of the %d rows below it together: if it is their total, remove it",
				it.Place, quantity.Quote(it.Name), below.count))
		}
	}
}
