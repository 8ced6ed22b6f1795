package render

import (
	"regexp"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/words"
)

var when = doc.When

func persons(n int) string { return words.Count(n, "person") }

// userText makes a name from a boat file fit for a label.
func userText(name string) string {
	const widest = 110
	return textLabel.Shorten(sheet.Plain(name), widest)
}

// withFigure is [userText] and a figure, kept apart from a number that ends the name.
func withFigure(name, figure string) string {
	name = userText(name)
	return name + when(strings.TrimRight(name, "0123456789") != name, ",") + " " + figure
}

var sideOfCopy = regexp.MustCompile(` \((starboard|port)(, (in|out)board)?\)`)

// withoutSide returns the text that the copies of a pair or per_hull item share.
func withoutSide(text string) string { return sideOfCopy.ReplaceAllString(text, "") }

var subscripted = regexp.MustCompile(`(Δ|\bD|\bf)_(SWL|G|f)\b`)

// sentence makes another package's words fit for a note.
func sentence(text string) string {
	return subscripted.ReplaceAllString(words.Stopped(sheet.Plain(text)), sheet.Sub("${1}", "${2}"))
}
