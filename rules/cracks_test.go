package rules

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestAResultSaysThatCracksWereClosed(t *testing.T) {
	whole := hullform.Punt(6, 2.2, 0.9)
	aft, fore := mesh.PlaneThrough(r3.Vec{X: 3}, r3.Vec{X: 1}), mesh.PlaneThrough(r3.Vec{X: 3.005}, r3.Vec{X: -1})
	cracked := mesh.Join(whole.Trim(aft), whole.Trim(fore))
	for name, c := range map[string]struct {
		hull *mesh.Mesh
		key  string
		says bool
	}{
		"whole":       {whole, hullKey, false},
		"cracked":     {cracked, hullKey, true},
		"seam stated": {cracked, strings.Replace(hullKey, "}", ", seam: 0.01}", 1), false},
	} {
		b := build(t, c.hull, c.key+stated+level(6, 400, 0.3, 0.3))
		byData := verdictOn(t, b, bookOf(t, "criteria: [{id: a, value: gm, at_least: 0}]"))
		for _, lines := range [][]string{ratingBy(t, b, &unece).NotCovered, byData.NotCovered} {
			if slices.ContainsFunc(lines, func(s string) bool { return strings.Contains(s, "closed as cracks, the widest 5 mm") }) != c.says {
				t.Errorf("%s: not covered is %q", name, lines)
			}
		}
	}
}
