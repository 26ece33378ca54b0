package workbook

import (
	"path"
	"strconv"
	"strings"
)

// A book is what all of a workbook's sheets share.
type book struct {
	archive
	tabs    []tab
	strings []string
	dates   dates
}

// A tab is a sheet's entry in the workbook.
type tab struct {
	name, path string
	hidden     bool
}

func openBook(content []byte) (b *book, err error) {
	b = new(book)
	if b.archive, err = openArchive(content); err != nil {
		return nil, err
	}
	byID, byKind := map[string]string{}, map[string]string{}
	err = b.walk("xl/_rels/workbook.xml.rels", func(e element) {
		target := pathKey(e.get("Target"))
		if !strings.HasPrefix(target, "xl/") {
			target = path.Join("xl", target)
		}
		if kind := path.Base(e.get("Type")); kind == "worksheet" { // and not a chart's sheet
			byID[e.get("Id")] = target
		} else {
			byKind[kind] = target
		}
	}, nil)
	if err != nil {
		return nil, err
	}
	err = b.walk("xl/workbook.xml", func(e element) {
		if e.Name.Local == "workbookPr" {
			b.dates.from1904 = b.dates.from1904 || e.isSet("date1904")
		} else if target := byID[e.get("id")]; e.Name.Local == "sheet" && target != "" {
			b.tabs = append(b.tabs, tab{e.get("name"), target, strings.HasSuffix(strings.ToLower(e.get("state")), "hidden")})
		}
	}, nil)
	if part := byKind["styles"]; err == nil && b.archive[part] != nil {
		err = b.readStyles(part)
	}
	if part := byKind["sharedStrings"]; err == nil && b.archive[part] != nil {
		err = b.readStrings(part)
	}
	return b, err
}

func (b *book) readStyles(part string) error {
	isDate, ofCells := map[string]bool{}, false // by custom format
	return b.walk(part, func(e element) {
		switch id := e.get("numFmtId"); e.Name.Local {
		case "numFmt":
			isDate[id] = showsDate(e.get("formatCode"))
		case "cellXfs":
			ofCells = true
		case "xf":
			shows, custom := isDate[id]
			if number, _ := strconv.Atoi(id); ofCells {
				b.dates.styles = append(b.dates.styles, shows || !custom && isBuiltInDate(number))
			}
		}
	}, func(name string, _ []byte) error {
		ofCells = ofCells && name != "cellXfs"
		return nil
	})
}

func (b *book) readStrings(part string) error {
	var text richText
	return b.walk(part, text.open, func(name string, content []byte) error {
		if text.shut(name, content); name == "si" {
			b.strings = append(b.strings, text.take())
		}
		return nil
	})
}

// A richText gathers the runs of one string, less any guide to its pronunciation.
type richText struct {
	text    []byte
	inGuide bool
}

func (r *richText) open(e element) { r.inGuide = r.inGuide || e.Name.Local == "rPh" }

func (r *richText) shut(name string, content []byte) {
	if r.inGuide = r.inGuide && name != "rPh"; name == "t" && !r.inGuide {
		r.text = append(r.text, content...)
	}
}

func (r *richText) take() string {
	text := strings.ReplaceAll(string(r.text), "_x000D_", "") // Excel's way to store a carriage return
	r.text = r.text[:0]
	return text
}
