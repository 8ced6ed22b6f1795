// Package sheet is the paper that Plimsoll draws on: a list of lines, fills and
// text that is written as SVG, PNG or PDF. It knows nothing of boats.
//
// Positions are in points (1/72 inch), x to the right and y down from the top
// left corner. A [Frame] places a view in metres on the paper. Text is measured
// as it is added, and [Sheet.Finish] sets each [Label] where it covers no other
// text. The same calls give the same bytes.
package sheet
