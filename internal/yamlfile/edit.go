package yamlfile

import (
	"bytes"
	"errors"
	"slices"
	"strings"
)

// Set returns a file with the value at a path replaced or added. The value is
// typed as it would be after its key, on one line; see [Quote] for text.
//
// Like [Append] and [Remove], it keeps the comments, layout and encoding of the
// rest. It refuses a change that would alter anything else, as through an anchor.
func Set(data []byte, path, value string) ([]byte, error) {
	return edit(data, path, replaceWith(value))
}

// Remove returns a file without the key or item at a path. A list that loses
// its last item stays, and says that there is none.
func Remove(data []byte, path string) ([]byte, error) { return Set(data, path, "") }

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

var anyFile = Format{Subject: "YAML", Least: "one key"}

func editText(text string, tabWidth int, c change) (string, error) {
	was, stop := anyFile.parse(text, tabWidth)
	if stop != nil {
		return "", stop
	}
	now, err := c.of(was)
	if err != nil {
		return "", fault(BadValue, 0, c.path, err.Error())
	}
	e := editor{text: text, json: was.bracketed && len(was.keys) > 0 && was.keys[0].quoted}
	e.patch(was, now, false)
	if got, stop := anyFile.parse(e.text, tabWidth); stop != nil || !same(got, now) {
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

// encodeLike gives text the encoding, byte order mark and line ends of a file.
func encodeLike(file []byte, text string) ([]byte, error) {
	wide := wideEncoding(file)
	if wide != nil {
		file, _ = wide.NewDecoder().Bytes(file)
	} else if bytes.HasPrefix(file, []byte("\ufeff")) {
		text = "\ufeff" + text
	}
	if bytes.Contains(file, []byte("\r\n")) {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if wide != nil {
		return wide.NewEncoder().Bytes([]byte(text))
	}
	return []byte(text), nil
}
