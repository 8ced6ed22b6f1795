// Package render draws a boat, and writes the report of her rating.
//
// [Draw] writes one [View] of a [Subject] as SVG, PNG or PDF. Each is a sheet as
// wide as upright A4, with a title block, a legend and, where it shows the hull,
// a stated scale. [Report] writes all of them, with the rating and its inputs, as
// one HTML file. The same Subject gives the same bytes.
package render
