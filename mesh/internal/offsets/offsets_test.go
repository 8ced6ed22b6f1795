package offsets_test

import (
	"archive/zip"
	"fmt"
	"io"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func read(t testing.TB, text string, unit mesh.Unit) (*mesh.File, error) {
	return mesh.Read(t.Context(), strings.NewReader(text), "hull.csv", mesh.ReadOptions{Unit: unit})
}

func mustRead(t *testing.T, text string, unit mesh.Unit) *mesh.File {
	t.Helper()
	file, err := read(t, text, unit)
	if err != nil {
		t.Fatalf("%v, in\n%s", err, text)
	}
	return file
}

// volume integrates y over the skin, to which an open top that is level athwartships adds nothing.
func volume(f *mesh.File) (sum float64) {
	for i := range f.Mesh.Faces {
		tri := f.Mesh.Triangle(i)
		sum += tri.Centroid().Y * tri.Normal().Y / 2
	}
	if f.Unit != "" {
		sum *= math.Pow(f.Unit.Metres(), 3)
	}
	return sum
}

// lowestOpening returns the height of the lowest edge that no other face runs back along.
func lowestOpening(m *mesh.Mesh) float64 {
	edges := map[[2]int32]int{}
	for _, f := range m.Faces {
		for i, a := range f {
			edges[[2]int32{a, f[(i+1)%3]}]++
		}
	}
	lowest := math.Inf(1)
	for e, n := range edges {
		if a, b := m.Vertices[e[0]], m.Vertices[e[1]]; n != edges[[2]int32{e[1], e[0]}] {
			lowest = min(lowest, a.Z, b.Z)
		}
	}
	return lowest
}

// wigley is a hull 6 by 1.2 by 0.4, whose volume is 4/9 of their product.
func wigley(x, z float64) float64 { return 0.6 * (1 - (x/3-1)*(x/3-1)) * (1 - (z/0.4-1)*(z/0.4-1)) }

func wigleyGrid() string {
	text := "x,0,0.1,0.2,0.3,0.4\n"
	for i := range 11 {
		x := 0.6 * float64(i)
		text += fmt.Sprintf("%.1f,0,%.4f,%.4f,%.4f,%.4f\n", x, wigley(x, 0.1), wigley(x, 0.2), wigley(x, 0.3), wigley(x, 0.4))
	}
	return text
}

// sections lists points from keel to sheer, at 11 stations over a length of 6.
func sections(count func(station int) int, at func(x, share float64) (y, z float64)) (text string) {
	for i := range 11 {
		for j := range count(i) {
			y, z := at(0.6*float64(i), float64(j)/float64(count(i)-1))
			text += fmt.Sprintf("%.1f %.5f %.5f\n", 0.6*float64(i), y, z)
		}
	}
	return text
}

func wigleyPoint(x, share float64) (y, z float64) { return wigley(x, 0.4*share), 0.4 * share }

const (
	// The skiff is a prism 4 long: a V 1 wide and 0.1 deep, under sides that flare to 1.4 at 0.5.
	skiff       = ",station,0,2,4\nheights,sheer,0.5,0.5,0.5\n,chine,0.1,0.1,0.1\n,keel,0,0,0\nhalf-breadths,sheer,0.7,0.7,0.7\n,chine,0.5,0.5,0.5\n,keel,x,x,x\n"
	skiffVolume = 4 * (0.05 + 0.48)
	box         = "x,0,1\n0,1,1\n2.5,1,1\n5,1,1\n"
)

func TestClosedForms(t *testing.T) {
	halfCircle := func(_, share float64) (y, z float64) {
		return math.Sin(share * math.Pi / 2), 1 - math.Cos(share*math.Pi/2)
	}
	for _, c := range []struct {
		name, text          string
		volume, within, top float64
	}{
		{"Wigley grid", wigleyGrid(), 1.28, 5e-4, 0.4},
		{"Wigley sections", sections(func(int) int { return 9 }, wigleyPoint), 1.28, 1e-3, 0.4},
		{"Wigley, unequal sections", sections(func(i int) int { return 7 + i%3 }, wigleyPoint), 1.28, 4e-3, 0.4},
		{"half cylinder", sections(func(i int) int { return 7 + i%2 }, halfCircle), 3 * math.Pi, 1e-3, 1},
		{"box", box, 10, 1e-12, 1},
		{"box by sections", "0 0 0\n0 1 0\n0 1 1\n5 0 0\n5 1 0\n5 1 1\n", 10, 1e-12, 1},
		{"pyramid", "0 1 0\n0 1 1\n3 0 1\n", 2, 1e-12, 1},
		{"wedge", "x,0,1\n0,1,1\n5,0,0\n6,0,0\n", 5, 1e-12, 1},
		{"wedge with a blank stem", "x,0,1\n0,,\n5,1,1\n", 5, 1e-12, 1},
		{"skiff", skiff, skiffVolume, 1e-12, 0.5},
		{"chine written twice", "0 0 0\n0 .5 .1\n0 .5 .1\n0 .7 .5\n4 0 0\n4 .5 .1\n4 .5 .1\n4 .7 .5\n", skiffVolume, 1e-12, 0.5},
		{"chine marked", "0 0 0\n0 .5 .1 K\n0 .7 .5\n4 0 0\n4 .5 .1 K\n4 .7 .5\n", skiffVolume, 1e-12, 0.5},
		{"twisted side", ",x,0,6\nheights,sheer,1,2\n,chine,0,0\nwidths,sheer,1,2\n,chine,1,0\n", 18, 1e-4, 1},
		{"lines run into a stem head", ",x,0,3\nheights,sheer,1,1\n,chine,0,-\nwidths,sheer,1,0\n,chine,1,-\n", 2, 1e-12, 1},
	} {
		file := mustRead(t, c.text, "")
		if got := volume(file); math.Abs(got/c.volume-1) > c.within {
			t.Errorf("%s: volume %v, want %v", c.name, got, c.volume)
		}
		if got := lowestOpening(file.Mesh); math.Abs(got-c.top) > 1e-9 {
			t.Errorf("%s: open at %v, want %v", c.name, got, c.top)
		}
		if len(file.Warnings)+len(file.Doubts) > 0 || file.Unit != "" {
			t.Errorf("%s: %q, %v, in %q", c.name, file.Warnings, file.Doubts, file.Unit)
		}
	}
}

func TestAsPeopleTypeThem(t *testing.T) {
	const foot = 0.3048
	for _, c := range []struct {
		text   string
		unit   mesh.Unit
		volume float64
		warns  string
	}{
		{"Barge;;\nLOA;5;Beam;2\n\nx;0;1\n0;1;1\n2,5;1;1\nx;0;1\n5;1;1\nTotal;3;3\n", "", 10, `line 1 ("Barge"), line 2 ("LOA 5 Beam 2"), line 7`},
		{"Station,x (mm),WL 0,WL 1000\nAP,0,1000,1000\nFP,5000,1000,1000\n", "", 10, ""},
		{",WL 1,WL 2,WL 3\nx,0,0.5,1\n0,1,1,1\n5,1,1,1\n", "", 10, "line 1"},
		{"x,stn,0,1,Remarks\n0,1,1,1,transom\n5,2,1,1\n", "", 10, ""},
		{"Length,4,Beam,1.4\n" + strings.Replace(skiff, "4\n", "4,Notes\n", 1), "", skiffVolume, "line 1"},
		{"Barge\n,,x,0,1\n,,0,1,1\n,,2,1,1\n,,5,1,1\n", "", 10, "line 1"},
		{",0,1,0\n,0,1,1\n,5,1,0\n,5.000000000000001,1,1\n", "", 10, ""},
		{"name,x,0,1\n,0,1,1\n,2,1,1\nFP,5,1,1\n", "", 10, ""},
		{",WL1,WL2,WL3\n,0,0.5,1\n0,1,1,1\n5,1,1,1\n", "", 10, "line 1"},
		{"  0 0.5 1\n0 1 1 1\n5 1 1 1\n", "", 10, ""},
		{"x,1,0\n5,-1,-1\n0,-1,-1\n", "", 10, ""},
		{"z,0,2.5,5\n0,1,1,1\n1,1,1,1\n", "", 10, "read as the stations"},
		{"Offsets in cm\nx,0,100\n0,100,100\n500,100,100\n", "", 10, "line 1"},
		{"x (m),0,1000\n0,1000,1000\n5,1000,1000\n", mesh.Millimetre, 10, "heading in m"},
		{"x,0,0.5,1\n0,1,,1\n5,1,1,1\n", "", 10, "faired across"},
		{"x,0,1,2\n0,1,1,0\n5,1,1,\n", "", 10, "line 2, column D: this 0 was read as no hull"},
		{"1\n0 1 0\n0 1 1\n\n5 1 0\n5 1 1\nEOF\n", "", 10 * foot * foot * foot, ""},
		{"no,z (mm),y (mm),x (m)\n1,1000,1000,5\n2,0,1000,\n3,0,1000,0\n4,1000,1000,\n", "", 10, ""},
		{"0,0,1\n0,1,1\n0,1,0\n5,0,1\n5,1,1\n5,1,0\n", "", 10, ""},
		{"station 0 4\nHeights above baseline\nkeel 0 0\nsheer .5 .5\nchine .1 .1\nHalf breadths\nchine .5 .5\nsheer .7 .7\n", "", skiffVolume, ""},
		{"Station,0,1,2\nx (mm),0,2000,4000\nSheer height (m),.5,.5,.5\nSheer half-breadth (m),.5,.5,.5\nChine height (m),0,0,0\nChine half-breadth (m),.5,.5,.5\n", "", 2, "line 1"},
		{",Heights,,,Half-breadths,\nStation,keel,chine,sheer,chine,sheer\n0,0,.1,.5,.5,.7\n4,0,.1,.5,.5,.7\n", "", skiffVolume, ""},
		{",x,0,120\nheights,sheer,1-0-0+,1-0-1-\n,chine,-0-0-0-,0-0-0+\nwidths,sheer,1-7-4,1' 7 1/2\"\n,chine,1-07-4,19.5\n", mesh.Inch,
			120 * 12 * 39 * 0.0254 * 0.0254 * 0.0254, ""},
	} {
		file := mustRead(t, c.text, c.unit)
		warnings := strings.Join(file.Warnings, "\n")
		if got := volume(file); math.Abs(got/c.volume-1) > 1e-9 || !strings.Contains(warnings, c.warns) || c.warns == "" && warnings != "" {
			t.Errorf("volume %v, want %v; warnings %q, want %q, in\n%s", got, c.volume, warnings, c.warns, c.text)
		}
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"Dear Sir,\n": "no table of offsets",
		strings.Replace(box, "2.5,1", "2.5,1.o", 1):               `line 3, column B: "1.o"`,
		strings.Replace(box, "2.5,1", "25,1", 1):                  `station "5" follows "25"`,
		strings.Replace(box, "2.5,1", "2.5,-1", 1):                "other side",
		strings.Replace(box, "2.5,1", "2.5,1,1", 1):               "no waterline above",
		strings.Replace(box, "2.5,1,1", "2.5,0,0", 1):             "cut the hull in two",
		strings.Replace(box, "2.5,1", "2.5,1-7", 1):               "could be feet and inches, or",
		strings.Replace(box, "2.5,1", "2.5,1-7-8", 1):             "0 to 7",
		strings.Replace(box, "2.5,1", "2.5,1/7/04", 1):            "is a date",
		strings.Replace(box, "2.5,1", "2.5,1-7-4", 1):             "has no unit",
		strings.Replace(box, "2.5,1", "2.5,1e30", 1):              "past the limit",
		strings.Replace(box, "2.5", "mid", 1):                     "line 3, column A",
		"0,0,0.5,1\n1,1,1,1\n5,1,1,1\n":                           "could be the heights",
		"x,keel,.5,1\n0,1,1,1\n5,1,1,1\n":                         `column B: the column has numbers, but "keel"`,
		strings.Replace(skiff, "heights", "Höhen", 1):             "the words station, heights",
		"x,base,.5,1\n0,,1,1\n5,-,1,1\n":                          `column B: "base" is not the height`,
		"x 0 .5 1\n0 1 1\n5 1 1 1\n":                              "row is short",
		"x,0,1,sheer\n0,1,1,1\n5,1,1,1\n":                         "not the height of a waterline",
		"x,WL0,WL1,WL2\n0,1,1,1\n5,1,1,1\n":                       "could be numbered",
		"stn,0,600\n0,500,500\n1,500,500\n2,500,500\n":            "numbers of the stations",
		"Spacing,2\nstation,0,1\n0,1,1\n1,1,1\n2,1,1\n":           "spacing in line 1",
		"x,0,1\n0,900,900\n5,900,900\n":                           "would be 5 long",
		"x,0,1\n0,0,0\n5,0,0\n":                                   "every half-breadth is 0",
		"0 1 0\n0 1 1\n2 1 0\n5 1 0\n5 1 1\n":                     "no other point",
		"0 1 0\n0 1 1\n5 1 0\n5 1 1\n5.5 1 .5\n":                  "no other point",
		"0 0 0\n0 1 1\n0 1 0\n0 0 1\n5 1 0\n5 1 1\n":              "crosses itself",
		strings.Replace(skiff, ",chine,0.5", ",bilge,0.5", 1):     `"chine" has no half-breadths`,
		strings.Replace(skiff, ",chine,0.5", ",chine,-", 1):       "give both, or neither",
		strings.Replace(skiff, ",chine,0.1", ",sheer,0.1", 1):     "comes twice",
		strings.Replace(skiff, "heights", "heights below", 1):     "below a line",
		strings.Replace(skiff, "0.1,0.1,0.1", "0.1,o.1,o", 1):     `"o.1"`,
		strings.Replace(skiff, "half", ",station,0,1,4\nhalf", 1): "not the stations of line 1",
		"x,0,1\n" + strings.Repeat("1,1,1\n", 500) + "9,1,1":      "limit of 500 stations",
	} {
		if _, err := read(t, text, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q, in\n%.200s", err, want, text)
		}
	}
}

// TestSlipsAreNamed spoils each offset of a grid in turn.
func TestSlipsAreNamed(t *testing.T) {
	rows := strings.Split(wigleyGrid(), "\n")
	for i := 2; i <= 10; i++ {
		for j := 2; j <= 5; j++ {
			cells := strings.Split(rows[i], ",")
			cells[j] = fmt.Sprintf("%.4f", wigley(0.6*float64(i-1), 0.1*float64(j-1))+0.05*float64(1-i%2*2))
			text := strings.Replace(wigleyGrid(), rows[i], strings.Join(cells, ","), 1)
			want := fmt.Sprintf("line %d, column %c: %q lies far off", i+1, 'A'+j, cells[j])
			if got := mustRead(t, text, "").Warnings; len(got) != 1 || !strings.Contains(got[0], want) {
				t.Errorf("got %q, want %q", got, want)
			}
		}
	}
	for text, want := range map[string]string{
		",x,0,1,2,3,4,5\nheights,sheer,.5,.5,.5,.5,.5,.5\n,chine,.1,.05,.3,.03,.05,.1\nwidths,sheer,1,1,1,1,1,1\n,chine,1,1,1,1,1,1\n": `line 3, column E: ".3"`,
		strings.Replace(sections(func(i int) int { return 9 + i%2 }, wigleyPoint), "0.43200 0.20000", "0.73200 0.20000", 1):            `"0.73200" lies far off`,
	} {
		if got := mustRead(t, text, "").Warnings; len(got) != 1 || !strings.Contains(got[0], want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestRockerAndSheerInAGrid(t *testing.T) {
	m := mustRead(t, "x,0,.2,.4,.6,.8\n0,,,.3,.4,\n1,,.3,.5,.55,\n2,.1,.5,.6,.6,\n3,0,.3,.4,.45,.5\n4,,,0,0,0\n", "").Mesh
	if got, want := m.Bounds(), r3.NewBox(0, -0.6, 0, 4, 0.6, 0.8); got != want || lowestOpening(m) != 0.6 {
		t.Errorf("bounds %v, want %v; open at %v", got, want, lowestOpening(m))
	}
}

// workbook packs tables, one to a sheet, with every cell as text.
func workbook(tables ...string) string {
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	put := func(name, text string) {
		part, _ := archive.Create(name)
		_, _ = io.WriteString(part, text)
	}
	var sheets, links string
	for i, table := range tables {
		const open, shut = `<c t="inlineStr"><is><t>`, "</t></is></c>"
		cells := strings.NewReplacer(",", shut+open, "\n", shut+"</row><row>"+open).Replace(strings.TrimSpace(table))
		put(fmt.Sprintf("xl/worksheets/%d.xml", i), "<worksheet><sheetData><row>"+open+cells+shut+"</row></sheetData></worksheet>")
		sheets += fmt.Sprintf(`<sheet name="S%d" r:id="r%[1]d"/>`, i)
		links += fmt.Sprintf(`<Relationship Id="r%d" Target="worksheets/%[1]d.xml"/>`, i)
	}
	put("xl/_rels/workbook.xml.rels", "<Relationships>"+links+"</Relationships>")
	put("xl/workbook.xml", `<workbook xmlns:r="http://schemas.openxmlformats.org/officeDocument/2006/relationships"><sheets>`+sheets+"</sheets></workbook>")
	_ = archive.Close()
	return packed.String()
}

func TestWorkbooks(t *testing.T) {
	file := mustRead(t, workbook("Notes\nBuilt of ply", box), "")
	if got := volume(file); math.Abs(got-10) > 1e-9 || len(file.Warnings) != 1 || !strings.Contains(file.Warnings[0], `passed over sheet "S0"`) {
		t.Errorf("volume %v; %q", got, file.Warnings)
	}
	for want, data := range map[string]string{
		"both look like tables": workbook(box, box),
		`sheet "S0", cell B3`:   workbook(strings.Replace(box, "2.5,1", "2.5,l", 1)),
	} {
		if _, err := read(t, data, ""); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
