package document

import (
	"io"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
)

func TestImperialFigures(t *testing.T) {
	for want, f := range map[string]Figure{
		"10.000 ft":                 Length(3.048),
		"10.76 ft²":                 Area(1),
		"35.31 ft³":                 Volume(1),
		"700 lb":                    Mass(317.514659).Given(),
		"661.4 lb":                  Mass(300).Given(),
		"723.3 lb·ft":               Moment(100),
		"63.99 lb/ft³":              Density(1025),
		"10.34 ft·deg":              LeverArea(0.055),
		"26.42 US gal":              Litres(100),
		"560 lb/in":                 MassToSink(100),
		"1837 lb·ft/in":             MomentToTrim(100),
		"12.00°":                    Angle(12.0),
		"(1.000, 0.000, -2.000) ft": Point(r3.Vec{X: 0.3048, Z: -0.6096}),
		"1.000 ft under":            Length(-0.3048).ShownAs(Phrase("%s under", Length(0.3048))),
		"feet":                      LengthUnit(),
	} {
		if got := f.Written(true); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestOnlyPeopleSeeFeet(t *testing.T) {
	written := func(w Writer, imperial bool) string {
		var out strings.Builder
		rows := Solved([]float64{0.1, 0.2}, func(v float64) Row { return Row{Length(v).As("draft_m", "Draft").Leading(true)} })
		d := &Document{Imperial: imperial, Stream: rows, Blocks: []Block{Section{Title: "T", Figures: Row{Mass(1).As("mass_kg", "Mass")}}, MetricWorking()}}
		if err := w.Write(t.Context(), &out, d); err != nil {
			t.Fatal(err)
		}
		return strings.Join(strings.Fields(out.String()), " ")
	}
	for _, w := range []Writer{JSON{}, CSV{}} {
		if written(w, true) != written(w, false) {
			t.Errorf("%T is converted: %s", w, written(w, true))
		}
	}
	if got := written(Terminal{Width: 80}, true); !strings.HasPrefix(got, "T Mass 2.205 lb A rule's working") || !strings.HasSuffix(got, "Draft ft 0.328 0.656") {
		t.Errorf("imperial text: %s", got)
	}
	if got := written(Terminal{Width: 80}, false); got != "T Mass 1 kg Draft m 0.100 0.200" {
		t.Errorf("metric text: %s", got)
	}
}

func TestForExcelMarksOnceAndEndsEachLine(t *testing.T) {
	var out strings.Builder
	w := ForExcel(&out)
	for _, part := range []string{"", "a,b\n1,2\n", "3,4\n"} {
		if n, err := io.WriteString(w, part); n != len(part) || err != nil {
			t.Fatal(n, err)
		}
	}
	if want := "\ufeffa,b\r\n1,2\r\n3,4\r\n"; out.String() != want {
		t.Errorf("got %q, want %q", out.String(), want)
	}
}
