package table

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/andersonlab/andersonlab/internal/charset/codepages"
)

func mustSelect(t testing.TB, text string, format Format) *Selection {
	t.Helper()
	table, err := Read([]byte(text), format, codepages.All)
	if err != nil {
		t.Fatal(err)
	}
	s, err := table.Select(table.Numeric(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

type notes []string

func checkNotes(t *testing.T, s *Selection, want notes) {
	t.Helper()
	if !slices.Equal(s.Texts(), want) {
		t.Errorf("the notes are\n%q, want\n%q", s.Texts(), want)
	}
}

func inUTF16(text string, order binary.AppendByteOrder) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = order.AppendUint16(data, unit)
	}
	return string(data)
}

const clean = "x,y\n1.5,-2\n1234.5,0.25\n3,40\n"

// Each of these holds the clean file's numbers. Its notes are the whole account.
var savedForms = []struct {
	name, text string
	notes      notes
}{
	{"clean", clean, nil},
	{"semicolons", "x;y\n1.5;-2\n1234.5;0.25\n3;40", nil},
	{"tabs", "x\ty\n1.5\t-2\n1234.5\t0.25\n3\t40\n", nil},
	{"aligned with spaces", "      x     y\n    1.5    -2 \n 1234.5  0.25\n      3    40\n", nil},
	{"aligned with tabs", "x\t\ty\n1.5\t\t\t-2\n1234.5\t0.25\n3\t\t40\n", nil},
	{"Markdown", "| x | y |\n|---|--:|\n| 1.5 | -2 |\n| 1234.5 | 0.25 |\n| 3 | 40 |\n", notes{
		"Left out column “column 1”, which holds no values.",
		"Left out line 2: units or text below the header.",
	}},
	{"spaces around commas", "x , y\n1.5 , -2\n1234.5 , 0.25\n3 , 40\n", nil},
	{"decimal commas", "x;y\n1,5;-2\n1234,5;0,25\n3;40\n", nil},
	{"decimal commas and spaces", "x y\n1,5 -2,0\n1234,5 0,25\n3,0 40,0\n", nil},
	{"decimal commas in quotes", "x,y\n\"1,5\",-2\n\"1234,5\",\"0,25\"\n3,40\n", nil},
	{"thousands commas", "x,y\n1.5,-2\n\"1,234.5\",0.25\n3,40\n", notes{
		"Column “x” has separators of thousands: “1,234.5” on line 3 was read as 1234.5.",
	}},
	{"thousands points", "x;y\n1,5;-2\n1.234,5;0,25\n3;40\n", notes{
		"Column “x” has separators of thousands: “1.234,5” on line 3 was read as 1234.5.",
	}},
	{"thousands spaces", "x\ty\n1,5\t-2\n1 234,5\t0,25\n3\t40\n", nil},
	{"typography", "x;y\n１．５;−2\n1’234.5;.25\n+3;4e1\n", nil},
	{"money", "x,y\n$1.50,(2)\n\"$1,234.50\",0.25\n$3,40\n", notes{
		"Column “x” has separators of thousands: “$1,234.50” on line 3 was read as 1234.5.",
	}},
	{"percentages", "x,y\n1.5,-200%\n1234.5,25%\n3,4000 %\n", notes{"Column “y” has percentages, which were divided by 100."}},
	{"Fortran", "x y\n0.15D+01 -2.\n1.2345D+03 2.5E-1\n3 40\n", nil},
	{"UTF-8 BOM", "\ufeff" + clean, nil},
	{"UTF-16LE BOM", inUTF16("\ufeff"+clean, binary.LittleEndian), nil},
	{"UTF-16BE BOM", inUTF16("\ufeff"+clean, binary.BigEndian), nil},
	{"line ends", "x,y\r\n1.5,-2\r1234.5,0.25\r\r\n3,40\n\x1a", notes{"Skipped 1 blank line."}},
	{"quotes", "\"x\" ,\"y\",\"a \"\"b\"\"\"\n\"1.5\",\"-2\",\"c,\nd\"\n1234.5,0.25,5\" disk\n3,40,\"open\n", notes{
		"Lines 2 to 3 are one row, because a cell in quotes runs over them.",
		"Left out column “a \"b\"”, which holds text.",
	}},
	{"every line in quotes", "\"x,\"\"y\"\"\"\n\"1.5,-2\"\n\n\"1234.5,0.25\"\n\"3,40\"", notes{"Skipped 1 blank line."}},
	{"size above the header", "3,2\n" + clean, notes{"Left out line 1: a title or text above the table."}},
	{"compound units", "x,y\n1/s,m^2\n1.5,-2\n1234.5,0.25\n3,40\n", notes{"Left out line 2: units or text below the header."}},
	{"title", "Stars, by size, 2020\n\n" + clean, notes{
		"Left out line 1: a title or text above the table.",
		"Skipped 1 blank line.",
	}},
	{"padded title", "Stars,\n,\n" + clean, notes{
		"Left out line 1: a title or text above the table.",
		"Skipped 1 blank line.",
	}},
	{"details above", "Source,survey\nYear,2020\n" + clean, notes{"Left out 2 lines (1, 2): a title or text above the table."}},
	{"units", "x,y\ncm,kg\n1.5,-2\n1234.5,0.25\n3,40\n", notes{"Left out line 2: units or text below the header."}},
	{"comments", "# it's \"new\n# a,b\nx,y\n1.5,-2\n# 7,7\n1234.5,0.25\n3,40\n", notes{"Left out 3 lines (1, 2, 5): a comment."}},
	{"many comments", strings.Repeat("# c\n", 1000) + clean, notes{
		"Left out 1000 lines (1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12 and 988 more): a comment.",
	}},
	{"NumPy header", "# x y\n1.5 -2\n1234.5 0.25\n3 40\n", nil},
	{"sep line", "sep=;\nx;y\n1.5;-2\n1234.5;0.25\n3;40\n", notes{"Left out line 1: a title or text above the table."}},
	{"code fence", "```csv\n" + clean + "```\n", notes{"Left out 2 lines (1, 6): a comment."}},
	{"blank rows", "\nx,y\n1.5,-2\n\n  \n1234.5,0.25\n3,40\n,\n", notes{"Skipped 4 blank lines."}},
	{"trailing separators", "x,y\n1.5,-2,\n1234.5,0.25,\n3,40,\n", nil},
	{"notes in some rows", "x,y,note\n1.5,-2\n1234.5,0.25,odd\n3,40\n", notes{"Left out column “note”, which holds text."}},
	{"footnote", clean + "Source: a survey\n", notes{"Left out line 5: text with no numbers."}},
	{"header again", "x,y\n1.5,-2\nx,y\n1234.5,0.25\n3,40\n", notes{"Left out line 3: the header again."}},
	{"totals", "k,x,y\na,1.5,-2\nb,1234.5,0.25\nc,3,40\nTotal,1239,38.25\n", notes{
		"Left out column “k”, which holds text.",
		"Left out line 5: a total or summary of other rows.",
	}},
	{"Max is a name", "k,x,y\nAda,1.5,-2\nBo,1234.5,0.25\nMax,3,40\n", notes{"Perhaps a total or summary, but kept as data since the numbers do not prove it: line 4 (“Max”).", "Left out column “k”, which holds text."}},
	{"text with numbers and spaces", "k\tx\ty\nSite 10\t1.5\t-2\nSite 25\t1234.5\t0.25\nSite 31\t3\t40\n", notes{
		"Left out column “k”, which holds text.",
	}},
	{"dates", "d,x,y\n31.01.2024,1.5,-2\n2024-02-01 10:00,1234.5,0.25\n2/2/24,3,40\n", notes{
		"Left out column “d”, which holds dates or times.",
	}},
	{"dates with spaces", "d,x,y\n1 May 2024 10:00,1.5,-2\n2 May 2024 10:00,1234.5,0.25\n3 May 2024 10:00,3,40\n", notes{
		"Left out column “d”, which holds text.",
	}},
	{"compact dates", "date,x,y\n20240131,1.5,-2\n20240201,1234.5,0.25\n20240205,3,40\n", notes{
		"Left out column “date”, which holds dates or times.",
	}},
	{"serial dates", "Start date,x,y\n45322,1.5,-2\n45323.5,1234.5,0.25\n45330,3,40\n", notes{
		"Left out column “Start date”, which holds dates or times.",
	}},
	{"trailing minus", "x,y\n1.5,2-\n1234.5,0.25\n3,40\n", nil},
	{"R write.csv", "\"\",\"x\",\"y\"\n\"1\",1.5,-2\n\"2\",1234.5,0.25\n\"3\",3,40\n", notes{
		"Left out column “column 1”, which holds row labels.",
	}},
	{"R write.table", "\"x\" \"y\"\n\"7\" 1.5 -2\n\"2\" 1234.5 0.25\n\"3\" 3 40\n", notes{
		"Left out column “column 1”, which holds row labels.",
	}},
	{"pandas", ",x,y\n0,1.5,-2\n5,1234.5,0.25\n2,3,40\n", notes{"Left out column “column 1”, which holds row labels."}},
	{"pandas twice", "Unnamed: 0,x,y\n0,1.5,-2\n1,1234.5,0.25\n2,3,40\n", notes{
		"Left out column “Unnamed: 0”, which holds row labels.",
	}},
	{"numbered rows", "#,x,y\n1,1.5,-2\n2,1234.5,0.25\n3,3,40\n", notes{"Left out column “column 1”, which holds row labels."}},
	{"id", "ID,x,y\n1,1.5,-2\n2,1234.5,0.25\n3,3,40\n", notes{"Left out column “ID”, which holds row labels."}},
	{"labels with a hash", "k,x,y\n#1,1.5,-2\n#2,1234.5,0.25\n#3,3,40\n", notes{"Left out column “k”, which holds text."}},
	{"missing values", "x,y\nNA,NA\n1.5,-2\n#N/A,1\n1234.5,0.25\n,1\nnull,1\n?,1\n3,40\nNaN,1\n", notes{
		"Left out 6 rows (lines 2, 4, 6, 7, 8, 10): a missing value in column “x”.",
	}},
	{"stray word", "x,y\nabout 7,1\n1.5,-2\n1234.5,0.25\n3,40\n", notes{
		"Left out 1 row (line 2): “about 7” in column “x” is not a finite number.",
	}},
	{"infinity", clean + "1,Inf\n2,1e999\n", notes{
		"Left out 1 row (line 5): “Inf” in column “y” is not a finite number.",
		"Left out 1 row (line 6): “1e999” in column “y” is not a finite number.",
	}},
	{"cells beside the table", "x,y\n1.5,-2,,mean,7\n1234.5,0.25\n3,40\n", notes{"Left out the cells beside the table in 1 row, such as line 2."}},
	{"long row", clean + "1,2,3\n", notes{"Left out 1 row (line 5): 3 cells where the table has 2."}},
	{"short row", clean + "1\n", notes{"Left out 1 row (line 5): 1 cell where the table has 2."}},
}

func TestSavedFormsReadLikeTheCleanFile(t *testing.T) {
	for _, form := range savedForms {
		t.Run(form.name, func(t *testing.T) {
			s := mustSelect(t, form.text, Format{})
			if !slices.Equal(s.Names, []string{"x", "y"}) || !slices.Equal(s.Values, []float64{1.5, -2, 1234.5, 0.25, 3, 40}) {
				t.Errorf("read %q as %v", s.Names, s.Values)
			}
			checkNotes(t, s, form.notes)
		})
	}
}

func TestFirstRow(t *testing.T) {
	const numbered = "There is no header, so the columns are numbered."
	header := func(line string) string {
		return "Line 1, “" + line + "”, was read as the header, although it holds numbers."
	}
	for _, c := range []struct {
		name, text string
		format     Format
		names      string
		first      float64
		notes      notes
	}{
		{"no header", "1.5,2\n3,4\n", Format{}, "column 1|column 2", 1.5, notes{numbered}},
		{"no header, with text", "a,1.5,2\nb,3,4\n", Format{}, "column 2|column 3", 1.5, notes{
			numbered, "Left out column “column 1”, which holds text.",
		}},
		{"no header, with a title", "My data\n1.5,2\n3,4\n", Format{}, "column 1|column 2", 1.5, notes{
			numbered, "Left out line 1: a title or text above the table.",
		}},
		{"no header, first row has a word", "?!,7,8\n1.5,2,5\n3,4,1\n", Format{}, "column 1|column 2|column 3", 1.5, notes{
			numbered, "Left out 1 row (line 1): “?!” in column “column 1” is not a finite number.",
		}},
		{"small whole numbers", "1,2,3\n4,1,9\n2,2,7\n", Format{}, "column 1|column 2|column 3", 1, notes{numbered}},
		{"pandas' numbered columns", "0,1,2\n1.5,2.5,3\n3,4.5,1\n", Format{}, "0|1|2", 1.5, notes{header("0,1,2")}},
		{"pandas' numbered columns and index", ",0,1\n0,7,2\n1,3,4\n", Format{}, "0|1", 7, notes{
			header(",0,1"), "Left out column “column 1”, which holds row labels.",
		}},
		{"years", "country,2019,2020,2021\na,7,2,5\nb,3,4,1\n", Format{}, "2019|2020|2021", 7, notes{
			header("country,2019,2020,2021"), "Left out column “country”, which holds text.",
		}},
		{"repeated names", "x,x,\n1,2,5\n3,4,1\n", Format{}, "x|x (2)|column 3", 1, nil},
		{"told there is a header", "10,7\n1,2\n3,4\n", Format{Header: WithHeader}, "10|7", 1, nil},
		{"told there is none", "0,1,2\n1.5,2.5,3\n", Format{Header: NoHeader}, "column 1|column 2|column 3", 0, nil},
		{"told the decimal mark", "x;y\n1.234;5\n7;8\n", Format{Decimal: DecimalComma}, "x|y", 1234, notes{
			"Column “x” has separators of thousands: “1.234” on line 2 was read as 1234.",
		}},
		{"told the separator", "1,5 2\n3,5 4\n", Format{Separator: Space}, "column 1|column 2", 1.5, notes{numbered}},
		{"three decimals everywhere", "x\ty\n1.234\t5.678\n7.000\t8.125\n", Format{}, "x|y", 1.234, notes{
			"The point in numbers such as “5.678” on line 2 was read as a decimal mark, not as a separator of thousands.",
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := mustSelect(t, c.text, c.format)
			if names := strings.Join(s.Names, "|"); names != c.names || s.Values[0] != c.first {
				t.Errorf("read %s, starting %v; want %s, starting %v", names, s.Values[0], c.names, c.first)
			}
			checkNotes(t, s, c.notes)
		})
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	for _, c := range []struct{ name, text, cause, field string }{
		{"thousands or decimals", "x;y\n1.234;5\n700;8\n", "“1.234” on line 2 is 1.234 with a decimal point and 1234", "decimal"},
		{"pasted thousands", "x\ty\n1,234\t5\n2,500\t8\n", "“1,234” on line 2", "decimal"},
		{"both marks", "x;y\n1.5;2,5\n3.5;4,5\n", "mixes decimal points (“1.5” on line 2)", "decimal"},
		{"decimal commas between commas", "x,y\n1,5,2,5\n3,5,4,5\n", "line 1 has 2 names, but line 2 has 4 cells", "header"},
		{"one column of decimal commas between commas", "x,y\n3,5,2\n1,5,4\n", "2 names", "header"},
		{"thousands between commas", "x,y\n" + strings.Repeat("5,2\n6,3\n1,234,5\n", 3), "such as line 4 with 3", "separator"},
		{"names or data", "400,410,420\n0.1,0.2,0.4\n0.3,0.1,0.2\n", "could be the columns' names", "header"},
		{"empty", " \r\n", "empty", ""},
		{"header only", "x,y\n", "no rows of numbers", ""},
		{"xlsx", "PK\x03\x04\x14\x00", "save the table as CSV", ""},
		{"xls", "\xd0\xcf\x11\xe0\xa1\xb1", "Excel workbook", ""},
		{"binary", "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR\x00\x00\x01\x00", "paste", "encoding"},
		{"JSON", `[{"x": "a"}]`, "JSON", ""},
		{"too large", strings.Repeat(" ", MaxBytes+1), "limit of 50 MB", ""},
		{"too wide", strings.Repeat("1,", MaxColumns) + "1\n", "501 columns, more than the limit of 500", ""},
		{"too many cells", strings.Repeat(strings.Repeat("7,", 99)+"7\n", MaxCells/100+1), "limit of 5 million cells", ""},
	} {
		t.Run(c.name, func(t *testing.T) {
			_, err := Read([]byte(c.text), Format{}, codepages.All)
			if err == nil || !strings.Contains(err.Error(), c.cause) {
				t.Fatalf("got %v, want an error with %q", err, c.cause)
			}
			if unclear, ok := errors.AsType[*UnclearError](err); ok != (c.field != "") || ok && unclear.Field != c.field {
				t.Errorf("got %#v, want it to ask for %q", err, c.field)
			}
		})
	}
}

func TestWhatIsNotANumber(t *testing.T) {
	for _, cell := range []string{"1,23", "1,2345", "0,123", "1.2.3", "1 2", "0x10", "1_000", "1e", "e5", "--1", "(-1)", "1d5", "<5", "5 kg", "$", "Inf", "."} {
		if n, ok := parseNumber(cell, DecimalPoint); ok {
			t.Errorf("%q was read as %v", cell, n.value)
		}
	}
}

func TestChosenColumnsDecideWhichRowsAreComplete(t *testing.T) {
	table, err := Read([]byte("name,a,b,c\nAda,1,NA,3\nBo,4,5,7\n"), Format{}, codepages.All)
	if err != nil {
		t.Fatal(err)
	}
	columns, err := table.Find([]string{"C", "2"})
	if err != nil {
		t.Fatal(err)
	}
	s, err := table.Select(columns, nil)
	if err != nil {
		t.Fatal(err)
	}
	if !slices.Equal(s.Values, []float64{3, 1, 7, 4}) || !slices.Equal(s.Rows, []Row{{1, 2}, {2, 3}}) ||
		!slices.Equal(s.Labels, []string{"Ada", "Bo"}) {
		t.Errorf("got %v from %v", s.Values, s.Rows)
	}
	checkNotes(t, s, notes{"Left out column “name”, which holds text.", "Left out 1 column not chosen: “b”."})
	for _, bad := range [][]int{{0, 1}, {1, 1}, {1, 9}} {
		if _, err := table.Select(bad, nil); err == nil {
			t.Errorf("columns %v were accepted", bad)
		}
	}
	if _, err := table.Find([]string{"d"}); err == nil || !strings.Contains(err.Error(), "“a”, “b”, “c”") {
		t.Errorf("an unknown name gave %v", err)
	}
}

func TestFindPrefersTheExactName(t *testing.T) {
	table, err := Read([]byte("mass,Mass,b,1\n7,2,5,8\n3,4,1,6\n"), Format{}, codepages.All)
	if err != nil {
		t.Fatal(err)
	}
	if got, err := table.Find([]string{"Mass", "MASS", " 3", "1"}); err != nil || !slices.Equal(got, []int{1, 0, 2, 3}) {
		t.Errorf("found columns %v, error %v", got, err)
	}
}

func TestUnknownFormatsAreRefused(t *testing.T) {
	for cause, format := range map[string]Format{
		`tab, space or bar, not "colon"`: {Separator: "colon"},
		`point or comma, not "dot"`:      {Decimal: "dot"},
		`yes or no, not "maybe"`:         {Header: "maybe"},
	} {
		if _, err := Read([]byte(clean), format, codepages.All); err == nil || !strings.HasSuffix(err.Error(), cause) {
			t.Errorf("%+v gave %v", format, err)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for _, rows := range []int{10_000, 100_000} {
		var text strings.Builder
		text.WriteString("a,b,c,d,e,f,g,h,i,j\n")
		for i := range rows * 10 {
			fmt.Fprintf(&text, "%.4f%c", float64(i*7919%10007)/97, ",,,,,,,,,\n"[i%10])
		}
		b.Run(fmt.Sprint(rows, "x10"), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mustSelect(b, text.String(), Format{})
			}
		})
	}
}
