package iges

// The types of entity.
const (
	circularArc      = 100
	compositeCurve   = 102
	conicArc         = 104
	copiousData      = 106
	plane            = 108
	line             = 110
	cubicCurve       = 112
	cubicSurface     = 114
	point            = 116
	ruledSurface     = 118
	revolvedSurface  = 120
	extrudedSurface  = 122
	direction        = 123
	matrix           = 124
	splineCurve      = 126
	splineSurface    = 128
	offsetSurface    = 140
	boundary         = 141
	curveOnSurface   = 142
	boundedSurface   = 143
	trimmedSurface   = 144
	solidAssembly    = 184
	solid            = 186
	planeSurface     = 190
	cylinder         = 192
	cone             = 194
	sphere           = 196
	torus            = 198
	subfigure        = 308
	association      = 402
	property         = 406
	subfigureCopy    = 408
	rectangularArray = 412
	circularArray    = 414
	externalFile     = 416
	solidCopy        = 430
	vertexList       = 502
	edgeList         = 504
	edgeLoop         = 508
	solidFace        = 510
	shell            = 514
)

var kindNames = map[int]string{
	circularArc: "arc", compositeCurve: "composite curve", conicArc: "conic arc", copiousData: "polyline",
	plane: "plane", line: "line", cubicCurve: "cubic spline", cubicSurface: "cubic spline surface",
	point: "point", ruledSurface: "ruled surface", revolvedSurface: "surface of revolution",
	extrudedSurface: "tabulated cylinder", direction: "direction", matrix: "transformation",
	splineCurve: "NURBS curve", splineSurface: "NURBS surface", offsetSurface: "offset surface",
	boundary: "boundary", curveOnSurface: "curve on a surface", boundedSurface: "bounded surface",
	trimmedSurface: "trimmed surface", solidAssembly: "solid assembly", solid: "solid", planeSurface: "plane",
	cylinder: "cylinder", cone: "cone", sphere: "sphere", torus: "torus", subfigure: "subfigure",
	association: "group", property: "property", subfigureCopy: "subfigure instance",
	rectangularArray: "rectangular array", circularArray: "circular array", externalFile: "reference to another file",
	solidCopy: "solid instance", vertexList: "vertex list", edgeList: "edge list", edgeLoop: "loop",
	solidFace: "face", shell: "shell",
}

func (e *entity) isSurface() bool {
	switch e.kind {
	case cubicSurface, ruledSurface, revolvedSurface, extrudedSurface, splineSurface, offsetSurface, sphere, torus:
		return true
	}
	return false
}

// isFace reports whether the entity has an area of its own. An endless plane
// has none, and is most often the side of a view.
func (e *entity) isFace() bool {
	switch e.kind {
	case boundedSurface, trimmedSurface, solidFace:
		return true
	case plane:
		return e.form() == 1
	}
	return e.isSurface() || e.isPlaneWithHoles()
}

func (e *entity) isPlaneWithHoles() bool { return e.kind == association && e.form() == 9 }

func (e *entity) isGroup() bool {
	form := e.form()
	return e.kind == association && (form == 1 || form == 7 || form == 14 || form == 15)
}

// isUnread reports whether the entity may hold a part of the hull in a form that
// is not read: a constructive solid, an array or another file.
func (e *entity) isUnread() bool {
	const firstPrimitive, booleanTree = 150, 180
	return e.kind >= firstPrimitive && e.kind <= booleanTree ||
		e.kind == rectangularArray || e.kind == circularArray || e.kind == externalFile
}

// hasArea reports whether the entity is a face, or puts any in the model.
func (e *entity) hasArea() bool {
	switch e.kind {
	case shell, solid, solidAssembly, solidCopy, subfigureCopy:
		return true
	}
	return e.isFace() || e.isUnread()
}

// passesOn reports whether the entity holds its members only if it is itself
// held. A surface is a face of its own though a loose group or curve points to it.
func (e *entity) passesOn() bool {
	return e.isGroup() || e.kind == boundary || e.kind == curveOnSurface
}
