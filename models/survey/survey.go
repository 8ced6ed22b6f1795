package survey

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// Options holds what the user has stated in place of a measurement.
type Options struct {
	// DeckLines replace the deck lines that would be found. Each runs from stern
	// to stem and is mirrored about the centreplane.
	DeckLines []mesh.Polyline
	// Centreplanes holds the y of each hull's centreplane, where the caller knows
	// that the boat has two hulls or more. She is parted between them however low
	// the deck that joins them.
	Centreplanes []float64
}

// Survey is what was measured, in metres and boat axes.
type Survey struct {
	Centreplane float64 // its y
	Aft, Fore   float64 // the x of the two ends of L
	Length      float64 // L, without rudder, bowsprit and other fittings
	Beam        float64 // B, over the plating of all hulls
	Hulls       []Hull  // at least one, starboard first
	// Notes say what was left out of L and B, and whether a tunnel was too low to
	// part two hulls. LengthNotes and BeamNotes are those among them on L and on B.
	Notes, LengthNotes, BeamNotes []string
	Doubts                        []Doubt // empty if the shape can be read in only one way
}

// Hull is one of a boat's hulls.
type Hull struct {
	Centreplane float64 // its y
	// Extent spans the hull's length, the breadth of its plating, and the
	// heights from its lowest point to the top of its deck line.
	Extent r3.Box
	// Zone is the range of y that is this hull's share of the boat. Zones part
	// in the tunnels and are infinite outboard.
	Zone [2]float64
	// Port and Starboard are the deck line, the outer top edge of each side,
	// from stern to stem.
	Port, Starboard mesh.Polyline
	// Transom is the transom's top edge from the starboard corner to the port
	// one, dipping through any cut-out. It is nil on a pointed stern.
	Transom mesh.Polyline
	Bow     mesh.Polyline // likewise for a bow transom
	Cutout  *Cutout       // nil if the transom has none
}

// Cutout is a notch in a transom that reaches below the transom's corners.
type Cutout struct {
	Sill  float64       // the z of its lowest point
	Width float64       // across its top
	Edges mesh.Polyline // the notch's part of [Hull.Transom]
}

var errNoHull = errors.New("the mesh has no body that can be measured as a hull: check its units and axes")

// Measure surveys an envelope. The body must be the one made from env.Mesh.
func Measure(ctx context.Context, env *envelope.Envelope, body *hydro.Body, opt Options) (*Survey, error) {
	if env == nil || body == nil || len(body.Mesh().Faces) == 0 {
		return nil, errNoHull
	}
	for i, line := range opt.DeckLines {
		if len(line) < 2 || !(math.Abs(line[0].X-line[len(line)-1].X) > 0) {
			return nil, fmt.Errorf("deck line %d has no length: give at least two points, from stern to stem", i+1)
		}
	}
	b := newBoat(ctx, env, body, opt)
	s, findings := b.survey(question{})
	for _, f := range findings {
		if f.shape != "" {
			f.Other, _ = b.survey(f.question)
		}
		s.Doubts = append(s.Doubts, f.Doubt)
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if s == nil {
		return nil, errNoHull
	}
	s.doubtTangle(env)
	return s, nil
}

// survey measures the boat, taking the other reading of one question and the
// cautious one of the rest. It returns nil if she has no hull.
func (b *boat) survey(other question) (*Survey, []finding) {
	hulls, notes := b.findHulls()
	hulls = slices.DeleteFunc(hulls, func(h *hull) bool {
		h.other = other
		return !h.measure()
	})
	if len(hulls) == 0 {
		return nil, nil
	}
	shareZones(hulls)
	doubtAttitude(hulls)
	s := &Survey{Centreplane: centreplane(hulls), Aft: math.Inf(1), Fore: math.Inf(-1)}
	var findings []finding
	for _, h := range hulls {
		h.state(b.stated.DeckLines, s.Centreplane)
		h.findTransoms()
		s.Hulls = append(s.Hulls, h.Hull)
		s.Aft, s.Fore = min(s.Aft, h.Extent.Min.X), max(s.Fore, h.Extent.Max.X)
		for _, f := range h.findings {
			if !slices.ContainsFunc(findings, func(g finding) bool { return g.question == f.question && (f.shape != "" || g.Text == f.Text) }) {
				findings = append(findings, f)
			}
		}
	}
	s.Length = s.Fore - s.Aft
	s.Beam = hulls[len(hulls)-1].Extent.Max.Y - hulls[0].Extent.Min.Y
	s.noteFittings(b.drawnBox)
	s.Notes = slices.Concat(s.LengthNotes, s.BeamNotes, notes)
	return s, findings
}

// noteFittings says how far the model reaches beyond L and B.
func (s *Survey) noteFittings(all r3.Box) {
	if over := s.Aft - all.Min.X; over > roughness*s.Length {
		s.LengthNotes = append(s.LengthNotes, fmt.Sprintf("L leaves out %.3f m aft of x = %.3f m, taken for a rudder, outboard or other fitting", over, s.Aft))
	}
	if over := all.Max.X - s.Fore; over > roughness*s.Length {
		s.LengthNotes = append(s.LengthNotes, fmt.Sprintf("L leaves out %.3f m forward of x = %.3f m, taken for a bowsprit, rail or other fitting", over, s.Fore))
	}
	if overall := all.Max.Y - all.Min.Y; overall-s.Beam > roughness*s.Beam {
		s.BeamNotes = append(s.BeamNotes, fmt.Sprintf("B leaves out %.3f m of the overall %.3f m, taken for a rubbing strake, overhanging deck or other fitting", overall-s.Beam, overall))
	}
}

// centreplane is midway between the outermost hulls, unless one of the two is
// only an outrigger: then it is that of the largest hull.
func centreplane(hulls []*hull) float64 {
	first, last := hulls[0], hulls[len(hulls)-1]
	if min(first.bulk(), last.bulk()) > outriggerBulk*max(first.bulk(), last.bulk()) {
		return (first.Centreplane + last.Centreplane) / 2
	}
	return greatest(hulls, (*hull).bulk).Centreplane
}
