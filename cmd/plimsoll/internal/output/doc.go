// Package output turns the result of each command into text, JSON or CSV. It
// solves nothing. JSON keys and CSV columns are a public interface: they may be
// added to, but never renamed or removed.
package output
