package boatfile

import (
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
)

// schema is as much of JSON Schema as is used.
type schema struct {
	Dialect              string            `json:"$schema,omitempty"`
	Title                string            `json:"title,omitempty"`
	Description          string            `json:"description,omitempty"`
	Ref                  string            `json:"$ref,omitempty"`
	Type                 []string          `json:"type,omitempty"`
	Enum                 []any             `json:"enum,omitempty"`
	Pattern              string            `json:"pattern,omitempty"`
	Minimum              *float64          `json:"minimum,omitempty"`
	ExclusiveMinimum     *float64          `json:"exclusiveMinimum,omitempty"`
	Maximum              float64           `json:"maximum,omitempty"`
	Items                *schema           `json:"items,omitempty"`
	MinItems             int               `json:"minItems,omitempty"`
	MaxItems             int               `json:"maxItems,omitempty"`
	Properties           map[string]schema `json:"properties,omitempty"`
	PatternProperties    map[string]bool   `json:"patternProperties,omitempty"`
	AdditionalProperties *bool             `json:"additionalProperties,omitempty"`
	Unevaluated          *schema           `json:"unevaluatedProperties,omitempty"`
	PropertyNames        *schema           `json:"propertyNames,omitempty"`
	Required             []string          `json:"required,omitempty"`
	AnyOf                []schema          `json:"anyOf,omitempty"`
	OneOf                []schema          `json:"oneOf,omitempty"`
	Not                  *schema           `json:"not,omitempty"`
	If                   *schema           `json:"if,omitempty"`
	Then                 *schema           `json:"then,omitempty"`
	Defs                 map[string]schema `json:"$defs,omitempty"`
}

// Schema returns the JSON Schema of a table.
func Schema(keys []Key) []byte {
	s := groupSchema(keys)
	s.Dialect, s.Title = "https://json-schema.org/draft/2020-12/schema", "Plimsoll boat file, format 1"
	s.Description = "Metres, kilograms and degrees; x forward, y to port, z up. An absent key means unknown; [], 0 or none means that there is none."
	array := func(of string, least, most int) schema {
		return schema{Type: []string{"array"}, Items: new(ref(of)), MinItems: least, MaxItems: most}
	}
	inText := schema{Type: []string{"string"}, Pattern: `\d.*[,; ].*\d`}
	s.Defs = map[string]schema{
		"blank":    {Enum: []any{nil, ""}},
		"none":     anyOf(schema{Enum: []any{"none", 0, false, []any{}}}, spelt(`none|no|false|0|0\.0`)),
		"boolean":  anyOf(schema{Enum: []any{true, false, 1, 0}}, spelt("true|yes|y|on|1|false|no|n|off|0|none")),
		"text":     {Type: []string{"string", "number", "boolean"}},
		"number":   {Type: []string{"number", "string"}, Pattern: "^=|[0-9０-９½¼¾⅓⅔⅛⅜⅝⅞]"},
		"extent":   anyOf(array("number", 2, 2), inText),
		"position": anyOf(array("number", 3, 3), inText),
		"box":      array("position", 2, 2),
		"line":     array("position", 2, 0),
		"outline":  array("extent", 3, 0),
		"profile":  array("extent", 2, 0),
	}
	text, _ := json.MarshalIndent(s, "", "  ") // it holds nothing that JSON cannot
	return append(text, '\n')
}

func ref(name string) schema { return schema{Ref: "#/$defs/" + name} }

func defined(name string) func() schema { return func() schema { return ref(name) } }

// anyOf joins alternatives, without nesting them.
func anyOf(first schema, others ...schema) schema {
	if first.AnyOf == nil {
		first = schema{AnyOf: []schema{first}}
	}
	return schema{AnyOf: slices.Concat(first.AnyOf, others)}
}

var letter = regexp.MustCompile(`[a-z]`)

// spelt accepts the texts that match a pattern in any letter case.
func spelt(pattern string) schema {
	pattern = letter.ReplaceAllStringFunc(pattern, func(c string) string { return "[" + c + strings.ToUpper(c) + "]" })
	return schema{Type: []string{"string"}, Pattern: "^(" + pattern + ")$"}
}

func (r Range) schema() schema {
	s := ref("number")
	if !r.Signed {
		s.Minimum, s.Maximum = &r.Least, r.Most
	}
	return s
}

func groupSchema(keys []Key) schema {
	// A key in capitals is let through unchecked, and may be one of those needed.
	s := schema{
		Type: []string{"object"}, Properties: map[string]schema{}, AdditionalProperties: new(false),
		If: &schema{PropertyNames: &schema{Pattern: "^[^A-Z]*$"}}, Then: &schema{},
	}
	var names []string
	for _, k := range keys {
		p := k.Field.schema()
		if k.Needed != "" && k.Or == "" && k.Unless == nil {
			s.Then.Required = append(s.Then.Required, k.Name)
		} else {
			p = anyOf(p, ref("blank"))
		}
		if k.Or != "" {
			s.Then.OneOf = []schema{stating(k.Name), stating(k.Or)}
		}
		if k.Unless != nil {
			for _, name := range append([]string{k.Name}, k.Unless...) {
				s.Then.AnyOf = append(s.Then.AnyOf, stating(name))
			}
		}
		absence := cmp.Or(k.Default, k.Absent)
		p.Title, p.Description = k.label(), k.Help+When(k.Field.unit != "", " In "+k.Field.unit+".")+When(absence != "", " If absent: "+absence+".")
		s.Properties[k.Name], names = p, append(names, regexp.QuoteMeta(k.Name))
	}
	s.PatternProperties = map[string]bool{spelt(strings.Join(names, "|")).Pattern: true}
	return s
}

func stating(key string) schema {
	return schema{Required: []string{key}, Properties: map[string]schema{key: {Not: new(ref("blank"))}}}
}

// parents says in words where a key belongs, at or below path.
func (s schema) parents(key, path string) (parents []string) {
	if _, ok := s.Properties[key]; ok {
		parents = append(parents, cmp.Or(When(path != "", "under "+path), "at the top level"))
	}
	for name, inner := range s.Properties {
		parents = append(parents, inner.parents(key, yamlfile.Join(path, name))...)
	}
	for _, inner := range s.AnyOf { // among them is a list's item, standing alone
		parents = append(parents, inner.parents(key, path)...)
	}
	return parents
}
