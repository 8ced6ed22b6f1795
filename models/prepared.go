package models

import (
	"context"
	"encoding/json"
	"fmt"
	"sync"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/internal/audit"
	"github.com/plimsoll-hull/plimsoll/models/internal/silhouette"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// Prepared is a hull that has been read, enveloped and surveyed, which is most
// of the work of building a boat. Any number of boats can be fitted to it. It
// never changes, and is safe for concurrent use.
type Prepared struct {
	assembly
	measured
	hulls []*hydro.Body // of a multihull

	// These are found when they are first needed.
	skin       func() *plating
	tunnels    func() []tunnel
	underDecks func() []*hydro.Body
	sideView   once[silhouette.Shape]

	// What has been cut from the hull for one boat is kept for the next.
	boxes    memo[r3.Box, *hydro.Body]
	platings memo[string, *plating]
	wallTops memo[r3.Box, float64]
	soles    memo[r3.Box, float64]
	air      memo[r3.Box, *mesh.Mesh]
	voids    memo[string, *cutVoids]
	others   memo[*survey.Survey, *Prepared]
	reread   memo[*mesh.Mesh, *Prepared] // with the other reading of a file
	reopened memo[string, *Prepared]     // without the closed openings that are in doubt
	audits   memo[mesh.Plane, *audit.Audit]
	inclined memo[string, *Inclined]
	profiles memo[string, silhouette.Shape] // sideView with outlines
}

// assembly is how the hull was put together, which every reading of her survey shares.
type assembly struct {
	geometry string // see [geometryOf]
	// begun is a boat as far as preparing takes her: with her hull's files, units
	// and axes, her closed openings, and what was remarked of them.
	begun  *builder
	toBoat func(r3.Vec) r3.Vec // takes a point of the hull's file to boat axes
	moved  r3.Vec              // how far she was then moved, to her own origin
	named  *mesh.File          // the hull's file, whole; it has no faces unless it names parts
	steps  []step              // all that was done to its faces after toBoat
	parts  []placedPart
	// demihull is the one hull of a twin's file.
	demihull drawnHull
	// whichUnits gives the length that each unit would make of her, where they are in doubt.
	whichUnits Diagnostic
}

// measured is a mesh with its envelope and survey.
type measured struct {
	envelope *envelope.Envelope
	body     *hydro.Body
	survey   *survey.Survey
}

// keptCuts is how many boxes cut from a hull are kept: more than a boat has.
const keptCuts = 64

// preparer holds a hull while it is being prepared.
type preparer struct {
	*Prepared
	*builder
	bare *bareHull
}

// Prepare reads and measures the hull of a description. It does not change d.
func Prepare(ctx context.Context, d *Description, opt Options) (*Prepared, error) {
	geometry := geometryOf(d, opt)
	return opt.cache().hulls.get(geometry, cacheSize(), func() (_ *Prepared, err error) {
		p := &Prepared{assembly: assembly{geometry: geometry}}
		if p.begun, err = newBuilder(p, d, opt); err != nil {
			return nil, err
		}
		if err := (preparer{p, p.begun, new(bareHull)}).assemble(ctx); err != nil {
			return nil, err
		}
		return p.finish(), ctx.Err()
	})
}

// SharesHull reports whether one prepared hull would suit both descriptions.
func (d *Description) SharesHull(other *Description) bool {
	return geometryOf(d, Options{}) == geometryOf(other, Options{})
}

// geometryOf returns, as text to compare, all that preparing a hull depends on.
func geometryOf(d *Description, opt Options) string {
	hull := d.Hull
	hull.Deck, hull.Form = "", ""
	if hull.Origin != OriginHull {
		hull.Origin, hull.Baseline = "", nil
	}
	return fingerprint(struct {
		Hull              HullFile
		Positions         Positions
		Closed            []Opening
		DeckLines         []mesh.Polyline
		KeepsAxes, Digest bool
	}{hull, d.Positions, d.ClosedOpenings, d.DeckLines, reliesOnAxes(d, opt), opt.Digest})
}

// fingerprint writes out a value, following its pointers.
func fingerprint[T any](value T) string {
	text, err := json.Marshal(value)
	if err != nil { // a number that is not finite: let it match nothing else
		return fmt.Sprintf("%p %v", &value, value)
	}
	return string(text)
}

// finish sets what follows from the survey. Each hull of a multihull gets a body of her own.
func (p *Prepared) finish() *Prepared {
	if len(p.survey.Hulls) > 1 {
		for _, h := range p.survey.Hulls {
			p.hulls = append(p.hulls, hydro.NewBody(p.body.Mesh().ClipBox(zoneOf(h))))
		}
	}
	p.skin, p.tunnels, p.underDecks = sync.OnceValue(p.findSkin), sync.OnceValue(p.findTunnels), sync.OnceValue(p.findUnderDecks)
	return p
}

// readAs returns the same hull with another reading of her survey.
func (p *Prepared) readAs(other *survey.Survey) *Prepared {
	return p.others.value(other, len(p.survey.Doubts), func() *Prepared {
		return (&Prepared{assembly: p.assembly, measured: measured{p.envelope, p.body, other}}).finish()
	})
}
