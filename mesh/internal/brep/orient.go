package brep

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// neighbour is a face across a border, and whether the two are wound against each other.
type neighbour struct {
	face    *face
	against bool
}

// orient winds the faces of each shell alike, and so that it holds a positive
// volume, or a void a negative one. The flags in files are too often absent or
// wrong to go by.
func (j *job) orient() {
	neighbours := j.neighbours()
	reached := map[*face]bool{}
	for _, first := range j.faces {
		if reached[first] || first.Surface == nil {
			continue
		}
		reached[first] = true
		shell := []*face{first}
		for i := 0; i < len(shell); i++ {
			for _, n := range neighbours[shell[i]] {
				if !reached[n.face] {
					n.face.insideOut = shell[i].insideOut != n.against
					reached[n.face], shell = true, append(shell, n.face)
				}
			}
		}
		if volume(shell) < 0 != first.Void {
			for _, f := range shell {
				f.insideOut = !f.insideOut
			}
		}
	}
}

// neighbours finds the faces that meet along a segment that no third one shares.
func (j *job) neighbours() map[*face][]neighbour {
	segmentsOf := func(f *face, do func(a, b r3.Vec)) {
		for _, s := range f.mesh.border {
			do(f.mesh.points[s[0]], f.mesh.points[s[1]])
		}
	}
	users := map[[2]r3.Vec][]*face{}
	for _, f := range j.faces {
		segmentsOf(f, func(a, b r3.Vec) { users[[2]r3.Vec{a, b}] = append(users[[2]r3.Vec{a, b}], f) })
	}
	neighbours := map[*face][]neighbour{}
	for _, f := range j.faces {
		segmentsOf(f, func(a, b r3.Vec) {
			same, opposite := users[[2]r3.Vec{a, b}], users[[2]r3.Vec{b, a}]
			if a == b || len(same)+len(opposite) != 2 {
				return
			}
			var n neighbour
			switch {
			case len(opposite) == 1:
				n = neighbour{opposite[0], false}
			case same[0] == f:
				n = neighbour{same[1], true}
			default:
				n = neighbour{same[0], true}
			}
			if list := neighbours[f]; len(list) == 0 || list[len(list)-1] != n {
				neighbours[f] = append(list, n)
			}
		})
	}
	return neighbours
}

// volume returns six times that of the cones from a shell's middle to its triangles.
func volume(shell []*face) (sum float64) {
	var e shape.Extent
	for _, f := range shell {
		e.Add(f.mesh.points...)
	}
	for _, f := range shell {
		var part float64
		for _, t := range f.mesh.triangles {
			p := f.mesh.points
			part += r3.Dot(r3.Sub(p[t[0]], e.Center()), r3.Triangle{p[t[0]], p[t[1]], p[t[2]]}.Normal())
		}
		if f.insideOut {
			part = -part
		}
		sum += part
	}
	return sum
}
