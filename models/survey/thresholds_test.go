package survey

import (
	"go/ast"
	"go/parser"
	"go/token"
	"runtime"
	"slices"
	"testing"
)

func allFixtures() []fixture {
	return slices.Concat(formFixtures(), cutouts(), shapedTransoms(), ends(), misdrawnHulls(), trimarans(), outriggers(), details(),
		cabins(), houses(), sprits(), bareHulls(), unevenHulls(), orientedHulls(), evidence())
}

// recorder notes that a check has failed, without failing the test.
type recorder struct {
	testing.TB
	failed bool
}

func (r *recorder) Errorf(string, ...any) { r.failed = true }
func (r *recorder) Fatalf(string, ...any) { r.failed = true; runtime.Goexit() }

// misread reports whether a fixture fails its check while a threshold is moved.
func misread(t *testing.T, f fixture, threshold *float64, factor float64) bool {
	defer func(was float64) { *threshold = was }(*threshold)
	*threshold *= factor
	r, done := &recorder{TB: t}, make(chan struct{})
	go func() {
		defer close(done)
		f.check(r)
	}()
	<-done
	return r.failed
}

// margin names a fixture that is misread once a threshold is multiplied by a factor.
type margin struct {
	factor  float64
	fixture string
}

// margins holds each threshold between a fixture below it and one above it.
var margins = map[string]struct {
	threshold    *float64
	below, above margin
}{
	"tipShare":       {&tipShare, margin{0.8, "joint in the deck"}, margin{2, "canoe"}},
	"leastFitting":   {&leastFitting, margin{0.7, "stern post"}, margin{1.5, "short rudder"}},
	"shelfShare":     {&shelfShare, margin{0.8, "rounded end"}, margin{3, "rudders and a sprit"}},
	"taperShare":     {&taperShare, margin{0.7, "canoe"}, margin{2, "sprit 0"}},
	"postShare":      {&postShare, margin{0.7, "sprit 0"}, margin{1.5, "short raised foredeck"}},
	"platformShare":  {&platformShare, margin{0.8, "moulded bathing platform"}, margin{3, "askew"}},
	"endShare":       {&endShare, margin{0.8, "pontoons"}, margin{1.5, "sponsons"}},
	"hullShare":      {&hullShare, margin{0.5, "inflatable"}, margin{1.5, "short outrigger"}},
	"flatness":       {&flatness, margin{0.5, "painted stripe"}, margin{2, "decked canoe"}},
	"roughness":      {&roughness, margin{0.8, "strake not worth a note"}, margin{1.25, "strake worth a note"}},
	"leastNotch":     {&leastNotch, margin{0.5, "transom: slight dip"}, margin{1.5, "cut-out: shallow"}},
	"leastStep":      {&leastStep, margin{0.7, "uneven inflatable with a strake 0"}, margin{1.25, "sprit 4"}},
	"camberShare":    {&camberShare, margin{0.7, "ledge just under the top"}, margin{2, "moulded catamaran with a strake"}},
	"floatShare":     {&floatShare, margin{0.7, "racks"}, margin{1.5, "shallow outrigger"}},
	"tallShare":      {&tallShare, margin{0.5, "uneven inflatable with a strake 0"}, margin{1.5, "low leaning cabin"}},
	"raisedShare":    {&raisedShare, margin{0.8, "short, low step at the bow"}, margin{1.25, "short, tall step at the bow"}},
	"thinShare":      {&thinShare, margin{0.8, "outboard"}, margin{1.5, "inflatable with an outboard"}},
	"bulkyShare":     {&bulkyShare, margin{0.8, "two outboards"}, margin{3, "tapered pod"}},
	"footShare":      {&footShare, margin{0.8, "moulded bathing platform"}, margin{2, "platform or low stern"}},
	"rakeShare":      {&rakeShare, margin{0.5, "rounded end"}, margin{3, "cut-out: solid"}},
	"tunnelShare":    {&tunnelShare, margin{0.8, "low tunnel"}, margin{1.25, "nacelle"}},
	"ledgeWidth":     {&ledgeWidth, margin{0.7, "mismatched patches"}, margin{3, "nearly flush cabin aft"}},
	"pointedShare":   {&pointedShare, margin{0.8, "ends: flat stem"}, margin{2, "ends: narrow bow transom"}},
	"deckWidth":      {&deckWidth, margin{0.33, "narrow ledge all along"}, margin{2, "cabin 45"}},
	"askewShare":     {&askewShare, margin{0.7, "hardly askew"}, margin{2, "askew"}},
	"slimShare":      {&slimShare, margin{0.7, "chamfered deck edge"}, margin{2, "steep side deck"}},
	"bladeShare":     {&bladeShare, margin{0.5, "twin keels"}, margin{3, "moulded catamaran"}},
	"tailReach":      {&tailReach, margin{0.8, "platform and ladder"}, margin{1.5, "square tails"}},
	"narrowShare":    {&narrowShare, margin{0.5, "two outboards"}, margin{3, "tapered pod"}},
	"sideShare":      {&sideShare, margin{0.5, "plank bowsprit"}, margin{2, "cambered deck"}},
	"levelSlope":     {&levelSlope, margin{0.5, "hardly heeled"}, margin{1.5, "heeled"}},
	"fairSlope":      {&fairSlope, margin{0.8, "ledge that rises to the top"}, margin{2, "bridge deck"}},
	"steepSlope":     {&steepSlope, margin{0.7, "rounded end"}, margin{1.25, "cut-out: solid with an outboard in it"}},
	"notchWall":      {&notchWall, margin{0.7, "transom: dished"}, margin{3, "cut-out: full width"}},
	"wallSlope":      {&wallSlope, margin{0.7, "upswept stem"}, margin{1.25, "raked post"}},
	"creaseTurn":     {&creaseTurn, margin{0.33, "cabin that hardly leans"}, margin{2, "upright cabin aft"}},
	"facetTurn":      {&facetTurn, margin{0.5, "steep, cambered side deck"}, margin{3, "chamfered deck edge"}},
	"hollowTurn":     {&hollowTurn, margin{0.5, "round bow"}, margin{1.25, "flare is no strake"}},
	"sharpTurn":      {&sharpTurn, margin{0.5, "camber over tumblehome"}, margin{1.25, "turtle deck"}},
	"leaningHeading": {&leaningHeading, margin{0.8, "curved, cambered transom"}, margin{1.1, "turtle deck"}},
	"deckHeading":    {&deckHeading, margin{0.8, "reverse stem"}, margin{1.1, "ledge and sloping deck"}},
	"camberHeading":  {&camberHeading, margin{0.8, "chamfered deck edge"}, margin{1.05, "camber over tumblehome"}},
	"stopAtCrease":   {&stopAtCrease, margin{0.8, "long leaning cabin aft"}, margin{1.5, "leaning cabin aft"}},
	"passLedge":      {&passLedge, margin{0.7, "ledge that rises to the top"}, margin{3, "ledge that ends low"}},
	"passDeck":       {&passDeck, margin{0.8, "long step in the side"}, margin{2, "short step in the side"}},
	"sidewaysCost":   {&sidewaysCost, margin{0.33, "narrow door"}, margin{5, "long step in the side"}},
	"tipWeight":      {&tipWeight, margin{0, "curved, cambered transom"}, margin{5, "canoe"}},
	"outriggerBulk":  {&outriggerBulk, margin{0.7, "large outrigger"}, margin{2, "catamaran"}},
	"abruptShare":    {&abruptShare, margin{0.8, "rudders and a sprit"}, margin{1.25, "cabin 11"}},
	"mostOf":         {&mostOf, margin{0.5, "wings"}, margin{1.33, "winged bilge keels"}},
	"allAlong":       {&allAlong, margin{0.8, "nearly flush cabin aft"}, margin{1.1, "transom: V between short flats"}},
	"growth":         {&growth, margin{0.87, "stem head"}, margin{1.5, "axes: coracle"}},
	"tailAspect":     {&tailAspect, margin{0.5, "square tails"}, margin{1.5, "stout twin rudders"}},
	"junctionRatio":  {&junctionRatio, margin{0.33, "sprit 33"}, margin{3, "tapered pod"}},
	"looseJoints":    {&looseJoints, margin{0.8, "few joints"}, margin{1.25, "loose sheets"}},
	"looseArea":      {&looseArea, margin{0.8, "one small loose sheet"}, margin{1.25, "loose sheets"}},
	"signGain":       {&signGain, margin{0.8, "axes: houseboat"}, margin{1.5, "evidence: grooved box"}},
	"endGain":        {&endGain, margin{0.5, "evidence: scow"}, margin{3, "evidence: tapered box"}},
	"likelySum":      {&likelySum, margin{0.7, "evidence: grooved box"}, margin{2, "evidence: catamaran"}},
	"plainSum":       {&plainSum, margin{0.8, "evidence: catamaran"}, margin{1.5, "evidence: decked launch"}},
	"plainLead":      {&plainLead, margin{0.8, "evidence: coracle"}, margin{1.5, "evidence: beamy launch"}},
	"halfAsymmetry":  {&halfAsymmetry, margin{0.5, "evidence: house on one side"}, margin{1.5, "evidence: house on one side"}},
	"tunnelArea":     {&tunnelArea, margin{0.5, "evidence: grooved box"}, margin{2, "evidence: tunnelled box"}},
}

func TestEveryThresholdHasMargins(t *testing.T) {
	file, err := parser.ParseFile(token.NewFileSet(), "thresholds.go", nil, 0)
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range file.Decls {
		if d, ok := d.(*ast.GenDecl); ok && d.Tok == token.VAR {
			for _, spec := range d.Specs {
				for _, name := range spec.(*ast.ValueSpec).Names {
					if m, ok := margins[name.Name]; !ok || !(m.below.factor < 1 && m.above.factor > 1) {
						t.Errorf("%s needs a fixture on each side", name.Name)
					}
				}
			}
		}
	}
}

// This test moves thresholds, so it must not run in parallel with another. That its
// fixtures are read rightly as the thresholds stand is tested beside each.
func TestThresholdsLieBetweenTheirFixtures(t *testing.T) {
	fixtures := allFixtures()
	for name, m := range margins {
		for _, side := range []margin{m.below, m.above} {
			i := slices.IndexFunc(fixtures, func(f fixture) bool { return f.name == side.fixture })
			if i < 0 || !misread(t, fixtures[i], m.threshold, side.factor) {
				t.Errorf("%s times %g: %q is missing, or is still read rightly", name, side.factor, side.fixture)
			}
		}
	}
}
