package databook

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
)

const (
	head  = "book: 1\n"
	sound = "criteria: [{id: a, value: gm, at_least: 1}]\n"
)

func criterion(keys string) string { return head + "criteria:\n  - {id: a, " + keys + "}\n" }

func repeated(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i, i+1)
	}
	return text.String()
}

var faulty = map[string]string{
	"":                                 "book.yaml: the book file is empty",
	sound:                              "book.yaml:1: book: it is needed",
	"book: 2\n" + sound:                "book.yaml:1: book: this version of Plimsoll reads books of form 1",
	"format: 1\nhull: {file: a.stl}\n": "this is a boat file",
	head + "criteria: []\n":            "book.yaml:2: criteria: a book needs at least one",
	head + "person_mass: 0\n" + sound:  "book.yaml:2: person_mass: \"0\" must be from 10",
	criterion("value: flod_angle, at_least: 1"):                            `book.yaml:3: criteria[0].value: unknown name "flod_angle": did you mean "flood_angle"?`,
	criterion(`value: "interpolate(gm, [2, 1], [0, 0])", at_least: 1`):     "book.yaml:3: criteria[0].value: the first list of interpolate must rise",
	criterion("value: gm"):                                                 "book.yaml:3: criteria[0]: the criterion has no limit",
	criterion("value: gm, min: 1"):                                         `did you mean "at_least"`,
	criterion("value: gm > 1, at_least: 1"):                                "found true or false in place of a number",
	criterion("value: gm, at_least: 1, when: length"):                      "in place of true or false",
	criterion(`value: gm, at_least: 1, when: waters == "open"`):            "protected, partially_protected, exposed",
	criterion("value: gz(phi), at_least: 1"):                               "cannot vary with phi",
	criterion("value: cos(phi), at_least: 1"):                              "only within a heeling lever",
	criterion("value: area(0, 30), at_least: 1"):                           "put quotes round an expression that has a comma",
	criterion("value: gm, at_most: 0.49, unit: ft"):                        "book.yaml:3: criteria[0].value: gm is in m, and unit converts nothing",
	criterion(`value: "area(0, 30)", at_least: 3.15, unit: m.deg`):         "is in m·rad",
	criterion("value: heel, at_most: 0.2, unit: radians"):                  "is in deg",
	criterion("value: speed, at_most: 18, unit: km/h"):                     "is in m/s",
	criterion("value: volume, at_least: 500 l, unit: l"):                   "is in m³",
	criterion("value: gm, at_least: 3 kg"):                                 "no units",
	criterion("value: gm, at_least: 1, loading: crowd"):                    "describe it under loadings",
	criterion("value: gm, at_least: 1}\n  - {id: a, value: 1, at_most: 1"): `book.yaml:4: criteria[1].id: another criterion has the id "a"`,
	head + "let: {a: b, b: a + 1}\n" + sound:                               "a uses b uses a",
	head + "let: {arm: 1, b: amr}\n" + sound:                               `did you mean "arm"`,
	head + "let: {my arm: 1}\n" + sound:                                    "cannot be a name",
	head + "let: {or: 1}\n" + sound:                                        "cannot be a name",
	head + "parameters: {a: 1}\nlet: {a: 2}\n" + sound:                     "is a parameter too",
	head + "loadings: {a: {towards: left}}\n" + sound:                      "is no place",
	head + "loadings: {a: {inset: 0.2}}\n" + sound:                         "add towards",
	head + "loadings: {a: {fills: [0,100%]}}\n" + sound:                    "could be one fill or two",
	head + "loadings: {a: {fills: [0,1]}}\n" + sound:                       "could be one fill or two",
	head + "let: {a: a()}\n" + sound:                                       "a uses a",
	head + "loadings: {a: {fills: 2}}\n" + sound:                           "from 0 to 1",
	head + sound + "alternatives: [{name: b, when: true, in_place_of: c}]": `there is no criterion "c"`,
	head + sound + "alternatives: [{name: b, in_place_of: a}]":             "asks for nothing",
	head + sound + "readings: [{for: b, text: c}]":                         `there is no criterion "b"`,

	head + "criteria:\n" + repeated(201, "  - {id: a%d, value: %d, at_least: 0}\n"):                              "the most is 200",
	head + sound + "let:\n" + repeated(201, "  a%d: %d\n"):                                                       "over 200 names",
	head + sound + "let:\n  a0: phi\n" + repeated(40, "  a%[2]d: a%[1]d + a%[1]d\n"):                             "over 500 terms",
	head + sound + "let:\n  a: &a " + strings.Repeat("1.0000000+", 190) + "1\n" + repeated(30, "  a%d_%d: *a\n"): "over 50000 characters",
}

func TestAFaultyBookGetsItsLineAndTheMend(t *testing.T) {
	for text, want := range faulty {
		if _, err := Read("book.yaml", []byte(text), nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.200s\ngives %v\nwant  %s", text, err, want)
		}
	}
}

func TestATermKeepsItsUnitUntilItIsMultiplied(t *testing.T) {
	const let = "let: {height: kg + 0.1, feet: height / 0.3048}\n"
	for keys, want := range map[string]string{
		`value: kg+0.1, unit: ft`:                               "kg+0.1 is in m, and unit converts nothing",
		`value: 3 - (kg), unit: ft`:                             "is in m,",
		`value: -trim, unit: rad`:                               "is in deg,",
		`value: abs(trim), unit: rad`:                           "is in deg,",
		`value: "max(speed,0)", unit: knots`:                    "is in m/s,",
		`value: "min(9, round(speed))", unit: kn`:               "is in m/s,",
		`value: "hulls > 1 ? 0 : gm", unit: cm`:                 "is in m,",
		`value: "interpolate(heel, [0, 9], [0, gm])", unit: ft`: "is in m,",
		`value: height, unit: ft`:                               "height is in m,",
		`value: feet + gm, unit: ft`:                            "is in m,",
		`value: persons + gm, unit: ft`:                         "unit converts nothing",
		`value: speed - lift_out_wind`:                          "mixes m/s and kn",
		`value: feet, unit: ft, at_least: beam - 1`:             "at_least: beam - 1 is in m, and the value is in ft",
		`value: speed, at_least: lift_out_wind`:                 "is in kn, and the value is in m/s",
		`value: kg, unit: ft, at_least: beam`:                   "kg is in m,",
	} {
		_, err := Read("book.yaml", []byte(criterion(keys+", at_most: 3")+let), nil)
		if faults, _ := errors.AsType[diagnostic.List](err); len(faults) != 1 || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %s", keys, err, want)
		}
	}
	for keys, unit := range map[string]string{
		`value: height`:                                       "m",
		`value: "max(speed, 0)"`:                              "m/s",
		`value: feet + 0.5, unit: ft`:                         "ft",
		`value: "max(speed, 0) * 1.944", unit: knots`:         "knots",
		`value: "gm > 1 ? 2 : 3", unit: ft`:                   "ft",
		`value: "interpolate(gm, [0, 1], [0, 9])", unit: deg`: "deg",
		`value: radians(heel), unit: rad`:                     "rad",
		`value: heel, at_least: 24 - length`:                  "deg",
		`value: length - persons`:                             "",
		`value: gm / beam`:                                    "",
	} {
		if b, err := Read("book.yaml", []byte(criterion(keys+", at_most: 3")+let), nil); err != nil {
			t.Errorf("%s: %v", keys, err)
		} else if got := b.Criteria[0].Unit; got != unit {
			t.Errorf("%s is in %q, want %q", keys, got, unit)
		}
	}
}

func TestOneSlipIsOneFault(t *testing.T) {
	_, err := Read("book.yaml", []byte(head+"let: {arm: baem / 2, moment: arm * 75}\ncriteria: [{id: a, value: heel_under(moment), at_most: 10}]"), nil)
	if faults, _ := errors.AsType[diagnostic.List](err); len(faults) != 1 {
		t.Errorf("got %v", err)
	}
}

func TestLimitsAreReadAsPeopleWriteThem(t *testing.T) {
	for _, limit := range []string{"0.35", "0,35", "35 cm", "350mm", "=0.7 / 2", `"0.35"`, "half + 0,0"} {
		b, err := Read("book.yaml", []byte(head+"criteria:\n\t- id: a\n\t  value: GM\n\t  at_least: "+limit+"\n"), nil)
		if strings.HasPrefix(limit, "half") != (err != nil) {
			t.Fatalf("%s: %v", limit, err)
		} else if err != nil {
			continue
		}
		if got, _ := b.Criteria[0].AtLeast.Eval(nil); got.Number != 0.35 || b.Criteria[0].Unit != "m" {
			t.Errorf("%s is read as %g %s", limit, got.Number, b.Criteria[0].Unit)
		}
	}
}

func TestNamesMayComeInAnyOrder(t *testing.T) {
	b, err := Read("book.yaml", []byte(head+"let: {a: gm > b, gm: 2 * b, b: 1}\n"+sound), nil)
	if err != nil || b.Let["a"].Type() != expression.Truth || b.Criteria[0].Unit != "" {
		t.Errorf("got %+v, %v", b, err)
	}
}

func TestABooksNameHidesAFunctionWhereverItIsWritten(t *testing.T) {
	b, err := Read("book.yaml", []byte(head+"let: {a: pi, pi: 3, sin: sin(30)}\n"+sound), nil)
	if err != nil || !slices.Equal(b.Let["a"].Uses(), []string{"pi"}) {
		t.Errorf("got %+v, %v", b, err)
	}
}

func TestABoatsParameterHidesNeitherTheHeelNorPi(t *testing.T) {
	b, err := Read("book.yaml", []byte(head+"let: {moment: fat * pi * cos(phi)}\n"+sound), []string{"fat", "phi", "pi"})
	if err != nil {
		t.Fatal(err)
	}
	if moment := b.Let["moment"]; moment.Varying() == 0 || !slices.Equal(moment.Uses(), []string{"fat"}) {
		t.Errorf("it uses %v, and has %d varying terms", moment.Uses(), moment.Varying())
	}
}

func TestALimitIsTurnedIntoTheUnitOfItsCriterion(t *testing.T) {
	for keys, want := range map[string]float64{
		"value: speed, at_most: 18 km/h": 5, "value: volume, at_least: 500 l": 0.5,
		"value: gm * 100, unit: cm, at_least: 0.35 m": 35, "value: wetted_area, unit: m2, at_least: 5000 cm2": 0.5,
	} {
		b, err := Read("book.yaml", []byte(criterion(keys)), nil)
		if err != nil {
			t.Errorf("%s: %v", keys, err)
		} else if got, _ := cmp.Or(b.Criteria[0].AtLeast, b.Criteria[0].AtMost).Eval(nil); got.Number != want {
			t.Errorf("%s is read as %g", keys, got.Number)
		}
	}
}

func TestALoadingAndItsPlaceMayBeInWideLetters(t *testing.T) {
	b, err := Read("book.yaml", []byte(criterion("value: gm, at_least: 1, loading: ｃｒｏｗｄ")+"loadings: {Crowd: {towards: ｓｉｄｅ}}"), nil)
	if err != nil || b.Criteria[0].Loadings[0].Towards != "side" {
		t.Errorf("got %+v, %v", b, err)
	}
}

func FuzzRead(f *testing.F) {
	files, _ := filepath.Glob("../../books/*.yaml")
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(text)
	}
	for text := range faulty {
		if len(text) < 500 {
			f.Add([]byte(text))
		}
	}
	f.Fuzz(func(t *testing.T, text []byte) {
		b, err := Read("book.yaml", text, []string{"fat"})
		if _, listed := errors.AsType[diagnostic.List](err); err != nil {
			if !listed {
				t.Fatalf("the error is no list of faults: %v", err)
			}
			return
		}
		if len(b.Criteria) == 0 {
			t.Fatal("a book without criteria was accepted")
		}
		for _, c := range b.AllCriteria() {
			if c.ID == "" || c.Value == nil || c.AtLeast == nil && c.AtMost == nil || len(c.Loadings) == 0 {
				t.Fatalf("a criterion that cannot be judged was accepted: %+v", c)
			}
		}
	})
}
