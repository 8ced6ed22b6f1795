package models

import (
	"cmp"
	"fmt"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// No boat is under 7 of any unit but metres, nor 1000 or more of any but
// millimetres. Between the two, 14 may be metres or feet.
const (
	surelyMetres      = 7
	surelyMillimetres = 1000
)

// resolveFrame settles the units and axes of the hull's file.
func (b *builder) resolveFrame(raw *mesh.Mesh) error {
	b.resolveUnits(raw)
	b.resolveAxes(raw)
	if err := b.refuse(b.faults); err != nil {
		return err
	}
	var err error
	b.toBoat, err = scaled(mesh.Frame{Unit: b.Hull.Units, Up: b.Hull.Up, Forward: b.Hull.Bow}, b.Hull.Scale)
	if err != nil {
		b.faults.add("hull.bow", "up and the bow must lie along different axes: state both, with hull.up and hull.bow or --up and --bow")
	} else if b.Positions == "" && b.turned() && b.hasPositions() {
		b.faults.add("positions", fmt.Sprintf("the mesh is turned (up %s, bow %s), so say which axes the positions are in: "+
			"\"positions: boat\" for metres with x forward and z up, or \"positions: cad\" for the mesh's own units and axes", b.Hull.Up, b.Hull.Bow))
	}
	return b.refuse(b.faults)
}

func (b *builder) turned() bool {
	return b.Hull.Up != mesh.PlusZ || b.Hull.Bow != mesh.PlusX
}

func scaled(frame mesh.Frame, scale float64) (func(r3.Vec) r3.Vec, error) {
	turn, err := frame.Transform()
	if err != nil {
		return nil, err
	}
	return func(v r3.Vec) r3.Vec { return r3.Scale(scale, turn(v)) }, nil
}

func (b *builder) resolveUnits(raw *mesh.Mesh) {
	if b.Hull.Units != "" {
		b.UnitsSource = Stated
		return
	}
	size := raw.Bounds().Size()
	longest := max(size.X, size.Y, size.Z)
	b.Hull.Units, b.UnitsSource = mesh.Metre, Guessed
	switch {
	case longest >= surelyMillimetres:
		b.Hull.Units = mesh.Millimetre
	case longest >= surelyMetres:
		var choices []string
		for _, u := range []mesh.Unit{mesh.Metre, mesh.Foot, mesh.Inch, mesh.Centimetre, mesh.Millimetre} {
			choices = append(choices, fmt.Sprintf("%.3g m with --units %s", longest*u.Metres()*b.Hull.Scale, u))
		}
		b.UnitsSource = InDoubt
		b.lengths = fmt.Sprintf("the units are not stated (--units, or hull.units), and the mesh is %.4g long: that is %s",
			longest, strings.Join(choices, ", "))
		b.warn("metres were taken, but " + b.lengths)
	}
}

// CheckUnits returns an error, with the length that each unit would give, if
// the hull's units were not stated and its size does not settle them.
func (b *Boat) CheckUnits() error {
	if b.UnitsSource != InDoubt {
		return nil
	}
	return fmt.Errorf("%s: %s", b.source(), b.lengths)
}

// resolveAxes reads from the shape whichever axis is not stated.
func (b *builder) resolveAxes(raw *mesh.Mesh) {
	unstated, settle := Guessed, b.guessAxes
	if b.Path != "" || b.hasPositions() || b.hasCoordinates() {
		unstated, settle = Default, b.keepAxes
	}
	b.UpSource, b.BowSource = sourceOf(b.Hull.Up, unstated), sourceOf(b.Hull.Bow, unstated)
	b.questionStatedAxes(raw)
	if b.UpSource != Stated || b.BowSource != Stated {
		settle(survey.FindAxes(raw, b.Hull.Up, b.Hull.Bow))
	}
}

// guessAxes turns a bare mesh as its shape suggests.
func (b *builder) guessAxes(found survey.Axes) {
	b.Hull.Up, b.Hull.Bow = found.Up, found.Bow
	if found.UpEvidence == survey.Weak {
		b.warn(fmt.Sprintf("the shape does not show which way is up, so %s was taken: state it with --up", found.Up))
	}
	if found.BowEvidence == survey.Weak {
		b.warn(fmt.Sprintf("the shape does not show which end is the bow, so %s was taken: state it with --bow", found.Bow))
	}
	if found.UpEvidence == survey.Likely && found.Up != mesh.PlusZ || found.BowEvidence == survey.Likely && found.Bow != mesh.PlusX {
		b.warn(fmt.Sprintf("the hull was turned, for its shape suggests that up is %s and the bow is %s: check that, and state it with --up and --bow", found.Up, found.Bow))
	}
}

// keepAxes turns nothing unasked, since the user's positions rely on the axes.
func (b *builder) keepAxes(found survey.Axes) {
	b.Hull.Up, b.Hull.Bow = cmp.Or(b.Hull.Up, mesh.PlusZ), cmp.Or(b.Hull.Bow, mesh.PlusX)
	shape := fmt.Sprintf("the shape says that up is %s and the bow is %s, but beside positions nothing is turned unasked: "+
		"state the axes with --up %[1]s --bow %[2]s, or hull.up and hull.bow", found.Up, found.Bow)
	upDiffers := found.Up != b.Hull.Up
	bowDiffers := found.Bow != b.Hull.Bow
	switch {
	case upDiffers && found.UpEvidence == survey.Plain:
		b.faults.add("hull.up", shape)
	case bowDiffers && found.BowEvidence == survey.Plain:
		b.faults.add("hull.bow", shape)
	case upDiffers || bowDiffers:
		b.warn(fmt.Sprintf("up %s and bow %s were taken; %s", b.Hull.Up, b.Hull.Bow, shape))
		if upDiffers {
			b.UpSource = Guessed
		}
		if bowDiffers {
			b.BowSource = Guessed
		}
	}
}

// questionStatedAxes warns where the shape plainly contradicts the user.
func (b *builder) questionStatedAxes(raw *mesh.Mesh) {
	if b.Hull.Up == "" && b.Hull.Bow == "" {
		return
	}
	found := survey.FindAxes(raw, "", "")
	if b.Hull.Up != "" && found.Up != b.Hull.Up && found.UpEvidence == survey.Plain {
		b.warn(fmt.Sprintf("up is stated as %s, but the shape says %s: check it", b.Hull.Up, found.Up))
	}
	if b.Hull.Bow != "" && found.Bow != b.Hull.Bow && found.BowEvidence == survey.Plain {
		b.warn(fmt.Sprintf("the bow is stated as %s, but the shape says %s: check it", b.Hull.Bow, found.Bow))
	}
}

func sourceOf(stated mesh.Axis, otherwise Source) Source {
	if stated != "" {
		return Stated
	}
	return otherwise
}

// hasCoordinates reports whether the user gave any figure that is always in boat axes.
func (b *builder) hasCoordinates() bool {
	return b.opt.Centre != nil || len(b.opt.Added) > 0 || b.Crew != Crew{} ||
		len(b.MotorWells) > 0 || (b.TransomCutout != nil && b.TransomCutout.Width > 0)
}
