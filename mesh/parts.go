package mesh

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/plimsoll-hull/plimsoll/internal/spelling"
)

// Part is a named share of a file's faces. Parts may overlap, as an assembly
// does its components, and a face need not be in any.
type Part struct {
	Name string
	// Faces are in rising order and do not touch.
	Faces []FaceRange
}

// FaceRange stands for Mesh.Faces[Start:End].
type FaceRange struct{ Start, End int }

// Only returns the file with just the faces of the named parts, each face once.
// A name that no part has exactly is matched in any letter case. If there is
// still none, the error lists the names that there are.
func (f *File) Only(names ...string) (*File, error) { return f.filter(names, true) }

// Without returns the file less the faces of the named parts, which are found
// as for [File.Only]. It is an error if no face is left.
func (f *File) Without(names ...string) (*File, error) {
	if len(names) == 0 {
		return f, nil
	}
	rest, err := f.filter(names, false)
	if err == nil && len(rest.Mesh.Faces) == 0 {
		return nil, nothingLeft(names)
	}
	return rest, err
}

func nothingLeft(names []string) error {
	return fmt.Errorf("nothing is left of the mesh without %s", quoteNames(names))
}

// filter keeps the faces that are in the named parts, or those that are not.
func (f *File) filter(names []string, wanted bool) (*File, error) {
	named, err := f.facesOf(names)
	if err != nil {
		return nil, err
	}
	out := *f
	out.Mesh, out.Parts = &Mesh{}, nil
	numbers := make([]int32, len(f.Mesh.Vertices)) // the new number, plus one
	keptBefore := make([]int, len(named)+1)
	for i, face := range f.Mesh.Faces {
		if named[i] == wanted {
			for j, v := range face {
				if numbers[v] == 0 {
					out.Mesh.Vertices = append(out.Mesh.Vertices, f.Mesh.Vertices[v])
					numbers[v] = int32(len(out.Mesh.Vertices))
				}
				face[j] = numbers[v] - 1
			}
			out.Mesh.Faces = append(out.Mesh.Faces, face)
		}
		keptBefore[i+1] = len(out.Mesh.Faces)
	}
	var parts partList
	for _, p := range f.Parts {
		for _, r := range p.Faces {
			parts.add(p.Name, keptBefore[r.Start], keptBefore[r.End])
		}
	}
	out.Parts = parts.list
	return &out, nil
}

// facesOf says of each face whether it is in one of the named parts.
func (f *File) facesOf(names []string) ([]bool, error) {
	named := make([]bool, len(f.Mesh.Faces))
	for _, name := range names {
		name = strings.TrimSpace(name)
		matches := func(p Part) bool { return p.Name == name }
		if !slices.ContainsFunc(f.Parts, matches) {
			matches = func(p Part) bool { return strings.EqualFold(p.Name, name) }
		}
		if !slices.ContainsFunc(f.Parts, matches) {
			return nil, f.noSuchPart(name)
		}
		for _, p := range f.Parts {
			if !matches(p) {
				continue
			}
			for _, r := range p.Faces {
				for i := r.Start; i < r.End; i++ {
					named[i] = true
				}
			}
		}
	}
	return named, nil
}

func (f *File) noSuchPart(name string) error {
	if len(f.Parts) == 0 {
		return fmt.Errorf("there is no part %q, since the file names none: export STEP, IGES, OBJ or ASCII STL with named parts", name)
	}
	names := namesOf(f.Parts)
	nearest, _ := spelling.Nearest(name, names)
	return fmt.Errorf("there is no part %q: the file has %s; the nearest is %q", name, quoteNames(names), nearest)
}

func namesOf(parts []Part) []string {
	names := make([]string, len(parts))
	for i, p := range parts {
		names[i] = p.Name
	}
	return names
}

func quoteNames(names []string) string {
	const most = 20
	var quoted []string
	for _, name := range names[:min(most, len(names))] {
		quoted = append(quoted, strconv.Quote(name))
	}
	if len(names) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(quoted, ", "), len(names)-most)
	}
	return strings.Join(quoted, ", ")
}

// partList gathers parts in the order of their first faces.
type partList struct {
	list  []Part
	index map[string]int
}

// add gives the faces from start to end to a part. A part's ranges must come in
// the order of their starts.
func (l *partList) add(name string, start, end int) {
	if start == end {
		return
	}
	if name = partName(name); name == "" {
		return
	}
	i, known := l.index[name]
	if !known {
		if l.index == nil {
			l.index = map[string]int{}
		}
		i, l.index[name] = len(l.list), len(l.list)
		l.list = append(l.list, Part{Name: name})
	}
	p := &l.list[i]
	if n := len(p.Faces); n > 0 && p.Faces[n-1].End >= start {
		p.Faces[n-1].End = max(p.Faces[n-1].End, end)
	} else {
		p.Faces = append(p.Faces, FaceRange{start, end})
	}
}

// partName makes a name fit to show and to type: UTF-8, with single spaces in
// place of control characters.
func partName(raw string) string {
	if !utf8.ValidString(raw) {
		raw, _ = charmap.Windows1252.NewDecoder().String(raw) // every byte has a meaning
	}
	return strings.Join(strings.FieldsFunc(raw, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}
