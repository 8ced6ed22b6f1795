package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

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

// conditionName refuses an empty one, as a shell makes of a variable that is not set.
func conditionName(text string) (string, error) {
	if text = strings.TrimSpace(text); text == "" {
		return "", errors.New(`the name is missing: give one of her conditions, or "as listed"`)
	}
	return text, nil
}

// study builds the one boat that a command is about, and loads her as --condition, --swamped and --moment say.
func (a *app) study(ctx context.Context, path string) (*models.Study, error) {
	boat, err := a.build(ctx, path)
	if err != nil {
		return nil, err
	}
	condition, err := boat.ConditionNamed(a.flags.condition)
	condition.Swamped, condition.Moment = a.flags.swamped, a.flags.moment
	return boat.Study(condition), err
}

// conditionFigure names the condition that a result is for. The text leaves out "as listed".
func conditionFigure(c models.Condition) doc.Figure {
	name := doc.Text(c.Name).Key("condition")
	return doc.Phrase("%[1]s"+doc.When(c.Persons > 0, ", with %[2]s"), name, count("persons", c.Persons, "person")).
		Label(doc.When(c.Name != "as listed", "Condition"))
}

// massesOf returns those for a command that floats the intact hull at given masses: the list, or the one mass of --condition.
func (a *app) massesOf(study *models.Study, list []float64) (_ []float64, err error) {
	switch {
	case !a.given("condition"):
		return list, nil
	case len(study.Condition.Flooded) > 0:
		err = fmt.Errorf("--condition: %q is flooded, and %s is for the intact hull: use float or gz", study.Condition.Name, a.command.Name())
	case study.Kg() == 0:
		_, err = study.Load()
	}
	return []float64{study.Kg()}, err
}
