// Package spelling finds the word that was probably meant.
package spelling

// Nearest returns the known word most like the typed one, and whether it is so
// like that it was probably meant.
func Nearest(typed string, known []string) (best string, likely bool) {
	const longest = 64 // more than any key; the cost grows with the length
	letters := []rune(typed[:min(len(typed), longest)])
	least := 2 * longest
	for _, word := range known {
		if d := editDistance(letters, []rune(word)); d < least {
			best, least = word, d
		}
	}
	return best, least <= (len(best)+1)/3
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
