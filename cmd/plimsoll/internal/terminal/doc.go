// Package terminal lays out text for people: it wraps paragraphs, lines up
// columns and shows progress. Whatever passes through it is cleaned of control
// characters, so that no file can move the cursor or disguise a result.
package terminal
