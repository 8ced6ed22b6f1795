package models_test

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func fileDoubts(b *models.Boat) []models.Ambiguity {
	return slices.DeleteFunc(slices.Clone(b.Ambiguities), func(a models.Ambiguity) bool { return a.Code != "file_unsure" })
}

func TestAGridsKeelIsReadBothWays(t *testing.T) {
	opt := models.Options{Cache: &models.Cache{}, ReadMesh: func(ctx context.Context, _ string, how mesh.ReadOptions) (*mesh.File, error) {
		return mesh.Read(ctx, strings.NewReader("x,0,1\n0,,1\n5,,1\n"), "hull.csv", how)
	}}
	b, err := models.Build(t.Context(), describe(t, boattest.Hull), opt)
	if err != nil || len(fileDoubts(b)) != 1 {
		t.Fatalf("no one doubt, or %v", err)
	}
	other, err := fileDoubts(b)[0].Other(t.Context())
	if err != nil || len(fileDoubts(other)) != 0 {
		t.Fatalf("the other reading is still in doubt, or %v", err)
	}
	boattest.Near(t, "volume", b.Envelope.Mesh.Volume(), 5, 1e-9)
	boattest.Near(t, "the other volume", other.Envelope.Mesh.Volume(), 2.5, 1e-9)
}

func TestAStatedScaleSettlesTheFiles(t *testing.T) {
	opt := models.Options{ReadMesh: func(context.Context, string, mesh.ReadOptions) (*mesh.File, error) {
		return &mesh.File{Mesh: punt, Doubts: []mesh.Doubt{{Text: "a model", OfScale: true}}}, nil
	}}
	for text, want := range map[string]int{boattest.Hull: 1, strings.Replace(boattest.Hull, "}", ", scale: 1}", 1): 0} {
		if b, err := models.Build(t.Context(), describe(t, text), opt); err != nil || len(fileDoubts(b)) != want {
			t.Errorf("%s: not %d doubts, or %v", text, want, err)
		}
	}
}

func TestWhatIsLeftOutNeedNotBeMeshed(t *testing.T) {
	opt := models.Options{Cache: &models.Cache{}, ReadMesh: func(_ context.Context, _ string, how mesh.ReadOptions) (*mesh.File, error) {
		if !slices.Contains(how.LeaveOut, "motor") {
			return nil, errors.New("the motor cannot be meshed")
		}
		return &mesh.File{Mesh: punt}, nil
	}}
	for name, builds := range map[string]bool{"motor": true, "mast": false} {
		text := strings.Replace(boattest.Hull, "}", ", leave_out: ["+name+"]}", 1)
		if _, err := models.Build(t.Context(), describe(t, text), opt); (err == nil) != builds {
			t.Errorf("without the %s: %v", name, err)
		}
	}
}
