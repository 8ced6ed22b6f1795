package boatfile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Text is kept just as it was typed.
func Text(to *string) Field {
	return Field{
		kind: "text", shown: func() string { return *to }, schema: defined("text"),
		read: func(v value) { *to, _ = v.Text("text: put text that starts with a bracket in quotes") },
	}
}

// Names is a list of texts.
func Names(to *[]string) Field {
	f := listOf(to, nil, Text)
	f.read = func(v value) { *to = v.Names() }
	return f
}

// Bool is false unless stated.
func Bool(to *bool) Field {
	return Field{
		kind: "boolean", shown: func() string { return When(*to, "true") }, schema: defined("boolean"),
		read: func(v value) { *to = v.Bool() },
	}
}

// Choice is one of some words.
func Choice[Word ~string](to *Word, known ...Word) Field {
	words := make([]string, len(known))
	for i, w := range known {
		words[i] = string(w)
	}
	either := strings.Join(words, " or ")
	return choice(to, known, either, strings.Join(words, "|"), func(text string) (Word, error) {
		if !slices.Contains(words, text) {
			return "", errNoChoice
		}
		return Word(text), nil
	})
}

var errNoChoice = errors.New("is not a choice here")

// Unit is a mesh's unit of length.
func Unit(to *mesh.Unit) Field {
	return choice(to, []mesh.Unit{mesh.Metre, mesh.Centimetre, mesh.Millimetre, mesh.Inch, mesh.Foot},
		"a unit such as mm", `(m|cm|mm|(centi|milli)?(metre|meter)s?|in|inch|inches|ft|foot|feet)\.?`, mesh.ParseUnit)
}

// Axis is one of a mesh's six directions.
func Axis(to *mesh.Axis) Field {
	return choice(to, []mesh.Axis{mesh.PlusX, mesh.MinusX, mesh.PlusY, mesh.MinusY, mesh.PlusZ, mesh.MinusZ},
		"an axis such as +z", `[-+−–]? *(x|y|z)`, mesh.ParseAxis)
}

// choice reads what parse takes, which the schema knows by a pattern of spellings.
func choice[Word ~string](to *Word, known []Word, wanted, spellings string, parse func(string) (Word, error)) Field {
	f := Field{kind: "choice", shown: func() string { return string(*to) }, choices: make([]string, len(known))}
	for i, w := range known {
		f.choices[i] = string(w)
	}
	f.read = func(v value) {
		if _, ok := v.Text(wanted); !ok {
			return
		}
		var err error
		if *to, err = parse(v.Word()); errors.Is(err, errNoChoice) {
			v.Fail(fmt.Sprintf("%s %v: use %s", v.Shown(), err, wanted))
		} else if err != nil {
			v.Fail(err.Error())
		}
		v.choices[v.Path] = string(*to)
	}
	f.check = func() string {
		if *to == "" || slices.Contains(known, *to) {
			return ""
		}
		return fmt.Sprintf("%q is not one of %v", string(*to), known)
	}
	f.schema = func() schema {
		var usual schema
		for _, w := range known {
			usual.Enum = append(usual.Enum, w)
		}
		return anyOf(usual, spelt(spellings))
	}
	return f
}
