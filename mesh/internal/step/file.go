package step

import (
	"bytes"
	"context"
	"regexp"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

var start = regexp.MustCompile(`(?is)^\s*(/\*.*?\*/\s*)*ISO-10303-21\s*;`)

// Matches reports whether text that starts with head is a STEP file.
func Matches(head []byte) bool { return start.Match(head) }

// record is an entity that has not been parsed.
type record struct {
	id, line int
	text     string // after the equals sign
}

// kind returns the record's type, or nothing if it is complex.
func (r record) kind() string {
	kind, _, _ := strings.Cut(r.text, "(")
	return kind
}

// file is the records of the data sections.
type file struct {
	records []record
	index   map[int]int // by id
}

func indexRecords(ctx context.Context, data []byte, limits brep.Limits) *file {
	f := &file{index: map[int]int{}}
	s := scanner{data: bytes.TrimPrefix(data, []byte("\ufeff")), line: 1}
	for ended := false; ; {
		text, line, ok := s.statement()
		switch {
		case !ok && !ended:
			brep.Stop(brep.ErrCutShort)
		case !ok, text == "END-ISO-10303-21":
			return f
		case len(f.records) == limits.Entities:
			brep.Stop(limits.TooManyEntities())
		case strings.HasPrefix(text, "#"):
			f.add(text, line)
		}
		ended = text == "ENDSEC" && len(f.records) > 0
		brep.Stop(ctx.Err())
	}
}

func (f *file) add(text string, line int) {
	name, rest, _ := strings.Cut(text, "=")
	id, err := strconv.Atoi(name[1:])
	if err != nil {
		brep.Source{Entity: "the record", Line: line}.Stopf("does not start with a number and an equals sign")
	}
	if i, known := f.index[id]; known {
		if f.records[i].text != rest {
			brep.Source{Entity: name, Line: line}.Stopf("is defined twice, first on line %d", f.records[i].line)
		}
		return
	}
	f.index[id], f.records = len(f.records), append(f.records, record{id, line, rest})
}

// scanner cuts a file into statements.
type scanner struct {
	data     []byte
	at, line int
	out      []byte
}

// next takes a byte, and counts lines however they end.
func (s *scanner) next() byte {
	c := s.data[s.at]
	if s.at++; c == '\n' || c == '\r' && !s.sees("\n") {
		s.line++
	}
	return c
}

func (s *scanner) sees(text string) bool { return bytes.HasPrefix(s.data[s.at:], []byte(text)) }

// statement returns what comes before the next semicolon, and the line that it
// starts on. Lines may break anywhere, even in a number, so comments and spaces
// are dropped. All but strings is put in capitals.
func (s *scanner) statement() (text string, line int, ok bool) {
	for s.out = s.out[:0]; s.at < len(s.data); {
		if len(s.out) == 0 {
			line = s.line
		}
		switch c := s.next(); {
		case c == ';':
			return string(s.out), line, true
		case c == '\'':
			s.copyString()
		case c == '/' && s.sees("*"):
			s.skipComment()
		case c >= 'a' && c <= 'z':
			s.out = append(s.out, c-'a'+'A')
		case c > ' ':
			s.out = append(s.out, c)
		}
	}
	return "", line, false
}

func (s *scanner) skipComment() {
	for s.at++; s.at < len(s.data) && !s.sees("*/"); {
		s.next()
	}
	s.at = min(s.at+len("*/"), len(s.data))
}

// copyString copies a string whose first quote has been taken. Some writers do
// not double the quote in a name such as Bob's, so only one that ends an argument ends it.
func (s *scanner) copyString() {
	for s.out = append(s.out, '\''); s.at < len(s.data); {
		switch c := s.next(); {
		case c == '\r' || c == '\n':
		case c != '\'':
			s.out = append(s.out, c)
		case s.sees("'"):
			s.out = append(s.out, c, s.next())
		case s.endsArgument():
			s.out = append(s.out, c)
			return
		default:
			s.out = append(s.out, c, c)
		}
	}
}

func (s *scanner) endsArgument() bool {
	rest := bytes.TrimLeft(s.data[s.at:], " \t\r\n")
	return len(rest) == 0 || rest[0] == ',' || rest[0] == ')' || bytes.HasPrefix(rest, []byte("/*"))
}
