package booklet

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// barge is a box of 10 × 4 × 2 m that draws 0.5 m of fresh water, with KG 1 m and so GM 1.917 m.
const barge = `format: 1
name: Barge <b>
hull: {file: hull.stl, units: m, up: +z, bow: +x, deck: watertight}
masses: [{name: all, mass: 20000, at: [5, 0, 1]}]
openings: [{name: vent, at: [5, -2, 1.5]}]
`

var bargeHull = mesh.Box(r3.Box{Min: r3.Vec{Y: -2}, Max: r3.Vec{X: 10, Y: 2, Z: 2}})

func save(t testing.TB, boatFile, hullName string, hull *mesh.Mesh) string {
	t.Helper()
	var stl bytes.Buffer
	if err := hull.WriteSTL(&stl); err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	for name, data := range map[string][]byte{hullName: stl.Bytes(), "boat.yaml": []byte(boatFile)} {
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return filepath.Join(folder, "boat.yaml")
}

func made(t testing.TB, path string, opt Options) *Booklet {
	t.Helper()
	boat, err := models.Load(t.Context(), path, models.Options{Digest: true})
	if err != nil {
		t.Fatal(err)
	}
	b, err := Make(t.Context(), boat, opt)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

var (
	tags   = regexp.MustCompile(`(?s)<style>.*?</style>|<[^>]*>`)
	spaces = regexp.MustCompile(`\s+`)
)

// read returns the words of the first page, and of the whole booklet.
func read(t *testing.T, b *Booklet) (cover, all string) {
	t.Helper()
	var page strings.Builder
	if err := b.Write(t.Context(), &page, false); err != nil {
		t.Fatal(err)
	}
	words := func(markup string) string {
		return html.UnescapeString(spaces.ReplaceAllString(tags.ReplaceAllString(markup, " "), " "))
	}
	first, _, _ := strings.Cut(page.String(), "<h2")
	return words(first), words(page.String())
}

func wantIn(t *testing.T, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%q is not in: %.1500s", want, text)
		}
	}
}

func TestFiguresAreThoseOfABox(t *testing.T) {
	path := save(t, barge, "hull.stl", bargeHull)
	b := made(t, path, Options{})
	cover, all := read(t, b)
	wantIn(t, cover, "Barge <b>", "as listed afloat 0 20000 0.500 0.500 0.0 0.0 1.500", "as listed 1.000 1.917", "No stability criteria were applied")
	wantIn(t, all,
		"10 0.340 ", // GZ = sin φ (GM + BM tan² φ / 2)
		"0.500 20000 5.000 5.000 0.250 2.917 16.92", // draft, mass, LCB, LCF, KB, KMT, KML
		"20000 0.255 0.514",                         // KN at 5° and 10°
		"vent 5.000 −2.000 1.500 1.000 as listed", "Signature")
	if b.Fails || len(b.Notices) > 0 || strings.Contains(all, "not recorded") || strings.Contains(all, filepath.Dir(path)) {
		t.Errorf("she is not signable, lacks a digest, or names a folder: %q", b.Notices)
	}

	cover, all = read(t, made(t, path, Options{Imperial: true}))
	wantIn(t, cover, "32.808 ft", "0 44092 1.640 1.640 0.0 0.0 4.921", "3.281 6.288")
	if metric := regexp.MustCompile(`[\d,] (m|kg|m²|m³)[ .,·/]`).FindString(all); metric != "" {
		t.Errorf("an imperial booklet has %q", metric)
	}
}

func TestWhatIsUnsafeOrUnsureIsOnTheCoverAndIsNotSignable(t *testing.T) {
	laden := func(kg, z float64) string {
		return barge + fmt.Sprintf("conditions: [{name: empty}, {name: laden, masses: [{name: cargo, mass: %g, at: [5, 0, %g]}]}]\n", kg, z)
	}
	without := func(text string) string { return strings.Replace(barge, text, "", 1) }
	const vent = "openings: [{name: vent, at: [5, -2, 1.5]}]\n"
	for _, c := range []struct {
		boat, says, key string
		fails           bool
	}{
		{laden(44000, 0.5), "“laden” she floods: water enters at vent", "", true},
		{laden(70000, 0.5), "“laden” she sinks", "", true},
		{laden(20000, 4), "“laden” she capsizes", "", true},
		{laden(20000, 2.69), "“laden” she is unstable when upright", "", true},
		{strings.Replace(without(vent), "[5, 0, 1]}]", "[5, 0.1, 0.5]}, {name: cargo, mass: 56000, at: [5, 0.06, 0.5]}]", 1) + "openings: []\n", "her deck edge is", "", true},
		{without(vent), "openings have not been listed", "openings", false},
		{without(", deck: watertight"), "taken as an open boat", "hull.deck", false},
		{without(" units: m,"), "unit of the hull’s drawing was guessed", "hull.units", false},
		{strings.Replace(barge, "[5, 0, 1]}]", "[5, 0, 1]}, {name: lead, mass: 500, at: [5, 0, -0.6]}]", 1), "In doubt: ", "outside", false},
	} {
		t.Run(c.says, func(t *testing.T) {
			b := made(t, save(t, c.boat, "hull.stl", bargeHull), Options{})
			cover, all := read(t, b)
			wantIn(t, cover, c.says, "not for signing")
			wantIn(t, strings.Join(b.Keys, " "), c.key)
			if b.Fails != c.fails || strings.Contains(all, "Signature") || strings.Contains(all, "I have checked") {
				t.Errorf("Fails is %v, or there is a place to sign", b.Fails)
			}
			if err := b.Write(t.Context(), io.Discard, true); err != nil {
				t.Error(err)
			}
		})
	}
}

func books(t testing.TB, ids ...string) (all []*rules.Book) {
	t.Helper()
	for _, id := range ids {
		book, err := rules.LoadBook(id)
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, book)
	}
	return all
}

func cruiser(t testing.TB) (string, *mesh.Mesh) {
	t.Helper()
	boatFile, hull, err := models.Sample("cruiser")
	if err != nil {
		t.Fatal(err)
	}
	return string(boatFile), hull
}

func TestCriteriaDecideTheSignatureAndNoKeyIsNamed(t *testing.T) {
	boatFile, hull := cruiser(t)
	for _, c := range []struct{ boat, book, says string }{
		{boatFile, "us-46cfr170", ""},
		{boatFile, "imo-2008", "Fails criteria"},
		{regexp.MustCompile(`(?m)^(waters|deck_type):.*$`).ReplaceAllString(boatFile, ""), "us-46cfr178", "Not shown to pass"},
	} {
		b := made(t, save(t, c.boat, "cruiser.stl", hull), Options{Books: books(t, c.book)})
		cover, all := read(t, b)
		wantIn(t, cover, c.says)
		wantIn(t, all, "Condition: damaged", "engine room", "fuel (port)", "Mark: exhaust", "Required")
		if passes := c.says == ""; b.Fails == passes || strings.Contains(all, "Signature") != passes {
			t.Errorf("%s: Fails is %v, with notices %q", c.book, b.Fails, b.Notices)
		}
		if key := regexp.MustCompile(`\b[a-z]+_[a-z]+\b|\bhull\.[a-z]+`).FindString(all); key != "" {
			t.Errorf("%s: the booklet names the key %q", c.book, key)
		}
	}
}

// split cuts each face into n × n.
func split(m *mesh.Mesh, n int) *mesh.Mesh {
	out := new(mesh.Mesh)
	for _, f := range m.Faces {
		at := func(i, j int) int32 {
			sum := r3.Add(r3.Add(r3.Scale(float64(n-i-j), m.Vertices[f[0]]), r3.Scale(float64(i), m.Vertices[f[1]])), r3.Scale(float64(j), m.Vertices[f[2]]))
			out.Vertices = append(out.Vertices, r3.Scale(1/float64(n), sum))
			return int32(len(out.Vertices) - 1)
		}
		for i := range n {
			for j := range n - i {
				if out.Faces = append(out.Faces, mesh.Face{at(i, j), at(i+1, j), at(i, j+1)}); i+j+1 < n {
					out.Faces = append(out.Faces, mesh.Face{at(i+1, j), at(i+1, j+1), at(i, j+1)})
				}
			}
		}
	}
	return out
}

// BenchmarkTenConditions runs from the files to the PDF, for the cruiser in over 100,000 triangles.
func BenchmarkTenConditions(b *testing.B) {
	boatFile, hull := cruiser(b)
	more := "conditions:\n"
	for i := 1; i <= 6; i++ {
		more += fmt.Sprintf("  - {name: trip %d, persons: %d, fills: {fuel: %d%%}}\n", i, i, 15*i)
	}
	hull = split(hull, 6)
	path := save(b, strings.Replace(boatFile, "\nconditions:\n", "\n"+more, 1), "cruiser.stl", hull)
	for b.Loop() {
		if err := made(b, path, Options{}).Write(b.Context(), io.Discard, true); err != nil {
			b.Fatal(err)
		}
	}
	b.ReportMetric(float64(len(hull.Faces)), "triangles")
}
