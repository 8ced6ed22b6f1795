package offsets

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// lengths reads cells that must all hold a number.
func (t *table) lengths(cells []spreadsheet.Cell, unit string) ([]offset, error) {
	offsets := make([]offset, len(cells))
	for i, c := range cells {
		var err error
		if offsets[i], err = t.length(c, unit); err != nil {
			return nil, err
		}
	}
	return offsets, nil
}

func values(offsets []offset) []float64 {
	numbers := make([]float64, len(offsets))
	for i, o := range offsets {
		numbers[i] = o.value
	}
	return numbers
}

// inOrder checks that stations or waterlines run one way, since one out of turn
// is a slip. It reports whether they fall.
func inOrder(offsets []offset, what string, limit int) (falls bool, err error) {
	n := len(offsets)
	if n < 2 {
		return false, fmt.Errorf("the table needs at least two %ss", what)
	} else if n > limit {
		return false, offsets[limit].cell.Errorf("the table is past the limit of %d %ss: leave some out", limit, what)
	}
	falls = offsets[n-1].value < offsets[0].value
	for i, o := range offsets[1:] {
		if before := offsets[i]; o.value == before.value || o.value < before.value != falls {
			return false, o.cell.Errorf("%s %s follows %s: list each once, and in order",
				what, quantity.Quote(o.cell.Text), quantity.Quote(before.cell.Text))
		}
	}
	return falls, nil
}

// areCounted reports whether cells look like the numbers 0, 1, 2 of stations or
// waterlines, with perhaps some halves and quarters, and not like distances.
func areCounted(offsets []offset) bool {
	var whole []int
	for _, o := range offsets {
		if n, err := strconv.Atoi(o.cell.Text); err == nil {
			whole = append(whole, n)
		} else if !partOfStation.MatchString(o.cell.Text) {
			return false
		}
	}
	slices.Sort(whole)
	n := len(whole)
	return n >= 3 && 2*n > len(offsets) && whole[0] <= 1 && whole[n-1]-whole[0] == n-1
}

var (
	partOfStation = regexp.MustCompile(`^-?\d*([.,](5|25|75)| ?[13]/[24])$`)
	saysSpacing   = regexp.MustCompile(`\b(spacing|spaced|apart|intervals?|centres|centers)\b`)
)

const giveDistances = "give each station's distance along the hull, under the heading x"

// checkCounted doubts stations that may be numbered, where no heading calls them x or gives their unit.
func (t *table) checkCounted(stations []offset, heading string) error {
	if !areCounted(stations) || heading != "" {
		return nil
	}
	for _, row := range t.passed {
		if saysSpacing.MatchString(strings.ToLower(row.Text())) {
			return stations[0].cell.Errorf("the stations are numbered, and their spacing in %s is not read: %s", row.Place(), giveDistances)
		}
	}
	t.guessf(aboutStations, nil, stations[0].cell, "the stations %s, %s, %s were read as distances, but may be only their numbers: %s",
		stations[0].cell.Text, stations[1].cell.Text, stations[2].cell.Text, giveDistances)
	return nil
}

// toOneSide makes half-breadths positive. They may all be negative, and a few by rounding.
func toOneSide(breadths []*offset) error {
	const rounding = 1e-3 // of the greatest
	var most, least float64
	positive := 0
	for _, y := range breadths {
		most, least = max(most, y.value), min(least, y.value)
		if y.value > 0 {
			positive++
		} else if y.value < 0 {
			positive--
		}
	}
	for _, y := range breadths {
		if positive < 0 {
			y.value = -y.value
		}
		if y.value < -rounding*max(most, -least) {
			return y.cell.Errorf("the half-breadth %s is on the other side of the centreline: give one side of the hull only", quantity.Quote(y.cell.Text))
		}
		y.value = max(y.value, 0)
	}
	return nil
}
