package main

import (
	"io"
	"strings"
	"testing"
)

// A flag that is taken and then ignored gives a figure for another boat than was asked for.
func TestNoCommandIgnoresAConditionABookOrASetting(t *testing.T) {
	t.Chdir(t.TempDir())
	if code := run(t.Context(), strings.Fields("init --sample skiff"), io.Discard, io.Discard); code != 0 {
		t.Fatalf("init ended with %d", code)
	}
	lines := []string{
		"rate skiff.yaml", "rate skiff.yaml skiff.yaml", "rate skiff.yaml --rules unece,us-33cfr183", "check skiff.yaml --rules imo-2008",
		"sweep skiff.yaml --set zone=2,3", "inspect skiff.yaml", "table skiff.yaml", "table skiff.yaml --draft 0.2", "weights skiff.yaml",
		"tanks skiff.yaml", "incline skiff.yaml", "float skiff.yaml", "gz skiff.yaml", "kn skiff.yaml --heel 10", "booklet skiff.yaml -o a.html",
		"draw skiff.yaml -o a.svg", "draw skiff.yaml --view lines -o a.svg", "init skiff.stl -o new.yaml", "bench skiff.yaml",
	}
	for _, line := range lines {
		for flag, value := range map[string]string{"--condition": "absent", "--rules": "absent", "--set": "absent=1"} {
			var said strings.Builder
			code := run(t.Context(), append(strings.Fields(line), flag, value), io.Discard, &said)
			lacksLevels := line == "table skiff.yaml" || strings.HasPrefix(line, "kn ")
			if blamed := strings.Contains(said.String(), "absent") || strings.Contains(said.String(), flag); code != int(badInput) || !blamed && !lacksLevels {
				t.Errorf("%s %s %s ended with %d, and said: %s", line, flag, value, code, &said)
			}
		}
	}
}
