package main

import (
	"encoding/json"
	"flag"
	"fmt"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/goccy/go-yaml"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/plimsoll-hull/plimsoll/models"
)

var update = flag.Bool("update", false, "record what the format 1 cases print now; for new cases only, once released")

// TestFormat1 holds every release to what format 1 promised. Each case is a
// command line with the exit code, JSON and CSV that it gave. Keys and columns
// may be added, but none may be lost, and no figure may move.
func TestFormat1(t *testing.T) {
	cases, _ := filepath.Glob("testdata/format1/*.txtar")
	if len(cases) == 0 {
		t.Fatal("there are no cases")
	}
	for _, path := range cases {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			kept := txtar.Parse([]byte(readFile(t, path)))
			now := &txtar.Archive{Comment: kept.Comment}
			for _, format := range []string{"json", "csv"} {
				now.Files = append(now.Files, runCase(t, string(kept.Comment), format)...)
			}
			if *update {
				writeFile(t, path, string(txtar.Format(now)))
				return
			}
			if len(kept.Files) != len(now.Files) {
				t.Fatal("the case has not been recorded: run this test on it with -update")
			}
			for i, file := range kept.Files {
				compareOutput(t, file, now.Files[i])
			}
		})
	}
}

// runCase runs a command line on a fresh copy of the boats.
func runCase(t *testing.T, line, format string) (files []txtar.File) {
	t.Run(format, func(t *testing.T) {
		folder := t.TempDir()
		if err := os.CopyFS(folder, os.DirFS("testdata/format1/boats")); err != nil {
			t.Fatal(err)
		}
		t.Chdir(folder)
		stdout, stderr, code := plimsoll(t, append(strings.Fields(line)[1:], "--format", format)...)
		t.Log(stderr)
		files = []txtar.File{{Name: "exit", Data: []byte(strconv.Itoa(code) + "\n")}, {Name: format, Data: []byte(stdout)}}
	})
	return files
}

func compareOutput(t *testing.T, kept, now txtar.File) {
	decode := decodeJSON
	if kept.Name == "csv" && len(kept.Data) > 0 {
		decode = decodeCSV
	}
	want, err := decode(string(kept.Data))
	if err != nil {
		t.Fatal(err)
	}
	got, err := decode(string(now.Data))
	if err != nil {
		t.Fatal(err)
	}
	for _, difference := range differences(kept.Name, want, got, false) {
		t.Error(difference)
	}
}

// free are the keys whose values are not promised, though their shape is: words
// for people, times, the making of the envelope, and the choice among points
// that are equally low.
var free = strings.Fields(`warnings error text working title what set_by notes not_covered readings advice checks
	missing_details doubts repairs repair_count envelope_triangles inlets flood_point lowest_m point_m
	platform cores kernel largest_difference read_s prepare_s plane_tree_s plane_plain_s equilibrium_s gz_curve_s
	held_memory_bytes peak_memory_bytes`)

func differences(path string, want, got any, shapeOnly bool) (found []string) {
	differs := []string{fmt.Sprintf("%s was %v, and is now %v", path, want, got)}
	if fmt.Sprintf("%T", want) != fmt.Sprintf("%T", got) {
		if shapeOnly && (want == nil || got == nil) {
			return nil
		}
		return differs
	}
	switch want := want.(type) {
	case map[string]any:
		return objectDifferences(path, want, got.(map[string]any), shapeOnly)
	case []any:
		got := got.([]any)
		if !shapeOnly && len(got) != len(want) {
			return differs
		}
		for i := range min(len(want), len(got)) {
			found = append(found, differences(fmt.Sprint(path, ".", i), want[i], got[i], shapeOnly)...)
		}
	case float64:
		// Far above the solvers' residuals, and far below anything that could move a rating.
		const tolerance = 1e-4
		if !shapeOnly && math.Abs(got.(float64)-want) > tolerance*max(1, math.Abs(want)) {
			return differs
		}
	case string:
		// A list shares one cell of CSV.
		if kept, now := numbers(want), numbers(got.(string)); kept != nil && now != nil {
			return differences(path, kept, now, shapeOnly)
		}
		if !shapeOnly && got != want {
			return differs
		}
	default:
		if !shapeOnly && got != want {
			return differs
		}
	}
	return found
}

func numbers(cell string) (list []any) {
	for item := range strings.SplitSeq(cell, "; ") {
		v, err := strconv.ParseFloat(item, 64)
		if err != nil {
			return nil
		}
		list = append(list, v)
	}
	return list
}

func objectDifferences(path string, want, got map[string]any, shapeOnly bool) (found []string) {
	for _, key := range slices.Sorted(maps.Keys(want)) {
		isFree := slices.ContainsFunc(strings.Split(key, "."), func(step string) bool { return slices.Contains(free, step) })
		if value, ok := got[key]; ok {
			found = append(found, differences(path+"."+key, want[key], value, shapeOnly || isFree)...)
		} else {
			found = append(found, path+"."+key+" is lost")
		}
	}
	return found
}

func TestFormat1NoticesEachKindOfChange(t *testing.T) {
	const kept = `{"persons":5,"a":null,"rows":[{"gz_m":0.25}],"advice":[{"text":"x"}]}`
	for now, count := range map[string]int{
		`{"persons":5,"a":null,"rows":[{"gz_m":0.250001,"new":1}],"advice":[{"text":"y"},{}]}`: 0,
		`{"persons":6,"a":0,"rows":[{"gz_m":0.251}],"advice":[{"words":"x"}]}`:                 4,
		`{"persons":"5","rows":[],"advice":"x"}`:                                               4,
	} {
		want, _ := decodeJSON(kept)
		got, _ := decodeJSON(now)
		if found := differences("", want, got, false); len(found) != count {
			t.Errorf("%s: found %q", now, found)
		}
	}
}

func TestFormat1BoatsUseEveryKey(t *testing.T) {
	used := map[string]bool{}
	boats, _ := filepath.Glob("testdata/format1/boats/*.yaml")
	for _, path := range boats {
		var boat any
		if err := yaml.Unmarshal([]byte(readFile(t, path)), &boat); err != nil {
			t.Fatal(err)
		}
		noteKeys(used, "", boat)
	}
	var s schema
	if err := json.Unmarshal(models.Schema(), &s); err != nil {
		t.Fatal(err)
	}
	for _, key := range s.keys("") {
		if !used[strings.Replace(key, ".conditions.masses.", ".masses.", 1)] { // the two lists have the same keys
			t.Errorf("no boat uses %s", key[1:])
		}
	}
}

func noteKeys(used map[string]bool, path string, value any) {
	used[path] = true
	switch value := value.(type) {
	case map[string]any:
		for key, inner := range value {
			noteKeys(used, path+"."+key, inner)
		}
	case []any:
		for _, item := range value {
			noteKeys(used, path, item)
		}
	}
}

type schema struct {
	Properties map[string]schema
	AnyOf      []schema
	Items      *schema
}

func (s schema) keys(path string) (keys []string) {
	for key, inner := range s.Properties {
		keys = append(append(keys, path+"."+key), inner.keys(path+"."+key)...)
	}
	for _, choice := range s.AnyOf {
		keys = append(keys, choice.keys(path)...)
	}
	if s.Items != nil {
		keys = append(keys, s.Items.keys(path)...)
	}
	return keys
}
