package quantity

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// ParseTuple reads exactly n numbers, such as the position "2.5,0,0.3".
func ParseTuple(text string, kind Kind, n int) ([]float64, error) {
	items, err := SplitTuple(text, n)
	if err != nil {
		return nil, err
	}
	values := make([]float64, n)
	for i, item := range items {
		if values[i], err = Parse(item, kind); err != nil {
			return nil, err
		}
	}
	return values, nil
}

// SplitTuple returns the texts of exactly n numbers, which may be in brackets.
// Commas part them. With decimal commas they are parted by semicolons, or by a
// comma and a space: "2,5; 0; 0,3" or "2,5, 0, 0,3".
func SplitTuple(text string, n int) ([]string, error) {
	plain := unwrap(tidy(text))
	items := split(plain, ",")
	switch {
	case strings.Contains(plain, ";"):
		items = split(plain, ";")
	case len(items) == n && (mixesCommas(plain) || hasPaddedItem(items)):
		return nil, fmt.Errorf("%s could be %d numbers, or fewer with a comma within one: write decimals with a point and thousands with no mark", Quote(text), n)
	case len(items) > n && len(split(plain, ", ")) == n:
		items = split(plain, ", ")
	case len(items) == 1 && len(strings.Fields(plain)) == n:
		items = strings.Fields(plain)
	}
	if len(items) == n {
		return items, nil
	}
	advice := "part them with commas"
	if len(items) > n && tightComma.MatchString(plain) {
		advice = "with decimal commas, part the numbers with semicolons"
	}
	return nil, fmt.Errorf("%s must be %d numbers, not %d: %s", Quote(text), n, len(items), advice)
}

// unwrap takes away one pair of brackets.
func unwrap(text string) string {
	if n := len(text); n >= 2 && (text[0] == '[' && text[n-1] == ']' || text[0] == '(' && text[n-1] == ')') {
		return strings.TrimSpace(text[1 : n-1])
	}
	return text
}

// split parts text at each separator. One at the very end is ignored, unless it
// is a comma that may have lost its decimals.
func split(text, separator string) []string {
	items := strings.Split(strings.TrimSuffix(text, ";"), separator)
	for i := range items {
		items[i] = strings.TrimSpace(items[i])
	}
	return items
}

var (
	tightComma   = regexp.MustCompile(`\d,\d`)
	decimalComma = regexp.MustCompile(`(?:^|, )[-+]?\d+,\d+(?:[^\d.,][^,]*)?(?:, |$)`)
	padded       = regexp.MustCompile(`^0\d`)
)

// mixesCommas finds text such as "2,5, 3", where some commas have a space after
// them and one that has none could be decimal.
func mixesCommas(text string) bool {
	return strings.Contains(text, ", ") && decimalComma.MatchString(text) && !strings.Contains(text, ".")
}

// hasPaddedItem finds the tails of numbers such as 1,05 and 2,000.
func hasPaddedItem(items []string) bool {
	return slices.ContainsFunc(items[1:], padded.MatchString)
}
