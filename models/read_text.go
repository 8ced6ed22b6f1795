package models

import (
	"bytes"
	"fmt"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const saveAsUTF8 = "save the file as UTF-8 (in Notepad: Save As, Encoding)"

// lineEnds also drops byte order marks, which stay where files were joined.
var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "")

// decodeText returns a boat file as UTF-8 with a line feed after every line.
// Bytes that are not UTF-8 are left for the lexer, since in a comment they do no harm.
func decodeText(data []byte) (string, *placedFault) {
	if len(data) > maxFileSize {
		return "", faultOnLine(0, fmt.Sprintf("the file is larger than the limit of %d MiB for a boat file: if it is a mesh, give it its own extension", maxFileSize>>20))
	}
	if e := wideEncoding(data); e != nil {
		// These decoders replace what they cannot read, and never fail.
		data, _ = e.NewDecoder().Bytes(data)
	}
	text := strings.TrimRight(lineEnds.Replace(string(data)), "\x00\x1a") // padding, and the end mark of DOS
	switch {
	case strings.HasPrefix(text, `{\rtf`), strings.HasPrefix(text, "PK\x03\x04"):
		return "", faultOnLine(0, "this is a word processor's document or an archive: save the boat file as plain text")
	case strings.Contains(text, "\x00"):
		return "", faultOnLine(0, "this is not text, so it cannot be a boat file: if it is meant to be one, "+saveAsUTF8)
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
