package starter

import (
	"bytes"
	"context"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/request"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func boatFile(t *testing.T, meshPath string) []byte {
	given := &models.Description{Hull: models.HullFile{File: meshPath}}
	boat, err := models.Build(t.Context(), given, models.Options{
		ReadMesh: func(context.Context, string, mesh.ReadOptions) (*mesh.File, error) {
			return &mesh.File{Mesh: hullform.Punt(5, 2, 0.5)}, nil
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	text, err := compose("boat.yaml", given, boat)
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestAnyNameIsReadBack(t *testing.T) {
	for _, name := range []string{"Лодка 2", "no", "null", "12", "1e3", "a: b", "#1", `say "hi"`, "[x]", "*a", "it's", "a #b", "-", "小船"} {
		d, err := models.ParseDescription(boatFile(t, name+".stl"), "boat.yaml")
		if err != nil {
			t.Errorf("%s: %v", name, err)
		} else if d.Name != name || d.Hull.File != name+".stl" {
			t.Errorf("%s came back as %q in %q", name, d.Name, d.Hull.File)
		}
	}
}

var (
	commentedKey = regexp.MustCompile(`(?m)^( *)# ([a-z_]+:(?: .*)?|  - \{.*)$`)
	placeholder  = regexp.MustCompile(`\b(KG_PER_M3|FRACTION|KG|X|Y|Z|WIDTH|CM2|M2|M3|N)\b`)
)

func TestEveryCommentedKeyCanBeFilledIn(t *testing.T) {
	open := commentedKey.ReplaceAll(boatFile(t, "punt.stl"), []byte("$1$2"))
	if _, err := models.ParseDescription(open, "boat.yaml"); err == nil {
		t.Error("the placeholders were taken for figures")
	}
	next := 0
	filled := placeholder.ReplaceAllFunc(open, func(word []byte) []byte {
		switch next++; string(word) {
		case "KG_PER_M3":
			return []byte("1000")
		case "FRACTION":
			return []byte("0.9")
		default:
			return strconv.AppendInt(nil, int64(next), 10)
		}
	})
	d, err := models.ParseDescription(filled, "boat.yaml")
	if err != nil {
		t.Fatal(err)
	}
	if d.Hull.Units != mesh.Metre || len(d.Masses) != 3 || len(d.MotorWells) != 1 || d.Seats == nil || d.CabinVolume == nil {
		t.Errorf("not every key was opened:\n%s", filled)
	}
}

func TestGuessedUnitsAndAxesAreNotStated(t *testing.T) {
	text := boatFile(t, "punt.stl")
	d, err := models.ParseDescription(text, "boat.yaml")
	if err != nil || d.Hull.Units != "" || d.Hull.Up != "" || d.Hull.Bow != "" || !bytes.Contains(text, []byte("# up: +z\n  # bow: +x")) {
		t.Errorf("%v in\n%s", err, text)
	}
}

func TestASampleNamesOnlyTheMeshThatIsWrittenWithHer(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range models.SampleNames() {
		if err := WriteSample(t.Context(), name, name+".yaml", name+"-2.stl"); err != nil {
			t.Fatal(err)
		}
		d, err := models.Describe(name + ".yaml")
		if err != nil {
			t.Fatal(err)
		}
		files := request.Files(d.Entries())
		if len(files) == 0 || slices.ContainsFunc(files, func(e models.Entry) bool { return filepath.Base(e.Value) != name+"-2.stl" }) {
			t.Errorf("%s names %v", name, files)
		}
	}
}
