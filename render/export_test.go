package render

// Compose gives tests the sheet behind a drawing, to measure.
var Compose = compose
