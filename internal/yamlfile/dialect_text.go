package yamlfile

import (
	"bytes"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

const saveAsUTF8 = "save the file as UTF-8 (in Notepad: Save As, Encoding)"

// lineEnds also drops byte order marks, which stay where files were joined.
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "")

// decodeText returns a file as UTF-8 with a line feed after every line.
// Bytes that are not UTF-8 are left for the lexer, since in a comment they do no harm.
func (f Format) decodeText(data []byte) (string, *diagnostic.Diagnostic) {
	if len(data) > MaxSize {
		return "", unreadable(0, fmt.Sprintf("the file is larger than the limit of %d MiB for a %s file%s", MaxSize>>20, f.Subject, f.IfTooLarge))
	}
	if e := wideEncoding(data); e != nil {
		// These decoders replace what they cannot read, and never fail.
		data, _ = e.NewDecoder().Bytes(data)
	}
	text := strings.TrimRight(lineEnds.Replace(string(data)), "\x00\x1a") // padding, and the end mark of DOS
	switch {
	case strings.HasPrefix(text, `{\rtf`), strings.HasPrefix(text, "PK\x03\x04"):
		return "", unreadable(0, "this is a word processor's document or an archive: save the "+f.Subject+" file as plain text")
	case strings.Contains(text, "\x00"):
		return "", unreadable(0, "this is not text, so it cannot be a "+f.Subject+" file: if it is meant to be one, "+saveAsUTF8)
	}
	return text + "\n", nil
}

// wideEncoding tells UTF-16 and UTF-32 by their byte order marks, and UTF-16
// without one by the zero half of its first character.
func wideEncoding(data []byte) encoding.Encoding {
	switch {
	case len(data) < 2:
		return nil
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

const dependsOnTabs = "what the file means depends on the width of a tab: indent with spaces"

// tabWidths returns the widths that tabs may have had in the writer's editor.
// YAML forbids them, but they are only in doubt where widths give different results.
func tabWidths(text string) []int {
	for line := range strings.Lines(text) {
		if indent := len(line) - len(strings.TrimLeft(line, " \t-")); strings.Contains(line[:indent], "\t") {
			return []int{2, 4, 8}
		}
	}
	return []int{2}
}
