package models

import (
	"crypto/sha256"
	_ "embed"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"gonum.org/v1/gonum/spatial/r3"
	"pgregory.net/rapid"

	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

//go:embed testdata/every-key.yaml
var everyKeyFile string

// everyKey has line feeds however the file was checked out.
var everyKey = strings.ReplaceAll(everyKeyFile, "\r", "")

const leastBoat = "hull: {file: a.stl}\n"

func ExampleParseDescription() {
	d, _ := ParseDescription([]byte("hull: {file: skiff.stl}\nmasses: [{mass: 700 lb, at: [2,5, 0, 300 mm]}]"), "skiff.yaml")
	fmt.Println(d.Masses[0].Kg, *d.Masses[0].At)

	_, err := ParseDescription([]byte("hull: {file: skiff.stl}\nmases: []\nzone: 1"), "skiff.yaml")
	fmt.Println(err)
	// Output:
	// 317.514659 {2.5 0 0.3}
	// skiff.yaml:2: unknown key "mases": did you mean "masses"?
	// skiff.yaml:3: zone: 1 is not a zone that the guideline covers: use 2 or 3
}

// contentOf parses text, and drops what depends on how it was laid out.
func contentOf(t rapid.TB, text string) *Description {
	t.Helper()
	d, err := ParseDescription([]byte(text), filepath.Join("boats", "b.yaml"))
	if err != nil {
		t.Fatalf("%v\nin\n%s", err, text)
	}
	d.Path, d.SHA256, d.places = "", "", yamlfile.Places{}
	return d
}

func checkContent(t *testing.T, text string, want *Description) {
	t.Helper()
	if got := contentOf(t, text); !reflect.DeepEqual(got, want) {
		g, _ := json.Marshal(got)
		w, _ := json.Marshal(want)
		t.Errorf("%s\n got %s\nwant %s", text, g, w)
	}
}

func TestEveryKeyIsRead(t *testing.T) {
	at := func(x, y, z float64) r3.Vec { return r3.Vec{X: x, Y: y, Z: z} }
	checkContent(t, everyKey, &Description{
		Name: "Tern 4.6", Parameters: []Parameter{{"fat", 1.2}},
		Hull: HullFile{
			File: filepath.Join("boats", "hulls", "tern.stl"), Units: mesh.Millimetre, Up: mesh.PlusY, Bow: mesh.MinusZ,
			Scale: 1.1, Stretch: at(1, 1.2, 1), Mirror: true, Seam: 0.01, Form: FormConventional, Deck: DeckOpen,
			Origin: OriginHull, Baseline: new(-0.1), Tolerance: 0.02, LeaveOut: []string{"outboard", "rail"},
			Parts: []Part{{
				Name: "ama", Stretch: at(2, 1, 1), Offset: at(0.4, 1.9, 0.1), Mirror: true, Deck: DeckWatertight,
				Region: Region{File: filepath.Join("boats", "ama.stl"), Units: mesh.Inch, Up: mesh.PlusZ, Bow: mesh.PlusX},
			}},
		},
		Positions: PositionsBoat, Propulsion: Sail, Zone: 3, WaterDensity: 1025, Length: 4.6, Beam: 1.7, DimensionsConfirmed: true,
		DeckLines: []mesh.Polyline{{at(0, 0.72, 0.62), at(4.6, 0, 0.79)}},
		Masses: []Mass{
			{Name: "hull", Kg: 140.5, At: new(at(2.5, 0, 0.3)), Density: 1500, DensityConfirmed: true, Shell: true, Role: RoleMachinery},
			{Name: "anchor", Kg: 6.5, At: new(at(4, 0, -0.4)), Portable: true, Outside: true, PerHull: true},
			{Name: "bottom", Surface: &[]string{"bottom", "keel"}, Thickness: 0.0045, Density: 2660, Margin: 0.1, Group: "structure"},
			{Name: "paint", Surface: &[]string{"hull"}, PerArea: 0.3},
			{Name: "outfit", Table: filepath.Join("boats", "outfit.xlsx"), Sheet: "weights"},
		},
		Inclining: &Inclining{
			Waterline: [][2]float64{{0.3, 0.21}, {3.5, 0.17}},
			Trials:    []Trial{{Masses: []TestMass{{Name: "drum", Kg: 60, At: at(2, -0.3, 0.7)}}, Heel: 1.9}},

			WaterDensity: 1010,
		},
		Tanks:      []Tank{{Name: "fuel", Region: Region{Box: &r3.Box{Min: at(0.6, -0.2, 0.1), Max: at(1, 0.2, 0.3)}}, Density: 740, Fill: new(0.5)}},
		PersonMass: 80,
		Conditions: []Condition{{
			Name: "arrival", Persons: 2, Fills: []Fill{{"FUEL", 0.3}}, Without: []string{"anchor"}, Flooded: []string{"hold"},
			Masses: []Mass{{Name: "stores", Kg: 20, At: new(at(2, 0.3, 0.3)), Pair: true}},
		}},
		TransomCutout: &Cutout{Sill: 0.42, Width: 0.5},
		MotorWells: []MotorWell{{
			Name: "well", X: [2]float64{0, 0.5}, Y: [2]float64{-0.35, 0.35}, Floor: 0.3, WallTop: 0.58,
			Holes: []CableHole{{Name: "cables", At: at(0.5, 0.2, 0.5), AreaCm2: 20}},
		}},
		EquipmentVolume: new(0.04),
		Openings:        []Opening{{Name: "vent", At: at(1.5, 0.78, 0.5)}},
		ClosedOpenings:  []Opening{{Name: "porthole", At: at(3, 0.7, 0.5), Confirmed: true}},
		Flotation:       []Flotation{{Name: "tubes", Region: Region{File: filepath.Join("boats", "tubes.obj")}, Share: new(0.9), Sealed: true, Kind: Air, Confirmed: true}},
		Sails:           &Sails{Area: 12, Height: 2.75, Coefficient: 1.25},
		Marks:           []Mark{{Name: "exhaust", At: at(0, 0.3, 0.25)}},
		Cockpits:        []Cockpit{{Name: "aft", Box: r3.NewBox(0.6, -0.6, 0.3, 2, 0.6, 1), Drains: []Opening{{At: at(0, 0.5, 0.3), Pair: true}}}},
		Compartments:    []Compartment{{Name: "hold", Region: Region{Box: new(r3.NewBox(2, -1, 0, 3, 1, 1))}, Permeability: new(0.85), Openings: []string{"vent"}}},
		Windage:         []WindageOutline{{Name: "canopy", Corners: [][2]float64{{1, 0.6}, {3, 0.6}, {2.5, 1.8}}}},
		Seats:           []Seat{{Name: "aft thwart", Width: 1.35, At: new(at(0.9, 0, 0.35))}},
		Crew:            Crew{X: new(1.9), Z: new(0.35)},
		FreeArea:        new(3.9), CabinVolume: new(0.0), Foredeck: true,
		DeclaredLimits: DeclaredLimits{Strength: new(6), SailHandling: new(4)},
		Readings:       Readings{BowShare: 0.25, BowStep: true, ConstantMoment: true, EvenKeelDeg: 8, SwampedHeelDeg: 25},
		Report:         ReportDetails{Author: "The designer", Organisation: "The yard", Number: "R-7", Date: "1 May"},
		Service: Service{
			PassengerAreas: []PassengerArea{{Name: "cockpit", X: [2]float64{0.5, 3}, Y: [2]float64{-0.5, 0.5}, Floor: 0.1, Seat: new(0.35)}},
			Waters:         Protected, DeckType: DeckTypeCockpit, Bilge: BilgeRound, BilgeKeelArea: new(0.2), Speed: new(8.0), Bottom: BottomFlat,
			Engine: Engine{
				Kind: EngineOutboard, Power: 10, DryKg: 45, RemoteSteering: true, TransomHeight: 0.4,
				At: new(at(-0.1, 0, 0.4)), BatteryAt: new(at(0.4, 0, 0.1)), TankAt: new(at(0.7, 0, 0.2)),
			},
			Label: CapacityLabel{Kg: 320, PersonsKg: 220, Power: 15},
		},
	})
}

func TestHowAFileIsSavedMakesNoDifference(t *testing.T) {
	swap := func(pattern, with string) string { return regexp.MustCompile(pattern).ReplaceAllString(everyKey, with) }
	must := func(data []byte, err error) string {
		if err != nil {
			t.Fatal(err)
		}
		return string(data)
	}
	in := func(e encoding.Encoding) string { return must(e.NewEncoder().Bytes([]byte(swap("\n", "\r\n")))) }
	var generic any
	must(nil, yaml.Unmarshal([]byte(everyKey), &generic))
	for name, text := range map[string]string{
		"BOM":               "\ufeff" + everyKey,
		"CR":                swap("\n", "\r"),
		"no last line end":  strings.TrimSpace(everyKey),
		"DOS end mark":      everyKey + "\x1a",
		"UTF-16 LE":         in(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16 BE":         in(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"UTF-16, no BOM":    in(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"UTF-32":            in(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)),
		"comments":          swap("\n", " # it's \"\xeb\xee\xe4\xea\xe0 [{\n\n# \t:\n"),
		"document marks":    "%YAML 1.2\n---\n" + everyKey + "...\n---\n",
		"Markdown fence":    "```yaml\n" + everyKey + "```\n",
		"JSON comments":     swap(`, `, ", // and\n"),
		"wide letters":      strings.NewReplacer(": mm", ": ｍｍ", "zone: 3", "ｚｏｎｅ: ３").Replace(everyKey),
		"all indented":      swap(`(?m)^`, "   "),
		"capital keys":      regexp.MustCompile(`\w+:|true|open\b|sail\b|\+y|mm`).ReplaceAllStringFunc(everyKey, strings.ToUpper),
		"tabs of 2":         swap(`  `, "\t"),
		"tabs of 4":         swap(`(?m)^    `, "\t"),
		"tabs after colons": swap(`: `, ":\t"),
		"no-break spaces":   swap(`([:,]) `, "$1\u00a0"),
		"no-break indents":  swap(`  `, "\u00a0\u00a0"),
		"tight colons":      swap(`: `, ":"),
		"spaced colons":     swap(`: `, " : "),
		"tight commas":      swap(`, `, ","),
		"decimal commas":    swap(`([^n] |\[|-)(\d+)\.(\d)`, "$1$2,$3"),
		"quoted numbers":    swap(`(: |\[|, )(-?[\d.]+)([,\]}\n])`, `$1"$2"$3`),
		"smart quotes":      swap(`(name|file): ([^,\n]+)`, "$1: “$2”"),
		"smart dashes":      swap(`([ \[])-`, "$1–"),
		"broken brackets":   swap(`, `, ",\n"),
		"Windows path":      swap(`hulls/tern.stl`, `.\hulls\tern.stl`),
		"quoted path":       swap(`hulls/tern.stl`, `"hulls\tern.stl"`),
		"escaped path":      swap(`hulls/tern.stl`, `"hulls\\\u0074ern.stl"`),
		"JSON":              must(json.Marshal(generic)),
		"indented JSON":     must(json.MarshalIndent(generic, "", "\t")),
		"block YAML":        must(yaml.Marshal(generic)),
		"units": strings.NewReplacer("140.5", "140500 g", "1.35", "1 350 mm", "0.04", "40 litres", "3.9", "3,9 m²", "cm2: 20", "cm2: 2000 mm2",
			"1025", "1.025 t/m3", "share: 0.9", "share: 90 %", "0.25", "1/4", "deg: 8", "deg: 8°", "0.78", "78 cm", "true", "yes").Replace(everyKey),
	} {
		t.Run(name, func(t *testing.T) { checkContent(t, text, contentOf(t, everyKey)) })
	}
}

func TestSpellingsMeanTheSame(t *testing.T) {
	for clean, others := range map[string][]string{
		"": {"seats:", "seats: null\nzone: ~\nfree_area: ''", "readings: {}", "declared_limits: none", "crew: {x: , z: }", "$schema: boat.schema.json"},
		"seats: []\ncabin_volume: 0\ntransom_cutout: none": {"seats: none\ncabin_volume: None\ntransom_cutout: []", "seats: 0\ncabin_volume: []\ntransom_cutout: no"},
		"openings: [{at: [2.5, 0, 0.3]}]": {
			"openings: {at: [2,5; 0; 0,3]}", "openings:\n- at: 2.5, 0, 0.3", "openings:\n- at: (2.5 0 0.3)", "openings: [{at: [2.5,0, .3,]}]",
			"openings:\n- at:\n  - 2,5\n  - 0\n  - 0,3", "openings:\n-\tat: [2.5 m,0,300 mm]\n\tper_hull: no",
		},
		"openings: [{at: [2, 0, -1]}]":         {"openings: [{at: [2,0,-1]}]"},
		"masses: [{mass: 3, margin: 0.49}]":    {"masses: [{mass: 3, margin: 49%}]"},
		"masses: [{mass: 3, margin: 100%}]":    {"masses: [{mass: 3, margin: =1}]"},
		"length: 4.4196\nbeam: 1.524":          {"length: 14' 6\"\nbeam: 5'"},
		"deck_lines: [[[0, 1, 1], [4, 0, 1]]]": {"deck_lines: [[0, 1, 1], [4, 0, 1]]", "deck_lines: [[[0,1,1],[4,0,1]]]"},
		"seats: [{width: 1}, {width: 1}, {width: 1, name: b}, {width: 2}]": {
			"seats:\n- &s {width: 1}\n- *s\n- {<<: *s, name: b}\n- width: 2\n  <<: [*s]",
			"seats:\n- &s\n  width: &w 1\n- width: *w\n- <<: *s\n  name: !!str b\n- {width: 2}",
		},
		"name: a long name\nzone: 3": {"name: a long\n  name\nzone: 3", "name: >-\n  a long\n  name\n\nzone: 3", "name: \"a lo\\\n  ng\n  name\"\nzone: 3"},
	} {
		for _, other := range others {
			checkContent(t, leastBoat+other, contentOf(t, leastBoat+clean))
		}
	}
	d := contentOf(t, leastBoat+"seats: none\ntransom_cutout: none\ncabin_volume: none\nflotation:")
	if d.Seats == nil || d.TransomCutout == nil || d.CabinVolume == nil || d.Flotation != nil || d.Openings != nil || d.FreeArea != nil {
		t.Errorf("none and unknown are confused: %+v", d)
	}
}

func TestCADPositionsTakeTheMeshUnit(t *testing.T) {
	d := contentOf(t, "crew: {x: 450 mm}\nopenings: [{at: [0.45 m, 1 in, 7]}]\npositions: cad\nhull: {file: a.stl, units: mm}")
	if want := (r3.Vec{X: 450, Y: 25.4, Z: 7}); d.Openings[0].At != want || *d.Crew.X != 0.45 {
		t.Errorf("got %v and %v", d.Openings[0].At, *d.Crew.X)
	}
}

func TestNamesStayAsTyped(t *testing.T) {
	for _, name := range []string{
		"007", "1e3", "4.60", "No", "true", "None", "2024-05-01", "12:30", "0x1F", ".inf", "Чайка «2»", "海燕", "نورس", "🚤",
		"O'Day 25", `"Tern" II`, "*Star*", "@home", "=1+1", "- 5 -", "R&D", "!bang", "Hull#2", "50% off", `a\b`, "Tern, mark [2]",
	} {
		if got := contentOf(t, leastBoat+"name: "+name).Name; got != name {
			t.Errorf("got %q, want %q", got, name)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		name := rapid.StringMatching(`[^\x{feff}]+`).Draw(t, "name")
		quoted, _ := json.Marshal(name)
		if got := contentOf(t, leastBoat+"name: "+string(quoted)).Name; got != name {
			t.Fatalf("got %q, want %q", got, name)
		}
	})
}

func TestReadDescriptionFindsTheMeshes(t *testing.T) {
	dir := t.TempDir()
	write := func(name, text string) string {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
		return path
	}
	write("Meshes/Mo\u0308we.STL", "a mesh")
	text := "\ufeffhull: {file: meshes\\m\u00f6we.stl}"
	d, err := ReadDescription(write("boat.yaml", text))
	if err != nil {
		t.Fatal(err)
	}
	if data, err := os.ReadFile(d.Hull.File); string(data) != "a mesh" {
		t.Errorf("%s: %v", d.Hull.File, err)
	}
	if want := fmt.Sprintf("%x", sha256.Sum256([]byte(text))); d.SHA256 != want {
		t.Errorf("digest %s, want %s", d.SHA256, want)
	}
	for path, want := range map[string]string{
		write("lost.yaml", "\nhull: {file: absent.stl}"): `lost.yaml:2: hull.file: there is no such file as .*absent.stl`,
		filepath.Join(dir, "nowhere.yaml"):               `nowhere.yaml: `,
	} {
		if _, err := ReadDescription(path); err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
