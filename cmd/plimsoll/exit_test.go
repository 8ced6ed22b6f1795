package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

func TestExitCodes(t *testing.T) {
	panicked := func() (err error) {
		defer parallel.Recover(&err)
		panic("a mistake")
	}
	for _, c := range []struct {
		err  error
		code exitCode
		says string
	}{
		{nil, 0, ""},
		{verdict(false), 1, ""},
		{errors.New("a.stl: empty"), 2, "a.stl: empty"},
		{inFile("a.stl", fmt.Errorf("at 40°: %w", hydro.ErrNotConverged)), 3, "a.stl: at 40°: the solver did not converge"},
		{panicked(), 3, "no result, because of a fault in Plimsoll itself (a mistake, at "},
		{inFile("a.stl", context.Canceled), 130, "interrupted"},
	} {
		code, says := new(app).outcome(c.err)
		if code != c.code || !strings.HasPrefix(says, c.says) || (says == "") != (c.says == "") {
			t.Errorf("%v: exit %d, saying %q", c.err, code, says)
		}
	}
}

func withHulls(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := writeHulls("."); err != nil {
		t.Fatal(err)
	}
}

type writerFunc func([]byte) (int, error)

func (w writerFunc) Write(p []byte) (int, error) { return w(p) }

func TestAFullDiskIsAnError(t *testing.T) {
	withHulls(t)
	full := writerFunc(func([]byte) (int, error) { return 0, syscall.ENOSPC })
	for _, line := range []string{
		"--help", "--version", "schema", "completion bash", "inspect punt.stl", "table punt.stl --draft 0:1:0.0001 --format csv",
		"rate punt.stl --mass 9000", "rate punt.stl box.stl --mass 300 --format json",
	} {
		var stderr strings.Builder
		code := run(t.Context(), strings.Fields(line), full, &stderr)
		if code != 2 || !strings.Contains(stderr.String(), "cannot write the results") {
			t.Errorf("%s: exit %d, saying %q", line, code, stderr.String())
		}
	}
}

func TestAnInterruptEndsARunThatIsBlocked(t *testing.T) {
	withHulls(t)
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	stuck := writerFunc(func([]byte) (int, error) {
		interrupt()
		<-t.Context().Done()
		return 0, io.ErrClosedPipe
	})
	if code := run(ctx, []string{"inspect", "punt.stl"}, stuck, io.Discard); code != 130 {
		t.Errorf("exit %d", code)
	}
}

// startLongTable starts the program on a million rows, and returns once the first has come.
func startLongTable(t *testing.T) (c *exec.Cmd, stdout io.ReadCloser, stderr *strings.Builder) {
	withHulls(t)
	c, stderr = exec.CommandContext(t.Context(), "plimsoll", "table", "punt.stl", "--draft", "0.000001:1:0.000001", "--format", "csv"), new(strings.Builder)
	c.Stderr = stderr
	stdout, err := c.StdoutPipe()
	if err == nil {
		err = c.Start()
	}
	if err == nil {
		_, err = bufio.NewReader(stdout).ReadString('\n')
	}
	if err != nil {
		t.Fatal(err)
	}
	return c, stdout, stderr
}

func TestAClosedPipeIsAnError(t *testing.T) {
	c, stdout, stderr := startLongTable(t)
	stdout.Close()
	if err := c.Wait(); c.ProcessState.ExitCode() != 2 || !strings.Contains(stderr.String(), "cannot write the results") {
		t.Errorf("%v, saying %q", err, stderr)
	}
}

func TestCtrlCOrAClosedTerminalStopsATable(t *testing.T) {
	for _, s := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		t.Run(s.String(), func(t *testing.T) { signalStopsATable(t, s) })
	}
}

func signalStopsATable(t *testing.T, s os.Signal) {
	if signal.Ignored(s) {
		t.Skip("the tests were started with this signal ignored")
	}
	if runtime.GOOS == "windows" {
		t.Skip("one process cannot send another an interrupt")
	}
	c, stdout, stderr := startLongTable(t)
	if err := c.Process.Signal(s); err != nil {
		t.Fatal(err)
	}
	rest, _ := io.ReadAll(stdout)
	if err := c.Wait(); c.ProcessState.ExitCode() != 130 || !strings.Contains(stderr.String(), "interrupted") {
		t.Errorf("%v, saying %q", err, stderr)
	}
	if rows := strings.Count(string(rest), "\n"); rows > 500_000 {
		t.Errorf("%d more rows came", rows)
	}
}

func TestAClosedTerminalLeavesNoTemporaryFile(t *testing.T) {
	if runtime.GOOS == "windows" || signal.Ignored(syscall.SIGHUP) {
		t.Skip("SIGHUP cannot be sent, or is ignored")
	}
	withHulls(t)
	temporary := func() []string {
		names, _ := filepath.Glob(".plimsoll-*")
		return names
	}
	c := exec.CommandContext(t.Context(), "plimsoll", "draw", "turned.stl", "--view", "lines", "-o", "lines.png")
	if err := c.Start(); err != nil {
		t.Fatal(err)
	}
	ended := make(chan error, 1)
	go func() { ended <- c.Wait() }()
	for temporary() == nil {
		select {
		case err := <-ended:
			if err != nil {
				t.Fatal(err)
			}
			t.Skip("the drawing was done before it could be stopped")
		case <-time.After(time.Millisecond):
		}
	}
	_ = c.Process.Signal(syscall.SIGHUP) // it may just have ended
	if err := <-ended; temporary() != nil {
		t.Errorf("%v, leaving %v", err, temporary())
	}
}
