// Package viewer is the 3-D view that the report and the workbench share: its
// JavaScript modules, and the hull and poses that they draw.
//
// It paints with WebGL where there is any and otherwise by itself, and either
// way ends on a plain canvas, which prints. Lengths are metres in boat axes.
package viewer
