package hydro

import "gonum.org/v1/gonum/spatial/r3"

// Immersion describes the part of a body that lies below a plane. Positions are
// in boat axes.
type Immersion struct {
	Volume     float64 // m³
	Centre     r3.Vec  // of buoyancy, m; zero where there is no volume
	WettedArea float64 // m², without the waterplane
	Waterplane Waterplane
}

// Waterplane describes the area in which a plane cuts a body. Forward and port
// are the directions of the [Attitude] whose Up is the plane's normal, with a
// trim within 90°.
type Waterplane struct {
	Area   float64 // m²
	Centre r3.Vec  // of flotation, m; zero where there is no area

	Transverse   float64 // ∫ port² dA about Centre, m⁴: what resists heel
	Longitudinal float64 // ∫ forward² dA about Centre, m⁴: what resists trim
	Product      float64 // ∫ forward × port dA about Centre, m⁴

	Length  float64 // LWL over all hulls, m
	Breadth float64 // BWL over all hulls, m
}
