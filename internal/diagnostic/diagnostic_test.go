package diagnostic

import "testing"

func TestALineHasOnlyThePartsThatAreKnown(t *testing.T) {
	list := List{
		{File: "tern.yaml", Line: 4, Key: "zone", Text: "1 is not a zone", Remedy: "use 2 or 3"},
		{Text: "she lists"},
	}
	if got, want := list.Err().Error(), "tern.yaml:4: zone: 1 is not a zone: use 2 or 3\nshe lists"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	if err := List(nil).Err(); err != nil {
		t.Errorf("an empty list is the error %v", err)
	}
}
