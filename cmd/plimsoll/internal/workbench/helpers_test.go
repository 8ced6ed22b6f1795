package workbench

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// rig is a server on a folder of its own.
type rig struct {
	testing.TB
	*Server
	stop func()
}

func serve(t testing.TB) rig {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	s := must(Listen(ctx, Options{Path: t.TempDir(), Version: "test"}))
	done := make(chan error)
	go func() { done <- s.Serve(ctx) }()
	t.Cleanup(func() {
		cancel()
		if err := <-done; err != nil {
			t.Error(err)
		}
	})
	return rig{t, s, cancel}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func (r rig) path(name string) string { return filepath.Join(string(r.folder), name) }

func (r rig) read(name string) string { return string(must(os.ReadFile(r.path(name)))) }

func (r rig) put(name string, content safefile.Content) {
	r.Helper()
	if err := safefile.Replace(r.Context(), r.path(name), content); err != nil {
		r.Fatal(err)
	}
}

func (r rig) putText(name, text string) { r.put(name, safefile.Bytes([]byte(text))) }

// boat writes a hull as hull.stl and a boat file, and returns its draft.
func (r rig) boat(hull *mesh.Mesh, text string) draft {
	r.put("hull.stl", hull.WriteSTL)
	r.putText("boat.yaml", text)
	return draft{File: "boat.yaml", Text: text}
}

func (r rig) sampleDraft(name string) draft {
	file := must(r.sample(r.Context(), name))
	return draft{File: file, Text: r.read(file)}
}

// view evaluates a draft that should have no faults.
func (r rig) view(d draft) *boatView {
	r.Helper()
	e := must(r.evaluate(r.Context(), d))
	if e.Boat == nil {
		r.Fatalf("%v in\n%s", e.Faults, d.Text)
	}
	return e.Boat
}

func (r rig) changed(d draft, changes ...change) draft {
	d.Text = must(r.edit(r.Context(), editRequest{d, d.Text, changes})).Text
	return d
}

func wantIn(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("want %q in\n%s", part, text)
		}
	}
}
