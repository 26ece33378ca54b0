package table

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/andersonlab/andersonlab/internal/english"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
)

type namedEncoding struct {
	key, name string
	encoding  encoding.Encoding // nil for Unicode's own
}

var encodings = []namedEncoding{
	{"utf-8", "UTF-8", nil},
	{"utf-16", "UTF-16", nil},
	{"windows-1250", "Windows-1250", charmap.Windows1250},
	{"windows-1251", "Windows-1251", charmap.Windows1251},
	{"windows-1252", "Windows-1252", charmap.Windows1252},
	{"iso-8859-2", "ISO 8859-2", charmap.ISO8859_2},
	{"koi8-r", "KOI8-R", charmap.KOI8R},
	{"mac-roman", "Mac Roman", charmap.Macintosh},
	{"shift-jis", "Shift-JIS", japanese.ShiftJIS},
}

// Encodings returns the values that Format.Encoding may have.
func Encodings() []string {
	keys := make([]string, len(encodings))
	for i, e := range encodings {
		keys[i] = e.key
	}
	return keys
}

// toUTF8 decodes the file as its Format says, or else as it appears to be written.
func (t *Table) toUTF8(data []byte) (string, error) {
	key := strings.ToLower(t.Format.Encoding)
	if key == "" {
		key = t.guessEncoding(data)
	}
	i := slices.Index(Encodings(), key)
	if i < 0 {
		return "", fmt.Errorf("the encoding must be one of %s, not %q", strings.Join(Encodings(), ", "), t.Format.Encoding)
	}
	t.Encoding = encodings[i].name
	switch key {
	case "utf-8":
		return t.mendUTF8(data), nil
	case "utf-16":
		if order := utf16Order(data); order != nil {
			return fromUTF16(data, order), nil
		}
		return fromUTF16(data, binary.LittleEndian), nil
	}
	text, err := encodings[i].encoding.NewDecoder().Bytes(data)
	return string(text), err
}

func (t *Table) guessEncoding(data []byte) string {
	if utf16Order(data) != nil {
		return "utf-16"
	}
	if utf8.Valid(data) || bytes.HasPrefix(data, []byte(byteOrderMark)) {
		return "utf-8"
	}
	var good, bad, adjacent int // characters beyond ASCII
	for i := 0; i < len(data); {
		r, size := utf8.DecodeRune(data[i:])
		if size > 1 {
			good++
		} else if r == utf8.RuneError {
			bad++
			if i > 1 && data[i-1] >= utf8.RuneSelf && data[i-2] >= utf8.RuneSelf {
				adjacent++
			}
		}
		i += size
	}
	if good >= bad {
		return "utf-8"
	}
	if adjacent > 0 { // Western languages hardly have three accents in a row
		t.remark("The file was read as Windows-1252, but looks like another encoding. If its names are garbled, choose the encoding, such as windows-1251 for Cyrillic.")
	}
	return "windows-1252"
}

// mendUTF8 takes bytes that are not UTF-8 for Windows-1252, from which they were most likely pasted.
func (t *Table) mendUTF8(data []byte) string {
	if utf8.Valid(data) {
		return string(data)
	}
	var text strings.Builder
	text.Grow(len(data))
	bad := 0
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			r, bad = charmap.Windows1252.DecodeByte(data[0]), bad+1
		}
		text.WriteRune(r)
		data = data[size:]
	}
	t.remark("The file is UTF-8 except for %s, read as Windows-1252.", english.Counted(bad, "byte"))
	return text.String()
}
