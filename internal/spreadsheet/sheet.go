package spreadsheet

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// MaxSize is the size of the largest file that [Read] takes, in bytes.
const MaxSize = 8 << 20

const (
	maxUnpacked = 32 << 20 // bytes in all the parts of a workbook
	maxSheets   = 100
	maxRows     = 50_000 // that hold something, in one sheet
	maxColumns  = 1000
	maxCells    = 500_000 // in one file, up to the last filled one of each row
)

// Sheet is one table.
type Sheet struct {
	Name string // empty unless the file is a workbook
	Rows []Row  // without the blank ones
	// Spaced tells that only spaces part the cells. A blank cell then leaves no
	// trace, and one of several words falls into several cells.
	Spaced bool
}

// Row holds a row's cells from the first column to the last that is filled.
type Row []Cell

// Read returns the sheets of a file that hold anything: at least one. The
// format is told from the contents. No error names the file.
func Read(data []byte) ([]Sheet, error) {
	read := readText
	switch {
	case len(data) > MaxSize:
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB for a table: save the table alone", MaxSize>>20)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, errors.New("this is an old Excel (XLS) file, or one with a password: " + saveAdvice)
	case bytes.HasPrefix(data, []byte(zipMark)):
		read = readWorkbook
	}
	sheets, err := read(data)
	if err != nil {
		return nil, err
	}
	if sheets = slices.DeleteFunc(sheets, func(s Sheet) bool { return len(s.Rows) == 0 }); len(sheets) == 0 {
		return nil, errors.New("the file is empty: save the table again")
	}
	return sheets, nil
}

const saveAdvice = "open it in a spreadsheet, and save it as XLSX or CSV"

// add appends a row unless it is blank, and counts its cells against the limit.
func (s *Sheet) add(row Row, cells *int) error {
	for len(row) > 0 && row[len(row)-1].IsBlank() {
		row = row[:len(row)-1]
	}
	if len(row) == 0 {
		return nil
	}
	s.Rows = append(s.Rows, row)
	switch *cells += len(row); {
	case len(s.Rows) > maxRows:
		return pastLimit(row[0], maxRows, "rows")
	case *cells > maxCells:
		return pastLimit(row[0], maxCells, "cells")
	}
	return nil
}

func pastLimit(at Cell, limit int, what string) error {
	return fmt.Errorf("%s: the table is past the limit of %d %s: save only what is needed", Row{at}.Place(), limit, what)
}

// At returns the cell in a column, counted from 0. Past the row's end it is blank.
func (r Row) At(column int) Cell {
	if column < len(r) {
		return r[column]
	}
	last := r[len(r)-1]
	return Cell{sheet: last.sheet, Row: last.Row, Column: last.Column + 1 + column - len(r)}
}

// Text returns the filled cells, parted by spaces.
func (r Row) Text() string {
	var words []string
	for _, c := range r {
		if c.Text != "" {
			words = append(words, c.Text)
		}
	}
	return strings.Join(words, " ")
}

// Place names the row as its file's editor would.
func (r Row) Place() string {
	if r[0].sheet == "" {
		return fmt.Sprintf("line %d", r[0].Row)
	}
	return fmt.Sprintf("sheet %s, row %d", quantity.Quote(r[0].sheet), r[0].Row)
}

// A total's label is the word alone, or with a word that is no item's name:
// "total station" and "sump pump" are things that a boat may carry.
var totalLabel = regexp.MustCompile(`(?i)^((.* )?(sub[- ]?)?totals?|(sub[- ]?total|totals? (of|for|mass|weight))\b.*|sum|summe|gesamt|totaal|totale|итого( .*)?|всего|σ|∑) ?(\(.*\))? ?[:=]?$`)

// IsTotal reports whether the row's first filled cell calls it a total.
func (r Row) IsTotal() bool {
	i := slices.IndexFunc(r, func(c Cell) bool { return c.Text != "" })
	return i >= 0 && totalLabel.MatchString(r[i].Text)
}

// IsComment reports whether the row starts with # or //. A # in a cell of its
// own is the heading of a column of numbers, and #REF! is a formula's error.
func (r Row) IsComment() bool {
	text := r[0].Text
	return strings.HasPrefix(text, "//") || strings.HasPrefix(text, "#") && (text != "#" || len(r) == 1) && !formulaError.MatchString(text)
}

// PassedOver words a warning that rows were not used. It is empty if there are none.
func PassedOver(rows []Row) string {
	const mostNamed, longest = 6, 30
	if len(rows) == 0 {
		return ""
	}
	var names []string
	for _, r := range rows[:min(len(rows), mostNamed)] {
		text := []rune(r.Text())
		if len(text) > longest {
			text = append(text[:longest], '.', '.', '.')
		}
		names = append(names, fmt.Sprintf("%s (%s)", r.Place(), quantity.Quote(string(text))))
	}
	if more := len(rows) - mostNamed; more > 0 {
		names = append(names, fmt.Sprintf("and %d more", more))
	}
	return "passed over " + strings.Join(names, ", ")
}
