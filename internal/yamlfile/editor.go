package yamlfile

import (
	"encoding/json"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// editor changes a text from its end backwards, so that the spans still to be
// used stay true. The text ends with a line feed.
type editor struct {
	text string
	json bool
}

// patch makes the text of was say what now does, with the least change. afterKey
// is set if it follows a key that is not within brackets.
func (e *editor) patch(was, now *node, afterKey bool) {
	n, grown := len(was.items), len(now.items)-len(was.items)
	hasComments := was.bracketed && anyComment.MatchString(e.text[was.start:max(was.start, was.end)])
	switch {
	case same(was, now):
	case was.alias:
		e.replace(was, now, afterKey)
	case now.kind == listNode && len(now.items) == 2 && now.items[0] == was:
		e.wrapInList(was, e.flow(now.items[1]))
	case was.kind != now.kind || was.kind == scalarNode:
		e.replace(was, now, afterKey)
	case n == 0 && hasComments:
		text := e.flow(now)
		e.put(was.start+1, was.start+1, text[1:len(text)-1])
	case n == 0 || len(now.items) == 0 && !hasComments:
		e.replace(was, now, afterKey)
	case grown == 0 && slices.EqualFunc(was.keys, now.keys, sameKey):
		for i, item := range slices.Backward(was.items) {
			e.patch(item, now.items[i], was.kind == mappingNode && !was.bracketed)
		}
	case now.line == 0: // it is new, not a copy with one entry more or fewer
		e.replace(was, now, afterKey)
	case grown > 0:
		e.add(was, now)
	default:
		i := 0
		for i < n-1 && was.items[i] == now.items[i] {
			i++
		}
		e.remove(was, i)
	}
}

func (e *editor) put(from, to int, text string) {
	e.text = e.text[:from] + text + e.text[max(from, to):]
}

func (e *editor) lineStart(at int) int { return strings.LastIndexByte(e.text[:at], '\n') + 1 }

func (e *editor) lineEnd(at int) int { return at + strings.IndexByte(e.text[at:], '\n') }

func (e *editor) startsLine(at int) bool { return strings.TrimSpace(e.text[e.lineStart(at):at]) == "" }

var visible = regexp.MustCompile(`\S`)

// indent returns the spaces and tabs that lead to the same column as at.
func (e *editor) indent(at int) string {
	return visible.ReplaceAllString(e.text[e.lineStart(at):at], " ")
}

// skip returns the end of what a pattern matches from at.
func (e *editor) skip(pattern *regexp.Regexp, at int) int {
	return at + len(pattern.FindString(e.text[at:]))
}

var (
	spaces       = regexp.MustCompile(`^[\pZ\t]*`)
	throughComma = regexp.MustCompile(`^(?:[\s\pZ]|(?:#|//).*\n)*,`)
	anyComment   = regexp.MustCompile(`(?:#|//).*\n`)
	restOfLine   = regexp.MustCompile(`^[\pZ\t]*(?:(?:#|//).*)?\n`)
)

func (e *editor) replace(was, now *node, afterKey bool) {
	text := " " + e.flow(now)
	if afterKey && (!was.bracketed || len(was.items) == 0) {
		text = e.afterKey(now, e.indent(was.prefix.start))
	}
	switch {
	case was.start == was.end:
		e.put(was.start, was.end, text)
	case afterKey && was.start > e.lineEnd(was.prefix.end): // the key's own comment stays
		e.cut(was.start, was.end)
		e.put(was.prefix.end, was.prefix.end, text)
	case text[0] == '\n':
		e.put(e.lineEnd(was.end), e.lineEnd(was.end), text)
		e.put(was.prefix.end, was.end, "")
	default:
		e.put(was.start, was.end, text[1:])
	}
}

// afterKey writes a value outside brackets, with a line for each set of keys in a list.
func (e *editor) afterKey(n *node, indent string) (text string) {
	if n.kind != listNode || len(n.items) == 0 || n.items[0].kind != mappingNode {
		return " " + e.flow(n)
	}
	for _, item := range n.items {
		text += "\n" + indent + "  - " + e.flow(item)
	}
	return text
}

// wrapInList makes a list of an item that stood alone, and one more.
func (e *editor) wrapInList(item *node, next string) {
	text, indent := e.text[item.start:item.end], "\n"+e.indent(item.start)
	if item.bracketed {
		e.put(item.start, item.end, "["+text+", "+next+"]")
		return
	}
	e.put(e.lineEnd(item.end), e.lineEnd(item.end), indent+"- "+next)
	e.put(item.start, item.end, "- "+strings.ReplaceAll(text, indent, indent+"  "))
}

// add writes the last entry of now after those of was.
func (e *editor) add(was, now *node) {
	n := len(was.items)
	last := was.items[n-1]
	indent, text, comma := e.indent(last.prefix.start), e.entry(now, n), e.skip(throughComma, last.end)
	switch end := e.lineEnd(comma); {
	case !was.bracketed && was.kind == listNode:
		e.put(end, end, "\n"+indent+"- "+text)
	case !was.bracketed:
		e.put(end, end, "\n"+indent+e.flow(now.keys[n])+":"+e.afterKey(now.items[n], indent))
	case !e.startsLine(last.prefix.start):
		e.put(last.end, last.end, ", "+text)
	case end >= was.end: // the closing bracket is on this line
		e.put(last.end, last.end, ",\n"+indent+text)
	case comma > last.end:
		e.put(end, end, "\n"+indent+text+",")
	default:
		e.put(end, end, "\n"+indent+text)
		e.put(last.end, last.end, ",")
	}
}

// remove takes out one entry, with its comma.
func (e *editor) remove(was *node, i int) {
	from, to := was.items[i].prefix.start, was.items[i].end
	comma := e.skip(throughComma, to)
	switch {
	case !was.bracketed && !e.startsLine(from): // it follows a dash, as the next now does
		if to = e.lineEnd(to); i == 0 && strings.TrimSpace(e.text[to:was.items[1].prefix.start]) == "" {
			to = was.items[1].prefix.start
		}
		e.put(from, to, "")
	case !was.bracketed || i == 0 && comma == to:
		e.cut(from, to)
	case comma > e.lineEnd(to):
		e.cut(comma-1, e.skip(spaces, comma))
		e.cut(from, to)
	case comma > to:
		e.cut(from, e.skip(spaces, comma))
	default:
		comma = e.skip(throughComma, was.items[i-1].end)
		if e.skip(spaces, comma) == from {
			from = comma
		}
		e.cut(from, to)
		e.put(comma-1, comma, "")
	}
}

// cut takes out a stretch, with its lines and their comment if it has them to itself.
func (e *editor) cut(from, to int) {
	if end := e.skip(restOfLine, to); e.startsLine(from) && end > to {
		from, to = e.lineStart(from), end
		if to == len(e.text) && from > 0 {
			from, to = from-1, to-1
		}
	}
	e.put(from, to, "")
}

// flow writes a value on one line.
func (e *editor) flow(n *node) string {
	entries := make([]string, len(n.items))
	for i := range entries {
		entries[i] = e.entry(n, i)
	}
	switch {
	case n.kind != scalarNode:
		return n.inBrackets(entries)
	case n.isBlank():
		return "null"
	case !n.quoted && (e.json && json.Valid([]byte(n.text)) || !e.json && plainValue.MatchString(n.text)):
		return n.text
	case e.json:
		quoted, _ := json.Marshal(n.text) // any string can be
		return string(quoted)
	}
	return Quote(n.text)
}

// inBrackets joins the entries of a list or mapping.
func (n *node) inBrackets(entries []string) string {
	if n.kind == listNode {
		return "[" + strings.Join(entries, ", ") + "]"
	}
	return "{" + strings.Join(entries, ", ") + "}"
}

func (e *editor) entry(n *node, i int) string {
	if n.kind == listNode {
		return e.flow(n.items[i])
	}
	return e.flow(n.keys[i]) + ": " + e.flow(n.items[i])
}

var (
	plainValue  = regexp.MustCompile(`^[-+]?[.=$\pL\pN](?:[^,\[\]{}#:\n]|\b,\d)*$`)
	plainNumber = regexp.MustCompile(`^[-+=]?[\w.(][\w.%²³°/*+^() -]*$`)
	plainText   = regexp.MustCompile(`^\pL([\pL\pN ._/-]*[\pL\pN])?$`)
	notText     = regexp.MustCompile(`(?i)^(true|false|yes|no|on|off|y|n|null|none)$`)
	unprinted   = regexp.MustCompile(`[\pC\p{Zl}\p{Zp}]`)
)

// Quote writes a text so that it is read back as the same text, by any reader of YAML.
func Quote(text string) string {
	switch {
	case plainText.MatchString(text) && !notText.MatchString(text):
		return text
	case unprinted.MatchString(text):
		return strconv.Quote(text)
	}
	// In a path, a backslash between double quotes would be read as Windows means it.
	return "'" + strings.ReplaceAll(text, "'", "''") + "'"
}

// QuoteNumber is like [Quote] for a number, with any unit, or an expression.
func QuoteNumber(text string) string {
	if plainNumber.MatchString(text) {
		return text
	}
	return Quote(text)
}
