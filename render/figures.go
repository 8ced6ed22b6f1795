package render

import (
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// waterlineFigures sets out the terms of the guideline that the waterlines give.
func (p *page) waterlineFigures() {
	var figures []figure
	add := func(name, value string) { figures = append(figures, figure{name, value}) }
	if p.SWL != nil {
		add(symbolSWLVolume+", displaced to SWL", inCubicMetres(p.Volumes.SWL))
		if p.Volumes.Light > 0 {
			add(symbolLightVolume+", displaced as equipped", inCubicMetres(p.Volumes.Light))
		}
		if len(p.Boat.MotorWells) > 0 {
			add("Motor wells under SWL", inCubicMetres(p.Volumes.MotorWell))
		}
		if p.Boat.EquipmentVolume != nil {
			add("Fixed equipment", inCubicMetres(p.Volumes.Equipment))
		}
		add(string(p.SWL.Kind)+", rising to the bow at", sheet.Fixed(float64(p.SWL.Slope), 2)+"°")
		add(symbolSWLDepth+", depth to SWL", inMetres(p.SWL.Depth))
	}
	if p.Light != nil {
		add("d, "+p.loadWords().name+" draft", inMetres(p.draftOf(*p.Light)))
	}
	if c := p.loaded(); c != nil {
		add("Loaded draft", inMetres(c.Equilibrium.Draft))
		add("Loaded trim", signed(c.Equilibrium.Trim, "bow down", "bow up"))
	}
	if p.Rating != nil {
		c := p.Rating.Criterion(rules.Freeboard)
		for _, f := range []struct {
			name  string
			value *float64
		}{{"f, freeboard required", c.F}, {sheet.Sub("f", "f") + ", at the bow", c.FF}, {"Least freeboard to spare", c.Margin}} {
			if f.value != nil {
				add(f.name, inMetres(*f.value))
			}
		}
	}
	if len(figures) > 0 {
		p.rule()
		p.y += padding - 3
		p.y += p.table(p.band(0), 3, figures) + padding - 3
	}
}

// waterlineNotes says what the drawing lacks or is unsure of, and which key settles it.
func (p *page) waterlineNotes() {
	for _, d := range p.Boat.Doubts {
		p.note("Unsure (" + d.Key + "): " + sentence(d.Text))
	}
	if p.Rating != nil {
		if c := p.Rating.Criterion(rules.Freeboard); p.loaded() == nil {
			p.note("No loaded waterline or freeboard line: " + sentence(c.Working))
		} else if c.Status != rules.Pass {
			p.note("She lacks the freeboard of " + c.Clause + ": " + sentence(c.Working))
		}
	}
	switch {
	case p.Light != nil:
	case p.Boat.Kg() > 0:
		p.note("No " + p.loadWords().name + " waterline was found for her mass of " + inKg(p.Boat.Kg()) + ".")
	case p.Unrated == nil:
		p.note("No " + p.loadWords().name + " waterline: her mass is unknown. Give masses in a boat file.")
	}
}
