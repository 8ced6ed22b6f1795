package iges

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// record reads the parameters of an entity in turn. At a fault it stops the
// whole descent, as [brep.Stop] does.
type record struct {
	*entity
	brep.Source
	reader *reader
	fields []string
	next   int
	// leave must be called when the entity, and all that it points to, has been read.
	leave func()
}

// open begins to read an entity.
func (r *reader) open(e *entity) *record {
	p := &record{entity: e, Source: e.source(), reader: r}
	p.leave = r.Enter(p.Source)
	first := e.firstParameters() - 1
	if first < 0 || first >= len(r.parameters) {
		p.Stopf("points to parameters that are not in the file")
	}
	var text strings.Builder
	for i, line := range r.parameters[first:] {
		// A comment may follow the closing delimiter, and a string may hold one.
		if text.WriteString(line); r.closes(line) || i+1 >= e.parameterLines() && strings.IndexByte(line, r.semicolon) >= 0 {
			break
		}
	}
	const bytesPerStep = 128
	r.Spend(text.Len() / bytesPerStep)
	var closed bool
	if p.fields, closed = r.fields(text.String()); !closed {
		p.Stopf("has parameters that break off")
	}
	if p.whole() != e.kind {
		p.Stopf("points to the parameters of another type")
	}
	return p
}

func (p *record) text() string {
	if p.next++; p.next > len(p.fields) {
		return "" // the last parameters may be left out, for their defaults
	}
	return p.fields[p.next-1]
}

func (p *record) real() float64 {
	text := p.text()
	v, ok := parseReal(text)
	if !ok {
		p.Stopf("has %.24q for its parameter %d, which must be a number", text, p.next-1)
	}
	return v
}

func (p *record) whole() int {
	v := p.real()
	if v != math.Trunc(v) || math.Abs(v) > math.MaxInt32 {
		p.Stopf("has %g for its parameter %d, which must be a whole number", v, p.next-1)
	}
	return int(v)
}

// need makes sure that so many more parameters are there.
func (p *record) need(n int) {
	if n < 0 || n > len(p.fields)-p.next {
		p.Stopf("has fewer parameters than it counts on")
	}
}

// count reads the length of a list that is still to come.
func (p *record) count() int {
	n := p.whole()
	p.need(n)
	return n
}

func (p *record) skip(n int) { p.next += n }

func (p *record) reals(n int) []float64 {
	p.need(n)
	values := make([]float64, n)
	for i := range values {
		values[i] = p.real()
	}
	return values
}

func (p *record) vector() r3.Vec { return r3.Vec{X: p.real(), Y: p.real(), Z: p.real()} }

// flat reads x and y.
func (p *record) flat(z float64) r3.Vec { return r3.Vec{X: p.real(), Y: p.real(), Z: z} }

func (p *record) vectors(n int) []r3.Vec {
	p.need(3 * n)
	points := make([]r3.Vec, n)
	for i := range points {
		points[i] = p.vector()
	}
	return points
}

// at returns the entity with a number, or nil.
func (f *file) at(number int) *entity {
	if number < 0 || number%2 == 0 || number/2 >= len(f.entities) {
		return nil
	}
	return &f.entities[number/2]
}

// follow returns the entity with a number, which must be of one of the types, if any are given.
func (p *record) follow(number int, kinds ...int) *entity {
	e := p.reader.at(number)
	if e == nil {
		p.Stopf("points to entity %d, which is not in the file", number)
	}
	if len(kinds) > 0 && !slices.Contains(kinds, e.kind) {
		p.Stopf("points to %s in place of a %s", e.source().Entity, kindNames[kinds[0]])
	}
	return e
}

func (p *record) pointer(kinds ...int) *entity { return p.follow(p.whole(), kinds...) }

// optional is like pointer, but returns nil for 0.
func (p *record) optional(kinds ...int) *entity {
	if number := p.whole(); number != 0 {
		return p.follow(number, kinds...)
	}
	return nil
}

func (p *record) pointers(n int, kinds ...int) []*entity {
	p.need(n)
	list := make([]*entity, n)
	for i := range list {
		list[i] = p.pointer(kinds...)
	}
	return list
}

// check stops at an error, which says what is wrong with the entity's numbers.
func (p *record) check(err error) {
	if err != nil {
		p.Stopf("cannot be used, since %v", err)
	}
}

// place returns the map from the entity's own frame to its parent's.
func (p *record) place() shape.Transform {
	if p.transform() == 0 {
		return shape.Identity
	}
	return p.reader.matrix(p.follow(p.transform(), matrix))
}

func (r *reader) matrix(e *entity) shape.Transform {
	p := r.open(e)
	defer p.leave()
	m := p.reals(12)
	column := func(i int) r3.Vec { return r3.Vec{X: m[i], Y: m[4+i], Z: m[8+i]} }
	return p.place().After(shape.Transform{X: column(0), Y: column(1), Z: column(2), Origin: column(3)})
}
