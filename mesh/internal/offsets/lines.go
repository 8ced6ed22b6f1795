package offsets

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
)

// The two blocks of a table of named lines.
const (
	heightBlock = iota
	breadthBlock
	noBlock
)

var (
	blockWords = [...]*regexp.Regexp{heightBlock: saysHeights, breadthBlock: saysBreadths}
	blockNames = [...]string{heightBlock: "heights", breadthBlock: "half-breadths"}
	datum      = regexp.MustCompile(`\(?\b(above|from|off|out from) (the )?(base ?line|base|cent(re|er) ?line|c\.?l|b\.?l|[dl]?wl|datum)\b\.?\)?|^ *(of|to|at) `)
)

// line is a named line along the hull.
type line struct {
	name string
	at   spreadsheet.Cell // its first row's label
	rows [2][]*offset     // by block, then station; nil where there is none
}

// labelOf returns the cells of a row that come before its offsets.
func labelOf(row spreadsheet.Row) spreadsheet.Row {
	if i := slices.IndexFunc(row, func(c spreadsheet.Cell) bool { return isFigure(c) && !says(c, saysBreadths) }); i >= 0 {
		return row[:i]
	}
	return row
}

func blockOf(text string) int {
	text = strings.ToLower(text)
	if isHeights, isBreadths := saysHeights.MatchString(text), saysBreadths.MatchString(text); isHeights == isBreadths {
		return noBlock
	} else if isHeights {
		return heightBlock
	}
	return breadthBlock
}

func namesBlock(row spreadsheet.Row) bool {
	return slices.ContainsFunc(row, func(c spreadsheet.Cell) bool { return blockOf(c.Text) != noBlock })
}

// isStationRow reports whether a row has distances or numbers under such a label.
func isStationRow(row spreadsheet.Row) bool {
	words := labelOf(row)
	return countFigures(row) >= 2 && len(words) < len(row) && !isParticulars(row) && (strings.EqualFold(words.Text(), "x") ||
		slices.ContainsFunc(words, func(c spreadsheet.Cell) bool { return says(c, saysX) && !isNone(c) || says(c, saysNumber) }))
}

// hasBlocks reports whether a row of stations is followed by both blocks.
func hasBlocks(rows []spreadsheet.Row) bool {
	first := slices.IndexFunc(rows, isStationRow)
	if first < 0 {
		return false
	}
	var found [noBlock + 1]bool
	for _, row := range rows[max(first-1, 0):] {
		found[blockOf(labelOf(row).Text())] = true
	}
	return found[heightBlock] && found[breadthBlock] && slices.ContainsFunc(rows[first+1:], func(r spreadsheet.Row) bool { return countFigures(r) >= 2 && labelOf(r).Text() != "" })
}

// transpose turns a table that has a column for each line, from the row that names its blocks.
func transpose(rows []spreadsheet.Row) (turned []spreadsheet.Row) {
	first := slices.IndexFunc(rows, namesBlock)
	if first < 0 || len(rows)-first > maxStations {
		return nil
	}
	for column := 0; slices.ContainsFunc(rows[first:], func(r spreadsheet.Row) bool { return column < len(r) }); column++ {
		var cells spreadsheet.Row
		for _, row := range rows[first:] {
			cells = append(cells, row.At(column))
		}
		if last := lastIndex(cells, func(c spreadsheet.Cell) bool { return !c.IsBlank() }); last >= 0 {
			turned = append(turned, cells[:last+1])
		}
	}
	return turned
}

// linesReader reads the rows of a table of named lines.
type linesReader struct {
	*table
	stations []offset
	first    int // the column of the first station
	lines    []*line
	block    int
	unit     string // of the block
}

// readLines reads a row of stations, and blocks of heights and half-breadths.
func (t *table) readLines(rows []spreadsheet.Row) (*frame, error) {
	// If stations have both numbers and distances, the distances count.
	chosen := slices.IndexFunc(rows, func(r spreadsheet.Row) bool {
		return isStationRow(r) && slices.ContainsFunc(labelOf(r), func(c spreadsheet.Cell) bool { return says(c, saysX) })
	})
	isX := chosen >= 0
	if !isX {
		chosen = slices.IndexFunc(rows, isStationRow)
	}
	header := rows[chosen]
	r := &linesReader{table: t, first: len(labelOf(header)), block: noBlock}
	_, unit := label(labelOf(header).Text())
	var err error
	if r.stations, err = t.lengths(withoutRemarks(header)[r.first:], unit); err != nil {
		return nil, err
	}
	for i, row := range rows {
		if err := r.readRow(row, header, i < chosen); err != nil {
			return nil, err
		}
	}
	if !isX {
		if err := t.checkCounted(r.stations, unit); err != nil {
			return nil, err
		}
	}
	return t.joinLines(r.stations, r.lines)
}

func (r *linesReader) readRow(row, header spreadsheet.Row, isAbove bool) error {
	first := r.first
	if r.Spaced {
		first = max(len(row)-len(r.stations), 0)
	}
	words, cells := row[:min(first, len(row))], row[min(first, len(row)):]
	// A line that is passed over would change the hull, so one number is enough to make one.
	isLine := countFigures(cells) > 0 && !says(row[0], particular) ||
		len(cells) > 0 && !slices.ContainsFunc(cells, func(c spreadsheet.Cell) bool { return !isNone(c) })
	if !isLine {
		words = row
	}
	name, unit, opens := r.readLabel(words)
	switch {
	case opens && strings.Contains(name, "below"):
		return row[0].Errorf("heights below a line are not read: measure all upward from one, with a minus sign for those below it")
	case isStationRow(row) && row[len(row)-1].Place() != header[len(header)-1].Place():
		if says(labelOf(header)[len(labelOf(header))-1], saysNumber) && row[len(labelOf(row)):].Text() != header[r.first:].Text() {
			return errors.New(row.Place() + ": these are not the stations of " + header.Place() + ": give one row of stations for the whole table")
		}
		r.passOver(row)
	case isStationRow(row), !isLine && opens:
	case !isLine || isAbove:
		r.passOver(row)
	default:
		return r.readLine(row, first, name, unit)
	}
	return nil
}

// readLabel notes a block that a label opens, and returns the rest: a line's name and unit.
func (r *linesReader) readLabel(words spreadsheet.Row) (name, unit string, opens bool) {
	for _, c := range words {
		text, own := label(c.Text)
		name, unit = name+" "+strings.Trim(text, `"`), cmp.Or(own, unit)
	}
	if block := blockOf(name); block != noBlock {
		r.block, r.unit, opens = block, unit, true
		name = datum.ReplaceAllString(blockWords[block].ReplaceAllString(name, ""), "")
	}
	return strings.Trim(strings.Join(strings.Fields(name), " "), " :,.-_"), cmp.Or(unit, r.unit), opens
}

// readLine reads a row whose offsets start in the first column.
func (r *linesReader) readLine(row spreadsheet.Row, first int, name, unit string) error {
	switch end := first + len(r.stations); {
	case r.block == noBlock:
		return errors.New(row.Place() + ": this row is in neither block: start it with heights or half-breadths")
	case name == "":
		return errors.New(row.Place() + ": the row needs a name, such as sheer, and a cell for each station, with - where there is no offset")
	case len(row) > end && isFigure(row[end]):
		return row[end].Errorf("%s has no station above it: the row has more cells than that of the stations", quantity.Quote(row[end].Text))
	}
	i := slices.IndexFunc(r.lines, func(l *line) bool { return l.name == name })
	if i < 0 {
		i, r.lines = len(r.lines), append(r.lines, &line{name: name, at: row[first-1]})
	}
	l := r.lines[i]
	if i >= maxPoints {
		return l.at.Errorf("the table is past the limit of %d lines: leave some out", maxPoints)
	} else if l.rows[r.block] != nil {
		return row[first-1].Errorf("%s comes twice among the %s: give each line a name of its own", quantity.Quote(name), blockNames[r.block])
	}
	l.rows[r.block] = make([]*offset, len(r.stations))
	for k := range r.stations {
		if c := row.At(first + k); !isNone(c) {
			o, err := r.length(c, unit)
			if err != nil {
				return err
			}
			l.rows[r.block][k] = &o
		}
	}
	return nil
}
