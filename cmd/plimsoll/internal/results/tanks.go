package results

import (
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
)

// Sounding returns the row of a sounding table for a tank at its fill.
func Sounding(tank hydro.Tank) (doc.Row, error) {
	s, err := tank.Sound()
	wet := s.Volume > 0
	return doc.Row{
		doc.Text(tank.Name).As("tank", "Tank").Leading(true),
		doc.Number(tank.Fill).Shown(doc.Number(100*tank.Fill).String()+" %").As("fill", "Fill").Leading(true),
		doc.Length(s.Depth).As("sounding_m", "Sounding"),
		doc.Volume(s.Volume).As("volume_m3", "Volume"),
		doc.Mass(s.Kg).Places(1).As("mass_kg", "Mass"),
		doc.Length(s.Centre.X).If(wet).As("lcg_m", "LCG"),
		doc.Length(s.Centre.Y).If(wet).As("tcg_m", "TCG"),
		doc.Length(s.Centre.Z).If(wet).As("vcg_m", "VCG"),
		doc.Moment(s.FreeSurface).Places(1).As("free_surface_kgm", "Free surface"),
	}, err
}
