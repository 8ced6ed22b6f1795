package mesh

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
)

// splitter hands out a text file in chunks that can each be parsed alone.
type splitter struct {
	*source
	// cut returns the length of the longest start of text that makes a chunk,
	// or 0 if none does.
	cut  func(text []byte) int
	rest []byte // read, and not yet handed out
}

// next returns the next chunk, using buf's memory if that is enough. A chunk
// that reaches the limit on a line is returned uncut, with errLongLine.
func (s *splitter) next(buf []byte) (chunk []byte, last bool, err error) {
	buf = append(buf[:0], s.rest...)
	step := s.limits.chunk
	if s.size != unknownSize {
		step = int(min(int64(step), s.size+1))
	}
	for {
		buf = slices.Grow(buf, step)
		n, end, err := s.fill(buf[len(buf) : len(buf)+step])
		buf = buf[:len(buf)+n]
		if end || err != nil {
			return buf, true, err
		}
		if at := s.cut(buf); at > 0 {
			s.rest = append(s.rest[:0], buf[at:]...)
			return buf[:at], false, nil
		}
		if len(buf) > s.limits.line {
			return buf, true, errLongLine
		}
		step = min(len(buf), s.limits.line+1-len(buf))
	}
}

var errLongLine = fmt.Errorf("a line or facet is longer than the limit of %d MiB: the file is damaged; export it again", usualLimits.line>>20)

// afterLastLine returns the length of the whole lines of text. A carriage
// return at the very end does not count, since a line feed may follow it.
func afterLastLine(text []byte) int {
	return bytes.LastIndexAny(bytes.TrimSuffix(text, []byte("\r")), "\r\n") + 1
}

// everyByte, times a byte, repeats it through a word of eight.
const everyByte = 0x0101010101010101

// scanner walks through text, word by word. Every control character counts as
// a space, which covers the NUL and Ctrl-Z that some programs pad files with.
type scanner struct {
	text []byte
	at   int
	line int // the line that at is on
}

func (s *scanner) atEnd() bool { return s.at == len(s.text) }

// skipSpace moves to the next word, on whichever line.
func (s *scanner) skipSpace() {
	text, i := s.text, s.at
	for ; i < len(text) && text[i] <= ' '; i++ {
		if c := text[i]; c == '\n' || c == '\r' && (i+1 == len(text) || text[i+1] != '\n') {
			s.line++
		}
	}
	s.at = i
}

// skipBlanks moves to the next word or to the end of the line, and reports
// whether it found a word.
func (s *scanner) skipBlanks() bool {
	for ; s.at < len(s.text); s.at++ {
		if c := s.text[s.at]; c > ' ' || c == '\n' || c == '\r' {
			return c > ' '
		}
	}
	return false
}

// restOfLine returns what is left of the line, and moves to its end.
func (s *scanner) restOfLine() []byte {
	start := s.at
	for s.at < len(s.text) && s.text[s.at] != '\n' && s.text[s.at] != '\r' {
		s.at++
	}
	return s.text[start:s.at]
}

// peekWord returns the word that starts here.
func (s *scanner) peekWord() []byte {
	end := s.at
	for ; end+8 <= len(s.text); end += 8 {
		// A byte that is a space or less borrows, and so sets its top bit.
		word := binary.LittleEndian.Uint64(s.text[end:])
		if spaces := (word - (' '+1)*everyByte) &^ word & (0x80 * everyByte); spaces != 0 {
			return s.text[s.at : end+bits.TrailingZeros64(spaces)/8]
		}
	}
	for end < len(s.text) && s.text[end] > ' ' {
		end++
	}
	return s.text[s.at:end]
}

// word returns the word that starts here, and moves past it.
func (s *scanner) word() []byte {
	w := s.peekWord()
	s.at += len(w)
	return w
}

// take moves past the given lower-case letters if they start here in any case.
func (s *scanner) take(letters string) bool {
	if !hasLetters(s.text[s.at:], letters) {
		return false
	}
	s.at += len(letters)
	return true
}

func hasLetters(text []byte, letters string) bool {
	if len(text) < len(letters) {
		return false
	}
	const lowerCase = 0x20
	for i := range len(letters) {
		if text[i]|lowerCase != letters[i] {
			return false
		}
	}
	return true
}

// coordinate reads the number that starts here. A backslash may follow it at once.
func (s *scanner) coordinate() (float64, error) {
	v, n := parseDecimal(s.text[s.at:])
	if end := s.at + n; n == 0 || end < len(s.text) && s.text[end] > ' ' && s.text[end] != '\\' {
		return 0, errorOnLine(s.line, "the vertex has %s, which is not a number: mend the model and export it again", quote(s.peekWord()))
	}
	if !inRange(v) {
		return 0, errorOnLine(s.line, "the vertex has %s, which is beyond the limit of %g: mend the model and export it again", quote(s.peekWord()), maxCoordinate)
	}
	s.at += n
	return v, nil
}

// quote makes a word of the file short and safe to show.
func quote(word []byte) string {
	const longest = 40
	if len(word) > longest {
		return strconv.Quote(string(word[:longest]) + "...")
	}
	return strconv.Quote(string(word))
}
