package starter

import (
	"bytes"
	_ "embed" // for the template
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"text/template"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/models"
)

//go:embed boat.yaml.tmpl
var form string

// facts are what the template is filled from.
type facts struct {
	*models.Boat
	Given    *models.Description
	MeshPath string
	Bounds   r3.Box
	Remarks  []string

	HullKeys, Keys []string // as they are to be written
}

// compose returns the text of a boat file that is to be saved at path.
func compose(path string, given *models.Description, boat *models.Boat) ([]byte, error) {
	f := facts{
		Boat: boat, Given: given, MeshPath: pathFrom(filepath.Dir(path), given.Hull.File), Bounds: boat.Vessel.Hull.Bounds(),
		Remarks: slices.Clone(boat.Survey.Notes),
	}
	stated := *given
	stated.Masses = boat.Masses
	if slices.ContainsFunc(boat.Masses, func(m models.Mass) bool { return m.At != nil }) {
		stated.Positions = models.PositionsBoat
	}
	for _, e := range stated.Entries() {
		if e.Path == "hull" {
			f.HullKeys = statedKeys(e, "file", "units", "up", "bow")
		} else if text := section(withFindings(e, boat)); text != "" {
			f.Keys = append(f.Keys, text)
		}
	}
	for _, d := range boat.Doubts {
		f.Remarks = append(f.Remarks, fmt.Sprintf("CHECK %s: %s", d.Key, d.Text))
	}
	t, err := template.New("").Funcs(template.FuncMap{"text": yamlfile.Quote, "figure": figure, "remark": remark}).Parse(form)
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

// figure writes a measured length to the millimetre.
func figure(v float64) string { return strconv.FormatFloat(math.Round(v*1000)/1000+0, 'f', -1, 64) }

func remark(s string) string { return "#   " + wrapped(s, "\n#     ") }

func wrapped(s, lineBreak string) string {
	page := document.Page{Width: 76}
	page.Hang("", s)
	return strings.ReplaceAll(strings.TrimSpace(string(page.Bytes())), "\n", lineBreak)
}
