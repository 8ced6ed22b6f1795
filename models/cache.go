package models

import (
	"cmp"
	"context"
	"runtime"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// Cache lets many calls of [Build] share their work: a mesh file is read once,
// a hull is prepared once for all the boats that differ only in what is fitted
// to it, and a demihull or main hull is measured once wherever it and the parts
// are placed. It keeps only the latest few of each, and does not notice a file
// that changes. The zero value is ready, and it is safe for concurrent use.
//
// Closed twin hulls that are joined only by boxes also share one envelope and
// survey among neighbouring spacings. The surface is then that of a fresh
// preparation, but its triangles differ, and its Repairs are of another spacing.
type Cache struct {
	// Exact turns that off, so that every boat is just as without a cache. Set it before the first use.
	Exact bool

	files    memo[fileKey, *mesh.File]
	hulls    memo[string, *Prepared]
	axes     memo[string, survey.Axes]
	patterns memo[string, measured] // of twins: see [band]
	alone    memo[string, measured]
	sources  memo[string, boatfile.Source]
}

// DescribeWith is like the function [DescribeWith], but reads and parses a boat file only once.
func (c *Cache) DescribeWith(path string, settings []Setting) (*Description, error) {
	if !isBoatFile(path) {
		return DescribeWith(path, settings)
	}
	source, err := c.sources.get(path, cacheSize(), func() (boatfile.Source, error) { return readSource(path) })
	if err != nil {
		return nil, err
	}
	source.Settings = settings
	return describe(source)
}

type fileKey struct {
	path      string
	digest    bool
	tolerance float64
	unit      mesh.Unit
	leaveOut  string
}

// cacheSize leaves room for what every core has in hand, and a few more.
func cacheSize() int { return runtime.GOMAXPROCS(0) + 2 }

// cache returns the options' cache or, if they have none, one that nothing else shares.
func (opt Options) cache() *Cache { return cmp.Or(opt.Cache, &Cache{Exact: true}) }

// readMesh reads a file by way of the options' reader and cache.
func (opt Options) readMesh(ctx context.Context, path string, how mesh.ReadOptions) (*mesh.File, error) {
	how.Digest, how.Progress = opt.Digest, opt.Progress
	key := fileKey{path, how.Digest, how.Tolerance, how.Unit, fingerprint(how.LeaveOut)}
	return opt.cache().files.get(key, 2*cacheSize(), func() (*mesh.File, error) {
		if opt.ReadMesh != nil {
			return opt.ReadMesh(ctx, path, how)
		}
		return mesh.ReadFile(ctx, path, how)
	})
}

// findAxes is [survey.FindAxes] on the hull's file, by way of the cache.
func (p preparer) findAxes(raw *mesh.Mesh, up, bow mesh.Axis) survey.Axes {
	h := p.Hull
	key := fingerprint(HullFile{File: h.File, Units: p.Description.Hull.Units, Scale: h.Scale, Tolerance: h.Tolerance, LeaveOut: h.LeaveOut, Up: up, Bow: bow})
	return p.options.cache().axes.value(key, 2*cacheSize(), func() survey.Axes { return survey.FindAxes(raw, up, bow) })
}

// measureAlone measures the hull before it is twinned or given its parts, by way of the cache.
func (p preparer) measureAlone(ctx context.Context, soup *mesh.Mesh) (measured, error) {
	h := p.Hull
	h.Twin, h.Parts, h.Origin, h.Baseline, h.Deck, h.Form = 0, nil, "", nil, "", ""
	return p.options.cache().alone.get(fingerprint(h), cacheSize(), func() (measured, error) { return p.measure(ctx, soup, nil, survey.Options{}) })
}
