package step_test

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// assembly is a boat in millimetres. She has two floats in inches, the second
// turned and related the wrong way round, and a deck with a mirrored block on it.
func assembly() string {
	w := &writer{}
	datum := w.at(1, 0, 0)
	floatRep := w.rep("in", datum)
	w.add("SHAPE_REPRESENTATION_RELATIONSHIP('','',%s,%s)", floatRep, w.rep("in", w.brick("foam")))
	port := w.at(0, 100, 0)
	starboard := w.add("AXIS2_PLACEMENT_3D('',%s,$,%s)", w.point(0, -100, 0), w.direction(0, 1, 0))
	deckPlace, deckDatum, blockDatum := w.at(0, 0, 1000), w.at(0, 0, 0), w.at(0, 0, 0)
	boatRep := w.rep("mm", port, starboard, deckPlace)
	mirror := w.add("CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',%s,%s,%s,2.,$)", w.direction(1, 0, 0), w.direction(0, -1, 0), w.point(0.5, 0, 0))
	block := w.add("MAPPED_ITEM('',%s,%s)", w.add("REPRESENTATION_MAP(%s,%s)", blockDatum, w.rep("mm", blockDatum, w.brick("block"))), mirror)
	deckRep := w.rep("m", deckDatum, block)
	boat, float, deck := w.product("boat", boatRep), w.product("float", floatRep), w.product("deck", deckRep)
	w.occur("port", boat, float, floatRep, boatRep, datum, port)
	w.occur("starboard", boat, float, boatRep, floatRep, starboard, datum)
	w.occur("NAUO3", boat, deck, deckRep, boatRep, deckPlace, deckDatum)
	return w.String()
}

func partNames(file *mesh.File) (names []string) {
	for _, p := range file.Parts {
		names = append(names, p.Name)
	}
	return names
}

func TestAssembly(t *testing.T) {
	file := mustRead(t, assembly(), 0)
	if got, want := partNames(file), []string{"boat", "float", "port", "foam", "starboard", "deck", "block"}; file.Unit != mesh.Millimetre ||
		file.Warnings != nil || !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		t.Fatalf("parts %q in %s; %q", got, file.Unit, file.Warnings)
	}
	for name, want := range map[string]r3.Box{
		"port":      r3.NewBox(-25.4, 100, 0, 0, 150.8, 76.2),
		"starboard": r3.NewBox(-50.8, -125.4, 0, 0, -100, 76.2),
		"deck":      r3.NewBox(500, -4, 1000, 502, 0, 1006),
	} {
		part, err := file.Only(name)
		if err != nil {
			t.Fatal(err)
		}
		got, size := part.Mesh.Bounds(), want.Size()
		volume, _, _ := measure(part.Mesh)
		if geom.Distance(got.Min, want.Min)+geom.Distance(got.Max, want.Max) > 1e-9 || math.Abs(volume/(size.X*size.Y*size.Z)-1) > 1e-9 {
			t.Errorf("%s: %v with volume %v, want %v", name, got, volume, want)
		}
	}
}

func TestNames(t *testing.T) {
	for written, want := range map[string]string{
		`Bob''s; (a) /* b */`:    "Bob's; (a) /* b */",
		`Bob's keel`:             "Bob's keel",
		`\X\C4 \S\d \PE\\S\d \\`: `Ä ä ф \`,
		`\X2\043A0438043BD83DDEA4\X0\\X4\0001F6A4\X0\`: "кил🚤🚤",
		"sk\r\neg \xe9": "skeg é",
	} {
		if got := partNames(mustRead(t, fileOf(func(w *writer) string { return w.brick(written) }), 0)); !slices.Equal(got, []string{"hull", want}) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestHoweverItIsWritten(t *testing.T) {
	plain := fileOf(func(w *writer) string { return w.brick("") })
	want := mustRead(t, plain, 0).Mesh
	for name, text := range map[string]string{
		"lower case":     strings.ToLower(plain),
		"spaced":         "\ufeff/* by; 'hand */\n" + strings.NewReplacer(",", " , ", "(", " ( ", "=", " = /* #1=X(); */").Replace(plain),
		"wrapped":        regexp.MustCompile(`.{31}`).ReplaceAllString(strings.ReplaceAll(plain, "''", "'a'"), "$0\r\n"),
		"no last line":   strings.TrimSuffix(plain, "END-ISO-10303-21;\n"),
		"no product":     regexp.MustCompile(`#\d+=(PRODUCT|SHAPE_DEF).*\n`).ReplaceAllString(plain, ""),
		"two data parts": strings.Replace(plain, "#9=", "ENDSEC;DATA('b',('c'));#9=", 1),
	} {
		if file, err := read(t, text, 0); err != nil || !slices.Equal(file.Mesh.Vertices, want.Vertices) {
			t.Errorf("%s: another mesh, or %v", name, err)
		}
	}
}

func TestWhatIsLeftOut(t *testing.T) {
	for want, more := range map[string]func(w *writer, hull string) string{
		"": func(w *writer, hull string) string { return w.meshedBox(hull) },
		"1 of the 2 bodies are hidden": func(w *writer, _ string) string {
			jig := w.brick("jig")
			w.add("INVISIBILITY((%s))", w.add("STYLED_ITEM('',(),%s)", jig))
			return jig
		},
		"belongs to no product": func(w *writer, _ string) string { w.rep("m", w.brick("note")); return w.circle() },
	} {
		w := &writer{}
		hull := w.brick("")
		w.add("PRESENTATION_LAYER_ASSIGNMENT('planking','',(%s))", hull)
		w.product("boat", w.rep("m", hull, more(w, hull)))
		file := mustRead(t, w.String(), 0)
		volume, _, _ := measure(file.Mesh)
		if got := strings.Join(file.Warnings, ""); math.Abs(volume-6) > 1e-12 || !strings.Contains(got, want) || want == "" && got != "" ||
			!slices.Equal(partNames(file), []string{"boat", "planking"}) {
			t.Errorf("volume %v of %q; got %q, want %q", volume, partNames(file), got, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	brick := fileOf(func(w *writer) string { return w.brick("") })
	can := func(side string) string {
		return fileOf(func(w *writer) string { return w.can(w.add("%s", side)) })
	}
	for i, c := range [][2]string{
		{brick[:len(brick)/2], "cut short"},
		{(&writer{}).String(), "no surface"},
		{fileOf(func(w *writer) string { return w.add("GEOMETRIC_CURVE_SET('',(%s))", w.circle()) }), "only curves"},
		{can("BLENDED_SURFACE('')"), `line 3: #1 \(BLENDED_SURFACE\) is a kind of surface that is not read: it is in "hull", .*export .*STL.*gmsh`},
		{can("OFFSET_SURFACE('',#1,1.,.F.)"), "line 3: #1 .* circle"},
		{can("PLANE('',#999)"), "#999, which is not in the file"},
		{can("PLANE('')"), "too few arguments"},
		{can("PLANE('',(#2)"), "damaged"},
		{can("SPHERICAL_SURFACE('',#5,-1.)"), "must be positive"},
		{can("CYLINDRICAL_SURFACE('',#5,NAN)"), "in place of a number"},
		{can("CYLINDRICAL_SURFACE('',#5,2.)"), `line \d+: #\d+ \(ADVANCED_FACE\) .*STL`},
		{can("B_SPLINE_SURFACE_WITH_KNOTS('',1,1,((#2,#2),(#2,#2)),$,$,$,$,(2,2000000000),(2,2),(0.,1.),(0.,1.),$)"), "whole number from 1 to 2"},
		{fileOf(func(w *writer) string { return w.add("CSG_SOLID('',#1)") }), "kind of solid"},
		{strings.Replace(brick, "#2=", "#1=", 1), "line 4: #1 is defined twice"},
		{strings.Replace(brick, "DATA;", "DATA;#999=DOCUMENT_FILE('mast.stp','','',$,'',$);", 1), `another file, "mast.stp"`},
		{fileOf(func(w *writer) string {
			a, at := w.brick(""), w.at(0, 0, 0)
			repA, repB := w.rep("m", at), w.rep("m", at)
			first, second := w.product("a", repA), w.product("b", repB)
			w.occur("", first, second, repB, repA, at, at)
			w.occur("", second, first, repA, repB, at, at)
			return a
		}), "circle"},
	} {
		if _, err := read(t, c[0], 0); err == nil || !regexp.MustCompile(c[1]).MatchString(err.Error()) {
			t.Errorf("%d: got %v, want %q", i, err, c[1])
		}
	}
}
