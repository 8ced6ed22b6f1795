package models

import (
	"context"
	"encoding/json"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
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
	geometry string // see [geometryOf]
	drawn    drawn
	toBoat   func(r3.Vec) r3.Vec // takes a point of the hull's file to boat axes
	moved    r3.Vec              // how far she was then moved, to her own origin
	named    *mesh.File          // the hull's file, whole; it has no faces unless it names parts
	leftOut  []string
	steps    []step // all that was done to its faces after toBoat
	meshes   []MeshFile
	warnings diagnostic.List
	unsure   []fileDoubt

	parts       []placedPart
	closed      []Opening // closed_openings in boat axes, once for each hull
	closedKeys  []string
	closedSides map[string][]side

	measured
	hulls []*hydro.Body // of a multihull

	// What has been cut from the hull for one boat is kept for the next.
	boxes    memo[r3.Box, *hydro.Body]
	platings memo[string, *plating]
	wallTops memo[r3.Box, float64]
	soles    memo[r3.Box, float64]
	air      memo[r3.Box, *mesh.Mesh]
	voids    memo[string, *cutVoids]
	others   memo[*survey.Survey, *Prepared]
	reread   memo[*mesh.Mesh, *Prepared] // with the other reading of a file
	audits   memo[mesh.Plane, *audit.Audit]
	sideView once[silhouette.Shape]
	profiles memo[string, silhouette.Shape] // sideView with outlines

	roofed    once[[]tunnel]
	bareHulls once[[]*hydro.Body]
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
	prepare := func() (*Prepared, error) {
		b, err := newBuilder(d, opt)
		if err != nil {
			return nil, err
		}
		p := preparer{&Prepared{geometry: geometry}, b, new(bareHull)}
		if err := p.assemble(ctx); err != nil {
			return nil, err
		}
		p.meshes, p.warnings, p.closed, p.closedKeys = p.Meshes, p.Diagnostics, p.ClosedOpenings, p.keys["closed_openings"]
		p.unsure = p.fileDoubts
		p.closedSides = p.copies
		p.splitHulls()
		return p.Prepared, ctx.Err()
	}
	if opt.Cache == nil {
		return prepare()
	}
	return opt.Cache.hulls.get(geometry, cacheSize(), prepare)
}

// Suits reports whether a description has the hull that was prepared, so that
// it can be fitted to it. It does not look at the files again.
func (p *Prepared) Suits(d *Description, opt Options) bool {
	return p.geometry == geometryOf(d, opt)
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

// splitHulls gives each hull of a multihull a body of her own.
func (p *Prepared) splitHulls() {
	if len(p.survey.Hulls) > 1 {
		for _, h := range p.survey.Hulls {
			p.hulls = append(p.hulls, hydro.NewBody(p.body.Mesh().ClipBox(zoneOf(h))))
		}
	}
}

// readAs returns the same hull with another reading of her survey.
func (p *Prepared) readAs(other *survey.Survey) *Prepared {
	q, _ := p.others.get(other, len(p.survey.Doubts), func() (*Prepared, error) {
		q := &Prepared{
			geometry: p.geometry, drawn: p.drawn, toBoat: p.toBoat, meshes: p.meshes, warnings: p.warnings,
			moved: p.moved, named: p.named, leftOut: p.leftOut, steps: p.steps, unsure: p.unsure,
			parts: p.parts, closed: p.closed, closedKeys: p.closedKeys, closedSides: p.closedSides, measured: measured{p.envelope, p.body, other},
		}
		q.splitHulls()
		return q, nil
	})
	return q
}

// cut returns the part of the hull that lies in a region.
func (p *Prepared) cut(ctx context.Context, r region) (*hydro.Body, error) {
	cut := func() (*hydro.Body, error) {
		space, err := r.cut(ctx, p.envelope.Mesh)
		if err != nil {
			return nil, err
		}
		return hydro.NewBody(space), nil
	}
	if r.box == nil {
		return cut()
	}
	return p.boxes.get(*r.box, keptCuts, cut)
}
