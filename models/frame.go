package models

import (
	"cmp"
	"fmt"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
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
func (p preparer) resolveFrame(file *mesh.File) error {
	p.resolveUnits(file)
	if p.resolveAxes(file.Mesh); p.stopped() != nil {
		return p.stopped()
	}
	var err error
	frame := mesh.Frame{Unit: p.Hull.Units, Up: p.Hull.Up, Forward: p.Hull.Bow}
	if p.toBoat, err = scaled(frame, p.Hull.Scale, p.Hull.Stretch); err != nil {
		p.faults = append(p.faults, diagnostic.Diagnostic{
			Severity: diagnostic.Error, Code: "axes_clash", Key: "hull.bow", Text: "up and the bow must lie along different axes",
			Remedy: "state both, with hull.up and hull.bow", Settings: settledBy("hull.up", "hull.bow"),
		})
	} else {
		p.checkPositionsKey()
	}
	return p.stopped()
}

func (b *builder) checkPositionsKey() {
	if b.Positions == "" && b.turned() && b.hasPositions() {
		b.fault("positions_unstated", "positions", fmt.Sprintf("the mesh is turned (up %s, bow %s), so say which axes the positions are in: "+
			"\"positions: boat\" for metres with x forward and z up, or \"positions: cad\" for the mesh's own units and axes", b.Hull.Up, b.Hull.Bow))
	}
}

func (b *builder) turned() bool {
	return b.Hull.Up != mesh.PlusZ || b.Hull.Bow != mesh.PlusX
}

func scaled(frame mesh.Frame, scale float64, stretch r3.Vec) (func(r3.Vec) r3.Vec, error) {
	turn, err := frame.Transform()
	if err != nil {
		return nil, err
	}
	return func(v r3.Vec) r3.Vec { return stretched(r3.Scale(scale, turn(v)), stretch) }, nil
}

// stretched multiplies each coordinate by its factor, unless there are none.
func stretched(v, by r3.Vec) r3.Vec {
	if by == (r3.Vec{}) {
		return v
	}
	return r3.Vec{X: by.X * v.X, Y: by.Y * v.Y, Z: by.Z * v.Z}
}

func (p preparer) resolveUnits(file *mesh.File) {
	if p.Hull.Units != "" && file.Unit != "" && p.Hull.Units != file.Unit {
		p.warn("units_overridden", fmt.Sprintf("the units are stated as %s, but %s says that it is in %s: check them", p.Hull.Units, p.Hull.File, file.Unit))
	}
	if p.Hull.Units = cmp.Or(p.Hull.Units, file.Unit); p.Hull.Units != "" {
		p.UnitsSource = Stated
		return
	}
	size := file.Mesh.Bounds().Size()
	longest := max(size.X, size.Y, size.Z)
	p.Hull.Units, p.UnitsSource = mesh.Metre, Guessed
	switch {
	case longest >= surelyMillimetres:
		p.Hull.Units = mesh.Millimetre
	case longest >= surelyMetres:
		var choices []string
		for _, u := range []struct {
			mesh.Unit
			name string
		}{{mesh.Metre, "metres"}, {mesh.Foot, "feet"}, {mesh.Inch, "inches"}, {mesh.Centimetre, "cm"}, {mesh.Millimetre, "mm"}} {
			choices = append(choices, fmt.Sprintf("%.3g m if drawn in %s", longest*u.Metres()*p.Hull.Scale, u.name))
		}
		text := fmt.Sprintf("the units are not stated, and the mesh is %.4g long, which is %s", longest, strings.Join(choices, ", "))
		w := p.warn("units_in_doubt", "metres were taken, but "+text)
		w.Remedy, w.Settings = "state them with hull.units", settledBy("hull.units")
		p.UnitsSource, p.whichUnits = InDoubt, Diagnostic(*w)
		p.whichUnits.Severity, p.whichUnits.Text = diagnostic.Error, text
	}
}

// CheckUnits returns an error, with the length that each unit would give, if
// the hull's units were not stated and its size does not settle them.
func (b *Boat) CheckUnits() error {
	if b.UnitsSource != InDoubt {
		return nil
	}
	return b.place(b.prepared.whichUnits)
}

// reliesOnAxes reports whether there is, or in a boat file soon may be, a
// figure that would be misread if the hull were turned unasked.
func reliesOnAxes(d *Description, opt Options) bool {
	return d.Path != "" || d.hasPositions() || opt.Centre != nil || len(opt.Added) > 0 || d.Crew != Crew{} ||
		len(d.MotorWells) > 0 || (d.TransomCutout != nil && d.TransomCutout.Width > 0)
}

// resolveAxes reads from the shape whichever axis is not stated.
func (p preparer) resolveAxes(raw *mesh.Mesh) {
	unstated, settle := Guessed, p.guessAxes
	if reliesOnAxes(&p.resolved, p.options) {
		unstated, settle = Default, p.keepAxes
	}
	p.UpSource, p.BowSource = sourceOf(p.Hull.Up, unstated), sourceOf(p.Hull.Bow, unstated)
	p.questionStatedAxes(raw)
	if p.Hull.Up == "" || p.Hull.Bow == "" {
		settle(p.findAxes(raw, p.Hull.Up, p.Hull.Bow))
	}
}

func axisSettings(found survey.Axes) []diagnostic.Setting {
	return []diagnostic.Setting{{Key: "hull.up", Value: string(found.Up)}, {Key: "hull.bow", Value: string(found.Bow)}}
}

// guessAxes turns a bare mesh as its shape suggests.
func (p preparer) guessAxes(found survey.Axes) {
	p.Hull.Up, p.Hull.Bow = found.Up, found.Bow
	warn := func(code diagnostic.Code, text, remedy string, settings ...diagnostic.Setting) {
		w := p.warn(code, text)
		w.Remedy, w.Settings = remedy, settings
	}
	both := axisSettings(found)
	if found.UpEvidence == survey.Weak {
		p.UpSource = InDoubt
		warn("up_unknown", fmt.Sprintf("the shape does not show which way is up, so %s was taken", found.Up), "state it with hull.up", both[0])
	}
	if found.BowEvidence == survey.Weak {
		p.BowSource = InDoubt
		warn("bow_unknown", fmt.Sprintf("the shape does not show which end is the bow, so %s was taken", found.Bow), "state it with hull.bow", both[1])
	}
	if found.UpEvidence == survey.Likely && found.Up != mesh.PlusZ || found.BowEvidence == survey.Likely && found.Bow != mesh.PlusX {
		warn("hull_turned", fmt.Sprintf("the hull was turned, for its shape suggests that up is %s and the bow is %s", found.Up, found.Bow),
			"check that, and state it with hull.up and hull.bow", both...)
	}
}

// keepAxes turns nothing unasked, since the user's positions rely on the axes.
func (p preparer) keepAxes(found survey.Axes) {
	p.Hull.Up, p.Hull.Bow = cmp.Or(p.Hull.Up, mesh.PlusZ), cmp.Or(p.Hull.Bow, mesh.PlusX)
	d := diagnostic.Diagnostic{
		Severity: diagnostic.Error, Code: "axes_not_turned", Remedy: "state the axes with hull.up and hull.bow", Settings: axisSettings(found),
		Text: fmt.Sprintf("the shape says that up is %s and the bow is %s, but beside positions nothing is turned unasked", found.Up, found.Bow),
	}
	upDiffers, bowDiffers := found.Up != p.Hull.Up, found.Bow != p.Hull.Bow
	switch {
	case upDiffers && found.UpEvidence == survey.Plain:
		d.Key = "hull.up"
		p.faults = append(p.faults, d)
	case bowDiffers && found.BowEvidence == survey.Plain:
		d.Key = "hull.bow"
		p.faults = append(p.faults, d)
	case upDiffers || bowDiffers:
		d.Severity, d.Text = diagnostic.Warning, fmt.Sprintf("up %s and bow %s were taken; %s", p.Hull.Up, p.Hull.Bow, d.Text)
		p.Diagnostics = append(p.Diagnostics, d)
		if upDiffers {
			p.UpSource = Guessed
		}
		if bowDiffers {
			p.BowSource = Guessed
		}
	}
}

// questionStatedAxes warns where the shape plainly contradicts the user.
func (p preparer) questionStatedAxes(raw *mesh.Mesh) {
	if p.Hull.Up == "" && p.Hull.Bow == "" {
		return
	}
	found := p.findAxes(raw, "", "")
	if p.Hull.Up != "" && found.Up != p.Hull.Up && found.UpEvidence == survey.Plain {
		p.warn("axis_contradicted", fmt.Sprintf("up is stated as %s, but the shape says %s: check it", p.Hull.Up, found.Up))
	}
	if p.Hull.Bow != "" && found.Bow != p.Hull.Bow && found.BowEvidence == survey.Plain {
		p.warn("axis_contradicted", fmt.Sprintf("the bow is stated as %s, but the shape says %s: check it", p.Hull.Bow, found.Bow))
	}
}

func sourceOf(stated mesh.Axis, otherwise Source) Source {
	if stated != "" {
		return Stated
	}
	return otherwise
}
