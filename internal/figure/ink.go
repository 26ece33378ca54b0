package figure

import (
	"fmt"
	"strings"
)

// An Ink is a colour by its meaning. Each idea has one, on every page.
type Ink uint8

// The inks. The three ideas are orange, blue and a red-leaning purple, which stay apart under
// the common kinds of colour blindness; dashes and labels tell them apart as well.
const (
	Text Ink = iota
	Muted
	Rule
	Wash
	Paper
	Plain   // the plain iteration
	AA      // Anderson acceleration
	AASoft  // its other steps
	Theory  // w₀ and the bounds
	NoBasin // starts that reach no fixed point that attracts
	Basin   // the first of Basins tints, one for each fixed point
	_
	_
	_
	Ramp // the first of RampSteps colours for rising values
)

// Basins is the number of inks from Basin on.
const Basins = 4

// RampSteps is the number of inks from Ramp on.
const RampSteps = 7

var inks = [...]struct {
	name        string
	light, dark uint32
}{
	Text:   {"text", 0x1b2230, 0xe6e9ef},
	Muted:  {"muted", 0x5b6578, 0x9fa9bb},
	Rule:   {"rule", 0xdfe3ea, 0x313846},
	Wash:   {"wash", 0xf4f6f9, 0x1c212b},
	Paper:  {"paper", 0xffffff, 0x13171f},
	Plain:  {"plain", 0xb85100, 0xffa04d},
	AA:     {"aa", 0x0868c4, 0x62b4ff},
	AASoft: {"aa-soft", 0x5691d2, 0x3c70a3},
	Theory: {"theory", 0x86197f, 0xffb3d9},

	NoBasin:   {"no-basin", 0x7d8594, 0x2a2f3a},
	Basin:     {"basin-0", 0xcdeedd, 0x3f7a60},
	Basin + 1: {"basin-1", 0xfaeeb4, 0x8a7a3a},
	Basin + 2: {"basin-2", 0xdfd6f5, 0x5f548c},
	Basin + 3: {"basin-3", 0xf8d3da, 0x8c5560},

	Ramp:     {"ramp-0", 0x4d0b4b, 0xfde9f8},
	Ramp + 1: {"ramp-1", 0x8f3b8c, 0xdfa8d6},
	Ramp + 2: {"ramp-2", 0xb675b3, 0xac74a8},
	Ramp + 3: {"ramp-3", 0xd0a3ce, 0x80527f},
	Ramp + 4: {"ramp-4", 0xe2c5e1, 0x5d3c60},
	Ramp + 5: {"ramp-5", 0xeeddee, 0x412c48},
	Ramp + 6: {"ramp-6", 0xf7eff7, 0x2c2135},
}

// A Theme says how inks become colours.
type Theme int

// The themes.
const (
	Light Theme = iota
	Dark
	Inherited // the page's CSS variables, from [Stylesheet]
)

// ThemeFor is Dark or Light.
func ThemeFor(dark bool) Theme {
	if dark {
		return Dark
	}
	return Light
}

func (i Ink) rgb(theme Theme) uint32 {
	if theme == Dark {
		return inks[i].dark
	}
	return inks[i].light
}

// CSS is the ink's colour, for an attribute or a stylesheet.
func (i Ink) CSS(theme Theme) string {
	if theme == Inherited {
		return "var(--" + inks[i].name + ")"
	}
	return fmt.Sprintf("#%06x", i.rgb(theme))
}

// Stylesheet declares the inks as CSS variables, so that pages and figures share one palette.
func Stylesheet() string {
	declare := func(theme Theme, scheme string) string {
		var css strings.Builder
		for i, ink := range inks {
			fmt.Fprintf(&css, "--%s:%s;", ink.name, Ink(i).CSS(theme))
		}
		return "{" + css.String() + "color-scheme:" + scheme + "}"
	}
	dark := declare(Dark, "dark")
	return ":root" + declare(Light, "light") +
		"@media screen{:root[data-theme=dark]" + dark + "}" +
		"@media screen and (prefers-color-scheme:dark){:root:not([data-theme=light])" + dark + "}"
}
