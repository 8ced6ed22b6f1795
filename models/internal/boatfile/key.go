// Package boatfile reads boat files by a table of keys, each bound to the field
// that holds its value. The same table validates, gives defaults, moves
// positions, lists what was stated, and makes the JSON Schema.
package boatfile

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
)

// Key is one entry of the table.
type Key struct {
	Name  string
	Field Field

	Label   string // in a report or form; default: the name, as words
	Help    string
	Default string // as it would be typed
	Absent  string // what it means to leave the key out, if it has no Default
	Example string // for a new file, with capitals in place of figures

	Needed string   // what to write, if it cannot be left out
	Or     string   // with Needed: the key that may stand in its place, but not beside it
	Unless []string // with Needed: the keys beside any of which it may be left out

	// A table is made afresh for each use, so these can follow from its values.
	Fault     string // what is wrong with the value, in view of the others
	DependsOn string // the key that Fault depends on, and is not said without
	Forbidden string // why a file may not state the key as things are
}

// Field is a kind of value, bound to the place that holds one.
type Field struct {
	kind, unit string
	read       func(value)
	shown      func() string // as it would be typed; "" if absent
	schema     func() schema

	choices []string
	bounds  [2]float64 // the least and the most; zero if there are none

	// The rest may be nil.
	blank  func() []Key  // a group's keys, or one new item of a list
	check  func() string // what is wrong with it
	move   func(Movement)
	within func() []Key // a group's keys, or a list's items
	// unshare makes a copy of what is shared with other descriptions, and binds to that.
	unshare func() Field
}

// Movement takes points to other points, by any scaling, quarter turn,
// reflection or shift: those that keep a box square to the axes.
type Movement func(r3.Vec) r3.Vec

// change visits every key, and may alter its value without altering any copy.
func change(keys []Key, visit func(Key)) {
	for _, k := range keys {
		if k.Field.unshare != nil {
			k.Field = k.Field.unshare()
		}
		if visit(k); k.Field.within != nil {
			change(k.Field.within(), visit)
		}
	}
}

// Move replaces every position.
func Move(keys []Key, move Movement) {
	change(keys, func(k Key) {
		if k.Field.move != nil {
			k.Field.move(move)
		}
	})
}

// FillDefaults gives each absent value its default, if it has one.
func FillDefaults(keys []Key) {
	change(keys, func(k Key) {
		if k.Default != "" && k.Field.shown() == "" {
			k.Field.read(value{yamlfile.Scalar(k.Default), newReading(Source{})})
		}
	})
}

// Validate reports every value that is impossible whatever the mesh holds.
func Validate(keys []Key, path string, report func(path, text string)) {
	for _, k := range keys {
		if k.Or != "" && (k.Field.shown() == "") == (named(keys, k.Or).Field.shown() == "") {
			report(path, k.Needed)
			continue
		}
		if k.Fault == "" && k.Field.check != nil {
			k.Fault = k.Field.check()
		}
		if k.Fault != "" {
			report(yamlfile.Join(path, k.Name), k.Fault)
		}
		if k.Field.within != nil {
			Validate(k.Field.within(), yamlfile.Join(path, k.Name), report)
		}
	}
}

func named(keys []Key, name string) Key {
	return keys[slices.IndexFunc(keys, func(k Key) bool { return k.Name == name })]
}

func (k Key) label() string {
	if k.Label != "" {
		return k.Label
	}
	return strings.ToUpper(k.Name[:1]) + strings.ReplaceAll(k.Name[1:], "_", " ")
}

// Entry is a key of a boat file, or an item of a list, with its value.
type Entry struct {
	Path string // such as "masses[0].at"
	// Type is group, named (a group whose keys the user names), list, outline, number, text, file, boolean, choice, position, factors, box or extent.
	Type        string
	Label, Help string
	Absent      string // its default, or what else its absence means
	Example     string // of a value, with capitals in place of figures; few keys have one
	Unit        string
	Choices     []string
	Range       string // such as "from 900 to 1300"; few numbers have one
	Needed      bool
	Value       string  // "" if it is absent or has Entries; "none" if the boat has none
	Entries     []Entry // a group's keys, or a list's items
}

// Entries lists the keys with their values.
func Entries(keys []Key, path string) (entries []Entry) {
	for _, k := range keys {
		f := k.Field
		e := k.entry(path)
		e.Value = f.shown()
		if f.within != nil && e.Value == "" {
			e.Entries = Entries(f.within(), e.Path)
		}
		if f.kind != "" {
			entries = append(entries, e)
		}
	}
	return entries
}

func (k Key) entry(path string) Entry {
	f := k.Field
	return Entry{
		Path: yamlfile.Join(path, k.Name), Type: f.kind, Label: k.label(), Help: k.Help, Absent: cmp.Or(k.Default, k.Absent),
		Example: k.Example, Unit: f.unit, Choices: f.choices, Needed: k.Needed != "",
		Range: When(f.bounds[1] != 0, fmt.Sprintf("from %g to %g", f.bounds[0], f.bounds[1])),
	}
}

// Blank lists the keys without values, and within each list one new item.
func Blank(keys []Key, path string) (entries []Entry) {
	for _, k := range keys {
		e := k.entry(path)
		if k.Field.blank != nil {
			e.Entries = Blank(k.Field.blank(), e.Path)
		}
		if e.Type == "group" && len(e.Entries) == 1 && strings.HasSuffix(e.Entries[0].Path, anyName) {
			e.Type = "named"
		}
		if e.Type != "" {
			entries = append(entries, e)
		}
	}
	return entries
}

// anyName stands for a key that the user names.
const anyName = "*"
