package figure

import "strings"

// A Sheet is figures with their captions, as a file that needs no page round it. [Print.File] paints it.
type Sheet struct {
	Title   string // for those who cannot see it
	Heading string // shown above the figures, if any
	Columns int    // at most
	Cells   []Cell
	Notes   []string // shown below them
	Link    string   // to the page, with the settings that made them
}

// A Cell is one figure of a sheet, which is drawn once its size is known.
type Cell struct {
	Title, Remark string
	// Width and Height are its own size. On paper it keeps their ratio, down to MinHeight.
	Width, Height, MinHeight float64
	Draw                     func(width, height float64) *Scene
}

// OnNewScene makes a [Cell.Draw] of a function that fills a scene. Lines left unnamed get a key below.
func OnNewScene(fill func(*Scene)) func(width, height float64) *Scene {
	return func(width, height float64) *Scene {
		s := New(width, height)
		fill(s)
		s.addKey()
		return s
	}
}

// A layout is a sheet with everything in its place, in reading order.
type layout struct {
	size   Point
	pieces []piece
	link   string // whole, for a place that is not drawn
}

// A piece is a scene, or else one row of words.
type piece struct {
	box     Box
	scene   *Scene
	words   string
	isTitle bool
}

func (p *piece) baseline() float64 { return p.box.Y + rowHeight - 4 }

const (
	sheetGap       = 24
	rowHeight      = 17
	narrowestPrint = 270 // of a column beside another
)

// grid divides the width that is asked for, or else gives the cells their own.
func (s Sheet) grid(p Print) (columns int, cellWidth, margin float64) {
	columns, cellWidth, margin = max(1, min(s.Columns, len(s.Cells))), 560, 20
	if p.Millimetres == 0 {
		if len(s.Cells) > 0 {
			cellWidth = s.Cells[0].Width
		}
		return columns, cellWidth, margin
	}
	if margin = 1; p.Dark { // white paper is margin enough
		margin = 10
	}
	room := p.Millimetres/millimetresPerPixel - 2*margin + sheetGap
	columns = max(1, min(columns, int(room/(narrowestPrint+sheetGap))))
	return columns, room/float64(columns) - sheetGap, margin
}

func (s Sheet) layOut(p Print) *layout {
	columns, cellWidth, margin := s.grid(p)
	inner := float64(columns)*(cellWidth+sheetGap) - sheetGap
	l := new(layout)
	top := l.write(s.Heading, margin, margin, inner, true)
	if s.Heading != "" {
		top += sheetGap / 2
	}
	for first := 0; first < len(s.Cells); first += columns {
		row, plotTop, tallest := s.Cells[first:min(first+columns, len(s.Cells))], top, 0.0
		left := func(column int) float64 { return margin + float64(column)*(cellWidth+sheetGap) }
		for column := range row {
			below := l.write(row[column].Title, left(column), top, cellWidth, true)
			plotTop = max(plotTop, l.write(row[column].Remark, left(column), below, cellWidth, false)+8)
		}
		for column := range row {
			cell := &row[column]
			height := max(cell.MinHeight, cell.Height*(cellWidth/cell.Width))
			scene := cell.Draw(cellWidth, height)
			height = max(height, scene.Height) // a key adds to it
			l.pieces = append(l.pieces, piece{box: Box{left(column), plotTop, cellWidth, height}, scene: scene})
			tallest = max(tallest, height)
		}
		top = plotTop + tallest + sheetGap/2
	}
	for _, note := range s.Notes {
		top = l.write(note, margin, top, inner, false)
	}
	if l.link = s.Link; s.Link != "" {
		const longest = 160 // a link may list hundreds of eigenvalues
		shown := s.Link
		if len(shown) > longest {
			shown = shown[:longest] + "…"
		}
		top = l.write("Settings: "+shown, margin, top, inner, false)
	}
	l.size = Point{inner + 2*margin, top + margin}
	return l
}

// write sets a paragraph, and returns where it ends.
func (l *layout) write(text string, left, top, width float64, isTitle bool) float64 {
	room := width
	if isTitle { // its type is larger and bold
		room *= 0.8
	}
	for _, row := range wrap(text, room) {
		for row != "" { // a word as long as a formula goes on in the next row
			end := fitting(row, room)
			l.pieces = append(l.pieces, piece{box: Box{left, top, width, rowHeight}, words: row[:end], isTitle: isTitle})
			row, top = row[end:], top+rowHeight
		}
	}
	return top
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

// fitting is the length of the longest start of a text that fits a width, and at least one letter's.
func fitting(text string, width float64) int {
	for i, letter := range text {
		if width -= Literal(string(letter), Text).Width(); width < -1e-6 && i > 0 {
			return i
		}
	}
	return len(text)
}
