package workbook

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strings"
)

// MaxExpanded is the most that a workbook's parts may add up to, in bytes.
const MaxExpanded = 150_000_000

const longestToken = 1 << 20 // bytes of XML; a cell holds at most 32,767 letters

// An archive is a workbook's parts, by their paths in lower case.
type archive map[string]*zip.File

// openArchive names what else a zip file is, and refuses one that would expand too far.
func openArchive(content []byte) (archive, error) {
	reader, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written to disk
		return nil, errors.New("this workbook or zip archive is damaged, or was cut short")
	}
	parts, expanded := archive{}, 0.0
	for _, part := range reader.File {
		parts[pathKey(part.Name)], expanded = part, expanded+float64(part.UncompressedSize64)
	}
	other := ""
	switch {
	case parts.has("xl/workbook.bin"):
		other = "a binary Excel workbook (.xlsb)"
	case parts.has("xl/"):
	case parts.has("content.xml"):
		other = "an OpenDocument file (.ods)"
	case parts.has("index/") || parts.has("index.zip"):
		other = "a Numbers workbook"
	default:
		return nil, errors.New("this is a zip archive, and not an .xlsx workbook; unpack it, and open the table inside")
	}
	if other != "" {
		return nil, fmt.Errorf("this is %s; save it as .xlsx or CSV, or copy its cells and paste them", other)
	}
	if expanded > MaxExpanded {
		return nil, fmt.Errorf("the workbook expands to %.0f MB, which is over the limit of %d MB; save the sheet as CSV", expanded/1e6, MaxExpanded/1_000_000)
	}
	return parts, nil
}

func pathKey(path string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(path, `\`, "/"), "/"))
}

func (a archive) has(prefix string) bool {
	for path := range a {
		if strings.HasPrefix(path, prefix) {
			return true
		}
	}
	return false
}

// walk streams a part's XML. It calls open at each start tag, and shut at each end tag with the
// text since the tag before. A part is read only once, so no file can ask for more work than its size.
func (a archive) walk(path string, open func(element), shut func(name string, text []byte) error) error {
	part := a[path]
	if delete(a, path); part == nil {
		return fmt.Errorf("the workbook is damaged: it lacks %.60q", path)
	}
	stream, err := part.Open()
	if err != nil {
		return fmt.Errorf("the workbook is damaged: %w", err)
	}
	defer stream.Close()
	var text []byte
	limited := &io.LimitedReader{R: stream}
	for decoder := xml.NewDecoder(limited); ; {
		limited.N = longestToken
		token, err := decoder.RawToken()
		switch {
		case limited.N == 0:
			return errors.New("the workbook is damaged: it has a tag or a text of over 1 MB")
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return fmt.Errorf("the workbook is damaged: %w", err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			text = text[:0]
			open(element(token))
		case xml.CharData:
			text = append(text, token...)
		case xml.EndElement:
			if shut != nil {
				if err := shut(token.Name.Local, text); err != nil {
					return err
				}
			}
		}
	}
}

type element xml.StartElement

func (e element) get(name string) string {
	for _, attribute := range e.Attr {
		if attribute.Name.Local == name {
			return attribute.Value
		}
	}
	return ""
}

func (e element) isSet(name string) bool { return e.get(name) == "1" || e.get(name) == "true" }
