package survey

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// looseSheets is the launch, open, as if the envelope had mended so many joints of
// each kind, and found such a share of her area to be loose.
func looseSheets(t testing.TB, joints int, share float64) *Survey {
	env, body := prepared(t, launch(false, plainSide))
	env.Repairs = []envelope.Repair{{Kind: envelope.Extended, Count: joints}, {Kind: envelope.Stitched, Count: joints}, {Kind: envelope.Sheet, Size: share * env.Mesh.Area()}}
	s, err := Measure(t.Context(), env, body, Options{})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestMisdrawnHullsAreDoubted(t *testing.T) { run(t, misdrawnHulls()) }

func misdrawnHulls() []fixture {
	solid := launch(true, plainSide)
	turned := func(axis r3.Vec, degrees float64) *mesh.Mesh {
		return solid.Map(r3.NewRotation(degrees*degree, axis).Rotate)
	}
	doubted := func(name string, m *mesh.Mesh, key string) fixture {
		return fixture{name, func(t testing.TB) {
			s := measured(t, m, Options{})
			if !slices.ContainsFunc(s.Doubts, func(d Doubt) bool { return d.Key == key && strings.Contains(d.Text, name) }) {
				t.Errorf("doubts %v, want %s", s.Doubts, key)
			}
		}}
	}
	return []fixture{
		doubted("askew", turned(r3.Vec{Z: 1}, 2), keyBeam),
		doubted("heeled", turned(r3.Vec{X: 1}, 2.5), keyDeckLines),
		doubted("half a hull", solid.Map(func(v r3.Vec) r3.Vec { v.Y = max(v.Y, 0); return v }), keyBeam),
		doubted("more than one boat", mesh.Join(solid, solid.Translate(r3.Vec{X: 7})), keyLength),
		doubted("drawn askew", pair(float(7, 0.8, 1.3)).Map(r3.NewRotation(2*degree, r3.Vec{Z: 1}).Rotate), keyBeam),
		doubted("drawn heeled", pair(float(7, 0.8, 1.3)).Map(r3.NewRotation(3*degree, r3.Vec{X: 1}).Rotate), keyDeckLines),
		{"toed in", func(t testing.TB) {
			checkDoubt(t, measured(t, pair(float(7, 0.8, 1.3).Map(r3.NewRotation(-2*degree, r3.Vec{Z: 1}).Rotate)), Options{}), "")
		}},
		{"hardly askew", func(t testing.TB) { checkDoubt(t, measured(t, turned(r3.Vec{Z: 1}, 0.9), Options{}), "") }},
		{"hardly heeled", func(t testing.TB) { checkDoubt(t, measured(t, turned(r3.Vec{X: 1}, 1.2), Options{}), "") }},
		{"loose sheets", func(t testing.TB) { checkDoubt(t, looseSheets(t, 12, 0.012), keyOpenings) }},
		{"few joints", func(t testing.TB) { checkDoubt(t, looseSheets(t, 8, 0.012), "") }},
		{"one small loose sheet", func(t testing.TB) { checkDoubt(t, looseSheets(t, 12, 0.008), "") }},
	}
}
