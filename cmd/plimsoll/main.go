package main

import (
	"context"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

func main() {
	// Otherwise a closed pipe would end the program without a word.
	signal.Ignore(syscall.SIGPIPE)
	stops := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) { // as it is under nohup
		stops = append(stops, syscall.SIGHUP)
	}
	ctx, stop := signal.NotifyContext(context.Background(), stops...)
	code := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	stop()
	os.Exit(code)
}

// grace is how long work gets to stop by itself after an interrupt. A blocked
// read or write would never notice one.
const grace = 200 * time.Millisecond

// run carries out one command line and returns its exit code.
func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	a := newApp(stdout, stderr)
	done := make(chan error, 1)
	go func() { done <- a.execute(ctx, args) }()
	var err error
	select {
	case err = <-done:
	case <-ctx.Done():
		select {
		case err = <-done:
		case <-time.After(grace):
			err = ctx.Err()
		}
	}
	a.status.Finish()
	code, message := a.outcome(err)
	if message != "" {
		a.status.Say("error: ", message)
	}
	return int(code)
}

func (a *app) execute(ctx context.Context, args []string) (err error) {
	defer parallel.Recover(&err)
	root := a.rootCommand()
	root.SetArgs(append([]string{}, args...)) // nil would stand for the process's own
	err = root.ExecuteContext(ctx)
	if a.stdout.err != nil {
		return a.stdout.err
	}
	return err
}
