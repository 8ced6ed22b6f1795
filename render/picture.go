package render

import (
	"cmp"
	"context"
	"errors"
	"slices"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Picture returns a view without its frame and title block, for a document that
// the command writes. It is for [GZ], which shows the first of the studies, and for
// [Arrangement], [Hydrostatics] and [KN], which show them all. She is not rated, and
// nothing that a study has solved is solved again.
func Picture(ctx context.Context, v View, imperial bool, studies ...*models.Study) (doc.Drawing, error) {
	if len(studies) == 0 || !slices.Contains([]View{GZ, Arrangement, Hydrostatics, KN}, v) {
		return doc.Drawing{}, errors.New("a picture needs a study, and a view that can do without a rating")
	}
	first := studies[0]
	s := subject{
		Boat: first.Boat, units: units{imperial}, bare: true, stated: true, condition: first.Condition, own: first,
		length: first.Boat.Length, beam: first.Boat.Beam,
	}
	if err := s.findLoadLines(ctx, studies); err != nil {
		return doc.Drawing{}, err
	}
	whole, err := v.entry().draw(ctx, s)
	if err != nil {
		return doc.Drawing{}, err
	}
	cropped := &sheet.Sheet{Title: whole.Title, Width: pageWidth + 2, Height: whole.Height - 2*frameMargin}
	cropped.Place(whole, sheet.Pt(1-pageLeft, -frameMargin), 1)
	return doc.Drawing{Sheet: cropped, FullWidth: true}, nil
}

// findLoadLines finds the waterplanes of her lightest and heaviest intact conditions.
func (s *subject) findLoadLines(ctx context.Context, studies []*models.Study) error {
	planes := []waterplane{} // not nil even if she never floats: she has no others
	for _, study := range slices.SortedStableFunc(slices.Values(studies), func(a, b *models.Study) int { return cmp.Compare(a.Kg(), b.Kg()) }) {
		if _, unknown := study.Load(); unknown != nil || len(study.Condition.Flooded) > 0 {
			continue
		}
		e, err := study.Equilibrium(ctx)
		if err != nil {
			return err
		}
		if name := userText(study.Condition.Name); e.Floats() && !e.OnHerSide() {
			planes = append(planes, waterplane{name, "Waterline: " + name, penLight, e.Plane})
		}
	}
	if len(planes) > 1 {
		planes[len(planes)-1].pen = penLoaded
		planes = []waterplane{planes[0], planes[len(planes)-1]}
	}
	if s.loadLines = planes; len(planes) > 0 {
		s.afloat = &planes[0].plane
	}
	return nil
}
