package brep

import (
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/delaunay"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// faceMesh is the triangles of a face.
type faceMesh struct {
	points    []r3.Vec
	triangles [][3]int32
	border    [][2]int32 // each as its triangle runs
}

// with returns the mesh and some more triangles.
func (m faceMesh) with(triangles []r3.Triangle) faceMesh {
	for _, t := range triangles {
		n := int32(len(m.points))
		m.points, m.triangles = append(m.points, t[:]...), append(m.triangles, [3]int32{n, n + 1, n + 2})
	}
	return m
}

// mesher triangulates one face.
type mesher struct {
	*face
	flat *delaunay.Mesh
	// For each point of flat, on is the surface there. So is at, but on the
	// boundary, where it is the edge's own sample.
	on, at []r3.Vec
}

func (f *face) triangulate() error {
	if f.grid != nil {
		m := mesher{face: f, flat: delaunay.New()}
		f.grid.fit(f.chart.Surface)
		polygons := f.withOwnSamples()
		lobes := f.withoutLobes(polygons)
		if err := m.addBoundary(polygons); err != nil {
			return err
		}
		if err := m.addGrid(polygons); err != nil {
			return err
		}
		if err := m.refine(); err != nil {
			return err
		}
		f.mesh = m.result().with(lobes)
	}
	if size := shape.Length(f.mesh.points...); math.IsNaN(size) || math.IsInf(size, 0) {
		return f.Errorf("has points that are not numbers")
	}
	if len(f.mesh.triangles) == 0 && f.leavesHole() {
		return f.Errorf("has loops that enclose nothing of its surface")
	}
	return nil
}

// leavesHole reports whether any loop encloses an area in space.
func (f *face) leavesHole() bool {
	for _, loop := range f.loops {
		var points []r3.Vec
		for _, u := range loop {
			points = append(points, f.job.pointsOf(u)...)
		}
		var area r3.Vec
		for i := 2; i < len(points); i++ {
			area = r3.Add(area, r3.Triangle{points[0], points[i-1], points[i]}.Normal())
		}
		if geom.Norm(area) > 2*f.job.widestSewn()*shape.Length(points...) {
			return true
		}
	}
	return false
}

// catchUp finds the surface at the points that flat has gained.
func (m *mesher) catchUp() {
	for _, p := range m.flat.Points[len(m.on):] {
		var on r3.Vec
		if len(m.on) >= 4 {
			on = m.chart.At(m.grid.uv(p))
		}
		m.on, m.at = append(m.on, on), append(m.at, on)
	}
}

// addBoundary fixes the polygons in the triangulation, and fills them.
func (m *mesher) addBoundary(polygons []path) error {
	nodes := slices.Concat(polygons...)
	numbers := make([]int32, len(nodes))
	// Coarse to fine, since points in their order along a curve would take quadratic time.
	for stride := 1 << bits.Len(uint(len(nodes))); stride > 0; stride /= 2 {
		for i := stride - 1; i < len(nodes); i += 2 * stride {
			numbers[i] = m.flat.Add(m.grid.point(m.grid.cells(nodes[i].uv)))
			m.catchUp()
			m.at[numbers[i]] = nodes[i].at
		}
	}
	var expected float64 // twice the area
	for k, p := range polygons {
		var area float64
		for i := range len(p) - 1 {
			if !m.flat.Fix(numbers[i], numbers[i+1]) {
				return m.Errorf("has a boundary that crosses itself near %s", place(p[i].at))
			}
			area += float64(delaunay.Area(m.flat.Points[numbers[0]], m.flat.Points[numbers[i]], m.flat.Points[numbers[i+1]]))
		}
		// A loop that lies wholly outside the first is another piece of the face.
		if area = math.Abs(area); k > 0 && slices.ContainsFunc(p, func(n node) bool { return polygons[0].encloses(n.uv) }) {
			area = -area
		}
		numbers, expected = numbers[len(p):], expected+area
		if err := m.job.ctx.Err(); err != nil {
			return err
		}
	}
	m.catchUp()
	// Chords may cross by a hair. Loops that overlap by more have no one meaning.
	if filled := m.flat.Fill(); m.isBroad(math.Abs(filled-expected) / filled) {
		return m.Errorf("has a boundary that crosses itself near %s", place(m.at[len(m.at)-1]))
	}
	return nil
}

// isBroad reports whether a share of what has been filled is more than a crack across it.
func (m *mesher) isBroad(share float64) bool {
	var area float64
	for e := delaunay.Edge(0); e < m.flat.Edges(); e += 3 {
		if m.flat.Inside(e) {
			area += geom.Norm(r3.Triangle{m.at[m.flat.From(e)], m.at[m.flat.From(e+1)], m.at[m.flat.From(e+2)]}.Normal()) / 2
		}
	}
	const crack = widestGap / 5
	return share*area > max(crack*m.job.length, m.job.tolerance)*shape.Length(m.at[4:]...)
}

// addGrid adds the nodes of the grid that are inside the boundary and clear of it.
func (m *mesher) addGrid(polygons []path) error {
	g := m.grid
	nu, nv := len(g.lines[0]), len(g.lines[1])
	crowded := m.crowdedNodes(polygons)
	known := len(m.flat.Points)
	add := func(firstU, firstV, stride int) {
		for v := firstV; v < nv-1; v += stride {
			for u := firstU; u < nu-1; u += stride {
				if u > 0 && v > 0 && !crowded[v*nu+u] {
					m.flat.AddInside(g.point(shape.UV{float64(u), float64(v)}), -1)
				}
			}
		}
	}
	// Coarse to fine, and centres before sides. The diagonals then alternate, so
	// that the errors of twisted cells cancel.
	for half := 1 << bits.Len(uint(max(nu, nv))); half > 0 && m.job.ctx.Err() == nil; half /= 2 {
		add(half, half, 2*half)
		add(half, 0, 2*half)
		add(0, half, 2*half)
	}
	m.catchUp()
	return m.job.spend(len(m.flat.Points) - known)
}

// crowdedNodes marks the nodes that would make slivers with the boundary. One on
// a crease is needed much nearer to it than others are.
func (m *mesher) crowdedNodes(polygons []path) []bool {
	const clearance, creaseClearance, step = 0.4, 0.05, 0.25 // cells
	g := m.grid
	nu, nv := len(g.lines[0]), len(g.lines[1])
	crowded := make([]bool, nu*nv)
	flat := func(p shape.UV) r3.Vec { return r3.Vec{X: p[0], Y: p[1]} }
	for _, p := range polygons {
		for i := range len(p) - 1 {
			a, b := g.cells(p[i].uv), g.cells(p[i+1].uv)
			steps := math.Ceil(geom.Distance(flat(a), flat(b))/step) + 1
			for k := 0.0; k <= steps; k++ {
				c := a.Toward(b, k/steps)
				u, v := min(max(int(math.Round(c[0])), 0), nu-1), min(max(int(math.Round(c[1])), 0), nv-1)
				_, onU := slices.BinarySearch(g.corners[0], g.lines[0][u])
				_, onV := slices.BinarySearch(g.corners[1], g.lines[1][v])
				d := shape.ChordDistance(r3.Vec{X: float64(u), Y: float64(v)}, flat(a), flat(b))
				if d < creaseClearance || d < clearance && !onU && !onV {
					crowded[v*nu+u] = true
				}
			}
		}
	}
	return crowded
}

// result returns the triangles inside, less those that collapse at a pole.
func (m *mesher) result() (out faceMesh) {
	out.points = m.at[4:]
	for e := delaunay.Edge(0); e < m.flat.Edges(); e += 3 {
		if !m.flat.Inside(e) {
			continue
		}
		t := [3]int32{m.flat.From(e) - 4, m.flat.From(e+1) - 4, m.flat.From(e+2) - 4}
		for i := range t {
			if !m.flat.Inside(m.flat.Twin(e + delaunay.Edge(i))) {
				out.border = append(out.border, [2]int32{t[i], t[(i+1)%3]})
			}
		}
		if a, b, c := out.points[t[0]], out.points[t[1]], out.points[t[2]]; a != b && b != c && c != a {
			out.triangles = append(out.triangles, t)
		}
	}
	return out
}
