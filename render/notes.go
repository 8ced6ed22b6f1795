package render

import (
	"fmt"
	"reflect"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// mostDoubts is how many are named and noted. More would leave the boat no room.
const mostDoubts = 6

// doubts returns what can be read in two ways: first what bears on her rating,
// which gives the other number too, and then the rest.
func (s subject) doubts() (doubts []rules.Doubt) {
	if s.Rating != nil {
		doubts = slices.Clone(s.Rating.Doubts)
	}
	rated := doubts
	for _, a := range s.Boat.Ambiguities {
		key := a.Settings[0].Key
		if !slices.ContainsFunc(rated, func(d rules.Doubt) bool { return d.Key == key && reflect.DeepEqual(d.At, a.At) }) {
			doubts = append(doubts, rules.Doubt{Key: key, Text: "unsure (" + key + " settles it): " + a.Text + when(s.Rating != nil, "; her rating is the same either way"), At: a.At})
		}
	}
	return doubts
}

// markDoubts rings the place of each doubt, and names its key and its note.
func (p *page) markDoubts(v panel) {
	var items []item
	for i, d := range p.doubts() {
		if d.At != nil {
			items = append(items, item{when(i < mostDoubts, fmt.Sprintf("Unsure (%s): note %d", d.Key, i+1)), v.point(*d.At)})
		}
	}
	p.markItems(v, markDoubt, "Unsure here: see the notes", items, false)
	for _, it := range items {
		p.Label(sheet.Label{Style: textDoubt, Text: it.name, Anchors: []r2.Vec{it.at}, Within: v.box})
	}
}

func (p *page) noteDoubts() {
	doubts := p.doubts()
	for i, d := range doubts[:min(len(doubts), mostDoubts)] {
		p.note(fmt.Sprintf("Note %d: %s", i+1, sentence(d.Text)))
	}
	if more := len(doubts) - mostDoubts; more > 0 {
		p.note(fmt.Sprintf("%d more places are unsure, and are ringed but not named.", more))
	}
}

// waterlineFigures sets out the terms of the guideline that the waterlines give.
func (p *page) waterlineFigures() {
	var figures []figure
	add := func(name, value string) { figures = append(figures, figure{name, value}) }
	add(symbolSWLVolume+", displaced to "+p.swlName(), p.inVolume(p.volumes.SWL))
	if p.volumes.Light > 0 {
		add(symbolLightVolume+", displaced as equipped", p.inVolume(p.volumes.Light))
	}
	if len(p.Boat.Cockpits) > 0 {
		add("Cockpits and wells under "+p.swlName(), p.inVolume(p.volumes.MotorWell))
	} else if len(p.Boat.MotorWells) > 0 {
		add("Motor wells under "+p.swlName(), p.inVolume(p.volumes.MotorWell))
	}
	if p.Boat.EquipmentVolume != nil && p.swl.Kind != rules.FloatPlane {
		add("Fixed equipment", p.inVolume(p.volumes.Equipment))
	}
	add(string(p.swl.Kind)+", rising to the bow at", sheet.Fixed(float64(p.swl.Slope), 2)+"°")
	add(symbolSWLDepth+", depth to "+p.swlName(), p.inLength(p.swl.Depth))
	if p.afloat != nil {
		add("d, "+p.loadWords().name+" draft", p.inLength(p.depthOf(*p.afloat)))
	}
	if c := p.loaded; c != nil {
		add("Loaded draft", p.inLength(c.Equilibrium.Draft))
		add("Loaded trim", trimText(c.Equilibrium.Trim))
	}
	for _, c := range p.criteria(rules.RoleLoaded) {
		if c.F != nil && c.FF != nil {
			add("f, freeboard required", p.inLength(*c.F))
			add(sheet.Sub("f", "f")+", at the bow", p.inLength(*c.FF))
		}
		if c.Margin != nil {
			add("Least freeboard to spare", p.inLength(*c.Margin))
		}
	}
	p.rule()
	p.y += padding - 3
	p.y += p.table(p.band(0), 3, figures) + padding - 3
}

// waterlineNotes says what the drawing lacks or is unsure of, and which key settles it.
func (p *page) waterlineNotes() {
	p.noteDoubts()
	for _, c := range p.criteria(rules.RoleLoaded) {
		if p.loaded == nil {
			p.note("No loaded waterline or freeboard line: " + sentence(c.Working))
		} else if c.Status != rules.Pass {
			p.note("She lacks the freeboard of " + c.Clause + ": " + sentence(c.Working))
		}
	}
	switch {
	case p.afloat != nil:
	case p.stated:
		p.note("She capsizes or sinks under this load, so no waterline is drawn.")
	case p.Boat.Kg() > 0:
		p.note("No light waterline was found for her mass of " + p.inMass(p.Boat.Kg()) + ".")
	case p.Unrated == nil:
		p.note("No light waterline: her mass is unknown. Give masses in a boat file.")
	}
}
