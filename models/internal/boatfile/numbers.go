package boatfile

import (
	"cmp"
	"fmt"
	"math"
	"strconv"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// largest bounds most numbers, so that no product of them overflows.
const largest = 1e12

const tooLarge = " is too large to be meant: check the number"

// Range says what a number measures, and which values it may have.
type Range struct {
	Kind quantity.Kind
	// Unit is that of a bare number, if not the kind's own.
	Unit string
	// Without Most, a number may be anything from 0 up or, if Signed, anything at all.
	Least, Most float64
	Signed      bool
}

func (r Range) unit() string { return cmp.Or(r.Unit, r.Kind.Symbol()) }

// Check says what is wrong with x, if anything.
func (r Range) Check(x float64) string {
	switch {
	case r.Signed:
	case r.Most != 0 && !(x >= r.Least && x <= r.Most):
		space := When(r.unit() != "" && r.Kind != quantity.Angle, " ")
		return fmt.Sprintf("%g is out of range: it must be from %g to %g%s", x, r.Least, r.Most, space+r.unit())
	case x < 0:
		return fmt.Sprintf("%g is negative: it must be 0 or more", x)
	case math.IsNaN(x) || x > largest:
		return fmt.Sprintf("%g%s", x, tooLarge)
	}
	return ""
}

// figure writes a number without the noise of a change of unit.
func figure(x float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(x, 'g', 12, 64), 64)
	return strconv.FormatFloat(rounded+0, 'f', -1, 64)
}

// Number is a number that is always there.
func (r Range) Number(to *float64) Field {
	return Field{
		kind: "number", unit: r.unit(), schema: r.schema, bounds: [2]float64{r.Least, r.Most},
		read:  func(v value) { *to, _ = v.Number(r.Kind, r.Unit) },
		shown: func() string { return figure(*to) },
		check: func() string { return r.Check(*to) },
	}
}

// NonZero is a number for which a description's zero means that it is absent.
func (r Range) NonZero(to *float64) Field {
	f := r.Number(to)
	f.read = func(v value) {
		var ok bool
		if *to, ok = v.Number(r.Kind, r.Unit); ok && *to == 0 {
			v.Fail("it cannot be 0: give a figure above 0, or leave the key out")
		}
	}
	f.shown = func() string { return When(*to != 0, figure(*to)) }
	f.check = func() string {
		if *to == 0 {
			return ""
		}
		return r.Check(*to)
	}
	f.schema = func() schema {
		s := r.schema()
		s.ExclusiveMinimum = new(0.0)
		return s
	}
	return f
}

// Margin is a share that is added to something. Its absence means the same as 0.
func (r Range) Margin(to *float64) Field {
	f := r.Number(to)
	f.read = func(v value) {
		*to, _ = v.Number(r.Kind, r.Unit)
		_, notBare := quantity.Parse(v.Word(), quantity.Plain)
		if doubt := quantity.MarginInDoubt(*to); doubt != "" && notBare == nil {
			v.Fail(doubt)
		}
	}
	f.shown = func() string {
		if quantity.MarginInDoubt(*to) != "" {
			return figure(100**to) + "%"
		}
		return When(*to != 0, figure(*to))
	}
	return f
}

// Amount is a number that may be unknown, or none.
func (r Range) Amount(to **float64) Field {
	return Optional(to, func(x *float64) Field { return OrNone(r.Number(x)) })
}

// Count is a whole number from 0 up.
func Count(to *int) Field {
	return Field{
		kind:  "number",
		read:  func(v value) { *to, _ = v.Whole() },
		shown: func() string { return strconv.Itoa(*to) },
		check: func() string { return Range{}.Check(float64(*to)) },
		schema: func() schema {
			return schema{Ref: ref("number").Ref, Type: []string{"integer", "string"}, Minimum: new(0.0)}
		},
	}
}

// Zone is 2 or 3, or in a description 0 for absent.
func Zone(to *int) Field {
	unknown := func() string { return fmt.Sprintf("%d is not a zone that the guideline covers: use 2 or 3", *to) }
	return Field{
		kind: "choice", choices: []string{"2", "3"}, schema: func() schema { return anyOf(schema{Enum: []any{2, 3, "2", "3"}}, spelt("=.*")) },
		shown: func() string { return When(*to != 0, strconv.Itoa(*to)) },
		check: func() string { return When(*to != 0 && *to != 2 && *to != 3, unknown()) },
		read: func(v value) {
			var ok bool
			if *to, ok = v.Whole(); ok && *to == 0 {
				v.Fail(unknown())
			}
		},
	}
}

// Parameters are named numbers, which the expressions of every later key may use.
func Parameters[T any](to *[]T, bind func(*T) (name *string, number *float64)) Field {
	f := ByName(to, "", func(p *T) (*string, Field) {
		name, number := bind(p)
		return name, Range{Signed: true}.Number(number)
	})
	f.read = func(v value) {
		if v.IsNone() {
			return
		}
		v.Parameters(func(name string, number float64) {
			var p T
			toName, toNumber := bind(&p)
			*toName, *toNumber = name, number
			*to = append(*to, p)
		})
	}
	return f
}
