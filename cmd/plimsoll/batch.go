package main

import "slices"

// batch is what the commands that print a row for each of many boats share:
// they say no message twice, and end as their worst row does.
type batch struct {
	worst exitCode
	said  []string
}

// isNew reports whether a message, or its kind, has not been met before.
func (b *batch) isNew(message string) bool {
	// The few last are enough, and keep a long run from slowing down.
	const remembered = 64
	if slices.Contains(b.said, message) {
		return false
	}
	b.said = append(b.said[max(0, len(b.said)-remembered):], message)
	return true
}
