package workbench

import (
	"reflect"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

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
