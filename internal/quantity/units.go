package quantity

import (
	"math/big"
	"strings"
	"sync"
)

// Kind is what a number measures.
type Kind int

// The kinds of quantity, each with the unit of a bare number and of the result.
const (
	Plain       Kind = iota // no unit
	Length                  // m
	Mass                    // kg
	Area                    // m²
	Volume                  // m³
	Density                 // kg/m³
	Angle                   // degrees
	Moment                  // kg·m
	Share                   // 1 is the whole
	Speed                   // knots
	Power                   // hp
	AreaDensity             // kg/m²
)

// kinds holds, for messages, each kind's symbol, its name and its commonest units.
var kinds = [...]struct{ symbol, name, advice string }{
	Plain:       {"", "a plain number", "leave the unit out"},
	Length:      {"m", "a length", "use m, cm, mm, ft or in"},
	Mass:        {"kg", "a mass", "use kg, g, t or lb"},
	Area:        {"m²", "an area", "use m2, cm2, mm2, ft2 or in2"},
	Volume:      {"m³", "a volume", "use m3, l, ft3, US gal or imp gal"},
	Density:     {"kg/m³", "a density", "use kg/m3, t/m3, kg/l or lb/ft3"},
	Angle:       {"°", "an angle", "use deg or rad"},
	Moment:      {"kg·m", "a moment", "use kg m, N m or lb ft"},
	Share:       {"", "a share", "write it as 0.9, 90% or 9/10"},
	Speed:       {"kn", "a speed", "use kn, m/s, km/h or mph"},
	Power:       {"hp", "a power", "use hp or kW"},
	AreaDensity: {"kg/m²", "a mass per area", "use kg/m2, g/m2, lb/ft2 or oz/yd2"},
}

// Symbol returns the unit of a bare number of this kind, if it has one.
func (k Kind) Symbol() string { return kinds[k].symbol }

// Size returns that of a unit of this kind, such as "mm", in the unit of a bare
// number. It is 0 for any other text.
func (k Kind) Size(unit string) float64 {
	if size := units()[k][unitKey(tidy(unit))]; size != nil && !strings.ContainsAny(unit[:1], "-.*^") { // such a mark is only ever within or after one
		return round(size)
	}
	return 0
}

// sizes gives the size of each unit by its spelling, as [unitKey] leaves it.
type sizes map[string]*big.Rat

// units returns the units of each kind. The tables are made on first use, which
// bare numbers never come to.
var units = sync.OnceValue(makeUnits)

func makeUnits() [len(kinds)]sizes {
	length := spell(
		"1 m metre м метр метра метров",
		"0.1 dm decimetre дм",
		"0.01 cm centimetre см",
		"0.001 mm millimetre мм",
		`0.0254 in inch inche "`,
		"0.3048 ft foot feet '",
		"0.9144 yd yard",
	)
	mass := spell(
		"1 kg kilo kilogram kilogramme kgf кг кгс",
		"0.001 g gram gramme г",
		"1000 t tonne metricton т",
		"0.45359237 lb pound lbf",
		"0.028349523125 oz ounce",
		"907.18474 shortton",
		"1016.0469088 longton",
	)
	volume := spell(
		"0.001 l litre ltr л литр литра литров",
		"0.000001 ml millilitre cc",
		"0.003785411784 usgal usgallon galus",
		"0.00454609 impgal ukgal ukgallon imperialgallon",
		"1 cbm",
	)
	area, density := sizes{}, spell("45359237/2831684.6592 pcf")
	moment := spell("1/9.80665 nm newtonmetre нм", "1000/9.80665 knm")
	for name, size := range length {
		square := product(size, size)
		area.add(square, name+"2", "sq"+name, "square"+name, "кв"+name)
		volume.add(product(square, size), name+"3", "cu"+name, "cubic"+name, "куб"+name)
	}
	areaDensity := spell("0.001 gsm", "0.45359237/0.09290304 psf")
	for name, size := range mass {
		for per, space := range area {
			areaDensity.add(new(big.Rat).Quo(size, space), name+"/"+per)
		}
		for per, space := range volume {
			density.add(new(big.Rat).Quo(size, space), name+"/"+per)
		}
		for arm, reach := range length {
			moment.add(product(size, reach), name+arm, arm+name)
		}
	}
	return [...]sizes{
		Plain: {}, Length: length, Mass: mass, Area: area, Volume: volume, Density: density, Moment: moment, AreaDensity: areaDensity,
		Angle: spell("1 deg degree ° º ˚ град", "180/3.14159265358979323846 rad radian"),
		Share: spell("0.01 % percent"),
		Speed: spell("1 kn kt knot уз", "3600/1852 m/s", "1000/1852 km/h kph kmh", "1609.344/1852 mph"),
		Power: spell("1 hp bhp shp horsepower", "1000/745.69987158227022 kw kilowatt квт", "1/745.69987158227022 w watt", "735.49875/745.69987158227022 ps cv лс"),
	}
}

// spell reads rows of a size, as a decimal or a quotient of two, and its spellings.
func spell(rows ...string) sizes {
	s := sizes{}
	for _, row := range rows {
		words := strings.Fields(row)
		above, below, divided := strings.Cut(words[0], "/")
		size, _ := new(big.Rat).SetString(above)
		if divided {
			divisor, _ := new(big.Rat).SetString(below)
			size.Quo(size, divisor)
		}
		s.add(size, words[1:]...)
	}
	return s
}

func (s sizes) add(size *big.Rat, spellings ...string) {
	for _, name := range spellings {
		s[name] = size
	}
}

func product(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }

var (
	unitMarks = strings.NewReplacer(".", " ", "·", " ", "⋅", " ", "*", " ", "-", " ", "^", "", "/", " / ", "²", "2", "³", "3")
	unitWords = strings.NewReplacer("meter", "metre", "liter", "litre", "per cent", "percent", " per ", " / ")
)

// unitKey reduces the spellings of a unit, in lower case, to few: American
// spellings, plurals, spaces and dots make no difference.
func unitKey(text string) string {
	words := strings.Fields(unitWords.Replace(unitMarks.Replace(text)))
	for i, w := range words {
		if len(w) > 2 { // "ms" and "us" are not plurals
			words[i] = strings.TrimSuffix(w, "s")
		}
	}
	return strings.Join(words, "")
}

// doubtfulUnits name more than one size.
var doubtfulUnits = map[string]string{
	"ton":    "a ton may be metric, short or long: use t, kg or lb",
	"gal":    "a gallon may be US or imperial: use l, US gal or imp gal",
	"gallon": "a gallon may be US or imperial: use l, US gal or imp gal",
}
