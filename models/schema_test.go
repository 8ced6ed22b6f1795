package models

import (
	"bytes"
	"encoding/json"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/santhosh-tekuri/jsonschema/v6"
)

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

// everyKeyAt returns the file with every key as generic JSON, and the first set
// of keys at the given path in it.
func everyKeyAt(t *testing.T, path string) (whole, part map[string]any) {
	t.Helper()
	data, err := yaml.YAMLToJSON([]byte(everyKey))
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

func readGeneric(doc map[string]any) error {
	data, _ := json.Marshal(doc)
	_, err := ParseDescription(data, "b.json")
	return err
}

func TestSchemaHasTheReadersKeys(t *testing.T) {
	sets := 0
	schemaRoot().walk("", func(path string, keys map[string]schemaNode) {
		sets++
		doc, part := everyKeyAt(t, path)
		part["zzzzzzzzzzzz"] = 1
		listed := regexp.MustCompile(`the keys here are (.*)`).FindStringSubmatch(readGeneric(doc).Error())
		got := slices.Sorted(strings.SplitSeq(listed[1], ", "))
		want := slices.DeleteFunc(slices.Sorted(maps.Keys(keys)), func(key string) bool { return key == "$schema" })
		if !slices.Equal(got, want) {
			t.Errorf("at %q the reader has %v, the schema %v", path, got, want)
		}
		if compiledSchema(t).Validate(doc) == nil {
			t.Errorf("at %q the schema lets an unknown key through", path)
		}
	})
	if want := strings.Count(schemaText, `"properties"`); sets != want {
		t.Errorf("visited %d sets of keys of %d", sets, want)
	}
}

// The schema cannot know every rule, but it must agree on what is needed and on
// the shape of each value.
func TestSchemaAgreesWithTheReader(t *testing.T) {
	schema := compiledSchema(t)
	if doc, _ := everyKeyAt(t, ""); schema.Validate(doc) != nil {
		t.Fatal(schema.Validate(doc))
	}
	schemaRoot().walk("", func(path string, keys map[string]schemaNode) {
		for key := range keys {
			for change, apply := range map[string]func(map[string]any){
				"removed":    func(m map[string]any) { delete(m, key) },
				"misshapen":  func(m map[string]any) { m[key] = []any{[]any{[]any{[]any{1.0}}}} },
				"a bad word": func(m map[string]any) { m[key] = "nonsense" },
			} {
				doc, part := everyKeyAt(t, path)
				delete(doc["masses"].([]any)[0].(map[string]any), "shell") // it needs a density
				apply(part)
				if ours, theirs := readGeneric(doc), schema.Validate(doc); (ours == nil) != (theirs == nil) {
					t.Errorf("%s.%s %s: the reader says %v, the schema %v", path, key, change, ours, theirs)
				}
			}
		}
	})
}

func TestManualHasEveryKeyAndASoundExample(t *testing.T) {
	manual, err := os.ReadFile("../docs/boat-file.md")
	if err != nil {
		t.Fatal(err)
	}
	schemaRoot().walk("", func(path string, keys map[string]schemaNode) {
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
