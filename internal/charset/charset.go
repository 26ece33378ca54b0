// Package charset turns a file's bytes into text. Package codepages lists the encodings that a reader
// may choose, so that a program which offers no choice leaves out their 80 kB of tables.
package charset

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// BadByte stands where the decoder met a byte that it could not read.
const BadByte = string(utf8.RuneError)

// An Encoding is one way to write text as bytes.
type Encoding struct {
	Key string
	encoding.Encoding
	UsualFor string // the languages for which a note offers it
}

// UTF8 is the usual encoding.
var UTF8 = Encoding{Key: "utf-8", Encoding: unicode.UTF8}

// Decode returns a file as text with "\n" line ends. A byte order mark overrules the encoding.
func (e Encoding) Decode(data []byte) (string, error) {
	decoded, _, err := transform.Bytes(unicode.BOMOverride(e.NewDecoder()), data)
	text := strings.TrimRight(string(decoded), "\x00")
	if !utf8.ValidString(text) { // after a UTF-8 mark the bytes pass unchecked
		text = strings.ToValidUTF8(text, BadByte)
	}
	if strings.IndexByte(text, '\r') < 0 {
		return text, err
	}
	for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} { // Python on Windows writes the first
		text = strings.ReplaceAll(text, lineEnd, "\n")
	}
	return text, err
}

// A List is some encodings to choose from.
type List []Encoding

// Keys returns their names.
func (l List) Keys() (keys []string) {
	for _, e := range l {
		keys = append(keys, e.Key)
	}
	return keys
}
