package models

import (
	"encoding/json"
	"fmt"
	"os"
	"regexp"
	"runtime"
	"strings"
	"testing"
	"unicode"

	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
)

// faultyFiles gives, for each text, a pattern for each line of its error. A text
// that starts with + follows a first line that names the hull.
var faultyFiles = map[string][]string{
	"":                                          {`b.yaml: the boat file is empty`},
	"# nothing\n---\n":                          {`empty`},
	"just words":                                {`:1: found "just words" in place of keys`},
	"name: a":                                   {`:1: hull: it is needed`},
	"hull: a.stl":                               {`:1: hull: found "a.stl" in place of keys.* file`},
	"hull:\nfile: a.stl":                        {`:1: hull: it has no value`, `:2: unknown key "file": it belongs .*under hull `},
	"hull: {flie: a.stl}":                       {`:1: hull: unknown key "flie": did you mean "file"`},
	"hull: {file: a.stl, twin: 0}":              {`hull.twin: it cannot be 0`},
	"hull: {file: a.stl, up: north}":            {`hull.up: "north" is not an axis`},
	"hull: {file: a.stl units: mm}":             {`:1: hull.file: .*comma`},
	"hull:\n    file: a.stl\n  up: +z":          {`:3: .*indented`},
	"hull:\n  file: a.stl\n    up: +z":          {`:[23]: .*line up`},
	"hull:\n  file: a.stl\n  up +z":             {`:3: "up \+z" does not fit`},
	"hull:\n  file: \"a\x1b.stl\"":              {`:2: hull.file: .*stray`},
	"{\\rtf1 hull}":                             {`plain text`},
	"hull\x00\x00\x00\x01":                      {`not text`},
	"format: 2\nhul: 1":                         {`:1: format: 2 is newer`},
	"+format: 0":                                {`:2: format: 0 is not`},
	"+format: 1.5":                              {`:2: format: .*whole`},
	"+zone: 0":                                  {`:2: zone: .*2 or 3`},
	"+zone: 3\nZone: 2":                         {`:3: the key "Zone" is already on line 2`},
	"+zone = 3":                                 {`:2: .*"key: value"`},
	"+---\nzone: 3":                             {`:3: a second document`},
	"+name: \xcb\xee\xe4\xea\xe0":               {`:2: name: .*UTF-8`},
	"+name: \"Tern\nzone: 3":                    {`:2: a quote .* never closed`},
	"+name: Tern zone: 3":                       {`:2: name: .*quotes`},
	"+name: *star":                              {`:2: name: .*quotes`},
	"+name: [a]":                                {`:2: name: found a list`},
	"+colour: red":                              {`:2: unknown key "colour": the nearest is .* the keys here are format, parameters, name`},
	"+cabin_volume: >15":                        {`:2: cabin_volume: ">15" is not a number`},
	"+foredeck: maybe":                          {`:2: foredeck: "maybe" is neither`},
	"+propulsion: oars":                         {`:2: propulsion: .*motor or sail`},
	"+length: .nan":                             {`:2: length: ".nan" is not a number`},
	"+water_density: 1.025":                     {`:2: water_density: .*900`},
	"+seats: 4":                                 {`:2: seats: found "4" in place of a list`},
	"+seats: [{width: 1}\nzone: 3":              {`:2: the \[ .* never closed`},
	"+seats: [{width: 1]":                       {`:2: the { .* closed by the \]`},
	"+seats:\n- width: 1\n  width: 2":           {`:4: seats\[0\]: the key "width" is already on line 3.*"- "`},
	"+seats:\n- width: 1\n-\n":                  {`seats\[1\]: found an empty entry`},
	"+masses: [{weight: 5}]":                    {`did you mean "mass"`},
	"+masses: [{mass: 1,250}]":                  {`:2: masses\[0\].mass: "1,250" could`},
	"+masses: [{mass: 1.250, at: [2,5, 0, 0]}]": {`"1.250" could have a thousands point.*write 1250, or 1,2500`},
	"+masses: [{mass: 3, margin: 1}]":           {`:2: masses\[0\].margin: .*write 1% or 100%`},
	"+masses: [{mass: 3, margin: 0,5}]":         {`could be 0.5 % or 50 %`},
	"+masses: [{mass: 300, 5}]":                 {`unknown key "5"`},
	"+masses: [{name: a, b, mass: 1}]":          {`unknown key "b".*quotes`},
	"+masses:\n- mass:\n- name: a":              {`:3: masses\[0\].mass: it has no value`, `:4: masses\[1\].mass: it is needed`},
	"+openings: [{at: [2,5,0,0,3]}]":            {`must be 3 numbers, not 5.*semicolons`},
	"+openings: [{at: [2,5, 0]}]":               {`"2,5, 0" could be 3 numbers, or fewer`},
	"+openings: [{at: [1,250, 0, 0]}]":          {`"1,250" could`},
	"+openings: [{at: [1e99, 0, 0]}]":           {`too large`},
	"+openings: [{at: {x: 1}}]":                 {`list of 3 numbers`},
	"+deck_lines: [0, 1, 1]":                    {`deck_lines`, `deck_lines`, `deck_lines`},
	"+transom_cutout: {width: 0.5}":             {`transom_cutout.sill: it is needed`},
	"+flotation: [{box: [1, 2, 3]}]":            {`two opposite corners`},

	"+openings:\n- at:\n  - 2.5\n  - 0,3":                    {`must be 3 numbers, not 2`},
	"+flotation: [{box: [[0, 0, 0], [1, 1, 1]], units: mm}]": {`flotation\[0\].units: it applies only to a mesh file`},
	"+positions: cad\nopenings: [{at: [1 m, 0, 0]}]":         {`:3: .*add hull.units`},
	"+masses: [{mass: 1, density: lots, shell: true}]":       {`density: "lots"`},
	"+seats: [\n{width: 1},\n{width: -1}\n]\nzone: 7":        {`:4: seats\[1\].width: -1 is negative`, `:6: zone`},
	"+seats: [\n{width: 1}\n{width: 1}\n]":                   {`:[234]: .*commas`},
	"+zone: 9\nbeam: wide\nmases: []\ntanks: [{fill: 90}]": {
		`:2: zone`, `:3: beam`, `:4: unknown key`, `:5: tanks\[0\].density`, `:5: tanks\[0\]: give either`, `:5: tanks\[0\].fill`,
	},
	// With a tab of 4 the hull is mirrored; with a tab of 8, the part.
	"hull:\n    file: a.stl\n    parts:\n      - file: b.stl\n\tmirror: true": {`:5: .*width of a tab`},
}

func withHull(text string) []byte {
	if rest, ok := strings.CutPrefix(text, "+"); ok {
		text = leastBoat + rest
	}
	return []byte(text)
}

func TestFaultsAreNamedOnceEach(t *testing.T) {
	for text, patterns := range faultyFiles {
		_, err := ParseDescription(withHull(text), "b.yaml")
		if err == nil || !regexp.MustCompile(`^.*`+strings.Join(patterns, `.*\n.*`)+`.*$`).MatchString(err.Error()) {
			t.Errorf("%q\n got %v\nwant %q", text, err, patterns)
		}
	}
}

func TestACacheRefusesAFileEveryTime(t *testing.T) {
	t.Chdir(t.TempDir())
	for name, text := range map[string]string{"a.stl": "", "b.yaml": leastBoat + "length: \"4\"\n  5\n"} {
		if err := os.WriteFile(name, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var cache Cache
	for i := range 2 {
		if _, err := cache.DescribeWith("b.yaml", nil); err == nil || !strings.Contains(err.Error(), "does not fit here") {
			t.Errorf("reading %d: got %v", i+1, err)
		}
	}
}

func TestAPathFromAnotherComputerIsRefused(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the path is a good one here")
	}
	_, err := ParseDescription([]byte(`hull: {file: "C:\Users\new\tern.stl"}`), "b.yaml")
	if err == nil || !strings.Contains(err.Error(), "write file: tern.stl") {
		t.Errorf("got %v", err)
	}
}

func TestLimitsAreRefusedInLittleMemory(t *testing.T) {
	laughs := "a0: &a0 [x, x, x, x, x, x, x, x]\n"
	stairs, keys := "", ""
	for i := range 40 {
		laughs += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 8))
		stairs += strings.Repeat(" ", i) + "a:\n"
	}
	for i := range 2000 {
		keys += fmt.Sprintf("k%d: 1\n", i)
	}
	for name, text := range map[string]string{
		"size":     strings.Repeat("#", yamlfile.MaxSize+1),
		"brackets": strings.Repeat("[", yamlfile.MaxSize),
		"dashes":   strings.Repeat("- ", yamlfile.MaxSize/2),
		"indents":  stairs,
		"aliases":  laughs,
		"keys":     keys,
		"values":   "a: [" + strings.Repeat("1, ", yamlfile.MaxSize/4) + "]",
		"text":     "name: &n " + strings.Repeat("x", yamlfile.MaxSize/2) + "\nseats: [" + strings.Repeat("*n, ", 1000) + "]",
	} {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		_, err := ParseDescription([]byte(text), "b.yaml")
		runtime.ReadMemStats(&after)
		if used := (after.TotalAlloc - before.TotalAlloc) >> 20; err == nil || !strings.Contains(err.Error(), "limit of") || used > 32 {
			t.Errorf("%s: %d MiB, %.200v", name, used, err)
		}
	}
}

func FuzzBoatFile(f *testing.F) {
	f.Add([]byte(everyKey))
	f.Add(withHull("+seats:\n- &s {width: 1}\n- *s\n- {<<: *s, name: “b”}\nname: |\n  a\nreport: {date: \"\\u00e9\"}"))
	for text := range faultyFiles {
		f.Add(withHull(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		d, err := ParseDescription(data, "b.yaml")
		if err == nil {
			if _, err := json.Marshal(d); err != nil || len(d.validate()) > 0 {
				t.Fatalf("accepted a description that is not finite (%v), or has faults: %v", err, d.validate())
			}
			return
		}
		for line := range strings.SplitSeq(err.Error(), "\n") {
			if !strings.HasPrefix(line, "b.yaml:") || strings.ContainsFunc(line, unicode.IsControl) {
				t.Fatalf("bad line of error: %q", line)
			}
		}
	})
}
