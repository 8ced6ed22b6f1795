package workbench

import (
	"bytes"
	"compress/gzip"
	"io"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/models"
)

// send makes a request of the rig's own server. An empty host is the right one.
func (r rig) send(method, path, host, origin string, body io.Reader) (*http.Response, string) {
	request := must(http.NewRequestWithContext(r.Context(), method, "http://"+r.listener.Addr().String()+path, body))
	if request.Host = host; origin != "" {
		request.Header.Set("Origin", origin)
	}
	response := must(http.DefaultClient.Do(request))
	defer response.Body.Close()
	return response, string(must(io.ReadAll(response.Body)))
}

func TestOnlyItsOwnPageGetsIn(t *testing.T) {
	r := serve(t)
	own, page := "http://"+r.listener.Addr().String(), "/"+r.secret+"/"
	if !strings.HasPrefix(own, "http://127.0.0.1:") || len(r.secret) < 26 || r.secret == serve(t).secret {
		t.Errorf("the address is %s", r.Address())
	}
	for _, c := range []struct {
		name, method, path, host, origin string
		want                             int
	}{
		{"the page", "GET", page, "", "", 200},
		{"a module", "GET", page + "assets/viewer.js", "", own, 200},
		{"a call", "POST", page + "call/start", "", own, 200},
		{"no secret", "GET", "/", "", "", 403},
		{"no secret in a call", "POST", "/call/start", "", own, 403},
		{"half a secret", "GET", page[:12] + "/", "", "", 403},
		{"another host's name", "GET", page, "boats.example", "", 403},
		{"another site's call", "POST", page + "call/start", "", "http://boats.example", 403},
		{"a report's call", "POST", page + "call/start", "", "null", 403},
		{"a call with no origin", "POST", page + "call/start", "", "", 403},
		{"a call as a link", "GET", page + "call/start", "", "", 404},
		{"a file of the folder", "GET", page + r.sampleDraft("skiff").File, "", "", 404},
	} {
		response, _ := r.send(c.method, c.path, c.host, c.origin, strings.NewReader("{}"))
		if policy := response.Header.Get("Content-Security-Policy"); response.StatusCode != c.want || policy != pagePolicy {
			t.Errorf("%s: status %d, want %d; policy %q", c.name, response.StatusCode, c.want, policy)
		}
	}
	huge := strings.NewReader(`{"text": "` + strings.Repeat("x", largestCall) + `"}`)
	if response, _ := r.send("POST", page+"call/evaluate", "", own, huge); response.StatusCode != 400 {
		t.Errorf("an oversized call got status %d", response.StatusCode)
	}
}

func TestThePageCannotWidenItsReach(t *testing.T) {
	r, other := serve(t), serve(t)
	outside := other.path(other.sampleDraft("skiff").File)
	hull := other.path("skiff.stl")
	d := r.sampleDraft("skiff")
	paths := []string{hull, must(filepath.Rel(string(r.folder), hull))}
	if os.Symlink(hull, r.path("link.stl")) == nil && os.Symlink(outside, r.path("link.yaml")) == nil {
		paths = append(paths, "link.stl", "LINK.stl")
	}
	was := must(r.watch(t.Context(), d)).Revision
	for _, path := range paths {
		for _, c := range []change{
			{Do: doSet, Key: "hull.file", Value: path},
			{Do: doAdd, Key: "masses", Fields: []field{{"table", path}}},
			{Do: doAdd, Key: "flotation", Fields: []field{{"file", path}}},
		} {
			wider := r.changed(d, c)
			if e := must(r.evaluate(t.Context(), wider)); e.Boat != nil || !strings.Contains(e.Faults[0].Text, "outside the boat's folder") {
				t.Errorf("%s as %s: %v", path, c.Key, e.Faults)
			}
			// A fault elsewhere must not hide the name until it is on disk.
			for _, text := range []string{wider.Text, wider.Text + "nonsense: 1\n"} {
				if _, err := r.save(t.Context(), saveRequest{draft{File: d.File, Text: text}, was}); err == nil {
					t.Fatalf("%s was saved as %s", path, c.Key)
				}
			}
		}
	}
	for _, name := range []string{outside, "../" + filepath.Base(string(other.folder)) + "/skiff.yaml", "skiff.stl", "run.sh", ""} {
		if _, err := r.save(t.Context(), saveRequest{draft: draft{File: name, Text: d.Text}}); err == nil {
			t.Errorf("%q could be saved", name)
		}
		if _, err := r.request(draft{Book: name + " "}, new(models.Boat)); err == nil {
			t.Errorf("%q could be a book", name)
		}
	}
	if now, _ := r.watch(t.Context(), draft{File: "link.yaml"}); now.Text != "" {
		t.Error("a link out of the folder was read")
	}

	// What the file on disk names is in reach.
	d.Text = strings.Replace(d.Text, "skiff.stl", yamlfile.Quote(hull), 1)
	r.putText(d.File, d.Text)
	if r.view(r.changed(d, change{Do: doSet, Key: "name", Value: "Tern"})).Name != "Tern" {
		t.Error("the edit was lost")
	}
}

func TestUploadsGoThroughTheReader(t *testing.T) {
	r := serve(t)
	upload := func(name string, data []byte) string {
		_, answer := r.send("POST", "/"+r.secret+"/call/upload?name="+url.QueryEscape(name), "", "http://"+r.listener.Addr().String(), bytes.NewReader(data))
		return answer
	}
	var hull, packed bytes.Buffer
	if err := hullform.Punt(4, 1.5, 0.6).WriteSTL(&hull); err != nil {
		t.Fatal(err)
	}
	packer := gzip.NewWriter(&packed)
	must(packer.Write(bytes.Repeat([]byte("# nothing\n"), 4<<20)))
	must(0, packer.Close())
	for name, data := range map[string][]byte{"../punt.stl": hull.Bytes(), "punt.yaml": hull.Bytes(), "prose.stl": []byte("no mesh"), "packed.obj.gz": packed.Bytes()} {
		wantIn(t, upload(name, data), `"error"`)
	}
	if left := must(os.ReadDir(string(r.folder))); len(left) > 0 {
		t.Errorf("refused uploads left %v", left)
	}
	wantIn(t, upload("punt.stl", hull.Bytes())+upload("punt.stl", hull.Bytes()), `"punt.stl"`, `"punt-2.stl"`)
	if r.read("punt-2.stl") != hull.String() {
		t.Error("the copy differs")
	}
}

func TestSavingKeepsTheEncodingAndMeetsAConflict(t *testing.T) {
	r := serve(t)
	const text = "# Bj\xf8rn's boat\r\nhull: {file: hull.stl}\r\nzone: 2   # for now\r\n"
	d := r.boat(hullform.Punt(4, 1.5, 0.6), text)
	opened := must(r.watch(t.Context(), d))
	d.Text = opened.Text
	d = r.changed(d, change{Do: doSet, Key: "zone", Value: "3"})
	first := must(r.save(t.Context(), saveRequest{d, opened.Revision}))
	if got := r.read(d.File); first.Conflict || got != strings.Replace(text, "zone: 2", "zone: 3", 1) {
		t.Errorf("saved %q", got)
	}
	r.putText(d.File, text)
	if !must(r.save(t.Context(), saveRequest{d, first.Revision})).Conflict || r.read(d.File) != text {
		t.Error("a change on disk was overwritten")
	}
}
