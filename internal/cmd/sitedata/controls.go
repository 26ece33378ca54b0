package main

import (
	"cmp"
	"fmt"

	"github.com/andersonlab/andersonlab/internal/settings"
)

func limits(f settings.Field) string {
	return fmt.Sprintf(`min="%s" max="%s"`, settings.Format(f.Min), settings.Format(f.Max))
}

// controls writes the controls that a table declares: a row of fields, a row of sliders, then the
// lists. web/src/page/fields.ts finds each by its data-key.
func controls(table settings.Table) string {
	const common = `aria-describedby="method-problem" disabled`
	var fields, sliders, lists string
	for _, f := range table {
		c := f.Control
		title, number := c.Title, fmt.Sprintf(`type="number" data-live data-title="%s" %s step="%s" %s`, c.Title, limits(f), step(f), common)
		if c.Symbol != "" {
			title += fmt.Sprintf(` <var data-term="%c">%s</var>`, []rune(c.Symbol)[0], c.Symbol)
		}
		switch {
		case c.Title == "":
		case f.Kind == settings.Numbers:
			lists += fmt.Sprintf(`<label class="list">%s, %s<textarea data-line name="%s" data-key="%[3]s" data-title="%[1]s" rows="2" spellcheck="false" %[4]s></textarea></label>`,
				title, c.Hint, f.Key, common)
		case f.Kind == settings.Flag:
			fields += fmt.Sprintf(`<label class="field"><input type="checkbox" name="%s" data-key="%[1]s" value="1" %s> %s</label>`, f.Key, common, title)
		case c.Slider:
			if c.Reach > 0 {
				f.Min, f.Max = -c.Reach, c.Reach
			}
			slider := limits(f)
			if c.Reversed {
				slider += ` dir="rtl"`
			}
			sliders += fmt.Sprintf(`<div class="slider"><label for="%[1]s">%s</label><input type="range" id="%[1]s" name="%[1]s" data-key="%[1]s" %[3]s step="%g" %s>`+
				`<input %s data-key="%[1]s" aria-label="%[7]s as a number" required></div>`, f.Key, title, slider, c.Step, common, number, c.Title)
		case c.Word != "":
			fields += fmt.Sprintf(`<label class="field">%s <input %s name="%s" data-key="%[3]s" placeholder="%s" required></label>`+
				`<label class="field"><input type="checkbox" data-key="%[3]s" value="%[4]s" data-off="" %s> %s</label>`, title, number, f.Key, f.Words[0], common, c.Word)
		default:
			fields += fmt.Sprintf(`<label class="field">%s <input %s name="%s" data-key="%[3]s" placeholder="%s"></label>`, title, number, f.Key, f.Default)
		}
	}
	return `<div class="row">` + fields + `</div><div class="row">` + sliders + `</div>` + lists
}

func step(f settings.Field) string {
	if f.Control.Step == 0 && f.Kind == settings.Number {
		return "any"
	}
	return settings.Format(cmp.Or(f.Control.Step, 1))
}
