package survey

import (
	"fmt"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

var benchSizes = []int{5_000, 1_000_000}

func BenchmarkFindAxes(b *testing.B) {
	for _, n := range benchSizes {
		b.Run(fmt.Sprintf("triangles=%d", n), func(b *testing.B) {
			m := hullform.Wigley(6, 2.4, 0.4, 1, n)
			for b.Loop() {
				FindAxes(m, "", "")
			}
		})
	}
}

func BenchmarkMeasure(b *testing.B) {
	for _, n := range benchSizes {
		b.Run(fmt.Sprintf("triangles=%d", n), func(b *testing.B) {
			benchMeasure(b, hullform.Wigley(6, 2.4, 0.4, 1, n))
		})
	}
}

func BenchmarkMeasureSamples(b *testing.B) {
	for _, s := range []struct {
		name string
		hull *mesh.Mesh
	}{{"skiff", hullform.Skiff()}, {"pontoon", hullform.Pontoon()}, {"rib", hullform.RIB()}} {
		b.Run(s.name, func(b *testing.B) { benchMeasure(b, s.hull) })
	}
}

func benchMeasure(b *testing.B, m *mesh.Mesh) {
	env, body := prepared(b, m)
	for b.Loop() {
		if _, err := Measure(b.Context(), env, body, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
