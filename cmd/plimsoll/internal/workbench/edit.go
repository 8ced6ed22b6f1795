package workbench

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/models"
)

// action is a kind of change.
type action string

const (
	doSet      action = "set"      // Key to Value, or to Parts; with neither, it is removed
	doAdd      action = "add"      // an item to the list Key, or the group Key, with Fields and at Points
	doPlace    action = "place"    // what Key locates at Points
	doIncrease action = "increase" // the number Key by By
)

// change is one step of an edit.
type change struct {
	Do     action   `json:"do"`
	Key    string   `json:"key"`
	Value  string   `json:"value,omitempty"` // as typed in its field
	Parts  []string `json:"parts,omitempty"`
	Fields []field  `json:"fields,omitempty"`
	Points line     `json:"points,omitempty"` // in boat axes
	Copy   *int     `json:"copy,omitempty"`   // the one of a pair that is meant, if not the nearest
	By     float64  `json:"by,omitempty"`
}

type field struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

type editRequest struct {
	draft
	// Shown is the text of the boat in the picture, whose axes the points are in.
	Shown   string   `json:"shown"`
	Changes []change `json:"changes"`
}

type edited struct {
	Text   string           `json:"text"`
	Values map[string]value `json:"values"` // nil if the text's layout cannot be read
	Added  string           `json:"added"`  // the key of the last item that was
	Notes  []string         `json:"notes,omitempty"`
}

// editor makes changes to a text, in the text's own terms.
type editor struct {
	edited
	boat func() (*models.Boat, error) // it is built only for a change that has points
}

func (s *Server) edit(ctx context.Context, r editRequest) (edited, error) {
	shown := r.draft
	shown.Text = r.Shown
	e := editor{edited{Text: r.Text}, sync.OnceValues(func() (*models.Boat, error) { return s.boatOf(ctx, shown) })}
	for _, c := range r.Changes {
		if err := e.apply(c); err != nil {
			if list := diagnostic.In(err); list != nil {
				err = errors.New(list[0].Text)
			}
			return edited{}, err
		}
	}
	if root, err := yamlfile.Browse([]byte(e.Text)); err == nil {
		e.Values = valuesOf(root)
	}
	return e.edited, nil
}

func (e *editor) apply(c change) error {
	switch c.Do {
	case doSet:
		return e.set(c.Key, typed(entryAt(c.Key), c.Value, c.Parts))
	case doAdd:
		return e.add(c)
	case doPlace:
		return e.place(c.Key, c.Points, c.Copy)
	case doIncrease:
		return e.increase(c.Key, c.By)
	}
	return fmt.Errorf("%q is not a kind of change", c.Do)
}

// typed returns what to write after a key for what was typed in its fields.
func typed(e models.Entry, text string, parts []string) string {
	tuple := func(parts []string) string {
		return "[" + strings.Join(doc.Each(parts, func(p string) string { return yamlfile.QuoteNumber(strings.TrimSpace(p)) }), ", ") + "]"
	}
	switch text = strings.TrimSpace(text); {
	case e.Type == "box" && len(parts) == 6:
		return "[" + tuple(parts[:3]) + ", " + tuple(parts[3:]) + "]"
	case len(parts) > 0:
		return tuple(parts)
	case text == "":
		return ""
	case e.Type == "text", e.Type == "file":
		return yamlfile.Quote(text)
	case e.Type == "number":
		return yamlfile.QuoteNumber(text)
	}
	return text
}

func (e *editor) set(key, value string) error {
	text, err := yamlfile.Set([]byte(e.Text), key, value)
	if err == nil {
		e.Text = string(text)
	}
	return err
}

// at returns what the text now says under a key.
func (e *editor) at(key string) yamlfile.Value {
	root, _ := yamlfile.Browse([]byte(e.Text)) // setting the key will report that
	return root.At(key)
}

// add writes a new item whole, with its keys in the order of the table.
func (e *editor) add(c change) error {
	entry := entryAt(c.Key)
	item := entry
	if entry.Type == "list" {
		item = entry.Entries[0]
	}
	value, err := e.newItem(item, c)
	if err != nil {
		return err
	}
	if e.Added = c.Key; entry.Type != "list" {
		return e.set(c.Key, value)
	}
	if c.Key == "deck_lines" && e.at(c.Key+"[0][0]").Tuple(3, "") == nil && len(e.at(c.Key).Items()) > 0 { // one line stands alone
		if err := e.nest(c.Key); err != nil {
			return err
		}
	}
	e.Added = yamlfile.Item(c.Key, len(e.at(c.Key).Items()))
	text, err := yamlfile.Append([]byte(e.Text), c.Key, value)
	e.Text = string(text)
	return err
}

// nest makes a list of numbers the first item of a new list.
func (e *editor) nest(key string) error {
	comments := strings.Count(e.Text, "#")
	err := e.set(key, "["+e.at(key).Typed()+"]")
	if err == nil && strings.Count(e.Text, "#") < comments {
		return errors.New("the comments among its points would be lost: add the line in the File tab")
	}
	return err
}

func (e *editor) newItem(item models.Entry, c change) (string, error) {
	if item.Type == "list" {
		return e.polyline(c.Points)
	}
	values := map[string]string{}
	for _, f := range c.Fields {
		values[f.Name] = typed(entryAt(yamlfile.Join(item.Path, f.Name)), f.Value, nil)
	}
	if len(c.Points) > 0 {
		b, err := e.ready()
		if err != nil {
			return "", err
		}
		placement, err := e.placement(b, c.Key, nil, c.Points)
		if err != nil {
			return "", err
		}
		for _, s := range spotsIn(item, aboutPoint(b, c.Key, c.Points)) {
			values[nameOf(s.entry.Path)] = e.restated(s, nil, placement, b)
		}
	}
	var keys []string
	for _, inner := range item.Entries {
		if name := nameOf(inner.Path); values[name] != "" {
			keys = append(keys, name+": "+values[name])
		}
	}
	return "{" + strings.Join(keys, ", ") + "}", nil
}
