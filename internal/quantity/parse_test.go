package quantity

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func ExampleParse() {
	fmt.Println(Parse(`14' 6"`, Length))
	fmt.Println(Parse("0,3 t", Mass))
	fmt.Println(Parse("1,250", Mass))
	// Output:
	// 4.4196 <nil>
	// 300 <nil>
	// 0 "1,250" could have a decimal comma or a thousands comma: write 1.250 or 1250
}

func TestSpellingsGiveTheSameBits(t *testing.T) {
	for _, c := range []struct {
		kind  Kind
		want  float64
		texts string
	}{
		{Plain, 0.5, "0.5|.5|,5|0,5|0,500|,500|+0.50|5e-1|5E-1|1/2|½|００.５| 0.5\u00a0|\u200e0.5"},
		{Plain, 0, "0|-0|0.|-1e-400"},
		{Plain, 10, "010|10.|1e1"},
		{Length, 1.35, "1.35|1,35 m|1350 mm|1 350mm|1\u202f350 MM|135 Centimeters|1.35 metres|1'350 mm|1350 мм|1.35 m."},
		{Length, -0.15, "-0.15|−0.15|–0,15|-0,150 m|- 150 mm"},
		{Length, 4.4196, `14 ft 6 in|14'6"|14' 6''|14′ 6″|14’-6”|14 feet 6 inches|14ft6|14.5 ft|174 in|14½ ft|14 1/2'`},
		{Length, -0.3175, `-1' 1/2"|-12 1/2 in|-1 ft 0.5 in`},
		{Mass, 317.514659, "700 lb|700lbs|700 Pounds|700 lbs."},
		{Mass, 1250, "1250|1 250|1_250|1.25 t|1,25 tonnes|1250 KG|1250 kilograms|1250 кг|1250000 g"},
		{Area, 4.9, "4.9|4.9 m2|4,9 m²|4.9 m^2|4.9 sq m|4.9 sq. m.|4.9 square meters|49000 cm2|4.9 кв. м"},
		{Area, 0.9290304, "10 ft2|10 sq ft|10 square feet|1440 square inches"},
		{Volume, 0.04, "0.04|40 l|40 L|40 liters|40 dm³|0.04 cubic metres|40 л"},
		{Volume, 0.03785411784, "10 US gal|10 U.S. gallons|2310 cu in"},
		{Density, 1025, "1025|1025 kg/m3|1.025 t/m³|1.025 kg/l|1.025 g/cm3|1025 kilograms per cubic metre|1025 кг/м³"},
		{Density, 0.45359237 / 0.028316846592, "1 lb/ft3|1 pcf|1 lb/cu ft"},
		{Angle, 30, "30|30°|30 deg|30 Degrees|30º"},
		{Angle, 180 / math.Pi, "1 rad"},
		{Moment, 100, "100|100 kgm|100 kg·m|100 kg m|0.1 t.m|980.665 Nm|980.665 N·m"},
		{Moment, 0.138254954376, "1 lb ft|1 ft-lb|1 foot-pounds"},
		{Share, 0.9, "0.9|90%|90 %|90 per cent|9/10"},
	} {
		for text := range strings.SplitSeq(c.texts, "|") {
			got, err := Parse(text, c.kind)
			if err != nil || math.Float64bits(got) != math.Float64bits(c.want) {
				t.Errorf("Parse(%q) = %v, %v; want %v", text, got, err, c.want)
			}
		}
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	for _, c := range []struct {
		kind        Kind
		want, texts string
	}{
		{Mass, "thousands", "1,250|1,250 kg|01,250|1,250.5|1.250,5|1.250.000|-12,000"},
		{Mass, "not a number", "|nan|inf|.inf|-|.|,|kg|5,|--5|+-5|~300|" + strings.Repeat("1", 300)},
		{Mass, "not one number", "1.2.3|1 25|1 2500|40/50|10-20|140+48|1,2,3|1:30"},
		{Mass, "too large", "1e300|1e999|1e99999999999999999999"},
		{Mass, "a length, where a mass", "5 m"},
		{Mass, "not known", "5 stones|0x10|10³|5 kg 300 g|1e"},
		{Mass, "short or long", "2 tons"},
		{Volume, "US or imperial", "5 gallons"},
		{Length, "12 inches", `5' 13"`},
		{Length, "fraction", "1/0|450/500|3/2"},
		{Plain, "leave the unit out", "2 m"},
	} {
		for text := range strings.SplitSeq(c.texts, "|") {
			if v, err := Parse(text, c.kind); err == nil || !strings.Contains(err.Error(), c.want) || !strings.Contains(err.Error(), Quote(text)) {
				t.Errorf("Parse(%q) = %v, %v; want it quoted, with %q", text, v, err, c.want)
			}
		}
	}
}

func TestParseIn(t *testing.T) {
	for text, want := range map[string]float64{"20": 20, "20 cm2": 20, "0.002 m2": 20, "1 in2": 6.4516} {
		if got, err := ParseIn(text, Area, "cm2"); got != want || err != nil {
			t.Errorf("ParseIn(%q) = %v, %v; want %v", text, got, err, want)
		}
		if HasUnit(text, Area) != (text != "20") {
			t.Errorf("HasUnit(%q) is wrong", text)
		}
	}
}

func TestPrintedFloatsComeBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.Float64Range(-1e200, 1e200).Draw(t, "v")
		if got, err := Parse(strconv.FormatFloat(want, 'g', -1, 64), Length); got != want || err != nil {
			t.Fatalf("got %v, %v; want %v", got, err, want)
		}
	})
}

// outcome is the values that text should give, or else a part of its error.
type outcome struct {
	kind    Kind
	text    string
	values  []float64
	refusal string
}

func (o outcome) check(t *testing.T, got []float64, err error) {
	t.Helper()
	if !slices.Equal(got, o.values) || (err == nil) != (o.refusal == "") || err != nil && !strings.Contains(err.Error(), o.refusal) {
		t.Errorf("%q gives %v, %v; want %v, %q", o.text, got, err, o.values, o.refusal)
	}
}

var lists = []outcome{
	{Length, "0.2", []float64{0.2}, ""},
	{Angle, "10,20,40", []float64{10, 20, 40}, ""},
	{Angle, "0,25", []float64{0, 25}, ""},
	{Angle, "-30,0, 7.5", []float64{-30, 0, 7.5}, ""},
	{Length, "2,3", []float64{2, 3}, ""},
	{Length, "0, 1", []float64{0, 1}, ""},
	{Length, "0,0.25", []float64{0, 0.25}, ""},
	{Length, "0,1,2,3", []float64{0, 1, 2, 3}, ""},
	{Mass, "200,300", []float64{200, 300}, ""},
	{Mass, "50,100", []float64{50, 100}, ""},
	{Length, "0,25;0,5", []float64{0.25, 0.5}, ""},
	{Length, "0,25;", []float64{0.25}, ""},
	{Length, "100mm,0.2m", []float64{0.1, 0.2}, ""},
	{Length, "0.1:0.7:0.2", []float64{0.1, 0.3, 0.5, 0.7}, ""},
	{Length, "0,1:0,3:0,1", []float64{0.1, 0.2, 0.3}, ""},
	{Length, "0:1ft:4in", []float64{0, 0.1016, 0.2032, 0.3048}, ""},
	{Length, "0:1:0.3333333333333333", []float64{0, 0.3333333333333333, 0.6666666666666666, 1}, ""},
	{Length, "0:0.6:0.30000000000000004", []float64{0, 0.30000000000000004, 0.6}, ""},
	{Angle, "0:25:10°", []float64{0, 10, 20, 25}, ""},
	{Angle, "10:-10:10", []float64{10, 0, -10}, ""},
	{Angle, "10:-10:-10", []float64{10, 0, -10}, ""},
	{Angle, "5:5:1", []float64{5}, ""},
	{Angle, "0:1:1e20", []float64{0, 1}, ""},
	{Angle, "0:10:5;45", []float64{0, 5, 10, 45}, ""},
	{Length, "0,25", nil, "semicolons"},
	{Length, "0,25 m", nil, "semicolons"},
	{Length, "2,75", nil, "semicolons"},
	{Length, "3,2", nil, "semicolons"},
	{Length, "0,1,0,2", nil, "semicolons"},
	{Length, "1,5, 2,5", nil, "semicolons"},
	{Angle, "1,05", nil, "semicolons"},
	{Mass, "1,250", nil, "1,250"},
	{Mass, "12,000", nil, "12,000"},
	{Mass, "300,5", nil, "semicolons"},
	{Mass, "100 200", nil, "space"},
	{Length, "10,20,40 cm", nil, "each one its unit"},
	{Length, "0:500:50mm", nil, "each one its unit"},
	{Angle, "0:30:10,45", nil, "semicolons"},
	{Angle, "0:10", nil, "from:to:step"},
	{Angle, "0:10:0", nil, "never"},
	{Angle, "0:10:-1", nil, "never"},
	{Angle, "1,,2", nil, "not a number"},
	{Angle, " ", nil, "empty"},
	{Length, "0:1:1e-9", nil, "limit"},
	{Length, "0:1:1e-6", nil, "limit"},
	{Length, "0:1e200:1e-200", nil, "limit"},
	{Length, "1:600000:1;1:600000:1", nil, "limit"},
}

func TestParseList(t *testing.T) {
	for _, c := range lists {
		got, err := ParseList(c.text, c.kind)
		c.check(t, got, err)
	}
}

func TestAMillionRowsAreCleanDecimals(t *testing.T) {
	got, err := ParseList("0.000001:1:0.000001", Length)
	if err != nil || len(got) != MaxRows {
		t.Fatalf("%d rows, %v", len(got), err)
	}
	for i, v := range got {
		if want := float64(i+1) / 1e6; v != want {
			t.Fatalf("row %d is %v, want %v", i, v, want)
		}
	}
}

func TestParseTuple(t *testing.T) {
	want := []float64{2.5, 0, 0.3}
	for _, c := range []outcome{
		{Length, "2.5,0,0.3", want, ""},
		{Length, "(2.5, 0, 300 mm)", want, ""},
		{Length, "2.5,0, 0.3", want, ""},
		{Length, "2.5 0 0.3", want, ""},
		{Length, "2,5;0;0,3", want, ""},
		{Length, "[2,5, 0, 0,3]", want, ""},
		{Length, "2,0,1", []float64{2, 0, 1}, ""},
		{Length, "2,5, 0", nil, "fewer"},
		{Length, "2,05,0", nil, "fewer"},
		{Length, "2,5,0,0,3", nil, "semicolons"},
		{Length, "1,250, 0, 300", nil, "1,250"},
		{Length, "2.5,0", nil, "3 numbers, not 2"},
		{Length, "2.5,,0", nil, "not a number"},
	} {
		got, err := ParseTuple(c.text, c.kind, 3)
		c.check(t, got, err)
	}
}

func FuzzList(f *testing.F) {
	for _, c := range lists {
		f.Add(c.text, uint8(c.kind))
	}
	f.Add(`14'-6 1/2", 2 ft, 3 kg/m³`, uint8(Length))
	f.Fuzz(func(t *testing.T, text string, k uint8) {
		kind := Kind(int(k) % len(kinds))
		values, err := ParseList(text, kind)
		if (err == nil) != (len(values) > 0) || len(values) > MaxRows {
			t.Fatalf("%d values, with error %v", len(values), err)
		}
		tuple, _ := ParseTuple(text, kind, 3)
		one, _ := Parse(text, kind)
		for _, v := range slices.Concat(values, tuple, []float64{one}) {
			if math.IsNaN(v) || math.IsInf(v, 0) {
				t.Fatalf("got %v", v)
			}
		}
	})
}

func TestBareDecimalsAreReadAsExactArithmeticReadsThem(t *testing.T) {
	for _, text := range []string{"0", "-0", "-0.0", "12", "1.250", "0.1", "-0.45", "123456789.123456789", "9007199254740993", "0.30000000000000004"} {
		for kind := range Kind(len(kinds)) {
			q, exactErr := parseExact(text, kind)
			got, err := Parse(text, kind)
			if !isBareDecimal(text) || exactErr != nil || err != nil || math.Float64bits(got) != math.Float64bits(round(q.value)) {
				t.Errorf("%s as %s: got %v, %v; exactly, %v", text, kinds[kind].name, got, err, exactErr)
			}
		}
	}
}
