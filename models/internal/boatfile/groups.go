package boatfile

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"

	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
)

func absent() string { return "" }

// When returns the text if the condition holds, as for [Key.Fault].
func When(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

// Group is a set of keys.
func Group[T any](to *T, keys func(*T) []Key) Field {
	within := func() []Key { return keys(to) }
	return Field{
		kind: "group", shown: absent, within: within, blank: within,
		read:   func(v value) { v.group(within) },
		schema: func() schema { return groupSchema(within()) },
	}
}

func (v value) group(keys func() []Key) {
	table, shared := keys(), v.reading
	wanted := make([]yamlfile.Key, len(table))
	for i := range table {
		k := &table[i]
		read := func(inner yamlfile.Value) { k.Field.read(value{inner, shared}) }
		wanted[i] = yamlfile.Key{Name: k.Name, Needed: When(k.Or == "", k.Needed), Unless: k.Unless, Read: read}
	}
	v.Keys(wanted...)
	path := func(key string) string { return yamlfile.Join(v.Path, key) }
	for _, k := range keys() {
		if k.Or != "" && (v.Failed(path(k.Name)) || v.Failed(path(k.Or))) {
			v.Suppress(v.Path)
		}
		if k.Forbidden != "" && v.Key(k.Name).Stated() {
			v.Reject(path(k.Name), k.Forbidden)
			v.Suppress(path(k.Name))
		}
		if k.DependsOn != "" && v.Failed(path(k.DependsOn)) {
			v.Suppress(path(k.Name))
		}
	}
}

// OrNone leaves the zero value where the file says none.
func OrNone(f Field) Field {
	inner := f
	f.read = func(v value) {
		if !v.IsNone() {
			inner.read(v)
		}
	}
	f.schema = func() schema { return anyOf(inner.schema(), ref("none")) }
	return f
}

// Optional is a value that is nil until it has been read without fault.
func Optional[T any](to **T, bind func(*T) Field) Field {
	p := cmp.Or(*to, new(T))
	f := bind(p)
	inner := f
	f.read = func(v value) {
		if inner.read(v); !v.Failed(v.Path) {
			*to = p
		}
	}
	if *to == nil {
		return Field{kind: f.kind, unit: f.unit, choices: f.choices, bounds: f.bounds, blank: f.blank, read: f.read, shown: absent, schema: f.schema}
	}
	if f.kind == "group" && reflect.ValueOf(*p).IsZero() {
		f.shown = func() string { return "none" }
	}
	f.unshare = func() Field {
		*to = new(*p)
		return bind(*to)
	}
	return f
}

// List is a list of groups. It is empty, and not nil, where the file says none.
func List[T any](to *[]T, keys func(*T) []Key) Field {
	return listOf(to, yamlfile.Value.Items, func(item *T) Field { return Group(item, keys) })
}

func listOf[S ~[]T, T any](to *S, items func(yamlfile.Value) []yamlfile.Value, bind func(*T) Field) Field {
	f := Field{kind: "list", shown: func() string { return When(*to != nil && len(*to) == 0, "none") }}
	f.read = func(v value) {
		if found := items(v.Value); found != nil {
			*to = make(S, len(found))
			for i, item := range found {
				bind(&(*to)[i]).read(value{item, v.reading})
			}
		}
	}
	f.blank = func() []Key { return []Key{{Name: yamlfile.Item("", 0), Field: bind(new(T)), Label: "1"}} }
	f.within = func() (keys []Key) {
		for i := range *to {
			keys = append(keys, Key{Name: yamlfile.Item("", i), Field: bind(&(*to)[i]), Label: strconv.Itoa(i + 1)})
		}
		return keys
	}
	f.unshare = func() Field {
		*to = slices.Clone(*to)
		return f
	}
	f.schema = func() schema {
		item := bind(new(T)).schema()
		return anyOf(schema{Type: []string{"array"}, Items: &item}, item, ref("none"))
	}
	return f
}

// ByName is a list that a file gives as names, each with a value.
func ByName[T any](to *[]T, example string, bind func(*T) (name *string, f Field)) Field {
	f := Field{kind: "group", shown: absent}
	f.read = func(v value) {
		if v.IsNone() {
			return
		}
		v.Named(example, func(typed string, inner yamlfile.Value) {
			var item T
			name, field := bind(&item)
			*name = typed
			field.read(value{inner, v.reading})
			*to = append(*to, item)
		})
	}
	f.blank = func() []Key {
		_, field := bind(new(T))
		return []Key{{Name: anyName, Field: field}}
	}
	f.within = func() (keys []Key) {
		for i := range *to {
			name, field := bind(&(*to)[i])
			keys = append(keys, Key{Name: *name, Field: field, Label: cmp.Or(*name, "?")})
		}
		return keys
	}
	f.unshare = func() Field {
		*to = slices.Clone(*to)
		return f
	}
	f.schema = func() schema {
		_, field := bind(new(T))
		return anyOf(schema{Type: []string{"object"}, Unevaluated: new(field.schema())}, ref("none"))
	}
	return f
}
