package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestMain(m *testing.M) {
	// The race detector would otherwise hold each of many short runs for a second.
	_ = os.Setenv("GORACE", "atexit_sleep_ms=0 "+os.Getenv("GORACE"))
	testscript.Main(m, map[string]func(){"plimsoll": main})
}

// TestScripts runs the program as a user does. Each script starts with the
// meshes of writeHulls in its folder, and has these commands beside testscript's:
//
//	exits N ARGS...   run plimsoll, and expect that exit code
//	json PATH=VALUE   standard output is JSON with these values; 1.5~0.1 gives a tolerance
//	csv ROW.KEY=VALUE the same for CSV
//	harmless          neither output holds a control character
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:                 "testdata/script",
		RequireExplicitExec: true,
		Setup:               func(env *testscript.Env) error { return writeHulls(env.WorkDir) },
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits":    scriptExits,
			"json":     func(ts *testscript.TestScript, _ bool, args []string) { scriptValues(ts, decodeJSON, args) },
			"csv":      func(ts *testscript.TestScript, _ bool, args []string) { scriptValues(ts, decodeCSV, args) },
			"harmless": scriptHarmless,
		},
	})
}

func writeHulls(folder string) error {
	yUpMillimetres := func(v r3.Vec) r3.Vec { return r3.Scale(1000, r3.Vec{X: v.X, Y: v.Z, Z: -v.Y}) }
	turned := hullform.Skiff()
	for i, v := range turned.Vertices {
		turned.Vertices[i] = yUpMillimetres(v)
	}
	for name, hull := range map[string]*mesh.Mesh{
		"box": hullform.Box(5, 2, 1), "punt": hullform.Punt(5, 2, 0.5), "float": hullform.Box(6, 0.5, 0.75), "turned": turned,
	} {
		var stl bytes.Buffer
		if err := errors.Join(hull.WriteSTL(&stl), os.WriteFile(folder+"/"+name+".stl", stl.Bytes(), 0o666)); err != nil {
			return err
		}
	}
	return nil
}

func scriptExits(ts *testscript.TestScript, _ bool, args []string) {
	code := 0
	err := ts.Exec("plimsoll", args[1:]...)
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		code = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(code) != args[0] || strings.Contains(ts.ReadFile("stderr"), "goroutine ") {
		ts.Fatalf("exit code %d", code)
	}
}

func scriptHarmless(ts *testscript.TestScript, _ bool, _ []string) {
	out := ts.ReadFile("stdout") + ts.ReadFile("stderr")
	if strings.ContainsFunc(strings.ReplaceAll(out, "\n", ""), document.IsControl) {
		ts.Fatalf("a control character in %q", out)
	}
}

func scriptValues(ts *testscript.TestScript, decode func(string) (any, error), args []string) {
	result, err := decode(ts.ReadFile("stdout"))
	ts.Check(err)
	for _, arg := range args {
		path, want, _ := strings.Cut(arg, "=")
		got, ok := pick(result, path)
		if !ok {
			ts.Fatalf("there is no %s", path)
		}
		if !holds(got, want) {
			ts.Fatalf("%s is %v, not %s", path, got, want)
		}
	}
}

func holds(got any, want string) bool {
	value, within, _ := strings.Cut(want, "~")
	number, isNumber := got.(float64)
	wanted, err := strconv.ParseFloat(value, 64)
	if !isNumber || err != nil {
		return fmt.Sprint(got) == want || got == nil && want == "null"
	}
	tolerance, _ := strconv.ParseFloat(within, 64)
	return math.Abs(number-wanted) <= max(tolerance, 1e-9*max(1, math.Abs(wanted)))
}

// pick follows a path of keys, indices and ids. "len" is the length of a list.
func pick(value any, path string) (any, bool) {
	if object, ok := value.(map[string]any); ok {
		if whole, ok := object[path]; ok {
			return whole, true
		}
	}
	step, rest, deeper := strings.Cut(path, ".")
	next, found := child(value, step)
	if found && deeper {
		return pick(next, rest)
	}
	return next, found
}

func child(value any, step string) (any, bool) {
	items, ok := value.([]any)
	if !ok {
		object, _ := value.(map[string]any)
		next, found := object[step]
		return next, found
	}
	for i, item := range items {
		if id, _ := child(item, "id"); id == step || strconv.Itoa(i) == step {
			return item, true
		}
	}
	return float64(len(items)), step == "len"
}

// decodeJSON returns the one object, or a list of them if there is one a line.
func decodeJSON(text string) (any, error) {
	var objects []any
	for line := range strings.Lines(text) {
		var object any
		if err := json.Unmarshal([]byte(line), &object); err != nil {
			return nil, err
		}
		objects = append(objects, object)
	}
	if len(objects) == 1 {
		return objects[0], nil
	}
	return objects, nil
}

// decodeCSV returns a list of objects, with numbers as numbers and empty cells as null.
func decodeCSV(text string) (any, error) {
	lines, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	if err != nil || len(lines) == 0 {
		return nil, errors.Join(err, errors.New("not CSV"))
	}
	rows := []any{}
	for _, line := range lines[1:] {
		row := map[string]any{}
		for i, cell := range line {
			key := lines[0][i]
			if _, twice := row[key]; twice {
				return nil, fmt.Errorf("two columns are called %s", key)
			}
			if row[key] = cell; cell == "" {
				row[key] = nil
			} else if number, err := strconv.ParseFloat(cell, 64); err == nil {
				row[key] = number
			}
		}
		rows = append(rows, row)
	}
	return rows, nil
}

// plimsoll runs a command line within the test's own process.
func plimsoll(t *testing.T, args ...string) (stdout, stderr string, code int) {
	var out, messages strings.Builder
	code = run(t.Context(), args, &out, &messages)
	return out.String(), messages.String(), code
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func writeFile(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}
