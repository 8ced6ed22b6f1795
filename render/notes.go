package render

import (
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// waterlineFigures sets out the terms of the guideline that the waterlines give.
func (p *page) waterlineFigures() {
	var figures []figure
	add := func(name, value string) { figures = append(figures, figure{name, value}) }
	add(symbolSWLVolume+", displaced to SWL", inCubicMetres(p.volumes.SWL))
	if p.volumes.Light > 0 {
		add(symbolLightVolume+", displaced as equipped", inCubicMetres(p.volumes.Light))
	}
	if len(p.Boat.MotorWells) > 0 {
		add("Motor wells under SWL", inCubicMetres(p.volumes.MotorWell))
	}
	if p.Boat.EquipmentVolume != nil {
		add("Fixed equipment", inCubicMetres(p.volumes.Equipment))
	}
	add(string(p.swl.Kind)+", rising to the bow at", sheet.Fixed(float64(p.swl.Slope), 2)+"°")
	add(symbolSWLDepth+", depth to SWL", inMetres(p.swl.Depth))
	if p.afloat != nil {
		add("d, "+p.loadWords().name+" draft", inMetres(p.draftOf(*p.afloat)))
	}
	if c := p.loaded; c != nil {
		add("Loaded draft", inMetres(c.Equilibrium.Draft))
		add("Loaded trim", signed(c.Equilibrium.Trim, "bow down", "bow up"))
	}
	for _, c := range p.criteria(rules.RoleLoaded) {
		if c.F != nil && c.FF != nil {
			add("f, freeboard required", inMetres(*c.F))
			add(sheet.Sub("f", "f")+", at the bow", inMetres(*c.FF))
		}
		if c.Margin != nil {
			add("Least freeboard to spare", inMetres(*c.Margin))
		}
	}
	p.rule()
	p.y += padding - 3
	p.y += p.table(p.band(0), 3, figures) + padding - 3
}

// waterlineNotes says what the drawing lacks or is unsure of, and which key settles it.
func (p *page) waterlineNotes() {
	for _, d := range p.Boat.Doubts {
		p.note("Unsure (" + d.Key + "): " + sentence(d.Text))
	}
	for _, c := range p.criteria(rules.RoleLoaded) {
		if p.loaded == nil {
			p.note("No loaded waterline or freeboard line: " + sentence(c.Working))
		} else if c.Status != rules.Pass {
			p.note("She lacks the freeboard of " + c.Clause + ": " + sentence(c.Working))
		}
	}
	switch {
	case p.afloat != nil:
	case p.Boat.Kg() > 0:
		p.note("No " + p.loadWords().name + " waterline was found for her mass of " + inKg(p.Boat.Kg()) + ".")
	case p.Unrated == nil:
		p.note("No " + p.loadWords().name + " waterline: her mass is unknown. Give masses in a boat file.")
	}
}
