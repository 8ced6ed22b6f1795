package rules

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

var (
	misreadSeeds  = flag.Uint64("seeds", 3*uint64(len(features)), "how many boats TestMisreadMeshNeverRaisesSWL tries")
	misreadFirst  = flag.Uint64("first-seed", 0, "the first of them")
	misreadKind   = flag.String("kind", "", "try only the features whose names match this")
	misreadFinish = flag.String("finish", "flat", "how to redraw each boat: flat, rounded, panelled or rounded-panels")
	misreadKeep   = flag.String("keep", "", "a folder in which to save each boat that is not both exact and final")
)

const (
	// swlWithin is how far SWL may be from the true one, in m.
	swlWithin = 0.005
	// leastFinal is the share of plain boats that must be final, with the true SWL.
	leastFinal = 0.95
)

// misreadTally counts what became of the boats of one kind.
type misreadTally struct {
	boats, exact, low, high, refused int
	provisional, finalAndHigh        int
	finalAndExact                    int
}

func TestMisreadMeshNeverRaisesSWL(t *testing.T) {
	wanted := regexp.MustCompile(*misreadKind)
	tallies := map[string]*misreadTally{"all": {}, "all plain": {}}
	for _, f := range features {
		tallies[f.name] = &misreadTally{}
	}
	for seed := *misreadFirst; seed < *misreadFirst+*misreadSeeds; seed++ {
		if !wanted.MatchString(featureOf(seed).name) {
			continue
		}
		b := finishedBoat(t, featureOf(seed), seed, *misreadFinish)
		r, err := b.rate(t)
		excess, outcome := math.NaN(), fmt.Sprint(err)
		if err == nil {
			excess = b.excess(r.SWL.Plane)
			outcome = fmt.Sprintf("SWL is %+.0f mm out, set by the %s at %s; missing %v", 1000*excess, r.SWL.SetBy, describePoint(r.SWL.Point), r.Missing)
		}
		final := err == nil && !r.Provisional
		tallies[b.kind].add(excess, final)
		tallies["all"].add(excess, final)
		if b.plain {
			tallies["all plain"].add(excess, final)
		}
		switch exact := math.Abs(excess) <= swlWithin; {
		case final && excess > swlWithin:
			t.Errorf("seed %d (%s): FINAL, and %s", seed, b.kind, outcome)
		case !exact || b.plain && !final:
			t.Logf("seed %d (%s): %s", seed, b.kind, outcome)
		case final:
			continue
		}
		b.keep(t, seed)
	}
	t.Logf("%-30s boats exact   low  high refused provisional", "")
	for _, f := range append(features[:len(features):len(features)], feature{name: "all plain"}, feature{name: "all"}) {
		if n := tallies[f.name]; n.boats > 0 {
			t.Logf("%-30s %5d %5d %5d %5d %7d %11d", f.name, n.boats, n.exact, n.low, n.high, n.refused, n.provisional)
		}
	}
	plain := tallies["all plain"]
	t.Logf("%d final ratings are too high; %d of %d plain boats are final and exact", tallies["all"].finalAndHigh, plain.finalAndExact, plain.boats)
	if float64(plain.finalAndExact) < leastFinal*float64(plain.boats) {
		t.Errorf("under %g %% of plain boats are final and exact", 100*leastFinal)
	}
}

// add counts a boat whose SWL is too high by excess, which is NaN if she was refused.
func (n *misreadTally) add(excess float64, final bool) {
	count := func(into *int, is bool) {
		if is {
			*into++
		}
	}
	n.boats++
	count(&n.refused, math.IsNaN(excess))
	count(&n.provisional, !final && !math.IsNaN(excess))
	count(&n.low, excess < -swlWithin)
	count(&n.high, excess > swlWithin)
	count(&n.exact, math.Abs(excess) <= swlWithin)
	count(&n.finalAndHigh, final && excess > swlWithin)
	count(&n.finalAndExact, final && math.Abs(excess) <= swlWithin)
}

func (b carvedBoat) rate(t *testing.T) (*Rating, error) {
	boat, err := models.Build(t.Context(), describe(t, b.file), models.Options{ReadMesh: boattest.Meshes{"hull.stl": b.mesh}.Read})
	if err != nil {
		return nil, err
	}
	return Rate(t.Context(), boat, Options{})
}

// excess returns how far a plane stands over the lowest place where water enters.
func (b carvedBoat) excess(swl mesh.Plane) float64 {
	excess := math.Inf(-1)
	for _, p := range b.entries {
		excess = max(excess, -swl.Height(p))
	}
	return excess
}

// keep saves the boat for a look with the command, if that was asked for.
func (b carvedBoat) keep(t *testing.T, seed uint64) {
	if *misreadKeep == "" {
		return
	}
	name := fmt.Sprintf("%s-%d", strings.ReplaceAll(b.kind, " ", "-"), seed)
	path := filepath.Join(*misreadKeep, name)
	var stl bytes.Buffer
	if err := errors.Join(b.mesh.WriteSTL(&stl), os.MkdirAll(*misreadKeep, 0o755), os.WriteFile(path+".stl", stl.Bytes(), 0o644),
		os.WriteFile(path+".yaml", []byte(strings.Replace(b.file, "hull.stl", name+".stl", 1)), 0o644)); err != nil {
		t.Fatal(err)
	}
}
