package figure

import "strings"

// A Sheet is figures with their captions, as a file that needs no page round it.
type Sheet struct {
	Title   string // for those who cannot see it
	Heading string // shown above the figures, if any
	Columns int
	Cells   []Cell
	Notes   []string // shown below them
}

// A Cell is one figure of a sheet.
type Cell struct {
	Title, Remark string
	*Scene
}

// SVG lays the sheet out as a standalone picture, in the theme Light or Dark.
func (s Sheet) SVG(theme Theme) string {
	const margin, gap, line = 20, 24, 17
	columns, cellWidth := max(1, min(s.Columns, len(s.Cells))), 560.0
	if len(s.Cells) > 0 {
		cellWidth = s.Cells[0].Width
	}
	inner := float64(columns)*(cellWidth+gap) - gap

	var body markup
	// write sets a paragraph, and returns where it ends.
	write := func(text string, left, top, width float64, ink Ink, style string) float64 {
		for _, row := range wrap(text, width) {
			top += line
			body.text(`<text fill="`, ink.CSS(theme), `" `, style)
			body.attribute("x", left)
			body.attribute("y", top-4)
			body.text(">", Escape(row), "</text>")
		}
		return top
	}
	const bold, small = `font-size="14" font-weight="bold"`, `font-size="12.5"`
	top := write(s.Heading, margin, margin, 0.8*inner, Text, bold)
	if s.Heading != "" {
		top += gap / 2
	}
	for first := 0; first < len(s.Cells); first += columns {
		row, plotTop, height := s.Cells[first:min(first+columns, len(s.Cells))], top, 0.0
		left := func(column int) float64 { return margin + float64(column)*(cellWidth+gap) }
		for column, cell := range row {
			below := write(cell.Title, left(column), top, 0.8*cellWidth, Text, bold)
			plotTop = max(plotTop, write(cell.Remark, left(column), below, cellWidth, Muted, small)+8)
		}
		for column, cell := range row {
			body.text("<svg")
			body.box(Box{left(column), plotTop, cell.Width, cell.Height})
			body.text(">", cell.Picture(theme), "</svg>")
			height = max(height, cell.Height)
		}
		top = plotTop + height + gap/2
	}
	for _, note := range s.Notes {
		top = write(note, margin, top, inner, Muted, small)
	}

	var file markup
	size := Point{inner + 2*margin, top + margin}
	file.text(`<svg xmlns="http://www.w3.org/2000/svg"`)
	file.attribute("width", size.X)
	file.attribute("height", size.Y)
	file.vertex(` viewBox="0 0 `, size)
	file.text(`" font-family="`, sansFont, `" role="img"><title>`, Escape(s.Title), `</title><rect width="100%" height="100%" fill="`,
		Paper.CSS(theme), `"/>`, string(body), "</svg>\n")
	return string(file)
}

// wrap breaks text at spaces into rows that fit a width.
func wrap(text string, width float64) (rows []string) {
	for word := range strings.SplitSeq(text, " ") {
		if last := len(rows) - 1; last >= 0 && Literal(rows[last]+" "+word, Text).Width() <= width {
			rows[last] += " " + word
		} else if word != "" {
			rows = append(rows, word)
		}
	}
	return rows
}
