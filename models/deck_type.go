package models

import (
	"context"
	"fmt"
	"slices"
)

const deckTypeKey = "deck_type"

// checkDeckType holds deck_type against the rest of the boat, since rule books
// choose their limits by it. What cannot be is refused. A deck that water may get
// past is doubted, as only the user knows whether the type or the mesh is wrong.
func (b *builder) checkDeckType(context.Context) error {
	refuse := func(text string) {
		b.fault("deck_type_contradicted", deckTypeKey, fmt.Sprintf("it is %s, but %s", b.DeckType, text))
	}
	if (b.DeckType == DeckTypeCockpit || b.DeckType == DeckTypeWell) && len(b.Cockpits) == 0 {
		b.doubt("cockpits_unlisted", "cockpits", fmt.Sprintf("deck_type is %s, but no recess is listed, so none fills with water when she heels", b.DeckType), nil, nil)
	}
	open := slices.IndexFunc(b.hulls, hullTop.isOpen)
	switch stated := b.DeckType; {
	case stated == "":
	case stated == DeckTypeOpen:
		if open < 0 {
			refuse("her deck is stated to be watertight, and nothing in the mesh leaves it open: change one of the two")
		}
	case (stated == DeckTypeFlush || stated == DeckTypeStepped) && len(b.Cockpits) > 0:
		refuse("cockpits lists a recess in her deck: write cockpit or well")
	case stated == DeckTypePontoon && len(b.hulls) == 1:
		refuse("she has only one hull: write another type, or give her other floats with hull.twin or hull.parts")
	case open >= 0:
		b.doubtDeckType(open)
	}
	return nil
}

// doubtDeckType takes her for an open boat, and for what she is stated to be in the other reading.
func (b *builder) doubtDeckType(hull int) {
	stated, line := b.DeckType, b.Survey.Hulls[hull].Port
	why := "the mesh leaves her top open, and neither hull.deck: watertight nor cockpits closes it"
	if b.hulls[hull].deck == DeckOpen {
		why = "her deck is stated to be open"
	}
	b.DeckType = DeckTypeOpen
	b.doubt("deck_type_unsure", deckTypeKey, fmt.Sprintf("deck_type is %s, but %s, so she is taken for an open boat", stated, why), new(line[len(line)/2]),
		b.otherwise(deckTypeKey, func(other *Boat) { other.DeckType = stated }))
}
