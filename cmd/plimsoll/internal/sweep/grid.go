package sweep

import (
	"slices"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"

	"github.com/plimsoll-hull/plimsoll/models"
)

// Grid is every combination of the values of its axes. Its designs are numbered
// from 0, with the last axis varying fastest.
type Grid []Axis

// Len returns the number of designs.
func (g Grid) Len() int {
	n := 1
	for _, a := range g {
		n *= a.Len()
	}
	return n
}

// Place returns which of its values each axis has in a design.
func (g Grid) Place(design int) []int {
	place := make([]int, len(g))
	for i, a := range slices.Backward(g) {
		place[i], design = design%a.Len(), design/a.Len()
	}
	return place
}

// with returns the design that differs from another only in the value of one axis.
func (g Grid) with(design, axis, value int) int {
	return design + (value-g.Place(design)[axis])*g[axis+1:].Len()
}

// Settings returns what makes a design of the boat file.
func (g Grid) Settings(design int) (settings []models.Setting) {
	for i, value := range g.Place(design) {
		settings = append(settings, models.Setting{Key: g[i].Name, Value: g[i].Value(value)})
	}
	return settings
}

// samples returns a few designs from all over the grid: the first, the last, the
// corners next to those, and some that are spread between them.
func (g Grid) samples() []int {
	const spread = 7
	last := g.Len() - 1
	all := []int{0, last}
	for i, a := range g {
		all = append(all, g.with(0, i, a.Len()-1), g.with(last, i, 0))
	}
	for i := 1; i < spread; i++ {
		all = append(all, last*i/spread)
	}
	return doc.Distinct(all)
}

// Shard is one of some equal runs of a grid's designs, counted from 1. The zero value is all of them.
type Shard struct{ Number, Of int }

// Range returns the shard's first design, and the one after its last.
func (s Shard) Range(g Grid) (from, to int) {
	if s.Of == 0 {
		return 0, g.Len()
	}
	end := func(shard int) int { return int((int64(g.Len())*int64(shard) + int64(s.Of) - 1) / int64(s.Of)) }
	return end(s.Number - 1), end(s.Number)
}
