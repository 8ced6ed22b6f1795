package render

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/rules"
)

var (
	areaSea    = tinted("sea", 0xdcebf9)
	areaAboard = tinted("water-aboard", 0xb3d1ee)
	areaDry    = sheet.Area{Edge: sheet.Pen{Layer: "dry"}, Fill: sheet.White}
	penSurface = sheet.Pen{Layer: "water", Width: 0.8, Colour: inkBlue, Dashes: longDashed}
	penAboard  = sheet.Pen{Layer: "water-aboard", Width: 0.5, Colour: inkBlue}
	penBeyond  = sheet.Pen{Layer: "beyond", Width: 0.35, Colour: inkGrey}
	penForce   = sheet.Pen{Layer: "force", Width: 0.5, Colour: sheet.Black}
)

// The room round a heeled section, in points.
const heelAbove, heelBelow, heelBeside = 20, 14, 8

var heelRoles = []rules.Role{rules.RoleLightHeel, rules.RoleLoadedHeel, rules.RoleSwamped}

func solveHeel(ctx context.Context, p *page) (layout, error) {
	if err := p.cutFlotation(ctx); err != nil {
		return nil, err
	}
	tests, err := p.heelTests(ctx)
	return func() { p.heelSections(ctx, tests) }, err
}

// heelSections draws the tests to one scale, each with its figures.
func (p *page) heelSections(ctx context.Context, tests []rules.Condition) {
	const gutter, mostHeight = 16, 175
	p.noteUnsolved(heelRoles...)
	columns := 1
	if len(tests) > 2 {
		columns = 2
	}
	width := (pageWidth+gutter)/float64(columns) - gutter
	var largest r2.Vec
	for _, c := range tests {
		size := p.heelExtent(c).Size()
		largest = sheet.Pt(max(largest.X, size.X), max(largest.Y, size.Y))
	}
	scale := scaleFor(largest, width-2*heelBeside, p.room(2*mostHeight)/2)

	p.scaledCaption("Sections", "looking forward, with the water level", scale)
	var top float64
	for i, c := range tests {
		if ctx.Err() != nil {
			return
		}
		if i%columns == 0 {
			p.rule()
			top = p.y
		}
		box := sheet.Rect(pageLeft+float64(i%columns)*(width+gutter), top+captionHeight, width, heelAbove+scale*largest.Y+heelBelow)
		p.captionIn(sheet.Rect(box.Min.X, top, width, captionHeight), c.Name, "")
		p.heelSection(newPanel(projectionOf(c), p.heelExtent(c), scale, box, margins{above: heelAbove, below: heelBelow}), c)
		below := box.Add(sheet.Pt(0, box.Size().Y+padding/2))
		if c.Swamped && c.Equilibrium.Floats() {
			below = below.Add(sheet.Pt(0, p.swampedProfile(below.Min, width, c)+padding/2))
		}
		p.y = max(p.y, below.Min.Y+p.table(below, 4-columns, p.heelFigures(c))+padding/2)
	}
}

// heelTests returns the conditions to draw: the tests of her rating, or a stated load.
func (p *page) heelTests(ctx context.Context) ([]rules.Condition, error) {
	if p.stated {
		load, err := p.own.Load()
		if err != nil {
			return nil, missing(Heel, err)
		}
		e, err := p.own.Equilibrium(ctx)
		return []rules.Condition{{Name: p.loadWords().title, Load: load, TestLoad: p.Boat.Added, Equilibrium: e}}, err
	}
	if p.Rating == nil {
		return nil, missing(Heel, p.Unrated)
	}
	if tests := p.conditions(heelRoles...); tests != nil {
		return tests, nil
	}
	why := diagnostic.Diagnostic{Severity: diagnostic.Error, Code: "no_heel_test", Text: "no heel test was assessed"}
	if tests := p.criteria(heelRoles...); len(tests) > 0 {
		why.Text += ": " + tests[0].Working
		for _, key := range tests[0].Needs {
			why.Settings = append(why.Settings, diagnostic.Setting{Key: key})
		}
	}
	return nil, missing(Heel, why)
}

// noteUnsolved says why a criterion with one of the roles has nothing to draw.
func (p *page) noteUnsolved(roles ...rules.Role) {
	for _, c := range p.criteria(roles...) {
		if !slices.ContainsFunc(p.Rating.Conditions, func(solved rules.Condition) bool { return solved.Criterion == c.ID }) {
			p.note(fmt.Sprintf("%s (%s) is not drawn: %s", c.Title, c.Clause, sentence(c.Working)))
		}
	}
}

// projectionOf looks forward along the water. A boat that finds no rest is shown upright.
func projectionOf(c rules.Condition) projection {
	if !c.Equilibrium.Floats() {
		return fromAstern
	}
	return projection{right: r3.Scale(-1, c.Equilibrium.Port()), up: c.Equilibrium.Up()}
}

func (p *page) heelExtent(c rules.Condition) r2.Box {
	points := []r3.Vec{c.Load.Centre()}
	for _, m := range c.TestLoad {
		points = append(points, m.At)
	}
	if e := c.Equilibrium; e.Floats() {
		points = append(points, e.Gravity, e.Centre, onSurface(e))
		if e.Clearance != nil {
			points = append(points, e.Clearance.At)
		}
	}
	return projectionOf(c).extent(p.Boat.Vessel.Hull, points...)
}

func (p *page) heelSection(v panel, c rules.Condition) {
	e, hull := c.Equilibrium, p.Boat.Vessel.Hull
	if !e.Floats() {
		p.uprightSection(v, c)
		return
	}
	cut := mesh.PlaneThrough(e.Centre, e.Forward())
	p.note("Each section in water is cut through B. Points and outlines ahead of it or astern are projected level, so their heights above the water are true.")
	sea := v.under(e.Plane, e.Centre)
	p.shade(areaSea, "Water", sea.Rings(sheet.Border(v.box))...)
	p.Shade(areaDry, v.slice(hull, cut)...)
	if c.Swamped {
		p.waterAboard(v, e, cut)
	}
	p.stroke(penBeyond, "Inner parts, and outline of the whole hull", v.silhouette(p.Boat)...)
	p.hullSection(v, cut)
	p.stroke(penSurface, "Surface of the water", surface(sea, v.box)...)

	const arrow = 17
	g, b := v.point(e.Gravity), v.point(e.Centre)
	p.Stroke(penCentreline, sheet.Line{g, b})
	p.Arrow(penForce, r2.Sub(g, sheet.Pt(0, arrow)), r2.Sub(g, sheet.Pt(0, markGravity.Radius)))
	p.Arrow(penForce, r2.Add(b, sheet.Pt(0, arrow)), r2.Add(b, sheet.Pt(0, markBuoyancy.Radius)))
	p.markItems(v, markGravity, "G, centre of gravity with the load", []item{{"G", g}}, true)
	p.markItems(v, markBuoyancy, "B, centre of buoyancy", []item{{"B", b}}, true)
	p.markTestLoad(v, c)
	if e.Clearance != nil {
		p.label(p.clearanceText(e.Clearance.Height), v.box, p.markInletAt(v, e.Clearance.At))
	}
}

// uprightSection shows where the load was put on a boat that capsizes or sinks under it.
func (p *page) uprightSection(v panel, c rules.Condition) {
	verdict := "She " + cmp.Or(when(c.Equilibrium.State == hydro.Sunk, "sinks"), "capsizes") + ". Drawn upright, as loaded."
	style := inInk(textCaption, inkRed)
	p.write(style, verdict, v.box.Center().X, v.box.Min.Y+style.Size+2, sheet.Centre)
	p.Stroke(penBeyond, v.silhouette(p.Boat)...)
	p.hullSection(v, across(alongX, c.Load.Centre().X))
	p.markItems(v, markGravity, "G, centre of gravity with the load", []item{{"G", v.point(c.Load.Centre())}}, true)
	p.markTestLoad(v, c)
}

func (p *page) markTestLoad(v panel, c rules.Condition) {
	var items []item
	for _, m := range c.TestLoad {
		if m.Kg != 0 {
			items = append(items, item{p.inMass(m.Kg), v.point(m.At)})
		}
	}
	p.markItems(v, markLoad, cmp.Or(when(p.stated, "Added mass"), "Test load"), items, true)
}

// outcome says how she fares in a condition, and how its criterion judges that.
func (s subject) outcome(c rules.Condition) []figure {
	state := figure{"State", string(c.Equilibrium.State)}
	if c.Swamped && c.Equilibrium.Floats() {
		state.value = "swamped, afloat"
	}
	if s.Rating == nil {
		return []figure{state}
	}
	criterion := s.Rating.Criterion(c.Criterion)
	return []figure{{"Clause " + criterion.Clause, doc.Status(criterion.Status).String()}, state}
}

func (p *page) heelFigures(c rules.Condition) []figure {
	e := c.Equilibrium
	figures := append(p.outcome(c), figure{"Mass", p.inMass(e.Kg)})
	if c.Moment != 0 {
		figures = append(figures, figure{"Moment", p.amount(math.Abs(c.Moment), 1, "kg·m")})
	}
	if e.Floats() {
		figures = append(figures, figure{"Heel", heelText(e.Heel)}, figure{"Trim", trimText(e.Trim)})
		if p.Rating != nil && p.Rating.Criterion(c.Criterion).MostHeel > 0 {
			figures = append(figures, figure{"Most heel allowed", sheet.Short(float64(p.Rating.Criterion(c.Criterion).MostHeel)) + "°"})
		}
	}
	if e.Clearance != nil {
		figures = append(figures, figure{"Clearance", p.inLength(e.Clearance.Height)}, figure{"Inlet", sheet.Plain(e.Clearance.Inlet)})
	}
	return figures
}
