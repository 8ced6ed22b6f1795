package models

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// Ambiguity is a place where the mesh or the boat file can mean two things.
// The boat that lists it is the cautious reading where one is so in all respects.
// Her masses stay as listed, though, whatever an inclining test says.
type Ambiguity struct {
	// Diagnostic says what is unsure and where. Its first setting is the key
	// that settles it.
	Diagnostic
	// Other returns the boat as she is in the other reading. It is nil if there
	// is no definite one, so that no figure for her can be final.
	Other func(ctx context.Context) (*Boat, error) `json:"-"`
}

// reading makes the boat as she is when an ambiguity is read the other way.
type reading = func(context.Context) (*Boat, error)

// doubt records an ambiguity, and warns of it.
func (b *builder) doubt(code diagnostic.Code, key, text string, at *r3.Vec, other reading) {
	w := b.warn(code, fmt.Sprintf("unsure (%s settles it): %s", key, text))
	w.At, w.Settings = at, settledBy(key)
	a := Ambiguity{Diagnostic: Diagnostic(*w), Other: other}
	a.Text = text
	b.Ambiguities = append(b.Ambiguities, a)
}

// doubtInlets adds places where water may enter. In the other reading she has
// none of those that the same key settles, since one would hide behind another.
func (b *builder) doubtInlets(code diagnostic.Code, key, text string, at r3.Vec, inlets ...Inlet) {
	for i := range inlets {
		inlets[i].unless = key
	}
	b.setInlets(append(b.Inlets, inlets...))
	b.doubt(code, key, text, &at, b.withoutInlets(key))
}

// withoutInlets returns the reading that lacks the inlets and sills which a key settles.
func (b *Boat) withoutInlets(key string) reading {
	isSettled := func(in Inlet) bool { return in.unless == key }
	return b.otherwise(key, func(other *Boat) {
		other.setInlets(slices.DeleteFunc(slices.Clone(other.Inlets), isSettled))
		other.sills = slices.DeleteFunc(slices.Clone(other.sills), isSettled)
	})
}

// otherwise returns the reading that is a changed copy of the boat, without the
// ambiguities that a key settles.
func (b *Boat) otherwise(key string, change func(*Boat)) reading {
	return func(context.Context) (*Boat, error) {
		return b.changed(func(other *Boat) {
			other.Ambiguities = slices.DeleteFunc(other.Ambiguities, func(a Ambiguity) bool { return a.Settings[0].Key == key })
			change(other)
		}), nil
	}
}

// changed returns a copy of the boat with a change made to it, and to each of her
// other readings, so that those still differ from her in one thing only.
func (b *Boat) changed(change func(*Boat)) *Boat {
	copied := *b
	copied.Ambiguities = slices.Clone(b.Ambiguities)
	for i, a := range b.Ambiguities {
		if a.Other == nil {
			continue
		}
		copied.Ambiguities[i].Other = func(ctx context.Context) (*Boat, error) {
			other, err := a.Other(ctx)
			if err != nil {
				return nil, err
			}
			return other.changed(change), nil
		}
	}
	change(&copied)
	return &copied
}

// doubtSurvey keeps the survey's doubts that the description does not settle.
func (b *builder) doubtSurvey() {
	d, boat := &b.Description, b.Boat
	stated := map[string]bool{
		"length": d.Length != 0, "beam": d.Beam != 0, "deck_lines": len(d.DeckLines) > 0, "transom_cutout": d.TransomCutout != nil,
		"openings": d.Openings != nil,
	}
	for _, doubt := range b.Survey.Doubts {
		if stated[doubt.Key] {
			continue
		}
		var other reading
		if doubt.Other != nil {
			other = func(ctx context.Context) (*Boat, error) {
				return boat.prepared.readAs(doubt.Other).Fit(ctx, d, boat.options)
			}
		}
		b.Doubts = append(b.Doubts, doubt)
		b.doubt("survey_unsure", doubt.Key, doubt.Text, placeOf(doubt), other)
	}
}

func placeOf(doubt survey.Doubt) *r3.Vec {
	if doubt.At == (r3.Vec{}) {
		return nil
	}
	return &doubt.At
}

// doubtEnvelope lets water in wherever the envelope closed a gap that may be real.
func (b *builder) doubtEnvelope() {
	for _, doubt := range b.Envelope.Doubts {
		if doubt.Kind != envelope.ClosedGap {
			b.doubt("mesh_unsure", "hull.file", doubt.Text, &doubt.At, nil)
			continue
		}
		if b.takeDrain(doubt.Edges) {
			continue
		}
		gap := newInlet("gap at "+describePoint(doubt.At), InletHole, b.hullAt(doubt.At.Y), doubt.Edges)
		b.doubtInlets("gap_closed", "closed_openings", doubt.Text, doubt.At, gap)
	}
}
