package yamlfile

import (
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// plain reads a key or value that has no quotes round it.
func (l *lexer) plain(n *node) {
	_, end := utf8.DecodeRuneInString(l.rest)
	for end < len(l.rest) && !l.endsPlain(end) {
		end++
	}
	n.text = strings.TrimRightFunc(l.take(end), isBlank)
	if strings.Contains(n.text+" ", ": ") {
		n.doubt = "it holds a colon: if that is part of it, put it in quotes; if a key starts there, put a comma or a new line before the key"
	}
}

var bareKey = regexp.MustCompile(`^[A-Za-z_][A-Za-z0-9_]{0,30} ?$`)

// endsPlain reports whether the scalar that starts here ends before byte i.
func (l *lexer) endsPlain(i int) bool {
	switch l.rest[i] {
	case '\n':
		return true
	case '#':
		before, _ := utf8.DecodeLastRuneInString(l.rest[:i])
		return isBlank(before)
	case ':':
		// YAML wants a space after the colon, but mass:300 can mean only one thing.
		return !l.afterKey && (startsWithSpace(l.rest[i+1:]) || i < 40 && bareKey.MatchString(l.rest[:i]))
	case '[', ']', '{', '}':
		return l.inBrackets()
	case ',':
		return l.inBrackets() && !l.withinNumbers(i)
	}
	return false
}

// withinNumbers reports whether the comma at byte i may be a decimal one. Numbers
// with no space after their commas stay together until it is known how many
// are wanted.
func (l *lexer) withinNumbers(i int) bool {
	if l.brackets[len(l.brackets)-1].mark == '{' {
		return isDigit(l.rest[i-1]) && isDigit(l.rest[i+1])
	}
	return !startsWithSpace(l.rest[i+1:]) && !strings.ContainsRune(`[]{}"'*&#`, rune(l.rest[i+1]))
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }

var blockHeader = regexp.MustCompile(`^([|>])([-+0-9]{0,2})[ \t]*(?:#.*)?\n`)

// block reads the indented lines after a | or a >.
func (l *lexer) block(n *node) bool {
	var header []string
	if strings.HasPrefix(l.rest, "|") || strings.HasPrefix(l.rest, ">") { // spares every other value the match
		header = blockHeader.FindStringSubmatch(l.rest)
	}
	if header == nil || l.inBrackets() || len(l.levels) == 0 {
		return false
	}
	end := len(header[0])
	var lines []string
	for line := range strings.Lines(l.rest[end:]) {
		text := strings.TrimLeftFunc(line, isBlank)
		indent := strings.ReplaceAll(line[:len(line)-len(text)], "\t", strings.Repeat(" ", l.tabWidth))
		if text != "\n" && utf8.RuneCountInString(indent) <= l.levels[len(l.levels)-1].column {
			break
		}
		lines, end = append(lines, strings.TrimSpace(text)), end+len(line)
	}
	if strings.Join(lines, "") == "" && strings.ContainsAny(header[2], "0123456789") {
		return false // >15 is an attempt at a number, not an empty value
	}
	l.take(end - 1)
	n.text, n.quoted = strings.TrimSpace(strings.Join(lines, "\n")), true
	if header[1] == ">" {
		n.text = fold(n.text)
	}
	return true
}

// closingQuotes gives the marks that may close each opening quote. Word
// processors curl them in several ways.
var closingQuotes = map[rune]string{
	'"': `"`, '\'': `'`, '“': `”“"`, '”': `”"`, '„': `“”"`, '‘': `’‘'`, '’': `’'`, '‚': `‘’'`,
}

// quoted reads a key or value in quotes. It declines where more follows the
// quotes, as in "Tern" II, which leaves them part of the text.
func (l *lexer) quoted(n *node) bool {
	opening, start := utf8.DecodeRuneInString(l.rest)
	if closingQuotes[opening] == "" {
		return false
	}
	isPath := l.afterKey && strings.EqualFold(l.key, "file")
	end, size := closingQuote(l.rest[start:], opening, isPath)
	if end < 0 || !l.endsValue(l.rest[start+end+size:]) {
		if end < 0 || strings.Contains(l.rest[:start+end], "\n") {
			l.failOn(l.line, "a quote on this line is never closed: add its partner")
		}
		return false
	}
	body := l.take(start + end + size)[start : start+end]
	switch n.quoted = true; opening {
	case '"':
		n.text = unescape(fold(continuation.ReplaceAllString(body, "$1")), isPath)
	case '\'':
		n.text = strings.ReplaceAll(fold(body), "''", "'")
	default:
		n.text = fold(body)
	}
	return true
}

// closingQuote returns the place and size of the mark that closes the quote, or -1.
func closingQuote(text string, opening rune, isPath bool) (at, size int) {
	for ; at < len(text); at += size {
		var r rune
		r, size = utf8.DecodeRuneInString(text[at:])
		switch {
		case opening == '"' && r == '\\' && !isPath, opening == '\'' && strings.HasPrefix(text[at:], "''"):
			size = 2
		case strings.ContainsRune(closingQuotes[opening], r):
			return at, size
		case r == '\n' && opening != '"' && opening != '\'':
			return -1, 0
		}
	}
	return -1, 0
}

// endsValue reports whether a key or value may end just before text.
func (l *lexer) endsValue(text string) bool {
	next := rune(strings.TrimLeftFunc(text, isBlank)[0]) // the last line has its line feed
	return strings.ContainsRune("\n#:", next) || l.inBrackets() && strings.ContainsRune(`,]}"`, next)
}

var (
	continuation = regexp.MustCompile(`(?m)((?:^|[^\\])(?:\\\\)*)\\\n[ \t]*`)
	lineBreaks   = regexp.MustCompile(`[ \t]*(?:\n[ \t]*)+`)
)

// fold joins the lines of a value as YAML does: one break is a space, and each
// further one is kept.
func fold(text string) string {
	return lineBreaks.ReplaceAllStringFunc(text, func(breaks string) string {
		if n := strings.Count(breaks, "\n"); n > 1 {
			return strings.Repeat("\n", n-1)
		}
		return " "
	})
}

const unicodeEscapes = `(?:\\u[[:xdigit:]]{4})+|\\U[[:xdigit:]]{8}`

var (
	anyEscape = regexp.MustCompile(unicodeEscapes + `|\\x[[:xdigit:]]{2}|\\[0abtnvfreN_LP "/\\]`)
	// In a path, \t and \n start names. Only what programs write is an escape.
	pathEscape = regexp.MustCompile(unicodeEscapes + `|\\x[A-F][0-9A-F]|\\[ /\\]`)
)

var shortEscapes = map[byte]string{
	'0': "\x00", 'a': "\a", 'b': "\b", 't': "\t", 'n': "\n", 'v': "\v", 'f': "\f", 'r': "\r", 'e': "\x1b",
	'N': "\u0085", '_': "\u00a0", 'L': "\u2028", 'P': "\u2029", ' ': " ", '"': `"`, '/': "/", '\\': `\`,
}

// unescape reads the backslashes in double quotes. If any of them is not an
// escape, the writer did not mean escapes, and all are kept as typed.
func unescape(text string, isPath bool) string {
	escape := anyEscape
	if isPath {
		escape = pathEscape
	}
	if strings.Contains(escape.ReplaceAllString(text, ""), `\`) {
		return text
	}
	return escape.ReplaceAllStringFunc(text, func(e string) string {
		if short, ok := shortEscapes[e[1]]; ok {
			return short
		}
		if e[1] != 'u' {
			code, _ := strconv.ParseInt(e[2:], 16, 32)
			return string(rune(code))
		}
		var halves []uint16 // JSON writes a character beyond U+FFFF as a pair
		for hex := range strings.SplitSeq(e[2:], `\u`) {
			code, _ := strconv.ParseUint(hex, 16, 16)
			halves = append(halves, uint16(code))
		}
		return string(utf16.Decode(halves))
	})
}
