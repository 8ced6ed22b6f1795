package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

// remedies replace those of the library, which knows no flags. A %s stands for
// the diagnostic's settings as flags, and then as keys.
var remedies = map[diagnostic.Code]string{
	"mass_unknown":        "give --mass KG and --cg X,Y,Z, or masses in a boat file",
	"centre_unknown":      "give --cg X,Y,Z beside --mass, or at for each of masses",
	"centre_without_mass": "add --mass",
	"mass_twice":          "use --add KG@X,Y,Z in place of --mass and --cg",
	"units_in_doubt":      "state them with %s",
	"up_unknown":          "state it with %s",
	"bow_unknown":         "state it with %s",
	"hull_turned":         "check that, and state it with %s",
	"axes_not_turned":     "state the axes with %s",
	"axes_clash":          "state both, with %s",
}

// reword puts a diagnostic in the command's terms: a value that came from a flag
// is reported under that flag, and the remedy names flags.
func (a *app) reword(d diagnostic.Diagnostic) string {
	if a.flags.isAssigned(d.Key) {
		d.File, d.Line, d.Key = "", 0, "--set "+d.Key
	} else if flag := a.flags.flagFor(d.Key); a.given(flag) {
		d.File, d.Line, d.Key = "", 0, "--"+flag
	}
	var flags, keys []string
	for _, s := range d.Settings {
		if flag := a.flags.flagFor(s.Key); flag != "" {
			flags, keys = append(flags, strings.TrimSpace("--"+flag+" "+s.Value)), append(keys, s.Key)
		}
	}
	if remedy, ok := remedies[d.Code]; ok && (flags != nil || !strings.Contains(remedy, "%s")) {
		d.Remedy = strings.Replace(remedy, "%s", strings.Join(flags, " ")+", or "+words.And(keys)+" in a boat file", 1)
	}
	if d.Code == "no_heel_test" {
		flags := a.flagsGiving(doc.Each(d.Settings, func(s diagnostic.Setting) string { return s.Key }))
		d.Remedy = doc.When(flags != "", "give "+flags+", or put those keys in a boat file")
	}
	return d.Error()
}

// flagsGiving lists the flags that can give any of the keys that a boat lacks.
func (a *app) flagsGiving(keys []string) string {
	var flags []string
	for _, key := range keys {
		if flag := cmp.Or(a.flags.flagFor(key), doc.When(key == "masses.at" && a.given("mass"), "cg")); flag != "" {
			flags = append(flags, "--"+flag)
		}
	}
	return words.And(slices.Compact(flags))
}

// blameFlags says so if a boat file has faults only beside the flags.
func (a *app) blameFlags(path string, err error) error {
	list := diagnostic.In(err)
	if _, alone := models.Describe(path); alone != nil || list == nil {
		return err
	}
	flags := doc.Each(a.flags.settings, func(s models.Setting) string { return "--" + a.flags.flagFor(s.Key) })
	flags = append(flags, doc.Each(a.flags.assigned, func(s models.Setting) string { return "--set " + s.Key })...)
	for i, d := range list {
		if !a.given(a.flags.flagFor(d.Key)) && !a.flags.isAssigned(d.Key) {
			list[i].Remedy = "the file is sound by itself, so check " + words.And(flags)
		}
	}
	return list
}

// message returns an error's text, with its diagnostics reworded.
func (a *app) message(err error) string {
	list := diagnostic.In(err)
	return strings.Replace(err.Error(), list.Error(), strings.Join(doc.Each(list, a.reword), "\n"), 1)
}

// inFile names the boat in an error from a solver, which knows nothing of files.
func inFile(path string, err error) error {
	if err == nil || diagnostic.In(err) != nil {
		return err
	}
	return fmt.Errorf("%s: %w", path, err)
}
