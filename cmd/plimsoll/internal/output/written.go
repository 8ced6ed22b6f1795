package output

import (
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
)

// Written prints the result of a command that writes files, with advice on what to do next.
func Written(s Style, b Subject, files []string, next string) []byte {
	o := b.record().With("written", record.List(files, record.Text))
	return s.single(o, []string{"written"}, func(p *terminal.Page) {
		b.introduce(p)
		p.Heading("Wrote %s.", and(files))
		if next != "" {
			p.Paragraph("%s", next)
		}
	})
}
