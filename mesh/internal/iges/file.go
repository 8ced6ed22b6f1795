package iges

import (
	"errors"
	"fmt"
	"iter"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

const (
	lineWidth  = 80
	fieldWidth = 8 // of a directory's field, and of the letter and number that end each line
)

var firstLine = regexp.MustCompile(`^\s*?([^\r\n]{72}[SGC][ 0]{6}1|[^\r\n]*[SG][ 0]{6}1[ \t]*[\r\n])`)

// Matches reports whether some text starts as an IGES file does.
func Matches(head []byte) bool { return firstLine.Match(head) }

// file is the sections of an IGES file.
type file struct {
	global
	entities   []entity
	parameters []string // lines, without the numbers that end them
}

// lines yields each line with its number. A file may have no line ends at all.
func lines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		unbroken := !strings.ContainsAny(strings.TrimRight(text, "\r\n"), "\r\n")
		for number := 1; text != ""; number++ {
			end := min(lineWidth, len(text))
			if !unbroken {
				if end = strings.IndexAny(text, "\r\n"); end < 0 {
					end = len(text)
				}
			}
			if !yield(number, strings.TrimRight(text[:end], " \t\x00\x1a")) {
				return
			}
			text = strings.TrimPrefix(strings.TrimLeft(text[end:], "\r"), "\n")
		}
	}
}

// letterAt returns where a line has the letter of its section. It is found from
// the right, since a name in UTF-8 makes a line longer than 80 bytes.
func letterAt(line string) int {
	return max(len(strings.TrimRight(line, " 0123456789"))-1, 0)
}

// split sorts the lines into their sections.
func split(text string, limits brep.Limits) (*file, error) {
	f := new(file)
	var header strings.Builder
	var pending entity // the first of an entry's two lines
	var stray error
	for number, line := range lines(strings.TrimPrefix(text, "\ufeff")) {
		if line == "" {
			continue
		} else if stray != nil {
			return nil, stray
		}
		at := letterAt(line)
		switch data, section := line[:at], line[at]; {
		case section == 'S' && f.entities == nil:
		case section == 'G' && f.entities == nil:
			header.WriteString(data)
		case section == 'D' && pending.line == 0 && f.parameters == nil:
			pending = entity{line: number, number: 2*len(f.entities) + 1, first: data}
		case section == 'D' && len(f.entities) == limits.Entities:
			return nil, limits.TooManyEntities()
		case section == 'D' && f.parameters == nil:
			pending.second = data
			pending.kind = pending.field(0)
			f.entities, pending = append(f.entities, pending), entity{}
		case section == 'P' && at >= fieldWidth && pending.line == 0:
			f.parameters = append(f.parameters, data[:at-fieldWidth])
		case section == 'T' && at >= lineWidth/2:
			f.global = readGlobal(header.String())
			return f, nil
		case section == 'C' && number == 1:
			return nil, errors.New("this is compressed IGES: export it again, without compression")
		default: // unless it is the last line, which has been cut
			stray = fmt.Errorf("line %d: this is not a line of IGES, of 80 columns and in its place: export or copy the file again", number)
		}
	}
	if f.global = readGlobal(header.String()); !f.isWhole() {
		return nil, brep.ErrCutShort
	}
	return f, nil
}

// isWhole reports whether a file that lacks its last line has all its parameters.
func (f *file) isWhole() bool {
	lacks := func(e entity) bool { return e.firstParameters() > len(f.parameters) }
	return f.entities != nil && f.parameters != nil && f.closes(f.parameters[len(f.parameters)-1]) && !slices.ContainsFunc(f.entities, lacks)
}

// entity is an entry in the directory.
type entity struct {
	kind          int
	number        int // by which others point to it
	line          int // in the file
	first, second string
}

// text returns one of the entry's fields, which count from 0 to 8 on its first line and from 10 on its second.
func (e *entity) text(i int) string {
	line := e.first
	if i >= 10 {
		line, i = e.second, i-10
	}
	return line[min(i*fieldWidth, len(line)):min((i+1)*fieldWidth, len(line))]
}

// field returns a field as a number. It is 0 if blank, and past every pointer if it is no number.
func (e *entity) field(i int) int {
	text := strings.TrimSpace(e.text(i))
	n, err := strconv.Atoi(text)
	if err != nil && text != "" {
		return 1e8
	}
	return n
}

func (e *entity) firstParameters() int { return e.field(1) }
func (e *entity) level() int           { return e.field(4) }
func (e *entity) transform() int       { return e.field(6) }
func (e *entity) parameterLines() int  { return e.field(13) }
func (e *entity) form() int            { return e.field(14) }
func (e *entity) label() string        { return strings.TrimSpace(e.text(17)) }

// hidden reads the first of the four pairs of digits in the status.
func (e *entity) hidden() bool { return len(e.text(8)) > 1 && e.text(8)[1] == '1' }

func (e *entity) source() brep.Source {
	what := "type " + strconv.Itoa(e.kind)
	if name, known := kindNames[e.kind]; known {
		what += ", " + name
	}
	return brep.Source{Entity: "entity " + strconv.Itoa(e.number) + " (" + what + ")", Line: e.line}
}
