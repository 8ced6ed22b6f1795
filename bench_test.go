// Benchmarks of the whole chain, from a file to a rating. docs/performance.md
// gives their figures.
package plimsoll_test

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"testing"

	"github.com/hschendel/stl"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/voltree"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// The Wigley hull that is timed.
const length, beam, draft, depth = 6, 2.4, 0.4, 1

// hulls keeps each size of it, since making one takes longer than most of what is timed.
var hulls = map[int]*mesh.Mesh{}

func eachSize(b *testing.B, run func(b *testing.B, hull *mesh.Mesh)) {
	for _, triangles := range []int{10_000, 100_000, 1_000_000} {
		b.Run(fmt.Sprint("triangles=", triangles), func(b *testing.B) {
			if hulls[triangles] == nil {
				hulls[triangles] = hullform.Wigley(length, beam, draft, depth, triangles)
			}
			b.ReportAllocs()
			run(b, hulls[triangles])
		})
	}
}

func check(b *testing.B, err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}

// save writes a file, and returns its path and size.
func save(b *testing.B, name string, write func(io.Writer) error) (string, int64) {
	path := filepath.Join(b.TempDir(), name)
	file, err := os.Create(path)
	check(b, err)
	check(b, write(file))
	size, err := file.Seek(0, io.SeekCurrent)
	check(b, err)
	check(b, file.Close())
	return path, size
}

// asASCII writes a mesh as CAD programs write ASCII STL.
func asASCII(m *mesh.Mesh) func(io.Writer) error {
	return func(to io.Writer) error {
		w := bufio.NewWriter(to)
		fmt.Fprintln(w, "solid hull")
		for i := range m.Faces {
			t := m.Triangle(i)
			n := r3.Unit(t.Normal())
			fmt.Fprintf(w, "  facet normal %e %e %e\n    outer loop\n", n.X, n.Y, n.Z)
			for _, v := range t {
				fmt.Fprintf(w, "      vertex %e %e %e\n", v.X, v.Y, v.Z)
			}
			fmt.Fprint(w, "    endloop\n  endfacet\n")
		}
		fmt.Fprintln(w, "endsolid hull")
		return w.Flush()
	}
}

func BenchmarkRead(b *testing.B) {
	ours := func(ctx context.Context, path string) (int, error) {
		file, err := mesh.ReadFile(ctx, path, mesh.ReadOptions{})
		if err != nil {
			return 0, err
		}
		return len(file.Mesh.Faces), nil
	}
	theirs := func(_ context.Context, path string) (int, error) {
		solid, err := stl.ReadFile(path)
		if err != nil {
			return 0, err
		}
		return len(solid.Triangles), nil
	}
	eachSize(b, func(b *testing.B, hull *mesh.Mesh) {
		time := func(name string, write func(io.Writer) error, read func(context.Context, string) (int, error)) {
			b.Run(name, func(b *testing.B) {
				path, size := save(b, "hull.stl", write)
				b.SetBytes(size)
				b.ReportAllocs()
				for b.Loop() {
					if faces, err := read(b.Context(), path); err != nil || faces != len(hull.Faces) {
						b.Fatalf("read %d faces of %d: %v", faces, len(hull.Faces), err)
					}
				}
			})
		}
		time("format=binary/reader=plimsoll", hull.WriteSTL, ours)
		time("format=ascii/reader=plimsoll", asASCII(hull), ours)
		time("format=ascii/reader=hschendel", asASCII(hull), theirs)
	})
}

// untidy returns the hull as a careless export has it: a keel pushed through
// the bottom, a tank inside, faces repeated and turned over, and all in no order.
func untidy(hull *mesh.Mesh) *mesh.Mesh {
	keel, tank := mesh.Box(r3.NewBox(2.3, -0.05, -0.3, 3.7, 0.05, 0.2)), mesh.Box(r3.NewBox(2, -0.3, 0.4, 3, 0.3, 0.7))
	m := mesh.Join(hull, keel, tank)
	m.Faces = slices.Concat(m.Faces, m.Faces[:len(m.Faces)/50])
	random := rand.New(rand.NewPCG(1, 2))
	random.Shuffle(len(m.Faces), func(i, j int) { m.Faces[i], m.Faces[j] = m.Faces[j], m.Faces[i] })
	for i, f := range m.Faces[:len(m.Faces)/3] {
		m.Faces[i] = mesh.Face{f[0], f[2], f[1]}
	}
	return m
}

// BenchmarkPrepare times the envelope and its tree together.
func BenchmarkPrepare(b *testing.B) {
	eachSize(b, func(b *testing.B, hull *mesh.Mesh) {
		time := func(b *testing.B, m *mesh.Mesh) {
			b.ReportAllocs()
			for b.Loop() {
				env, err := envelope.Build(b.Context(), m, envelope.Options{})
				check(b, err)
				if volume := hydro.NewBody(env.Mesh).Volume(); math.Abs(volume/hull.Volume()-1) > 0.02 {
					b.Fatalf("the envelope holds %g m³, and the hull %g", volume, hull.Volume())
				}
			}
		}
		b.Run("mesh=tidy", func(b *testing.B) { time(b, hull) })
		b.Run("mesh=untidy", func(b *testing.B) { time(b, untidy(hull)) })
	})
}

// BenchmarkTree times the tree alone, and reports the memory that it keeps.
func BenchmarkTree(b *testing.B) {
	heap := func() float64 {
		var m runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&m)
		return float64(m.HeapAlloc)
	}
	eachSize(b, func(b *testing.B, hull *mesh.Mesh) {
		for b.Loop() {
			hydro.NewBody(hull)
		}
		before := heap()
		body := hydro.NewBody(hull)
		b.ReportMetric((heap()-before)/float64(len(hull.Faces)), "kept-B/triangle")
		runtime.KeepAlive(body)
	})
}

// scattered returns seeded planes that cut the hull, each far from the last.
func scattered() []mesh.Plane {
	random := rand.New(rand.NewPCG(1, 2))
	planes := make([]mesh.Plane, 1024)
	for i := range planes {
		a := hydro.Attitude{Heel: hydro.Degrees(120*random.Float64() - 60), Trim: hydro.Degrees(10*random.Float64() - 5)}
		planes[i] = a.Through(r3.Vec{X: length / 2, Z: depth * (0.1 + 0.7*random.Float64())})
	}
	return planes
}

// BenchmarkPlane times scattered planes on one core.
func BenchmarkPlane(b *testing.B) {
	eachSize(b, func(b *testing.B, hull *mesh.Mesh) {
		time := func(name string, volume func(mesh.Plane) float64) {
			b.Run(name, func(b *testing.B) {
				b.ReportAllocs()
				planes := scattered()
				for i := 0; b.Loop(); i++ {
					if p := planes[i%len(planes)]; !(volume(p) > 0) {
						b.Fatalf("nothing lies below %v", p)
					}
				}
			})
		}
		body := hydro.NewBody(hull)
		time("by=tree", func(p mesh.Plane) float64 { return body.Immerse(p).Volume })
		time("by=plain", func(p mesh.Plane) float64 { return voltree.Plain(hull, p).Volume })
	})
}

// laden returns the hull with a load that both heels and trims her.
func laden(hull *mesh.Mesh) (*hydro.Vessel, hydro.Load) {
	return &hydro.Vessel{Hull: hydro.NewBody(hull), Density: 1000, Keel: r3.Vec{X: length / 2}, Length: length},
		hydro.Load{Masses: []hydro.Mass{{Kg: 2000, At: r3.Vec{X: 2.8, Y: -0.1, Z: 0.45}}}}
}

func BenchmarkEquilibrium(b *testing.B) {
	eachSize(b, func(b *testing.B, hull *mesh.Mesh) {
		v, load := laden(hull)
		for b.Loop() {
			if e, err := v.Float(b.Context(), load); err != nil || e.State != hydro.Afloat {
				b.Fatalf("she is %s: %v", e.State, err)
			}
		}
	})
}

// BenchmarkGZ times a curve from upright to 180° in steps of 5°.
func BenchmarkGZ(b *testing.B) {
	var heels []hydro.Degrees
	for heel := hydro.Degrees(0); heel <= 180; heel += 5 {
		heels = append(heels, heel)
	}
	eachSize(b, func(b *testing.B, hull *mesh.Mesh) {
		v, load := laden(hull)
		for b.Loop() {
			_, err := v.GZ(b.Context(), load, heels)
			check(b, err)
		}
	})
}

// timeRating times all the way from a boat file and its mesh to her rating.
func timeRating(b *testing.B, name string, boatFile []byte, hull *mesh.Mesh) {
	meshPath, _ := save(b, name+".stl", hull.WriteSTL)
	path := filepath.Join(filepath.Dir(meshPath), name+".yaml")
	check(b, os.WriteFile(path, boatFile, 0o600))
	b.ReportAllocs()
	for b.Loop() {
		boat, err := models.Load(b.Context(), path, models.Options{})
		check(b, err)
		rating, err := rules.Rate(b.Context(), boat, rules.Options{})
		check(b, err)
		if rating.Persons == 0 {
			b.Fatal("she is rated for nobody")
		}
	}
}

func BenchmarkRate(b *testing.B) {
	const boatFile = `
hull: {file: wigley.stl, units: m, up: +z, bow: +x}
zone: 3
masses: [{name: boat, mass: 600, at: [3, 0, 0.35]}]
crew: {x: 3, z: 0.4}
`
	eachSize(b, func(b *testing.B, hull *mesh.Mesh) { timeRating(b, "wigley", []byte(boatFile), hull) })
}

// BenchmarkCheck times ten conditions against the four books that are written as
// data, all the way from the files.
func BenchmarkCheck(b *testing.B) {
	boatFile := `
hull: {file: wigley.stl, units: m, up: +z, bow: +x, deck: watertight}
masses: [{name: boat, mass: 1800, at: [3, 0, 0.35]}]
tanks: [{name: fuel, box: [[2.5, -0.4, 0.15], [3.5, 0.4, 0.4]], density: 840}]
crew: {x: 3, z: 1}
openings: [{at: [3, 0.6, 1.1], pair: true}]
passenger_areas: [{x: [2, 4], y: [-0.8, 0.8], floor: 1}]
windage: []
waters: protected
deck_type: flush
bilge: round
speed: 7
conditions:
`
	for i := 1; i <= 10; i++ {
		boatFile += fmt.Sprintf("  - {name: c%d, persons: %d, fills: {fuel: %d%%}}\n", i, 1+i%4, 9*i)
	}
	eachSize(b, func(b *testing.B, hull *mesh.Mesh) {
		meshPath, _ := save(b, "wigley.stl", hull.WriteSTL)
		path := filepath.Join(filepath.Dir(meshPath), "wigley.yaml")
		check(b, os.WriteFile(path, []byte(boatFile), 0o600))
		for b.Loop() {
			var options rules.CheckOptions
			for _, id := range []string{"imo-2008", "us-46cfr170", "us-46cfr178", "uk-mgn280"} {
				book, err := rules.LoadBook(id)
				check(b, err)
				options.Books = append(options.Books, book)
			}
			boat, err := models.Load(b.Context(), path, models.Options{})
			check(b, err)
			checked, err := rules.CheckConditions(b.Context(), boat, options)
			check(b, err)
			for _, v := range checked.Verdicts {
				if len(v.Missing) > 0 {
					b.Fatalf("%s was not fully assessed: %v", v.Book.ID, v.Missing)
				}
			}
		}
	})
}

// BenchmarkMoveAMass times fitting the RIB to her prepared hull with one mass
// moved, and rating her again.
func BenchmarkMoveAMass(b *testing.B) {
	boatFile, hull, err := models.Sample("rib")
	check(b, err)
	meshPath, _ := save(b, "rib.stl", hull.WriteSTL)
	d, err := models.ParseDescription(boatFile, filepath.Join(filepath.Dir(meshPath), "rib.yaml"))
	check(b, err)
	prepared, err := models.Prepare(b.Context(), d, models.Options{})
	check(b, err)
	for step := 0; b.Loop(); step++ {
		d.Masses[0].At.X = 1.9 + 0.001*float64(step%50)
		boat, err := prepared.Fit(b.Context(), d, models.Options{})
		check(b, err)
		_, err = rules.Rate(b.Context(), boat, rules.Options{})
		check(b, err)
	}
}

func BenchmarkRateSample(b *testing.B) {
	for _, name := range models.SampleNames() {
		b.Run("boat="+name, func(b *testing.B) {
			boatFile, hull, err := models.Sample(name)
			check(b, err)
			timeRating(b, name, boatFile, hull)
		})
	}
}

// BenchmarkOverlappingBoxes times the rating of the skiff, from her files, with
// flotation or tanks that overlap: scattered at random, or each a little larger
// than the last.
func BenchmarkOverlappingBoxes(b *testing.B) {
	_, hull, err := models.Sample("skiff")
	check(b, err)
	for _, list := range []string{"flotation", "tanks"} {
		for _, layout := range []string{"scattered", "nested"} {
			for _, n := range []int{100, 900} {
				b.Run(fmt.Sprintf("list=%s/layout=%s/boxes=%d", list, layout, n), func(b *testing.B) {
					timeRating(b, "skiff", withBoxes(list, layout, n), hull)
				})
			}
		}
	}
}

func withBoxes(list, layout string, n int) []byte {
	text := []byte(`hull: {file: skiff.stl, units: m, up: +z, bow: +x}
zone: 3
masses: [{mass: 150, at: [2, 0, 0.25], density: 1500, shell: true}]
crew: {x: 2, z: 0.3}
declared_limits: {strength: 2}
`)
	end := "}\n"
	if list == "tanks" {
		text, end = append(text, "flotation: [{box: [[0, -1, 0], [4.6, 1, 0.8]]}]\n"...), ", density: 800}\n"
	}
	text = fmt.Appendf(text, "%s:\n", list)
	random := rand.New(rand.NewPCG(1, 2))
	for i := range n {
		share := float64(i) / float64(n)
		box := r3.NewBox(0.6, -0.9, 0.1, 2+1.5*share, 0.9, 0.5-0.2*share)
		if layout == "scattered" {
			at := r3.Vec{X: 0.5 + 2*random.Float64(), Y: -0.8 + random.Float64(), Z: 0.1 + 0.2*random.Float64()}
			box = r3.Box{Min: at, Max: r3.Add(at, r3.Vec{X: 1, Y: 0.6, Z: 0.2})}
		}
		if list == "tanks" { // small enough that she floats with all of them full
			shrunk := func(p r3.Vec) r3.Vec { return r3.Add(r3.Vec{X: 1.9, Z: 0.15}, r3.Scale(0.05, p)) }
			box = r3.Box{Min: shrunk(box.Min), Max: shrunk(box.Max)}
		}
		text = fmt.Appendf(text, "- {box: [[%.4f, %.4f, %.4f], [%.4f, %.4f, %.4f]]%s", box.Min.X, box.Min.Y, box.Min.Z, box.Max.X, box.Max.Y, box.Max.Z, end)
	}
	return text
}

// BenchmarkSpacings times what a sweep does for each spacing of the catamaran:
// reading her boat file, building her by way of one cache, and rating her.
func BenchmarkSpacings(b *testing.B) {
	boatFile, hull, err := models.Sample("catamaran")
	check(b, err)
	meshPath, _ := save(b, "catamaran.stl", hull.WriteSTL)
	path := filepath.Join(filepath.Dir(meshPath), "catamaran.yaml")
	check(b, os.WriteFile(path, boatFile, 0o600))
	opt := models.Options{Cache: new(models.Cache)}
	rating, err := rules.ParseExpression("rating")
	check(b, err)
	b.ReportAllocs()
	for step := 0; b.Loop(); step++ {
		d, err := opt.Cache.DescribeWith(path, []models.Setting{{Key: "spacing", Value: fmt.Sprint(1 + 0.002*float64(step%500))}})
		check(b, err)
		boat, err := models.Build(b.Context(), d, opt)
		check(b, err)
		_, err = rules.Measure(b.Context(), boat.Study(models.Condition{}), rules.Options{}, rating)
		check(b, err)
	}
}
