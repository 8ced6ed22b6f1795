package sheet

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// Column writes labels one under another from x rightward, each as nearly level
// with its first anchor as the others allow, and joins it to that anchor. Lines
// that end close together keep their order, which free placement cannot promise.
func (s *Sheet) Column(x float64, within r2.Box, labels []Label) {
	if len(labels) == 0 {
		return
	}
	labels = slices.Clone(labels)
	slices.SortStableFunc(labels, func(a, b Label) int { return cmp.Compare(a.Anchors[0].Y, b.Anchors[0].Y) })
	wanted := make([]float64, len(labels))
	for i, l := range labels {
		wanted[i] = l.Anchors[0].Y
	}
	pitch := (ascent+descent)*labels[0].Size + labelPadding/2
	for i, y := range spread(wanted, pitch, within.Min.Y+pitch/2, within.Max.Y-pitch/2) {
		l := labels[i]
		if s.WriteIfFree(Text{Style: l.Style, Text: l.Text, At: Pt(x, y+l.Middle())}) {
			s.Stroke(leaderPen, Line{l.Anchors[0], Pt(x-labelPadding, y)})
		} else {
			l.Within = within
			s.Label(l)
		}
	}
}

// spread moves rising values as little as it can to be pitch apart and, if there
// is room, between lo and hi. Values that crowd move together about their mean.
func spread(wanted []float64, pitch, lo, hi float64) []float64 {
	type group struct{ sum, count float64 } // of where each member would put the group's first
	first := func(g group) float64 { return max(min(g.sum/g.count, hi-(g.count-1)*pitch), lo) }
	var groups []group
	for _, y := range wanted {
		g := group{y, 1}
		for len(groups) > 0 {
			last := groups[len(groups)-1]
			if first(last)+last.count*pitch <= first(g) {
				break
			}
			g, groups = group{last.sum + g.sum - g.count*last.count*pitch, last.count + g.count}, groups[:len(groups)-1]
		}
		groups = append(groups, g)
	}
	var out []float64
	for _, g := range groups {
		for i := range int(g.count) {
			out = append(out, first(g)+float64(i)*pitch)
		}
	}
	return out
}
