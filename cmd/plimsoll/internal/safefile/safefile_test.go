package safefile

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

// oldFile returns a file that holds "old", alone in its folder.
func oldFile(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "hull.stl")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func wantAlone(t *testing.T, path, content string) {
	t.Helper()
	if data, err := os.ReadFile(path); err != nil || string(data) != content {
		t.Errorf("the file holds %q (%v), want %q", data, err, content)
	}
	if files, _ := os.ReadDir(filepath.Dir(path)); len(files) != 1 {
		t.Errorf("the folder holds %v", files)
	}
}

func TestReplaceKeepsPermissions(t *testing.T) {
	path := oldFile(t)
	if err := Replace(t.Context(), path, Bytes([]byte("new"))); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "new")
	if info, _ := os.Stat(path); runtime.GOOS != "windows" && info.Mode().Perm() != 0o600 {
		t.Errorf("the mode is now %v", info.Mode())
	}
}

func TestFailureHalfWayLeavesTheOldFile(t *testing.T) {
	fault := errors.New("no more")
	ctx, cancel := context.WithCancel(t.Context())
	for _, c := range []struct {
		end  func() error
		want error
	}{
		{func() error { return fault }, fault},
		{func() error { cancel(); return nil }, context.Canceled},
	} {
		path := oldFile(t)
		err := Replace(ctx, path, func(w io.Writer) error {
			_, _ = w.Write(make([]byte, 1<<20))
			return c.end()
		})
		if !errors.Is(err, c.want) {
			t.Errorf("got %v, want %v", err, c.want)
		}
		wantAlone(t, path, "old")
	}
	cancel()
}

func TestCreateNeverOverwrites(t *testing.T) {
	path := oldFile(t)
	if CheckNew(path) == nil {
		t.Error("CheckNew passed a file that exists")
	}
	if err := Create(t.Context(), path, Bytes([]byte("new"))); !errors.Is(err, fs.ErrExist) {
		t.Errorf("got %v", err)
	}
	wantAlone(t, path, "old")

	path = filepath.Join(t.TempDir(), "fresh")
	if err := Create(t.Context(), path, Bytes([]byte("new"))); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "new")
}

func TestInputsAreKnownThroughLinks(t *testing.T) {
	path := oldFile(t)
	var in Inputs
	in.Add(path)
	in.Add("absent.stl")
	for name, link := range map[string]func(string, string) error{"hard": os.Link, "symbolic": os.Symlink} {
		alias := filepath.Join(t.TempDir(), "out.svg")
		if err := link(path, alias); err != nil {
			t.Skipf("no %s links here: %v", name, err)
		}
		if err := in.CheckOutput(alias); err == nil || !strings.Contains(err.Error(), "overwrite the input") {
			t.Errorf("%s link: got %v", name, err)
		}
	}
	if err := in.CheckOutput(oldFile(t)); err != nil {
		t.Errorf("another file of the same name and content: %v", err)
	}
}

func TestReplaceFollowsALink(t *testing.T) {
	path, alias := oldFile(t), filepath.Join(t.TempDir(), "alias")
	if err := os.Symlink(path, alias); err != nil {
		t.Skipf("no links here: %v", err)
	}
	if err := Replace(t.Context(), alias, Bytes([]byte("new"))); err != nil {
		t.Fatal(err)
	}
	wantAlone(t, path, "new")
}

func TestAWriteErrorIsReportedEvenIfContentDropsIt(t *testing.T) {
	r, w, err := os.Pipe()
	if err != nil {
		t.Fatal(err)
	}
	r.Close()
	err = fill(t.Context(), w, "out.svg", func(w io.Writer) error {
		_, _ = w.Write(make([]byte, 1<<20))
		return nil
	})
	if err == nil || !strings.HasPrefix(err.Error(), "cannot write out.svg: ") {
		t.Errorf("got %v", err)
	}
}
