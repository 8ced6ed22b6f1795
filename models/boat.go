package models

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// Boat is a description joined to its hull. Nothing changes it after [Build],
// so it is safe for concurrent use; callers must not change it either.
//
// She has every field of a [Description] as her own, such as Masses and Length,
// and those are as resolved: defaults are filled in, the masses of [Options]
// are added, positions are in boat axes, and each per_hull item stands once for
// each hull. What was unknown is still nil.
type Boat struct {
	// Description is what the user wrote.
	Description Description
	resolved
	// Added are the masses of [Options.Added], which are also the last of Masses.
	Added []hydro.Mass
	// Equipment names the condition whose masses [Boat.ForRating] made hers, if it did.
	Equipment string

	Meshes []MeshFile // the hull's first, then those of parts and regions
	Tables []TableFile

	// How Hull.Units, Hull.Up, Hull.Bow, Length and Beam were arrived at.
	UnitsSource, UpSource, BowSource, LengthSource, BeamSource Source

	Envelope *envelope.Envelope
	Survey   *survey.Survey

	// Vessel is the boat as package hydro floats her.
	Vessel hydro.Vessel
	// Inlets are those of Vessel, in the same order, with what each is.
	Inlets []Inlet

	Diagnostics []Diagnostic
	Warnings    []string // the Diagnostics, a line each
	// Ambiguities are what can be read in two ways, and has not been stated.
	Ambiguities []Ambiguity
	// Doubts are those of the Ambiguities that come from the survey.
	Doubts []survey.Doubt

	// placements hold, for each list, where each of its items came from. Its key
	// differs from its index once per_hull items are doubled.
	placements map[string][]Placement

	prepared *Prepared
	options  Options
	hulls    []hullTop
	sills    []Inlet // sills and lower decks that the deck line misses
	tanks    []hydro.Tank
	cockpits []*cutCockpit
	floods   *memo[string, []FloodedSpace]
	leaks    map[int][]int // for a region of Flotation, the hulls in which it keeps no water out

	noSuspectLift bool // she is the other reading of a doubt about lift, and so are the masses of any condition
}

// resolved is a description whose values are settled.
type resolved = Description

// Diagnostic is a warning or an error, with its code, its place in the file or
// on the hull, and the keys that would settle it. An error about the input is
// one, or [Diagnostics]: see [errors.As].
type Diagnostic = diagnostic.Diagnostic

// Diagnostics are several faults as one error.
type Diagnostics = diagnostic.List

// MeshFile says what was read from one mesh file.
type MeshFile struct {
	Path      string
	Format    string
	Triangles int
	Solids    int
	SHA256    string // in hex; empty unless [Options.Digest] was set
}

// Source says where a value came from.
type Source string

// The sources of a value.
const (
	Stated   Source = "stated"   // by the user
	Default  Source = "default"  // +z or +x, beside positions that the user gave
	Measured Source = "measured" // from the mesh
	Guessed  Source = "guessed"  // from the mesh's size or shape
	InDoubt  Source = "in doubt" // the mesh's size suits other units too, or its shape other axes
)

// Inlet is a place where water can enter the boat.
type Inlet struct {
	hydro.Inlet
	Kind InletKind
	Hull int // its index in Survey.Hulls

	unless string // the key that settles it, if it is in doubt
}

// InletKind says what an inlet is.
type InletKind string

// The kinds of inlet.
const (
	InletRim       InletKind = "rim"        // the spill edge of an open hull, cockpit or trunk in the mesh
	InletDeckLine  InletKind = "deck_line"  // of a closed solid that stands for an open boat
	InletCutout    InletKind = "cutout"     // in the transom, where no motor well is behind it
	InletWellWall  InletKind = "well_wall"  // the top of a motor well's walls
	InletHole      InletKind = "hole"       // in the mesh
	InletOpening   InletKind = "opening"    // from openings, or a cable hole that is above SWL or too large
	InletCableHole InletKind = "cable_hole" // needs no freeboard, but must stay above water
)

// Options are what [Build] takes beside the description. Their positions are
// always in boat axes.
type Options struct {
	// Mass and Centre stand for the whole equipped boat, and are an error
	// beside a description's masses or tanks.
	Mass   float64
	Centre *r3.Vec
	// Added are further items of fixed equipment.
	Added []hydro.Mass

	// Digest asks for the SHA-256 of each mesh file.
	Digest bool
	// ReadMesh, if set, replaces [mesh.ReadFile], to supply meshes from memory.
	ReadMesh func(ctx context.Context, path string, opt mesh.ReadOptions) (*mesh.File, error)
	// Cache, if set, shares files and prepared hulls among many boats.
	Cache *Cache
	// Progress, if set, is told of each long stage and how much of it is done, from 0 to 1.
	Progress func(stage string, done float64)
}

// Swamped is a boat full of water.
type Swamped struct {
	hydro.Swamping
	Regions []CutRegion // flotation regions in order, then tanks
	// MaterialVolume is what masses with a density displace when wholly under water, in m³.
	MaterialVolume float64
}

// CutRegion is a flotation region or tank, cut to the hull.
type CutRegion struct {
	Name   string
	Tank   bool
	Space  *hydro.Body // within the hull, and outside the wells and any cockpit that it does not stand in
	Volume float64     // m³ that it keeps out: Space, less overlaps counted elsewhere, times its share
}
