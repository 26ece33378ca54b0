package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/andersonlab/andersonlab/internal/charset"
	"github.com/andersonlab/andersonlab/internal/message"
)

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

// decode returns the file as text with "\n" line ends. A byte order mark decides its encoding, or else the Format.
func (t *Table) decode(data []byte, encodings charset.List) (string, error) {
	for _, s := range signatures {
		if bytes.HasPrefix(data, []byte(s.prefix)) {
			return "", notText(s.kind)
		}
	}
	i := slices.Index(encodings.Keys(), t.encodingKey())
	if i < 0 {
		return "", fmt.Errorf("the encoding must be one of %s, not %q", strings.Join(encodings.Keys(), ", "), t.Format.Encoding)
	}
	text, err := encodings[i].Decode(data)
	if err != nil {
		return "", err
	}
	if strings.Count(text[:min(len(text), 4096)], "\x00") > 2 {
		return "", unclear("encoding", "%v; if it is UTF-16 text, choose that encoding", notText("a binary file"))
	}
	if trim(text) == "" {
		return "", errors.New("the file is empty")
	}
	if !utf8.Valid(data) && strings.Contains(text, charset.BadByte) {
		t.offerEncodings(data, text, encodings)
	}
	return text, nil
}

func (t *Table) encodingKey() string {
	if t.Format.Encoding == "" {
		return "utf-8"
	}
	return strings.ToLower(t.Format.Encoding)
}

// offerEncodings shows the first word that could not be read, as the commonest other encodings read it.
func (t *Table) offerEncodings(data []byte, text string, encodings charset.List) {
	readable, _, _ := strings.Cut(text, charset.BadByte)
	line := strings.Count(readable, "\n") + 1
	if bytes.HasPrefix(data, []byte("\ufeff")) {
		t.Remark("The file is marked as UTF-8, but some letters, the first on line %d, are not, and are shown as %s.", line, charset.BadByte)
		return
	}
	t.Remark("The file is not valid %s text, so some letters, the first on line %d, are shown as %s. Choose its encoding to read them.",
		strings.ToUpper(t.encodingKey()), line, charset.BadByte)
	for word := range bytes.FieldsFuncSeq(data, func(r rune) bool { return strings.ContainsRune(",;|\t\r\n\"", r) }) {
		if utf8.Valid(word) {
			continue
		}
		for _, e := range encodings {
			if read, err := e.NewDecoder().Bytes(word); err == nil && e.UsualFor != "" {
				t.Offer(fmt.Sprintf("As %s text, line %d has %s.", e.UsualFor, line, Quote(string(read))), "Use "+e.Key, "encoding", e.Key)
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
	number := strings.TrimLeft(strings.TrimPrefix(strings.TrimLeft(cell, "-("), charset.BadByte), " -")
	return digitsFrom(number, 0) > 0 && utf8.RuneCountInString(strings.TrimLeft(number, "0123456789., "+charset.BadByte)) <= 3
}

func notText(kind string) error {
	return fmt.Errorf("this is %s, not a table in plain text; save the table as CSV "+
		"(File > Save As in a spreadsheet), or copy its cells and paste them", kind)
}
