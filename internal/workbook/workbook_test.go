package workbook

import (
	"archive/zip"
	"bytes"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/andersonlab/andersonlab/internal/table"
	"github.com/xuri/excelize/v2"
)

func must(tb testing.TB, errs ...error) {
	tb.Helper()
	for _, err := range errs {
		if err != nil {
			tb.Fatal(err)
		}
	}
}

func saved(tb testing.TB, fill func(*excelize.File)) []byte {
	tb.Helper()
	file := excelize.NewFile()
	fill(file)
	content, err := file.WriteToBuffer()
	must(tb, err)
	return content.Bytes()
}

func TestCellsAreReadAsStoredAndDatesAsDates(t *testing.T) {
	sheet, err := Read(saved(t, func(f *excelize.File) {
		style := func(format string) int {
			id, err := f.NewStyle(&excelize.Style{CustomNumFmt: &format})
			must(t, err)
			return id
		}
		must(t,
			f.SetSheetRow("Sheet1", "A1", &[]any{"two\nlines", `5" disk`}),
			f.SetSheetRow("Sheet1", "A3", &[]any{1.23456789, 45292, 0.75, true, 1, time.Date(2024, 2, 29, 6, 30, 0, 0, time.UTC)}),
			f.SetCellStyle("Sheet1", "A3", "A3", style(`0.0" days"`)),
			f.SetCellStyle("Sheet1", "B3", "B3", style("d mmm")),
			f.SetCellStyle("Sheet1", "C3", "C3", style("h:mm")),
			f.SetSheetRow("Sheet1", "A4", &[]any{7}),
			f.SetCellFormula("Sheet1", "B4", "A4*2"),
			f.SetRowVisible("Sheet1", 4, false),
			f.SetColVisible("Sheet1", "E", false),
		)
	}), table.SheetRequest{})
	must(t, err)
	want := "\"two lines\"\t\"5\"\" disk\"\t\t\t\t\n\n1.23456789\t2024-01-01\t18:00:00\tTRUE\t1\t2024-02-29 06:30:00\n7\t\t\t\t\t\n"
	if string(sheet.Text) != want {
		t.Errorf("the text is %q", sheet.Text)
	}
	if notes := sheet.Notes; len(notes) != 3 || !strings.HasSuffix(notes[0], ": 4.") || !strings.HasSuffix(notes[1], ": E.") || !strings.Contains(notes[2], "empty: B4.") {
		t.Errorf("the notes are %q", notes)
	}
}

func TestTheSheetWithTheNumbersIsChosenUnlessAnotherIsNamed(t *testing.T) {
	content, err := os.ReadFile("../../cmd/andersonlab/testdata/tables/report.xlsx")
	must(t, err)
	for name, want := range map[string]string{"": "Data", "about": "About"} {
		if sheet, err := Read(content, table.SheetRequest{Sheet: name}); err != nil || sheet.Name != want || (len(sheet.Notes) > 0) != (name == "") {
			t.Errorf("%q gives %q, %q, %v", name, sheet.Name, sheet.Notes, err)
		}
	}
	if _, err := Read(content, table.SheetRequest{Sheet: "Other"}); err == nil || !strings.Contains(err.Error(), `"About", "Data"`) {
		t.Errorf("a missing sheet gives %v", err)
	}
}

func TestAHiddenSheetIsNotSaidToHaveFewerNumbers(t *testing.T) {
	sheet, err := Read(saved(t, func(f *excelize.File) {
		_, err := f.NewSheet("Raw")
		must(t, err, f.SetSheetRow("Sheet1", "A1", &[]any{1}), f.SetSheetRow("Raw", "A1", &[]any{1, 2, 3}), f.SetSheetVisible("Raw", false))
	}), table.SheetRequest{})
	must(t, err)
	if note := sheet.Notes[0]; sheet.Name != "Sheet1" || !strings.HasSuffix(note, `of the visible sheets. The workbook hides "Raw".`) {
		t.Error(note)
	}
}

// claiming is a zip file whose one part claims a size.
func claiming(t *testing.T, name string, size uint64) []byte {
	t.Helper()
	var content bytes.Buffer
	w := zip.NewWriter(&content)
	_, err := w.CreateRaw(&zip.FileHeader{Name: name, UncompressedSize64: size})
	must(t, err, w.Close())
	return content.Bytes()
}

func TestWhatCannotBeReadIsNamed(t *testing.T) {
	farOff := saved(t, func(f *excelize.File) { must(t, f.SetCellInt("Sheet1", "XFD5000", 1)) })
	for want, content := range map[string][]byte{
		".ods":              claiming(t, "content.xml", 0),
		".xlsb":             claiming(t, "xl/workbook.bin", 0),
		"Numbers":           claiming(t, "Index/Document.iwa", 0),
		"unpack":            claiming(t, "data.csv", 0),
		"expands to 151 MB": claiming(t, "xl/worksheets/sheet1.xml", MaxExpanded+1_000_000),
		"cut short":         farOff[:len(farOff)/2],
		"too large an area": farOff,
		"no cells":          saved(t, func(*excelize.File) {}),
	} {
		if _, err := Read(content, table.SheetRequest{}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func TestDamageNeverChangesTheNumbersInSilence(t *testing.T) {
	content, err := os.ReadFile("../../cmd/andersonlab/testdata/tables/report.xlsx")
	must(t, err)
	whole, err := Read(content, table.SheetRequest{Sheet: "Data"})
	must(t, err)
	random := rand.New(rand.NewPCG(1, 2))
	for range 100 {
		damaged, at := bytes.Clone(content), random.IntN(len(content))
		damaged[at] ^= 1 << random.IntN(8)
		lastRows := func(s table.Sheet) []byte { return s.Text[max(0, len(s.Text)-20):] }
		if sheet, err := Read(damaged, table.SheetRequest{Sheet: "Data"}); err == nil && !bytes.Equal(lastRows(sheet), lastRows(whole)) {
			t.Errorf("damage at byte %d gives %q", at, lastRows(sheet))
		}
	}
}

func TestNumbersStoredAsTextSetTheDecimalMark(t *testing.T) {
	withText := func(text string) []byte {
		return saved(t, func(f *excelize.File) { must(t, f.SetSheetRow("Sheet1", "A1", &[]any{1.234, text})) })
	}
	for _, c := range []struct {
		text    string
		decimal table.Decimal
		want    string
	}{{"2,5", "", "1,234\t2,5\n"}, {"2,500", "", "1.234\t2,500\n"}, {"2,500", table.DecimalComma, "1,234\t2,500\n"}} {
		if sheet, err := Read(withText(c.text), table.SheetRequest{Decimal: c.decimal}); err != nil || string(sheet.Text) != c.want {
			t.Errorf("%+v gives %q, %v", c, sheet.Text, err)
		}
	}
}

func TestAStrayNumberAmongWordsDoesNotSetTheDecimalMark(t *testing.T) {
	content := saved(t, func(f *excelize.File) { must(t, f.SetSheetCol("Sheet1", "A1", &[]any{"note", "late", "1,5"})) })
	if sheet, err := Read(content, table.SheetRequest{}); err != nil || sheet.Decimal != table.DecimalPoint {
		t.Error(sheet.Decimal, err)
	}
}

func TestOneTagCannotFillMemory(t *testing.T) {
	var content bytes.Buffer
	w := zip.NewWriter(&content)
	for _, name := range []string{"_rels/.rels", "xl/workbook.xml", "xl/_rels/workbook.xml.rels"} {
		part, err := w.Create(name)
		must(t, err)
		_, err = part.Write([]byte("<a " + strings.Repeat(`b="" `, 300_000) + "/>"))
		must(t, err)
	}
	must(t, w.Close())
	if _, err := Read(content.Bytes(), table.SheetRequest{}); err == nil || !strings.Contains(err.Error(), "over 1 MB") {
		t.Error(err)
	}
}

func TestPathsMayUseBackslashes(t *testing.T) {
	content := saved(t, func(f *excelize.File) { must(t, f.SetSheetRow("Sheet1", "A1", &[]any{"x", 7})) })
	parts, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	must(t, err)
	var rewritten bytes.Buffer
	w := zip.NewWriter(&rewritten)
	for _, part := range parts.File {
		part.Name = strings.ReplaceAll(part.Name, "/", `\`)
		must(t, w.Copy(part))
	}
	must(t, w.Close())
	if sheet, err := Read(rewritten.Bytes(), table.SheetRequest{}); err != nil || string(sheet.Text) != "x\t7\n" {
		t.Errorf("%q, %v", sheet.Text, err)
	}
}

func TestCellsFarToTheRightDoNotWidenTheText(t *testing.T) {
	styled, err := os.ReadFile("../../cmd/andersonlab/testdata/tables/filled-far-right.xlsx")
	must(t, err)
	if sheet, err := Read(styled, table.SheetRequest{}); err != nil || bytes.Count(sheet.Text, []byte("\t")) != 2*37 {
		t.Errorf("%d bytes, %v", len(sheet.Text), err)
	}
	sheet, err := Read(saved(t, func(f *excelize.File) {
		must(t, f.SetSheetRow("Sheet1", "A1", &[]any{1, 2, 3, 4}), f.SetCellStr("Sheet1", "XFD1", "stray"))
	}), table.SheetRequest{})
	if err != nil || string(sheet.Text) != "1\t2\t3\t4\n" || !strings.Contains(sheet.Notes[0], "1 cell far to the right") {
		t.Errorf("%+v, %v", sheet, err)
	}
}

func BenchmarkRead(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		content := saved(b, func(f *excelize.File) {
			stream, err := f.NewStreamWriter("Sheet1")
			must(b, err)
			for i := range rows {
				must(b, stream.SetRow("A"+strconv.Itoa(i+1), []any{i % 2, float64(i) / 7, 1 / float64(i+1), "row", -i}))
			}
			must(b, stream.Flush())
		})
		b.Run(strconv.Itoa(rows)+"rows", func(b *testing.B) {
			for b.Loop() {
				_, err := Read(content, table.SheetRequest{})
				must(b, err)
			}
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*rows), "µs/row")
		})
	}
}
