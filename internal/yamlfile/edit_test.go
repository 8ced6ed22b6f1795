package yamlfile

import (
	"encoding/json"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"
)

// do makes an edit written "PATH=VALUE", "PATH+=VALUE" or "-PATH".
func do(text, edit string) (string, error) {
	var out []byte
	var err error
	if path, ok := strings.CutPrefix(edit, "-"); ok {
		out, err = Set([]byte(text), path, "")
	} else if path, value, ok := strings.Cut(edit, "+="); ok {
		out, err = Append([]byte(text), path, value)
	} else {
		path, value, _ = strings.Cut(edit, "=")
		out, err = Set([]byte(text), path, value)
	}
	return string(out), err
}

func TestAnEditChangesNothingElse(t *testing.T) {
	for _, c := range [][3]string{
		{"# top\na:   1   # one\nb: 2\n", "a=450 mm", "# top\na:   450 mm   # one\nb: 2\n"},
		{"A: # none yet\nb: 2", "a=1", "A: 1 # none yet\nb: 2"},
		{"at: [2,5, 0, 300 mm] # cg\n", "at=[2,5, 1, 300 mm]", "at: [2,5, 1, 300 mm] # cg\n"},
		{"at:\n- 1 # x\n- 2 # y\n", "at=[1, 3]", "at:\n- 1 # x\n- 3 # y\n"},
		{"h:\n  f: a # file\n\n# more\nz: 3\n", "h.up=+z", "h:\n  f: a # file\n  up: +z\n\n# more\nz: 3\n"},
		{"h:\n\tf: a\n", "h.up=+z", "h:\n\tf: a\n\tup: +z\n"},
		{"h: {f: a}\n", "h.up=+z", "h: {f: a, up: +z}\n"},
		{"a: 1\n", "crew.x=2", "a: 1\ncrew: {x: 2}\n"},
		{"a: 1\n", "m+={kg: 1}", "a: 1\nm:\n  - {kg: 1}\n"},
		{"m: none # so far\n", "m+={kg: 1}", "m: # so far\n  - {kg: 1}\n"},
		{"m:\n- kg: 1 # a\nz: 1\n", "m+={kg: 2}", "m:\n- kg: 1 # a\n- {kg: 2}\nz: 1\n"},
		{"m:\n  kg: 1 # a\n  n: b\n", "m+={kg: 2}", "m:\n  - kg: 1 # a\n    n: b\n  - {kg: 2}\n"},
		{"m: {kg:  1}\n", "m+={kg: 2}", "m: [{kg:  1}, {kg: 2}]\n"},
		{"m: {kg: 1}\n", "m[0].kg=2", "m: {kg: 2}\n"},
		{"m: [\n  1, # a\n  2 # b\n]\n", "m+=3", "m: [\n  1, # a\n  2, # b\n  3\n]\n"},
		{"m: [\n  1, # a\n  2 # b\n]\n", "-m[1]", "m: [\n  1 # a\n]\n"},
		{"m: # all\n  - a # gone\nz: 1\n", "-m[0]", "m: [] # all\nz: 1\n"},
		{"m:\n- {name: A, kg: 1}\n# next\n- {name: b}\n", "-m.a", "m:\n# next\n- {name: b}\n"},
		{"m:\n- name: a\n  kg: 1\n", "-m[0].name", "m:\n- kg: 1\n"},
		{"a: {x: 1, y: 2, z: 3}", "-a.y", "a: {x: 1, z: 3}"},
		{"a: {x: 1, y: 2}", "-a.y", "a: {x: 1}"},
		{"a: 1\nb: 2", "-b", "a: 1"},
		{"a: 1\n", "-b.c", "a: 1\n"},
		{"n: >\n  long\n  name\n\nz: 1\n", "n='a, b'", "n: 'a, b'\n\nz: 1\n"},
		{"m:\n- &s {w: 1}\n- *s\n", "m[1].w=2", "m:\n- &s {w: 1}\n- {w: 2}\n"},
		{"m:\n- &s {w: 1}\n- {<<: *s}\n", "-m[1].w", "m:\n- &s {w: 1}\n- {<<: *s, w: null}\n"},
		{"\ufeffa: 1\r\n", "b=2", "\ufeffa: 1\r\nb: 2\r\n"},
		{"{\n  \"a\": 1\n}\n", "m+={name: no, kg: 5 lb, at: [1, 2]}", "{\n  \"a\": 1,\n  \"m\": [{\"name\": \"no\", \"kg\": \"5 lb\", \"at\": [1, 2]}]\n}\n"},
		{`{"at":[1,2,3],"b":1}`, "at=[4, 5, 6]", `{"at":[4, 5, 6],"b":1}`},
		{`{"file":"a"}`, `file=hulls\tern.stl`, `{"file":"hulls\\tern.stl"}`},
	} {
		if got, err := do(c[0], c[1]); got != c[2] {
			t.Errorf("%q with %s\n got %q, %v\nwant %q", c[0], c[1], got, err, c[2])
		}
	}
	wide := func(text string) string {
		out, _ := unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewEncoder().String(text)
		return out
	}
	if got, err := do(wide("a: я\r\n"), "b=2"); got != wide("a: я\r\nb: 2\r\n") {
		t.Errorf("UTF-16 became %q, %v", got, err)
	}
}

func TestAnEditInDoubtIsRefused(t *testing.T) {
	for _, c := range [][3]string{
		{"m:\n- &s {w: 1}\n- *s\n", "m[0].w=2", "anchor"},
		{"at: [1,2,3]", "at[1]=5", "the whole"},
		{"m: [{name: a}, {name: A}]", "m.a.kg=1", "several items"},
		{"a: 1", "a+=2", "not a list"},
		{"a: 1", "a=1\nb: 2", "one line"},
		{"a: 1", "a=b: c", "quotes"},
		{"a: [1", "a=1", "never closed"},
	} {
		if got, err := do(c[0], c[1]); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%q with %s: got %q, %v", c[0], c[1], got, err)
		}
	}
}

// anyValue draws a text, a list or a set of keys, as a strict YAML reader would give it.
func anyValue(t *rapid.T, depth int) any {
	switch kind := rapid.IntRange(0, min(depth, 2)).Draw(t, "kind"); kind {
	case 1:
		list := []any{}
		for range rapid.IntRange(0, 3).Draw(t, "items") {
			list = append(list, anyValue(t, depth-1))
		}
		return list
	case 2:
		return anyKeys(t, depth)
	}
	return rapid.SampledFrom([]string{"oak", "450 mm", "a, b", "it's #1", "[x]", "Чайка", "k: v"}).Draw(t, "text")
}

func anyKeys(t *rapid.T, depth int) map[string]any {
	keys := map[string]any{}
	for range rapid.IntRange(1, 3).Draw(t, "keys") {
		keys[rapid.StringMatching(`[a-d]`).Draw(t, "key")] = anyValue(t, depth-1)
	}
	return keys
}

// layOut writes a value in one of the usual styles, and numbers a comment on each line.
func layOut(t *rapid.T, doc any) (text string, isJSON bool) {
	var data []byte
	style := rapid.IntRange(0, 5).Draw(t, "style")
	switch style {
	case 0:
		data, _ = json.Marshal(doc)
	case 1, 2:
		data, _ = json.MarshalIndent(doc, "", "  ")
	default:
		data, _ = yaml.MarshalWithOptions(doc, yaml.Flow(style == 3), yaml.IndentSequence(style == 4))
	}
	if style < 2 {
		return string(data), true
	}
	for i, line := range strings.Split(strings.TrimSpace(string(data)), "\n") {
		text += fmt.Sprintf("%s # c%d\n", line, i)
	}
	return "# head\n" + text + "# foot\n", false
}

// anyEdit draws an edit within a value, and returns what the value then is, or nil.
func anyEdit(t *rapid.T, path string, value any) (edit string, after any) {
	fresh := anyValue(t, 3)
	typed, _ := json.Marshal(fresh)
	choice := rapid.IntRange(0, 5).Draw(t, "edit")
	switch v := value.(type) {
	case map[string]any:
		if choice > 1 || path == "" {
			key := rapid.StringMatching(`[a-e]`).Draw(t, "key")
			keys := maps.Clone(v)
			if edit, keys[key] = anyEdit(t, Join(path, key), v[key]); keys[key] == nil {
				delete(keys, key)
			}
			return edit, keys
		}
	case []any:
		if choice == 2 {
			return path + "+=" + string(typed), append(slices.Clone(v), fresh)
		}
		if choice > 2 && len(v) > 0 {
			i, list := rapid.IntRange(0, len(v)-1).Draw(t, "index"), slices.Clone(v)
			if edit, list[i] = anyEdit(t, Item(path, i), v[i]); list[i] == nil {
				list = slices.Delete(list, i, i+1)
			}
			return edit, list
		}
	}
	if choice%2 == 0 {
		return "-" + path, nil
	}
	return path + "=" + string(typed), fresh
}

var comment = regexp.MustCompile(`# (c\d+|head|foot)`)

// commentsOutside returns the comments of the lines that the value at a path does not touch.
func commentsOutside(text, path string) []string {
	root, _ := anyFile.tree(text+"\n", 2)
	c := change{path: path, apply: func(_ string, n *node) (*node, error) {
		if e := (editor{text: text + "\n"}); n.end > 0 {
			text = e.text[:n.prefix.start] + e.text[e.lineEnd(n.end):]
		}
		return n, nil
	}}
	_, _ = c.of(root)
	return comment.FindAllString(text, -1)
}

func TestEditsAgreeWithAStrictReaderAndKeepComments(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var want any = anyKeys(t, 4)
		want.(map[string]any)["z"] = "stays"
		text, isJSON := layOut(t, want)
		for range 6 {
			var edit string
			edit, want = anyEdit(t, "", want)
			edited, err := do(text, edit)
			var got any
			if err == nil && isJSON {
				err = json.Unmarshal([]byte(edited), &got)
			} else if err == nil {
				err = yaml.Unmarshal([]byte(edited), &got)
			}
			if err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%s\nwith %s gave\n%s\n%v", text, edit, edited, err)
			}
			for _, c := range commentsOutside(text, regexp.MustCompile(`\w[^+=]*`).FindString(edit)) {
				if !slices.Contains(comment.FindAllString(edited, -1), c) {
					t.Fatalf("%s\nwith %s lost %s:\n%s", text, edit, c, edited)
				}
			}
			text = edited
		}
	})
}

func FuzzEdit(f *testing.F) {
	f.Add("m:\n- &s {w: 1,5} # a\n- *s\n- <<: *s\n  n: |\n   x\n", "m[2].w=2")
	f.Add("{\"m\": [1,\n2, // b\n]}", "-m[1]")
	f.Add("m:\n\tw: “a”\n", "m+={w: 2}")
	f.Fuzz(func(t *testing.T, text, edit string) {
		once, err := do(text, edit)
		if err != nil || !regexp.MustCompile(`^[a-z.]+=\w`).MatchString(edit) || strings.Contains(edit, "+=") {
			return
		}
		if twice, err := do(once, edit); err == nil && strings.TrimSpace(twice) != strings.TrimSpace(once) {
			t.Fatalf("setting it again changed %q to %q", once, twice)
		}
	})
}
