package starter

import (
	"bytes"
	_ "embed" // for the template
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

//go:embed boat.yaml.tmpl
var form string

// facts are what the template is filled from.
type facts struct {
	*models.Boat
	Given    *models.Description
	MeshPath string
	Bounds   r3.Box
	Cutout   *survey.Cutout
	Holes    []r3.Vec
	Remarks  []string

	UnitsStated, AxesStated bool
	Placed                  bool // some position is written out
}

// BoatFile returns the text of a boat file that is to be saved at path. given
// is what the user stated about a bare mesh, and boat what was built from it.
func BoatFile(path string, given *models.Description, boat *models.Boat) ([]byte, error) {
	f := facts{
		Boat: boat, Given: given, MeshPath: pathFrom(filepath.Dir(path), given.Hull.File), Bounds: boat.Vessel.Hull.Bounds(),
		Remarks:     slices.Clone(boat.Survey.Notes),
		UnitsStated: boat.UnitsSource == models.Stated,
		AxesStated:  boat.UpSource == models.Stated && boat.BowSource == models.Stated,
		Placed:      slices.ContainsFunc(boat.Masses, func(m models.Mass) bool { return m.At != nil }),
	}
	for _, h := range boat.Survey.Hulls {
		if h.Cutout != nil {
			f.Cutout = h.Cutout
		}
	}
	for _, o := range boat.Envelope.Openings {
		if o.Kind == envelope.Hole {
			f.Holes = append(f.Holes, o.Bounds.Center())
		}
	}
	for _, d := range boat.Doubts {
		f.Remarks = append(f.Remarks, fmt.Sprintf("CHECK %s: %s", d.Key, d.Text))
	}
	t, err := template.New("").Funcs(template.FuncMap{"text": text, "exact": exact, "figure": figure, "comment": comment}).Parse(form)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = t.Execute(&out, f)
	return out.Bytes(), err
}

// pathFrom returns the path by which file is reached from folder: relative, so
// that the two can be moved together, unless no relative path leads there.
func pathFrom(folder, file string) string {
	absolute, err := filepath.Abs(file)
	if err != nil {
		return filepath.ToSlash(file)
	}
	folder, _ = filepath.Abs(folder) // it fails only where the call above does
	relative, err := filepath.Rel(folder, absolute)
	if err != nil || !filepath.IsLocal(relative) && (filepath.IsAbs(file) || !sameFile(folder+string(os.PathSeparator)+relative, file)) {
		return filepath.ToSlash(absolute)
	}
	return filepath.ToSlash(relative)
}

// sameFile shows whether ".." leads where it seems to, as it may not from a linked folder.
func sameFile(a, b string) bool {
	first, errFirst := os.Stat(a)
	second, errSecond := os.Stat(b)
	return errFirst == nil && errSecond == nil && os.SameFile(first, second)
}

// text writes a string so that YAML reads it back as the same string.
func text(s string) string {
	plain := regexp.MustCompile(`^\pL([\pL\pN ._/-]*[\pL\pN])?$`).MatchString(s)
	if plain && !slices.Contains(strings.Fields("true false yes no on off y n null none"), strings.ToLower(s)) {
		return s
	}
	if document.Clean(s) != s {
		return strconv.Quote(s)
	}
	// In a path, a backslash between double quotes would be read as Windows means it.
	return "'" + strings.ReplaceAll(s, "'", "''") + "'"
}

// exact writes a figure that the user gave, without the noise of a change of unit.
func exact(v float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', 12, 64), 64)
	return strconv.FormatFloat(rounded+0, 'f', -1, 64)
}

// figure writes a measured length to the millimetre.
func figure(v float64) string { return exact(math.Round(v*1000) / 1000) }

func comment(s string) string {
	page := document.Page{Width: 76}
	page.Hang("", s)
	return "#   " + strings.ReplaceAll(strings.TrimSpace(string(page.Bytes())), "\n", "\n#     ")
}
