package iges_test

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"math"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/iges"
)

func aBox(w *writer) { w.box() }

func TestUnits(t *testing.T) {
	for units, want := range map[string]struct {
		unit     mesh.Unit
		length   float64
		warnings int
	}{
		"2,2HMM": {mesh.Millimetre, 4, 0}, "1,4HINCH": {mesh.Inch, 4, 0}, "4,": {mesh.Foot, 4, 0}, "3,2Hcm": {mesh.Centimetre, 4, 0},
		"9,2HUM": {mesh.Millimetre, 0.004, 0}, ",": {"", 4, 0}, "1,2HMM": {"", 4, 1},
	} {
		file := read(t, written(func(w *writer) { w.units = units; w.box() }), 0)
		if got := file.Mesh.Bounds().Max.X; file.Unit != want.unit || math.Abs(got/want.length-1) > 1e-12 || len(file.Warnings) != want.warnings {
			t.Errorf("%s: %g %q with warnings %q, want %v", units, got, file.Unit, file.Warnings, want)
		}
	}
}

func TestTheToleranceIsInMetres(t *testing.T) {
	ball := func(units string) string {
		return written(func(w *writer) { w.units = units; w.add(196, w.add(116, 0, 0, 0), 1) })
	}
	if m, mm := read(t, ball("6,1HM"), 1./128), read(t, ball("2,2HMM"), 0.001/128); !reflect.DeepEqual(m.Mesh, mm.Mesh) {
		t.Errorf("%d triangles in metres, %d in millimetres", len(m.Mesh.Faces), len(mm.Mesh.Faces))
	}
}

func TestEveryWayOfSavingGivesTheSameMesh(t *testing.T) {
	text := written(aBox)
	want := read(t, text, 0)
	var packed bytes.Buffer
	zip := gzip.NewWriter(&packed)
	if _, err := zip.Write([]byte(text)); err != nil || zip.Close() != nil {
		t.Fatal("cannot pack")
	}
	for name, text := range map[string]string{
		"CRLF":             strings.ReplaceAll(text, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(text, "\n", "\r"),
		"no line ends":     strings.ReplaceAll(text, "\n", ""),
		"trailing spaces":  strings.ReplaceAll(text, "\n", "  \n"),
		"byte order mark":  "\ufeff" + text + "\x1a",
		"other delimiters": strings.NewReplacer(",", "/", ";", "#").Replace(text),
		"UTF-8":            strings.NewReplacer("A test", "Å tëst", "4Ha;b,", "4Hå;ø,").Replace(text),
		"no start section": text[81:],
		"no last line":     text[:len(text)-81],
		"gzip":             packed.String(),
	} {
		if got := read(t, text, 0); !reflect.DeepEqual(got.Mesh, want.Mesh) || got.Unit != mesh.Metre || !strings.HasPrefix(got.Format, "IGES") {
			t.Errorf("%s: %s in %q, of volume %g", name, got.Format, got.Unit, got.Mesh.Volume())
		}
	}
}

func TestSubfiguresArePlacedAndNamed(t *testing.T) {
	file := read(t, written(func(w *writer) {
		group := w.withForm(7, w.add(402, 6, w.box()))
		float := w.add(308, 0, "float", 1, group)
		w.add(308, 0, "never placed", 6, w.box())
		port := w.add(408, float, 0, 3, 0, 0.5, 0, 1, w.withForm(15, w.add(406, 1, "port, outer")))
		starboard := w.moved(w.add(408, float, 0, 3, 0), v(1, 0, 0), v(0, -1, 0), v(0, 0, 1), v(10, 0, 0))
		w.add(408, w.add(308, 1, "pair", 2, port, starboard), 0, 0, 1, 1)
	}), 0)
	if got, want := file.Mesh.Bounds(), (r3.Box{Min: v(0, -5, 1), Max: v(14, 4, 2)}); got != want || file.Solids != 2 {
		t.Errorf("%d solids within %v, want 2 within %v", file.Solids, got, want)
	}
	checkParts(t, file, map[string]float64{"pair": 9, "float": 9, "port, outer": 1})
}

func checkParts(t *testing.T, file *mesh.File, volumes map[string]float64) {
	t.Helper()
	if len(file.Parts) != len(volumes) {
		t.Errorf("parts %v, want %v", file.Parts, volumes)
	}
	for name, want := range volumes {
		if part, err := file.Only(name); err != nil {
			t.Error(err)
		} else if got := part.Mesh.Volume(); math.Abs(got-want) > 1e-9 {
			t.Errorf("%s has volume %g, want %g", name, got, want)
		}
	}
}

func TestLabelsLevelsAndGroupsNameParts(t *testing.T) {
	file := read(t, written(func(w *writer) {
		w.withForm(3, w.add(406, 2, 7, "Hull::Skin"))
		for _, face := range w.box() {
			w.at(face).level, w.at(face).label = 7, "PANEL"
		}
		motor := w.box()
		for _, face := range motor {
			w.at(w.moved(face, v(0.5, 0, 0), v(0, 0.5, 0), v(0, 0, 0.5), v(-3, 0, 0))).level = 2
		}
		w.at(w.withForm(1, w.add(402, 6, motor))).label = "motor"
	}), 0)
	checkParts(t, file, map[string]float64{"Hull::Skin": 8, "PANEL": 8, "level 2": 1, "motor": 1})
}

func TestHiddenSurfacesAreLeftOutWithAWarning(t *testing.T) {
	file := read(t, written(func(w *writer) { w.box(); w.at(w.disc(9, 0.5)).hidden = true }), 0)
	if len(file.Mesh.Faces) != 12 || len(file.Warnings) != 1 || !strings.Contains(file.Warnings[0], "1 of the 7 surfaces and bodies are hidden") {
		t.Errorf("%d triangles, warnings %q", len(file.Mesh.Faces), file.Warnings)
	}
}

func TestAStatedScaleIsDoubted(t *testing.T) {
	scaled := read(t, strings.Replace(written(aBox), "1.0D0,6", "0.125,6", 1), 0).Doubts
	if len(scaled) != 1 || !scaled[0].OfScale || !strings.Contains(scaled[0].Text, "a scale of 8") {
		t.Errorf("a model at one eighth: %v", scaled)
	}
}

func TestAPartThatIsLeftOutNeedNotBeSound(t *testing.T) {
	for fault, write := range map[string]func(*writer) int{
		"not read":           func(w *writer) int { return w.add(150, 1, 1, 1) },
		"surface has no end": func(w *writer) int { return w.add(144, w.level(0), 0, 0, 0) },
		"off its surface":    func(w *writer) int { return w.trimmed(w.level(0), w.circle(1, 1)) },
	} {
		text := written(func(w *writer) {
			w.at(w.box()[0]).label = "lid"
			bad := write(w)
			w.at(bad).label = "motor"
		})
		without := func(names ...string) (*mesh.File, error) {
			return mesh.Read(t.Context(), strings.NewReader(text), "hull.igs", mesh.ReadOptions{LeaveOut: names})
		}
		if file, err := without("Motor"); err != nil || math.Abs(file.Mesh.Volume()-8) > 1e-9 {
			t.Errorf("%s, left out: %v", fault, err)
		}
		for name, want := range map[string]string{"lid": fault + `.*it is in "motor"`, "moter": `the nearest is "motor"`} {
			if _, err := without(name); err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
				t.Errorf("without %s: got %v, want %s", name, err, want)
			}
		}
	}
}

// refusals maps the pattern of each message to a file that earns it.
func refusals() map[string]string {
	box := written(aBox)
	const wayRound = ".*STL.*gmsh"
	files := map[string]string{
		"cut short":                    box[:len(box)-2*81],
		"cut short: export":            box[:len(box)/2],
		"line 5: this is not a line":   box[:4*81] + "a stray line\n" + box[4*81:],
		"line 3: entity 1 .*\"x\".*":   strings.Replace(box, "128,1,1,", "128,1,x,", 1),
		"entity 1 .*fewer parameters ": strings.Replace(box, "128,1,1,", "128,9,9,", 1),
		"compressed":                   box[:72] + "C" + box[73:],
	}
	for pattern, write := range map[string]func(*writer){
		"only curves": func(w *writer) { w.circle(1, 0); w.level(0) },
		"empty":       func(w *writer) { w.add(314, 0, 0, 0) },
		`line 15: entity 13 \(type 150\) is of a kind that is not read` + wayRound: func(w *writer) { w.box(); w.add(150, 1, 1, 1) },
		`entity 1 \(type 130\) is not a kind of curve` + wayRound:                  func(w *writer) { w.revolved(w.add(130)) },
		`line 21: entity 19 \(type 144, trimmed surface\) has an edge that lies 1 off its surface` + wayRound: func(w *writer) {
			w.box()
			w.trimmed(w.level(0), w.circle(1, 1))
		},
		"does not close":      func(w *writer) { w.trimmed(w.level(0), w.add(100, 0, 0, 0, 1, 0, 0, 1)) },
		"crosses itself":      func(w *writer) { w.trimmed(w.level(0), w.polygon(v(0, 0, 0), v(2, 2, 0), v(2, 0, 0), v(0, 1, 0))) },
		"surface has no end":  func(w *writer) { w.add(144, w.level(0), 0, 0, 0) },
		"99, which is not in": func(w *writer) { w.add(144, 99, 0, 0, 0) },
		"knots do not rise":   func(w *writer) { w.revolved(w.add(126, 1, 1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 1, 1, 0, 0, 1, 0, 1, 0, 1)) },
		"composite.*circle":   func(w *writer) { w.revolved(w.add(102, 1, 1)) },
		"transformation.*circl": func(w *writer) {
			w.box()
			w.at(w.at(w.moved(1, v(1, 0, 0), v(0, 1, 0), v(0, 0, 1), v(0, 0, 0))).transform).transform = 13
		},
		"subfigure.*circle": func(w *writer) { w.box(); w.add(308, 0, "a", 2, 1, 15); w.add(408, 13) },
		"offset.*circle":    func(w *writer) { w.box(); w.add(140, 0, 0, 1, 1, 13) },
		"deeper than the limit of 64": func(w *writer) {
			curve := w.circle(1, 0)
			for range 100 {
				curve = w.add(102, 1, curve)
			}
			w.revolved(curve)
		},
	} {
		files[pattern] = written(write)
	}
	return files
}

func TestRefusalsNameTheEntityAndItsLine(t *testing.T) {
	for pattern, text := range refusals() {
		_, err := mesh.Read(t.Context(), strings.NewReader(text), "hull.igs", mesh.ReadOptions{})
		if err == nil || !regexp.MustCompile("^hull.igs: .*"+pattern).MatchString(err.Error()) {
			t.Errorf("got %v, want %s", err, pattern)
		}
	}
}

var smallLimits = brep.Limits{Entities: 500, Depth: 64, Triangles: 20_000}

func meshWithin(ctx context.Context, text string, tolerance float64) ([]brep.Patch, error) {
	model, err := iges.Read(ctx, []byte(text), smallLimits)
	if err != nil {
		return nil, err
	}
	return brep.Tessellate(ctx, model, tolerance, smallLimits)
}

func TestLimits(t *testing.T) {
	for want, write := range map[string]func(*writer){
		"more entities than the limit":  func(w *writer) { w.wigley(16) },
		"more triangles than the limit": func(w *writer) { w.add(196, w.add(116, 0, 0, 0), 1) },
		"too many surfaces overlap": func(w *writer) {
			for i := range 200 {
				x, y := math.Sincos(float64(i))
				w.bezier(2, v(x, y, 1), v(-x, -y, -1), v(y, 1, x), v(-y, -1, -x))
			}
		},
		"counting every copy": func(w *writer) { // a million million boxes
			figure := w.add(308, 0, "a", 6, w.box())
			for range 20 {
				figure = w.add(308, 0, "a", 4, w.add(408, figure), w.add(408, figure), w.add(408, figure), w.add(408, figure))
			}
			w.add(408, figure)
		},
	} {
		if _, err := meshWithin(t.Context(), written(write), 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	ended, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := meshWithin(ended, written(aBox), 0); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
}

func TestAPatchworkNeedsNoRepairAndIsTheSameOnAnyNumberOfCores(t *testing.T) {
	text := written(func(w *writer) { w.wigley(7) })
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	one := read(t, text, 0)
	runtime.GOMAXPROCS(7)
	if !reflect.DeepEqual(read(t, text, 0), one) {
		t.Error("the meshes differ")
	}
	env, err := envelope.Build(t.Context(), one.Mesh, envelope.Options{})
	if err != nil {
		t.Fatal(err)
	}
	if got := env.Mesh.Volume(); len(env.Repairs)+len(env.Openings) > 0 || math.Abs(got*3/4-1) > 5e-4 {
		t.Errorf("volume %g, repairs %v, openings %v", got, env.Repairs, env.Openings)
	}
}

func checkAnyFile(t *testing.T, text string) {
	patches, err := meshWithin(t.Context(), text, 0.02)
	if err != nil && strings.ContainsFunc(err.Error(), unicode.IsControl) {
		t.Fatalf("bad message %q", err)
	}
	for _, p := range patches {
		if slices.ContainsFunc(p.Points, func(p r3.Vec) bool { return math.IsNaN(p.X + p.Y + p.Z) }) {
			t.Fatalf("%s has a point that is no number", p.Entity)
		}
	}
}

func FuzzIGES(f *testing.F) {
	for _, s := range solids {
		f.Add(written(s.write))
	}
	for _, text := range refusals() {
		f.Add(text)
	}
	f.Fuzz(checkAnyFile)
}

// FuzzParameters changes numbers in a sound file. That reaches the geometry,
// where most changes to the bytes only break the columns.
func FuzzParameters(f *testing.F) {
	for i := range solids {
		f.Add(uint8(i), uint16(7*i), 0.0, uint16(1000+i), 1.5)
	}
	f.Fuzz(func(t *testing.T, solid uint8, first uint16, a float64, second uint16, b float64) {
		var w writer
		solids[int(solid)%len(solids)].write(&w)
		w.change(int(first), a)
		w.change(int(second), b)
		checkAnyFile(t, w.String())
	})
}

// change sets one of the file's parameters.
func (w *writer) change(which int, value float64) {
	e := &w.entries[which%len(w.entries)]
	fields := strings.Split(strings.TrimSuffix(e.parameters, ";"), ",")
	fields[which/len(w.entries)%len(fields)] = fmt.Sprint(value)
	e.parameters = strings.Join(fields, ",") + ";"
}

// BenchmarkPatchwork reads and sews 2.5 MB of loose patches.
func BenchmarkPatchwork(b *testing.B) {
	text := written(func(w *writer) { w.wigley(37) })
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		read(b, text, 0)
	}
}
