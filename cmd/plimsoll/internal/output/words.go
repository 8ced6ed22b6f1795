package output

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// absent stands in text for a figure that does not exist.
const absent = "-"

// fixed writes v with the given number of decimals, and never as minus zero.
func fixed(v float64, decimals int) string {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return absent
	}
	s := strconv.FormatFloat(v, 'f', decimals, 64)
	if strings.Trim(s, "-0.") == "" {
		return strings.TrimPrefix(s, "-")
	}
	return s
}

// decimalsFor returns the decimals that show a figure of this size to the given
// number of digits, so that a towing-tank model reads as well as a ship.
func decimalsFor(size float64, digits int) int {
	const most = 7
	if size == 0 {
		return 0
	}
	return min(max(digits-1-int(math.Floor(math.Log10(math.Abs(size)))), 0), most)
}

// figure writes v to four digits, without zeros after the last that counts.
func figure(v float64) string {
	s := fixed(v, decimalsFor(v, 4))
	if strings.Contains(s, ".") {
		s = strings.TrimSuffix(strings.TrimRight(s, "0"), ".")
	}
	return s
}

func metres(v float64) string { return fixed(v, 3) + " m" }

func degrees(a hydro.Degrees) string { return fixed(float64(a), 2) + "°" }

func point(v r3.Vec) string {
	return fmt.Sprintf("(%s, %s, %s)", fixed(v.X, 3), fixed(v.Y, 3), fixed(v.Z, 3))
}

// sided writes the size of an angle, and in words which way it goes.
func sided(a hydro.Degrees, positive, negative string) string {
	switch size := degrees(max(a, -a)); {
	case size == degrees(0):
		return size
	case a > 0:
		return size + " " + positive
	default:
		return size + " " + negative
	}
}

func heelWords(a hydro.Degrees) string { return sided(a, "to starboard", "to port") }

func trimWords(a hydro.Degrees) string { return sided(a, "bow down", "bow up") }

// count writes "1 person" or "2 persons".
func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return grouped(n) + " " + noun
}

// grouped writes a count with commas between its thousands.
func grouped(n int) string {
	if n < 1000 {
		return strconv.Itoa(n)
	}
	return fmt.Sprintf("%s,%03d", grouped(n/1000), n%1000)
}

// and joins items as a sentence does.
func and(items []string) string {
	if last := len(items) - 1; last > 0 {
		return strings.Join(items[:last], ", ") + " and " + items[last]
	}
	return strings.Join(items, "")
}

func each[T, Said any](items []T, say func(T) Said) []Said {
	out := make([]Said, len(items))
	for i, item := range items {
		out[i] = say(item)
	}
	return out
}
