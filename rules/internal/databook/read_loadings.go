package databook

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spelling"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
)

const (
	mostLoadings = 20
	mostFills    = 5
)

func (r *reader) readLoadings(v yamlfile.Value) {
	v.Named("{crowded: {towards: side}}", func(name string, v yamlfile.Value) {
		if len(r.loadings) == mostLoadings {
			v.Fail(fmt.Sprintf("the book has over %d loadings: part it in two", mostLoadings))
			return
		}
		r.loadings[yamlfile.Normal(name)] = readLoading(v)
	})
}

// readLoading returns a loading for each of the places and each of the fills that it lists.
func readLoading(v yamlfile.Value) (all []Loading) {
	l, places, fills := Loading{Height: 1}, []Place{""}, []Fill{{}}
	v.Keys(
		yamlfile.Key{Name: "towards", Read: func(v yamlfile.Value) { places = readPlaces(v) }},
		yamlfile.Key{Name: "height", Read: func(v yamlfile.Value) { l.Height = number(v, quantity.Length, 0, 3) }},
		yamlfile.Key{Name: "inset", Read: func(v yamlfile.Value) { l.Inset = number(v, quantity.Length, 0, 10) }},
		yamlfile.Key{Name: "density", Read: func(v yamlfile.Value) { l.Density = number(v, quantity.Plain, 0.1, 20) }},
		yamlfile.Key{Name: "fills", Read: func(v yamlfile.Value) { fills = readFills(v) }},
	)
	for _, key := range []string{"height", "inset", "density"} {
		if inner := v.Key(key); inner.Stated() && !v.Key("towards").Stated() {
			v.Reject(inner.Path, "it applies only where the persons are moved: add towards, such as towards: side")
		}
	}
	for _, l.Towards = range places {
		for _, l.Fill = range fills {
			all = append(all, l)
		}
	}
	return all
}

func readPlaces(v yamlfile.Value) (list []Place) {
	var known []string
	for _, p := range slices.Sorted(maps.Keys(directions)) {
		known = append(known, string(p))
	}
	for _, name := range v.Names() {
		switch p := Place(yamlfile.Normal(name)); {
		case !slices.Contains(known, string(p)):
			v.Fail(fmt.Sprintf("%s is no place: write one of %s", quantity.Quote(name), strings.Join(known, ", ")))
		case !slices.Contains(list, p):
			list = append(list, p)
		}
	}
	if len(list) == 0 {
		v.Reject(v.Path, "it names no place: write one of "+strings.Join(known, ", "))
	}
	return list
}

func readFills(v yamlfile.Value) (list []Fill) {
	values := []yamlfile.Value{v}
	if !v.IsScalar() {
		values = v.Items()
	}
	if len(values) == 0 || len(values) > mostFills {
		v.Reject(v.Path, fmt.Sprintf("give from 1 to %d fills, such as 75%% or [0, 100%%]", mostFills))
		return nil
	}
	if !v.IsScalar() && len(values) == 1 && strings.Contains(values[0].Word(), ",") {
		v.Fail(values[0].Shown() + " could be one fill or two: put a space after a comma between fills, and write decimals with a point")
		return nil
	}
	for _, v := range values {
		share := number(v, quantity.Share, 0, 1)
		if list = append(list, Fill{Stated: true, Share: share}); share > 0 {
			list = append(list, Fill{Stated: true, Share: share, ButEmpty: true})
		}
	}
	return list
}

func (r *reader) loadingNamed(v yamlfile.Value) []Loading {
	name := words(v)
	loadings, known := r.loadings[yamlfile.Normal(name)]
	switch {
	case known || v.Failed(v.Path):
	case len(r.loadings) == 0:
		v.Fail(fmt.Sprintf("there is no loading %s: describe it under loadings", quantity.Quote(name)))
	default:
		v.Fail(spelling.NoSuch("loading", name, slices.Sorted(maps.Keys(r.loadings))))
	}
	return loadings
}
