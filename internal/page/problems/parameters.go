package problems

import (
	"errors"
	"math"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/formula"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Slider moves a parameter of the formulas. Its key is "parameter-" and its name.
type Slider struct {
	Name  string  `json:"name"`
	Value float64 `json:"value"`
	Min   float64 `json:"min"`
	Max   float64 `json:"max"`
	Step  float64 `json:"step"`
}

func parametersOf(text string) []formula.Parameter {
	parsed, err := formula.Parse(text)
	if err != nil {
		return nil
	}
	return parsed.Parameters()
}

// sliders take their ranges from the values as they were typed, so that they hold still during a drag.
func (p *Page) sliders() []Slider {
	text, sliders := p.values.Word("map"), []Slider{}
	now := parametersOf(text)
	typed := now
	if text == p.slidMap {
		typed = parametersOf(p.typedMap)
	}
	for i, parameter := range now {
		size := 1.4 * math.Abs(typed[i].Value)
		if size < 1e-100 || size > 1e100 {
			size = 1
		}
		unit := math.Pow10(int(math.Floor(math.Log10(size))))
		s := Slider{Name: parameter.Name, Value: parameter.Value, Max: math.Ceil(size/unit) * unit, Step: unit / 100}
		if typed[i].Value <= 0 {
			s.Min = -s.Max
		}
		sliders = append(sliders, s)
	}
	return sliders
}

// slideParameter writes a new value into the formulas, which are all that a link holds.
func (p *Page) slideParameter(name, number string) settings.Changes {
	text := p.values.Word("map")
	value, err := strconv.ParseFloat(number, 64)
	for _, parameter := range parametersOf(text) {
		if parameter.Name == name && err == nil {
			if text != p.slidMap {
				p.typedMap = text
			}
			p.slidMap = parameter.In(text, value)
			return settings.Changes{"map": p.slidMap}
		}
	}
	return nil
}

// offerParameter offers to define a name that the formulas use and lack.
func (p *Page) offerParameter() []message.Message {
	fault, ok := errors.AsType[*formula.Error](p.fault)
	if !ok || fault.Unknown == "" {
		return nil
	}
	return []message.Message{message.Offer("parameter", "Is "+fault.Unknown+" a parameter?", "Add a slider for "+fault.Unknown, "map", fault.Unknown+" = 1; "+p.values.Word("map"))}
}
