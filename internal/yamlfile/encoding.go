package yamlfile

import (
	"bytes"
	"strings"
)

// Decode returns a file's text as UTF-8 with line feeds.
func Decode(data []byte) (string, error) {
	text, stop := anyFile.decodeText(data)
	if stop != nil {
		return "", *stop
	}
	return string([]rune(strings.TrimSuffix(text, "\n"))), nil
}

// Encode undoes [Decode] for a changed text: it gets the encoding and line ends
// of the file, and a line that was not UTF-8 gets its own bytes back.
func Encode(file []byte, text string) ([]byte, error) {
	was, _ := anyFile.decodeText(file)
	for line := range strings.SplitSeq(was, "\n") {
		if shown := string([]rune(line)); shown != line {
			text = strings.Replace(text, shown, line, 1)
		}
	}
	return encodeLike(file, text)
}

// encodeLike gives text the encoding, byte order mark and line ends of a file.
func encodeLike(file []byte, text string) ([]byte, error) {
	wide := wideEncoding(file)
	if wide != nil {
		file, _ = wide.NewDecoder().Bytes(file)
	} else if bytes.HasPrefix(file, []byte("\ufeff")) {
		text = "\ufeff" + text
	}
	if bytes.Contains(file, []byte("\r\n")) {
		text = strings.ReplaceAll(text, "\n", "\r\n")
	}
	if wide != nil {
		return wide.NewEncoder().Bytes([]byte(text))
	}
	return []byte(text), nil
}
