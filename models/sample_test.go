package models_test

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// writeSample writes a sample's two files, and returns the path of the boat file.
func writeSample(t testing.TB, name string) string {
	t.Helper()
	text, hull, err := models.Sample(name)
	if err != nil {
		t.Fatal(err)
	}
	var stl bytes.Buffer
	base := filepath.Join(t.TempDir(), name)
	if err := errors.Join(hull.WriteSTL(&stl), os.WriteFile(base+".stl", stl.Bytes(), 0o600), os.WriteFile(base+".yaml", text, 0o600)); err != nil {
		t.Fatal(err)
	}
	return base + ".yaml"
}

func rateSample(t testing.TB, path string, alter func(*models.Description)) *rules.Rating {
	t.Helper()
	d, err := models.Describe(path)
	if err != nil {
		t.Fatal(err)
	}
	if alter != nil {
		alter(d)
	}
	b, err := models.Build(t.Context(), d, models.Options{})
	if err != nil {
		t.Fatal(err)
	}
	r, err := rules.Rate(t.Context(), b, rules.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestSamplesGetFinalRatings(t *testing.T) {
	want := map[string]struct {
		persons int
		governs []rules.ID
		swl     rules.SWLKind
	}{
		"skiff":     {5, []rules.ID{rules.HeelLoaded}, rules.SWL2},
		"catamaran": {6, []rules.ID{rules.Freeboard}, rules.SWL1},
		"daysailer": {4, []rules.ID{rules.Sail}, rules.SWL1},
		"pontoon":   {8, []rules.ID{rules.Volume}, rules.SWL1},
		"cruiser":   {8, []rules.ID{rules.Declared}, rules.SWL1},
		"rib":       {3, []rules.ID{rules.Seats}, rules.SWL3},
		"trimaran":  {4, []rules.ID{rules.Declared}, rules.SWL1},
	}
	for _, name := range models.SampleNames() {
		t.Run(name, func(t *testing.T) {
			r, want := rateSample(t, writeSample(t, name), nil), want[name]
			if r.Provisional || len(r.Warnings) > 0 {
				t.Errorf("missing %v, warnings %q", r.Missing, r.Warnings)
			}
			if r.Persons != want.persons || !slices.Equal(r.GovernedBy, want.governs) || r.SWL.Kind != want.swl {
				t.Errorf("%d persons by %v on %s, want %+v", r.Persons, r.GovernedBy, r.SWL.Kind, want)
			}
		})
	}
}

func TestCatamaranCarriesFewerWithHerHullsCloser(t *testing.T) {
	path := writeSample(t, "catamaran")
	for twin, want := range map[float64]int{0.9: 4, 1.0: 5} {
		r := rateSample(t, path, func(d *models.Description) { d.Hull.Twin = twin })
		if r.Persons != want || !slices.Contains(r.GovernedBy, rules.HeelLoaded) {
			t.Errorf("at %g m: %d persons by %v, want %d by the loaded heel test", twin, r.Persons, r.GovernedBy, want)
		}
	}
}

func TestUnknownSampleNamesTheOthers(t *testing.T) {
	if _, _, err := models.Sample("ark"); err == nil || !strings.Contains(err.Error(), "skiff, catamaran") {
		t.Errorf("got %v", err)
	}
}

// BenchmarkSample times each sample's rating with its advice, alone and with
// the reading and preparing that come before it.
func BenchmarkSample(b *testing.B) {
	for _, name := range models.SampleNames() {
		path := writeSample(b, name)
		b.Run(name+"/from=files", func(b *testing.B) {
			for b.Loop() {
				rateSample(b, path, nil)
			}
		})
		b.Run(name+"/from=boat", func(b *testing.B) {
			boat, err := models.Load(b.Context(), path, models.Options{})
			for err == nil && b.Loop() {
				_, err = rules.Rate(b.Context(), boat, rules.Options{})
			}
			if err != nil {
				b.Fatal(err)
			}
		})
	}
}
