package sheet

import (
	"bytes"
	"encoding/binary"
	"encoding/xml"
	"errors"
	"image/png"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
)

const awkward = `=Лодка <script>alert("1")</script> & (Co) \ Δ 30° m³`

func specimen() *Sheet {
	s := &Sheet{Title: awkward, Width: 300, Height: 120}
	s.Write(Text{Style: Style{Size: 10, Bold: true}, Text: awkward, At: Pt(10, 20)})
	s.Write(Text{Style: Style{Size: 10}, Text: Sub("D", "SWL") + " 0.5 m", At: Pt(20, 80), Align: Centre, Upwards: true})
	s.Write(Text{Style: Style{Size: 10}, Text: "海\x1b風\xff", At: Pt(290, 110), Align: Right})
	s.Stroke(Pen{Layer: "a", Width: 1, Colour: Black, Dashes: []float64{4, 2}}, Line{Pt(40, 40), Pt(200, 40)})
	s.Fill("b", RGB(0xff0000), Border(Rect(40, 60, 20, 20)))
	s.Mark(Marker{Symbol: Quartered, Radius: 4, Colour: Black}, Pt(100, 70))
	return s
}

func written(t *testing.T, write func(*Sheet, io.Writer) error, s *Sheet) []byte {
	t.Helper()
	var b bytes.Buffer
	if err := write(s, &b); err != nil {
		t.Fatal(err)
	}
	return b.Bytes()
}

var writers = map[string]func(*Sheet, io.Writer) error{"svg": (*Sheet).WriteSVG, "png": (*Sheet).WritePNG, "pdf": (*Sheet).WritePDF}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestWritersRepeatAndReportFailure(t *testing.T) {
	for name, write := range writers {
		first := written(t, write, specimen())
		for range 3 {
			if !bytes.Equal(first, written(t, write, specimen())) {
				t.Errorf("%s differs from one run to the next", name)
			}
		}
		if bytes.Contains(first, []byte("Date")) {
			t.Errorf("%s holds a date", name)
		}
		if write(specimen(), fullDisk{}) == nil {
			t.Errorf("%s hides a failed write", name)
		}
	}
}

func TestSVGKeepsTextAsText(t *testing.T) {
	var texts []string
	for d := xml.NewDecoder(bytes.NewReader(written(t, (*Sheet).WriteSVG, specimen()))); ; {
		token, err := d.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.CharData:
			texts = append(texts, string(token))
		case xml.StartElement:
			if !slices.Contains([]string{"svg", "title", "rect", "path", "text", "tspan"}, token.Name.Local) {
				t.Errorf("has a %s element", token.Name.Local)
			}
			for _, a := range token.Attr {
				if slices.Contains([]string{"id", "class", "href"}, a.Name.Local) {
					t.Errorf("has an attribute %s, which is unsafe in a shared page", a.Name.Local)
				}
			}
		}
	}
	for _, want := range []string{awkward, "SWL", "海 風\ufffd"} {
		if !slices.Contains(texts, want) {
			t.Errorf("lacks the text %q", want)
		}
	}
}

func TestPDFTextCanBeReadBack(t *testing.T) {
	if _, err := exec.LookPath("pdftotext"); err != nil {
		t.Skip("needs pdftotext, from Poppler")
	}
	path := filepath.Join(t.TempDir(), "a.pdf")
	if err := os.WriteFile(path, written(t, (*Sheet).WritePDF, specimen()), 0o600); err != nil {
		t.Fatal(err)
	}
	out, err := exec.Command("pdftotext", "-enc", "UTF-8", path, "-").CombinedOutput()
	if text := string(out); err != nil || !strings.Contains(text, awkward) || !strings.Contains(text, "□") || strings.Contains(text, "Error") {
		t.Errorf("read back %q, %v", text, err)
	}
}

func TestPDFHasEveryPageAndItsWholeTitle(t *testing.T) {
	var file bytes.Buffer
	if err := WritePDF(&file, "a🚤b", specimen(), specimen()); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"/Title (\xfe\xff\x00a\xd8\x3d\xde\xa4\x00b)", "/Count 2"} {
		if !strings.Contains(file.String(), want) {
			t.Errorf("lacks %q", want)
		}
	}
}

func TestPNGHasItsPhysicalSize(t *testing.T) {
	file := written(t, (*Sheet).WritePNG, specimen())
	img, err := png.Decode(bytes.NewReader(file)) // which checks each chunk's CRC
	head, _, _ := bytes.Cut(file, []byte("IDAT"))
	_, chunk, found := bytes.Cut(head, []byte("pHYs"))
	if err != nil || !found || chunk[8] != 1 {
		t.Fatalf("no size in metres: %v", err)
	}
	width := pointsPerMetre * float64(img.Bounds().Dx()) / float64(binary.BigEndian.Uint32(chunk))
	height := pointsPerMetre * float64(img.Bounds().Dy()) / float64(binary.BigEndian.Uint32(chunk[4:]))
	if dot := 72.0 / dotsPerInch; math.Abs(width-300) > dot || math.Abs(height-120) > dot {
		t.Errorf("prints at %.2f × %.2f points", width, height)
	}
}

func TestPlaceScalesACopy(t *testing.T) {
	var page Sheet
	drawing := specimen()
	page.Place(drawing, Pt(100, 200), 0.5)
	line, text := page.Shapes[0], page.Texts[0]
	if line.Lines[0][1] != Pt(200, 220) || line.Pen.Width != 0.5 || line.Pen.Dashes[0] != 2 || text.At != Pt(105, 210) || text.Size != 5 {
		t.Errorf("placed %v and %v", line, text)
	}
	if !reflect.DeepEqual(drawing, specimen()) {
		t.Error("the drawing was changed")
	}
}

// Each letter must leave ink of its own, and only inside the box that labels keep off.
func TestPNGDrawsEveryLetterWithinItsBox(t *testing.T) {
	seen := map[string]string{}
	for _, letter := range []string{"Δ", "°", "³", "Л", "ж", "−", "海"} {
		for _, upwards := range []bool{false, true} {
			s := &Sheet{Width: 40, Height: 40}
			s.Write(Text{Style: Style{Size: 14}, Text: letter, At: Pt(20, 20), Align: Centre, Upwards: upwards})
			file := written(t, (*Sheet).WritePNG, s)
			if other, ok := seen[string(file)]; ok {
				t.Errorf("%s looks like %s", letter, other)
			}
			seen[string(file)] = letter
			if inside, outside := inked(t, file, s.Texts[0]); inside == 0 || outside > 0 {
				t.Errorf("%s: %d dark dots in its box and %d outside", letter, inside, outside)
			}
		}
	}
}

func inked(t *testing.T, file []byte, text Text) (inside, outside int) {
	img, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	const dot = 72.0 / dotsPerInch
	box := Inset(text.Box(), -dot, -dot)
	for y := range img.Bounds().Dy() {
		for x := range img.Bounds().Dx() {
			if r, _, _, _ := img.At(x, y).RGBA(); r > 0x8000 {
				continue
			}
			if box.Contains(Pt(float64(x)*dot, float64(y)*dot)) {
				inside++
			} else {
				outside++
			}
		}
	}
	return inside, outside
}

func TestLacking(t *testing.T) {
	s := &Sheet{}
	s.Write(Text{Text: "Лодка Δ°³·×−…□ " + Sub("f", "f") + " 海風海 ש ⛵"})
	if got := string(s.Lacking()); got != "海風ש⛵" {
		t.Errorf("lacks %q", got)
	}
}
