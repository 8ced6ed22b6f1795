package document

import (
	"fmt"
	"math"
	"strconv"

	"gonum.org/v1/gonum/spatial/r3"
)

type shape uint8

const (
	number shape = iota + 1
	boolean
	text
	list
	point
	object
	phrase
	bySystem // its parts are what is said in metric and in imperial
)

// Figure is one value, with its key for programs and its label for people.
type Figure struct {
	key, label string
	text       string  // or the format of a phrase
	shown      string  // what people see in place of the value
	said       *Figure // likewise, if it has a unit
	parts      Row
	number     float64
	tone       Tone
	shape      shape
	quantity   quantity
	precision  precision
	exists     bool // otherwise it is null
	leads      bool
	right      bool
}

// Row is figures that belong together.
type Row []Figure

func measure(q quantity, p precision, v float64) Figure {
	// Adding zero drops the sign of a negative zero.
	return Figure{shape: number, quantity: q, precision: p, number: v + 0, exists: !math.IsNaN(v) && !math.IsInf(v, 0), right: true}
}

// Text returns s, which does not exist if it is empty.
func Text[S ~string](s S) Figure { return Figure{shape: text, text: string(s), exists: s != ""} }

// Bool returns true or false.
func Bool(b bool) Figure { return Figure{shape: boolean, text: strconv.FormatBool(b), exists: true} }

// Mark returns a truth that people see only where it holds, as its key.
func Mark(key string, holds bool) Figure { return Bool(holds).Key(key).Shown(When(holds, key)) }

// Point returns a position.
func Point(v r3.Vec) Figure {
	return Figure{shape: point, parts: Row{Length(v.X), Length(v.Y), Length(v.Z)}, exists: true, right: true}
}

// ListOf returns the figures of the items. It is empty, not null, if there are none.
func ListOf[T any](items []T, figure func(T) Figure) Figure {
	return Figure{shape: list, parts: Each(items, figure), exists: true}
}

// Object returns figures as one, to nest them in another.
func Object(figures Row) Figure { return Figure{shape: object, parts: figures, exists: true} }

// Phrase returns words with a figure or a text in place of each %s. Programs
// see no words: they get the figures that have keys, as if those stood alone.
func Phrase(format string, args ...any) Figure {
	return Figure{shape: phrase, text: format, exists: true, parts: Each(args, func(arg any) Figure {
		if f, ok := arg.(Figure); ok {
			return f
		}
		return Text(fmt.Sprint(arg))
	})}
}

// Data returns figures that only programs see, as one of a row.
func Data(figures Row) Figure { return Figure{shape: phrase, key: "data", parts: figures} }

// Optional returns the figure of what v points to, which does not exist if v is nil.
func Optional[T any](figure func(T) Figure, v *T) Figure {
	if v == nil {
		return figure(*new(T)).If(false)
	}
	return figure(*v)
}

// As gives the figure both its key and its label.
func (f Figure) As(key, label string) Figure { f.key, f.label = key, label; return f }

// Key names the figure in JSON and CSV.
func (f Figure) Key(key string) Figure { f.key = key; return f }

// Label names the figure for people.
func (f Figure) Label(label string) Figure { f.label = label; return f }

// If makes the figure null unless it exists. A section then has no line for it.
func (f Figure) If(exists bool) Figure {
	if f.exists = f.exists && exists; !f.exists && f.shape == phrase {
		f.parts = Each(f.parts, func(part Figure) Figure { return part.If(false) })
	}
	return f
}

// NonZero is for a number whose zero means that there is no such figure.
func (f Figure) NonZero() Figure { return f.If(f.number != 0) }

// Shown gives people words in place of the value.
func (f Figure) Shown(words string) Figure { f.shown = words; return f }

// ShownAs gives people another figure in place of the value.
func (f Figure) ShownAs(other Figure) Figure { f.said = &other; return f }

// Marked puts a sign before a number in a table, such as a star that the table's note explains.
func (f Figure) Marked(sign string) Figure { f.text = sign; return f }

// Or gives people words if the figure does not exist.
func (f Figure) Or(words string) Figure {
	if !f.exists {
		f.shown = words
	}
	return f
}

// Toned colours the figure in HTML and PDF.
func (f Figure) Toned(t Tone) Figure { f.tone = t; return f }

// Right sets a phrase to the right of its column, as numbers are.
func (f Figure) Right() Figure { f.right = true; return f }

// Leading makes a column one that tells the rows apart, if it does. It is
// repeated where a table is too wide and goes on below.
func (f Figure) Leading(does bool) Figure { f.leads = does; return f }

// keyed appends the figures that programs see.
func (r Row) keyed(out Row) Row {
	for i := range r {
		switch f := &r[i]; {
		case f.shape == phrase:
			out = f.parts.keyed(out)
		case f.key != "":
			out = append(out, *f)
		}
	}
	return out
}
