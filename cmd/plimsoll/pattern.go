package main

import (
	"os"
	"path/filepath"
	"strings"
)

// expand replaces a pattern such as *.yaml by the files that match it, which
// the shells of Windows leave to the program. One that matches nothing stays,
// to be reported as a file that is absent.
func expand(args []string) (paths []string) {
	for _, arg := range args {
		found := []string{arg}
		if strings.ContainsAny(arg, "*?") && len(matches(arg)) > 0 {
			found = matches(arg)
		}
		paths = append(paths, found...)
	}
	return paths
}

// matches differs from [filepath.Glob] in that letter case does not count, and
// brackets may also stand for themselves.
func matches(pattern string) (paths []string) {
	if _, err := os.Lstat(pattern); err == nil {
		return []string{pattern}
	}
	parent, name := filepath.Dir(pattern), strings.ToLower(filepath.Base(pattern))
	if parent == pattern {
		return nil
	}
	for _, folder := range matches(parent) {
		entries, _ := os.ReadDir(folder) // what is no folder has no entries
		for _, entry := range entries {
			asClass, _ := filepath.Match(name, strings.ToLower(entry.Name()))
			asText, _ := filepath.Match(strings.ReplaceAll(name, "[", "[[]"), strings.ToLower(entry.Name()))
			if asClass || asText {
				paths = append(paths, filepath.Join(folder, entry.Name()))
			}
		}
	}
	return paths
}
