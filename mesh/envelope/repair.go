package envelope

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// tally gathers the instances of one kind of repair.
type tally struct {
	count          int
	total, largest float64
	at             r3.Vec
}

func (t *tally) add(size float64, at r3.Vec) {
	if t.count == 0 || size > t.largest {
		t.largest, t.at = size, at
	}
	t.count++
	t.total += size
}

func (t *tally) addFace(face r3.Triangle) { t.add(geom.Norm(areaVector(face)), face.Centroid()) }

// report adds the tally to a list of repairs, unless it is empty.
func (t *tally) report(repairs []Repair, kind RepairKind) []Repair {
	if t.count == 0 {
		return repairs
	}
	r := Repair{Kind: kind, Count: t.count, At: t.at, Size: t.total}
	if kind == Welded || kind == Stitched || kind == Extended {
		r.Size = t.largest
	}
	r.Text = r.words()
	return append(repairs, r)
}

func (r Repair) words() string {
	counted := func(one, many string) string {
		if r.Count == 1 {
			return "1 " + one
		}
		return fmt.Sprintf("%d %s", r.Count, many)
	}
	faces, at := counted("face", "faces"), place(r.At)
	extent := fmt.Sprintf("%s m², the largest at %s", figure(r.Size), at)
	switch r.Kind {
	case Merged:
		return fmt.Sprintf("saved %s by merging those that divide flats; the shape is the same, and the counts that follow are of merged faces", faces)
	case Mirrored:
		return fmt.Sprintf("mirrored a half hull, %s m wide, about the plane y = %.3f m, along which it was open", figure(r.Size), r.At.Y)
	case Welded:
		return fmt.Sprintf("welded %s, moving none further than %s mm, at %s", counted("loose vertex", "loose vertices"), figure(1000*r.Size), at)
	case Degenerate:
		return fmt.Sprintf("dropped %s of no area, the first at %s", faces, at)
	case Duplicate:
		return fmt.Sprintf("dropped %s: %s", counted("repeated face", "repeated faces"), extent)
	case Extended:
		return fmt.Sprintf("carried %s on to the face beyond, by up to %s mm, at %s", counted("free edge", "free edges"), figure(1000*r.Size), at)
	case Intersected:
		return fmt.Sprintf("cut %s where parts cross or overlap: %s", faces, extent)
	case Buried:
		return fmt.Sprintf("left out %s that the sea cannot reach: %s", counted("inner face", "inner faces"), extent)
	case Sheet:
		return fmt.Sprintf("gave no volume to %s with the sea on both sides: %s", faces, extent)
	case Rewound:
		return fmt.Sprintf("turned %s outward: %s", faces, extent)
	case Stitched:
		return fmt.Sprintf("closed %s, up to %s mm wide, the widest at %s", counted("slit", "slits"), figure(1000*r.Size), at)
	case Patched:
		return fmt.Sprintf("closed %s: %s", counted("gap that is a pinhole or leads to no dry space", "gaps that are pinholes or lead to no dry space"), extent)
	default:
		return fmt.Sprintf("closed the opening of %s m² at %s, which is stated to be watertight", figure(r.Size), at)
	}
}

// figure writes a size to three significant digits, or as a whole number if it
// has more.
func figure(v float64) string {
	if v >= 100 {
		return fmt.Sprintf("%.0f", v)
	}
	return fmt.Sprintf("%.3g", v)
}
