package panels

import (
	"github.com/andersonlab/andersonlab/internal/figure"
)

// sines charts each step's sin ∠OPQ under w₀.
func sines(v View, width, height float64) Panel {
	c := newChart(width, height, 0, float64(v.Steps), 0, 1)
	c.unitAxis()
	c.stepAxis(v)

	var others, current []figure.Point
	largest := 0.0
	for k, step := range v.Run.Steps {
		if !step.Framed {
			continue
		}
		largest = max(largest, step.Frame.Sin)
		foot, top := c.place(float64(k), 0), c.place(float64(k), step.Frame.Sin)
		if k == v.K {
			current = []figure.Point{foot, top}
		} else {
			others = append(others, foot, top)
		}
	}
	v.part(c.Scene, "step")
	c.bars(figure.AASoft, 0.8, others...)
	c.bars(figure.AA, 3, current...)

	v.part(c.Scene, "widest", "bound")
	w0 := v.Run.Spectrum().W0()
	c.Line(theoryLine, c.level(w0)...)
	c.Text(figure.Label{Text: "${w}_{0}", Ink: figure.Theory}, c.place(c.right, w0).Plus(figure.Point{X: 4}), figure.Start)
	v.part(c.Scene, "step")
	if current != nil {
		markQ(c.Scene, current[1])
		c.Beside(figure.Label{Text: Fixed(v.Run.Steps[v.K].Frame.Sin, 3), Ink: figure.AA}, figure.Above, 7, current[1])
	}

	switch {
	case others == nil && current == nil:
		c.Remark = "This run has no triangles."
	case largest > w0+1e-4:
		c.Remark = "Up to " + Fixed(largest, 3) + ", above w₀: Q is off the circle."
	default:
		c.Remark = "At most " + Fixed(largest, 3) + " here, never above w₀."
	}
	c.Description = "A bar for each step, and a line at w₀ = " + Fixed(w0, 3) + ". " + c.Remark
	return c.Panel
}
