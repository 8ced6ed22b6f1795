package boatfile

import (
	"fmt"
	"slices"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
)

// Source is what a description is read from.
type Source struct {
	File      *yamlfile.File // its folder is where other paths start
	SHA256    string         // of its bytes, in hex; "" if there is no boat file, only settings
	NeedFiles bool           // the files that it names must exist
	Settings  []diagnostic.Setting
}

// reading is what the values of one file share.
type reading struct {
	source  Source
	folders folders
	choices map[string]string // those read so far, by path
}

func newReading(s Source) *reading { return &reading{s, folders{}, map[string]string{}} }

type value struct {
	yamlfile.Value
	*reading
}

var otherNames = map[string][]string{
	"weight": {"mass", "masses"}, "weights": {"masses"}, "kg": {"mass"}, "displacement": {"masses"},
	"cg": {"at"}, "cog": {"at"}, "pos": {"at"}, "position": {"at", "offset"}, "location": {"at"},
	"loa": {"length"}, "breadth": {"beam"}, "width": {"beam"}, "version": {"format"}, "title": {"name"},
	"mesh": {"file", "hull"}, "path": {"file"}, "stl": {"file", "hull"}, "forward": {"bow"}, "spacing": {"twin"},
	"area": {"area_cm2", "free_area"}, "foam": {"flotation"}, "buoyancy": {"flotation"}, "cutout": {"transom_cutout"},
	"wells": {"motor_wells"}, "company": {"organisation"},
}

// Format returns what messages say about a file of these keys.
func Format(keys func() []Key) yamlfile.Format {
	all := sync.OnceValue(func() schema { return groupSchema(keys()) })
	return yamlfile.Format{
		Subject: "boat", Least: "hull: {file: NAME.stl}", IfTooLarge: ": if it is a mesh, give it its own extension", OtherNames: otherNames,
		Parents: func(key string) []string { return slices.Compact(slices.Sorted(slices.Values(all().parents(key, "")))) },
	}
}

// Read decodes and validates a description. The error is a [diagnostic.List].
func Read[D any](s Source, keys func(*D) []Key) (*D, yamlfile.Places, error) {
	return yamlfile.Read(s.File, s.Settings, func(v yamlfile.Value) *D {
		d := new(D)
		if isKnownFormat(v) {
			Group(d, keys).read(value{v, newReading(s)})
			Validate(keys(d), "", v.Reject)
		}
		return d
	})
}

// isKnownFormat is asked before anything else, since in a later format the
// other keys may mean anything.
func isKnownFormat(top yamlfile.Value) bool {
	v := top.Key("format")
	if !v.Stated() {
		return true
	}
	format, ok := v.Whole()
	if format > 1 {
		v.Fail(fmt.Sprintf("%d is newer than format 1, which this release reads: update Plimsoll", format))
	} else if ok && format < 1 {
		v.Fail(fmt.Sprintf("%d is not a format: write format: 1", format))
	}
	return format <= 1
}

// Version is the file's format, which [Read] has looked at already.
func Version() Field {
	return Field{read: func(value) {}, shown: absent, schema: func() schema { return schema{Enum: []any{1, "1"}} }}
}

// Ignored is a text that is not kept.
func Ignored() Field {
	f := Text(new(string))
	f.kind = ""
	return f
}
