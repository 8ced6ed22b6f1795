package step

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

// term is an argument as it is written: a token, a list, or both, as in LENGTH_MEASURE(2.).
type term struct {
	token string
	list  []term // nil unless there are brackets
}

// parser reads the terms of one record.
type parser struct {
	brep.Source
	rest string
}

func (p *parser) term(depth int) term {
	const deepest = 8
	end := strings.IndexAny(p.rest, "(),")
	if strings.HasPrefix(p.rest, "'") {
		end = stringLength(p.rest)
	}
	if end < 0 || depth > deepest {
		p.Stopf("is damaged: its brackets do not match")
	}
	t := term{token: p.rest[:end]}
	if p.rest = p.rest[end:]; !p.takes("(") {
		return t
	}
	for t.list = []term{}; !p.takes(")"); {
		// The parts of a complex entity have no commas between them.
		if len(t.list) > 0 && !p.takes(",") && (depth > 0 || t.token != "") {
			p.Stopf("is damaged: a comma or a bracket is missing")
		}
		t.list = append(t.list, p.term(depth+1))
	}
	return t
}

func (p *parser) takes(mark string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, mark)
	return found
}

// stringLength returns the length of the string that text starts with, or -1.
func stringLength(text string) int {
	for i := 1; i < len(text); i++ {
		if text[i] == '\'' {
			if i++; !strings.HasPrefix(text[i:], "'") {
				return i
			}
		}
	}
	return -1
}

var escape = regexp.MustCompile(`''|\\\\|\\X\\[[:xdigit:]]{2}|\\X2\\(?:[[:xdigit:]]{4})*\\X0\\|\\X4\\(?:[[:xdigit:]]{8})*\\X0\\|\\S\\(?:''|[ -~])|\\P[A-I]\\`)

// codePages are the parts of ISO 8859 that \PA\ to \PI\ choose.
var codePages = [...]*charmap.Charmap{
	charmap.ISO8859_1, charmap.ISO8859_2, charmap.ISO8859_3, charmap.ISO8859_4, charmap.ISO8859_5,
	charmap.ISO8859_6, charmap.ISO8859_7, charmap.ISO8859_8, charmap.ISO8859_9,
}

// unescape returns what stands between a string's quotes, in UTF-8.
func unescape(text string) string {
	if !utf8.ValidString(text) {
		text, _ = charmap.Windows1252.NewDecoder().String(text) // every byte has a meaning
	}
	page := codePages[0]
	return escape.ReplaceAllStringFunc(text, func(code string) string {
		digits := strings.TrimSuffix(code[min(len(code), len(`\X2\`)):], `\X0\`)
		switch {
		case len(code) == 2:
			return code[:1]
		case code[1] == 'P':
			page = codePages[code[2]-'A']
			return ""
		case code[1] == 'S':
			return string(page.DecodeByte(code[3] + 0x80))
		case code[2] == '2':
			return string(utf16.Decode(hexadecimals[uint16](digits, 4)))
		case code[2] == '4':
			return string(hexadecimals[rune](digits, 8))
		}
		return string(hexadecimals[rune](code[3:], 2))
	})
}

func hexadecimals[T uint16 | rune](digits string, width int) (codes []T) {
	for ; digits != ""; digits = digits[width:] {
		n, _ := strconv.ParseUint(digits[:width], 16, 32) // they were matched as digits
		codes = append(codes, T(n))
	}
	return codes
}
