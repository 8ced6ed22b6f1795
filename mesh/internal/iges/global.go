package iges

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

// global is what matters of the global section.
type global struct {
	comma, semicolon byte    // the delimiters of parameters and of records
	metres           float64 // the unit, or 0
	warnings         []string
	doubts           []brep.Doubt
}

var units = []struct {
	flag   float64
	names  string
	metres float64
}{
	{1, " IN INCH ", 0.0254}, {2, " MM ", 1e-3}, {4, " FT ", 0.3048}, {5, " MI ", 1609.344}, {6, " M ", 1},
	{7, " KM ", 1e3}, {8, " MIL ", 0.0254e-3}, {9, " UM ", 1e-6}, {10, " CM ", 1e-2}, {11, " UIN ", 0.0254e-6},
}

func readGlobal(text string) global {
	g := global{comma: ',', semicolon: ';'}
	rest := strings.TrimLeft(text, " ")
	if strings.HasPrefix(rest, "1H") && len(rest) > 2 {
		g.comma, rest = rest[2], rest[3:]
	}
	if rest = strings.TrimLeft(rest, " "+string(g.comma)); strings.HasPrefix(rest, "1H") && len(rest) > 2 && !isNameChar(rest[2]) {
		g.semicolon = rest[2]
	}
	const scaleAt, flagAt, nameAt = 12, 13, 14
	fields, _ := g.fields(text)
	fields = append(fields, make([]string, nameAt+1)...)
	g.readUnit(fields[flagAt], fields[nameAt])
	if scale, ok := parseReal(fields[scaleAt]); ok && scale > 0 && scale != 1 {
		// Writers disagree on what the field means, so it cannot just be applied.
		g.doubts = append(g.doubts, brep.Doubt{OfScale: true, Text: fmt.Sprintf(
			"the file says that it is drawn at %g times full size, and was read as drawn: state a scale of %.6g if that is so, or else of 1", scale, 1/scale)})
	}
	return g
}

func isNameChar(c byte) bool { return c >= '0' && c <= '9' || c|0x20 >= 'a' && c|0x20 <= 'z' }

// readUnit goes by the flag, or else by the name. If they disagree, neither is believed.
func (g *global) readUnit(flagText, name string) {
	flag, _ := parseReal(flagText)
	var byName float64
	for _, u := range units {
		if u.flag == flag {
			g.metres = u.metres
		}
		if strings.Contains(u.names, " "+strings.ToUpper(strings.TrimSpace(name))+" ") {
			byName = u.metres
		}
	}
	if g.metres == 0 {
		g.metres = byName
	} else if byName != 0 && byName != g.metres {
		g.metres = 0
		g.warnings = append(g.warnings, fmt.Sprintf("the file's unit is named %q but has the number %g of another: state the units", name, flag))
	}
}

// fields splits a record, and reports whether it has its closing delimiter.
func (g *global) fields(text string) (fields []string, closed bool) {
	for {
		text = strings.TrimLeft(text, " ")
		value, rest, isString := g.hollerith(text)
		end := 0
		for end < len(rest) && !g.delimits(rest[end]) {
			end++
		}
		if !isString {
			value = strings.TrimRight(rest[:end], " ")
		}
		if fields = append(fields, value); end == len(rest) || rest[end] == g.semicolon {
			return fields, end < len(rest)
		}
		text = rest[end+1:]
	}
}

// closes reports whether a line ends with the closing delimiter.
func (g *global) closes(line string) bool {
	line = strings.TrimRight(line, " ")
	return line != "" && line[len(line)-1] == g.semicolon
}

func (g *global) delimits(c byte) bool { return c == g.comma || c == g.semicolon }

// hollerith takes a string such as 4Hkeel from the start of some text. Writers
// count it in bytes or in characters, and some miscount; the delimiter after it tells.
func (g *global) hollerith(text string) (value, rest string, ok bool) {
	digits := 0
	for digits < len(text) && text[digits] >= '0' && text[digits] <= '9' {
		digits++
	}
	if digits == 0 || digits == len(text) || text[digits]|0x20 != 'h' {
		return "", text, false
	}
	count, _ := strconv.Atoi(text[:digits])
	text = text[digits+1:]
	const longest = 1 << 12
	count = min(count, len(text), longest)
	inCharacters := 0
	for range count {
		_, size := utf8.DecodeRuneInString(text[inCharacters:])
		inCharacters += size
	}
	for _, end := range [2]int{count, inCharacters} {
		if after := strings.TrimLeft(text[end:], " "); after != "" && g.delimits(after[0]) {
			return text[:end], after, true
		}
	}
	end := 0
	for end < len(text) && !g.delimits(text[end]) {
		end++
	}
	return text[:end], text[end:], true
}

// parseReal reads a number, whose exponent may follow a D. An empty field is 0.
func parseReal(text string) (float64, bool) {
	if text == "" {
		return 0, true
	}
	if i := strings.IndexAny(text, "Dd"); i >= 0 {
		text = text[:i] + "e" + text[i+1:]
	}
	const largest = 1e30 // keeps products finite
	v, err := strconv.ParseFloat(text, 64)
	return v, err == nil && v >= -largest && v <= largest
}
