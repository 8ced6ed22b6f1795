package mesh

import (
	"bytes"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// A mark is an item of an ASCII STL file's outline.
type mark struct {
	kind markKind
	name string // of a solid
	face int    // the number of facets before it in its chunk
}

type markKind byte

const (
	solidMark markKind = iota
	endSolidMark
	facetsMark // one or more facets
)

// facetParser reads a stretch of ASCII STL that starts and ends between facets.
// Its lines are numbered from the start of that stretch.
type facetParser struct {
	scanner
	part  batch
	marks []mark
	final bool // the stretch ends the file
}

func (p *facetParser) parse() error {
	p.at, p.line, p.marks = 0, 1, p.marks[:0]
	p.part.reset()
	for p.skipSpace(); !p.atEnd(); p.skipSpace() {
		if err := p.item(); err != nil {
			return err
		}
	}
	return nil
}

// item reads a facet, or one of the lines that stand between facets.
func (p *facetParser) item() error {
	switch {
	case p.take("facet"):
		p.mark(facetsMark, nil)
		return p.facet()
	case p.take("solid"):
		p.mark(solidMark, p.name())
	case p.takePair("end", "solid"):
		p.mark(endSolidMark, p.name())
	case bytes.HasPrefix(p.text[p.at:], []byte(byteOrderMark)): // also where files were joined
		p.at += len(byteOrderMark)
	case p.take("color"), p.text[p.at] == '#', p.text[p.at] == ';':
		p.name()
	case p.onLastWord() && isStartOf(p.peekWord(), "facet", "endsolid", "solid"):
		return errorOnLine(p.line, "the file is cut short: export or copy it again")
	default:
		return p.misplaced(`"facet" or "endsolid"`)
	}
	return nil
}

func isStartOf(word []byte, keywords ...string) bool {
	return slices.ContainsFunc(keywords, func(k string) bool { return len(word) <= len(k) && hasLetters(word, k[:len(word)]) })
}

func (p *facetParser) mark(kind markKind, name []byte) {
	n := len(p.marks)
	if n > 0 && p.marks[n-1].kind == kind {
		if kind == facetsMark {
			return
		}
		p.marks = p.marks[:n-1]
	}
	p.marks = append(p.marks, mark{kind, string(name), len(p.part.faces)})
}

// name moves to the end of the line, or to a facet that starts on it, and
// returns what it passed.
func (p *facetParser) name() []byte {
	start := p.at
	for p.skipBlanks() {
		ahead := p.scanner
		if ahead.take("facet") && ahead.skipBlanks() && ahead.take("normal") && ahead.skipBlanks() && !isLetter(ahead.text[ahead.at]) {
			break
		}
		p.word()
	}
	return p.text[start:p.at]
}

func isLetter(c byte) bool { return (c|0x20)-'a' < 26 }

// takePair moves past two keywords that may be written as one word or as two.
func (p *facetParser) takePair(first, second string) bool {
	start := p.at
	if p.take(first) && p.skipBlanks() && p.take(second) {
		return true
	}
	p.at = start
	return false
}

// facet reads what follows the word "facet".
func (p *facetParser) facet() error {
	p.skipNormal()
	p.takePair("outer", "loop")
	var corners [3]r3.Vec
	for i := range corners {
		if p.skipSpace(); !p.take("vertex") {
			return p.unexpected(`"vertex"`)
		}
		if err := p.vertex(&corners[i]); err != nil {
			return err
		}
	}
	if p.skipSpace(); hasLetters(p.text[p.at:], "vertex") {
		return errorOnLine(p.line, "the facet has more than three vertices: export the hull as triangles, or as OBJ")
	}
	p.takePair("end", "loop")
	if p.skipSpace(); !p.takePair("end", "facet") {
		return p.unexpected(`"endloop" and "endfacet"`)
	}
	p.part.add(corners[0], corners[1], corners[2])
	return nil
}

// skipNormal passes over the word "normal" and up to three words after it,
// whatever they are: normals are often wrong or not numbers, and never needed.
func (p *facetParser) skipNormal() {
	for range 4 {
		p.skipSpace()
		if rest := p.text[p.at:]; hasLetters(rest, "outer") || hasLetters(rest, "vertex") || hasLetters(rest, "end") {
			return
		}
		p.word()
	}
	p.skipSpace()
}

func (p *facetParser) vertex(v *r3.Vec) error {
	line := p.line
	for _, to := range [...]*float64{&v.X, &v.Y, &v.Z} {
		p.skipSpace()
		x, err := p.coordinate()
		switch {
		case err == nil:
			*to = x
		case p.onLastWord():
			return p.cutShort()
		case p.line > line || hasLetters(p.text[p.at:], "end"):
			return errorOnLine(line, "the vertex has fewer than three coordinates: the file is damaged; export it again")
		default:
			return err
		}
	}
	return nil
}

// onLastWord reports whether the file ends with the word, or the keyword of two
// words, that starts here.
func (p *facetParser) onLastWord() bool {
	ahead := p.scanner
	if ahead.take("outer") || ahead.take("end") {
		ahead.skipBlanks()
	}
	ahead.word()
	ahead.skipSpace()
	return p.final && ahead.atEnd()
}

func (p *facetParser) unexpected(wanted string) error {
	if p.onLastWord() {
		return p.cutShort()
	}
	return p.misplaced(wanted)
}

func (p *facetParser) misplaced(wanted string) error {
	return errorOnLine(p.line, "found %s in place of %s: the file is damaged; export it again", quote(p.peekWord()), wanted)
}

func (p *facetParser) cutShort() error {
	line := p.line
	if n := len(p.text); p.atEnd() && (p.text[n-1] == '\n' || p.text[n-1] == '\r') {
		line--
	}
	p.at = len(p.text)
	return errorOnLine(line, "the file is cut short inside a facet: export or copy it again")
}
