package mesh

import (
	"math"
	"strconv"
	"strings"
)

// exactPowers are the powers of ten that a float64 holds exactly.
var exactPowers = [...]float64{
	1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
	1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
}

const (
	maxExactInteger = 1 << 53
	maxDigits       = 19 // that always fit in a uint64
)

// parseDecimal reads the number at the start of text, with a decimal point or
// comma, and returns it correctly rounded with its length: 0 if there is none.
//
// Where the digits and the power of ten are both exact as float64, one
// multiplication or division rounds correctly. The rest goes to strconv.
func parseDecimal(text []byte) (v float64, length int) {
	i, sign := 0, 1.0
	if len(text) > 0 && (text[0] == '-' || text[0] == '+') {
		i, sign = 1, float64(','-int(text[0])) // '+' and '-' lie either side of ','
	}
	start := i
	mantissa, i := moreDigits(0, text, i)
	digits, power := i-start, 0
	if i < len(text) && (text[i] == '.' || text[i] == ',') {
		start = i + 1
		mantissa, i = moreDigits(mantissa, text, start)
		digits, power = digits+i-start, start-i
	}
	if digits == 0 {
		return 0, 0
	}
	exponent, i := parseExponent(text, i)
	power += exponent
	switch {
	case digits > maxDigits || mantissa > maxExactInteger || power <= -len(exactPowers) || power >= len(exactPowers):
		return parseLongDecimal(text[:i]), i
	case power < 0:
		return sign * float64(int64(mantissa)) / exactPowers[-power], i
	}
	return sign * float64(int64(mantissa)) * exactPowers[power], i
}

// moreDigits appends to n the digits that start at text[i], and returns where they end.
func moreDigits(n uint64, text []byte, i int) (uint64, int) {
	for ; i < len(text) && text[i]-'0' <= 9; i++ {
		n = n*10 + uint64(text[i]-'0')
	}
	return n, i
}

// parseExponent reads an exponent at text[i], if one is there.
func parseExponent(text []byte, i int) (exponent, end int) {
	if i+1 >= len(text) || text[i] != 'e' && text[i] != 'E' {
		return 0, i
	}
	start, sign := i+1, 1
	if c := text[start]; c == '-' || c == '+' {
		start, sign = start+1, ','-int(c)
	}
	n, end := moreDigits(0, text, start)
	const longest = 6 // digits; more could overflow, and are left to strconv
	switch {
	case end == start:
		return 0, i
	case end-start > longest:
		return math.MaxInt32 / 2, end
	}
	return sign * int(n), end
}

func parseLongDecimal(text []byte) float64 {
	// The only possible error is an overflow, which gives an infinity.
	v, _ := strconv.ParseFloat(strings.Replace(string(text), ",", ".", 1), 64)
	return v
}
