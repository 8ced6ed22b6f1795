package models

import (
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// withSettings reads a boat file beside an empty mesh, with settings written KEY=VALUE.
func withSettings(t *testing.T, text string, typed ...string) (*Description, error) {
	t.Helper()
	dir := t.TempDir()
	path := filepath.Join(dir, "b.yaml")
	if err := errors.Join(os.WriteFile(path, []byte(text), 0o644), os.WriteFile(filepath.Join(dir, "a.stl"), nil, 0o644)); err != nil {
		t.Fatal(err)
	}
	var settings []Setting
	for _, s := range typed {
		key, value, _ := strings.Cut(s, "=")
		settings = append(settings, Setting{Key: key, Value: value})
	}
	return DescribeWith(path, settings)
}

func TestOtherUnitsLeaveAPositionWithItsOwnUnitWhereItIs(t *testing.T) {
	d, err := withSettings(t, "hull: {file: a.stl, units: mm}\npositions: cad\nopenings: [{at: [2 m, 0, 7]}]", "hull.units=cm")
	if err != nil || d.Openings[0].At != (r3.Vec{X: 200, Z: 7}) {
		t.Errorf("got %+v, %v", d, err)
	}
}

const twoMasses = leastBoat + "masses:\n- &a {name: Outboard, mass: 40, at: [0, 0, 1]}\n- {<<: *a, name: spare motor}\nseats: {name: aft, width: 1}\n"

func TestSettingsAreReadAsTheFileWouldBe(t *testing.T) {
	d, err := withSettings(t, twoMasses, "masses.outboard.mass=100 lb", "masses.spare motor.at[2]=0,5", "seats.aft.width=2",
		"crew.x=1", "Hull.Twin=3", "masses[0].at=", "openings=none")
	if err != nil {
		t.Fatal(err)
	}
	want := []Mass{{Name: "Outboard", Kg: 45.359237}, {Name: "spare motor", Kg: 40, At: &r3.Vec{Z: 0.5}}}
	if !reflect.DeepEqual(d.Masses, want) || d.Seats[0].Width != 2 || *d.Crew.X != 1 || d.Hull.Twin != 3 || d.Openings == nil {
		t.Errorf("got %+v", d)
	}
	for key, want := range map[string]diagnostic.Diagnostic{
		"masses[0].mass": {Key: "masses.outboard.mass"}, "masses[1].name": {Key: "masses[1].name", Line: 4}, "hull.twin": {Key: "Hull.Twin"},
	} {
		if got := d.place(diagnostic.Diagnostic{Key: key}); got.Key != want.Key || got.Line != want.Line {
			t.Errorf("%s is placed at %v", key, got)
		}
	}
}

func TestASettingsFaultIsUnderItsOwnKey(t *testing.T) {
	for setting, want := range map[string]string{
		"masses.outboard.mass=-1": "negative", "masses.outbord.mass=1": `the nearest is "outboard"`, "masses[2].mass=1": "no item 2",
		"hull.twn=3": `did you mean "twin"`, "hull.file.x=1": "has no keys", "zone=7": "2 or 3", "crew={x: 1": "not one value",
		"hull..up=z": "not the path", "masses[0].at=[1, 2]": "3 numbers",
	} {
		_, err := withSettings(t, twoMasses, setting)
		key, _, _ := strings.Cut(setting, "=")
		faults, _ := errors.AsType[diagnostic.List](err)
		if len(faults) != 1 || faults[0].Key != key || faults[0].Line != 0 || faults[0].Code == "" || !strings.Contains(faults[0].Text, want) {
			t.Errorf("%s: got %v, want %s", setting, err, want)
		}
	}
}

func TestABareMeshTakesSettingsAndKeepsItsPath(t *testing.T) {
	const path = `./odd\name .stl`
	d, err := DescribeWith(path, []Setting{{Key: "hull.units", Value: "feet"}})
	if err != nil || d.Path != "" || d.Hull.File != path || d.Hull.Units != mesh.Foot {
		t.Errorf("got %+v, %v", d, err)
	}
}

func TestMovingChangesEveryPositionOfACopyAndNothingElse(t *testing.T) {
	d := contentOf(t, everyKey)
	there := moved(*d, func(p r3.Vec) r3.Vec { return r3.Scale(-2, p) })
	if !reflect.DeepEqual(d, contentOf(t, everyKey)) {
		t.Error("the original was changed")
	}
	var compare func(was, now []Entry)
	compare = func(was, now []Entry) {
		for i, e := range was {
			if isPosition := e.Value != "" && (e.Type == "position" || e.Type == "box"); isPosition == (e.Value == now[i].Value) {
				t.Errorf("%s was %s, and is %s", e.Path, e.Value, now[i].Value)
			}
			compare(e.Entries, now[i].Entries)
		}
	}
	compare(d.Entries(), there.Entries())
	if got, want := *there.Tanks[0].Box, r3.NewBox(-2, -0.4, -0.6, -1.2, 0.4, -0.2); got != want {
		t.Errorf("the tank is %v, want %v", got, want)
	}
}
