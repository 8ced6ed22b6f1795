package main

import (
	"bufio"
	"context"
	"io"
	"net/http"
	"strings"
	"testing"
)

func TestOpenPrintsItsAddressAndStopsCleanly(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	defer interrupt()
	printed, stdout := io.Pipe()
	ended := make(chan int, 1)
	go func() {
		ended <- run(ctx, []string{"open", t.TempDir(), "--no-browser"}, stdout, io.Discard)
		stdout.Close()
	}()
	address, _ := bufio.NewReader(printed).ReadString('\n')
	response, err := http.Get(strings.TrimSpace(address))
	if err != nil {
		t.Fatal(err)
	}
	defer response.Body.Close()
	if page, _ := io.ReadAll(response.Body); !strings.Contains(string(page), "<title>Plimsoll</title>") {
		t.Errorf("%s gave %s", address, page)
	}
	interrupt()
	if code := <-ended; code != 0 && code != 130 { // the latter if a busy machine overruns the grace
		t.Errorf("it exited with %d", code)
	}
	for flag, want := range map[string]string{"--units=mm": "does not apply", "absent.yaml": "absent.yaml", "--port=70000": "65535"} {
		if _, stderr, code := plimsoll(t, "open", "--no-browser", flag); code != 2 || !strings.Contains(stderr, want) {
			t.Errorf("open %s exited with %d: %s", flag, code, stderr)
		}
	}
}
