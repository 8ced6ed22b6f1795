package main

import (
	"regexp"
	"strings"
	"testing"
)

func TestExcelAndImperialOnEveryKindOfResult(t *testing.T) {
	t.Chdir(t.TempDir())
	plimsoll(t, "init", "--sample", "cruiser")
	metric := regexp.MustCompile(`[\d,] (m|kg|m²|m³)\b|\d\)(,|$)`)
	repairs := regexp.MustCompile(`(?s)What was done to it.*?\n\n`) // they are notes, which stay metric
	for _, line := range []string{
		"float cruiser.yaml --condition damaged --moment 100", "gz cruiser.yaml --heel 10,80", "weights cruiser.yaml", "tanks cruiser.yaml --fill 0.5",
		"table cruiser.yaml --draft 0.4", "kn cruiser.yaml --mass 4000 --heel 10", "inspect cruiser.yaml", "rate cruiser.yaml cruiser.yaml",
	} {
		run := func(flags ...string) string {
			out, _, _ := plimsoll(t, append(strings.Fields(line), flags...)...)
			return out
		}
		csv := run("--format", "csv")
		if got := run("--format", "excel", "--imperial"); csv == "" || got != "\ufeff"+strings.ReplaceAll(csv, "\n", "\r\n") {
			t.Errorf("%s: for Excel it is %q, and as CSV %q", line, got, csv)
		}
		if text := repairs.ReplaceAllString(run("--imperial"), ""); metric.MatchString(text) || !strings.Contains(text, " ft") {
			t.Errorf("%s: the text has %q:\n%s", line, metric.FindString(text), text)
		}
	}
}

func TestBookletIsWrittenEvenIfSheFails(t *testing.T) {
	t.Chdir(t.TempDir())
	plimsoll(t, "init", "--sample", "cruiser")
	out, _, code := plimsoll(t, "booklet", "cruiser.yaml", "--add", "9000@2,0,3", "--set", "water_density=1000", "-o", "b.html", "--format", "json")
	page := readFile(t, "b.html")
	if code != 1 || !strings.Contains(out, `"signable":false`) || !strings.Contains(page, "Unsafe: not for signing") || !strings.Contains(page, "in no digest") {
		t.Errorf("exit code %d: %s", code, out)
	}
}
