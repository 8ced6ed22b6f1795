package sweep

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// Axis is a parameter or a key, with the values that it takes: numbers, or else words.
type Axis struct {
	Name    string
	Numbers []float64
	Unit    string // of Numbers, if they were typed with one
	Words   []string
	// Doubt says how a list was taken that could have been one number.
	Doubt string

	percent bool // Numbers are shares that were typed so
}

// Len returns how many values there are.
func (a Axis) Len() int { return len(a.Numbers) + len(a.Words) }

// Value returns one of them as a boat file would have it.
func (a Axis) Value(i int) string {
	if a.Words != nil {
		return a.Words[i]
	}
	if a.percent { // some keys doubt a bare share
		return fmt.Sprintf("%.15g%%", 100*a.Numbers[i])
	}
	return strings.TrimSpace(strconv.FormatFloat(a.Numbers[i], 'f', -1, 64) + " " + a.Unit)
}

var (
	startsAsNumber = regexp.MustCompile(`^\s*[-+−]?[.,]?\d`)
	fileName       = regexp.MustCompile(`\.\pL\w{1,3}\s*$`)
	wholeNumbers   = regexp.MustCompile(`^-?\d+(,-?(0|[1-9]\d*))+$`)
)

// ParseAxis reads a list or range of numbers, with or without units, or a list of
// other values as a boat file has them: words, files, positions or expressions.
func ParseAxis(name, list string) (Axis, error) {
	a := Axis{Name: name}
	items := Split(list, ",;")
	if slices.ContainsFunc(items, func(s string) bool { return s != "" && (!startsAsNumber.MatchString(s) || fileName.MatchString(s)) }) {
		if a.Words = items; slices.Contains(items, "") {
			return a, errors.New("one of its values is empty: look for a comma too many")
		}
		return a, nil
	}
	kind := kindOf(list)
	a.Unit, a.percent = kind.Symbol(), kind == quantity.Share
	var err error
	if a.Numbers, err = quantity.ParseList(list, kind); err != nil && wholeNumbers.MatchString(list) {
		// Such as 0,100. Each row shows its value, so a decimal comma would not go unseen.
		a.Doubt = fmt.Sprintf("%s is taken as %d values, and not as having a comma within a number", list, len(items))
		a.Numbers, err = quantity.ParseList(strings.Join(items, ";"), kind)
	}
	return a, err
}

// kindOf returns the kind of the first number in a list that has a unit.
func kindOf(list string) quantity.Kind {
	for item := range strings.FieldsFuncSeq(list, func(r rune) bool { return strings.ContainsRune(",;:", r) }) {
		if kind := quantity.KindOf(item); kind != quantity.Plain {
			return kind
		}
	}
	return quantity.Plain
}

// Split parts text at each of the separators that is not within brackets or
// quotes, and trims the parts. A quote after a digit is a foot or an inch.
func Split(text, separators string) (parts []string) {
	var quote, before rune
	depth, start := 0, 0
	for i, r := range text {
		switch {
		case r == quote:
			quote = 0
		case quote != 0:
		case (r == '"' || r == '\'') && (i == 0 || strings.ContainsRune(" ,;([{=", before)):
			quote = r
		case strings.ContainsRune("([{", r):
			depth++
		case strings.ContainsRune(")]}", r):
			depth--
		case depth == 0 && strings.ContainsRune(separators, r):
			parts, start = append(parts, strings.TrimSpace(text[start:i])), i+1
		}
		before = r
	}
	return append(parts, strings.TrimSpace(text[start:]))
}
