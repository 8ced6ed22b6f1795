package workbench

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
)

// BenchmarkMoveAMass times one step of a drag on a million triangles: the edit
// and the evaluation, each over HTTP, with the rating, its advice and the picture's lines.
func BenchmarkMoveAMass(b *testing.B) {
	r := serve(b)
	d := r.boat(hullform.Wigley(6, 2.4, 0.4, 1, 1_000_000), `hull: {file: hull.stl, units: m, up: +z, bow: +x}
zone: 3
masses:
  - {name: hull, mass: 520, at: [3, 0, 0.35], density: 1500, shell: true}
  - {name: engine, mass: 80, at: [2, 0, 0.3]}
tanks: [{name: fuel, box: [[2.6, -0.3, 0.1], [3.1, 0.3, 0.3]], density: 740}]
flotation: [{name: side, box: [[0.5, 0.7, 0.3], [5.5, 1.3, 1]], pair: true}]
seats: [{width: 2, at: [2.2, 0, 0.4]}, {width: 2, at: [3.8, 0, 0.4]}]
free_area: 7
openings: []
transom_cutout: none
cabin_volume: 0
equipment_volume: 0
`)
	r.view(d)
	for step := 0; b.Loop(); step++ {
		move := change{Do: doPlace, Key: "masses[1].at", Points: line{{2.001 + 0.001*float64(step%500), 0, 0.3}}}
		next := d
		next.Text = post[edited](r, "edit", editRequest{d, d.Text, []change{move}}).Text
		if rating := post[evaluation](r, "evaluate", next).Boat.Rating; rating.Persons == 0 || rating.Provisional {
			b.Fatalf("she has no final rating: %+v", rating)
		}
	}
}

func post[Result, Request any](r rig, name string, request Request) *Result {
	_, answer := r.send("POST", "/"+r.secret+"/call/"+name, "", "http://"+r.listener.Addr().String(), bytes.NewReader(must(json.Marshal(request))))
	lines := strings.Split(strings.TrimSpace(answer), "\n")
	var last message[Result]
	if err := json.Unmarshal([]byte(lines[len(lines)-1]), &last); err != nil || last.Result == nil {
		r.Fatal(answer)
	}
	return last.Result
}
