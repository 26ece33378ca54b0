package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/andersonlab/andersonlab/internal/message"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

type namedEncoding struct {
	key string
	encoding.Encoding
	usualFor string // the languages for which a note offers it
}

var encodings = []namedEncoding{
	{"utf-8", unicode.UTF8, ""},
	{"utf-16", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), ""},
	{"utf-16be", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), ""},
	{"windows-1252", charmap.Windows1252, "Western European"},
	{"windows-1250", charmap.Windows1250, "Central European"},
	{"windows-1251", charmap.Windows1251, "Cyrillic"},
	{"iso-8859-2", charmap.ISO8859_2, ""},
	{"koi8-r", charmap.KOI8R, ""},
	{"mac-roman", charmap.Macintosh, ""},
	{"shift-jis", japanese.ShiftJIS, ""},
}

// Encodings returns the values that Format.Encoding may have.
func Encodings() (keys []string) {
	for _, e := range encodings {
		keys = append(keys, e.key)
	}
	return keys
}

var signatures = []struct{ prefix, kind string }{
	{"PK\x03\x04", "a workbook (.xlsx, .ods or .numbers) or a zip archive"},
	{"\xd0\xcf\x11\xe0", "an old Excel workbook (.xls) or one with a password"},
	{"\x1f\x8b", "a compressed file"},
	{"%PDF-", "a PDF document"},
	{"{\\rtf", "a rich-text document"},
	{"<?xml", "an XML document or workbook"},
	{"<!DOCTYPE", "a web page"},
	{"<!doctype", "a web page"},
	{"<html", "a web page"},
	{"<table", "a web page"},
}

// badByte stands where the decoder met a byte that it could not read.
const badByte = string(utf8.RuneError)

// decode returns the file as text with "\n" line ends. A byte order mark decides its encoding, or else the Format.
func (t *Table) decode(data []byte) (string, error) {
	for _, s := range signatures {
		if bytes.HasPrefix(data, []byte(s.prefix)) {
			return "", notText(s.kind)
		}
	}
	i := slices.Index(Encodings(), t.encodingKey())
	if i < 0 {
		return "", fmt.Errorf("the encoding must be one of %s, not %q", strings.Join(Encodings(), ", "), t.Format.Encoding)
	}
	text, err := decodeAs(encodings[i].Encoding, data)
	if err != nil {
		return "", err
	}
	if strings.Count(text[:min(len(text), 4096)], "\x00") > 2 {
		return "", unclear("encoding", "%v; if it is UTF-16 text, choose that encoding", notText("a binary file"))
	}
	if trim(text) == "" {
		return "", errors.New("the file is empty")
	}
	if !utf8.Valid(data) && strings.Contains(text, badByte) {
		t.offerEncodings(data, text)
	}
	return text, nil
}

// Decode returns a file as text with "\n" line ends. It is UTF-8, unless a byte order mark says otherwise.
func Decode(data []byte) (string, error) { return decodeAs(unicode.UTF8, data) }

func decodeAs(e encoding.Encoding, data []byte) (string, error) {
	if e == unicode.UTF8 && utf8.Valid(data) {
		e = encoding.Nop // which copies, where the decoder takes a byte at a time
	}
	decoded, _, err := transform.Bytes(unicode.BOMOverride(e.NewDecoder()), data)
	text := strings.TrimRight(string(decoded), "\x00")
	if !utf8.ValidString(text) { // after a UTF-8 mark the bytes pass unchecked
		text = strings.ToValidUTF8(text, badByte)
	}
	if strings.IndexByte(text, '\r') < 0 {
		return text, err
	}
	for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} { // Python on Windows writes the first
		text = strings.ReplaceAll(text, lineEnd, "\n")
	}
	return text, err
}

func (t *Table) encodingKey() string {
	if t.Format.Encoding == "" {
		return "utf-8"
	}
	return strings.ToLower(t.Format.Encoding)
}

// offerEncodings shows the first word that could not be read, as the commonest other encodings read it.
func (t *Table) offerEncodings(data []byte, text string) {
	readable, _, _ := strings.Cut(text, badByte)
	line := strings.Count(readable, "\n") + 1
	if bytes.HasPrefix(data, []byte("\ufeff")) {
		t.Remark("The file is marked as UTF-8, but some letters, the first on line %d, are not, and are shown as %s.", line, badByte)
		return
	}
	t.Remark("The file is not valid %s text, so some letters, the first on line %d, are shown as %s. Choose its encoding to read them.",
		strings.ToUpper(t.encodingKey()), line, badByte)
	for word := range bytes.FieldsFuncSeq(data, func(r rune) bool { return strings.ContainsRune(",;|\t\r\n\"", r) }) {
		if utf8.Valid(word) {
			continue
		}
		for _, e := range encodings {
			if read, err := e.NewDecoder().Bytes(word); err == nil && e.usualFor != "" {
				t.Offer(fmt.Sprintf("As %s text, line %d has %s.", e.usualFor, line, Quote(string(read))), "Use "+e.key, "encoding", e.key)
			}
		}
		return
	}
}

// needsEncoding refuses a file whose bad bytes have had some effect.
func (t *Table) needsEncoding(effect string) error {
	return &UnclearError{
		Field: "encoding", Offers: slices.DeleteFunc(t.Notes, func(m message.Message) bool { return m.ID != "encoding" }),
		cause: fmt.Sprintf("the file is not valid %s text, and %s; choose its encoding", strings.ToUpper(t.encodingKey()), effect),
	}
}

// isDamagedNumber reports whether a cell is a number but for a sign, spaces or a currency among its bad bytes.
func isDamagedNumber(cell string) bool {
	number := strings.TrimLeft(strings.TrimPrefix(strings.TrimLeft(cell, "-("), badByte), " -")
	return digitsFrom(number, 0) > 0 && utf8.RuneCountInString(strings.TrimLeft(number, "0123456789., "+badByte)) <= 3
}

func notText(kind string) error {
	return fmt.Errorf("this is %s, not a table in plain text; save the table as CSV "+
		"(File > Save As in a spreadsheet), or copy its cells and paste them", kind)
}
