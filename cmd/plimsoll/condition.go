package main

import (
	"context"
	"errors"
	"fmt"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

// conditionName refuses an empty one, as a shell makes of a variable that is not set.
func conditionName(text string) (string, error) {
	if text = strings.TrimSpace(text); text == "" {
		return "", errors.New(`the name is missing: give one of her conditions, or "as listed"`)
	}
	return text, nil
}

// study builds the one boat that a command is about, and loads her as --condition, --swamped and --moment say.
func (a *app) study(ctx context.Context, path string) (*models.Study, error) {
	boat, _, err := a.build(ctx, path)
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

// atMasses is for a command that floats the intact hull at given masses, which are the list or the one mass of
// --condition. why says why it has no use for any other load.
func (a *app) atMasses(ctx context.Context, path string, list []float64, why string) (*models.Boat, []float64, error) {
	a.warnOfUnused(why, "cg", "add")
	a.flags.options.Centre, a.flags.options.Added = nil, nil
	study, err := a.study(ctx, path)
	switch {
	case err != nil:
		return nil, nil, err
	case !a.given("condition"):
		return study.Boat, list, nil
	case len(study.Condition.Flooded) > 0:
		err = fmt.Errorf("--condition: %q is flooded, and %s is for the intact hull: use float or gz", study.Condition.Name, a.command.Name())
	case study.Kg() == 0:
		_, err = study.Load()
	}
	return study.Boat, []float64{study.Kg()}, err
}
