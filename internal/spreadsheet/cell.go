package spreadsheet

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// Cell is one entry of a table.
type Cell struct {
	// Text is what the cell holds, on one line and with single spaces.
	Text string
	// Row and Column count from 1. In a text file, Row is the line.
	Row, Column int

	sheet   string
	content content
	marks   marks  // of its sheet
	shown   string // what the format of a stored number puts beside it
}

// content is what a workbook says that a cell holds.
type content uint8

const (
	typed        content = iota // text, which may spell a number
	stored                      // a number, whose point is surely a decimal point
	uncalculated                // a formula without its result
)

// IsBlank reports whether the cell holds nothing.
func (c Cell) IsBlank() bool { return c.Text == "" }

// Place names the cell as its file's editor would.
func (c Cell) Place() string {
	letters := ""
	for n := c.Column; n > 0; n = (n - 1) / 26 {
		letters = string(rune('A'+(n-1)%26)) + letters
	}
	if c.sheet == "" {
		return fmt.Sprintf("line %d, column %s", c.Row, letters)
	}
	return fmt.Sprintf("sheet %s, cell %s%d", quantity.Quote(c.sheet), letters, c.Row)
}

// Errorf returns an error that starts with the cell's place.
func (c Cell) Errorf(format string, args ...any) error {
	return fmt.Errorf("%s: %w", c.Place(), fmt.Errorf(format, args...))
}

// With returns the cell as if it held text, such as a part of its own.
func (c Cell) With(text string) Cell {
	if text != c.Text {
		c.Text, c.shown = text, ""
	}
	return c
}

var (
	formulaError = regexp.MustCompile(`^#([\p{Lu}/0]+[!?]|N/A|#+)$`)
	// A date as a spreadsheet writes it to CSV: 1/7/04, 07.01.2004, 2004-01-07, 7-Jan.
	dateText = regexp.MustCompile(`(?i)^(\d\d?/\d\d?/\d\d|\d\d?[-./]\d\d?[-./]\d{4}|\d{4}[-/]\d\d?[-/]\d\d?)( |T|$)|` +
		`^(\d\d?[-. ]+` + month + `([-. ]+\d+)?|` + month + `[-. ]+\d\d)$`)
)

const month = `(jan|feb|mar|mrz|apr|may|mai|jun|jul|aug|sep|oct|okt|nov|dec|dez)`

// Number reads the cell as [quantity.ParseIn] does, with the decimal mark that
// its sheet uses. An error starts with the cell's place.
func (c Cell) Number(kind quantity.Kind, unit string) (float64, error) {
	switch {
	case c.IsBlank():
		return 0, c.Errorf("the cell is blank, where a number is needed")
	case c.content == uncalculated:
		return 0, c.Errorf("the formula was saved without its result: %s", saveAdvice)
	case dateText.MatchString(c.Text):
		// 1-7-4 is 7 January, 1 July or 4 July by country, so there is no way back.
		return 0, c.Errorf("%s is a date, which a spreadsheet makes of entries such as 1-7-4 or 3/4: "+
			"format the cells as Text, and type them again", quantity.Quote(c.Text))
	case formulaError.MatchString(c.Text):
		return 0, c.Errorf("%s stands in place of a number: mend it in the spreadsheet", quantity.Quote(c.Text))
	}
	text, err := c.asShown(kind)
	if err != nil {
		return 0, err
	}
	v, err := quantity.ParseIn(text, kind, unit)
	if err != nil {
		return 0, c.Errorf("%w", err)
	}
	return v, nil
}

// HasUnit reports whether the cell is a number with its own unit of that kind.
func (c Cell) HasUnit(kind quantity.Kind) bool {
	text, err := c.asShown(kind)
	return err == nil && quantity.HasUnit(text, kind)
}

var (
	bracketed = regexp.MustCompile(`^(.*?) ?[(\[](?:in )?([^()\[\]]+)[)\]](.*)$`)
	lastWord  = regexp.MustCompile(`^(.+?)(?: in |[,/_ ]+)(\S+)$`)
)

// Heading parts a heading such as "Mass (kg)", "x, mm" or "VCG in m" into its
// name and a unit of the given kind. If it has no such unit, all is name.
func Heading(text string, kind quantity.Kind) (name, unit string) {
	if m := bracketed.FindStringSubmatch(text); m != nil && kind.Size(m[2]) > 0 {
		return strings.TrimSpace(m[1] + m[3]), m[2]
	}
	if m := lastWord.FindStringSubmatch(text); m != nil && kind.Size(m[2]) > 0 {
		return m[1], m[2]
	}
	return text, ""
}

// tidy makes every run of spaces one space, and drops what cannot be seen.
func tidy(text string) string {
	return strings.Join(strings.Fields(strings.Map(func(r rune) rune {
		if !unicode.IsSpace(r) && (unicode.IsControl(r) || r > unicode.MaxASCII && unicode.Is(unicode.Cf, r)) {
			return -1
		}
		return r
	}, text)), " ")
}
