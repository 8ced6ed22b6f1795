package rules

import "github.com/plimsoll-hull/plimsoll/models"

func (g *guideline) ambiguities() []models.Ambiguity {
	measured := guideline{boat: g.stated.AsMeasured(), swl: g.swl}
	measured.measureBeam()
	length := measured.boat.Length
	return acrossThreshold(g.stated, "the guideline's",
		threshold{"L", "m", g.length, length, longestBoat},
		threshold{"L", "m", g.length, length, alwaysSwampedUpTo},
		threshold{"L", "m", g.length, length, smallSailLength},
		threshold{"L × B", "m²", g.length * g.beam, length * measured.beam, smallSailArea})
}
