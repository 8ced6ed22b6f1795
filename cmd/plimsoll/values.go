package main

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// parser reads the value of a flag.
type parser[T any] func(text string) (T, error)

// define adds a flag. The word between backquotes in usage names its value in help.
func define[T any](flags *pflag.FlagSet, target *T, name, usage string, parse parser[T]) {
	flags.Func(name, usage, func(text string) (err error) {
		*target, err = parse(text)
		return err
	})
}

// offer has a shell complete a flag with these words. With none, it offers nothing.
func offer[Word ~string](c *cobra.Command, flag string, words ...Word) {
	// This fails only for a flag that does not exist, which the test of completion would show.
	_ = c.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(plain(words), cobra.ShellCompDirectiveNoFileComp))
}

func plain[Word ~string](words []Word) []string {
	return doc.Each(words, func(w Word) string { return string(w) })
}

func oneOf[Word ~string](words ...Word) parser[Word] {
	return func(text string) (Word, error) {
		if word := Word(strings.ToLower(strings.TrimSpace(text))); slices.Contains(words, word) {
			return word, nil
		}
		return "", fmt.Errorf("%q is not one of %s", text, strings.Join(plain(words), ", "))
	}
}

// bounds is the range in which a flag's numbers must lie.
type bounds struct {
	least, most float64
	words       string
}

// huge keeps every product of two values far from overflow.
const huge = 1e12

var (
	anySize  = bounds{-huge, huge, "of a size that a boat can have"}
	positive = bounds{math.SmallestNonzeroFloat64, huge, "above 0, and of a size that a boat can have"}
	anyHeel  = bounds{-180, 180, "from -180 to 180 degrees"}
	anyTrim  = bounds{math.Nextafter(-90, 0), math.Nextafter(90, 0), "above -90 and below 90 degrees"}
)

// check passes on what a parser returned, with an error if any value is out of range.
func (b bounds) check(values []float64, err error) ([]float64, error) {
	if i := slices.IndexFunc(values, func(v float64) bool { return !(v >= b.least && v <= b.most) }); i >= 0 && err == nil {
		err = fmt.Errorf("%g is out of range: it must be %s", values[i], b.words)
	}
	return values, err
}

func number(kind quantity.Kind, b bounds) parser[float64] {
	return func(text string) (float64, error) {
		v, err := quantity.Parse(text, kind)
		_, err = b.check([]float64{v}, err)
		return v, err
	}
}

func list(kind quantity.Kind, b bounds) parser[[]float64] {
	return func(text string) ([]float64, error) { return b.check(quantity.ParseList(text, kind)) }
}

func whole(b bounds) parser[int] {
	return func(text string) (int, error) {
		v, err := number(quantity.Plain, b)(text)
		if err == nil && v != math.Trunc(v) {
			err = fmt.Errorf("%q is not a whole number", text)
		}
		return int(v), err
	}
}

func angles(b bounds) parser[[]hydro.Degrees] {
	return func(text string) ([]hydro.Degrees, error) {
		values, err := list(quantity.Angle, b)(text)
		return doc.Each(values, func(v float64) hydro.Degrees { return hydro.Degrees(v) }), err
	}
}

// countRows returns the number of rows that lists of these lengths make
// together, which has the same limit as one list.
func countRows(lengths ...int) (int, error) {
	rows := 1.0
	for _, n := range lengths {
		rows *= float64(n)
	}
	if rows > quantity.MaxRows {
		return 0, fmt.Errorf("the lists make %.0f rows together, and the limit is %d: take larger steps", rows, quantity.MaxRows)
	}
	return int(rows), nil
}

// defineFile adds a flag that names a file to write. Its extension must be one
// of those given, which also keeps a slip from writing over some other document.
func defineFile(c *cobra.Command, target *string, name, usage string, extensions ...string) {
	short := ""
	if name == "output" {
		short = "o"
	}
	c.Flags().FuncP(name, short, usage, func(path string) error {
		if !slices.Contains(extensions, strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))) {
			err := fmt.Errorf("%q must end in .%s", path, strings.Join(extensions, " or ."))
			if _, absent := os.Stat(path); absent == nil {
				err = fmt.Errorf("%w: an input or another kind of file is never overwritten", err)
			}
			return err
		}
		*target = path
		return nil
	})
	_ = c.MarkFlagFilename(name, extensions...) // it has just been defined
}
