package mesh

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"slices"
)

const (
	byteOrderMark = "\xef\xbb\xbf"
	exportAdvice  = "export the hull as STL from your CAD program (File > Export or Save As, type STL)"
)

// A binary STL file may start with "solid" too, so these look further in.
var (
	stlFacet     = regexp.MustCompile(`(?i)(^|\s)facet\s[^\x00]*\svertex\s`)
	stlStart     = regexp.MustCompile(`(?i)^\s*(solid|facet\s)`)
	objStatement = regexp.MustCompile(`(?i)(^|[\r\n])[ \t]*(v[ \t]+[-+.,0-9]|f[ \t]+-?[0-9]|(mtllib|o|g)[ \t])`)
	igesStart    = regexp.MustCompile(`^[^\r\n]{72}S[ 0]{6}1`)
)

// foreignFormats are what people have in place of a mesh, by their first bytes.
var foreignFormats = []struct{ start, what, advice string }{
	{"version https://git-lfs", "a Git LFS pointer, not the mesh itself", `run "git lfs pull", or download the raw file`},
	{"ISO-10303-21", "a STEP file, which holds surfaces and not triangles", exportAdvice},
	{"3D Geometry File Format", "a Rhino (3DM) file", "in Rhino, select the hull and use File > Export Selected, type STL"},
	{"FREE!ship", "a FREE!ship or DELFTship file", exportAdvice},
	{"BLENDER-v", "a Blender file", exportAdvice},
	{"glTF", "a glTF file", exportAdvice},
	{"Kaydara FBX", "an FBX file", exportAdvice},
	{"ply\n", "a PLY file", exportAdvice},
	{"ply\r", "a PLY file", exportAdvice},
	{"AC10", "an AutoCAD (DWG) file", exportAdvice},
	{"\xd0\xcf\x11\xe0", "a CAD program's own file", exportAdvice},
	{"PK\x03\x04", "a ZIP archive, or a 3MF or FreeCAD file", "unpack it, or " + exportAdvice},
	{"7z\xbc\xaf", "a 7-Zip archive", "unpack it first"},
	{"Rar!\x1a", "a RAR archive", "unpack it first"},
	{"\xfd7zXZ", "packed with xz", "unpack it first"},
	{"\x28\xb5\x2f\xfd", "packed with zstd", "unpack it first"},
	{"\x1f\x8b\x08", "packed with gzip twice over", "unpack it first"},
	{"%PDF", "a PDF document", exportAdvice},
	{"\x89PNG", "a picture", exportAdvice},
	{"\xff\xd8\xff", "a picture", exportAdvice},
	{"<!DOCTYPE html", "a web page, not the mesh that it shows", "download the raw file"},
	{"<!doctype html", "a web page, not the mesh that it shows", "download the raw file"},
	{"<html", "a web page, not the mesh that it shows", "download the raw file"},
	{"<?xml", "an XML file", exportAdvice},
}

// recognise returns the reader for contents of the given size that start with head.
func recognise(head []byte, size int64) (func(*source) (*File, error), error) {
	if fitsBinarySTL(head, size) {
		return readBinarySTL, nil
	}
	text := bytes.TrimPrefix(head, []byte(byteOrderMark))
	if size == int64(len(head)) && len(bytes.TrimSpace(text)) == 0 {
		return nil, errors.New("the file is empty: export or copy it again")
	}
	if err := refuseForeign(text); err != nil {
		return nil, err
	}
	switch {
	case stlStart.Match(text) && stlFacet.Match(text):
		return readASCIISTL, nil
	case isBinary(head):
		return readBinarySTL, nil
	case stlStart.Match(text):
		return readASCIISTL, nil
	case objStatement.Match(text):
		return readOBJ, nil
	case stlFacet.Match(text), len(bytes.TrimSpace(text)) == 0:
		return readASCIISTL, nil
	case bytes.HasPrefix(bytes.TrimSpace(text), []byte("#")):
		return readOBJ, nil
	}
	return nil, errors.New("this is not an STL or OBJ file: " + exportAdvice)
}

func refuseForeign(head []byte) error {
	if igesStart.Match(head) {
		return errors.New("this is an IGES file, which holds surfaces and not triangles: " + exportAdvice)
	}
	const tarMarkAt = 257
	if len(head) > tarMarkAt && bytes.HasPrefix(head[tarMarkAt:], []byte("ustar")) {
		return errors.New("this is a tar archive: unpack it first")
	}
	head = bytes.TrimLeft(head, " \t\r\n")
	for _, f := range foreignFormats {
		if bytes.HasPrefix(head, []byte(f.start)) {
			return fmt.Errorf("this is %s: %s", f.what, f.advice)
		}
	}
	return nil
}

// isBinary looks for control characters where a binary STL file has its count
// and first triangles. Every count within the limit has one as its top byte.
func isBinary(head []byte) bool {
	start := head[:min(len(head), stlHeaderSize+2*stlRecordSize)]
	if len(start) >= stlHeaderSize {
		start = start[stlCountAt:]
	}
	return slices.ContainsFunc(start, func(c byte) bool { return c < '\t' })
}

func isGzip(head []byte) bool { return bytes.HasPrefix(head, []byte("\x1f\x8b\x08")) }

// isUTF16 asks for a byte order mark and a Latin character after it.
func isUTF16(head []byte) bool {
	return len(head) >= 4 && (string(head[:2]) == "\xff\xfe" && head[2] != 0 && head[3] == 0 ||
		string(head[:2]) == "\xfe\xff" && head[2] == 0 && head[3] != 0)
}
