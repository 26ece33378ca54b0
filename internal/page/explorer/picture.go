package explorer

import (
	"fmt"
	"strings"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
)

// still draws a panel for a picture that has no page to lay handles over it.
func still(p panels.Panel, theme figure.Theme) string {
	rings := figure.New(p.Width, p.Height)
	for _, h := range p.Handles {
		rings.Dots(h.Ink, panels.HandleRadius, h.At)
		rings.Dots(figure.Paper, panels.HandleRadius-2, h.At)
	}
	return p.SVG(theme) + p.LabelsSVG(theme) + rings.SVG(theme)
}

// Poster returns a panel as it will look once live, for a page to show until then.
func (e *Explorer) Poster(kind panels.Kind, width, height float64) (svg string, panel panels.Panel) {
	panel = kind.Draw(e.view(), width, height)
	return still(panel, figure.Inherited), panel
}

// Picture returns the named panels as a standalone SVG, with their captions and the headline numbers.
func (e *Explorer) Picture(names []string, dark bool) string {
	const margin, gap, cellWidth, caption, footer = 20, 24, 560, 44, 44
	theme, v := themeFor(dark), e.view()
	columns := max(1, min(len(names), 2))
	width := float64(2*margin + columns*cellWidth + (columns-1)*gap)

	var body strings.Builder
	write := func(x, y float64, ink figure.Ink, style, text string) {
		fmt.Fprintf(&body, `<text x="%g" y="%g" fill="%s" %s>%s</text>`, x, y, ink.CSS(theme), style, figure.Escape(text))
	}
	arrangement, _ := panels.Natural(names, width)
	top := float64(margin)
	for row, share := range arrangement.Rows {
		height := 2.1*share - caption
		for column, name := range names[row*columns : min(len(names), (row+1)*columns)] {
			kind, _ := panels.Named(name)
			panel, left := kind.Draw(v, cellWidth, height), float64(margin+column*(cellWidth+gap))
			write(left, top+14, figure.Text, `font-size="14" font-weight="bold"`, kind.Title)
			write(left, top+32, figure.Muted, `font-size="12.5"`, panel.Remark)
			fmt.Fprintf(&body, `<svg x="%g" y="%g" width="%d" height="%g">%s</svg>`, left, top+caption, cellWidth, height, still(panel, theme))
		}
		top += caption + height + gap/2
	}
	text, s := e.readouts(), e.setup
	write(margin, top+14, figure.Muted, `font-size="12.5"`, fmt.Sprintf("λmin = %s, λmax = %s, %s, step %d",
		panels.Fixed(s.Number("lmin"), 3), panels.Fixed(s.Number("lmax"), 3), e.run.Name(), v.K))
	write(margin, top+32, figure.Muted, `font-size="12.5"`, fmt.Sprintf("‖W‖ = %s, w₀ = %s, %s: %s, observed rate: %s",
		text["norm"], text["w0"], text["bound-name"], text["bound"], text["observed"]))

	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%[1]g" height="%[2]g" viewBox="0 0 %[1]g %[2]g" font-family="%s" role="img">`+
		`<title>%s</title><rect width="100%%" height="100%%" fill="%s"/>%s</svg>`+"\n",
		width, top+footer, figure.SansFont, figure.Escape(e.Summary()), figure.Paper.CSS(theme), body.String())
}
