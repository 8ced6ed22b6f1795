package words

import "testing"

func TestWords(t *testing.T) {
	for _, c := range [][2]string{
		{And(nil), ""}, {And([]string{"a"}), "a"}, {And([]string{"a", "b", "c"}), "a, b and c"},
		{Joined("; ", "", "a", "", "b"), "a; b"},
		{Count(0, "hull"), "0 hulls"}, {Count(1, "hull"), "1 hull"}, {Count(1_002_003, "face"), "1,002,003 faces"},
		{Capitalised(""), ""}, {Capitalised("half load"), "Half load"}, {Capitalised("écope"), "Écope"},
		{Stopped("so"), "so."}, {Stopped("so."), "so."},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
