package spreadsheet

import (
	"math"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

func mustRead(t *testing.T, data string) []Sheet {
	t.Helper()
	sheets, err := Read([]byte(data))
	if err != nil {
		t.Fatalf("%q: %v", data, err)
	}
	return sheets
}

// flat writes a sheet with | between cells and / between rows.
func flat(s Sheet) string {
	var rows []string
	for _, row := range s.Rows {
		var cells []string
		for _, c := range row {
			cells = append(cells, c.Text)
		}
		rows = append(rows, strings.Join(cells, "|"))
	}
	return strings.Join(rows, "/")
}

func TestText(t *testing.T) {
	wide := func(order unicode.Endianness, bom unicode.BOMPolicy) string {
		s, _ := unicode.UTF16(order, bom).NewEncoder().String("né\t1\r\nb\t2\r\n")
		return s
	}
	for data, want := range map[string]string{
		"a,1\nb,2":                       "a|1/b|2",
		"\ufeffa;1,5\r\n;;\r\nb;2,5;;":   "a|1,5/b|2,5",
		"a\t\t1\rWL 2\t3\t4\r\x1a":       "a||1/WL 2|3|4",
		"  0,6  0,09 0,16\n1 2\t3":       "0,6|0,09|0,16/1|2|3",
		"0, 1, 2\n3, 4, 5":               "0|1|2/3|4|5",
		"x (m) y\n1 m 62 kg":             "x (m)|y/1 m|62 kg",
		"sep=;\n1,2;3":                   "1,2|3",
		"n\xe9;1\n":                      "né|1",
		"\"a, \"\"b\"\"\nc\" ,\"1,5\"":   `a, "b" c|1,5`,
		"a,1' 6\",2\n\"open,3\nb,4":      `a|1' 6"|2/"open|3/b|4`,
		"\",1\n\",2":                     `"|1/"|2`,
		"\" 1\n\" 2":                     `"|1/"|2`,
		"# 1, 2\n1\u00a0,\u200b2":        "# 1, 2/1|2",
		"1,2" + strings.Repeat(",", 2e4): "1|2",

		wide(unicode.LittleEndian, unicode.UseBOM):    "né|1/b|2",
		wide(unicode.BigEndian, unicode.UseBOM):       "né|1/b|2",
		wide(unicode.LittleEndian, unicode.IgnoreBOM): "né|1/b|2",
	} {
		if got := flat(mustRead(t, data)[0]); got != want {
			t.Errorf("%.40q: got %q, want %q", data, got, want)
		}
	}
}

func TestPlaces(t *testing.T) {
	rows := mustRead(t, "sep=,\n\"two\nlines\",1\n\nb,2")[0].Rows
	if got := rows[1].At(27).Place(); got != "line 5, column AB" {
		t.Error(got)
	}
	if got := PassedOver(rows); got != `passed over line 2 ("two lines 1"), line 5 ("b 2")` {
		t.Error(got)
	}
}

func TestNumbers(t *testing.T) {
	first := func(data string) (float64, error) { return mustRead(t, data)[0].Rows[0][0].Number(quantity.Mass, "kg") }
	for data, want := range map[string]float64{
		"1,250;0,5": 1.25, "0,250;1": 0.25, "1.250,2": 1.25, "1.250;0.5": 1.25, `"1,250",0.5`: 1250, "-1,5E-1;2": -0.15,
		"1.250,5;1": 1250.5, `"1,250.5",1`: 1250.5, "1 250,5;1": 1250.5, "1,250 t;0,5": 1250, "1.250.000;1": 1250000,
	} {
		if got, err := first(data); err != nil || got != want {
			t.Errorf("%q: got %v, %v; want %v", data, got, err, want)
		}
	}
	for data, want := range map[string]string{
		"1,250;2": "1,2500 or 1250", "1.250;0,5": "thousands", "1.250;2": "thousands", "1,250;0.5": "thousands", "1,250;0,5;0.5": "thousands",
		"1/7/2004,1": "date", "07.01.2004;1": "date", "4-Mar,1": "date", "#REF!,1": "mend", ",1": "blank", "0.4o1,1": "0.4o1",
	} {
		if _, err := first(data); err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "line 1, column A: ") {
			t.Errorf("%q: got %v, want %q", data, err, want)
		}
	}
}

func TestHeading(t *testing.T) {
	for text, want := range map[string]string{
		"x (mm)": "x|mm", "LCG [ft] aft": "LCG aft|ft", "z, m": "z|m", "y in inches": "y|inches", "x_mm": "x|mm",
		"x (aft)": "x (aft)|", "WL 2m": "WL 2m|", "Mass (kg)": "Mass (kg)|", "m": "m|",
	} {
		if name, unit := Heading(text, quantity.Length); name+"|"+unit != want {
			t.Errorf("%q: got %q and %q", text, name, unit)
		}
	}
}

func TestTotals(t *testing.T) {
	for text, want := range map[string]bool{
		"Total": true, "TOTAL:": true, "Sub-total hull": true, "Outfit total": true, "Total mass (kg)": true, "Итого": true,
		"total station": false, "sump pump": false,
	} {
		if (Row{{}, {Text: text}}).IsTotal() != want {
			t.Errorf("%q: want %v", text, want)
		}
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][2]string{
		{" \n,,\n", "empty"},
		{"ab\x00cd", "neither text"},
		{"\xd0\xcf\x11\xe0", "XLS"},
		{strings.Repeat("1", MaxSize+1), "8 MiB"},
		{strings.Repeat("1,2\n", maxRows+1), "50000 rows"},
		{"1,2\n" + strings.Repeat("1,", maxColumns+1), "line 2: the table is past the limit of 1000 columns"},
		{strings.Repeat(strings.Repeat(",", 999)+"1\n", 501), "500000 cells"},
	} {
		if _, err := Read([]byte(c[0])); err == nil || !strings.Contains(err.Error(), c[1]) {
			t.Errorf("%.20q: got %v, want %q", c[0], err, c[1])
		}
	}
}

// FuzzRead tries each input as a file, and as the rows of a workbook.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{"a;1,5\r\n\"b\"\"\";2", "sep=,\n1,2", "x (m) 1 m\n# c", "\xff\xfe1\x00", sampleRows} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data string) {
		for _, file := range []string{data, workbook(sampleTexts, data)} {
			sheets, _ := Read([]byte(file))
			for _, s := range sheets {
				for _, row := range s.Rows {
					for i, c := range row {
						Heading(c.Text, quantity.Length)
						if v, _ := c.Number(quantity.Length, ""); c.Column != i+1 || math.IsNaN(v-v) || strings.ContainsAny(c.Text, "\n\x1b") {
							t.Fatalf("cell %d is %+v", i, c)
						}
					}
				}
			}
		}
	})
}
