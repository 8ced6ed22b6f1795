package models

import (
	"context"
	"slices"
)

// checkPropulsion holds the keys on what drives her against each other, since rule books choose their formulas by them.
func (b *builder) checkPropulsion(context.Context) error {
	hasMotor := b.Engine.Power != 0 || b.Label.Power != 0 ||
		slices.ContainsFunc(b.Masses, func(m Mass) bool { return m.Role == RoleOutboard || m.Role == RoleMachinery })
	if b.Engine.Kind == EngineNone && hasMotor {
		b.fault("engine_contradicted", "engine.kind", "it is none, but she has a power or a mass for an engine: write outboard or inboard, or remove those")
	}
	if b.Sails != nil && b.Description.Propulsion == "" && b.Propulsion != Sail {
		b.doubt("sails_on_motor_boat", "propulsion", "she has sails, but is taken for a motor boat", nil,
			b.otherwise("propulsion", func(other *Boat) { other.Propulsion = Sail }))
	}
	return nil
}
