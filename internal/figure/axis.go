package figure

import (
	"math"
	"strconv"
)

// An Axis is the range of one of a chart's coordinates.
type Axis struct {
	Low, High float64
	Log       bool  // Low must then be positive
	Whole     bool  // its values are counts, so its ticks are whole
	Name      Label // optional
	// Ticks, if not nil, take the place of round values.
	Ticks []Tick
}

// A Tick is a marked value.
type Tick struct {
	Value float64
	Text  string
}

// Share is where a value lies, from 0 at Low to 1 at High, kept to a size that can be drawn.
func (a Axis) Share(value float64) float64 { return a.ruler().share(value) }

// A ruler is an axis with the logarithms of its ends already taken, for placing many values.
type ruler struct {
	low, high float64
	log       bool
}

func (a Axis) ruler() ruler {
	if a.Log {
		return ruler{math.Log(a.Low), math.Log(a.High), true}
	}
	return ruler{a.Low, a.High, false}
}

func (r ruler) share(value float64) float64 {
	if r.log {
		value = math.Log(max(value, 0))
	}
	return max(-1e6, min((value-r.low)/(r.high-r.low), 1e6))
}

// Value is the inverse of [Axis.Share].
func (a Axis) Value(share float64) float64 {
	if a.Log {
		return math.Exp(math.Log(a.Low) + share*(math.Log(a.High)-math.Log(a.Low)))
	}
	return a.Low + share*(a.High-a.Low)
}

// ticks marks an axis of some length with about count round values at most.
func (a Axis) ticks(count float64) []Tick {
	if a.Ticks != nil {
		return a.Ticks
	}
	count = max(count, 2.5)
	if a.Log && a.High >= 8*a.Low {
		return a.logTicks(count)
	}
	stride := RoundUp((a.High - a.Low) / count)
	if math.Floor(a.High/stride+1e-9)-math.Ceil(a.Low/stride-1e-9) < 1 { // one tick would give no scale
		stride = RoundUp(0.35 * stride)
	}
	if a.Whole {
		stride = max(stride, 1)
	}
	var ticks []Tick
	for i := range 50 {
		value := (math.Ceil(a.Low/stride-1e-9) + float64(i)) * stride
		if !(value <= a.High+1e-9*stride) {
			break
		}
		ticks = append(ticks, Tick{value, tickText(value)})
	}
	return ticks
}

// logTicks marks evenly spaced decades, and 2 and 5 between them if there is room.
func (a Axis) logTicks(count float64) (ticks []Tick) {
	low, high := math.Log10(a.Low), math.Log10(a.High)
	stride, factors := int(math.Ceil((high-low)/count)), []float64{1}
	if 3.3*(high-low) <= count || math.Floor(high+1e-9)-math.Ceil(low-1e-9) < 1 {
		factors = []float64{1, 2, 5}
	}
	for decade := int(math.Floor(low/float64(stride))) * stride; float64(decade) <= high+1e-9; decade += stride {
		for _, factor := range factors {
			tick := Tick{factor * math.Pow10(decade), ""}
			if share := a.Share(tick.Value); share < -1e-9 || share > 1+1e-9 {
				continue
			}
			if tick.Text = tickText(tick.Value); factor == 1 && decade != 0 && (low < -3.5 || high > 4.5) {
				tick.Text = "10^{" + Fixed(float64(decade), 0) + "}"
			}
			ticks = append(ticks, tick)
		}
	}
	return ticks
}

func tickText(value float64) string {
	digits := 12
	if math.Abs(value) >= 1e6 && value == math.Round(value/1e3)*1e3 || math.Abs(value) >= 1e12 {
		digits = 6 // 2e6 is shorter than 2000000
	}
	return typeset(strconv.FormatFloat(value+0, 'g', digits, 64)) // adding 0 turns −0 into 0
}

// RoundUp returns the smallest of 1, 2, 5, 10, 20 and so on, or of their tenths, that is at least x.
func RoundUp(x float64) float64 {
	power := math.Pow10(int(math.Floor(math.Log10(x))))
	for _, factor := range [...]float64{1, 2, 5} {
		if factor*power >= x {
			return factor * power
		}
	}
	return 10 * power
}
