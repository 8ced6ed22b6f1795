package booklet

import (
	"path/filepath"
	"regexp"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

// wording puts what other packages say to a boat file's author into words for a client.
type wording struct {
	labels map[string]string // of each key, by its path and by its last step
	files  *strings.Replacer // takes the folders from the names of her files
}

func wordingFor(b *models.Boat) wording {
	w := wording{labels: map[string]string{}}
	w.learn(b.Entries())
	paths := []string{b.Path}
	for _, m := range b.Meshes {
		paths = append(paths, m.Path)
	}
	for _, t := range b.Tables {
		paths = append(paths, t.Path)
	}
	var pairs []string
	for _, path := range paths {
		if path != "" {
			pairs = append(pairs, path, filepath.Base(path))
		}
	}
	w.files = strings.NewReplacer(pairs...)
	return w
}

var (
	listIndex = regexp.MustCompile(`\[\d+\]`)
	// keyLike finds what no sentence has: words joined by a dot or an underscore.
	keyLike = regexp.MustCompile(`[a-z]{2,}(\[\d+\])?([._][a-z]+(\[\d+\])?)+`)
)

func (w wording) learn(entries []models.Entry) {
	for _, e := range entries {
		path := listIndex.ReplaceAllString(e.Path, "")
		for _, key := range []string{path, path[strings.LastIndex(path, ".")+1:]} {
			if w.labels[key] == "" {
				w.labels[key] = e.Label
			}
		}
		w.learn(e.Entries)
	}
}

// label returns what a key stands for, for use within a sentence.
func (w wording) label(key string) string {
	key = listIndex.ReplaceAllString(key, "")
	label := w.labels[key]
	if label == "" {
		return strings.NewReplacer("_", " ", ".", " ").Replace(key)
	}
	if group, _, within := strings.Cut(key, "."); within && group != "hull" {
		return w.label(group) + " (" + strings.ToLower(label) + ")"
	}
	return strings.ToLower(label[:1]) + label[1:]
}

// plain returns a text with each key in it as its label, and no file with its folder.
func (w wording) plain(text string) string {
	return keyLike.ReplaceAllStringFunc(w.files.Replace(text), func(key string) string {
		if w.labels[listIndex.ReplaceAllString(key, "")] == "" {
			return key
		}
		return "“" + w.label(key) + "”"
	})
}

// ruleText is plain for what a book says, in which the names of its parameters become words too.
func (w wording) ruleText(text string) string {
	return keyLike.ReplaceAllStringFunc(w.plain(text), strings.NewReplacer("_", " ").Replace)
}

// sentence is plain, with a full stop.
func (w wording) sentence(text string) string { return words.Stopped(w.plain(text)) }
