package table

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// numberedLines repeats a line, with 1, 2, …, n for its verb.
func numberedLines(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"\n", i+1)
	}
	return text.String()
}

// Each rule has a file that it applies to, beside one that it must leave alone.
func TestDoubtfulReadings(t *testing.T) {
	const textInK = "Left out column “k”, which holds text."
	for _, c := range []struct {
		name, text string
		rows       int
		last       []float64 // the last row used
		notes      notes
	}{
		{"a number in the header", "oops,2.5\n1,2\n3,4\n", 2, []float64{3, 4}, notes{
			"Line 1, “oops,2.5”, was read as the header, although it holds numbers.",
		}},
		{"mostly words", "x,y,z\n1,2,<5\n3,4,<5\n5,9,7\n2,7,<5", 4, []float64{2, 7}, notes{
			"Column “z” has 1 number, but more cells that are not, such as “<5” on line 2.",
			"Left out column “z”, which holds text.",
		}},
		{"sums in every column", "x,y\n1,2\n3,4\n5,9\n9,15\n", 4, []float64{9, 15}, notes{
			"Perhaps a total or summary, but kept as data since the numbers do not prove it: line 5.",
		}},
		{"sums in some columns", "x,y,z\n1,2,7\n3,4,1\n5,9,4\n9,15,2\n", 4, []float64{9, 15, 2}, nil},
		{"ten rows counted", "x,y\n" + numberedLines(10, "%d,7"), 10, []float64{10, 7}, notes{
			"Column “x” could be an ID or a count of the rows. If it is not a measurement, leave it out.",
		}},
		{"nine rows counted", "x,y\n" + numberedLines(9, "%d,7"), 9, []float64{9, 7}, nil},
		{"an index that is measured", "index,y\n7,2\n3,4\n", 2, []float64{3, 4}, nil},
		{"numbers the size of dates", "salary,y\n45322,2\n45330,4\n", 2, []float64{45330, 4}, nil},
		{"euros among dollars", "x,y\n$1,2\n€3,4\n$5,9\n", 2, []float64{5, 9}, notes{
			"Left out 1 row (line 3): “€3” in column “x” is not a finite number.",
		}},
		{"lakhs", "x;y\n1.5;2\n12,34,567.5;4\n", 2, []float64{1234567.5, 4}, notes{
			"Column “x” has separators of thousands: “12,34,567.5” on line 3 was read as 1234567.5.",
		}},
		{"one slip of the decimal mark", "x;y\n" + strings.Repeat("1.5;2.5\n", 5) + "3,5;4\n", 5, []float64{1.5, 2.5}, notes{
			"Left out 1 row (line 7): “3,5” in column “x” is not a finite number.",
		}},
		{"three decimals after commas", "x;y\n1,234;5,678\n7,000;8,125\n", 2, []float64{7, 8.125}, notes{
			"The comma in numbers such as “5,678” on line 2 was read as a decimal mark, not as a separator of thousands.",
		}},
		{"a label that the numbers do not bear out", "k,x,y\na,1,2\nb,5,3\nmean,7,4\n", 3, []float64{7, 4}, notes{
			"Perhaps a total or summary, but kept as data since the numbers do not prove it: line 4 (“mean”).", textInK,
		}},
		{"a label that they do", "k,x,y\na,1,2\nb,5,9\nc,3,4\nTotal,9,15\n", 3, []float64{3, 4}, notes{
			textInK, "Left out line 5: a total or summary of other rows.",
		}},
		{"pandas' description", "k,x,y\na,1.5,20\nb,2.5,40\nc,4.5,10\nd,7.5,90\ne,9,35\ncount,5,5\nmean,5,39\nstd,3.201562,30.903074\nmin,1.5,10\n25%,2.5,20\nmax,9,90\n", 5, []float64{9, 35}, notes{
			textInK, "Left out 6 lines (7, 8, 9, 10, 11, 12): a total or summary of other rows.",
		}},
		{"a zero in Excel's Comma style, and a bare dash", "x,y\n 1.50 , -   \n 2.50 ,-\n 7.00 , -   \n", 2, []float64{7, 0}, notes{
			"Left out 1 row (line 3): a missing value in column “y”.",
		}},
		{"a few long rows among many", "x,y\n" + strings.Repeat("7,4\n", 57) + strings.Repeat("1,2,3\n", 3), 57, []float64{7, 4}, notes{
			"Left out 3 rows (lines 59, 60, 61): 3 cells where the table has 2.",
		}},
		{"omissions in the file's order", "x,y\n1,2\nNA,3\n# c\n7,4\n", 2, []float64{7, 4}, notes{
			"Left out 1 row (line 3): a missing value in column “x”.", "Left out line 4: a comment.",
		}},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := mustSelect(t, c.text, Format{})
			if last := s.Values[len(s.Values)-len(s.Names):]; len(s.Rows) != c.rows || !slices.Equal(last, c.last) {
				t.Errorf("read %d rows, ending %v; want %d, ending %v", len(s.Rows), last, c.rows, c.last)
			}
			checkNotes(t, s, c.notes)
		})
	}
}

func TestManyStrayWordsAreSummedUp(t *testing.T) {
	var want notes
	for i := 1; i <= 20; i++ {
		want = append(want, fmt.Sprintf("Left out 1 row (line %d): “w%d” in column “x” is not a finite number.", 31+i, i))
	}
	want = append(want, "Left out 2 rows (lines 52, 53): other cells that are not finite numbers.")
	checkNotes(t, mustSelect(t, "x,y\n"+strings.Repeat("7,4\n", 30)+numberedLines(22, "w%d,4"), Format{}), want)
}
