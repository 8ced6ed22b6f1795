package step_test

import (
	"math"
	"testing"
)

type figure struct {
	name string
	size float64 // a volume or an area
	item func(w *writer) string
}

func (w *writer) upward() string { return w.add("VECTOR('',%s,2.)", w.direction(0, 0, 1)) }
func (w *writer) zAxis() string  { return w.add("AXIS1_PLACEMENT('',%s,$)", w.point(0, 0, 0)) }

// meridian returns a circle in the plane y = 0, whose parameter rises from the x axis to the z axis.
func (w *writer) meridian(x, radius float64) string {
	return w.add("CIRCLE('',%s,%G)", w.add("AXIS2_PLACEMENT_3D('',%s,%s,%s)", w.point(x, 0, 0), w.direction(0, -1, 0), w.direction(1, 0, 0)), radius)
}

// splineTube returns the side of a can as a rational surface, u going round.
func (w *writer) splineTube() string {
	var rows, weights []string
	for i := range 9 {
		y, x := math.Sincos(float64(i%8) * math.Pi / 4)
		x, y = math.Round(x), math.Round(y)
		rows = append(rows, list(w.point(x, y, 0), w.point(x, y, 3)))
		weights = append(weights, []string{"(1.,1.)", "(0.70710678119,0.70710678119)"}[i%2])
	}
	return w.add("(BOUNDED_SURFACE()B_SPLINE_SURFACE(2,1,%s,.UNSPECIFIED.,.T.,.F.,.U.)B_SPLINE_SURFACE_WITH_KNOTS((3,2,2,2,3),(2,2),(0.,1.,2.,3.,4.),(0.,1.),.UNSPECIFIED.)"+
		"GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_SURFACE(%s)REPRESENTATION_ITEM('')SURFACE())", list(rows...), list(weights...))
}

func (w *writer) cylinder(radius float64) string {
	return w.add("CYLINDRICAL_SURFACE('',%s,%G)", w.at(0, 0, 0), radius)
}

// sphereCut returns the part of a unit ball on one side of the plane z = 0.6.
func (w *writer) sphereCut(sameSense string) string {
	ring := w.ring(0.8, 0.6)
	return w.solid(w.disc(ring, 0.6), w.add("ADVANCED_FACE('',(%s),%s,%s)", w.bound(ring), w.add("SPHERICAL_SURFACE('',%s,1.)", w.at(0, 0, 0)), sameSense))
}

const capVolume = math.Pi * 0.4 * 0.4 * (3 - 0.4) / 3

var curvedSolids = []figure{
	{"cylinder", 3 * math.Pi, func(w *writer) string { return w.can(w.cylinder(1)) }},
	{"cylinder with a seam", 3 * math.Pi, func(w *writer) string {
		low, high := w.ring(1, 0), w.ring(1, 3)
		line := w.add("SEAM_CURVE('',%s,(),.PCURVE_S1.)", w.add("LINE('',%s,%s)", w.point(1, 0, 0), w.upward()))
		seam := w.add("EDGE_CURVE('',%s,%s,%s,.T.)", w.vertex(1, 0, 0), w.vertex(1, 0, 3), line)
		return w.solid(w.disc(low, 0), w.disc(high, 3), w.face(w.cylinder(1), w.bound(low, seam, "-"+high, "-"+seam)))
	}},
	{"rational spline", 3 * math.Pi, func(w *writer) string { return w.can(w.splineTube()) }},
	{"extruded", 3 * math.Pi, func(w *writer) string {
		return w.can(w.add("SURFACE_OF_LINEAR_EXTRUSION('',%s,%s)", w.add("ELLIPSE('',%s,1.,1.)", w.at(0, 0, 1)), w.upward()))
	}},
	{"revolved line", 3 * math.Pi, func(w *writer) string {
		return w.can(w.add("SURFACE_OF_REVOLUTION('',%s,%s)", w.add("LINE('',%s,%s)", w.point(0, 1, 0), w.upward()), w.zAxis()))
	}},
	{"offset", 3 * math.Pi, func(w *writer) string { return w.can(w.add("OFFSET_SURFACE('',%s,0.25,.F.)", w.cylinder(0.75))) }},
	{"cone", math.Pi * math.Sqrt(3) / 3, func(w *writer) string {
		ring := w.ring(1, 0)
		return w.solid(w.disc(ring, 0), w.face(w.add("CONICAL_SURFACE('',%s,1.,30.)", w.at(0, 0, 0)), w.bound("-"+ring), w.vertexBound(0, 0, -math.Sqrt(3))))
	}},
	{"cone beyond its apex", 7 * math.Pi / 3, func(w *writer) string {
		low, high := w.ring(2, -3), w.ring(1, -2)
		return w.solid(w.disc(low, -3), w.disc(high, -2), w.face(w.add("CONICAL_SURFACE('',%s,1.,45.)", w.at(0, 0, 0)), w.bound(low), w.bound("-"+high)))
	}},
	{"sphere", 4 * math.Pi / 3, func(w *writer) string {
		return w.solid(w.face(w.add("SPHERICAL_SURFACE('',%s,1.)", w.at(0, 0, 0)), w.vertexBound(0, 0, 1)))
	}},
	{"cap", capVolume, func(w *writer) string { return w.sphereCut(".T.") }},
	{"ball less a cap", 4*math.Pi/3 - capVolume, func(w *writer) string { return w.sphereCut(".F.") }},
	{"revolved arc", 4 * math.Pi / 3, func(w *writer) string {
		arc := w.add("TRIMMED_CURVE('',%s,(PARAMETER_VALUE(270.)),(PARAMETER_VALUE(90.)),.T.,.PARAMETER.)", w.meridian(0, 1))
		return w.solid(w.face(w.add("SURFACE_OF_REVOLUTION('',%s,%s)", arc, w.zAxis()), w.vertexBound(0, 0, 1)))
	}},
	{"torus", 2 * math.Pi * math.Pi * 0.25, func(w *writer) string {
		round, tube := w.ring(1.5, 0), w.add("EDGE_CURVE('',%s,%[1]s,%s,.T.)", w.vertex(1.5, 0, 0), w.meridian(1, 0.5))
		return w.solid(w.face(w.add("TOROIDAL_SURFACE('',%s,1.,0.5)", w.at(0, 0, 0)), w.bound(round, tube, "-"+round, "-"+tube)))
	}},
}

// A chord error of e costs a solid at most e times its area.
func TestCurvedSolidsConverge(t *testing.T) {
	for _, c := range curvedSolids {
		t.Run(c.name, func(t *testing.T) {
			last := math.Inf(1)
			for _, tolerance := range []float64{1e-2, 1e-3} {
				volume, area, closed := measure(mustRead(t, fileOf(c.item), tolerance).Mesh)
				miss := math.Abs(volume - c.size)
				if !closed || miss > tolerance*area || miss > last/3 {
					t.Errorf("at %v: volume %v, want %v; closed: %v", tolerance, volume, c.size, closed)
				}
				last = miss
			}
		})
	}
}

const boxCorners = "((0,0,0),(1,0,0),(0,2,0),(1,2,0),(0,0,3),(1,0,3),(0,2,3),(1,2,3))"

func (w *writer) meshedBox(link string) string {
	corners := w.add("COORDINATES_LIST('',8,%s)", boxCorners)
	return w.add("TESSELLATED_SOLID('',(%s,%s),%s)",
		w.add("TRIANGULATED_FACE('',%s,4,(),$,(5,6,8,7),((1,2,3),(1,3,4)))", corners),
		w.add("COMPLEX_TRIANGULATED_FACE('',%s,8,(),$,(),((5,1,6,2,8,4,7,3,5,1)),((1,3,4,2)))", corners), link)
}

var flatSolids = []figure{
	{"box", 6, func(w *writer) string { return w.brick("") }},
	{"void", 6*27 - 6, func(w *writer) string {
		return w.add("BREP_WITH_VOIDS('',%s,(%s))", w.box(-1, 3), w.add("ORIENTED_CLOSED_SHELL('',*,%s,.F.)", w.box(0, 1)))
	}},
	{"faceted", 6, func(w *writer) string {
		var faces []string
		for _, side := range boxSides {
			var corners []string
			for _, i := range side {
				corners = append(corners, w.point(float64(i&1), float64(i&2), float64(3*(i>>2))))
			}
			faces = append(faces, w.add("FACE('',(%s))", w.add("FACE_OUTER_BOUND('',%s,.T.)", w.add("POLY_LOOP('',%s)", list(corners...)))))
		}
		return w.add("(FACETED_BREP()GEOMETRIC_REPRESENTATION_ITEM()MANIFOLD_SOLID_BREP(%s)REPRESENTATION_ITEM('')SOLID_MODEL())", w.shell(faces...))
	}},
	{"tessellated", 6, func(w *writer) string { return w.meshedBox("$") }},
}

func TestFlatSolidsAreExact(t *testing.T) {
	for _, c := range flatSolids {
		file := mustRead(t, fileOf(c.item), 0)
		if volume, _, closed := measure(file.Mesh); !closed || math.Abs(volume-c.size) > 1e-12 || file.Unit != "m" || file.Warnings != nil {
			t.Errorf("%s: volume %v %s, want %v; closed: %v; %q", c.name, volume, file.Unit, c.size, closed, file.Warnings)
		}
	}
}

// sector returns a sheet between two radii and an edge on the curve.
func (w *writer) sector(curve, sameSense string) string {
	centre, a, b := w.vertex(0, 0, 0), w.vertex(1, 0, 0), w.vertex(0, 1, 0)
	return w.sheet(w.add("EDGE_CURVE('',%s,%s,$,.T.)", centre, a), w.add("EDGE_CURVE('',%s,%s,%s,%s)", a, b, curve, sameSense), w.add("EDGE_CURVE('',%s,%s,$,.T.)", b, centre))
}

func (w *writer) sheet(edges ...string) string {
	return w.add("SHELL_BASED_SURFACE_MODEL('',(%s))", w.add("OPEN_SHELL('',(%s))", w.face(w.add("PLANE('',%s)", w.at(0, 0, 0)), w.bound(edges...))))
}

func (w *writer) circle() string { return w.add("CIRCLE('',%s,1.)", w.at(0, 0, 0)) }

func (w *writer) corner() string { return list(w.point(1, 0, 0), w.point(1, 1, 0), w.point(0, 1, 0)) }

func (w *writer) set(surface string) string {
	return w.add("GEOMETRIC_SET('',(%s,%s))", surface, w.circle())
}

var sheets = []figure{
	{"short arc", math.Pi / 4, func(w *writer) string { return w.sector(w.circle(), ".T.") }},
	{"long arc", 3 * math.Pi / 4, func(w *writer) string { return w.sector(w.circle(), ".F.") }},
	{"trimmed backwards", 3 * math.Pi / 4, func(w *writer) string {
		return w.sector(w.add("TRIMMED_CURVE('',%s,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(90.)),.F.,.PARAMETER.)", w.circle()), ".T.")
	}},
	{"polyline", 1, func(w *writer) string { return w.sector(w.add("POLYLINE('',%s)", w.corner()), ".T.") }},
	{"Bezier", 5. / 6, func(w *writer) string {
		return w.sector(w.add("BEZIER_CURVE('',2,%s,.UNSPECIFIED.,.F.,.F.)", w.corner()), ".T.")
	}},
	{"uniform", 1, func(w *writer) string {
		return w.sector(w.add("UNIFORM_CURVE('',1,%s,.UNSPECIFIED.,.F.,.F.)", w.corner()), ".T.")
	}},
	{"rational", math.Pi / 4, func(w *writer) string {
		return w.sector(w.add("(BOUNDED_CURVE()B_SPLINE_CURVE(2,%s,.CIRCULAR_ARC.,.F.,.F.)CURVE()QUASI_UNIFORM_CURVE()"+
			"RATIONAL_B_SPLINE_CURVE((1.,0.70710678,1.))REPRESENTATION_ITEM(''))", w.corner()), ".T.")
	}},
	{"bare spline", 6 * math.Pi, func(w *writer) string { return w.set(w.splineTube()) }},
	{"rectangle of a cylinder", 3 * math.Pi / 2, func(w *writer) string {
		return w.set(w.add("RECTANGULAR_TRIMMED_SURFACE('',%s,315.,45.,3.,0.,.T.,.F.)", w.cylinder(1)))
	}},
	{"bounded by a curve on the surface", math.Pi, func(w *writer) string {
		plane := w.add("PLANE('',%s)", w.at(0, 0, 5))
		flat := w.add("CIRCLE('',%s,1.)", w.add("AXIS2_PLACEMENT_2D('',%s,$)", w.add("CARTESIAN_POINT('',(2.,2.))")))
		curve := w.add("PCURVE('',%s,%s)", plane, w.add("DEFINITIONAL_REPRESENTATION('',(%s),$)", flat))
		boundary := w.add("OUTER_BOUNDARY_CURVE('',(%s),.F.)", w.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.F.,%s)", curve))
		return w.set(w.add("CURVE_BOUNDED_SURFACE('',%s,(%s),.F.)", plane, boundary))
	}},
}

func TestSheets(t *testing.T) {
	for _, c := range sheets {
		t.Run(c.name, func(t *testing.T) {
			if _, area, _ := measure(mustRead(t, fileOf(c.item), 1e-4).Mesh); math.Abs(area/c.size-1) > 2e-4 {
				t.Errorf("area %v, want %v", area, c.size)
			}
		})
	}
}
