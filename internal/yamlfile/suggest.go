package yamlfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// unknown reports a key that is not among the known ones.
func (v Value) unknown(e entry, known []string) {
	if len(v.r.faults) > maxFaults { // it would not be listed, so spare the search
		return
	}
	near, likely := v.r.nearest(e.name, known)
	advice := fmt.Sprintf("the nearest is %q, and %s", near, keysHere(known))
	var parents []string
	if v.r.Parents != nil {
		parents = v.r.Parents(e.name)
	}
	switch {
	case e.key.doubt != "":
		advice = e.key.doubt
	case len(parents) > 0 && !slices.Contains(v.r.OtherNames[e.name], near):
		advice = fmt.Sprintf("it belongs %s, so check its indentation; the nearest here is %q", strings.Join(parents, " or "), near)
	case likely:
		advice = fmt.Sprintf("did you mean %q?", near)
	case e.value.isBlank():
		advice += "; if it is part of the value before it, put that value in quotes"
	}
	if likely {
		v.Suppress(Join(v.Path, near)) // its absence is the same fault
	}
	path := v.Path
	if e.key.line == 0 { // a setting's fault is under its own key
		path = Join(path, e.name)
	}
	v.r.report(UnknownKey, e.key.line, path, fmt.Sprintf("unknown key %s: %s", quantity.Quote(e.key.text), advice))
}

func keysHere(known []string) string {
	return "the keys here are " + strings.Join(slices.DeleteFunc(slices.Clone(known), func(key string) bool { return key == "$schema" }), ", ")
}

// nearest returns the known word most like the typed one, and whether it is so
// like that it was probably meant.
func (f Format) nearest(typed string, known []string) (best string, likely bool) {
	for _, other := range f.OtherNames[typed] {
		if slices.Contains(known, other) {
			return other, true
		}
	}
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
