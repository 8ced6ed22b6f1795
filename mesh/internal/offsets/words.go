package offsets

import (
	"bytes"
	"regexp"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// What cells say. The patterns for headings take them in lower case.
var (
	// figure is whatever was meant as a number, even if it was mistyped.
	figure = regexp.MustCompile(`^[-+−–]? ?[.,]?\p{Nd}`)
	none   = regexp.MustCompile(`^(|[xX×]|[-–—]+|(?i:n/a))$`)

	saysNumber   = regexp.MustCompile(`^(stations?|stn?s?|sta|sections?|frames?|moulds?|molds?)\b\.? ?(no\.?|nr\.?|number|#)?:?$`)
	saysX        = regexp.MustCompile(`^((station|sta\.?|section)[ _])?(x|pos|position|distance|dist|location|longitudinal|length)\b`)
	saysY        = regexp.MustCompile(`^(y|hb|` + breadthWords + `|transverse|offset)\b`)
	saysZ        = regexp.MustCompile(`^(z|heights?|vertical|waterline|wl)\b`)
	saysHeights  = regexp.MustCompile(`\bheights?\b`)
	saysBreadths = regexp.MustCompile(`\b(` + breadthWords + `)\b`)
	particular   = regexp.MustCompile(`^(loa|lwl|lpp|lbp|l|length|beam|draft|draught|scale|date|rev|revision|version|displacement)\b`)
	saysRemarks  = regexp.MustCompile(`^(remarks?|notes?|comments?)\b`)
	saysKnuckle  = regexp.MustCompile(`^(k|knuckle|chine)$`)
)

const breadthWords = `(half[-_ ]*|1/2 ?|½ ?)?(breadths?|widths?)|half[-_ ]*beams?`

// Matches reports whether text that starts with head could be a table.
func Matches(head []byte) bool {
	rows := 0
	for line := range bytes.FieldsFuncSeq(head, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if tableLine.Match(line) {
			rows++
		}
	}
	return rows >= 3
}

var tableLine = regexp.MustCompile(`^[^#].*\d["']?[,;|\t ]+["+-]?[.\d]`)

// label returns a heading in lower case, and its unit of length if it has one.
func label(text string) (name, unit string) {
	name, unit = spreadsheet.Heading(text, quantity.Length)
	return strings.ToLower(name), unit
}

func says(c spreadsheet.Cell, pattern *regexp.Regexp) bool {
	name, _ := label(c.Text)
	return pattern.MatchString(name)
}

func isFigure(c spreadsheet.Cell) bool { return figure.MatchString(c.Text) }
func isNone(c spreadsheet.Cell) bool   { return none.MatchString(c.Text) }

// countFigures counts the cells that hold a number, or a waterline's height.
func countFigures(row spreadsheet.Row) (n int) {
	for _, c := range row {
		if isFigure(withoutWaterlineWord(c)) {
			n++
		}
	}
	return n
}

var waterlineWord = regexp.MustCompile(`(?i)^(?:w\.?l\.?|waterline|z|h) ?[=:_ ]? ?([-+−]?[.,]?\d.*)$|^(.*[\d"'m]) ?(?:w\.?l\.?|waterline)$`)

// withoutWaterlineWord leaves the height of "WL 0.2", "z=0.2" and `6" WL`.
func withoutWaterlineWord(c spreadsheet.Cell) spreadsheet.Cell {
	if m := waterlineWord.FindStringSubmatch(c.Text); m != nil {
		return c.With(m[1] + m[2])
	}
	return c
}

// isParticulars tells a title such as "LOA, 6.0, Beam, 1.2" from a header, whose
// numbers come after all its words.
func isParticulars(row spreadsheet.Row) bool {
	row = withoutRemarks(row)
	isWord := func(c spreadsheet.Cell) bool { return !isNone(c) && !isFigure(withoutWaterlineWord(c)) }
	first := slices.IndexFunc(row, isFigure)
	words := len(slices.DeleteFunc(slices.Clone(row), func(c spreadsheet.Cell) bool { return !isWord(c) }))
	return first > 0 && words >= countFigures(row) && slices.ContainsFunc(row[first:], isWord) ||
		says(row[0], particular) && countFigures(row) < 3
}

// isUnitLine and isEnd tell the first and last lines of a FREE!ship file.
func isUnitLine(row spreadsheet.Row) bool {
	return len(row) == 1 && (row[0].Text == "0" || row[0].Text == "1")
}

func isEnd(row spreadsheet.Row) bool { return strings.EqualFold(row.Text(), "EOF") }

// withoutRemarks returns a header less any last columns of remarks.
func withoutRemarks(header spreadsheet.Row) spreadsheet.Row {
	return header[:1+max(lastIndex(header, func(c spreadsheet.Cell) bool { return !c.IsBlank() && !says(c, saysRemarks) }), 0)]
}
