package mesh

import (
	"errors"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"
)

// objLabel is a statement that names the faces after it, up to the next of its kind.
type objLabel struct {
	name   string
	object bool // "o", not "g"
	corner int  // the number of corners before it
	face   int  // the number of triangles before it, once they are made
}

// mesh splits the polygons into triangles and shares the vertices that they use.
func (o *objFile) mesh(s *source) (*Mesh, error) {
	var whole welder
	part := new(batch)
	whole.expect(o.triangles, part)
	add := func(a, b, c r3.Vec) {
		const batchSize = 4096
		if part.add(a, b, c); len(part.faces) == batchSize {
			whole.join(part)
			part.reset()
		}
	}
	splitter := polygonSplitter{ears: earClipper{ctx: s.ctx}, emit: add}
	var outline []r3.Vec
	for at, polygons, labels := 0, o.polygons, o.labels; ; {
		for ; len(labels) > 0 && labels[0].corner == at; labels = labels[1:] {
			labels[0].face = len(whole.faces) + len(part.faces)
		}
		if at == len(o.corners) {
			break
		}
		if len(part.faces) == 0 && s.ctx.Err() != nil {
			return nil, s.ctx.Err()
		}
		if len(polygons) == 0 || polygons[0].start != at {
			add(o.points[o.corners[at]], o.points[o.corners[at+1]], o.points[o.corners[at+2]])
			at += 3
			continue
		}
		p := polygons[0]
		outline = outline[:0]
		for _, corner := range o.corners[p.start:p.end] {
			outline = append(outline, o.points[corner])
		}
		if err := splitter.split(outline); errors.Is(err, errTangledPolygon) {
			return nil, errorOnLine(p.line, "%v", err)
		} else if err != nil {
			return nil, err
		}
		at, polygons = p.end, polygons[1:]
	}
	if whole.join(part); len(whole.faces) > o.limits.triangles {
		return nil, o.limits.tooManyTriangles()
	}
	return whole.mesh(), nil
}

// parts returns the objects and groups of a mesh of so many faces. "g a b" puts
// faces into two groups, though some programs mean one name by it, so it gives three.
func (o *objFile) parts(faces int) []Part {
	ends := make([]int, len(o.labels))
	groupEnd, objectEnd := faces, faces
	for i, l := range slices.Backward(o.labels) {
		if l.object {
			ends[i], objectEnd = objectEnd, l.face
		} else {
			ends[i], groupEnd = groupEnd, l.face
		}
	}
	var parts partList
	for i, l := range o.labels {
		parts.add(l.name, l.face, ends[i])
		if !l.object {
			for word := range strings.FieldsSeq(l.name) {
				parts.add(word, l.face, ends[i])
			}
		}
	}
	return parts.list
}
