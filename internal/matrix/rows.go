package matrix

import (
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/table"
)

// readRows reads a row from each line, as the table reader cuts it into cells. Names above and beside the numbers are left out.
func (g *grid) readRows(s *scanner) error {
	lines, separator, err := table.Split(s.ctx, strings.Repeat("\n", s.line-1)+withoutComments(s.rest))
	if err != nil {
		return err
	}
	if err := refuseOtherFormats(lines); err != nil {
		return err
	}
	if before, _, found := strings.Cut(s.rest, "\n\"\"\n"); found { // as pandas writes a missing value in a lone column
		return errorAt(s.line+1+strings.Count(before, "\n"), "a cell is empty: write 0 for a zero")
	}
	lines = withoutNames(lines, !g.isVector)
	if g.isVector {
		if lines, err = withoutSeriesName(lines, g.vectorLength); err != nil {
			return err
		}
	}
	hasDecimalCommas := usesDecimalCommas(lines, separator)
	for _, line := range lines {
		for _, cell := range line.Cells {
			if s.rest, s.line = cell, line.Number; hasDecimalCommas {
				s.rest = strings.Replace(cell, ",", ".", 1)
			}
			if err := g.readNumber(s); err != nil {
				return err
			}
			if s.rest != "" {
				return s.errorf("%s is not one number: keep to one separator, and write decimals with a point, as in 0.5", quote(cell))
			}
		}
		if err := g.endRow(s); err != nil {
			return err
		}
	}
	return nil
}

// usesDecimalCommas needs several lines, since on one the commas may part the entries of rows.
func usesDecimalCommas(lines []table.Line, separator table.Separator) bool {
	if len(lines) < 2 || anyCell(lines, func(cell string) bool { return strings.Contains(cell, ".") }) {
		return false
	}
	return separator == table.Semicolon || anyCell(lines, func(cell string) bool {
		return strings.Index(cell, ",") > 0 && table.MarkOf(cell) == table.DecimalComma
	})
}

// withoutComments also drops the blanks about each line, and a separator at its end.
func withoutComments(text string) string {
	var bare strings.Builder
	for line := range strings.Lines(text) {
		if at := strings.IndexAny(line, "#%"); at >= 0 && !startsWithSpreadsheetError(line[at:]) && (at == 0 || endsWord[line[at-1]]) {
			line = line[:at]
		}
		for strings.Contains(line, " ,") { // or a padded ",1" would pass for 0.1
			line = strings.ReplaceAll(strings.ReplaceAll(line, "  ", " "), " ,", ",")
		}
		bare.WriteString(strings.TrimRight(strings.TrimSpace(line), ",;"))
		bare.WriteByte('\n')
	}
	return bare.String()
}

func anyCell(lines []table.Line, is func(cell string) bool) bool {
	return slices.ContainsFunc(lines, func(line table.Line) bool { return slices.ContainsFunc(line.Cells, is) })
}

// isName reports whether a cell is no attempt at a number.
func isName(cell string) bool {
	return cell != "" && (!strings.ContainsAny(cell[:1], "0123456789+-.(") || strings.Contains(cell, "×") || strings.Contains(cell, "-element")) && !isNotFinite(cell)
}

// areLabels reports whether cells are names, or count up from 0 or from 1.
func areLabels(cells []string) bool {
	for i, cell := range cells {
		if !isName(cell) && (cells[0] != "0" || cell != strconv.Itoa(i)) && (cells[0] != "1" || cell != strconv.Itoa(i+1)) {
			return false
		}
	}
	return true
}

// withoutNames leaves out titles, a header and a column of labels. Labels that are numbers go only if the shape shows what they are.
func withoutNames(lines []table.Line, isSquare bool) []table.Line {
	var header []string
	for len(lines) > 1 && !slices.ContainsFunc(lines[0].Cells, func(cell string) bool { return cell != "" && !isName(cell) }) {
		header, lines = lines[0].Cells, lines[1:]
	}
	if len(lines) > 1 && (header == nil || lines[0].Cells[0] == "") { // pandas numbers its columns from 0
		first, width := lines[0].Cells, len(lines[1].Cells)
		if numbers := slices.DeleteFunc(slices.Clone(first), func(cell string) bool { return cell == "" }); numbers[0] == "0" && areLabels(numbers) &&
			(len(numbers) == width-1 && (first[0] == "" || len(first) < width) && lines[1].Cells[0] != "" || isSquare && width > 1 && len(first) == width && len(lines) == width+1) {
			header, lines = first, lines[1:]
		}
	}
	var column []string
	for _, line := range lines {
		column = append(column, line.Cells[0])
	}
	if len(lines) == 0 || len(lines[0].Cells) < 2 || len(lines) == 1 && header == nil {
		return lines
	}
	hasCorner := header != nil && (header[0] == "" || len(header) == len(lines[0].Cells)-1 && (!isSquare || len(header) == len(lines)))
	isOneTooWide := isSquare && len(lines) > 2 && len(lines[0].Cells) == len(lines)+1
	if areLabels(column) && (hasCorner || isOneTooWide || !slices.ContainsFunc(column, func(cell string) bool { return !isName(cell) })) {
		for i := range lines {
			lines[i].Cells = lines[i].Cells[1:]
		}
	}
	return lines
}

// withoutSeriesName drops the 0 with which pandas heads a lone column, if the length shows that it is no entry.
func withoutSeriesName(lines []table.Line, length int) ([]table.Line, error) {
	if len(lines) < 2 || !slices.Equal(lines[0].Cells, []string{"0"}) || anyCell(lines[1:], func(cell string) bool { return !strings.ContainsAny(cell, ".e") }) {
		return lines, nil
	}
	switch length {
	case AnyLength:
		return nil, errorAt(lines[0].Number, "this 0 may be an entry, or the header that pandas writes: write 0.0 for an entry, or save with header=False")
	case len(lines) - 1:
		return lines[1:], nil
	}
	return lines, nil
}

var harwellBoeingTypes = strings.Fields("RUA RSA RZA RRA PUA PSA CUA CSA CHA IUA ISA RUE RSE")

// refuseOtherFormats names what a text is, if it is not rows of a matrix but would get a puzzling error as such.
func refuseOtherFormats(lines []table.Line) error {
	words := func(i int) []string { return append(strings.Fields(strings.Join(lines[i].Cells, " ")), "") }
	if len(lines) > 4 && slices.Contains(harwellBoeingTypes, strings.ToUpper(words(2)[0])) && !isName(words(1)[0]) {
		return errorAt(lines[2].Number, "this is a Harwell–Boeing file: convert it to Matrix Market, as with scipy.io.hb_read and mmwrite")
	}
	isEntry := func(line table.Line) bool {
		return len(line.Cells) == 3 && isIndex(line.Cells[0]) && isIndex(line.Cells[1])
	}
	if len(lines) > 4 && !slices.ContainsFunc(lines, func(line table.Line) bool { return !isEntry(line) }) {
		return errorAt(lines[0].Number, "this looks like Matrix Market with no banner: begin it with %s, and then the sizes", exampleBanner)
	}
	for i, line := range lines {
		if first := line.Cells[0]; len(line.Cells) == 2 && line.Cells[1] == "*" || strings.HasSuffix(first, " *") || first == "Columns" || i > 1 && strings.HasPrefix(first, "[,") {
			return errorAt(line.Number, "this matrix was printed in blocks or with a common factor: save it to a file, which also keeps all its digits")
		}
	}
	return nil
}

func isIndex(cell string) bool {
	index, err := strconv.Atoi(cell)
	return err == nil && index >= 0
}
