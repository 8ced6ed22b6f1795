package mesh

import (
	"errors"
	"fmt"
)

// asciiSTL is the state of reading one ASCII STL file.
type asciiSTL struct {
	splitter
	whole welder
	lines int // in the chunks merged so far

	solids   int  // that hold facets
	inSolid  bool // a facet has been met since the last solid or endsolid
	unclosed int  // solids with facets and no endsolid

	parts partList
	solid mark // the last solid or endsolid, with its face counted from the start of the file
}

func readASCIISTL(s *source) (*File, error) {
	a := &asciiSTL{splitter: splitter{source: s, cut: afterLastFacet}}
	if err := inChunks(s, func() chunkWorker { return &asciiChunk{file: a} }); err != nil {
		return nil, err
	}
	a.endPart(len(a.whole.faces))
	file := &File{Mesh: a.whole.mesh(), Format: "ASCII STL", Solids: a.solids, Parts: a.parts.list}
	if a.unclosed > 0 {
		file.Warnings = append(file.Warnings, fmt.Sprintf(`"endsolid" is missing between solids, in %d places`, a.unclosed))
	}
	if a.inSolid {
		file.Warnings = append(file.Warnings, `"endsolid" is missing at the end: if the file was cut short, part of the hull is missing too`)
	}
	return file, nil
}

// afterLastFacet returns the length of text up to the end of its last facet.
func afterLastFacet(text []byte) int {
	for end := len(text) - 1; end > 0; end-- {
		if text[end] <= ' ' && (endsWithWord(text[:end], "endfacet") || endsWithWord(text[:end], "end facet")) {
			return end
		}
	}
	return 0
}

func endsWithWord(text []byte, letters string) bool {
	start := len(text) - len(letters)
	return start > 0 && text[start-1] <= ' ' && hasLetters(text[start:], letters)
}

// asciiChunk holds a run of whole facets.
type asciiChunk struct {
	file *asciiSTL
	facetParser
	done float64 // the share of the file up to the chunk's end
	long bool    // no end was found for it within the limit
	err  error
}

func (c *asciiChunk) fetch() (last bool, err error) {
	c.text, last, err = c.file.next(c.text)
	c.done, c.final = c.file.done(), last
	if c.long = errors.Is(err, errLongLine); c.long {
		return true, nil // parsing may find a more telling fault
	}
	return last, err
}

func (c *asciiChunk) parse() { c.err = c.facetParser.parse() }

func (c *asciiChunk) merge() error {
	a := c.file
	var fault *lineError
	switch {
	case c.long && (c.err == nil || c.atEnd()):
		return errorOnLine(a.lines+1, "after this line, %v", errLongLine)
	case errors.As(c.err, &fault):
		fault.line += a.lines
		return fault
	case len(a.whole.faces)+len(c.part.faces) > a.limits.triangles:
		return a.limits.tooManyTriangles()
	}
	c.makeRoom()
	for _, m := range c.marks {
		m.face += len(a.whole.faces)
		a.note(m)
	}
	a.whole.join(&c.part)
	a.lines += c.line - 1
	return nil
}

// makeRoom judges from the triangles so far how many there will be.
func (c *asciiChunk) makeRoom() {
	a := c.file
	sofar := len(a.whole.faces) + len(c.part.faces)
	if sofar <= cap(a.whole.faces) || c.done == 0 {
		return
	}
	const (
		margin = 1.05 // minus signs and unpadded numbers make facets differ in length
		// The rest of the file may be anything, so it is trusted by stages.
		firstStage, nextStage = 2 << 20, 8
	)
	estimate := min(margin*float64(sofar)/c.done, float64(max(firstStage, nextStage*sofar)))
	a.whole.expect(min(int(estimate), a.limits.triangles), &c.part)
}

func (a *asciiSTL) note(m mark) {
	if m.kind == facetsMark && !a.inSolid {
		a.solids++
	}
	if m.kind == solidMark && a.inSolid {
		a.unclosed++
	}
	if a.inSolid = m.kind == facetsMark; !a.inSolid {
		a.endPart(m.face)
		a.solid = m
	}
}

func (a *asciiSTL) endPart(end int) {
	if a.solid.kind == solidMark {
		a.parts.add(a.solid.name, a.solid.face, end)
	}
}
