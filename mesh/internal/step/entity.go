package step

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

// entity is a parsed record.
type entity struct {
	brep.Source
	r     *reader
	id    int
	parts []term // a type and its own arguments; several if the entity is complex
	args  []term // of all the parts, as a simple entity would have them
}

// inheritance orders the parts of a complex entity, which the file has by the
// alphabet, from supertype to subtype. Types that are not listed come between.
var inheritance = map[string]int{
	"REPRESENTATION_ITEM": -3, "REPRESENTATION": -3, "REPRESENTATION_RELATIONSHIP": -3, "PRODUCT_DEFINITION_RELATIONSHIP": -3,
	"B_SPLINE_CURVE": -2, "B_SPLINE_SURFACE": -2, "ELEMENTARY_SURFACE": -2, "SWEPT_SURFACE": -2, "CONIC": -2, "PLACEMENT": -2,
	"MANIFOLD_SOLID_BREP": -2, "CONNECTED_FACE_SET": -2, "FACE": -2, "EDGE": -2, "PATH": -2, "TESSELLATED_FACE": -2,
	"TOROIDAL_SURFACE": -1, "FUNCTIONALLY_DEFINED_TRANSFORMATION": -2, "CARTESIAN_TRANSFORMATION_OPERATOR": -1,
	"RATIONAL_B_SPLINE_CURVE": 1, "RATIONAL_B_SPLINE_SURFACE": 1, "REPOSITIONED_TESSELLATED_ITEM": 1,
}

func (r *reader) parse(rec record) *entity {
	r.Spend(1 + len(rec.text)>>8)
	name := "#" + strconv.Itoa(rec.id)
	p := parser{brep.Source{Entity: name, Line: rec.line}, rec.text}
	whole := p.term(0)
	if p.rest != "" || whole.token == "" && len(whole.list) == 0 {
		p.Stopf("is damaged: it does not end with its last bracket and a semicolon")
	}
	e := &entity{Source: p.Source, r: r, id: rec.id, parts: []term{whole}, args: whole.list}
	if whole.token == "" {
		e.parts, e.args = whole.list, nil
		slices.SortStableFunc(e.parts, func(a, b term) int { return cmp.Compare(inheritance[a.token], inheritance[b.token]) })
		for _, part := range e.parts {
			e.args = append(e.args, part.list...)
		}
	}
	if kind := e.kind(); isTypeName(kind) {
		e.Entity = name + " (" + kind + ")"
	}
	return e
}

// kind returns the entity's type: of a complex one, the last that has arguments.
func (e *entity) kind() string {
	for _, part := range slices.Backward(e.parts) {
		if len(part.list) > 0 {
			return part.token
		}
	}
	return e.parts[0].token
}

// isTypeName reports whether a token is fit to show as one.
func isTypeName(token string) bool {
	const longest = 80
	return len(token) <= longest && !strings.ContainsFunc(token, func(c rune) bool { return c < '0' || c > '_' })
}

// is reports whether the entity is written with any of the types.
func (e *entity) is(kinds ...string) bool {
	return slices.ContainsFunc(e.parts, func(part term) bool { return slices.Contains(kinds, part.token) })
}

// expect stops unless the entity has one of the types.
func (e *entity) expect(kinds ...string) *entity {
	if !e.is(kinds...) {
		e.Stopf("is not read where it stands, in place of a %s", kinds[0])
	}
	return e
}

// arg returns an argument. If i is negative, it counts from the end.
func (e *entity) arg(i int) value { return value{term{list: e.args}, e}.at(i) }

// own returns the arguments of one part, or all those of a simple entity of that type.
func (e *entity) own(kind string) value {
	i := slices.IndexFunc(e.expect(kind).parts, func(part term) bool { return part.token == kind })
	return value{e.parts[i], e}
}

// value is an argument, which stops the reader if it is not what is asked for.
type value struct {
	term
	of *entity
}

func (v value) isSet() bool {
	return v.list != nil || v.token != "$" && v.token != "*" && v.token != ""
}

func (v value) isReference() bool { return strings.HasPrefix(v.token, "#") }

func (v value) at(i int) value {
	if i < 0 {
		i += len(v.list)
	}
	if i < 0 || i >= len(v.list) {
		v.of.Stopf("has too few arguments")
	}
	return value{v.list[i], v.of}
}

// each returns the members of a list, as read by a function.
func each[T any](v value, read func(value) T) []T {
	if v.list == nil && v.isSet() {
		v.of.Stopf("has a single value in place of a list")
	}
	members := make([]T, len(v.list))
	for i := range members {
		members[i] = read(v.at(i))
	}
	return members
}

func (v value) entities() []*entity { return each(v, value.entity) }

func (v value) id() int {
	id, err := strconv.Atoi(strings.TrimPrefix(v.token, "#"))
	if err != nil || !v.isReference() {
		v.of.Stopf("has %.20q in place of a reference", v.token)
	}
	return id
}

func (v value) entity() *entity {
	f := v.of.r.file
	i, known := f.index[v.id()]
	if !known {
		v.of.Stopf("refers to %s, which is not in the file", v.token)
	}
	return v.of.r.parse(f.records[i])
}

func (v value) number() float64 {
	const largest = 1e101 // some writers put 2e100 for infinity
	if len(v.list) == 1 {
		return v.at(0).number()
	}
	n, err := strconv.ParseFloat(strings.Replace(v.token, "D", "E", 1), 64)
	if err != nil || !(math.Abs(n) <= largest) {
		v.of.Stopf("has %.20q in place of a number", v.token)
	}
	return n
}

func (v value) positive() float64 {
	n := v.number()
	if n <= 0 {
		v.of.Stopf("has a size of %g, which must be positive", n)
	}
	return n
}

// count reads a whole number from 1 to most.
func (v value) count(most int) int {
	n := v.number()
	if n < 1 || n > float64(most) || n != math.Floor(n) {
		v.of.Stopf("has %g in place of a whole number from 1 to %d", n, most)
	}
	return int(n)
}

// isTrue takes the unknown, .U., for true.
func (v value) isTrue() bool { return !strings.HasPrefix(v.token, ".F") }

// text returns a string, or nothing if the value is none.
func (v value) text() string {
	if len(v.token) < 2 || v.token[0] != '\'' {
		return ""
	}
	return strings.TrimSpace(unescape(v.token[1 : len(v.token)-1]))
}
