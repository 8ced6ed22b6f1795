package document

import (
	"context"
	"encoding/csv"
	"encoding/json"
	"errors"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"
)

func written(w Writer, d *Document) string {
	var out strings.Builder
	if err := w.Write(context.Background(), &out, d); err != nil {
		panic(err)
	}
	return out.String()
}

func of(figures ...Figure) *Document { return &Document{Blocks: []Block{Section{Figures: figures}}} }

func sample() *Document {
	tenth := 0.1
	criterion := func(id string) Figure { return Object(Row{Text(id).Key("id"), Number(len(id)).Key("limit")}) }
	return of(
		Number(tenth+0.2).Key("sum"), Number(math.Copysign(0, -1)).Key("zero"),
		Phrase("%s or %s", Number(math.NaN()).Key("nan"), Number(math.Inf(-1)).Key("inf")),
		Optional(Number[int], nil).Key("absent"), ListOf([]string{}, Text).Key("none"), Bool(false).Key("flooded"),
		Point(r3.Vec{X: 1, Y: -2.5, Z: 1e-20}).Key("at_m"), ListOf([]string{"volume", "area"}, criterion).Key("criteria"),
		Text("for people only").Label("Note"))
}

func TestJSON(t *testing.T) {
	const want = `{"sum":0.3,"zero":0,"nan":null,"inf":null,"absent":null,"none":[],"flooded":false,` +
		`"at_m":[1,-2.5,1e-20],"criteria":[{"id":"volume","limit":6},{"id":"area","limit":4}]}` + "\n"
	if got := written(JSON{}, sample()); got != want {
		t.Errorf("got  %swant %s", got, want)
	}
	if got := strings.Join(strings.Fields(written(JSON{Spread: true}, sample())), "") + "\n"; got != want {
		t.Errorf("spread over lines, got %s", got)
	}
}

func TestOneEntryReachesEveryFormat(t *testing.T) {
	d := of(Length(0.4567).As("kg_m", "KG"), Text("skiff").Key("name"), Mass(300).Key("mass_kg"))
	d.Order = Order{JSON: []string{"name", "mass_kg"}, CSV: []string{"mass_kg"}, CSVEnd: []string{"name"}}
	for w, want := range map[*Writer]string{
		new(Writer(JSON{})):     `{"name":"skiff","mass_kg":300,"kg_m":0.4567}`,
		new(Writer(CSV{})):      "mass_kg,kg_m,name\n300,0.4567,skiff\n",
		new(Writer(Terminal{})): "  KG  0.457 m\n",
		new(Writer(HTML{})):     `KG</td><td class="short">0.457 m</td>`,
	} {
		if got := written(*w, d); !strings.Contains(got, want) {
			t.Errorf("%T lacks %q", *w, want)
		}
	}
	if got := texts(pages(d)[0]); !strings.Contains(got, "KG|0.457 m|") {
		t.Errorf("the PDF has %q", got)
	}
}

func TestStreamedRowsMakeTheSameJSON(t *testing.T) {
	row := func(i int) Row { return Row{Number(i).Key("i"), Text("a bar")} }
	for _, n := range []int{1, batchRows, 2*batchRows + 1} {
		items := make([]int, n)
		for i := range items {
			items[i] = i
		}
		streamed, held := sample(), sample()
		streamed.Stream, held.Blocks = Solved(items, row), append(held.Blocks, Table{Key: "rows", Rows: Each(items, row)})
		for _, w := range []JSON{{}, {Spread: true}} {
			if written(w, streamed) != written(w, held) {
				t.Errorf("%d rows differ in %+v", n, w)
			}
		}
	}
}

func TestNothingIsWrittenIfTheFirstRowsFail(t *testing.T) {
	d, failure := sample(), errors.New("no answer")
	d.Stream = &Stream{Count: 3, Solve: func(context.Context, int, int) ([]Row, error) { return nil, failure }}
	for _, w := range []Writer{Terminal{}, JSON{}, CSV{}} {
		var out strings.Builder
		if err := w.Write(t.Context(), &out, d); !errors.Is(err, failure) || out.Len() > 0 {
			t.Errorf("%T: %v after %q", w, err, out.String())
		}
	}
}

func TestCSVPicksByPath(t *testing.T) {
	w := CSV{Under: strings.Fields("sum nan at_m.y criteria.area.limit criteria.sail.limit flooded at_m")}
	if got, want := written(w, sample()), `0.3,,-2.5,4,,false,"1; -2.5; 1e-20"`+"\n"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCSVKeepsFormulasAsText(t *testing.T) {
	for name, want := range map[string]string{
		"=1+1": "'=1+1", "+z": "'+z", "-2": "'-2", "@SUM(A1)": "'@SUM(A1)", "  =1": "'  =1", "＝1": "'＝1",
		"\t=1": `\t=1`, "a;=1": `"a;=1"`, `say "hi"`: `"say ""hi"""`, "Лодка-2": "Лодка-2",
	} {
		if got := written(CSV{}, of(Text(name).Key("name"))); got != "name\n"+want+"\n" {
			t.Errorf("%q became %s, want %s", name, got, want)
		}
	}
}

func TestAnyTextIsReadBackAndSafeToShow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.StringN(1, -1, -1).Draw(t, "name")
		d := of(Phrase("%s", Text(name).Key("name")).Label("Name"), Number(1).Key("n"))
		asJSON, asCSV := written(JSON{}, d), written(CSV{Under: []string{"name", "n"}}, d)
		for _, out := range []string{asJSON, asCSV, written(Terminal{}, d)} {
			if strings.ContainsFunc(strings.Trim(out, "\n"), IsControl) {
				t.Fatalf("a control character is left in %q", out)
			}
		}
		var back struct{ Name string }
		if err := json.Unmarshal([]byte(asJSON), &back); err != nil || back.Name != name {
			t.Fatalf("%s was read as %q, %v", asJSON, back.Name, err)
		}
		if cells, err := csv.NewReader(strings.NewReader(asCSV)).Read(); err != nil || len(cells) != 2 || cells[1] != "1" {
			t.Fatalf("%s was read as %q, %v", asCSV, cells, err)
		}
	})
}

func TestPeopleSeeNoRoundingNoise(t *testing.T) {
	const noise = -2.22e-16
	for _, f := range []Figure{
		Length(noise), Number(noise), Mass(noise), Angle(noise), Volume(noise).Given(), Length(math.Copysign(0, -1)), Point(r3.Vec{Y: noise}),
	} {
		if got := f.String() + typed(false).columns([]Row{{f}}, true)[0].cells[0]; strings.ContainsAny(got, "-e") {
			t.Errorf("got %q", got)
		}
	}
}
