// Package workbench serves the page of "plimsoll open".
//
// The page holds the text of the boat file, its history, and nothing else of the
// boat. It sends that text with every call: "edit" returns another text, and
// "evaluate" all that is shown. The server keeps only what makes those quick, so
// a late answer, a second tab or a restart cannot put the two out of step.
package workbench
