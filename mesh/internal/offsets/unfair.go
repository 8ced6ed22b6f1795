package offsets

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// series is the offsets of one line along the hull, at rising x.
type series struct {
	xs      []float64
	offsets []offset
}

func (s *series) add(x float64, o offset) { s.xs, s.offsets = append(s.xs, x), append(s.offsets, o) }

func (s series) without(i int) series {
	return series{slices.Concat(s.xs[:i], s.xs[i+1:]), slices.Concat(s.offsets[:i], s.offsets[i+1:])}
}

// miss returns how far an offset is from the cubic through the four nearest others.
func (s series) miss(i int) float64 {
	const window = 5
	first := max(min(i-window/2, len(s.xs)-window), 0)
	end := min(first+window, len(s.xs))
	var fair float64
	for j := first; j < end; j++ {
		if j == i {
			continue
		}
		term := s.offsets[j].value
		for k := first; k < end; k++ {
			if k != i && k != j {
				term *= (s.xs[i] - s.xs[k]) / (s.xs[j] - s.xs[k])
			}
		}
		fair += term
	}
	return s.offsets[i].value - fair
}

// unfairest returns the offset that is most surely a slip, or -1. That is one
// which lies far off the curve, and without which its neighbours lie on it. A
// knuckle or a quick bend stays when one offset is taken away.
func (s series) unfairest(size float64) int {
	const (
		far, farAtEnd = 0.025, 0.3 // of the size; a line may turn quickly into a stem
		surely        = 6          // times what its neighbours still miss by
		fewest        = 5
	)
	n, worst, ratio := len(s.xs), -1, float64(surely)
	for i := 0; i < n && n >= fewest; i++ {
		miss := math.Abs(s.miss(i))
		if isEnd := i == 0 || i == n-1; miss < far*size || isEnd && (miss < farAtEnd*size || s.offsets[i].value == 0) {
			continue
		}
		rest, left := s.without(i), far*size/surely/2
		for j := max(i-2, 1); j < min(i+2, n-2); j++ {
			left = max(left, math.Abs(rest.miss(j)))
		}
		if miss/left > ratio {
			worst, ratio = i, miss/left
		}
	}
	return worst
}

// warnOfUnfair names the offsets that lie far off a line, for a hull of some breadth or depth.
func (t *table) warnOfUnfair(s series, size float64) {
	const most = 3
	for range most {
		i := s.unfairest(size)
		if i < 0 {
			return
		}
		side, miss := "less", s.miss(i)
		if miss < 0 {
			side = "more"
		}
		t.warnOfOffset(slip{s.offsets[i], s.offsets[i].value - miss}, "the stations beside it suggest "+side)
		s = s.without(i)
	}
}

// warnOfSpikes names the points at which a section zigzags.
func (t *table) warnOfSpikes(section []point, size float64) {
	const sharp, far = math.Pi / 3, 0.05
	turn := func(i int) float64 {
		in, out := r2.Sub(section[i].at(), section[i-1].at()), r2.Sub(section[i+1].at(), section[i].at())
		return math.Atan2(r2.Cross(in, out), r2.Dot(in, out))
	}
	for i := 2; i+2 < len(section); i++ {
		before, here, after := turn(i-1), turn(i), turn(i+1)
		chord, off := r2.Sub(section[i+1].at(), section[i-1].at()), r2.Sub(section[i].at(), section[i-1].at())
		if section[i].knuckle || math.Abs(here) < max(sharp, math.Abs(before), math.Abs(after)) || before*here >= 0 || after*here >= 0 ||
			math.Abs(r2.Cross(chord, off)) < far*size*r2.Norm(chord) {
			continue
		}
		miss := r2.Sub(off, r2.Scale(0.5, chord))
		s := slip{section[i].y, section[i].y.value - miss.X}
		if math.Abs(miss.Y) > math.Abs(miss.X) {
			s = slip{section[i].z, section[i].z.value - miss.Y}
		}
		t.warnOfOffset(s, "the section zigzags there")
	}
}

// slip is an offset that lies far off the fair curve, and the value that would lie on it.
type slip struct {
	offset
	fair float64
}

func (t *table) warnOfOffset(s slip, why string) {
	if slices.ContainsFunc(t.unfair, func(known slip) bool { return known.offset == s.offset }) {
		return
	}
	t.unfair = append(t.unfair, s)
	t.warnf(s.cell, "%s lies far off the fair curve (%s), and was used as it stands: check it", quantity.Quote(s.cell.Text), why)
	t.guessf(aboutSlips, func(fresh *table) { fresh.slips = t.unfair }, s.cell,
		"this offset, and any other far off the fair curve, may be a slip: mend it, or add a station on each side to bear it out")
}

// faired returns an offset as it was typed, unless it is one of the slips to be faired.
func (u *units) faired(o offset) offset {
	if i := slices.IndexFunc(u.slips, func(s slip) bool { return s.cell == o.cell }); i >= 0 {
		if s := u.slips[i]; o.value == s.value {
			o.value = s.fair
		} else { // half-breadths were typed as negative
			o.value = -s.fair
		}
	}
	return o
}
