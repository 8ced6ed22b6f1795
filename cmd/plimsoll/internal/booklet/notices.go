package booklet

import (
	"slices"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// notice is a reason why a booklet cannot be signed.
type notice struct {
	heading string
	fails   bool // she is unsafe or is not shown to pass; otherwise only the inputs are unsure
	tone    doc.Tone
	items   []doc.Figure // a sentence each
}

// notices returns them with the gravest first.
func (m *maker) notices() []notice {
	return slices.DeleteFunc([]notice{
		{"Unsafe", true, doc.Bad, m.dangers()},
		{"Fails criteria", true, doc.Bad, m.shortfalls(rules.Fail)},
		{"Not shown to pass", true, doc.Caution, m.shortfalls(rules.NotAssessed)},
		{"Provisional", false, doc.Caution, doc.Each(m.unconfirmed(), func(a assumption) doc.Figure { return doc.Text(a.text) })},
	}, func(n notice) bool { return len(n.items) == 0 })
}

func (m *maker) dangers() (items []doc.Figure) {
	for _, l := range m.loadings {
		if word, sentence := l.danger(); word != "" {
			items = append(items, doc.Phrase("In the condition “%s” %s.", l.name, sentence))
		}
	}
	return items
}

// assumption is a sentence for the client, and the key with which the author would do away with it.
type assumption struct{ key, text string }

// unconfirmed says what was assumed or can be read in two ways. Every figure rests on it.
func (m *maker) unconfirmed() (items []assumption) {
	b := m.stated
	add := func(holds bool, key, text string) {
		if holds {
			items = append(items, assumption{key, text})
		}
	}
	unsure := func(s models.Source) bool { return s == models.Guessed || s == models.InDoubt }
	add(b.UnitsSource != models.Stated, "hull.units", "The unit of the hull’s drawing was guessed to be "+string(b.Hull.Units)+". If it is not, every figure is wrong.")
	add(unsure(b.UpSource), "hull.up", "Which way is up in the hull’s drawing was guessed.")
	add(unsure(b.BowSource), "hull.bow", "Which end of the hull’s drawing is the bow was guessed.")
	add(len(m.boat.Inlets) > len(b.Inlets), "hull.deck", "Whether her deck is watertight has not been stated. She is taken as an open boat, which floods at her deck edge.")
	add(b.Openings == nil, "openings", "Her vents, doors and other openings have not been listed. She may flood sooner than is shown.")
	for _, a := range b.Ambiguities {
		add(true, a.Settings[0].Key, "In doubt: "+m.sentence(a.Text))
	}
	for _, text := range m.impossibilities() {
		add(true, "", "She cannot be as she is described: "+m.sentence(text))
	}
	return items
}

func (m *maker) impossibilities() (texts []string) {
	own := len(m.boat.Impossible())
	for i, l := range m.loadings {
		for k, d := range l.impossible {
			if k >= own || i == 0 {
				texts = append(texts, doc.When(k >= own, "in the condition “"+l.name+"”, ")+d.Text)
			}
		}
	}
	return texts
}

// warnings are what the reader should know, but need not keep the booklet from being signed.
func (m *maker) warnings() (items []string) {
	for _, l := range m.loadings {
		for _, sole := range l.above.Soles {
			if sole.Height < 0 {
				items = append(items, doc.Phrase("In the condition “%s” the sole of the %s is %s under water.", l.name, sole.Name, doc.Length(-sole.Height)).Written(m.Imperial))
			}
		}
	}
	noticed := slices.Concat(m.boat.Impossible(), doc.Each(m.stated.Ambiguities, func(a models.Ambiguity) models.Diagnostic { return a.Diagnostic }))
	for _, d := range m.stated.Diagnostics {
		if !slices.ContainsFunc(noticed, func(n models.Diagnostic) bool { return n.Code == d.Code && slices.Equal(n.Settings, d.Settings) }) {
			items = append(items, words.Capitalised(m.sentence(d.Text)))
		}
	}
	return items
}

// mostOnCover is how many sentences of one notice the first page has room for.
const mostOnCover = 6

// box sets the notice's first few sentences in a frame.
func (n notice) box() doc.Block {
	blocks := doc.Each(n.items[:min(len(n.items), mostOnCover)], func(f doc.Figure) doc.Block { return doc.Paragraph{Text: f} })
	if more := len(n.items) - mostOnCover; more > 0 {
		blocks = append(blocks, doc.Say("And %s more, which the last chapter lists.", more))
	}
	return doc.Framed(doc.Notice, n.tone, n.heading+": not for signing", blocks...)
}

func (n notice) sentences(imperial bool) []string {
	return doc.Each(n.items, func(f doc.Figure) string { return f.Written(imperial) })
}

func (n notice) line(imperial bool) string {
	return strings.ToUpper(n.heading) + ". " + strings.Join(n.sentences(imperial), " ")
}

// standing is what the foot of every page says: the gravest notice, if there is one.
func (m *maker) standing(notices []notice) string {
	if len(notices) == 0 {
		return "Stability booklet" + doc.When(m.checked == nil, ", no criteria applied")
	}
	return strings.ToUpper(notices[0].heading) + ": not for signing"
}

// settlingKeys returns the keys that would do away with what is unconfirmed.
func (m *maker) settlingKeys() []string {
	keys := doc.Each(m.unconfirmed(), func(a assumption) string { return a.key })
	return doc.Distinct(slices.DeleteFunc(keys, func(key string) bool { return key == "" }))
}
