package workbench

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// question is something missing, in doubt or advised, with what can be done about it.
type question struct {
	Title   string        `json:"title"`
	Text    string        `json:"text"`
	At      *viewer.Point `json:"at"`
	Field   string        `json:"field,omitempty"` // a key that can be typed in on the spot
	Answers []answer      `json:"answers,omitempty"`
}

// answer is a button. It makes changes, or asks for a key to be pointed out, or goes to a key's field.
type answer struct {
	Label   string   `json:"label"`
	Changes []change `json:"changes,omitempty"`
	Note    string   `json:"note,omitempty"` // to say once they are made
	Point   string   `json:"point,omitempty"`
	Show    string   `json:"show,omitempty"`
}

func stating(label, key, typed string) answer {
	return answer{Label: label, Changes: []change{{Do: doSet, Key: key, Value: typed}}}
}

func pointing(label, key string) answer { return answer{Label: label, Point: key} }

func showing(label, key string) answer { return answer{Label: label, Show: key} }

func optionalPoint(at *r3.Vec) *viewer.Point {
	if at == nil {
		return nil
	}
	return new(viewer.PointOf(*at))
}

// questionsOf lists what stands between a rating and a final one.
func questionsOf(b *models.Boat, r *rules.Rating) (list []question) {
	for _, d := range r.Doubts {
		list = append(list, ask(b, d.Key, cmp.Or(d.Brief, d.Text), d.At))
	}
	for _, m := range r.Missing {
		followsSeats := m.Key == "crew" && slices.ContainsFunc(r.Missing, func(m rules.Missing) bool { return m.Key == "seats" })
		if !followsSeats && !slices.ContainsFunc(r.Doubts, func(d rules.Doubt) bool { return d.Key == m.Key }) {
			list = append(list, ask(b, m.Key, cmp.Or(m.Brief, m.Why), nil)) // the buttons write it
		}
	}
	return list
}

// idleDoubts lists those that do not change her number alone. Settling several of them still may.
func idleDoubts(b *models.Boat, r *rules.Rating) (list []question) {
	for _, a := range b.Ambiguities {
		if key := a.Settings[0].Key; !slices.ContainsFunc(r.Doubts, func(d rules.Doubt) bool { return d.Key == key }) {
			list = append(list, ask(b, key, a.Text, a.At))
		}
	}
	return list
}

// questionsBeforeRating lists the keys for want of which she was refused, and her doubts.
func questionsBeforeRating(b *models.Boat, refusal error) (list []question) {
	for _, d := range diagnostic.In(refusal) {
		for _, s := range d.Settings {
			list = append(list, ask(b, s.Key, cmp.Or(entryAt(s.Key).Help, d.Text), d.At))
		}
	}
	for _, a := range b.Ambiguities {
		list = append(list, ask(b, a.Settings[0].Key, a.Text, a.At))
	}
	return list
}

// holes lists those of the mesh.
func holes(b *models.Boat) (list []question) {
	for _, o := range b.Envelope.Openings {
		if o.Kind == envelope.Hole {
			list = append(list, question{
				Title: "A hole in the mesh", At: optionalPoint(&o.Lowest), Answers: []answer{watertight(o.Lowest)},
				Text: fmt.Sprintf("Water enters by this hole of %s, from z = %s.", doc.Area(o.Area), doc.Length(o.Lowest.Z)),
			})
		}
	}
	return list
}

// warnings lists those that the page does not show as a doubt, or beside her number.
func (s *Server) warnings(b *models.Boat, all models.Diagnostics) (list []question) {
	for _, w := range all {
		if w.Code != fewerAsLoaded && !slices.ContainsFunc(b.Ambiguities, func(a models.Ambiguity) bool { return a.Code == w.Code }) {
			list = append(list, question{Text: sentence(s.withRemedy(w)), At: optionalPoint(w.At)})
		}
	}
	return list
}

// sentence gives a text its full stop and, unless it starts with a symbol or a key, its capital.
func sentence(text string) string {
	if text == "" || text[0] >= utf8.RuneSelf {
		return text
	}
	if first, _, _ := strings.Cut(text, " "); strings.ContainsAny(strings.TrimSuffix(first, "."), "_.") {
		return words.Stopped(text)
	}
	return words.Capitalised(words.Stopped(text))
}

func watertight(at r3.Vec) answer {
	return answer{Label: "This is watertight", Changes: []change{{Do: doAdd, Key: "closed_openings", Points: []viewer.Point{viewer.PointOf(at)}}}}
}

// ask offers the answers that suit a key.
func ask(b *models.Boat, key, text string, at *r3.Vec) question {
	e := entryAt(key)
	q := question{Title: cmp.Or(e.Label, key), Text: sentence(text), At: optionalPoint(at), Answers: particularAnswers(b, key, at)}
	switch {
	case e.Type == "number":
		q.Field = key
	case q.Answers != nil:
	case e.Type == "choice":
		q.Answers = doc.Each(e.Choices, func(word string) answer { return stating(strings.ReplaceAll(word, "_", " "), key, word) })
	case nameOf(key) == "outside", key == "dimensions_confirmed":
		q.Answers = []answer{stating("That is right", key, "true")}
	case e.Type == "position":
		q.Answers = []answer{pointing("Point at it", key)}
	case e.Path == "":
		q.Answers = []answer{showing("Show the key", yamlfile.Parent(key))}
	default:
		q.Answers = []answer{showing("Show the key", key)}
	}
	return q
}

func particularAnswers(b *models.Boat, key string, at *r3.Vec) []answer {
	none := stating("She has none", key, "[]")
	switch key {
	case "masses":
		if len(b.Masses) > 0 {
			return []answer{showing("Show the masses", key), pointing("Point at another mass", key)}
		}
		return []answer{pointing("Point at her centre of gravity", key)}
	case "masses.at":
		if i := slices.IndexFunc(b.Masses, func(m models.Mass) bool { return m.At == nil }); i >= 0 {
			return []answer{pointing("Point at "+b.Masses[i].Name, b.Placement("masses", i).Key+".at")}
		}
	case "seats":
		return []answer{pointing("Point at a seat", key), none}
	case "crew":
		return []answer{pointing("Point at a seat", "seats"), pointing("People sit here", key)}
	case "openings":
		return []answer{pointing("Point at a way in", key), stating("She has no others", key, "[]")}
	case "flotation":
		return []answer{pointing("Point at a foam block", key), none}
	case "passenger_areas":
		return []answer{pointing("Point at the floor", key)}
	case "windage":
		return []answer{stating("The mesh shows it all", key, "[]"), showing("Add an outline", key)}
	case "transom_cutout":
		return []answer{pointing("Point at its sill", key), stating(none.Label, key, "none")}
	case "cabin_volume", "equipment_volume", "bilge_keel_area":
		return []answer{stating(none.Label, key, "0")}
	case "length":
		return []answer{stating(fmt.Sprintf("%.3f m is right", b.Length), key, fmt.Sprintf("%.3f", b.Length))}
	case "beam":
		return []answer{stating(fmt.Sprintf("%.3f m is right", b.Beam), key, fmt.Sprintf("%.3f", b.Beam))}
	case "deck_lines":
		return []answer{pointing("The deck line is here", key), asFound(b)}
	case "deck_type", "cockpits":
		return deckAnswers(b, key)
	case "inclining":
		return []answer{showing("Show the masses", "masses"), showing("Show the test", key)}
	case "closed_openings":
		if at == nil {
			return nil
		}
		if slices.ContainsFunc(b.Ambiguities, func(a models.Ambiguity) bool { return a.Code == "cockpit_leads_on" && *a.At == *at }) {
			// A new cockpit's box is too small. To call that watertight would seal an open boat from end to end.
			return []answer{showing("Show the cockpits", "cockpits"), pointing("Point at a door or hatch", "openings"), showing("Show the key", key)}
		}
		return []answer{watertight(*at)}
	}
	return nil
}

// deckAnswers suit a deck_type that the rest of her does not bear out. Only the
// cautious answer takes one click: a deck is declared in its own field.
func deckAnswers(b *models.Boat, key string) (answers []answer) {
	stated := b.Description.DeckType
	if key == "cockpits" || stated == models.DeckTypeCockpit || stated == models.DeckTypeWell {
		answers = append(answers, pointing("Point at a cockpit's sole", "cockpits"))
	}
	switch {
	case b.DeckType != stated: // she is taken for an open boat
		return append(answers, stating("She is an open boat", "deck_type", string(models.DeckTypeOpen)), showing("Show her deck", "hull.deck"))
	case key == "cockpits":
		return append(answers, showing("Show her deck type", "deck_type"))
	}
	return answers
}

// asFound states the deck line that the picture shows.
func asFound(b *models.Boat) answer {
	a := answer{Label: "It is as shown"}
	for _, h := range b.Survey.Hulls {
		if h.Centreplane >= b.Survey.Centreplane-0.01*b.Beam { // each line is mirrored
			a.Changes = append(a.Changes, change{Do: doAdd, Key: "deck_lines", Points: simplified(h.Port, 0.001)})
		}
	}
	return a
}
