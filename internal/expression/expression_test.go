package expression

import (
	"errors"
	"math"
	"strings"
	"testing"
)

var errUnknown = errors.New("unknown")

var names = append(Numbers("beam", "missing", "absent"),
	Name{Name: "waters", Type: Word, Words: []string{"protected", "exposed"}},
	Name{Name: "twice", Args: []Type{Number}},
	Name{Name: "at_sixty", Args: []Type{Formula}},
	Name{Name: "costly", Define: func() (*Expr, error) { return Compile(Heel+strings.Repeat(" + 1", 150), nil) }},
)

func scope(c Call) (Value, error) {
	switch c.Name {
	case "beam":
		return Value{Number: 3}, nil
	case "waters":
		return Value{Word: "exposed"}, nil
	case "twice":
		return Value{Number: 2 * c.Args[0].Number}, nil
	case "at_sixty":
		x, err := c.Args[0].At(60)
		return Value{Number: x}, err
	}
	return Value{}, errors.Join(errUnknown, errors.New(c.Name))
}

func eval(text string) (Value, error) {
	e, err := Compile(text, names)
	if err != nil {
		return Value{}, err
	}
	return e.Eval(scope)
}

func TestValues(t *testing.T) {
	for text, want := range map[string]float64{
		"1/2": 0.5, "7 / 2 * 2": 7, "-2^2": -4, "2^3^2": 512, "2^-1": 0.5, "010": 10,
		"9000000000 * 9000000000": 8.1e19, "11.5 + (24 - Beam)^3 / 520": 11.5 + 9261.0/520,
		"2 × beam² − 1": 17, "min(3, 1, 2) + max(1, 5)": 6, "sin(30) + cos(60°) + tan(45)": 2,
		"atan(1) + asin(1) + acos(1)": 135, "degrees(pi)": 180, "twice(beam)": 6,
		"interpolate(beam, [1, 2, 4], [0, 10, 20])": 15, "interpolate(0, [1, 2], [5, 6])": 5, "interpolate(9, [1, 2], [5, 6])": 6,
		`waters == "exposed" ? 1 : missing`: 1, `waters in ["protected"] or 1 < beam < 2 ? 1 : 2`: 2,
		`beam < 1 and missing > 0 ? 1 : 2`: 2, `waters not in ["protected"] ? 1 : 2`: 1,
		"at_sixty(beam * cos(phi))": 1.5, "at_sixty(4)": 4, "at_sixty(phi + at_sixty(phi))": 120,
	} {
		if got, err := eval(text); err != nil || math.Abs(got.Number-want) > 1e-12*math.Abs(want) {
			t.Errorf("%s = %v, %v; want %v", text, got.Number, err, want)
		}
	}
}

func TestFaultsSayWhatToMend(t *testing.T) {
	for text, want := range map[string]string{
		"baem": `did you mean "beam"`, "7 // 2": "one /", "7 % 2": "no meaning", "0,5 * beam": "decimal point",
		"min(1": ") is missing", "beam = 3": "==", "2 beam": "write each *", "beam(2)": "to multiply", "twice": "takes 1 value",
		`waters == "sheltered"`: "protected, exposed", "beam + (1 > 0)": "in place of a number", "": "empty", "1 +": "ends too soon",
		"map(1..9, #)": "unknown name", "let x = 1; x": "no meaning", "beam.x": "no meaning", "1..9": "no meaning",
		"twice(phi)": "cannot vary", "interpolate(1, [2, 1], [0, 0])": "must rise", "interpolate(1, [1, 2], [0])": "same length",
		"1/0 > 0": "1 / 0 is not a number", "min(sqrt(-1), 1)": "sqrt(-1) is not", "tan(90)": "not a number", "10^400": "not a number",
		strings.Repeat("1+", 300) + "1": "over 500 terms", strings.Repeat("(", 3000): "the most is 2000", "costly + costly": "over 500 terms",
	} {
		if _, err := eval(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %q", text, err, want)
		}
	}
}

func TestEveryNameThatFailsIsReportedOnce(t *testing.T) {
	_, err := eval("missing + absent * missing")
	if !errors.Is(err, errUnknown) || err.Error() != "unknown\nmissing\nabsent" {
		t.Errorf("got %q", err)
	}
}

func TestTheHeelHasAValueOnlyInAFormula(t *testing.T) {
	e, err := Compile("cos(phi)", nil)
	if err != nil || e.Gives(Number) == nil || e.Gives(Formula) != nil {
		t.Errorf("cos(phi) must be a formula and not a number: %v", err)
	}
}

func FuzzExpression(f *testing.F) {
	for _, seed := range []string{"at_sixty(beam * cos(phi))", `waters in ["exposed"] ? 1 : -2^3`, "interpolate(1, [1, 2], [3, 4])"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if v, err := eval(text); err == nil && !finite(v.Number) {
			t.Errorf("%q gives %v", text, v.Number)
		}
	})
}
