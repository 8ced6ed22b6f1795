package survey

import (
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// notched is a 5 m by 1.8 m by 0.6 m solid whose aft 0.4 m is cut down to 0.42 m
// over the middle 0.5 m.
func notched() *mesh.Mesh {
	return mesh.Join(block(0.4, 5, -0.9, 0.9, 0, 0.6), block(0, 0.4, -0.9, 0.9, 0, 0.42), pair(block(0, 0.4, 0.25, 0.9, 0.42, 0.6)))
}

// walledPunt has walls 40 mm thick, and the same notch in her transom.
func walledPunt() *mesh.Mesh {
	return mesh.Join(block(0, 5, -0.9, 0.9, 0, 0.04), pair(block(0, 5, 0.86, 0.9, 0, 0.6)), block(4.96, 5, -0.9, 0.9, 0, 0.6),
		block(0, 0.04, -0.9, 0.9, 0, 0.42), pair(block(0, 0.04, 0.25, 0.9, 0.4, 0.6)))
}

func raked(m *mesh.Mesh, rake float64) *mesh.Mesh {
	return m.Map(func(v r3.Vec) r3.Vec {
		v.X += rake * (0.6 - v.Z)
		return v
	})
}

func TestCutout(t *testing.T) { run(t, cutouts()) }

func cutouts() (out []fixture) {
	square := openPunt(offsets{{0, 0.42}, {0.25, 0.42}, {0.25, 0.6}, {0.9, 0.6}}...)
	for _, c := range []struct {
		name        string
		mesh        *mesh.Mesh
		sill, width float64
	}{
		{"open surface", square, 0.42, 0.5},
		{"open, raked", raked(square, 0.3), 0.42, 0.5},
		{"open, reverse", raked(square, -0.3), 0.42, 0.5},
		{"slanting sides", openPunt(offsets{{0, 0.45}, {0.25, 0.45}, {0.45, 0.6}, {0.9, 0.6}}...), 0.45, 0.9},
		{"full width", openPunt(offsets{{0, 0.4}, {0.75, 0.4}, {0.9, 0.6}}...), 0.4, 1.8},
		{"in a cambered top", openPunt(offsets{{0, 0.5}, {0.2, 0.5}, {0.2, 0.66}, {0.6, 0.64}, {0.9, 0.6}}...), 0.5, 0.4},
		{"shallow", openPunt(offsets{{0, 0.583}, {0.25, 0.583}, {0.25, 0.6}, {0.9, 0.6}}...), 0.583, 0.5},
		{"full width, gentle sides", openPunt(offsets{{0, 0.4}, {0.65, 0.4}, {0.9, 0.6}}...), 0.4, 1.8},
		{"walled", walledPunt(), 0.42, 0.5},
		{"walled, raked", raked(walledPunt(), 0.25), 0.42, 0.5},
		{"between quarter decks", mesh.Join(walledPunt(), pair(block(0, 0.6, 0.25, 0.9, 0, 0.6))), 0.42, 0.5},
		{"between quarter decks, raked", raked(mesh.Join(walledPunt(), pair(block(0, 0.6, 0.25, 0.9, 0, 0.6))), 0.3), 0.42, 0.5},
		{"solid", notched(), 0.42, 0.5},
		{"solid, raked", raked(notched(), 0.3), 0.42, 0.5},
		{"solid, reverse", raked(notched(), -0.5), 0.42, 0.5},
		{"solid with an outboard in it", mesh.Join(notched(), block(-0.5, 0.05, -0.15, 0.15, 0.4, 0.95)), 0.42, 0.5},
	} {
		out = append(out, fixture{"cut-out: " + c.name, func(t testing.TB) {
			s := measured(t, c.mesh, Options{})
			h := s.Hulls[0]
			if h.Cutout == nil {
				t.Fatalf("no cut-out in the transom %v", h.Transom)
			}
			near(t, "sill", h.Cutout.Sill, c.sill, 1e-6)
			near(t, "width", h.Cutout.Width, c.width, 1e-6)
			near(t, "aft end of the deck line", h.Port[0].Z, 0.6, exact)
			near(t, "lowest edge", greatest(h.Cutout.Edges, func(p r3.Vec) float64 { return -p.Z }).Z, c.sill, 1e-6)
			if h.Transom[0] != h.Starboard[0] || h.Transom[len(h.Transom)-1] != h.Port[0] || len(s.Doubts) > 0 {
				t.Errorf("transom %v, doubts %v", h.Transom, s.Doubts)
			}
		}})
	}
	return out
}

func TestShapedTransomIsNoCutout(t *testing.T) { run(t, shapedTransoms()) }

func shapedTransoms() (out []fixture) {
	for name, c := range map[string]struct {
		top    offsets
		lowest float64
	}{
		"cambered":              {offsets{{0, 0.68}, {0.45, 0.66}, {0.9, 0.6}}, 0.6},
		"slight dip":            {offsets{{0, 0.592}, {0.25, 0.592}, {0.25, 0.6}, {0.9, 0.6}}, 0.592},
		"dished":                {offsets{{0, 0.42}, {0.5, 0.42}, {0.9, 0.6}}, 0.42},
		"V between short flats": {offsets{{0, 0.5}, {0.82, 0.6}, {0.9, 0.6}}, 0.5},
		"V":                     {offsets{{0, 0.5}, {0.9, 0.6}}, 0.5},
		"hollow":                {offsets{{0, 0.5}, {0.3, 0.51}, {0.6, 0.545}, {0.9, 0.6}}, 0.5},
		"sculling notch above":  {offsets{{0, 0.63}, {0.04, 0.63}, {0.05, 0.68}, {0.9, 0.6}}, 0.6},
	} {
		out = append(out, fixture{"transom: " + name, func(t testing.TB) {
			h := measured(t, openPunt(c.top...), Options{}).Hulls[0]
			if h.Cutout != nil {
				t.Errorf("%s: cut-out %+v", name, *h.Cutout)
			}
			near(t, name, greatest(h.Transom, func(p r3.Vec) float64 { return -p.Z }).Z, c.lowest, exact)
		}})
	}
	return out
}

func TestOnlySquareEndsHaveTransoms(t *testing.T) { run(t, ends()) }

// blunt is a wedge 1.8 m wide, whose stem has the given width.
func blunt(width float64) *mesh.Mesh {
	return block(0, 5, -0.9, 0.9, 0, 0.6).Map(func(v r3.Vec) r3.Vec {
		v.Y *= 1 - v.X/5*(1-width/1.8)
		return v
	})
}

func ends() (out []fixture) {
	for name, c := range map[string]struct {
		mesh       *mesh.Mesh
		stern, bow int
	}{
		"launch":             {launch(false, plainSide), 2, 0},
		"double-ender":       {float(7, 1.6, 0), 0, 0},
		"flat stem":          {blunt(0.025), 2, 0},
		"narrow bow transom": {blunt(0.05), 2, 2},
		"punt":               {hullform.Punt(5, 1.8, 0.6), 2, 2},
	} {
		out = append(out, fixture{"ends: " + name, func(t testing.TB) {
			if h := measured(t, c.mesh, Options{}).Hulls[0]; len(h.Transom) != c.stern || len(h.Bow) != c.bow {
				t.Errorf("%s: transom %v, bow %v", name, h.Transom, h.Bow)
			}
		}})
	}
	return out
}
