package render

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// ReportOptions are what [Report] takes beside its subject.
type ReportOptions struct {
	Version string // of the program, as it is to be printed
	PDF     bool   // in place of HTML; it has no 3-D view
}

// Report writes a boat's report as one file of HTML that needs no network and
// prints on A4, or of PDF. It has a signature block only if the rating is final, is
// above 0, and is not below the number of persons that was assessed. A boat
// that cannot be rated gets the error of [rules.Rate].
//
// The same subject gives the same bytes, wherever her files lie. Build the boat
// with [models.Options.Digest] for the report to hold each mesh's SHA-256.
func Report(ctx context.Context, w io.Writer, given Subject, opt ReportOptions) error {
	s, err := given.solvedFor(ctx, Perspective.entry()) // for the cover
	if err != nil || s.Rating == nil {
		return cmp.Or(err, s.Unrated)
	}
	r, b, p := s.Rating, s.Boat, pathsOf(s.Boat)
	art, err := illustrate(ctx, s, p)
	if err != nil {
		return err
	}
	var writer doc.Writer = doc.PDF{}
	var view doc.Interactive
	if !opt.PDF {
		writer = doc.HTML{}
		if view, err = interactiveView(ctx, s); err != nil {
			return err
		}
	}
	return writer.Write(ctx, w, &doc.Document{
		Kind: "Maximum number of persons on board", Title: s.boatName(), Issue: doc.Issue(b.Report),
		Standing: standingOf(r), Subscripts: subscripted, Imperial: s.imperial,
		Blocks: slices.Concat(cover(r, p), art.cover, criteriaChapter(r), []doc.Block{
			doc.Chapter{ID: "conditions", Title: "Solved conditions", Link: "3-D view"}, view, conditionTable(r),
		}, inputsChapter(r, p), meshChapter(b), []doc.Block{
			doc.Chapter{ID: "readings", Title: "What this result rests on", Link: "Readings"}, readingTable(r),
			doc.List{Title: "Not covered", Items: r.NotCovered},
			doc.Chapter{ID: "drawings", Title: "Drawings", Link: "Drawings"},
			doc.List{Title: "These follow, and are part of this report", Items: art.contents},
			doc.Chapter{ID: "files", Title: "Program and files", Link: "Files"},
			doc.Box{Blocks: []doc.Block{
				doc.Say("Computed by %s from these files.", strings.TrimSpace("Plimsoll "+opt.Version)), Files(b, &r.Book), signature(s),
			}},
		}, art.pages),
	})
}

// drawingBytes is the most that a report's drawings may take together, as SVG.
// With the 3-D view's mesh and the font it keeps the file under 3 MB.
const drawingBytes = 1_900_000

// illustrations are a report's drawings.
type illustrations struct {
	cover, pages []doc.Block
	contents     []string // each view's title, or why it is absent
}

func illustrate(ctx context.Context, s subject, p paths) (art illustrations, err error) {
	room := drawingBytes
	fits := func(drawing *sheet.Sheet, share int) bool {
		var svg bytes.Buffer
		if drawing.WriteSVG(&svg) != nil || svg.Len() > room/share {
			return false
		}
		room -= svg.Len()
		return true
	}
	picture, err := portrait(ctx, s)
	if err != nil {
		return art, err
	}
	if fits(picture, 4) {
		art.cover = []doc.Block{doc.Drawing{Sheet: picture}}
	}
	for _, v := range Views() {
		if only := v.Book(); only != nil && only.ID != s.Rating.Book.ID || slices.Contains(notInReport, v) {
			continue
		}
		title := v.entry().title
		drawing, err := compose(ctx, Subject{Rating: s.Rating, Imperial: s.imperial}, v)
		switch missing, lacks := errors.AsType[*MissingError](err); {
		case lacks:
			title += " is not drawn: " + p.within(missing.Why) + "."
		case err != nil:
			return art, err
		case !fits(drawing, 1):
			title += " is not drawn: it has too much detail for this file. Draw it by itself."
		default:
			art.pages = append(art.pages, doc.Drawing{ID: "drawing-" + string(v), Sheet: drawing})
		}
		art.contents = append(art.contents, title)
	}
	return art, nil
}
