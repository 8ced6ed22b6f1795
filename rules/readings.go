package rules

import (
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
)

// listReadings names each of our readings that bears on this result. stated is
// the boat before her deck was assumed open.
func (r *rater) listReadings(stated *models.Boat) {
	r.readHull(stated)
	r.readBasic()
	if r.further != nil {
		r.readIntact()
	}
	if r.Swamped != nil {
		r.readSwamped()
	}
}

func (r *rater) read(bears bool, id, clause, key, text string) {
	if bears {
		r.Readings = append(r.Readings, Reading{ID: id, Clause: clause, Key: key, Text: text})
	}
}

func (r *rater) readHull(stated *models.Boat) {
	b := r.Boat
	multihull := len(b.Survey.Hulls) > 1
	r.read(multihull && b.BeamSource != models.Stated, "multihull_beam", "1-2.2.2", "beam",
		"B is taken over the outermost hulls that reach below SWL.")
	r.read(multihull, "multihull_swl", "2-1.1", "deck_lines",
		"SWL has the slope of the longest hull's deck line and lies above no hull's; beams and bridge decks never raise it.")
	r.read(len(b.Inlets) > len(stated.Inlets), "open_deck", "2-1.1", "hull.deck",
		"The deck is not stated to be watertight, so water is taken to enter at the deck line.")
	r.read(slices.ContainsFunc(b.Inlets, func(i models.Inlet) bool { return i.Kind == models.InletCableHole }), "cable_holes", "2-1.3", "",
		"Cable holes of up to 45 cm² in all need no freeboard, but must stay above water, upright and heeled.")
}

func (r *rater) readBasic() {
	b := r.Boat
	motor := b.Propulsion == models.Motor
	conventional := r.Form == models.FormConventional
	r.read(motor && conventional, "conventional_form", "2-1.1", "hull.form",
		"A conventional hull gets the lesser of the formulas by volume and by dimensions.")
	r.read(motor && !conventional, "unusual_form", "2-1.1", "hull.form",
		"An unusual hull, such as a multihull, gets the formula by volume alone.")
	r.read(motor && conventional && r.load == nil, "level_light", "2-1.1", "masses.at",
		"With no centre of gravity given, the equipped boat floats parallel to SWL.")
	r.read(len(b.Seats) > 1, "seat_by_seat", "2-1.2", "",
		"Places are counted seat by seat, each rounded down.")
	r.read(!motor && atMost(r.Length, 7.6) != atMost(r.Length*r.Beam, 17), "both_sail_formulas", "2-2.1", "",
		"Both formulas for sailing boats apply to her, and the lesser holds.")
}

func (r *rater) readIntact() {
	b := r.Boat
	under := "seats"
	if *b.Crew.Z == r.lowestSeat {
		under = "deck line, as she is decked"
	}
	r.read(true, "test_load", "3-3.2", "crew",
		"In all of chapter 3 the people's centre is 0.3 m above the "+under+", and sinkage, trim and heel are free.")
	r.read(len(b.MotorWells) > 0, "open_well", "3-1.1", "",
		"A motor well is open to the sea, and gives no buoyancy.")
	share := fmt.Sprintf("%.0f %%", 100*b.Readings.BowShare)
	r.read(!b.Foredeck && !b.Readings.BowStep, "broken_line", "3-1.1", "readings.bow_share",
		"The required freeboard rises in a straight line, over the forward "+share+" of L, from f to the greater of f and f_f at the stem.")
	r.read(!b.Foredeck && b.Readings.BowStep, "stepped_line", "3-1.1", "readings.bow_step",
		"The greater of f and f_f is required over all the forward "+share+" of L.")
	r.read(!b.Readings.ConstantMoment, "real_test_load", "3-3.1", "readings.constant_moment",
		"The heel tests move a real mass to the side, as in 3-3.2, so its lever shortens as she heels.")
	r.read(b.Readings.ConstantMoment, "constant_moment", "3-3.1", "readings.constant_moment",
		"The heel tests keep the load on the centreplane and apply the moment undiminished.")
}

func (r *rater) readSwamped() {
	readings := r.Boat.Readings
	r.read(true, "brim_full", "1-2.4", "flotation",
		"Swamped is brim-full: water stands at each hull's lowest rim point, or at the sea's level if that is higher.")
	r.read(true, "even_keel", "3-2.2", "readings.even_keel_deg",
		fmt.Sprintf("Near an even keel is at most %g° of heel and of trim, and the people's load gives no lift.", readings.EvenKeelDeg))
	how := "10 + 5 n kg of the load moved 0.5 B to the side"
	if readings.ConstantMoment {
		how = "the load on the centreplane and the moment undiminished"
	}
	r.read(true, "swamped_stable", "3-4", "readings.swamped_heel_deg",
		fmt.Sprintf("Stable is settling at no more than %g° with %s.", readings.SwampedHeelDeg, how))
}
