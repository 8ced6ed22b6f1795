package mesh_test

import (
	"bytes"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"golang.org/x/text/encoding/unicode"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func ExampleRead() {
	const pyramid = `
v -1 -1 0
v -1 1 0
v 1 1 0
v 1 -1 0
v 0 0 3
f 1 2 3 4
f 2 1 5
f 3 2 5
f 4 3 5
f 1 4 5
`
	file, err := mesh.Read(context.Background(), strings.NewReader(pyramid), "pyramid.obj", mesh.ReadOptions{})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Printf("%s, %d triangles, volume %g\n", file.Format, len(file.Mesh.Faces), file.Mesh.Volume())
	// Output: OBJ, 6 triangles, volume 4
}

// plainWeld is the slow twin of the reader's sharing of vertices.
func plainWeld(m *mesh.Mesh) *mesh.Mesh {
	out, numbers := &mesh.Mesh{}, map[r3.Vec]int32{}
	for i := range m.Faces {
		var f mesh.Face
		for j, v := range m.Triangle(i) {
			if _, ok := numbers[v]; !ok {
				numbers[v] = int32(len(out.Vertices))
				out.Vertices = append(out.Vertices, v)
			}
			f[j] = numbers[v]
		}
		out.Faces = append(out.Faces, f)
	}
	return out
}

// exactHull has coordinates that every format holds exactly, and negative zeros.
func exactHull(triangles int) *mesh.Mesh {
	snap := func(x float64) float64 { return math.Round(x*1024) / 1024 }
	return wigley(triangles).Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: snap(v.X), Y: snap(v.Y), Z: snap(v.Z)} })
}

func replaced(data []byte, pattern, with string) []byte {
	return regexp.MustCompile(pattern).ReplaceAll(data, []byte(with))
}

func overwritten(data []byte, at int, with string) []byte {
	data = slices.Clone(data)
	copy(data[at:], with)
	return data
}

// pipe hides the size of data.
func pipe(data []byte) io.Reader { return iotest.HalfReader(bytes.NewReader(data)) }

type form struct {
	data            []byte
	format, warning string
}

func forms(m *mesh.Mesh) map[string]form {
	bin, text, wave := binarySTL(m), asciiSTL(m, "%v"), obj(m)
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().Bytes(text)
	const b, a, o = "binary STL", "ASCII STL", "OBJ"
	return map[string]form{
		"binary":                     {bin, b, ""},
		"solid header":               {overwritten(bin, 0, "solid hull\n"), b, ""},
		"header like gzip":           {overwritten(bin, 0, "\x1f\x8b\x08"), b, ""},
		"count of 0":                 {overwritten(overwritten(bin, 80, "\x00\x00"), 0, "solid"), b, "from the file's size"},
		"trailing bytes":             {slices.Concat(overwritten(bin, 0, "solid"), []byte("\r\n")), b, "2 trailing bytes"},
		"trailing triangles":         {slices.Concat(bin, bin[84:184]), b, "2 more triangles"},
		"packed binary":              {packed(bin), b + ", gzip", ""},
		"ASCII":                      {text, a, ""},
		"exponents":                  {asciiSTL(m, "%+.15E"), a, ""},
		"long decimals":              {asciiSTL(m, "%.30f"), a, ""},
		"capitals":                   {bytes.ToUpper(text), a, ""},
		"BOM and CRLF":               {append([]byte("\ufeff"), replaced(text, "\n", "\r\n")...), a, ""},
		"CR and tabs":                {replaced(replaced(text, "\n", "\r"), " +", "\t"), a, ""},
		"one line":                   {replaced(text, `\s+`, " "), a, ""},
		"two words":                  {replaced(text, "end", "end "), a, ""},
		"decimal commas":             {replaced(text, `\.`, ","), a, ""},
		"odd normals":                {replaced(text, "normal.*", "normal -nan(ind) 1.#QNAN0 inf"), a, ""},
		"no normals":                 {replaced(text, " normal.*", ""), a, ""},
		"odd name":                   {replaced(text, "hull", "\xca\xee\x00\x00 facet vertex 1"), a, ""},
		"no endsolid":                {replaced(text, "\nendsolid.*\n| hull", ""), a, "endsolid"},
		"padded":                     {append(slices.Clone(text), "\x1a\x00\x00"...), a, ""},
		"UTF-16":                     {wide, a, ""},
		"packed ASCII":               {packed(text), a + ", gzip", ""},
		"OBJ":                        {wave, o, ""},
		"OBJ, all extras":            {replaced(replaced(wave, `f (\d+) (\d+) (\d+)`, "vn 0 0 1\ns off\nf $1/1/1 $2//1 $3/1# note"), `(?m)^v .*`, "$0 1 0 0"), o, ""},
		"OBJ, continued":             {replaced(replaced(wave, `f (\d+)`, "f $1 \\\n"), "\n", "\r\n"), o, ""},
		"OBJ, continued at a number": {replaced(wave, `([vf] \S+) (\S+) `, "$1\\\n$2\\ \r\n"), o, ""},
		"OBJ, normals first":         {append(bytes.Repeat([]byte("vn 0 0 1\n"), 1000), wave...), o, ""},
		"OBJ with a line":            {append([]byte("f 1 2\n"), wave...), o, "fewer than three"},
		"gzip with padding":          {append(packed(bin), make([]byte, 5000)...), b + ", gzip", ""},
		"gzip in two members":        {slices.Concat(packed(text[:99]), packed(text[99:]), []byte("\r\n")), a + ", gzip", ""},
		"OBJ, faces first":           {replaced(wave, `(?s)^([^f]*)(.*)`, "# faces\n$2${1}v 9 9 9"), o, ""},
		"OBJ with NURBS":             {append(slices.Clone(wave), "surf 0 1 0 1 1 2 3 4"...), o, "free-form"},
	}
}

func TestEveryFormGivesTheSameMesh(t *testing.T) {
	m := exactHull(200)
	want := plainWeld(m)
	for name, f := range forms(m) {
		for _, r := range []io.Reader{bytes.NewReader(f.data), pipe(f.data)} {
			if _, sized := r.(io.Seeker); !sized && name == "header like gzip" {
				continue // only its size tells it apart
			}
			got, err := mesh.ReadSmall(r, 700)
			if err != nil {
				t.Errorf("%s: %v", name, err)
				continue
			}
			warnings := strings.Join(got.Warnings, "\n")
			if !reflect.DeepEqual(got.Mesh, want) || got.Format != f.format || got.Solids != 1 ||
				!strings.Contains(warnings, f.warning) || (f.warning != "") != strings.HasPrefix(warnings, "hull.stl: ") {
				t.Errorf("%s: %s, %d solids, %d triangles, %d vertices, %q", name, got.Format, got.Solids, len(got.Mesh.Faces), len(got.Mesh.Vertices), warnings)
			}
		}
	}
}

func TestOrderAndCoresMakeNoDifference(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	m := exactHull(30_000)
	// Loose triangles as well outgrow the room that a closed surface would need.
	for i, f := range m.Faces[:10_000] {
		m.Vertices = append(m.Vertices, r3.Vec{X: float64(i), Z: 9})
		m.Faces = append(m.Faces, mesh.Face{f[0], f[1], int32(len(m.Vertices) - 1)})
	}
	rand.New(rand.NewPCG(1, 2)).Shuffle(len(m.Faces), reflect.Swapper(m.Faces))
	want := plainWeld(m)
	for _, data := range [][]byte{binarySTL(m), asciiSTL(m, "%v"), obj(m)} {
		for _, cores := range []int{1, 7} {
			runtime.GOMAXPROCS(cores)
			for _, r := range []io.Reader{bytes.NewReader(data), pipe(data)} {
				if got, err := mesh.Read(t.Context(), r, "hull", mesh.ReadOptions{}); err != nil || !reflect.DeepEqual(got.Mesh, want) {
					t.Errorf("%.10q on %d cores differs: %v", data, cores, err)
				}
			}
		}
	}
}

func TestEverySolidIsRead(t *testing.T) {
	m := exactHull(100)
	text := string(asciiSTL(m, "%v"))
	for data, warnings := range map[string]int{
		text + "solid empty\nendsolid\n\ufeff" + text + text:                  0,
		strings.Repeat(strings.TrimSuffix(text, "endsolid hull\n"), 2) + text: 1,
		"g none\n" + strings.Repeat("o a\ng b\n"+string(obj(m)), 3):           0,
	} {
		got, err := mesh.ReadSmall(strings.NewReader(data), 500)
		if err != nil {
			t.Fatal(err)
		}
		if got.Solids != 3 || len(got.Mesh.Faces) != 3*len(m.Faces) || len(got.Warnings) != warnings {
			t.Errorf("%s: %d solids, %d triangles, %q", got.Format, got.Solids, len(got.Mesh.Faces), got.Warnings)
		}
	}
}

func TestDecimalsAreCorrectlyRounded(t *testing.T) {
	texts := []string{"0", "-0.0", "+.5", "5.", "9007199254740993", "9007199254740992e22", "1e23", "1e-22", "1e-23", "4.9e-324", "1e-9999999", "1e9999999",
		"18446744073709551616", "0.00000000000000000000001", "2.2250738585072011e-308", "1e+005", "123456789.123456789"}
	random := rand.New(rand.NewPCG(3, 4))
	for range 100_000 {
		v := random.NormFloat64() * math.Pow(10, float64(random.IntN(50)-30))
		texts = append(texts, strconv.FormatFloat(v, "efgE"[random.IntN(4)], random.IntN(24)-1, 64))
	}
	// Halfway between two floats, and one digit to either side.
	for range 10_000 {
		n := 1<<53 + 2*random.Uint64N(1<<52) + 1
		texts = append(texts, fmt.Sprint(n), fmt.Sprint(n, ".00"), fmt.Sprint(n, ".001"), fmt.Sprint(n-1, ".999"), fmt.Sprint(n/2, ".5"))
	}
	for _, text := range texts {
		want, _ := strconv.ParseFloat(text, 64)
		for _, typed := range []string{text, strings.Replace(text, ".", ",", 1) + " 12345678"} {
			if got, n := mesh.ParseDecimal([]byte(typed)); math.Float64bits(got) != math.Float64bits(want) || n != len(text) {
				t.Fatalf("%q gives %v and length %d, want %v", typed, got, n, want)
			}
		}
	}
}

func TestReadFileDigestsAndReportsProgress(t *testing.T) {
	bin := append(binarySTL(exactHull(20_000)), "trailing"...)
	for _, data := range [][]byte{bin, packed(bin)} {
		path := filepath.Join(t.TempDir(), "hull")
		if err := os.WriteFile(path, data, 0o644); err != nil {
			t.Fatal(err)
		}
		var shares []float64
		got, err := mesh.ReadFile(t.Context(), path, mesh.ReadOptions{Digest: true, Progress: func(_ string, done float64) { shares = append(shares, done) }})
		if err != nil {
			t.Fatal(err)
		}
		if want := fmt.Sprintf("%x", sha256.Sum256(data)); got.SHA256 != want {
			t.Errorf("digest %s, want %s", got.SHA256, want)
		}
		if !slices.IsSorted(shares) || shares[0] <= 0 || shares[0] >= 1 || shares[len(shares)-1] != 1 {
			t.Errorf("progress %v", shares)
		}
	}
}

func TestReadStopsWithItsContextOrItsReader(t *testing.T) {
	m := exactHull(60_000)
	for _, data := range [][]byte{binarySTL(m), asciiSTL(m, "%v"), obj(m)} {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := mesh.Read(ctx, bytes.NewReader(data), "hull", mesh.ReadOptions{Progress: func(string, float64) { cancel() }})
		if !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled: got %v", err)
		}
		broken := io.MultiReader(bytes.NewReader(data[:len(data)/2]), iotest.ErrReader(io.ErrUnexpectedEOF))
		if _, err := mesh.Read(t.Context(), broken, "hull", mesh.ReadOptions{}); !errors.Is(err, io.ErrUnexpectedEOF) {
			t.Errorf("broken off: got %v", err)
		}
	}
	if _, err := mesh.ReadFile(t.Context(), "absent.stl", mesh.ReadOptions{}); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("absent: got %v", err)
	}
}

func TestWriteSTLReportsFailure(t *testing.T) {
	box := mesh.Box(r3.Box{Max: r3.Vec{X: 1, Y: 1, Z: 1}})
	r, w := io.Pipe()
	r.Close()
	if err := box.WriteSTL(w); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("closed pipe: got %v", err)
	}
	if err := box.Translate(r3.Vec{X: math.NaN()}).WriteSTL(io.Discard); err == nil {
		t.Error("NaN was written")
	}
}
