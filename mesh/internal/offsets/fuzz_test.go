package offsets_test

import (
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var (
	seeds = []string{
		box, skiff, "1\n0 0 0\n0 1 0 K\n0 1 1\n5 1 0\n5 1 1\nEOF\n", "x (m);y;z\n0;1,5;0\n;1;1\n5;1-7-4+;0\n;1;1\n",
		",Heights,,Widths,\nStation,keel,sheer,keel,sheer\n0,0,.5,-,.7\n4,0,.5,x,.7\n", "in mm\nstn x WL 0 WL 2\na 0 1 -\nb 5 0 1\n",
		"station 0 4\nheights\nkeel 0 -\nsheer .5 .5\nwidths\nsheer .7 0\n", "x,0,1,2,notes\n0,,0,0\n3,0,1,\n5,1,1,0\n",
	}
	token = regexp.MustCompile(`[^,; \n]+|[,; \n]`)
	spare = []string{"", "\n", ",", " ", "0", "1", "-1", "1e-300", "5e-324", "1e9", "1.0000000000000002", "x", "-", "notes", "WL", "station", "heights", "K"}
)

// FuzzRead changes whole cells as well as bytes: each two edits put a token in another's place.
func FuzzRead(f *testing.F) {
	for _, seed := range seeds {
		f.Add(seed, []byte{})
		f.Add(seed, []byte{4, 9})
	}
	f.Fuzz(func(t *testing.T, text string, edits []byte) {
		tokens := token.FindAllString(text, -1)
		choices := slices.Concat(spare, tokens)
		for ; len(edits) >= 2 && len(tokens) > 0; edits = edits[2:] {
			tokens[int(edits[0])%len(tokens)] = choices[int(edits[1])%len(choices)]
		}
		text = strings.Join(tokens, "")
		if file, err := read(t, text, ""); err == nil && math.IsNaN(volume(file)) {
			t.Errorf("a coordinate is not a number, from %q", text)
		}
	})
}
