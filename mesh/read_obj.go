package mesh

import (
	"bytes"
	"errors"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"
)

// objFile is the state of reading one OBJ file.
type objFile struct {
	scanner
	limits limits

	points    []r3.Vec
	corners   []int32   // of all the faces, as indices into points
	polygons  []polygon // the faces that have more than three corners
	triangles int

	// A face may name a vertex that is defined further on, so the highest is
	// checked at the end.
	highest, highestLine int

	labels   []objLabel
	lines    int  // faces of fewer than three corners, which have no area
	groups   int  // that hold faces
	inGroup  bool // a face has been met since the last group began
	freeForm bool // there are surfaces that are not polygons
}

// polygon is a run of objFile.corners.
type polygon struct{ start, end, line int }

func readOBJ(s *source) (*File, error) {
	o := &objFile{scanner: scanner{line: 1}, limits: s.limits}
	chunks := splitter{source: s, cut: afterLastStatement}
	for last := false; !last; {
		var err error
		if o.text, last, err = chunks.next(o.text); errors.Is(err, errLongLine) {
			return nil, errorOnLine(o.line, "%v", err)
		}
		if err == nil {
			err = o.parse()
		}
		if err != nil {
			return nil, err
		}
		s.report(s.done())
	}
	return o.finish(s)
}

// afterLastStatement returns the length of the whole lines of text, less any
// at its end that a backslash continues.
func afterLastStatement(text []byte) int {
	end := afterLastLine(text)
	for {
		line := bytes.TrimRight(bytes.TrimSuffix(bytes.TrimSuffix(text[:end], []byte("\n")), []byte("\r")), " \t")
		if !bytes.HasSuffix(line, []byte(`\`)) {
			return end
		}
		end = afterLastLine(line)
	}
}

func (o *objFile) parse() error {
	o.at = 0
	for o.skipSpace(); !o.atEnd(); o.skipSpace() {
		var err error
		switch string(bytes.TrimPrefix(o.field(), []byte(byteOrderMark))) {
		case "v", "V":
			err = o.vertex()
		case "f", "F", "fo":
			err = o.face()
		case "g", "G":
			o.label(false)
		case "o", "O":
			o.label(true)
		case "surf":
			o.freeForm = true
		}
		if err != nil {
			return err
		}
		o.restOfLine()
	}
	return nil
}

func (o *objFile) label(object bool) {
	var name []byte
	for o.nextField() {
		name = append(append(name, ' '), o.field()...)
	}
	o.labels, o.inGroup = append(o.labels, objLabel{name: string(name), object: object, corner: len(o.corners)}), false
}

// field returns the word that starts here, less a backslash that continues the
// line straight after it, and moves past it.
func (o *objFile) field() []byte {
	word := o.word()
	if n := len(word) - 1; n > 0 && word[n] == '\\' {
		o.at--
		return word[:n]
	}
	return word
}

// nextField moves to the statement's next word, and reports whether there is one.
func (o *objFile) nextField() bool {
	for o.skipBlanks() {
		if c := o.text[o.at]; c != '\\' {
			return c != '#'
		}
		ahead := o.scanner
		if ahead.at++; ahead.skipBlanks() {
			return true
		}
		o.at, o.line = ahead.at, o.line+1
		for _, lineEnd := range []byte("\r\n") {
			if !o.atEnd() && o.text[o.at] == lineEnd {
				o.at++
			}
		}
	}
	return false
}

func (o *objFile) vertex() error {
	var xyz [3]float64
	for i := range xyz {
		if !o.nextField() {
			return o.incomplete("the vertex has fewer than three coordinates")
		}
		var err error
		if xyz[i], err = o.coordinate(); err != nil {
			return err
		}
	}
	if most := 3 * o.limits.triangles; len(o.points) == most {
		return fmt.Errorf("the file has more vertices than the limit of %d: export it with a coarser tolerance", most)
	}
	o.points = append(o.points, r3.Vec{X: xyz[0], Y: xyz[1], Z: xyz[2]})
	return nil
}

func (o *objFile) face() error {
	p := polygon{start: len(o.corners), line: o.line}
	for o.nextField() {
		index, err := o.index()
		if err != nil {
			return err
		}
		o.corners = append(o.corners, index)
	}
	p.end = len(o.corners)
	switch n := p.end - p.start; {
	case n < 3 && o.atEnd():
		return o.incomplete("the face has fewer than three corners")
	case n < 3:
		o.corners, o.lines = o.corners[:p.start], o.lines+1
		return nil
	case n > 3:
		o.polygons = append(o.polygons, p)
	}
	if o.triangles += p.end - p.start - 2; o.triangles > o.limits.triangles {
		return o.limits.tooManyTriangles()
	}
	if !o.inGroup {
		o.groups, o.inGroup = o.groups+1, true
	}
	return nil
}

// index reads a corner such as 7, 7/2/5 or -1, and returns its vertex, from 0.
func (o *objFile) index() (int32, error) {
	word := o.field()
	start := 0
	if word[0] == '-' || word[0] == '+' {
		start = 1
	}
	n, end := moreDigits(0, word, start)
	if end == start || end < len(word) && word[end] != '/' && word[end] != '#' {
		return 0, errorOnLine(o.line, "the face has %s, which is not the number of a vertex: the file is damaged; export it again", quote(word))
	}
	if comment := bytes.IndexByte(word[end:], '#'); comment >= 0 {
		o.at -= len(word) - end - comment
	}
	backwards := word[0] == '-'
	if n == 0 || end > maxDigits || n > uint64(3*o.limits.triangles) || backwards && n > uint64(len(o.points)) {
		return 0, noSuchVertex(o.line, quote(word[:end]), len(o.points))
	}
	if backwards {
		return int32(len(o.points) - int(n)), nil
	}
	if int(n) > o.highest {
		o.highest, o.highestLine = int(n), o.line
	}
	return int32(n - 1), nil
}

func noSuchVertex(line int, index string, count int) error {
	return errorOnLine(line, "the face names vertex %s, but there are %d, numbered from 1: the file is damaged; export it again", index, count)
}

func (o *objFile) incomplete(cause string) error {
	if o.atEnd() {
		return errorOnLine(o.line, "the file is cut short: export or copy it again")
	}
	return errorOnLine(o.line, "%s: the file is damaged; export it again", cause)
}

func (o *objFile) finish(s *source) (*File, error) {
	const freeFormAdvice = "export the hull as a polygon mesh, not as NURBS"
	switch {
	case o.highest > len(o.points):
		return nil, noSuchVertex(o.highestLine, fmt.Sprint(o.highest), len(o.points))
	case o.freeForm && o.triangles == 0:
		return nil, errors.New("the OBJ file has free-form surfaces and no faces: " + freeFormAdvice)
	}
	m, err := o.mesh(s)
	if err != nil {
		return nil, err
	}
	file := &File{Mesh: m, Format: "OBJ", Solids: o.groups, Parts: o.parts(len(m.Faces))}
	if o.freeForm {
		file.Warnings = []string{"free-form surfaces were ignored; if they matter, " + freeFormAdvice}
	}
	if o.lines > 0 {
		file.Warnings = append(file.Warnings, fmt.Sprintf("faces of fewer than three corners have no area, and were ignored: %d in all", o.lines))
	}
	return file, nil
}
