package output

import (
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/models"
)

// lift is one thing that keeps water out of a swamped boat.
type lift struct {
	name, kind string
	volume     float64
}

func lifts(s *models.Swamped) []lift {
	var out []lift
	for _, r := range s.Regions {
		kind := "region"
		if r.Tank {
			kind = "tank"
		}
		out = append(out, lift{r.Name, kind, r.Volume})
	}
	if s.MaterialVolume > 0 {
		out = append(out, lift{"masses with a density", "material", s.MaterialVolume})
	}
	return out
}

func flotation(s *models.Swamped) record.Value {
	if s == nil {
		return record.Null()
	}
	return record.List(lifts(s), func(l lift) record.Value {
		return object("name", record.Text(l.name)).
			With("kind", record.Text(l.kind)).
			With("volume_m3", record.Number(l.volume)).Value()
	})
}

func flotationText(p *terminal.Page, s *models.Swamped) {
	if s == nil {
		return
	}
	var rows [][]string
	total := 0.0
	for _, l := range lifts(s) {
		rows = append(rows, []string{fixed(l.volume, 4) + " m³", l.kind, l.name})
		total += l.volume
	}
	if len(rows) != 1 {
		rows = append(rows, []string{fixed(total, 4) + " m³", "in all"})
	}
	p.Heading("Flotation, as cut to the hull")
	p.Grid("rlw", rows)
}
