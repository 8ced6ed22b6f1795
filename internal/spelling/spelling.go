// Package spelling finds the known word that a mistyped one most likely stands for.
package spelling

import (
	"fmt"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// Nearest returns the known word most like the typed one, in any letter case,
// and whether it is so like that it was probably meant.
func Nearest(typed string, known []string) (best string, likely bool) {
	const longest = 64 // more than any name; the cost grows with the length
	letters := func(word string) []rune { return []rune(strings.ToLower(word[:min(len(word), longest)])) }
	least := 2 * longest
	for _, word := range known {
		if d := editDistance(letters(typed), letters(word)); d < least {
			best, least = word, d
		}
	}
	return best, least <= (len(best)+1)/3
}

// NoSuch says that nothing of a kind, such as "tank", has the typed name, and
// gives the nearest name that there is.
func NoSuch(kind, typed string, known []string) string {
	text := fmt.Sprintf("there is no %s %s", kind, quantity.Quote(typed))
	switch near, likely := Nearest(typed, known); {
	case len(known) == 0:
		return text + ": she has none"
	case likely:
		return fmt.Sprintf("%s: did you mean %q?", text, near)
	default:
		return fmt.Sprintf("%s: the nearest is %q", text, near)
	}
}

// editDistance counts the letters to add, drop, change or swap to make b of a.
func editDistance(a, b []rune) int {
	older, last, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, last, row = last, row, older
		row[0] = i + 1
		for j := range b {
			row[j+1] = min(last[j], last[j+1], row[j]) + 1
			if a[i] == b[j] {
				row[j+1] = last[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
