package mesh

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
)

const exportAdvice = "export the hull as STEP, IGES or STL from your CAD program (File > Export or Save As)"

// foreign is a kind of file that people have in place of one that can be read.
type foreign struct {
	what, advice string
	mark         string // its first bytes, after any space; or those at offset
	offset       int
	// extensions tell a binary file that has no mark, or one shared with others.
	extensions string
}

var foreignFormats = []foreign{
	{mark: "version https://git-lfs", what: "a Git LFS pointer, not the mesh itself", advice: `run "git lfs pull", or download the raw file`},
	{mark: "3D Geometry File Format", what: "a Rhino (3DM) file", advice: "in Rhino, select the hull and use File > Export Selected, type STEP, IGES or STL"},
	{mark: "FREE!ship", what: freeShip, advice: freeShipAdvice},
	{mark: "FREE!ship", offset: 4, extensions: ".fbm .ftm", what: freeShip, advice: freeShipAdvice},
	{mark: "\x00\x00\x00\x04", offset: 4, extensions: ".sldprt .sldasm", what: "a SolidWorks file", advice: "in SolidWorks, use File > Save As, type STEP, IGES or STL"},
	{extensions: ".ipt .iam", what: "an Inventor file"},
	{extensions: ".msd", what: "a Maxsurf file"},
	{mark: "V5_CFV2", what: "a CATIA file"},
	{mark: "**ABCDEFGHIJKLMNOPQRSTUVWXYZ", what: "a Parasolid file"},
	{extensions: ".skp", what: "a SketchUp file"},
	{mark: "BLENDER-v", what: "a Blender file", advice: "in Blender, use File > Export, type STL or OBJ"},
	{mark: "glTF", what: "a glTF file"},
	{mark: "Kaydara FBX", what: "an FBX file"},
	{mark: "ply\n", what: "a PLY file"},
	{mark: "ply\r", what: "a PLY file"},
	{mark: "AC10", what: "an AutoCAD (DWG) file"},
	{mark: "\xd0\xcf\x11\xe0", what: "a CAD program's own file, such as SolidWorks or Inventor saves"},
	{mark: "PK\x03\x04", what: "a ZIP archive, or a 3MF or FreeCAD file", advice: "unpack it, or " + exportAdvice},
	{mark: "ustar", offset: 257, what: "a tar archive", advice: "unpack it first"},
	{mark: "7z\xbc\xaf", what: "a 7-Zip archive", advice: "unpack it first"},
	{mark: "Rar!\x1a", what: "a RAR archive", advice: "unpack it first"},
	{mark: "\xfd7zXZ", what: "packed with xz", advice: "unpack it first"},
	{mark: "\x28\xb5\x2f\xfd", what: "packed with zstd", advice: "unpack it first"},
	{mark: gzipMark, what: "packed with gzip twice over", advice: "unpack it first"},
	{mark: "%PDF", what: "a PDF document"},
	{mark: "\x89PNG", what: "a picture"},
	{mark: "\xff\xd8\xff", what: "a picture"},
	{mark: "<!DOCTYPE html", what: webPage, advice: "download the raw file"},
	{mark: "<!doctype html", what: webPage, advice: "download the raw file"},
	{mark: "<html", what: webPage, advice: "download the raw file"},
	{mark: "<?xml", what: "an XML file"},
}

const (
	freeShip       = "a FREE!ship or DELFTship file"
	freeShipAdvice = "open it there and use File > Export, type IGES, STL or OBJ"
	webPage        = "a web page, not the mesh that it shows"
)

// foreignFormat returns the kind of file that p shows, or nil.
func foreignFormat(p preview) *foreign {
	extension := strings.ToLower(filepath.Ext(p.name))
	for i, f := range foreignFormats {
		text := p.text[min(f.offset, len(p.text)):]
		if f.offset == 0 {
			text = bytes.TrimLeft(text, " \t\r\n")
		}
		if f.mark != "" && bytes.HasPrefix(text, []byte(f.mark)) ||
			slices.Contains(strings.Fields(f.extensions), extension) && bytes.IndexByte(p.head, 0) >= 0 {
			return &foreignFormats[i]
		}
	}
	return nil
}

func refuseForeign(s *source) (*File, error) {
	f := foreignFormat(s.preview)
	if f.advice == "" {
		return nil, fmt.Errorf("this is %s: %s", f.what, exportAdvice)
	}
	return nil, fmt.Errorf("this is %s: %s", f.what, f.advice)
}
