package record

import (
	"encoding/csv"
	"encoding/json"
	"math"
	"reflect"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
)

func sample() Object {
	tenth := 0.1
	criterion := func(id string) Value { return Object{{"id", Text(id)}, {"limit", Number(len(id))}}.Value() }
	return Object{
		{"sum", Number(tenth + 0.2)},
		{"zero", Number(math.Copysign(0, -1))},
		{"nan", Number(math.NaN())},
		{"inf", Number(math.Inf(-1))},
		{"absent", Optional[int](nil)},
		{"none", List([]string{}, Text)},
		{"flooded", Bool(false)},
		{"at_m", Point(r3.Vec{X: 1, Y: -2.5, Z: 1e-20})},
		{"criteria", List([]string{"volume", "area"}, criterion)},
	}
}

func TestJSON(t *testing.T) {
	const want = `{"sum":0.3,"zero":0,"nan":null,"inf":null,"absent":null,"none":[],"flooded":false,` +
		`"at_m":[1,-2.5,1e-20],"criteria":[{"id":"volume","limit":6},{"id":"area","limit":4}]}` + "\n"
	if got := string(sample().AppendJSON(nil, OneLine)); got != want {
		t.Errorf("got  %swant %s", got, want)
	}
	if got := strings.Join(strings.Fields(string(sample().AppendJSON(nil, Spread))), "") + "\n"; got != want {
		t.Errorf("spread over lines, got %s", got)
	}
}

func TestStreamedRowsMakeTheSameJSON(t *testing.T) {
	rows := []Object{sample(), {{"a", Number(1)}}}
	for _, layout := range []Layout{OneLine, Spread} {
		b := sample().AppendJSONHead(nil, "rows", layout)
		for i, row := range rows {
			b = AppendJSONRow(b, i, row, layout)
		}
		got := AppendJSONTail(b, layout)
		want := sample().With("rows", List(rows, Object.Value)).AppendJSON(nil, layout)
		if string(got) != string(want) {
			t.Errorf("got %s\nwant %s", got, want)
		}
	}
}

func TestCSVPicksByPath(t *testing.T) {
	row := sample().Select("sum", "nan", "at_m.y", "criteria.area.limit", "criteria.sail.limit", "flooded", "at_m")
	if got, want := string(row.AppendCSV(nil)), `0.3,,-2.5,4,,false,"1; -2.5; 1e-20"`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestCSVKeepsFormulasAsText(t *testing.T) {
	for name, want := range map[string]string{
		"=1+1": "'=1+1", "+z": "'+z", "-2": "'-2", "@SUM(A1)": "'@SUM(A1)", "  =1": "'  =1", "＝1": "'＝1",
		"\t=1": `\t=1`, "a;=1": `"a;=1"`, `say "hi"`: `"say ""hi"""`, "Лодка-2": "Лодка-2",
	} {
		if got := string(Object{{"name", Text(name)}}.AppendCSV(nil)); got != want {
			t.Errorf("%q became %s, want %s", name, got, want)
		}
	}
}

func TestAnyTextIsReadBackAndSafeToShow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.StringN(1, -1, -1).Draw(t, "name")
		o := Object{{"name", Text(name)}, {"n", Number(1)}}
		asJSON, asCSV := strings.TrimSuffix(string(o.AppendJSON(nil, OneLine)), "\n"), string(o.AppendCSV(nil))
		if strings.ContainsFunc(asJSON+asCSV, terminal.IsControl) {
			t.Fatalf("a control character is left in %q or %q", asJSON, asCSV)
		}
		var back struct{ Name string }
		if err := json.Unmarshal([]byte(asJSON), &back); err != nil || back.Name != name {
			t.Fatalf("%s was read as %q, %v", asJSON, back.Name, err)
		}
		cells, err := csv.NewReader(strings.NewReader(asCSV)).Read()
		if err != nil || !reflect.DeepEqual(cells[1:], []string{"1"}) {
			t.Fatalf("%s was read as %q, %v", asCSV, cells, err)
		}
	})
}
