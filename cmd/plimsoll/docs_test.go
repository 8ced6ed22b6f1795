package main

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// TestDocs runs the commands that the README and the manual show.
//
// Each page runs from top to bottom in an empty folder. In a fenced sh block,
// lines that start with plimsoll, mkdir, cp or mv are run and others are passed
// over. A command must exit with 0, unless its comment holds "exit N". A comment
// on the line before a block changes what it means:
//
//	<!-- file: NAME -->     the block is written to that file
//	<!-- output -->         the last command printed these lines; "..." skips some
//	<!-- not run: WHY -->   only the commands' flags are checked
func TestDocs(t *testing.T) {
	pages, _ := filepath.Glob("../../docs/*.md")
	readme, _ := filepath.Glob("../../README.md")
	books, _ := filepath.Glob("../../docs/books/*.md")
	for _, page := range slices.Concat(pages, books, readme) {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		t.Run(filepath.Base(page), func(t *testing.T) { runPage(t, string(text)) })
	}
}

var (
	fencedBlock  = regexp.MustCompile("(?ms)^(?: *<!-- *(file|output|not run):? *([^\n]*?) *-->\\s*?)?^ *```(\\w*)\n(.*?)^ *```")
	expectedExit = regexp.MustCompile(`#.*\bexit (\d+)`)
	shellWord    = regexp.MustCompile(`(?:"[^"]*"|'[^']*'|[^\s"'])+`)
	shellQuotes  = regexp.MustCompile(`"([^"]*)"|'([^']*)'`)
	assignment   = regexp.MustCompile(`^[A-Z_]+=`)
)

func runPage(t *testing.T, text string) {
	t.Chdir(t.TempDir())
	var last string
	for _, block := range fencedBlock.FindAllStringSubmatch(strings.ReplaceAll(text, "\r\n", "\n"), -1) {
		marker, name, language, body := block[1], block[2], block[3], block[4]
		switch {
		case marker == "file":
			writeFile(t, name, body)
		case marker == "output":
			wantShown(t, last, body)
		case language == "sh":
			for line := range strings.Lines(strings.ReplaceAll(body, "\\\n", " ")) {
				if out, ran := runLine(t, line, marker == "not run"); ran {
					last = out
				}
			}
		}
	}
}

// splitLine returns the words of a line's first command, and the file that its output goes to.
func splitLine(line string) (args []string, redirect string) {
	words := shellWord.FindAllString(line, -1)
	for i, word := range words {
		matches, _ := filepath.Glob(word)
		switch {
		case word == ">" && i+1 < len(words):
			return args, words[i+1]
		case word[0] == '#' || word == "|" || word == "&&" || strings.HasPrefix(word, "2>"):
			return args, ""
		case len(args) == 0 && assignment.MatchString(word):
		case strings.Contains(word, "*") && len(matches) > 0:
			args = append(args, matches...)
		default:
			args = append(args, shellQuotes.ReplaceAllString(word, "$1$2"))
		}
	}
	return args, ""
}

func runLine(t *testing.T, line string, flagsOnly bool) (out string, ran bool) {
	args, redirect := splitLine(line)
	switch {
	case len(args) == 0:
	case args[0] == "plimsoll" && (flagsOnly || slices.Index(args, "open") == 1): // which would never end
		checkFlags(t, args[1:])
	case args[0] == "plimsoll":
		want := 0
		if m := expectedExit.FindStringSubmatch(line); m != nil {
			want, _ = strconv.Atoi(m[1])
		}
		stdout, stderr, code := plimsoll(t, args[1:]...)
		if code != want {
			t.Errorf("%s\nexited with %d, not %d\n%s", strings.TrimSpace(line), code, want, stderr)
		}
		if redirect != "" && redirect != "/dev/null" {
			writeFile(t, redirect, stdout)
		}
		return stderr + stdout, true
	case !flagsOnly:
		arrangeFiles(t, args)
	}
	return "", false
}

func arrangeFiles(t *testing.T, args []string) {
	var err error
	target := args[len(args)-1]
	if slices.ContainsFunc(args, func(arg string) bool { return !filepath.IsLocal(arg) || strings.ContainsAny(arg, "$~") }) {
		return
	}
	switch {
	case args[0] == "mkdir":
		err = os.MkdirAll(target, 0o777)
	case args[0] == "mv" && len(args) == 3:
		err = os.Rename(args[1], target)
	case args[0] == "cp" && len(args) == 3:
		writeFile(t, target, readFile(t, args[1]))
	}
	if err != nil {
		t.Fatal(err)
	}
}

func checkFlags(t *testing.T, args []string) {
	c, rest, err := newApp(io.Discard, io.Discard).rootCommand().Find(args)
	if err == nil && !strings.Contains(strings.Join(args, " "), "$") {
		c.InitDefaultHelpFlag()
		c.InitDefaultVersionFlag()
		err = c.ParseFlags(rest)
	}
	if err != nil {
		t.Errorf("plimsoll %s: %v", strings.Join(args, " "), err)
	}
}

func wantShown(t *testing.T, out, shown string) {
	squeeze := func(s string) string { return strings.Join(strings.Fields(s), " ") }
	rest := squeeze(out)
	for _, piece := range regexp.MustCompile(`(?m)^\s*\.\.\.\s*$`).Split(shown, -1) {
		_, after, found := strings.Cut(rest, squeeze(piece))
		if !found {
			t.Errorf("the page shows\n%s\nbut the command printed\n%s", piece, out)
			return
		}
		rest = after
	}
}

func commands() []*cobra.Command {
	root := newApp(io.Discard, io.Discard).rootCommand()
	root.InitDefaultHelpCmd()
	return root.Commands()
}

func TestEveryCommandHasExamplesThatWork(t *testing.T) {
	examples := "plimsoll init --sample catamaran\nplimsoll init --sample cruiser\n" + newApp(io.Discard, io.Discard).rootCommand().Example
	for _, c := range commands() {
		if !strings.Contains(c.Example, "plimsoll "+c.Name()) {
			t.Errorf("the example of %s is %q", c.Name(), c.Example)
		}
		help, _, _ := plimsoll(t, c.Name(), "--help")
		for line := range strings.SplitSeq(help, "\n") {
			if len([]rune(line)) > 80 {
				t.Errorf("too wide for a terminal: %s", line)
			}
		}
		examples += "\n" + c.Example
	}
	runPage(t, "```sh\n"+examples+"\n```")
}

func TestManualNamesEveryCommandAndFlag(t *testing.T) {
	manual := readFile(t, "../../docs/commands.md")
	for _, c := range commands() {
		names := []string{"plimsoll " + c.Name()}
		note := func(f *pflag.Flag) { names = append(names, "--"+f.Name) }
		c.LocalFlags().VisitAll(note)
		c.InheritedFlags().VisitAll(note)
		for _, name := range names {
			if !strings.Contains(manual, name) {
				t.Errorf("docs/commands.md lacks %s", name)
			}
		}
	}
}
