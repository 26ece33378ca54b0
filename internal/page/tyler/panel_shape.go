package tyler

import (
	"fmt"
	"math"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
)

// drawShape draws the shape's correlations. A cell has its entry if there is room, and otherwise a
// dash if it is negative, so that the sign never rests on colour.
func drawShape(s *figure.Scene, content Content) Picture {
	const top, keyHeight, namesHeight = 4, 26, 20
	heat := content.Heat
	count := float64(len(heat.Names))
	if count == 0 {
		return Picture{}
	}
	left := min(10+widest(heat.Names), s.Width/3)
	height := min((s.Height-top-keyHeight-namesHeight)/count, 150)
	width := min((s.Width-left)/count, max(2.2*height, 64), 170)
	if len(heat.Entries) == 0 {
		width = min(width, 1.5*height)
	}
	printed := len(heat.Entries) > 0 && height >= 17 && width >= 6+widest(slices.Concat(heat.Entries...))
	s.NoHalo = true
	for i, row := range heat.Correlations {
		y := top + float64(i)*height
		s.Text(figure.Literal(heat.Names[i], figure.Muted).Fitted(left-9), figure.Point{X: left - 6, Y: y + height/2}, figure.End)
		below := figure.Point{X: left + (float64(i)+0.5)*width, Y: top + count*height + 11}
		if width >= 36 {
			s.Text(figure.Literal(heat.Names[i], figure.Muted).Fitted(width-4), below, figure.Middle)
		}
		for j, r := range row {
			cell := figure.Box{X: left + float64(j)*width, Y: y, Width: width, Height: height}
			drawCell(s, cell, r, !printed)
			if printed {
				s.Text(figure.Label{Text: heat.Entries[i][j]}, cell.Center(), figure.Middle)
			}
		}
	}
	if order := "same order across"; width < 36 {
		if heat.Block > 1 {
			order = fmt.Sprintf("means of %d × %[1]d blocks", heat.Block)
		}
		s.Text(figure.Quiet(order), figure.Point{X: left + count*width - 1, Y: top + count*height + 11}, figure.End)
	}
	drawKey(s, figure.Point{X: max(0, min(left, s.Width-190)), Y: top + count*height + namesHeight + 15})
	return Picture{}
}

func drawCell(s *figure.Scene, cell figure.Box, correlation float64, withSign bool) {
	ink := figure.AA
	if correlation < 0 {
		ink = figure.Plain
	}
	// At its strongest the colour still lets text be read over it.
	s.Rectangle(figure.Style{Ink: ink, Alpha: 0.03 + 0.52*math.Abs(correlation)}, cell.Inset(min(0.75, cell.Height/16)))
	if withSign && correlation <= -0.1 {
		arm := figure.Point{X: min(4, cell.Width/5)}
		s.Segments(figure.Style{Ink: figure.Text, Width: 1}, cell.Center().Minus(arm), cell.Center().Plus(arm))
	}
}

func drawKey(s *figure.Scene, at figure.Point) {
	const steps, size, start = 5, 14, 92
	s.Text(figure.Quiet("correlation −1"), figure.Point{X: at.X + start - 5, Y: at.Y}, figure.End)
	for i := range steps {
		cell := figure.Box{X: at.X + start + float64(i*size), Y: at.Y - size/2, Width: size, Height: size}
		drawCell(s, cell, 2*float64(i)/(steps-1)-1, true)
	}
	s.Text(figure.Quiet("+1"), figure.Point{X: at.X + start + steps*size + 5, Y: at.Y}, figure.Start)
}

func widest(texts []string) (width float64) {
	for _, text := range texts {
		width = max(width, figure.Literal(text, figure.Text).Width())
	}
	return width
}
