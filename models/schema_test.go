package models

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/santhosh-tekuri/jsonschema/v6"
)

// schemaNode is as much of the schema as shows where its keys stand.
type schemaNode struct {
	Properties map[string]schemaNode
	AnyOf      []schemaNode
}

// walk visits each set of keys with its path, in which lists have no index.
func (s schemaNode) walk(path string, visit func(path string, keys map[string]schemaNode)) {
	if s.Properties != nil {
		visit(path, s.Properties)
	}
	for key, child := range s.Properties {
		child.walk(strings.TrimPrefix(path+"."+key, "."), visit)
	}
	for _, choice := range s.AnyOf {
		choice.walk(path, visit)
	}
}

func schemaRoot(t *testing.T) (root schemaNode) {
	t.Helper()
	if err := json.Unmarshal(Schema(), &root); err != nil {
		t.Fatal(err)
	}
	return root
}

func compiledSchema(t *testing.T) *jsonschema.Schema {
	t.Helper()
	doc, err := jsonschema.UnmarshalJSON(bytes.NewReader(Schema()))
	if err != nil {
		t.Fatal(err)
	}
	c := jsonschema.NewCompiler()
	if err := c.AddResource("boat.schema.json", doc); err != nil {
		t.Fatal(err)
	}
	return c.MustCompile("boat.schema.json")
}

var everyKeyJSON = sync.OnceValues(func() ([]byte, error) { return yaml.YAMLToJSON([]byte(everyKey)) })

// everyKeyAt returns the file with every key as generic JSON, and the first set
// of keys at the given path in it.
func everyKeyAt(t *testing.T, path string) (whole, part map[string]any) {
	t.Helper()
	data, err := everyKeyJSON()
	if err == nil {
		err = json.Unmarshal(data, &whole)
	}
	if err != nil {
		t.Fatal(err)
	}
	part = whole
	for key := range strings.FieldsFuncSeq(path, func(r rune) bool { return r == '.' }) {
		next := part[key]
		if items, ok := next.([]any); ok {
			next = items[0]
		}
		part = next.(map[string]any)
	}
	return whole, part
}

// The schema cannot know every rule, such as which units suit a number. But it
// must take all that the reader does, and agree on what is needed and on shapes.
func TestSchemaAgreesWithTheReader(t *testing.T) {
	schema := compiledSchema(t)
	spellings := []any{nil, "", "None", "no", false, true, 0, 1, "1", 3, 0.5, "YES", "50 %", "450 mm", "Inches", "-Y", "Open",
		[]any{}, map[string]any{}, "1, 0, 0.5", []any{"1 ft", 0, 1}, []any{0, 1}, []any{[]any{0, 0, 0}, []any{1, 1, 1}}, []any{"a"}}
	accepted := 0
	schemaRoot(t).walk("", func(path string, keys map[string]schemaNode) {
		try := func(key, change string, bothWays bool, apply func(map[string]any)) {
			doc, part := everyKeyAt(t, path)
			delete(doc["masses"].([]any)[0].(map[string]any), "shell") // it needs a density
			top, _, _ := strings.Cut(cmp.Or(path, key), ".")
			maps.DeleteFunc(doc, func(other string, _ any) bool { return other != top && other != "hull" })
			if top != "hull" {
				doc["hull"] = map[string]any{"file": "a.stl"}
			}
			apply(part)
			data, _ := json.MarshalIndent(doc, "", " ")
			_, ours := ParseDescription(data, "b.json")
			generic, _ := jsonschema.UnmarshalJSON(bytes.NewReader(data))
			theirs := schema.Validate(generic)
			if ours == nil {
				accepted++
			}
			if ours == nil && theirs != nil || bothWays && ours != nil && theirs == nil {
				t.Errorf("%s.%s %s: the reader says %v, the schema %v", path, key, change, ours, theirs)
			}
		}
		try("zzz", "added", true, func(m map[string]any) { m["zzz"] = 1 })
		for key := range keys {
			try(key, "removed", true, func(m map[string]any) { delete(m, key) })
			try(key, "misshapen", true, func(m map[string]any) { m[key] = []any{[]any{[]any{[]any{1.0}}}} })
			isName := key == "surface" || key == "table" || key == "sheet" // any word is one, but not beside every key
			try(key, "a bad word", !isName, func(m map[string]any) { m[key] = "nonsense" })
			try(key, "in capitals", true, func(m map[string]any) {
				m[strings.ToUpper(key)] = m[key]
				delete(m, key)
			})
			try(key, "one item alone", false, func(m map[string]any) {
				if items, ok := m[key].([]any); ok {
					m[key] = items[0]
				}
			})
			for _, s := range spellings {
				try(key, fmt.Sprintf("%#v", s), false, func(m map[string]any) { m[key] = s })
			}
		}
	})
	if accepted < 500 {
		t.Errorf("the reader took only %d of the files", accepted)
	}
}

func TestManualHasEveryKeyAndASoundExample(t *testing.T) {
	manual, err := os.ReadFile("../docs/boat-file.md")
	if err != nil {
		t.Fatal(err)
	}
	schemaRoot(t).walk("", func(path string, keys map[string]schemaNode) {
		for key := range keys {
			if !bytes.Contains(manual, []byte("`"+key+"`")) {
				t.Errorf("the manual lacks %s, under %q", key, path)
			}
		}
	})
	example := regexp.MustCompile("(?s)```yaml(.*?)```").FindSubmatch(manual)[1]
	if _, err := ParseDescription(example, "tern.yaml"); err != nil {
		t.Error(err)
	}
}
