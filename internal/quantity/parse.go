package quantity

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Parse reads one number, with or without a unit of the given kind. The result
// is finite. An error quotes the text and says how to mend it.
func Parse(text string, kind Kind) (float64, error) {
	return ParseIn(text, kind, "")
}

// ParseIn is like [Parse], except that a bare number and the result are in the
// given unit, such as "cm2".
func ParseIn(text string, kind Kind, unit string) (float64, error) {
	if isBareDecimal(text) {
		v, err := strconv.ParseFloat(text, 64)
		return v + 0, err
	}
	q, err := parseExact(text, kind)
	if err != nil {
		return 0, err
	}
	if unit != "" && q.unit != nil {
		size, err := unitSize(unit, kind)
		if err != nil {
			return 0, fmt.Errorf("%s: %w", Quote(unit), err)
		}
		q.value.Quo(q.value, size)
	}
	return round(q.value), nil
}

// isBareDecimal reports whether text is like 12 or -0.45, as most numbers are.
// Those need no exact arithmetic to be rounded rightly.
func isBareDecimal(text string) bool {
	const longest = 24
	whole, fraction, pointed := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	isDigits := func(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }
	return len(text) <= longest && isDigits(whole) && (whole == "0" || whole[0] != '0') && (!pointed || isDigits(fraction))
}

// HasUnit reports whether text is a number with a unit of the given kind.
func HasUnit(text string, kind Kind) bool {
	q, err := parseExact(text, kind)
	return err == nil && q.unit != nil
}

// Quote makes a user's text short and safe to show in a message.
func Quote(text string) string {
	const longest = 60
	if runes := []rune(text); len(runes) > longest {
		text = string(runes[:longest]) + "..."
	}
	return strconv.QuoteToGraphic(text)
}

// exact is a quantity before rounding.
type exact struct {
	value *big.Rat // in the kind's own unit
	unit  *big.Rat // the size of the unit that it was given in; nil if none was
}

const (
	// These two keep exact arithmetic cheap. No float64 needs more.
	longestText     = 200
	largestExponent = 400
	// largest leaves room to change units and add steps without overflow.
	largest = 1e290
)

var (
	errNotNumber = errors.New("is not a number: write one such as 12 or 0.45")
	errTooLarge  = errors.New("is too large or too small to be meant: check the number")
)

func parseExact(text string, kind Kind) (exact, error) {
	q, err := exact{}, errNotNumber
	if len(text) <= longestText {
		q, err = parseSigned(tidy(text), kind)
	}
	if err == nil && math.Abs(round(q.value)) > largest {
		err = errTooLarge
	}
	if err != nil {
		return exact{}, fmt.Errorf("%s %w", Quote(strings.TrimSpace(text)), err)
	}
	return q, nil
}

func round(r *big.Rat) float64 {
	v, _ := r.Float64()
	return v + 0 // never a negative zero
}

var typography = strings.NewReplacer(
	"−", "-", "–", "-", "—", "-", "‐", "-", "‑", "-", "⁄", "/",
	"''", `"`, "’’", `"`, "′′", `"`, "″", `"`, "”", `"`, "“", `"`, "′", "'", "’", "'", "‘", "'",
	"½", " 1/2", "¼", " 1/4", "¾", " 3/4", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8", "⅓", " 1/3", "⅔", " 2/3",
)

// tidy undoes letter case and what word processors and keyboards do to a number.
func tidy(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.Is(unicode.Cf, r) { // zero-width and direction marks
			return -1
		}
		return unicode.ToLower(r)
	}, width.Fold.String(text))
	return strings.Join(strings.Fields(typography.Replace(text)), " ")
}

// feetAndInches matches 14 ft 6 in, 14'6" and 14'-6 1/2". The inches may go
// unmarked where they cannot be the thousands of 1'250.
var feetAndInches = regexp.MustCompile(`^(\d+) ?(?:'|ft\.?|feet|foot)[ -]*(?:(\d[\d.,/ -]*?) ?(?:"|in\.?|ins|inch|inches)|(\d\d?(?:[.,]\d+)?))$`)

func parseSigned(text string, kind Kind) (q exact, err error) {
	rest, negative := strings.CutPrefix(text, "-")
	if !negative {
		rest = strings.TrimPrefix(rest, "+")
	}
	rest = strings.TrimSpace(rest)
	if parts := feetAndInches.FindStringSubmatch(rest); kind == Length && parts != nil {
		q, err = sumOfFeetAndInches(parts[1], parts[2]+parts[3])
	} else {
		q, err = parseUnsigned(rest, kind)
	}
	if err == nil && negative {
		q.value.Neg(q.value)
	}
	return q, err
}

func sumOfFeetAndInches(feet, inches string) (exact, error) {
	whole, err := parseUnsigned(feet+"ft", Length)
	if err != nil {
		return whole, err
	}
	part, err := parseUnsigned(inches+"in", Length)
	if err != nil {
		return part, err
	}
	if part.value.Cmp(whole.unit) >= 0 {
		return part, errors.New("has 12 inches or more beside its feet: give one unit alone")
	}
	whole.value.Add(whole.value, part.value)
	return whole, nil
}

var (
	fraction = regexp.MustCompile(`^(?:(\d+)[ -])?(\d+) ?/ ?(\d+)`)
	// Thousands may be parted by a space, an apostrophe or an underscore.
	decimal        = regexp.MustCompile(`^([1-9]\d{0,2}(?:[ '_]\d{3})+|\d*)(?:([.,])(\d*))?(?:e([-+]?\d+))?`)
	thousandsMarks = strings.NewReplacer(" ", "", "'", "", "_", "")
	grouped        = regexp.MustCompile(`^\d{1,3}(?:[.,]\d{3})+[.,]\d`)
)

func parseUnsigned(text string, kind Kind) (exact, error) {
	read := parseDecimal
	// For anything else, 40/50 is more likely a doubt between two figures.
	if (kind == Length || kind == Share || kind == Plain) && fraction.MatchString(text) {
		read = parseFraction
	}
	value, rest, err := read(text)
	if rest = strings.TrimSpace(rest); err != nil || rest == "" {
		return exact{value: value}, err
	}
	if strings.ContainsAny(rest[:1], "0123456789.,;:+-/*^") {
		return exact{}, errors.New("is not one number: write one such as 12 or 0.45")
	}
	size, err := unitSize(rest, kind)
	if err != nil {
		return exact{}, err
	}
	return exact{value.Mul(value, size), size}, nil
}

func parseDecimal(text string) (value *big.Rat, rest string, err error) {
	parts := decimal.FindStringSubmatch(text)
	whole, mark, decimals, exponent := thousandsMarks.Replace(parts[1]), parts[2], parts[3], parts[4]
	rest = text[len(parts[0]):]
	switch {
	case whole == "" && decimals == "", mark == "," && decimals == "":
		return nil, "", errNotNumber
	case grouped.MatchString(text):
		return nil, "", errors.New("has marks between its thousands: leave them out, as in 1250.5")
	case mark == "," && len(decimals) == 3 && wholeNumber(whole) != "0":
		return nil, "", fmt.Errorf("could have a decimal comma or a thousands comma: write %s.%s or %s", whole, decimals, wholeNumber(whole+decimals))
	}
	power, _ := strconv.Atoi(exponent) // 0 if absent; the nearest int if out of range
	if power < -largestExponent || power > largestExponent {
		return nil, "", errTooLarge
	}
	value, _ = new(big.Rat).SetString(fmt.Sprintf("0%s.%s0e%d", whole, decimals, power))
	return value, rest, nil
}

func parseFraction(text string) (value *big.Rat, rest string, err error) {
	parts := fraction.FindStringSubmatch(text)
	value, ok := new(big.Rat).SetString(wholeNumber(parts[2]) + "/" + wholeNumber(parts[3]))
	const largestDenominator = 64 // the finest mark on a rule in inches
	if below, _ := strconv.Atoi(parts[3]); !ok || below > largestDenominator || round(value) >= 1 {
		return nil, "", errors.New("is not a simple fraction such as 3/4: write it as a decimal")
	}
	whole, _ := new(big.Rat).SetString(wholeNumber(parts[1]))
	return value.Add(value, whole), text[len(parts[0]):], nil
}

// wholeNumber drops leading zeros, which math/big would take for octal.
func wholeNumber(digits string) string {
	if digits = strings.TrimLeft(digits, "0"); digits == "" {
		return "0"
	}
	return digits
}

func unitSize(unit string, kind Kind) (*big.Rat, error) {
	key := unitKey(unit)
	if size := units()[kind][key]; size != nil {
		return size, nil
	}
	if doubt, ok := doubtfulUnits[key]; ok && (kind == Mass || kind == Volume) {
		return nil, errors.New("is in doubt, since " + doubt)
	}
	for other, known := range units() {
		if known[key] != nil {
			return nil, fmt.Errorf("is %s, where %s is needed: %s", kinds[other].name, kinds[kind].name, kinds[kind].advice)
		}
	}
	return nil, fmt.Errorf("is not %s, since the unit %s is not known: %s", kinds[kind].name, Quote(unit), kinds[kind].advice)
}

// KindOf returns the kind whose unit the text has, or Plain if it has none.
func KindOf(text string) Kind {
	if _, err := Parse(text, Plain); err == nil {
		return Plain
	}
	for kind := Length; int(kind) < len(kinds); kind++ {
		if _, err := Parse(text, kind); err == nil {
			return kind
		}
	}
	return Plain
}
