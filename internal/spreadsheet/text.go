package spreadsheet

import (
	"bytes"
	"errors"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

func readText(data []byte) ([]Sheet, error) {
	text, err := decode(data)
	if err != nil {
		return nil, err
	}
	var separator byte
	if m := separatorLine.FindStringSubmatch(text); m != nil {
		separator, text = m[1][0], text[len(m[0])-1:] // its line still counts
	} else {
		separator = findSeparator(text)
	}
	sheet, err := split(text, separator)
	if err != nil {
		return nil, err
	}
	sheet.findMarks(separator)
	return []Sheet{sheet}, nil
}

var (
	separatorLine = regexp.MustCompile(`(?i)^"?sep=([ -~\t])"?[,;\t ]*\n`)
	lineEnds      = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "")
)

// decode returns data as UTF-8, with a line feed at the end of each line.
func decode(data []byte) (string, error) {
	from := encoding.Nop
	switch wide := len(data) >= 4; {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), wide && data[0] != 0 && data[1] == 0 && data[3] == 0:
		from = unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), wide && data[0] == 0 && data[1] != 0 && data[2] == 0:
		from = unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case !utf8.Valid(data):
		from, data = charmap.Windows1252, bytes.TrimPrefix(data, []byte("\ufeff"))
	}
	data, err := from.NewDecoder().Bytes(data)
	if data = bytes.TrimRight(data, "\x00\x1a"); err != nil || bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is neither text nor a workbook: " + saveAdvice)
	}
	return lineEnds.Replace(string(data)) + "\n", nil
}

// measurement matches a cell that is one figure, however it is written.
var measurement = regexp.MustCompile(`^[-+−]?[.,]?\d+(?:[.,-]\d+)*(?:[eE][-+]?\d+)?(?: \d+/\d+)?[+-]?(?: ?[a-zA-Z]{1,3}|['"][-\d ./"]*)?$`)

// findSeparator returns the separator that leaves most figures whole.
func findSeparator(text string) byte {
	const sample = 32 << 10
	text = text[:min(len(text), sample)] + "\n"
	best, most := byte(','), 0
	for _, separator := range []byte("\t;,| ") {
		sheet, _ := split(text, separator) // past a limit, it is judged by what came before
		score := 0
		for _, row := range sheet.Rows {
			for _, c := range row {
				if len(row) > 1 && measurement.MatchString(c.Text) {
					score += len(c.Text)
				}
			}
		}
		// Spaces also part what tabs do, and the words of names: they must win by far.
		if score > most && (separator != ' ' || score >= 2*most) {
			best, most = separator, score
		}
	}
	return best
}

// split cuts text, which ends with a line feed, into cells.
//
// It is not encoding/csv, which either refuses the inch mark of 6" or lets a
// quote that is never closed swallow the rows after it.
func split(text string, separator byte) (Sheet, error) {
	sheet := Sheet{Spaced: separator == ' '}
	ends, padding := string(separator)+"\n", " "
	if sheet.Spaced {
		ends, padding = " \t\u00a0\n", " \t\u00a0"
	}
	var row Row
	for line, first, cells := 1, 1, 0; text != ""; {
		text = strings.TrimLeft(text, padding)
		field, length, isQuoted := unquote(text, ends)
		if !isQuoted {
			length = strings.IndexAny(text, ends)
			if len(row) == 0 && (strings.HasPrefix(text, "# ") || sheet.Spaced && text[0] == '#') {
				length = strings.IndexByte(text, '\n')
			}
			field = text[:length]
		}
		cell := Cell{Text: tidy(field), Row: first, Column: len(row) + 1}
		switch last := len(row) - 1; {
		case sheet.Spaced && last >= 0 && !isQuoted && isUnitOf(row[last].Text, cell.Text):
			row[last].Text += " " + cell.Text
		case len(row) < maxColumns:
			row = append(row, cell)
		case !cell.IsBlank():
			return sheet, pastLimit(cell, maxColumns, "columns")
		}
		line += strings.Count(text[:length+1], "\n")
		if text[length] == '\n' {
			if err := sheet.add(row, &cells); err != nil {
				return sheet, err
			}
			row, first = nil, line
		}
		_, size := utf8.DecodeRuneInString(text[length:])
		text = text[length+size:]
	}
	return sheet, nil
}

// unquote reads the field in quotes that text starts with, if it does. A quote
// that stands alone is a ditto mark.
func unquote(text, ends string) (field string, length int, ok bool) {
	if text[0] != '"' || text[1] != ' ' && strings.IndexAny(text[1:2], ends) == 0 {
		return "", 0, false
	}
	for i := 1; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i++; text[i] == '"' {
			continue
		}
		field = text[1 : i-1]
		for ends[0] != ' ' && text[i] == ' ' {
			i++
		}
		// Between spaces, two ditto marks on two lines are not a pair of quotes.
		ok = strings.IndexAny(text[i:i+1], ends) == 0 && (ends[0] != ' ' || !strings.Contains(field, "\n"))
		return strings.ReplaceAll(field, `""`, `"`), i, ok
	}
	return "", 0, false
}

// isUnitOf reports whether a word is the unit of the one before, as in "x (m)" and "62 kg".
func isUnitOf(before, word string) bool {
	const longest = 40
	switch {
	case word == "" || before == "" || len(before) > longest:
		return false
	case word[0] == '(' || word[0] == '[':
		return true
	}
	return (quantity.Length.Size(word) > 0 || quantity.Mass.Size(word) > 0) && measurement.MatchString(before)
}
