package document

import (
	"cmp"
	"fmt"
	"image/color"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// The colours and type of paper, which page.css repeats.
var (
	ink, soft, navy = sheet.RGB(0x1c2530), sheet.RGB(0x55606c), sheet.RGB(0x123a5c)
	hairline        = sheet.Pen{Width: 0.5, Colour: sheet.RGB(0xc3cad2)}
	toneColours     = map[Tone]color.NRGBA{Strong: ink, Good: sheet.RGB(0x17603a), Bad: sheet.RGB(0xb3261e), Caution: sheet.RGB(0x8a5a00)}

	footStyle = sheet.Style{Size: 7.5, Colour: soft}
	cellStyle = sheet.Style{Size: 8.6, Colour: ink}
	styles    = map[Style]sheet.Style{
		"": {Size: 9.3, Colour: ink}, Soft: {Size: 8.6, Colour: soft},
		Heading: {Size: 9.6, Bold: true, Colour: ink}, Large: {Size: 21, Bold: true, Colour: ink},
	}
)

func toned(s sheet.Style, t Tone) sheet.Style {
	if t != "" {
		s.Bold, s.Colour = true, toneColours[t]
	}
	return s
}

// typesetter sets blocks as strips of one width.
type typesetter struct {
	*Document
	chapters *int
	width    float64
	align    sheet.Align
}

func (t typesetter) narrowed(width float64) typesetter { t.width = width; return t }

func (t typesetter) clean(text string) string {
	if text = sheet.Plain(text); t.Subscripts != nil {
		return t.Subscripts.ReplaceAllString(text, sheet.Sub("${1}", "${2}"))
	}
	return text
}

// lines wraps text, and leaves no first or last line alone on a page.
func (t typesetter) lines(style sheet.Style, indent float64, text string) (strips []strip) {
	lines := style.Wrap(t.clean(text), t.width-indent)
	for i, line := range lines {
		s := &sheet.Sheet{Height: style.Leading()}
		s.Write(sheet.Text{Style: style, Text: line, Align: t.align, At: sheet.Pt(indent+float64(t.align)*(t.width-indent), style.Size)})
		strips = append(strips, strip{Sheet: s, keep: i < len(lines)-1 && (i == 0 || i == len(lines)-2)})
	}
	return strips
}

func (t typesetter) rule(pen sheet.Pen, space float64) strip {
	s := &sheet.Sheet{Height: pen.Width}
	s.Stroke(pen, sheet.Line{sheet.Pt(0, 0), sheet.Pt(t.width, 0)})
	return strip{Sheet: s, space: space}
}

func (t typesetter) heading(text string) []strip {
	return spaced(11, kept(t.lines(styles[Heading], 0, text), true))
}

// title sets the document's name beside a load line mark.
func (t typesetter) title() []strip {
	const indent, radius, sides = 56, 12.5, 48
	s := stack(slices.Concat(t.lines(styles[Soft], indent, t.Kind),
		t.lines(sheet.Style{Size: 19, Bold: true, Colour: navy}, indent, styles[Large].Shorten(t.Title, 3*t.width)),
		t.lines(styles[Soft], indent, styles[Soft].Shorten(t.Issue.byline(), 10*t.width))))
	pen := sheet.Pen{Width: 2.2, Colour: navy}
	s.Stroke(pen, sheet.Polygon(sheet.Pt(21, 18), radius, sides, 0), sheet.Line{sheet.Pt(0, 18), sheet.Pt(42, 18)})
	return []strip{{Sheet: s}, t.rule(pen, 7)}
}

func (t typesetter) blocks(blocks []Block) (strips []strip) {
	afterChapter := false
	for _, b := range blocks {
		set := t.block(b)
		if _, introduces := b.(Paragraph); introduces && afterChapter {
			set = kept(set, true)
		}
		_, afterChapter = b.(Chapter)
		strips = append(strips, set...)
	}
	return strips
}

func (t typesetter) block(block Block) (strips []strip) {
	switch b := block.(type) {
	case Chapter:
		*t.chapters++
		strips = t.lines(sheet.Style{Size: 12, Bold: true, Colour: navy}, 0, fmt.Sprintf("%d. %s", *t.chapters, b.Title))
		strips = spaced(20, kept(append(strips, t.rule(sheet.Pen{Width: 1, Colour: navy}, 2)), true))
		strips[0].newPage = b.NewPage || *t.chapters == 1 // what comes before the first is the cover
	case Paragraph:
		strips = spaced(4, t.lines(toned(styles[b.Style], b.Text.tone), 0, t.printed().say(b.Text)))
		if strips != nil {
			style := toned(styles[""], b.Aside.tone)
			strips[0].Write(sheet.Text{Style: style, Text: t.clean(t.printed().say(b.Aside)), Align: sheet.Right, At: sheet.Pt(t.width, style.Size)})
		}
	case Section:
		strips = t.table(b.Title, t.printed().lines(b), b.Note)
	case Table:
		strips = t.table(b.Title, t.printed().columns(b.Rows, true), t.printed().say(b.Note))
	case List:
		for _, item := range b.Items {
			if lines := spaced(3, t.lines(styles[""], 12, item)); lines != nil {
				lines[0].Write(sheet.Text{Style: styles[""], Text: "•", At: sheet.Pt(3, styles[""].Size)})
				strips = append(strips, lines...)
			}
		}
		if strips != nil {
			strips = append(t.heading(b.Title), strips...)
		}
	case Box:
		strips = t.box(b)
	case Columns:
		const gap, leftShare = 22, 0.6
		left := leftShare * (t.width - gap)
		if s := beside(stack(t.narrowed(left).blocks(b.Left)), stack(t.narrowed(t.width-gap-left).blocks(b.Right)), left+gap); s.Height < textHeight {
			return []strip{{Sheet: s, space: 13}}
		}
		strips = t.blocks(slices.Concat(b.Left, b.Right))
	case Form:
		strips = t.form(b)
	case Drawing:
		if b.ID != "" {
			return []strip{{Sheet: b.Sheet, ownPage: true}}
		}
		strips = []strip{{Sheet: scaled(b.Sheet, t.width, textHeight), space: 11, shrinks: !b.FullWidth}}
	}
	return strips
}

// scaled centres a picture in a width, as large as that and a height allow.
func scaled(picture *sheet.Sheet, width, height float64) *sheet.Sheet {
	scale := min(width/picture.Width, height/picture.Height)
	s := &sheet.Sheet{Width: width, Height: scale * picture.Height}
	s.Place(picture, sheet.Pt((width-scale*picture.Width)/2, 0), scale)
	return s
}

func beside(left, right *sheet.Sheet, x float64) *sheet.Sheet {
	left.Place(right, sheet.Pt(x, 0), 1)
	left.Height = max(left.Height, right.Height)
	return left
}

func (t typesetter) box(b Box) []strip {
	if b.Frame == "" {
		return kept(t.blocks(b.Blocks), false)
	}
	const side = 9.0
	inner, top := t.narrowed(t.width-2*side), 6.0
	switch b.Frame {
	case Bar:
		inner.width, top = t.width-side, 0
	case Plate:
		inner.align = sheet.Centre
	}
	content := stack(inner.blocks(b.Blocks))
	s := &sheet.Sheet{Height: content.Height + 2*top}
	if s.Height > textHeight {
		return inner.blocks(b.Blocks)
	}
	s.Place(content, sheet.Pt(side, top), 1)
	frame := sheet.Line{sheet.Pt(0, 0), sheet.Pt(0, s.Height), sheet.Pt(t.width, s.Height), sheet.Pt(t.width, 0), sheet.Pt(0, 0)}
	pen := sheet.Pen{Width: 1.8, Colour: cmp.Or(toneColours[b.Tone], ink)}
	if b.Frame == Bar {
		frame, pen.Colour = frame[:2], cmp.Or(toneColours[b.Tone], hairline.Colour)
	}
	s.Stroke(pen, frame)
	return []strip{{Sheet: s, space: 10}}
}

// form sets fields two abreast, with room to write.
func (t typesetter) form(f Form) (strips []strip) {
	const gap = 24
	half := t.narrowed((t.width - gap) / 2)
	for pair := range slices.Chunk(f.Fields, 2) {
		fields := []*sheet.Sheet{{}, {}}
		for i, field := range pair {
			value := append([]strip{{Sheet: &sheet.Sheet{Height: styles[""].Leading()}}}, half.lines(styles[""], 0, t.printed().say(field))...)
			fields[i] = stack(slices.Concat(value[min(1, len(value)-1):],
				[]strip{half.rule(sheet.Pen{Width: 0.6, Colour: ink}, 2)}, half.lines(styles[Soft], 0, field.label)))
		}
		strips = append(strips, strip{Sheet: beside(fields[0], fields[1], half.width+gap), space: 18})
	}
	return strips
}
