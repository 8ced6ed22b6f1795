package survey

import (
	"os"
	"path/filepath"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// publicHull is a public file with what a surveyor would measure on it. The
// figures are model-labelled, from drawings of each hull's profile, plan and sections.
type publicHull struct {
	file         string
	frame        mesh.Frame
	hulls        int // 0 for a ship, whose axes alone are checked
	length, beam float64
	stern, stem  [2]float64 // the x and z of the ends of the deck line
	doubt        string
}

func frame(unit mesh.Unit, up, bow mesh.Axis) mesh.Frame {
	return mesh.Frame{Unit: unit, Up: up, Forward: bow}
}

var publicHulls = []publicHull{
	{"eboat-open-dinghy.stl", frame("m", "+z", "+x"), 1, 2.499, 0.958, [2]float64{0, 0}, [2]float64{2.489, 0}, ""},
	{"motorboat-open-surface.stl", frame("m", "+z", "-y"), 1, 7.855, 3.63, [2]float64{-3.67, 0.249}, [2]float64{4.184, 1.364}, ""},
	{"skiff-thick-wall.stl", frame("ft", "+y", "+x"), 1, 4.61, 1.207, [2]float64{-1.696, 0.305}, [2]float64{2.914, 0.305}, ""},
	{"inflatable-sheet-floor.obj", frame("m", "+z", "+y"), 1, 4.427, 2.5, [2]float64{-2, 0.375}, [2]float64{2, 0.375}, ""},
	{"pakiaka-sailing-skiff.stl", frame("m", "+z", "+x"), 1, 5.486, 1.773, [2]float64{0, 0.362}, [2]float64{5.486, 0.46}, ""},
	{"planing-hull-cracked.stl", frame("ft", "+z", "+x"), 1, 8.534, 1.829, [2]float64{0, 0.914}, [2]float64{8.534, 0.914}, ""},
	{"viknes-830-cruiser.stl", frame("mm", "+y", "+z"), 1, 8.3, 2.878, [2]float64{0, 2.385}, [2]float64{8.3, 2.468}, ""},
	{"seaangler-runabout.obj", frame("m", "-z", "+y"), 1, 5.18, 2.023, [2]float64{-2.16, 0.177}, [2]float64{3, 0.464}, keyOpenings},
	{"pt90-double-sided.stl", frame("m", "+y", "+z"), 1, 1.238, 0.4, [2]float64{-0.524, 0.077}, [2]float64{0.714, 0.077}, ""},
	{"sailing-cruiser-cracked.stl", frame("mm", "+z", "+x"), 1, 10.664, 3.451, [2]float64{-3.96, 1.167}, [2]float64{6.013, 1.37}, keyOpenings},
	{"rs750-yacht-ydown.stl", frame("mm", "-y", "-z"), 1, 2.86, 0.607, [2]float64{-1.43, 0.133}, [2]float64{1.43, 0.133}, ""},
	{"wamv-pontoon.stl", frame("m", "+z", "+x"), 2, 4.93, 2.487, [2]float64{-2.2, 0.41}, [2]float64{2.474, 0.565}, ""},
	{"f50-demihull.stl", frame("mm", "+z", "+x"), 1, 15, 0.993, [2]float64{0, 0.72}, [2]float64{14.64, 0.55}, keyDeckLines},
	{"sysser01.stl", frame("mm", "+z", "+x"), 1, 2.136, 0.588, [2]float64{-0.272, 0.191}, [2]float64{1.864, 0.191}, ""},
	{"wigley.stl.gz", frame("m", "+z", "+x"), 1, 1, 0.1, [2]float64{-0.5, 0.04}, [2]float64{0.5, 0.04}, ""},
	{file: "dtmb5415.stl", frame: frame("m", "+z", "+x")},
	{file: "motoryacht-half.stl", frame: frame("m", "+z", "-x")},
}

func TestPublicHulls(t *testing.T) {
	folder := os.Getenv("PLIMSOLL_HULLS")
	if folder == "" {
		t.Skip("set PLIMSOLL_HULLS to the folder of public hulls")
	}
	for _, h := range publicHulls {
		t.Run(h.file, func(t *testing.T) {
			t.Parallel()
			file, err := mesh.ReadFile(t.Context(), filepath.Join(folder, h.file), mesh.ReadOptions{})
			if err != nil {
				t.Fatal(err)
			}
			toBoat, err := h.frame.Transform()
			if err != nil {
				t.Fatal(err)
			}
			m := file.Mesh.Map(toBoat)
			checkAxes(t, m, h.file == "wigley.stl.gz")
			if h.hulls > 0 {
				env, _ := prepared(t, m)
				h.check(t, env)
				h.check(t, mirroredEnvelope(env))
			}
		})
	}
}

// mirroredEnvelope is the image about y = 0 of what a survey reads of an envelope.
func mirroredEnvelope(env *envelope.Envelope) *envelope.Envelope {
	image := &envelope.Envelope{Mesh: env.Mesh.Mirror(0), Source: env.Source.Mirror(0), Repairs: env.Repairs}
	for _, o := range env.Openings {
		opening := envelope.Opening{Kind: o.Kind}
		for _, e := range o.Edges {
			opening.Edges = append(opening.Edges, mesh.Segment(mirrored(e[:], 0)))
		}
		image.Openings = append(image.Openings, opening)
	}
	return image
}

func (h publicHull) check(t *testing.T, env *envelope.Envelope) {
	t.Helper()
	s, err := Measure(t.Context(), env, hydro.NewBody(env.Mesh), Options{})
	if err != nil {
		t.Fatal(err)
	}
	if len(s.Hulls) != h.hulls {
		t.Fatalf("%d hulls, want %d", len(s.Hulls), h.hulls)
	}
	checkDoubt(t, s, h.doubt)
	near(t, "L", s.Length, h.length, 0.003*h.length)
	near(t, "B", s.Beam, h.beam, 0.003*h.beam)
	for _, hull := range s.Hulls {
		for _, line := range []mesh.Polyline{hull.Port, hull.Starboard} {
			for want, got := range map[[2]float64]r3.Vec{h.stern: line[0], h.stem: line[len(line)-1]} {
				near(t, "x of an end", got.X, want[0], 0.01*h.length)
				near(t, "z of an end", got.Z, want[1], 0.002*h.length)
			}
		}
	}
}
