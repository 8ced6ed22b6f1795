package mesh_test

import (
	"bytes"
	"fmt"
	"io"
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
)

const (
	oneFacet  = "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n"
	threeVees = "v 0 0 0\nv 1 0 0\nv 0 1 0\n"
)

func cube() *mesh.Mesh { return mesh.Box(r3.Box{Max: r3.Vec{X: 1, Y: 1, Z: 1}}) }

// refusals gives a pattern for the error of each file.
func refusals() map[string]string {
	bin := binarySTL(cube())
	zipped := packed(bin)
	facet := func(old, with string) string {
		return "solid\n" + strings.Replace(oneFacet, old, with, 1) + "endsolid\n"
	}
	return map[string]string{
		"":                             "empty",
		"\ufeff \r\n":                  "empty",
		"solid a\nendsolid a\n":        "empty",
		threeVees:                      "empty",
		string(make([]byte, 84)):       "empty",
		string(make([]byte, 9000)):     "zero bytes",
		string(packed(nil)):            "empty",
		"Dear Sir,":                    "not an STL or OBJ",
		"ISO-10303-21;\nHEADER;":       "cut short",
		fmt.Sprintf("%72sS%7d", "", 1): "cut short",
		"3D Geometry File Format  70":  "Rhino.*STL",
		"version https://git-lfs.git":  "Git LFS",
		"\n<!DOCTYPE html>":            "web page",
		"\x09\x00\x00\x00FREE!ship" + string(make([]byte, 200)):              "FREE!ship.*Export.*IGES",
		"\x8e\x21\xc4\x5a\x00\x00\x00\x04" + strings.Repeat("\x01\xf3", 200): "SolidWorks.*Save As.*STEP",
		"PK\x03\x04": "ZIP",

		string(bin[:40]):                                        "cut short",
		string(bin[:len(bin)-1]):                                "cut short.*12 triangles.* 11",
		string(overwritten(bin[:300], 0, "solid ")):             "cut short",
		string(overwritten(bin, 80, "\xff\xff\xff\xff")):        "cut short",
		string(overwritten(bin, 84+450+12, "\x00\x00\xc0\x7f")): "triangle 10: .*not a number",
		string(overwritten(bin, 84+44, "\x00\x00\x00\x7f")):     "triangle 1: .*limit",
		string(zipped[:len(zipped)-3]):                          "gzip file is cut short",
		string(overwritten(zipped, len(zipped)-8, "crc?")):      "gzip file is damaged",
		string(zipped) + "not another member":                   "gzip file is damaged",
		string(packed(bin[:400])):                               "cut short",
		string(packed(zipped)):                                  "twice",

		facet("1 0 0", "1 nan 0"):                 `line 5: .*"nan".*not a number`,
		facet("1 0 0", "1 0 1.#INF"):              "line 5: .*not a number",
		facet("1 0 0", "1,234.5 0 0"):             "line 5: .*not a number",
		facet("1 0 0", "1e13 0 0"):                "line 5: .*limit",
		facet("1 0 0", "1 0"):                     "line 5: .*fewer than three",
		facet("1 0 0", "1 0 0 0"):                 `line 5: found "0"`,
		facet("vertex 1 0 0\n", ""):               `line 6: found "endloop" in place of "vertex"`,
		facet("endloop", "vertex 1 1 0\nendloop"): "line 7: .*more than three",
		facet("endfacet", "endfacet\n\x1b[2Jrm"):  `line 9: found "\[2Jrm"`,

		threeVees + "f 1 2 4\nf 1 2 3\n":         "line 4: .*vertex 4, but there are 3",
		threeVees + "f 0 1 2\n":                  "line 4: .*numbered from 1",
		threeVees + "f -1 -2 -4\n":               "line 4: .*-4",
		threeVees + "f 1 2 18446744073709551617": "line 4: .*there are 3",
		threeVees + "f 1 2 x\n":                  "line 4: .*not the number",
		threeVees + "f 1 2":                      "line 4: .*cut short",
		threeVees + "v 1 \\\n2 nan\n":            "line 5: .*not a number",
		threeVees + "surf 0 1 0 1 1 2 3\n":       "polygon mesh",
	}
}

func wantRefusal(t *testing.T, r io.Reader, chunk int, pattern string) {
	t.Helper()
	if _, err := mesh.ReadSmall(r, chunk); err == nil || !regexp.MustCompile(`^hull\.stl: .*`+pattern).MatchString(err.Error()) {
		t.Errorf("got %v, want %s", err, pattern)
	}
}

func TestRefusalsNameTheFileAndTheCause(t *testing.T) {
	for data, pattern := range refusals() {
		for _, chunk := range []int{1, 1000} {
			wantRefusal(t, strings.NewReader(data), chunk, pattern)
		}
	}
}

func TestEndingInsideAFacetIsCutShort(t *testing.T) {
	for n := 1; n < len(oneFacet)-1; n++ {
		text := "solid\n" + oneFacet + oneFacet[:n]
		line := strings.Count(strings.TrimSuffix(text, "\n"), "\n") + 1
		wantRefusal(t, strings.NewReader(text), 50, fmt.Sprintf("line %d: .*cut short", line))
	}
}

func TestTheFirstFaultIsReportedOnItsLine(t *testing.T) {
	stl := strings.Repeat(oneFacet, 100) + strings.Replace(oneFacet, "1 0 0", "x 0 0", 1)
	wave := strings.Repeat(threeVees, 234) + "\nv x 0 0\n"
	for _, text := range []string{stl + stl, wave + wave} {
		for _, lineEnd := range []string{"\n", "\r\n", "\r"} {
			for chunk := 90; chunk < 110; chunk++ {
				wantRefusal(t, strings.NewReader(strings.ReplaceAll(text, "\n", lineEnd)), chunk, `line 704: .*"x"`)
			}
		}
	}
}

func TestZerosAtTheEndAreWarnedOf(t *testing.T) {
	got, err := mesh.ReadSmall(bytes.NewReader(overwritten(binarySTL(cube()), 84+9*50, string(make([]byte, 150)))), 1000)
	if err != nil || len(got.Warnings) != 1 || !strings.Contains(got.Warnings[0], "last 3 triangles") {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestLimits(t *testing.T) {
	many := exactHull(6000)
	for _, data := range [][]byte{binarySTL(many), overwritten(binarySTL(many), 80, "\x00\x00"), asciiSTL(many, "%v"), obj(many)} {
		wantRefusal(t, bytes.NewReader(data), 10_000, "more triangles than the limit")
		wantRefusal(t, pipe(data), 10_000, "more triangles than the limit")
	}
	padded := func(with []byte, size int) []byte {
		return append(binarySTL(cube()), bytes.Repeat(with, size/len(with))...)
	}
	for pattern, data := range map[string][]byte{
		"more vertices than the limit":  bytes.Repeat([]byte(threeVees), 5001),
		"larger than the limit":         padded([]byte{0}, 5<<20),
		"limit of 200 times":            packed(padded([]byte{0}, 3<<19)),
		"limit of 2 MiB":                packed(padded(binarySTL(many), 3<<20)),
		"line 8: .*longer than the lim": slices.Concat([]byte("solid\n"+oneFacet), bytes.Repeat([]byte(" "), 1<<20)),
		"line 4: .*longer than the lim": slices.Concat([]byte(threeVees), bytes.Repeat([]byte("#"), 1<<20)),
	} {
		wantRefusal(t, pipe(data), 10_000, pattern)
	}
}

// endless is a file of the given size that repeats its last part.
type endless struct{ start, repeated []byte }

func (e endless) ReadAt(p []byte, at int64) (int, error) {
	for i := range p {
		if j := at + int64(i); j < int64(len(e.start)) {
			p[i] = e.start[j]
		} else {
			p[i] = e.repeated[j%int64(len(e.repeated))]
		}
	}
	return len(p), nil
}

func TestHugeClaimsCostLittle(t *testing.T) {
	header := binarySTL(cube())[:84]
	zeros := packed(make([]byte, 1<<20))
	for name, r := range map[string]io.Reader{
		"60 million triangles": io.NewSectionReader(endless{overwritten(header, 80, "\x00\x87\x93\x03"), []byte{0}}, 0, 84+50*60_000_000),
		"49 million in a pipe": pipe(overwritten(binarySTL(exactHull(1000)), 80, "\x40\xae\xeb\x02")),
		"a terabyte of facets": io.NewSectionReader(endless{nil, []byte(oneFacet)}, 0, 1<<40),
		"a gzip bomb":          io.NewSectionReader(endless{nil, zeros}, 0, 1<<30),
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := mesh.Read(t.Context(), r, name, mesh.ReadOptions{})
		runtime.ReadMemStats(&after)
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; err == nil || !regexp.MustCompile("limit|cut short").MatchString(err.Error()) || used > 100 {
			t.Errorf("%s: %d MiB allocated, %v", name, used, err)
		}
	}
}

// checkAnyInput holds for every input: a sound mesh or a clean message, and
// the same one however the file is cut into chunks.
func checkAnyInput(t *testing.T, data []byte) {
	got, err := mesh.ReadSmall(bytes.NewReader(data), 1<<16)
	if err != nil {
		if !strings.HasPrefix(err.Error(), "hull.stl: ") || strings.ContainsFunc(err.Error(), unicode.IsControl) {
			t.Fatalf("bad message %q", err)
		}
		return
	}
	if v := got.Mesh.Volume(); math.IsNaN(v) || math.IsInf(v, 0) || !reflect.DeepEqual(got.Mesh, plainWeld(got.Mesh)) {
		t.Fatalf("unsound mesh %v", got.Mesh)
	}
	if again, err := mesh.ReadSmall(bytes.NewReader(data), 61); !reflect.DeepEqual(again, got) {
		t.Fatalf("in small chunks: %+v, %v; want %+v", again, err, got)
	}
}

func fuzzFormat(f *testing.F, suffix string) {
	for _, form := range forms(cube()) {
		if strings.Contains(form.format, suffix) {
			f.Add(form.data)
		}
	}
	for data := range refusals() {
		if strings.HasPrefix(data, threeVees) == (suffix == "OBJ") {
			f.Add([]byte(data))
		}
	}
	f.Fuzz(checkAnyInput)
}

func FuzzSTL(f *testing.F) { fuzzFormat(f, "STL") }

func FuzzOBJ(f *testing.F) {
	f.Add([]byte("v 0 0 0\nv 4 0 0\nv 4 4 0\nv 2 1 0\nv 0 4 0\ng a\nf -5 -4 -3 -2 -1\n"))
	fuzzFormat(f, "OBJ")
}
