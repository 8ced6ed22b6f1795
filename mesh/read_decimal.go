package mesh

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/bits"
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
// multiplication or division rounds correctly. Longer digits take a division of
// integers, and the rest goes to strconv.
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
		mantissa, i = manyDigits(mantissa, text, start)
		digits, power = digits+i-start, start-i
	}
	if digits == 0 {
		return 0, 0
	}
	exponent, i := parseExponent(text, i)
	power += exponent
	fits := digits <= maxDigits || digits-leadingZeros(text[:i]) <= maxDigits
	switch {
	case !fits || power <= -len(exactPowers) || power >= len(exactPowers) || mantissa > maxExactInteger && power > 0:
		return parseLongDecimal(text[:i]), i
	case mantissa > maxExactInteger:
		return sign * divideExactly(mantissa, -power), i
	case power < 0:
		return sign * float64(int64(mantissa)) / exactPowers[-power], i
	}
	return sign * float64(int64(mantissa)) * exactPowers[power], i
}

func leadingZeros(number []byte) int {
	return bytes.Count(number[:len(number)-len(bytes.TrimLeft(number, "+-0.,"))], []byte("0"))
}

// divideExactly returns n / 10^power, correctly rounded, for n above 0 and a
// power within exactPowers.
func divideExactly(n uint64, power int) float64 {
	// A float64 is 53 bits times a power of two. With both numbers shifted to the
	// top of their words, the quotient has at least 63 bits, and its lowest can
	// stand for any remainder.
	const fractionBits, bias, topBit = 52, 1023, 63
	ten := math.Float64bits(exactPowers[power])
	shift := bits.LeadingZeros64(n)
	n <<= shift
	quotient, remainder := bits.Div64(n>>1, n<<topBit, ten<<(topBit-fractionBits)|1<<topBit)
	if remainder != 0 {
		quotient |= 1
	}
	exponent := -shift - (int(ten>>fractionBits) - bias)
	return float64(quotient) * math.Float64frombits(uint64(exponent+bias)<<fractionBits)
}

// manyDigits is like moreDigits, but takes eight at a time while it can.
func manyDigits(n uint64, text []byte, i int) (uint64, int) {
	for ; i+8 <= len(text); i += 8 {
		word := binary.LittleEndian.Uint64(text[i:])
		eight := word - '0'*everyByte
		if (eight|(word+(0x7f-'9')*everyByte))&(0x80*everyByte) != 0 { // a byte is below 0 or above 9
			break
		}
		// Neighbours are joined into pairs, then fours, then all eight.
		eight = (eight*10 + eight>>8) & 0x00ff00ff00ff00ff
		eight = (eight*100 + eight>>16) & 0x0000ffff0000ffff
		n = n*1e8 + (eight*10000+eight>>32)&0xffffffff
	}
	return moreDigits(n, text, i)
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
