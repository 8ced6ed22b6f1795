package booklet

import (
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/render"
)

// filesChapter says what the booklet was made from, and ends in a signature block or in why there is none.
func (m *maker) filesChapter(notices []notice) []doc.Block {
	blocks := []doc.Block{
		doc.Chapter{ID: "files", Title: "Sources" + doc.When(len(notices) == 0, " and signature"), Link: "Sources"},
		doc.Say("Computed by %s from these files.", strings.TrimSpace("Plimsoll "+m.Version)), render.Files(m.boat, m.Books...),
		doc.List{Title: "Given apart from the files, and so in no digest", Items: doc.Each(m.Changes, m.plain)},
	}
	if len(notices) == 0 {
		return append(blocks, m.signature())
	}
	blocks = append(blocks, doc.Framed(doc.Notice, notices[0].tone, "Not for signing", doc.Say("This booklet has no signature block, for the reasons below.")))
	for _, n := range notices {
		blocks = append(blocks, doc.List{Title: n.heading, Items: n.sentences(m.Imperial)})
	}
	return blocks
}

func (m *maker) signature() doc.Box {
	vouched := "No stability criteria were applied, and I do not state that she meets any."
	if m.checked != nil {
		vouched = "On that basis, and with the readings listed, each of these conditions meets the criteria of " + m.bookTitles() + " that are shown for it."
	}
	return doc.Box{ID: "signature", Blocks: []doc.Block{
		doc.Say("I have checked that the hull, weights, tanks and flooding points in this booklet describe %s. %s", m.name(), vouched),
		doc.Issue(m.boat.Report).Form("Booklet"),
	}}
}
