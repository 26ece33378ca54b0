// Package draw lays out the three figures of the page for Tyler's estimator. It works from a
// [tyler.View]'s small summaries, so the page can redraw while a worker holds the data.
package draw

import (
	"fmt"
	"math"
	"strings"
	"unicode/utf8"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/tyler"
)

// Content is what the figures show. Each needs only its own fields.
type Content struct {
	Plot tyler.Plot // scatter
	Step int        // scatter: an index into Plot.Steps; one out of range means the last

	Lanes []tyler.Lane // race
	Bound float64      // race: the theory's convergence factor

	Heat tyler.Heat // shape
}

// A Picture is one figure, for a page that defines the inks as CSS variables.
type Picture struct {
	SVG string `json:"svg"` // the inside of an <svg>

	// The scatter plot also says where it put things, in pixels.
	Frame  figure.Box     `json:"frame"`
	Points []figure.Point `json:"points"` // one for each mark
	Tilts  Tilts          `json:"tilts"`
}

// Tilts are the angles of the ellipses' long axes as drawn, in degrees above the horizontal.
type Tilts struct {
	Tyler    float64 `json:"tyler"`
	Ordinary float64 `json:"ordinary"`
}

var panels = map[string]struct {
	title string
	draw  func(*figure.Scene, Content) Picture
}{
	"scatter": {"Tyler’s ellipse and the ordinary one", scatter},
	"race":    {"Residual, relative to the start", race},
	"shape":   {"The shape matrix", heatMap},
}

// Panel draws the figure "scatter", "race" or "shape".
func Panel(name string, content Content, width, height float64) (Picture, error) {
	return render(name, content, width, height, figure.Inherited)
}

func render(name string, content Content, width, height float64, theme figure.Theme) (Picture, error) {
	panel, ok := panels[name]
	if !ok {
		return Picture{}, fmt.Errorf("there is no panel %q", name)
	}
	s := figure.New(max(width, 120), max(height, 100))
	picture := panel.draw(s, content)
	picture.SVG = s.SVG(theme) + s.LabelsSVG(theme)
	return picture, nil
}

// Standalone returns an SVG file with the named figures side by side.
func Standalone(names []string, content Content, theme figure.Theme) (string, error) {
	const width, height, margin, top = 520, 400, 16, 40
	var body strings.Builder
	for i, name := range names {
		picture, err := render(name, content, width, height, theme)
		if err != nil {
			return "", err
		}
		fmt.Fprintf(&body, `<g transform="translate(%d %d)"><text y="-12" font-size="14" font-weight="600" fill="%s">%s</text>%s</g>`,
			margin+i*(width+2*margin), top, figure.Text.CSS(theme), panels[name].title, picture.SVG)
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" font-family="%s">`+
		`<title>Tyler’s estimator</title><rect width="100%%" height="100%%" fill="%s"/>%s</svg>`,
		max(len(names), 1)*(width+2*margin), top+height+margin, figure.SansFont, figure.Paper.CSS(theme), body.String()), nil
}

// letterWidth is a generous width of one character of a label, in pixels.
const letterWidth = 7

// name makes a label of the reader's text, cut to a width. Braces would be taken for markup.
func name(text string, ink figure.Ink, width float64) figure.Label {
	letters := []rune(strings.NewReplacer("{", "(", "}", ")").Replace(text))
	if most := max(2, int(width/letterWidth)); len(letters) > most {
		letters = append(letters[:most-1], '…')
	}
	return figure.Label{Text: string(letters), Ink: ink}
}

func widest(texts []string) float64 {
	letters := 0
	for _, text := range texts {
		letters = max(letters, utf8.RuneCountInString(text))
	}
	return letterWidth * float64(letters)
}

func muted(text string) figure.Label { return figure.Label{Text: text, Ink: figure.Muted} }

var rule = figure.Style{Ink: figure.Rule, Width: 1}

// ticks returns round values between low and high: at most about count, and at least one.
func ticks(low, high, count float64) []float64 {
	rough := (high - low) / max(count, 2.5)
	step := math.Pow(10, math.Floor(math.Log10(rough)))
	for _, factor := range []float64{1, 2, 5, 10} {
		if factor*step >= rough {
			step *= factor
			break
		}
	}
	var values []float64
	for i := range 50 {
		value := (math.Ceil(low/step) + float64(i)) * step
		if !(value <= high) {
			break
		}
		values = append(values, value+0) // adding 0 turns −0 into 0
	}
	return values
}

func tickText(value float64) string {
	digits := 12
	if math.Abs(value) >= 1e6 && value == math.Round(value/1e3)*1e3 || math.Abs(value) >= 1e12 {
		digits = 6 // 2e6 is shorter than 2000000
	}
	return strings.NewReplacer("e+0", "e", "e+", "e", "e-0", "e−", "-", "−").Replace(fmt.Sprintf("%.*g", digits, value))
}
