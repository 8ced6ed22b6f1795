package step

import (
	"regexp"
	"slices"
)

// placeholder matches what writers put where the user gave no name.
var placeholder = regexp.MustCompile(`(?i)^(|none|unknown|unnamed|\$|#\d+|nauo\d+|=>.*|next assembly relationship|Open CASCADE STEP translator.*)$`)

// realNames returns the texts that are not placeholders.
func realNames(texts ...value) (names []string) {
	for _, v := range texts {
		if name := v.text(); name != "" && !placeholder.MatchString(name) {
			names = append(names, name)
		}
	}
	return names
}

// namesOf returns an item's own name, and those of its layers.
func (r *reader) namesOf(e *entity) []string {
	if len(e.args) == 0 {
		return nil
	}
	return slices.Concat(realNames(e.arg(0)), r.layers[e.id])
}

// productName returns the name of a product definition's product, or else its id.
func productName(definition *entity) []string {
	if !definition.arg(2).isReference() {
		return nil
	}
	product := definition.arg(2).entity().arg(2).entity()
	names := realNames(product.arg(1), product.arg(0))
	return names[:min(len(names), 1)]
}

func (r *reader) noteLayer(e *entity) {
	const most = 8 // for one item
	for _, id := range each(e.arg(2), value.id) {
		if len(r.layers[id]) < most {
			r.layers[id] = append(r.layers[id], realNames(e.arg(0))...)
		}
	}
}
