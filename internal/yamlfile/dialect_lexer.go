package yamlfile

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// lexer takes the keys and values out of a file, and leaves a skeleton in
// which each is replaced by "s" and its index, line for line. The YAML parser
// sees only that skeleton.
//
// It has to come first because strict YAML reads what people type wrongly, and
// often silently: it splits 300,5 at the comma and finds a tab in "hulls\t.stl".
// It also applies the limits before the parser can spend memory.
type lexer struct {
	subject      string // of the file, for messages
	source, rest string // the whole text, and what is left of it
	line         int
	tabWidth     int

	skeleton     strings.Builder
	skeletonLine int
	scalars      []*node
	marks        []*span // each dash, anchor, alias and pair of brackets, in the order that they start
	values       int     // counted against maxValues

	column   int       // kept true up to a line's first key, which is all that matters
	levels   []level   // that are open
	brackets []bracket // that are open
	key      string    // the last one read
	afterKey bool      // its value is still to come
	ended    bool      // the document has been closed
	stop     *diagnostic.Diagnostic
}

// level is a column in which keys or dashes line up.
type level struct{ column, keys int }

type bracket struct {
	mark byte
	line int
	*span
}

func lex(subject, text string, tabWidth int) *lexer {
	l := &lexer{subject: subject, source: text, rest: text, line: 1, skeletonLine: 1, tabWidth: tabWidth}
	for l.rest != "" && l.stop == nil {
		l.next()
	}
	if n := len(l.brackets); n > 0 {
		l.failOn(l.brackets[n-1].line, fmt.Sprintf("the %c on this line is never closed: add its partner", l.brackets[n-1].mark))
	}
	return l
}

func (l *lexer) failOn(line int, text string) {
	if l.stop == nil {
		l.stop = unreadable(line, text)
	}
}

// isBlank takes in no-break and zero-width spaces, as pasted from web pages.
func isBlank(r rune) bool { return r != '\n' && unicode.IsSpace(r) || r == '\u200b' }

func startsWithSpace(text string) bool {
	r, _ := utf8.DecodeRuneInString(text)
	return r == '\n' || isBlank(r)
}

// take moves past n bytes and returns them.
func (l *lexer) take(n int) string {
	text := l.rest[:n]
	l.rest = l.rest[n:]
	l.line += strings.Count(text, "\n")
	return text
}

func (l *lexer) offset() int { return len(l.source) - len(l.rest) }

// note records the next n bytes as a mark.
func (l *lexer) note(n int) *span {
	l.marks = append(l.marks, &span{l.offset(), l.offset() + n})
	return l.marks[len(l.marks)-1]
}

func (l *lexer) emit(text string) {
	l.skeleton.WriteString(text)
	l.column += len(text)
}

func (l *lexer) inBrackets() bool { return len(l.brackets) > 0 }

func (l *lexer) next() {
	r, size := utf8.DecodeRuneInString(l.rest)
	switch {
	case r == '\n':
		l.newLine()
	case isBlank(r):
		l.take(size)
		l.blank(r)
	case l.atComment():
		l.take(strings.IndexByte(l.rest, '\n'))
	case l.column == 0 && (strings.HasPrefix(l.rest, "---") || strings.HasPrefix(l.rest, "...")) && startsWithSpace(l.rest[3:]):
		l.ended = l.take(3) == "..." || l.values > 0
	case l.ended:
		l.failOn(l.line, `a second document starts here: give each `+l.subject+` its own file, or remove the line of "---" above`)
	default:
		// Dashes, commas and closing brackets count here too.
		if l.values++; l.values > 2*maxValues {
			l.failOn(l.line, tooManyValues)
		}
		l.token(r, size)
	}
}

// atComment also takes in the comments that editors allow in JSON, and the
// fences round an example that was copied from Markdown.
func (l *lexer) atComment() bool {
	return l.rest[0] == '#' || !l.afterKey && strings.HasPrefix(l.rest, "//") ||
		l.column == 0 && (strings.HasPrefix(l.rest, "%YAML") || strings.HasPrefix(l.rest, "```"))
}

var tooManyValues = fmt.Sprintf("the file holds more than the limit of %d values, counting each alias in full", maxValues)

// newLine catches up with any lines that a value took. Brackets are kept on one
// line of the skeleton, so that indentation inside them cannot matter.
func (l *lexer) newLine() {
	l.take(1)
	if l.inBrackets() {
		l.emit(" ")
		return
	}
	l.skeleton.WriteString(strings.Repeat("\n", l.line-l.skeletonLine))
	l.skeletonLine, l.column, l.afterKey = l.line, 0, false
}

func (l *lexer) blank(r rune) {
	switch r {
	case '\t':
		l.emit(strings.Repeat(" ", l.tabWidth-l.column%l.tabWidth))
	case '\u200b':
	default:
		l.emit(" ")
	}
}

var (
	anchorOrAlias = regexp.MustCompile(`^([&*][\w-]{1,64})[\s,\]}]`)
	standardTag   = regexp.MustCompile(`^!!(?:str|int|float|bool|null|seq|map)\s`)
)

func (l *lexer) token(r rune, size int) {
	switch {
	case r == '[' || r == '{':
		l.brackets = append(l.brackets, bracket{byte(r), l.line, l.note(1)})
		l.punctuation()
		l.checkNesting()
	case r == ']' || r == '}':
		l.closeBracket(byte(r))
	case r == ',' && l.inBrackets():
		l.punctuation()
	case strings.ContainsRune("-–—•", r) && !l.inBrackets() && !l.afterKey && startsWithSpace(l.rest[size:]):
		l.enterLevel()
		l.note(size)
		l.take(size)
		l.emit("-")
	case r == '!' && standardTag.MatchString(l.rest):
		l.take(strings.IndexFunc(l.rest, unicode.IsSpace))
	case (r == '&' || r == '*') && anchorOrAlias.MatchString(l.rest):
		n := len(anchorOrAlias.FindStringSubmatch(l.rest)[1])
		l.note(n)
		l.emit(l.take(n) + " ")
	default:
		l.scalar()
	}
}

func (l *lexer) punctuation() {
	l.emit(l.take(1))
	l.afterKey = false
}

func (l *lexer) closeBracket(mark byte) {
	const toOpening = '}' - '{' // and likewise for square brackets
	switch n := len(l.brackets); {
	case n == 0:
		l.failOn(l.line, fmt.Sprintf("this %c closes nothing: remove it, or add its partner", mark))
	case l.brackets[n-1].mark != mark-toOpening:
		l.failOn(l.brackets[n-1].line, fmt.Sprintf("the %c on this line is closed by the %c on line %d: add its partner", l.brackets[n-1].mark, mark, l.line))
	default:
		l.brackets[n-1].end = l.offset() + 1
		l.brackets = l.brackets[:n-1]
		l.punctuation()
	}
}

// enterLevel notes a key or dash at the present column.
func (l *lexer) enterLevel() {
	open := len(l.levels)
	for open > 0 && l.levels[open-1].column > l.column {
		open--
	}
	if open > 0 && l.levels[open-1].column == l.column {
		l.levels = l.levels[:open]
		return
	}
	if open < len(l.levels) {
		l.failOn(l.line, "this line is indented unlike any above it: line it up with the keys or dashes that it belongs beside")
	}
	l.levels = append(l.levels[:open], level{column: l.column})
	l.checkNesting()
}

func (l *lexer) countKey() {
	innermost := &l.levels[len(l.levels)-1]
	if innermost.keys++; innermost.keys > maxKeys {
		l.failOn(l.line, fmt.Sprintf(`more keys line up here than the limit of %d: start each item of a list with "- "`, maxKeys))
	}
}

func (l *lexer) checkNesting() {
	if len(l.levels)+len(l.brackets) > maxNesting {
		l.failOn(l.line, tooDeep)
	}
}

var tooDeep = fmt.Sprintf("lists and keys are nested deeper than the limit of %d: check the brackets and the indentation", maxNesting)

// scalar reads a key with its colon, or a value.
func (l *lexer) scalar() {
	n := &node{line: l.line, span: span{start: l.offset()}}
	if !l.quoted(n) && !l.block(n) {
		l.plain(n)
	}
	n.end = n.start + len(strings.TrimRightFunc(l.source[n.start:l.offset()], unicode.IsSpace))
	if !utf8.ValidString(n.text) {
		n.doubt = "it is not UTF-8 text: " + saveAsUTF8
	}
	l.scalars = append(l.scalars, n)
	name := fmt.Sprintf("s%d", len(l.scalars)-1)
	after, isKey := strings.CutPrefix(strings.TrimLeftFunc(l.rest, isBlank), ":")
	if !isKey {
		l.emit(name)
		return
	}
	if !l.inBrackets() {
		l.enterLevel()
		l.countKey()
	}
	l.rest, l.key, l.afterKey = after, n.text, true
	n.end = l.offset()
	l.emit(name + ": ")
}
