package models

import (
	_ "embed" // for the schema
	"encoding/json"
	"slices"
	"strings"
	"sync"
)

//go:embed boat.schema.json
var schemaText string

// Schema returns a JSON Schema (draft 2020-12) of the boat file, for editors
// that complete and check keys. It describes the usual spellings: the reader
// also takes others, such as keys in capitals.
func Schema() []byte { return []byte(schemaText) }

// schemaNode is as much of the schema as shows where its keys stand.
type schemaNode struct {
	Properties map[string]schemaNode
	Items      *schemaNode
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
	if s.Items != nil {
		s.Items.walk(path, visit)
	}
	for _, choice := range s.AnyOf {
		choice.walk(path, visit)
	}
}

var schemaRoot = sync.OnceValue(func() (root schemaNode) {
	_ = json.Unmarshal(Schema(), &root) // a test shows that it parses
	return root
})

// homesOf says in words where a key belongs.
func homesOf(key string) (homes []string) {
	schemaRoot().walk("", func(path string, keys map[string]schemaNode) {
		switch _, ok := keys[key]; {
		case ok && path == "":
			homes = append(homes, "at the top level")
		case ok:
			homes = append(homes, "under "+path)
		}
	})
	slices.Sort(homes)
	return homes
}
