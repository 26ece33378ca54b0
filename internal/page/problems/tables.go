package problems

import (
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
)

// Tables are the numbers of the figures that have no table beside them.
func (p *Page) Tables(string) (tables []figure.Table) {
	f := p.figures()
	add := func(caption string, columns []string, count int, row func(i int) []string) {
		const mostRows = 200
		if count > mostRows {
			caption, count = caption+": the first "+english.Count(mostRows)+" of "+english.Count(count), mostRows
		}
		table := figure.Table{Caption: caption, Columns: columns}
		for i := range count {
			table.Rows = append(table.Rows, row(i))
		}
		if count > 0 {
			tables = append(tables, table)
		}
	}
	add("Evaluations against depth", []string{"Depth", "Median", "From each start"}, len(f.Depths), func(i int) []string {
		d, median := f.Depths[i], "–"
		if d.Median() > 0 {
			median = english.Count(d.Median())
		}
		var runs []string
		for start, count := range d.Evaluations {
			run := english.Count(count)
			if d.Endings[start] != iterate.Converged {
				run += " (" + d.Endings[start].Key() + ")"
			}
			runs = append(runs, run)
		}
		return []string{depthName(d), median, strings.Join(runs, "; ")}
	})
	number := func(x float64) string { return study.Point([]float64{x}, 8) }
	values := eigenvalues(f.Study)
	add("Eigenvalues", []string{"Number", "Real part", "Imaginary part"}, len(values), func(i int) []string {
		return []string{strconv.Itoa(i + 1), number(real(values[i])), number(imag(values[i]))}
	})
	add("The solution", []string{"Entry", "Value"}, len(f.Solution), func(i int) []string {
		return []string{strconv.Itoa(i + 1), study.Point(f.Solution[i:i+1], f.SolutionDigits())}
	})
	return tables
}
