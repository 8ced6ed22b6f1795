package viewer

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Pose is how a boat lies in the water.
type Pose struct {
	Name    string `json:"name"`
	Summary string `json:"summary"`
	Up      Point  `json:"up"`
	Sea     *Plane `json:"sea"`   // nil if she does not float
	Bilge   *Plane `json:"bilge"` // the water aboard, if there is any
	Marks   []mark `json:"marks"`
}

// Plane is the points p for which Normal·p = Offset.
type Plane struct {
	Normal Point   `json:"normal"`
	Offset float64 `json:"offset"`
}

// PlaneOf returns a plane as the viewer takes it.
func PlaneOf(p mesh.Plane) *Plane { return &Plane{Point{p.Normal.X, p.Normal.Y, p.Normal.Z}, p.Offset} }

// Mesh undoes [PlaneOf].
func (p Plane) Mesh() mesh.Plane { return mesh.Plane{Normal: p.Normal.Vec(), Offset: p.Offset} }

type mark struct {
	Letter string `json:"letter"`
	At     Point  `json:"at"`
}

// Mark adds a lettered point: G, B, P for people or F for where she floods.
func (p *Pose) Mark(letter string, at r3.Vec) { p.Marks = append(p.Marks, mark{letter, PointOf(at)}) }

// Dry returns the boat upright and out of the water.
func Dry(name, summary string) Pose {
	return Pose{Name: name, Summary: summary, Up: Point{0, 0, 1}, Marks: []mark{}}
}

// AtPlane returns the boat sunk to a waterplane.
func AtPlane(name, summary string, p mesh.Plane) Pose {
	pose := Dry(name, summary)
	pose.Up, pose.Sea = PointOf(p.Normal), PlaneOf(p)
	return pose
}

// Solved returns the boat at an equilibrium, with the masses that stand for people.
func Solved(name, summary string, e hydro.Equilibrium, swamped bool, people []hydro.Mass) Pose {
	if !e.Floats() {
		pose := Dry(name, summary)
		if e.State == hydro.Capsized {
			pose.Up = Point{0, 0, -1}
		}
		return pose
	}
	pose := AtPlane(name, summary, e.Plane)
	if swamped || e.State == hydro.Flooded {
		pose.Bilge = pose.Sea
	}
	if len(e.Inside) == 1 {
		pose.Bilge = PlaneOf(e.Inside[0])
	}
	pose.Mark("B", e.Centre)
	pose.Mark("G", e.Gravity)
	for _, m := range people {
		if m.Kg > 0 {
			pose.Mark("P", m.At)
		}
	}
	if e.Clearance != nil {
		pose.Mark("F", e.Clearance.At)
	}
	return pose
}
