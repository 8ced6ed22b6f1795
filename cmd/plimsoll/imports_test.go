package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/plimsoll-hull/plimsoll/"

// layers are the public packages, each usable without those after it.
var layers = []string{"mesh", "mesh/envelope", "hydro", "models/survey", "models", "rules", "render", "cmd/plimsoll"}

// The dependencies are the transitive ones, so an internal package cannot be a way round.
func TestImportsRunOneWay(t *testing.T) {
	out, err := exec.Command("go", "list", "-f", `{{if .GoFiles}}{{.ImportPath}} {{join .Deps " "}}{{end}}`, "../../...").Output()
	if err != nil {
		t.Fatalf("go list: %v", err)
	}
	seen := 0
	for line := range strings.Lines(strings.ReplaceAll(string(out), module, "./")) {
		packages := strings.Fields(line)
		if len(packages) > 0 && strings.HasPrefix(packages[0], "./internal/") && slices.Contains(packages[1:], "./models") {
			t.Errorf("%s is shared by every layer, but depends on models or what comes after it", packages[0])
		}
		if len(packages) == 0 || strings.Contains(packages[0], "/internal/") || strings.HasPrefix(packages[0], "./docs/") {
			continue
		}
		own := slices.Index(layers, strings.TrimPrefix(packages[0], "./"))
		if own < 0 {
			t.Errorf("%s is public, but has no place among the layers", packages[0])
			continue
		}
		seen++
		for _, later := range layers[own+1:] {
			if slices.Contains(packages[1:], "./"+later) {
				t.Errorf("%s depends on %s, which comes after it", layers[own], later)
			}
		}
	}
	if seen != len(layers) {
		t.Errorf("found %d of the %d layers", seen, len(layers))
	}
}
