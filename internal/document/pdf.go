package document

import (
	"context"
	"fmt"
	"io"
	"math"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/words"
)

// PDF writes pages of A4, with the font embedded and drawings as vectors.
type PDF struct{}

// The text's place on a page, in points. The left margin is wider, for binding.
const (
	marginLeft, marginTop = 57.0, 45.0
	textWidth             = sheet.A4Width - marginLeft - 45
	textHeight            = sheet.A4Height - marginTop - 51
)

// strip is the least that goes on a page: a line of text, or a picture. A
// document is set as strips, which are then dealt onto pages.
type strip struct {
	*sheet.Sheet
	space   float64      // above it, unless it starts a page
	keep    bool         // on the same page as the next
	head    *sheet.Sheet // of its table, which is repeated if it starts a page
	shrinks bool         // by up to half, to stay on the page
	newPage bool
	ownPage bool
}

func (PDF) Write(ctx context.Context, w io.Writer, d *Document) error {
	all := pages(d)
	if err := ctx.Err(); err != nil {
		return err
	}
	return sheet.WritePDF(w, sheet.Plain(d.Title+": "+d.Standing), all...)
}

func pages(d *Document) []*sheet.Sheet {
	t := typesetter{Document: d, chapters: new(int), width: textWidth}
	all := paginate(append(t.title(), t.blocks(d.Blocks)...))
	for i, page := range all {
		foot := sheet.Text{Style: footStyle, Text: d.footer(), At: sheet.Pt(marginLeft, page.Height-10)}
		page.Write(foot)
		foot.Text, foot.Align, foot.At.X = fmt.Sprintf("Page %d of %d", i+1, len(all)), sheet.Right, marginLeft+textWidth
		page.Write(foot)
	}
	return all
}

func (d *Document) footer() string {
	return sheet.Plain(d.Standing) + " · " + footStyle.Shorten(sheet.Plain(words.Joined(" · ", d.Title, d.Issue.Number)), textWidth/2)
}

func paginate(strips []strip) (pages []*sheet.Sheet) {
	used := math.Inf(1) // of the last page
	put := func(s *sheet.Sheet) {
		pages[len(pages)-1].Place(s, sheet.Pt(marginLeft, marginTop+used), 1)
		used += s.Height
	}
	for i, s := range strips {
		if s.ownPage {
			page := &sheet.Sheet{Width: max(s.Width, sheet.A4Width), Height: max(s.Height, sheet.A4Height)}
			page.Place(s.Sheet, sheet.Pt(0, 0), 1)
			pages, used = append(pages, page), math.Inf(1)
			continue
		}
		if left := math.Floor(textHeight - used - s.space); s.shrinks && left > s.Height/2 {
			s.Sheet = scaled(s.Sheet, s.Width, left)
		}
		need := s.Height
		if i == 0 || !strips[i-1].keep {
			for j := i; j+1 < len(strips) && strips[j].keep && !strips[j+1].ownPage; j++ {
				need += strips[j+1].space + strips[j+1].Height
			}
		}
		if need > textHeight {
			need = s.Height // what no page could hold is broken where it must be
		}
		if used += s.space; s.newPage || used+need > textHeight {
			pages, used = append(pages, &sheet.Sheet{Width: sheet.A4Width, Height: sheet.A4Height}), 0
			if s.head != nil {
				put(s.head)
			}
		}
		put(s.Sheet)
	}
	return pages
}

// stack joins strips into one picture.
func stack(strips []strip) *sheet.Sheet {
	all := new(sheet.Sheet)
	for i, s := range strips {
		if i > 0 {
			all.Height += s.space
		}
		all.Place(s.Sheet, sheet.Pt(0, all.Height), 1)
		all.Height += s.Height
	}
	return all
}

// spaced puts space above the first of some strips.
func spaced(space float64, strips []strip) []strip {
	if len(strips) > 0 {
		strips[0].space = space
	}
	return strips
}

// kept keeps strips together, and with the one after them if next is set.
func kept(strips []strip, next bool) []strip {
	for i := range strips {
		strips[i].keep = next || i < len(strips)-1
	}
	return strips
}
