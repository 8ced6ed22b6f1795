package rules

import (
	"context"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// Book is a set of rules. [LoadBook] gives one.
type Book struct {
	ID, Title string
	Noun      string // for use within a sentence, such as "the guideline"
	// Purpose says in a sentence what it settles, and what it does not.
	Purpose  string
	PersonKg float64
	// Text is the book as it is written, or empty if it is written in Go.
	Text string

	data *databook.Book // nil if it is written in Go
	// apply measures a boat for the clauses, or refuses one outside the book's scope.
	apply func(context.Context, Book, *models.Boat) (assessment, error)
	// asFilled has a book that tests her stability with full tanks leave them as they are.
	asFilled bool
}

// IsGuideline reports whether the book is the UNECE guideline, as a zero one is.
func (bk Book) IsGuideline() bool { return bk.ID == "" || bk.ID == "unece" }

// assessment is a book applied to one boat.
type assessment interface {
	// clauses are in the order in which they are shown, which changes no result.
	clauses() []clause
	// unknown lists the absent keys that could lower the rating. Those that a
	// finding needs are added to them.
	unknown() []Missing
	// ambiguities are those that the book raises, beside the boat's own.
	ambiguities() []models.Ambiguity
	// complete adds the book's own terms, readings and warnings to a rating.
	complete(context.Context, *Rating) error
}

// loadLimiter is an assessment that limits what is aboard by its weight, and not only by the number of persons.
type loadLimiter interface {
	// placesByWeight returns for how many persons a rating of n leaves weight, and why. They
	// are as the book counts them, unless a greater mass is stated for each.
	placesByWeight(n int, statedKg float64) (int, string)
}

// labeller is an assessment that gives her capacities beside the number of persons.
type labeller interface {
	// capacities are those that she is marked with, always in the same order.
	capacities() []float64
}

// test tries a clause with n persons aboard. It may be called from many goroutines.
type test func(ctx context.Context, n int) (finding, error)

// clause is one criterion of a book, for one boat. It is finished by one of
// tests, testsOnce, allows, lacks and excused.
type clause struct {
	// These become the fields of its [Criterion].
	id                                 ID
	number, title, phrase, requirement string
	role                               Role
	mostHeel                           hydro.Degrees

	test test
	// limit is the most persons that a formula allows. Without one, test is
	// tried with each number in turn.
	limit *int
	// passOrFail marks a clause that a boat can fail without losing persons.
	passOrFail bool
	// detail, if set, adds what costs too much to find at each step of the search.
	detail func(context.Context, finding) (finding, error)

	// readings are listed wherever the clause is assessed.
	readings []Reading
	// advise, if set, solves for changes with which the clause meets a goal.
	advise func(context.Context, goal) ([]Advice, error)
	// advisedWith names clauses whose advice serves this one too, if they fail.
	advisedWith []ID
}

// tests returns the clause decided by trying each number of persons, once.
func (c clause) tests(try test) clause {
	c.test = remembered(try)
	return c
}

// testsOnce returns the clause decided by a test in which her number of persons plays no part.
func (c clause) testsOnce(try test) clause {
	once := remembered(try)
	c.test = func(ctx context.Context, _ int) (finding, error) { return once(ctx, 1) }
	return c
}

// allows returns the clause decided by a formula, whose value rounds to limit.
func (c clause) allows(limit int, value float64, working string) clause {
	c.limit = &limit
	c.test = func(_ context.Context, n int) (finding, error) {
		f := finding{working: working, checks: []Check{{What: "places", Required: float64(n), Actual: float64(limit), Unit: "persons"}}}
		f.add("value", "Unrounded", "persons", value)
		return f.judged(), nil
	}
	return c
}

// lacks returns the clause not assessed, for want of boat-file keys.
func (c clause) lacks(keys ...string) clause {
	return c.finds(lacking(keys...))
}

// excused returns the clause not applicable to this boat.
func (c clause) excused(why string) clause {
	return c.finds(finding{status: NotApplicable, working: why})
}

func (c clause) finds(f finding) clause {
	c.test = func(context.Context, int) (finding, error) { return f, nil }
	return c
}

// reads lists a reading, if it bears on this boat. Key chooses otherwise.
func (c *clause) reads(bears bool, id, number, key, text string) {
	if bears {
		c.readings = append(c.readings, Reading{ID: id, Clause: number, Key: key, Text: text})
	}
}

func lacking(keys ...string) finding {
	return finding{status: NotAssessed, working: "needs " + strings.Join(keys, ", "), needs: keys}
}
