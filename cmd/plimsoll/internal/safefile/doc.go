// Package safefile writes a file whole or not at all, and never over an input.
package safefile
