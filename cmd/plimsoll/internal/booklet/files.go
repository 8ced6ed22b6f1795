package booklet

import (
	"crypto/sha256"
	"fmt"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/render"
)

// filesChapter says what the booklet was made from, and ends in a signature block or in why there is none.
func (m *maker) filesChapter(notices []notice) []doc.Block {
	files := render.Files(m.boat)
	for _, book := range m.Books {
		if book.Text != "" {
			digest := fmt.Sprintf("%x", sha256.Sum256([]byte(book.Text)))
			files.Rows = append(files.Rows, doc.Row{doc.Text(book.ID).Label("File"), doc.Text("rule book").Label("Holds"), doc.Text(digest).Label("SHA-256")})
		}
	}
	blocks := []doc.Block{
		doc.Chapter{ID: "files", Title: "Sources" + doc.When(len(notices) == 0, " and signature"), Link: "Sources"},
		doc.Say("Computed by %s from these files.", strings.TrimSpace("Plimsoll "+m.Version)), files,
		doc.List{Title: "Given apart from the files, and so in no digest", Items: doc.Each(m.Changes, m.plain)},
	}
	if len(notices) == 0 {
		return append(blocks, m.signature())
	}
	blocks = append(blocks, doc.Box{Frame: doc.Notice, Tone: notices[0].tone, Blocks: []doc.Block{
		doc.Paragraph{Text: doc.Text("Not for signing").Toned(notices[0].tone), Style: doc.Heading},
		doc.Say("This booklet has no signature block, for the reasons below."),
	}})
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
	details := m.boat.Report
	return doc.Box{ID: "signature", Blocks: []doc.Block{
		doc.Say("I have checked that the hull, weights, tanks and flooding points in this booklet describe %s. %s", m.name(), vouched),
		doc.Form{Fields: doc.Row{
			doc.Text(details.Author).Label("Name"), doc.Text(details.Organisation).Label("Organisation"),
			doc.Text(details.Number).Label("Booklet number"), doc.Text(details.Date).Label("Date"), doc.Text("").Label("Signature"),
		}},
	}}
}
