package mesh

import (
	"bytes"
	"errors"
	"regexp"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/spreadsheet"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/iges"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/offsets"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/step"
)

const byteOrderMark = "\xef\xbb\xbf"

// preview is what a format is told by.
type preview struct {
	head []byte // the first 8 KiB of the contents, unpacked
	text []byte // head, less any byte order mark
	size int64  // of the contents, or unknownSize
	name string
}

// A format is a kind of file: how to tell it, and how to read it.
type format struct {
	matches func(preview) bool
	read    func(*source) (*File, error)
}

// formats are tried in order, from the surest sign to the weakest.
var formats = []format{
	{func(p preview) bool { return fitsBinarySTL(p.head, p.size) }, readBinarySTL},
	{func(p preview) bool { return p.size == int64(len(p.head)) && p.isBlank() }, refuse("the file is empty: export or copy it again")},
	{func(p preview) bool { return iges.Matches(p.text) }, readCAD("IGES", iges.Read)},
	{func(p preview) bool { return step.Matches(p.text) }, readCAD("STEP", step.Read)},
	{func(p preview) bool { return p.isNamedAsTable() || spreadsheet.IsWorkbook(p.head) }, readOffsets},
	{func(p preview) bool { return foreignFormat(p) != nil }, refuseForeign},
	// A binary STL file may start with "solid" too, so this looks further in.
	{func(p preview) bool { return stlStart.Match(p.text) && stlFacet.Match(p.text) }, readASCIISTL},
	{preview.isBinary, readBinarySTL},
	{holds(stlStart), readASCIISTL},
	{holds(objStatement), readOBJ},
	{holds(stlFacet), readASCIISTL},
	{preview.isBlank, readASCIISTL},
	{func(p preview) bool { return offsets.Matches(p.text) }, readOffsets},
	{holds(objComment), readOBJ},
}

var (
	stlFacet     = regexp.MustCompile(`(?i)(^|\s)facet\s[^\x00]*\svertex\s`)
	stlStart     = regexp.MustCompile(`(?i)^\s*(solid|facet\s)`)
	objStatement = regexp.MustCompile(`(?i)(^|[\r\n])[ \t]*(v[ntp]?[ \t]+[-+.,0-9]|f[ \t]+-?[0-9]|(mtllib|usemtl|o|g)[ \t])`)
	objComment   = regexp.MustCompile(`^\s*#`)
)

// readAnyFormat reads s in the first format that matches.
func readAnyFormat(s *source) (*File, error) {
	for _, f := range formats {
		if f.matches(s.preview) {
			return f.read(s)
		}
	}
	return nil, errors.New("this is not an STL or OBJ mesh, an IGES or STEP file, or a table of offsets: " + exportAdvice)
}

func holds(pattern *regexp.Regexp) func(preview) bool {
	return func(p preview) bool { return pattern.Match(p.text) }
}

func refuse(cause string) func(*source) (*File, error) {
	return func(*source) (*File, error) { return nil, errors.New(cause) }
}

func (p preview) isBlank() bool { return len(bytes.TrimSpace(p.text)) == 0 }

// isBinary looks for control characters where a binary STL file has its count
// and first triangles. Every count within the limit has one as its top byte.
func (p preview) isBinary() bool {
	start := p.head[:min(len(p.head), stlHeaderSize+2*stlRecordSize)]
	if len(start) >= stlHeaderSize {
		start = start[stlCountAt:]
	}
	return slices.ContainsFunc(start, func(c byte) bool { return c < '\t' })
}

// isUTF16 asks for a byte order mark and a Latin character after it.
func isUTF16(head []byte) bool {
	return len(head) >= 4 && (string(head[:2]) == "\xff\xfe" && head[2] != 0 && head[3] == 0 ||
		string(head[:2]) == "\xfe\xff" && head[2] == 0 && head[3] != 0)
}
