package render

import (
	"context"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/render/internal/hidden"
	"github.com/plimsoll-hull/plimsoll/render/internal/thin"
)

const (
	// detailFaces is more than a panel can show, and takes well under a second.
	detailFaces = 100_000
	// mostDetail bounds the points of a panel's creases. A mesh with more is
	// rough or covered in fittings, and they would only blacken it.
	mostDetail = 8000
)

// details returns the creases and inner parts that a panel can see: chines,
// cabins, thwarts. They come from the file's own faces, so no lid hides them.
func (p *page) details(ctx context.Context, v panel) ([]sheet.Line, error) {
	if p.likeness == nil {
		var err error
		if p.likeness, err = thin.To(ctx, p.Boat.Envelope.Source, detailFaces); err != nil {
			return nil, err
		}
	}
	bounds := p.likeness.Bounds()
	seen, err := hidden.NewScene(p.likeness, hidden.Square(bounds, v.right, v.up)).Outline(ctx)
	frame := sheet.Frame{Scale: v.frame.Scale, Paper: v.point(bounds.Center())}
	lines := make([]sheet.Line, len(seen))
	for i, l := range seen {
		for _, at := range l {
			lines[i] = append(lines[i], frame.Point(sheet.Pt(at.X, at.Y)))
		}
	}
	return sheet.Longest(sheet.Clip(v.box, lines...), mostDetail), err
}
