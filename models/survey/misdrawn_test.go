package survey

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestMisdrawnHullsAreDoubted(t *testing.T) {
	solid := launch(true, plainSide)
	turned := func(axis r3.Vec) *mesh.Mesh { return solid.Map(r3.NewRotation(4*degree, axis).Rotate) }
	for _, c := range []struct {
		mesh       *mesh.Mesh
		key, words string
	}{
		{turned(r3.Vec{Z: 1}), keyBeam, "askew"},
		{turned(r3.Vec{X: 1}), keyDeckLines, "heeled"},
		{solid.Map(func(v r3.Vec) r3.Vec { v.Y = max(v.Y, 0); return v }), keyBeam, "half a hull"},
		{mesh.Join(solid, solid.Translate(r3.Vec{X: 7})), keyLength, "more than one boat"},
	} {
		s := measured(t, c.mesh, Options{})
		if !slices.ContainsFunc(s.Doubts, func(d Doubt) bool { return d.Key == c.key && strings.Contains(d.Text, c.words) }) {
			t.Errorf("doubts %v, want %s: %q", s.Doubts, c.key, c.words)
		}
	}
}
