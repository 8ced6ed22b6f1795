package models

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// leastBand is the narrowest band that is stretched, in seams. The envelope may
// close a narrower one as a slit.
const leastBand = 5

// band is a range of |y| in a twin's tunnel that holds no vertex. Only the sides of
// boxes cross it, and they run straight across, so its width changes no contact.
// Twins that differ only in that width therefore share one envelope and survey:
// those of a pattern whose band is a power of two wide.
//
//	centre  from        to
//	  |______:___________:______
//	  |______:___________:|     |    Outboard of the band, all moves as one.
//	  |      :           : \___/
type band struct {
	from, width float64 // in the pattern
	extra       float64 // by which this boat's band is wider
}

// findBand returns the widest band, if all her parts are boxes.
func (p preparer) findBand() (b band, ok bool) {
	hull := p.bare.place(p.Hull.Twin).Bounds()
	inner := max(hull.Min.Y, -hull.Max.Y, 0)
	edges := []float64{0, inner}
	for _, part := range p.parts {
		if p.Hull.Parts[part.index].Box == nil {
			return b, false
		}
		edges = append(edges, min(inner, math.Abs(part.bounds.Min.Y)), min(inner, math.Abs(part.bounds.Max.Y)))
	}
	slices.Sort(edges)
	var widest float64
	for i, to := range edges[1:] {
		if to-edges[i] > widest {
			b.from, widest = edges[i], to-edges[i]
		}
	}
	b.width = math.Exp2(math.Round(math.Log2(widest)))
	b.extra = widest - b.width
	return b, min(widest, b.width) > leastBand*p.bare.seam
}

// inPattern returns where a y outside the band lies in the pattern.
func (b band) inPattern(y float64) float64 {
	if math.Abs(y) > b.from+b.width/2 {
		y -= math.Copysign(1, y) * b.extra
	}
	return rounded(y)
}

// rounded rounds a length far below any tolerance, so that all spacings name the same pattern.
func rounded(y float64) float64 { return math.Round(y*1e12) / 1e12 }

// widen takes a point of the pattern to this boat, by stretching the band's middle half.
func (b band) widen(v r3.Vec) r3.Vec {
	share := min(max((math.Abs(v.Y)-b.from-b.width/4)/(b.width/2), 0), 1)
	v.Y += math.Copysign(1, v.Y) * share * b.extra
	return v
}

// widenSurface first cuts the faces where the stretching starts and ends, so that
// each stays flat and keeps its neighbours.
func (b band) widenSurface(m *mesh.Mesh) *mesh.Mesh {
	near, far := b.from+b.width/4, b.from+3*b.width/4
	tunnel := abreast(m, [2]float64{-far, far})
	return mesh.Join(
		abreast(m, [2]float64{math.Inf(-1), -far}), abreast(tunnel, [2]float64{-2 * far, -near}), abreast(tunnel, [2]float64{-near, near}),
		abreast(tunnel, [2]float64{near, 2 * far}), abreast(m, [2]float64{far, math.Inf(1)}),
	).Map(b.widen)
}

// widenSurvey returns nil if the survey has anything to say that the spacing could change.
func (b band) widenSurvey(pattern *survey.Survey) *survey.Survey {
	if len(pattern.Hulls) != 2 || len(pattern.Doubts) > 0 || len(pattern.Notes) > len(pattern.LengthNotes) {
		return nil
	}
	y := func(y float64) float64 { return b.widen(r3.Vec{Y: y}).Y }
	line := func(l mesh.Polyline) (moved mesh.Polyline) {
		for _, v := range l {
			moved = append(moved, b.widen(v))
		}
		return moved
	}
	s := *pattern
	s.Centreplane, s.Hulls = y(s.Centreplane), nil
	for _, h := range pattern.Hulls {
		h.Centreplane, h.Zone = y(h.Centreplane), [2]float64{y(h.Zone[0]), y(h.Zone[1])}
		h.Extent = r3.Box{Min: b.widen(h.Extent.Min), Max: b.widen(h.Extent.Max)}
		h.Port, h.Starboard, h.Transom, h.Bow = line(h.Port), line(h.Starboard), line(h.Transom), line(h.Bow)
		if h.Cutout != nil {
			h.Cutout = &survey.Cutout{Sill: h.Cutout.Sill, Width: h.Cutout.Width, Edges: line(h.Cutout.Edges)}
		}
		s.Hulls = append(s.Hulls, h)
	}
	s.Beam = s.Hulls[1].Extent.Max.Y - s.Hulls[0].Extent.Min.Y
	return &s
}

// measureByPattern measures a twin by way of her pattern in the cache. It reports
// false if she must be measured afresh. Which pattern serves depends on her alone,
// and not on what was measured before.
func (p preparer) measureByPattern(ctx context.Context, soup *mesh.Mesh) (measured, bool) {
	cache := p.options.cache()
	if cache.Exact || p.Hull.Twin == 0 || p.Hull.Origin == OriginHull || len(p.ClosedOpenings) > 0 {
		return measured{}, false
	}
	b, ok := p.findBand()
	if !ok {
		return measured{}, false
	}
	layout := p.Hull
	layout.Twin, layout.Parts = 2*rounded(p.Hull.Twin/2-b.extra), nil
	for _, part := range p.parts {
		box := part.bounds
		box.Min.Y, box.Max.Y = b.inPattern(box.Min.Y), b.inPattern(box.Max.Y)
		layout.Parts = append(layout.Parts, Part{Region: Region{Box: &box}})
	}
	pattern, err := cache.patterns.get(fingerprint(layout), cacheSize(), func() (measured, error) {
		hull := p.bare.place(layout.Twin)
		bodies := []*mesh.Mesh{hull, hull.Mirror(0)}
		for _, part := range layout.Parts {
			bodies = append(bodies, mesh.Box(*part.Box))
		}
		return p.measure(ctx, mesh.Join(bodies...), nil, survey.Options{Centreplanes: []float64{-layout.Twin / 2, layout.Twin / 2}})
	})
	if err != nil {
		return measured{}, false
	}
	m := measured{survey: b.widenSurvey(pattern.survey)}
	if m.envelope = pattern.envelope.Reshaped(soup, b.widenSurface); m.envelope == nil || m.survey == nil {
		return measured{}, false
	}
	m.body = hydro.NewBody(m.envelope.Mesh)
	return m, true
}
