package table

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
)

// sniffLength is how many bytes are looked at to tell text from other things.
const sniffLength = 4096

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

// decode returns the file as UTF-8 with "\n" line ends.
func (t *Table) decode(data []byte) (string, error) {
	for _, s := range signatures {
		if bytes.HasPrefix(data, []byte(s.prefix)) {
			return "", notText(s.kind)
		}
	}
	text, err := t.toUTF8(data)
	if err != nil {
		return "", err
	}
	if looksBinary(text) {
		return "", notText("a binary file")
	}
	text = strings.TrimLeft(text, byteOrderMark)
	for _, lineEnd := range []string{"\r\r\n", "\r\n", "\r"} { // Python on Windows writes the first
		text = strings.ReplaceAll(text, lineEnd, "\n")
	}
	if trim(text) == "" {
		return "", errors.New("the file is empty")
	}
	return text, nil
}

const byteOrderMark = "\ufeff"

func notText(kind string) error {
	return fmt.Errorf("this is %s, not a table in plain text; save the table as CSV "+
		"(File > Save As in a spreadsheet), or copy its cells and paste them", kind)
}

// utf16Order returns nil unless data is UTF-16. Without a byte order mark, digits and separators
// give it away: every other byte is zero.
func utf16Order(data []byte) binary.ByteOrder {
	var zeros [2]int
	head := data[:min(len(data), sniffLength)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return binary.LittleEndian
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return binary.BigEndian
	case zeros[1] > len(head)/4 && zeros[0] <= zeros[1]/8:
		return binary.LittleEndian
	case zeros[0] > len(head)/4 && zeros[1] <= zeros[0]/8:
		return binary.BigEndian
	}
	return nil
}

func fromUTF16(data []byte, order binary.ByteOrder) string {
	units := make([]uint16, len(data)/2)
	for i := range units {
		units[i] = order.Uint16(data[2*i:])
	}
	return string(utf16.Decode(units))
}

// looksBinary tolerates a few control characters, which some exports leave in their cells.
func looksBinary(text string) bool {
	head := text[:min(len(text), sniffLength)]
	controls := 0
	for _, b := range []byte(head) {
		if b < ' ' && !strings.ContainsRune("\t\n\r\f\x1a\x1b", rune(b)) {
			controls++
		}
	}
	return controls > 2+len(head)/25
}
