package yamlfile

import (
	"errors"
	"slices"
	"strings"
)

// Set returns a file with the value at a path replaced or added. The value is
// typed as it would be after its key, on one line; see [Quote] for text. An
// empty one removes the key or item; a list that loses its last says that there is none.
//
// Like [Append], it keeps the comments, layout and encoding of the
// rest. It refuses a change that would alter anything else, as through an anchor.
func Set(data []byte, path, value string) ([]byte, error) {
	return edit(data, path, replaceWith(value))
}

// Append returns a file with an item added to the list at a path, which need not exist.
func Append(data []byte, path, value string) ([]byte, error) {
	return edit(data, path, func(key string, old *node) (*node, error) {
		items, ok := old.asList()
		if !ok && !old.isBlank() {
			return nil, errors.New("it is not a list")
		}
		item, err := replaceWith(value)(key, nil)
		list := old.copyAs(listNode)
		list.items = append(slices.Clone(items), item)
		return list, err
	})
}

func edit(data []byte, path string, apply func(string, *node) (*node, error)) ([]byte, error) {
	text, stop := anyFile.decodeText(data)
	if stop != nil {
		return nil, stop
	}
	var edited string
	var err error
	for _, width := range tabWidths(text) {
		switch attempt, failure := editText(text, width, change{path: path, apply: apply}); {
		case failure != nil:
			err = failure
		case edited != "" && attempt != edited:
			return nil, unreadable(0, dependsOnTabs)
		default:
			edited = attempt
		}
	}
	if edited == "" {
		return nil, err
	}
	return encodeLike(data, strings.TrimSuffix(edited, "\n"))
}

func editText(text string, tabWidth int, c change) (string, error) {
	was, stop := anyFile.tree(text, tabWidth)
	if stop != nil {
		return "", stop
	}
	now, err := c.of(was)
	if err != nil {
		return "", fault(BadValue, 0, c.path, err.Error())
	}
	e := editor{text: text, json: was.bracketed && len(was.keys) > 0 && was.keys[0].quoted}
	e.patch(was, now, false)
	if got, stop := anyFile.tree(e.text, tabWidth); stop != nil || !same(got, now) {
		return "", fault(BadValue, 0, c.path, "it cannot be changed alone, as where an anchor shares it: change it in a text editor")
	}
	return e.text, nil
}

// same reports whether two trees say the same.
func same(a, b *node) bool {
	return a.isBlank() && b.isBlank() || a.kind == b.kind && a.text == b.text && a.doubt == b.doubt &&
		slices.EqualFunc(a.items, b.items, same) && slices.EqualFunc(a.keys, b.keys, sameKey)
}

func sameKey(a, b *node) bool { return a.Word() == b.Word() }
