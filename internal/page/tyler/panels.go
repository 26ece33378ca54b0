package tyler

import (
	"context"
	"fmt"
	"slices"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Content is what the figures show. It is made of a [Result]'s small summaries, so that the page can
// redraw while a worker holds the data. Each figure needs only its own fields.
type Content struct {
	Plot    Plot
	Step    int // an index into Plot.Steps; one out of range means the last
	Lanes   []Lane
	Bound   float64 // the theory's convergence factor
	Heat    Heat
	Caption Caption
}

func (r *Result) content(step int, lanes []Lane) Content {
	c := Content{Plot: r.Plot, Step: step, Lanes: lanes, Heat: r.Heat, Caption: r.Caption}
	if r.Values.Bound != nil {
		c.Bound = *r.Values.Bound
	}
	return c
}

// A Picture is one figure, for a page that defines the inks as CSS variables.
type Picture struct {
	SVG string // the inside of an <svg>

	// The scatter plot also says where it put things, in pixels.
	Frame  figure.Box
	Points []figure.Point // one for each mark
	Tilts  Tilts
}

// Tilts are the angles of the ellipses' long axes as drawn, in degrees above the horizontal.
type Tilts struct {
	Tyler    float64
	Ordinary float64
}

type panel struct {
	name, title string
	draw        func(*figure.Scene, Content) Picture
}

var panels = []panel{
	{"scatter", "Tyler’s ellipse and the ordinary one", drawScatter},
	{"race", "Residual, relative to the start", drawRace},
	{"shape", "The shape matrix", drawShape},
}

func panelNames() (names []string) {
	for _, p := range panels {
		names = append(names, p.name)
	}
	return names
}

// Draw draws the panel with this name.
func (c Content) Draw(name string, width, height float64) (Picture, error) {
	i := slices.Index(panelNames(), name)
	if i < 0 {
		return Picture{}, fmt.Errorf("there is no panel %q", name)
	}
	s := figure.New(max(width, 120), max(height, 100))
	picture := panels[i].draw(s, c)
	picture.SVG = s.Picture(figure.Inherited)
	return picture, nil
}

// Content finishes what the page would show of an analysis, race and all.
func (a *Analysis) Content(ctx context.Context, values settings.Values) (Content, error) {
	result, err := a.Result(values)
	var lanes []Lane
	if err == nil && slices.Contains(values.Words("panels"), "race") {
		lanes, err = a.Race(ctx)
	}
	return result.content(-1, lanes), err
}

// Sheet returns the named panels side by side, with their caption.
func (c Content) Sheet(names []string) figure.Sheet {
	sheet := figure.Sheet{Title: "Tyler’s estimator", Heading: c.Caption.Name, Columns: len(panels), Notes: c.notes(names)}
	for _, p := range panels {
		if slices.Contains(names, p.name) {
			sheet.Cells = append(sheet.Cells, figure.Cell{
				Title: p.title, Width: 520, Height: 400, MinHeight: 240,
				Draw: figure.OnNewScene(func(s *figure.Scene) { p.draw(s, c) }),
			})
		}
	}
	return sheet
}
