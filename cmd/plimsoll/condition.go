package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

// takesCondition marks a command that heeds --condition. All others refuse it.
func takesCondition(c *cobra.Command) *cobra.Command {
	c.Annotations["condition"] = "yes"
	return c
}

func (a *app) refuseCondition(c *cobra.Command) error {
	if a.given("condition") && c.Annotations["condition"] == "" {
		return fmt.Errorf("--condition: what %s gives is not for one loading of her, so leave it out", c.Name())
	}
	return nil
}

// condition returns the one that --condition names, or else the boat as listed.
func (a *app) condition(b *models.Boat) (models.Condition, error) {
	return b.ConditionNamed(a.flags.condition)
}

// study builds the one boat that a command is about, and loads her as --condition says.
func (a *app) study(ctx context.Context, path string, outputs ...string) (*models.Study, error) {
	boat, err := a.build(ctx, path, outputs...)
	if err != nil {
		return nil, err
	}
	condition, err := a.condition(boat)
	if err != nil {
		return nil, err
	}
	return boat.Study(condition), nil
}

// conditionFigure names the condition that a result is for. The text leaves out "as listed".
func conditionFigure(c models.Condition) doc.Figure {
	name := doc.Text(c.Name).Key("condition")
	return doc.Phrase("%[1]s"+doc.When(c.Persons > 0, ", with %[2]s"), name, count("persons", c.Persons, "person")).
		Label(doc.When(c.Name != "as listed", "Condition"))
}

// massOfCondition returns the one mass for a command that floats the intact hull at given masses.
func (a *app) massOfCondition(b *models.Boat) ([]float64, error) {
	condition, err := a.condition(b)
	if err != nil {
		return nil, err
	}
	if len(condition.Flooded) > 0 {
		return nil, fmt.Errorf("--condition: %q is flooded, and %s is for the intact hull: use float or gz", condition.Name, a.command.Name())
	}
	study := b.Study(condition)
	if study.Kg() == 0 {
		_, err = study.Load()
	}
	return []float64{study.Kg()}, err
}
