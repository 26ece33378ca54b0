package figure

import "errors"

// A Format is a kind of picture file.
type Format string

// The formats. A page makes its PNG from the SVG.
const (
	SVG  Format = "svg"
	TikZ Format = "tikz"
)

// Values lists the formats.
func (Format) Values() []string { return []string{string(SVG), string(TikZ)} }

// A Print asks for a sheet as a file. Its zero value is a light SVG at the sheet's own size.
type Print struct {
	Format Format `json:"format,omitempty"`
	Dark   bool   `json:"dark"`
	// Millimetres is the width on paper. Without it an SVG is sized in pixels, and TikZ fills a page's text.
	Millimetres float64 `json:"millimetres,omitempty"`
}

const (
	textWidth = 150 // of a page, in millimetres
	// On paper a pixel has the size that makes a label's text 8 pt.
	pointsPerPixel      = 8 / textSize
	millimetresPerPixel = pointsPerPixel * 25.4 / 72
)

// Check refuses a width at which a panel could not be read, or would not be a page's figure.
func (p Print) Check() error {
	if p.Millimetres != 0 && !(p.Millimetres >= 60 && p.Millimetres <= 400) {
		return errors.New("the width must be from 6 cm to 40 cm")
	}
	return nil
}

// File lays a sheet out for the width, and paints it.
func (p Print) File(s Sheet) (string, error) {
	if err := p.Check(); err != nil {
		return "", err
	}
	if p.Format != TikZ {
		return s.layOut(p).svg(s.Title, p), nil
	}
	if p.Millimetres == 0 {
		p.Millimetres = textWidth
	}
	return s.layOut(p).tikz(ThemeFor(p.Dark)), nil
}
