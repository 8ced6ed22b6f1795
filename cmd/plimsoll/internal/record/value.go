package record

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"
)

type kind uint8

const (
	null kind = iota
	boolean
	number
	text
	list
	object
)

// Value is one JSON value. The zero value is null.
type Value struct {
	kind   kind
	number float64
	text   string
	fields []Field // of an object, or without keys the items of a list
}

// Field is one key of an object, with its value.
type Field struct {
	Key   string
	Value Value
}

// Object is a set of fields in the order in which they are written.
type Object []Field

// Null is the value of what does not exist.
func Null() Value { return Value{} }

// Bool returns true or false.
func Bool(b bool) Value {
	if b {
		return Value{kind: boolean, text: "true"}
	}
	return Value{kind: boolean, text: "false"}
}

// Number returns v, or null if v is not finite.
func Number[N ~float64 | ~int](v N) Value {
	f := float64(v)
	if math.IsNaN(f) || math.IsInf(f, 0) {
		return Value{}
	}
	return Value{kind: number, number: f + 0} // adding zero drops the sign of a negative zero
}

// Optional returns the number that v points to, or null.
func Optional[N ~float64 | ~int](v *N) Value {
	if v == nil {
		return Value{}
	}
	return Number(*v)
}

// NonZero returns v, or null for a zero that stands for "no such figure".
func NonZero[N ~float64 | ~int](v N) Value {
	return Number(v).If(v != 0)
}

// Text returns s, or null if it is empty.
func Text[S ~string](s S) Value {
	return Value{kind: text, text: string(s)}.If(s != "")
}

// Point returns the list of v's three coordinates.
func Point(v r3.Vec) Value {
	return List([]float64{v.X, v.Y, v.Z}, Number)
}

// List returns the values of the items. It is empty, not null, if there are none.
func List[T any](items []T, value func(T) Value) Value {
	fields := make([]Field, len(items))
	for i, item := range items {
		fields[i].Value = value(item)
	}
	return Value{kind: list, fields: fields}
}

// Value returns the object as a value, to nest it in another.
func (o Object) Value() Value { return Value{kind: object, fields: o} }

// With returns the object with one more field.
func (o Object) With(key string, v Value) Object { return append(o, Field{key, v}) }

// If returns v if it exists, and null if not.
func (v Value) If(exists bool) Value {
	if !exists {
		return Value{}
	}
	return v
}

// Float returns the number that v holds, if it holds one.
func (v Value) Float() (float64, bool) { return v.number, v.kind == number }

// IsTrue reports whether v is the value true.
func (v Value) IsTrue() bool { return v.kind == boolean && v.text == "true" }

// Pick returns the value at a path such as "swl.kind", or null if there is
// none. In a list, x, y or z picks a coordinate, and another word the item
// with that id.
func (o Object) Pick(path string) Value {
	v := o.Value()
	for step := range strings.SplitSeq(path, ".") {
		v = v.child(step)
	}
	return v
}

func (v Value) child(step string) Value {
	axis := slices.Index([]string{"x", "y", "z"}, step)
	for i, f := range v.fields {
		if f.Key == step || v.kind == list && (i == axis || f.Value.child("id").text == step) {
			return f.Value
		}
	}
	return Value{}
}

// significant is the most digits that survive a trip from decimal to float64
// and back, so that 0.1 + 0.2 is written as 0.3.
const significant = 15

func appendNumber(b []byte, v float64) []byte {
	return strconv.AppendFloat(b, v, 'g', significant, 64)
}
