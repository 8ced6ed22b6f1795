package mesh_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const namedOBJ = threeVees + `v 1 1 1
f 1 2 3
o Boat
g bottom
f 1 2 3
g side port # a note
f 1 2 4 3
g bottom
f 1 2 3
o out` + "\xe9" + `
g
f 2 3 4
g unused
`

func TestPartsAreNamed(t *testing.T) {
	for text, want := range map[string]string{
		namedOBJ: "[{Boat [{1 7}]} {bottom [{1 2} {6 7}]} {side port [{2 6}]} {side [{2 6}]} {port [{2 6}]} {outé [{7 8}]}]",
		"solid none\nsolid the  hull\n" + oneFacet + oneFacet + "endsolid x\n" + oneFacet + "solid keel\n" + oneFacet: "[{the hull [{0 2}]} {keel [{3 4}]}]",
		string(binarySTL(cube())): "[]",
	} {
		for _, chunk := range []int{1, 1000} {
			file, err := mesh.ReadSmall(strings.NewReader(text), chunk)
			if err != nil {
				t.Fatal(err)
			}
			if got := fmt.Sprint(file.Parts); got != want {
				t.Errorf("got %s, want %s", got, want)
			}
		}
	}
}

func TestPartsAreTakenOrLeftOut(t *testing.T) {
	file, err := mesh.ReadSmall(strings.NewReader(namedOBJ), 1000)
	if err != nil {
		t.Fatal(err)
	}
	bottom, err := file.Only("BOTTOM", "bottom")
	if err != nil || bottom.Mesh.Area() != 1 || len(bottom.Mesh.Vertices) != 3 {
		t.Errorf("only the bottom: %+v, %v", bottom, err)
	}
	rest, err := file.Without("side")
	if err != nil || fmt.Sprint(rest.Parts) != "[{Boat [{1 3}]} {bottom [{1 3}]} {outé [{3 4}]}]" || !reflect.DeepEqual(rest.Mesh, plainWeld(rest.Mesh)) {
		t.Errorf("without the side: %+v, %v", rest, err)
	}
	if _, err := file.Without("keel"); err == nil || !strings.Contains(err.Error(), `no part "keel": the file has "Boat", "bottom"`) {
		t.Errorf("without a keel: %v", err)
	}
	if _, err := bottom.Without("boat"); err == nil || !strings.Contains(err.Error(), "nothing is left") {
		t.Errorf("without everything: %v", err)
	}
}
