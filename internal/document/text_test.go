package document

import "testing"

func TestClean(t *testing.T) {
	for in, want := range map[string]string{
		"Лодка 4,6 m³":        "Лодка 4,6 m³",
		"\x1b[2Jboat\a":       `\x1b[2Jboat\a`,
		"a\r\nb\x7f":          `a\r\nb\x7f`,
		"\u009b31m":           `\u009b31m`,
		"\u202eleft\u2066":    `\u202eleft\u2066`,
		"cp1251 \xcb\x9b\xee": "cp1251 \u02db" + `\xee`,
	} {
		if got := Clean(in); got != want {
			t.Errorf("Clean(%q) = %q, want %q", in, got, want)
		}
	}
}

func TestGridLinesUpWideLettersAndWrapsBesideThem(t *testing.T) {
	p := Page{Width: 44}
	p.grid(typed(false).columns([]Row{
		{Text("小船"), Number(7), Text("she floats with a freeboard 0.25 m, upright")}, {Text("e\u0301\n"), Number(12), Text("")},
	}, false))
	const want = "  小船   7  she floats with a freeboard\n            0.25 m, upright\n  e\u0301\\n   12\n"
	if got := string(p.Bytes()); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}

func TestLinesBreakBetweenClausesWhereTheyCan(t *testing.T) {
	p := Page{Width: 30}
	p.Hang("", "M = 45 kg·m; heel 2° (at most 30°); the lowest point is at x = 7 m, on the rim")
	const want = "M = 45 kg·m;\nheel 2° (at most 30°); the\nlowest point is at x = 7 m, on\nthe rim\n"
	if got := string(p.Bytes()); got != want {
		t.Errorf("got\n%swant\n%s", got, want)
	}
}
