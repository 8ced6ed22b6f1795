package models

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// tuple returns the n entries of a short list of numbers, or nil after a fault.
func (v value) tuple(n int, example string) []value {
	items := v.items
	if v.kind == scalarNode {
		items = []*node{v.node}
	}
	if v.kind == mappingNode || slices.ContainsFunc(items, func(n *node) bool { return n.kind != scalarNode }) {
		v.fail(fmt.Sprintf("it must be a list of %d numbers, such as %s", n, example))
		return nil
	}
	if len(items) != n {
		// The lexer left together the numbers with no space after their commas.
		texts, err := quantity.SplitTuple(v.asTyped(items), n)
		if err != nil {
			v.fail(fmt.Sprintf("%v; for example %s", err, example))
			return nil
		}
		items = nil
		for _, t := range texts {
			items = append(items, &node{text: t, line: v.line})
		}
	}
	values := make([]value, n)
	for i, item := range items {
		values[i] = value{item, v.r, v.path}
	}
	return values
}

// asTyped joins the items, with semicolons where no comma could have parted them.
func (v value) asTyped(items []*node) string {
	separator := "; "
	if v.bracketed && !slices.ContainsFunc(items, func(n *node) bool { return n.quoted }) {
		separator = ", "
	}
	texts := make([]string, len(items))
	for i, n := range items {
		texts[i] = n.text
	}
	return strings.Join(texts, separator)
}

// bounded reads a length that validation has no other reason to look at.
func (v value) bounded(unit string) float64 {
	x, _ := v.number(quantity.Length, unit)
	if math.Abs(x) > largest {
		v.fail(v.shown() + " is too large to be meant: check the number")
	}
	return x
}

// coordinate reads one number of a position, in the unit that positions are in.
func (v value) coordinate() float64 {
	d := v.r.d
	if d.Positions != PositionsCAD {
		return v.bounded("")
	}
	if d.Hull.Units == "" && quantity.HasUnit(v.text, quantity.Length) && !v.r.failed["hull.units"] {
		v.fail(v.shown() + " has a unit, but with positions: cad it must become the mesh's own, which is not stated: add hull.units")
	}
	return v.bounded(string(d.Hull.Units))
}

func position(to *r3.Vec) func(value) {
	return func(v value) {
		if xyz := v.tuple(3, "[2.5, 0, 0.3]"); xyz != nil {
			*to = r3.Vec{X: xyz[0].coordinate(), Y: xyz[1].coordinate(), Z: xyz[2].coordinate()}
		}
	}
}

func (v value) point(to *r3.Vec) { position(to)(v) }

// extent reads two lengths, in either order.
func extent(to *[2]float64) func(value) {
	return func(v value) {
		if ends := v.tuple(2, "[0, 0.5]"); ends != nil {
			a, b := ends[0].bounded(""), ends[1].bounded("")
			*to = [2]float64{min(a, b), max(a, b)}
		}
	}
}

// points reads a list of positions. A fault in one is a fault of the whole.
func (v value) points(to *mesh.Polyline) {
	before := len(v.r.faults)
	if v.kind != listNode || v.isPoint() {
		v.fail("it must be a list of points, such as [[0, 0.7, 0.6], [4.6, 0, 0.8]]")
		return
	}
	listOf((*[]r3.Vec)(to), value.point)(v)
	if len(v.r.faults) > before {
		v.r.failed[v.path] = true
	}
}

// isPoint reports whether the value is a list of nothing but numbers.
func (v value) isPoint() bool {
	return v.kind == listNode && len(v.items) > 0 && !slices.ContainsFunc(v.items, func(n *node) bool {
		_, err := quantity.SplitTuple(n.text, 3)
		return n.kind != scalarNode || err == nil && !v.bracketed
	})
}

// box reads two opposite corners, in either order.
func box(to *r3.Box) func(value) {
	return func(v value) {
		if v.kind != listNode || len(v.items) != 2 || v.isPoint() {
			v.fail("it must be two opposite corners, such as [[0.6, -0.2, 0.1], [1, 0.2, 0.3]]")
			return
		}
		var corners mesh.Polyline
		v.points(&corners)
		*to = r3.Box{Min: corners[0], Max: corners[1]}.Canon()
	}
}

// polylines reads a list of lines, or one line alone.
func polylines(to *[]mesh.Polyline) func(value) {
	return func(v value) {
		if v.kind == listNode && len(v.items) > 0 && (value{node: v.items[0]}).isPoint() {
			v.node = &node{kind: listNode, line: v.line, items: []*node{v.node}}
		}
		listOf(to, value.points)(v)
	}
}
