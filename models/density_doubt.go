package models

import (
	"context"
	"fmt"
	"regexp"
	"slices"
)

const (
	// lightestHull is less than any boatbuilding timber (paulownia has 280), and more
	// than foam, or than the figures for GRP and aluminium in lb/ft³ (94 and 168).
	lightestHull = 250 // kg/m³
	// mainShare is more of a boat's mass than her foam ever is.
	mainShare = 0.2

	poundPerCubicFoot = 0.45359237 / (0.3048 * 0.3048 * 0.3048) // kg/m³
	tonnePerCubicM    = 1000
)

var (
	namesFoam = regexp.MustCompile(`(?i)foam|\b(core|balsa|cork|buoyancy)\b`)
	// Steel in lb/ft³ has the figure of plywood in kg/m³, so only a name tells them apart.
	namesHeavyMetal = regexp.MustCompile(`(?i)\b(steel|stainless|iron|lead|bronze)\b`)
)

// suspicion is a reason to doubt the density of a mass.
type suspicion int

const (
	unitLeftOut suspicion = iota + 1
	listedTwice
)

// doubtDensities doubts each mass that is as light as foam, where it cannot be
// foam or her flotation may count it already.
func (b *builder) doubtDensities(ctx context.Context) error {
	var total, light float64
	for _, m := range b.Masses {
		if total += m.Kg; m.isLightButNoFoam() {
			light += m.Kg // a hull may be listed in many small parts
		}
	}
	// One density without its unit suggests that the others lack it too.
	oneLacksUnit := light >= mainShare*total || slices.ContainsFunc(b.Masses, func(m Mass) bool { return m.lacksUnit(total) })
	hasFoam := slices.ContainsFunc(b.Flotation, func(f Flotation) bool { return f.Kind != Air && f.Kind != IntegralAir })
	doubtList := func(list string, masses []Mass) error {
		for i := range masses {
			switch m := &masses[i]; {
			case m.lacksUnit(total), oneLacksUnit && m.isLightButNoFoam():
				m.suspicion = unitLeftOut
				unit, size := likelyUnit(m.Density)
				b.doubtLift("density_unit", b.key(list, i)+".density_confirmed", m.At, fmt.Sprintf(
					"%q has a density of %g kg/m³, so it would be a float; if that is in %s (%.0f kg/m³), write \"density: %g %s\"",
					m.Name, m.Density, unit, m.Density*size, m.Density, unit))
			case hasFoam && m.isUnderDensity(lightestHull):
				cut, err := b.cutVoids(ctx, b.voids(nil))
				if err != nil {
					return err
				}
				if !m.isSpread() && (m.At == nil || cut.hold(*m.At)) {
					continue // it gives no lift as it is
				}
				m.suspicion = listedTwice
				b.doubtLift("foam_twice", b.key(list, i)+".density_confirmed", m.At, fmt.Sprintf(
					"%q is as light as foam and lifts as %.0f litres, beside her flotation; if flotation lists the same foam, remove this density",
					m.Name, 1000*m.bareKg()/m.Density))
			}
		}
		return nil
	}
	err := doubtList("masses", b.Masses)
	for i := 0; err == nil && i < len(b.Conditions); i++ {
		err = doubtList(item("conditions", i)+".masses", b.Conditions[i].Masses)
	}
	return err
}

// isUnderDensity reports whether a mass has a density under a limit that nobody has vouched for.
func (m Mass) isUnderDensity(limit float64) bool {
	return m.Kg > 0 && m.Density > 0 && m.Density < limit && !m.DensityConfirmed
}

func (m Mass) isLightButNoFoam() bool {
	return m.isUnderDensity(lightestHull) && !namesFoam.MatchString(m.Name)
}

func (m Mass) isSpread() bool { return m.Shell || m.plating != nil }

// lacksUnit reports whether a mass is too light for what it is, on a boat whose masses come to total.
func (m Mass) lacksUnit(total float64) bool {
	const water = 1000 // kg/m³
	isMain := m.Kg >= mainShare*total
	switch {
	case !m.isUnderDensity(water), !isMain && namesFoam.MatchString(m.Name):
		return false
	case namesHeavyMetal.MatchString(m.Name):
		return true
	}
	return m.isUnderDensity(lightestHull) && (isMain || m.isSpread() || m.Role != "")
}

// likelyUnit returns the unit in which a figure is the density of a solid material, and its size in kg/m³.
func likelyUnit(density float64) (name string, size float64) {
	if density*poundPerCubicFoot < lightestHull {
		return "t/m3", tonnePerCubicM
	}
	return "lb/ft3", poundPerCubicFoot
}

// withoutSuspectDensities returns masses as they are if every suspicion is true.
func withoutSuspectDensities(masses []Mass) []Mass {
	masses = slices.Clone(masses)
	for i := range masses {
		m := &masses[i]
		switch m.suspicion {
		case listedTwice:
			m.Density = 0
		case unitLeftOut:
			_, size := likelyUnit(m.Density)
			if m.Density *= size; m.Thickness != 0 {
				m.Kg *= size
			}
		}
		m.suspicion = 0
	}
	return masses
}
