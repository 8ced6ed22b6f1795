package workbench

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// A sweep may stretch one envelope among a twin's spacings, but the page must not.
func TestATwinIsBuiltAsTheCommandsBuildHer(t *testing.T) {
	r := serve(t)
	d := r.sampleDraft("catamaran")
	shown, saved := must(r.boatOf(t.Context(), d)), must(models.Load(t.Context(), r.path(d.File), models.Options{}))
	if !reflect.DeepEqual(shown.Envelope.Mesh, saved.Envelope.Mesh) {
		t.Error("her envelope differs from that of the saved file")
	}
}

func TestTablesFloodADeckThatIsNotStated(t *testing.T) {
	r := serve(t)
	d := r.boat(mesh.Box(r3.Box{Max: r3.Vec{X: 5, Y: 1.6, Z: 0.8}}), "hull: {file: hull.stl, units: m}\nmasses: [{mass: 300, at: [2.5, 0.8, 0.3]}]\n")
	for _, sheet := range []string{"gz", "hydrostatics"} {
		wantIn(t, must(r.sheet(t.Context(), sheetRequest{d, sheet})), "Her deck is not stated", ": deck line, at (")
	}
}

func TestTablesHaveAMultihullsSection(t *testing.T) {
	r := serve(t)
	twin, skiff := r.sampleDraft("catamaran"), r.sampleDraft("skiff")
	study := must(models.Load(t.Context(), r.path(twin.File), models.Options{})).Study(models.Condition{})
	section := must(doc.Fragment(must(results.Multihull(t.Context(), study, models.Starboard))...))
	for _, sheet := range []string{"gz", "hydrostatics"} {
		wantIn(t, must(r.sheet(t.Context(), sheetRequest{twin, sheet})), "As a multihull", "Lift-out", section)
		if text := must(r.sheet(t.Context(), sheetRequest{skiff, sheet})); strings.Contains(text, "multihull") {
			t.Errorf("the skiff's %s has\n%s", sheet, text)
		}
	}
}

func TestTablesSayThatSheSinks(t *testing.T) {
	r := serve(t)
	d := r.changed(r.sampleDraft("skiff"), change{Do: doSet, Key: "masses[0].mass", Value: "9000"})
	for _, sheet := range []string{"gz", "hydrostatics"} {
		wantIn(t, must(r.sheet(t.Context(), sheetRequest{d, sheet})), "SUNK")
	}
}

func TestEveryTableGivesTheBoatsWarnings(t *testing.T) {
	r := serve(t)
	d := r.changed(r.sampleDraft("cruiser"), change{Do: doSet, Key: "masses[1].mass", Value: "180"})
	d.Condition = "light"
	for _, sheet := range []string{"gz", "hydrostatics", "weights", "checks"} {
		wantIn(t, must(r.sheet(t.Context(), sheetRequest{d, sheet})), "her inclining test contradicts her masses")
	}
}

func TestFewerAsLoadedGoesWithTheRating(t *testing.T) {
	r := serve(t)
	skiff := r.sampleDraft("skiff")
	if got := r.view(skiff).Rating; got.AsLoaded != 5 || got.WhyFewer != "" {
		t.Errorf("the sample has %d as loaded: %s", got.AsLoaded, got.WhyFewer)
	}
	heavy := r.view(r.changed(skiff, change{Do: doSet, Key: "person_mass", Value: "100"}))
	if got := heavy.Rating; got.Persons != 5 || got.AsLoaded != 3 || heavy.Warnings != nil { // 375 kg hold three of 100
		t.Errorf("she has %d, and %d as loaded, with the warnings %v", got.Persons, got.AsLoaded, heavy.Warnings)
	}
	wantIn(t, heavy.Rating.WhyFewer, "100 kg each")
}

func TestABooksWarningsAreKeptApartFromTheNotes(t *testing.T) {
	r := serve(t)
	d := r.sampleDraft("skiff")
	d.Book = "imo-2008"
	if b := r.view(d); !slices.ContainsFunc(b.Warnings, func(q question) bool { return strings.Contains(q.Text, "borrowed") }) {
		t.Errorf("her warnings are %v, and her notes %v", b.Warnings, b.Notes)
	}
}
