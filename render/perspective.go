package render

import (
	"cmp"
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/thin"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/render/internal/hidden"
)

// viewpoint is a direction from which the boat is seen, and the most of the
// page's height that the picture takes.
type viewpoint struct {
	caption string
	from    r3.Vec
	height  float64
}

// Between them these show her inside, her stern and her bottom.
var viewpoints = []viewpoint{
	{"From the starboard quarter", r3.Vec{X: -0.75, Y: -1.25, Z: 0.55}, 240},
	{"From the port bow", r3.Vec{X: 0.8, Y: 1.3, Z: 0.42}, 200},
	{"From below the starboard bow", r3.Vec{X: 0.7, Y: -1.3, Z: -0.16}, 160},
}

const (
	perspectiveStations = 12 // intervals along L
	// A mesh whose outline has more lines than mostLines is rough, as a scan is,
	// and would print black. It is thinned to thinnedFaces for the picture.
	mostLines    = 4000
	thinnedFaces = 8000
)

func solvePerspective(ctx context.Context, p *page) (layout, error) {
	return func() {
		for _, v := range viewpoints {
			p.caption(v.caption, "")
			if p.perspective(ctx, v) != nil {
				return // it fails only once the context has ended
			}
		}
	}, nil
}

// portrait returns the first picture of the perspective view by itself.
func portrait(ctx context.Context, s subject) (*sheet.Sheet, error) {
	p := &page{Sheet: &sheet.Sheet{Title: s.boatName(), Width: sheet.A4Width}, subject: s}
	if err := p.perspective(ctx, viewpoints[0]); err != nil {
		return nil, err
	}
	p.Height = p.y + p.Legend(sheet.Pt(pageLeft, p.y), pageWidth, 3, textLabel, p.keys)
	return p.Sheet, nil
}

// perspective draws the boat from one viewpoint on the next band of the page.
func (p *page) perspective(ctx context.Context, v viewpoint) error {
	source := p.Boat.Envelope.Source
	camera := hidden.Look(source.Bounds(), v.from)
	scene := hidden.NewScene(source, camera)
	shape, err := scene.Outline(ctx)
	if err == nil && len(shape) > mostLines {
		p.note("The mesh is too rough or too detailed to draw in full, so its outline is simplified.")
		shape, err = thinnedOutline(ctx, source, camera)
	}
	if err != nil {
		return err
	}

	seen := sheet.Bounds(shape...)
	height := min(v.height, pageWidth*seen.Size().Y/seen.Size().X+2*padding)
	frame := sheet.Fit(seen, sheet.Inset(p.band(height), padding, padding))
	stroke := func(pen sheet.Pen, legend string, segments []mesh.Segment) {
		if err == nil {
			var lines []sheet.Line
			lines, err = scene.Visible(ctx, segments)
			p.stroke(pen, legend, frame.Lines(mostDetailed(lines)...)...)
		}
	}
	stroke(penDetail, "Sections of the outer skin", p.stationLines())
	p.Stroke(penHull, frame.Lines(shape...)...)
	for _, inlet := range p.Boat.Inlets {
		stroke(penInlet, "Where water can enter", inlet.Edges)
		if len(inlet.Edges) == 1 && inlet.Edges[0][0] == inlet.Edges[0][1] && scene.Sees(inlet.Edges[0][0], p.Boat.Envelope.Seam) {
			p.mark(markOpening, "Opening", frame.Point(sheet.Flat(camera.Project(inlet.Edges[0][0]))))
		}
	}
	for _, w := range p.waterplanes() {
		stroke(w.pen, w.legend, p.outerCut(w.plane, camera))
	}
	return err
}

func thinnedOutline(ctx context.Context, m *mesh.Mesh, camera hidden.Camera) ([]sheet.Line, error) {
	m, err := thin.To(ctx, m, thinnedFaces)
	if err != nil {
		return nil, err
	}
	lines, err := hidden.NewScene(m, camera).Outline(ctx)
	return mostDetailed(lines), err
}

// mostDetailed returns no more than mostLines of the lines, those of most points.
func mostDetailed(lines []sheet.Line) []sheet.Line {
	if len(lines) > mostLines {
		slices.SortStableFunc(lines, func(a, b sheet.Line) int { return cmp.Compare(len(b), len(a)) })
	}
	return lines[:min(len(lines), mostLines)]
}

// stationLines returns where evenly spaced stations cut the skin.
func (s subject) stationLines() []mesh.Segment {
	var lines []mesh.Segment
	// A station that fell in a bulkhead's own plane would trace its triangles.
	const offset = 5e-5 // m
	aft, fore := s.Boat.Survey.Aft+offset, s.Boat.Survey.Fore+offset
	for i := 1; i < perspectiveStations; i++ {
		skin, _ := s.skinSection(across(alongX, aft+(fore-aft)*float64(i)/perspectiveStations))
		lines = append(lines, skin...)
	}
	return lines
}

// outerCut returns where a plane cuts the skin that is turned to the camera, so
// that a waterline does not show inside a hull of no thickness.
func (s subject) outerCut(plane mesh.Plane, camera hidden.Camera) []mesh.Segment {
	var lines []mesh.Segment
	env := s.Boat.Envelope
	for i := range env.SkinFaces {
		t := env.Mesh.Triangle(i)
		if cut, ok := plane.Cut(t); ok && camera.Faces(t) {
			lines = append(lines, cut)
		}
	}
	return lines
}
