package main

import (
	"cmp"
	"fmt"
	"html"
	"strings"

	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/iterate/problems/gallery"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// addProblems writes the gallery's choices, options and methods, so that they hold their places before the core arrives.
func addProblems(slots map[string]string) {
	for _, p := range gallery.All {
		slots["gallery choices"] += fmt.Sprintf(`<label><input type="radio" name="problem" data-key="problem" value="%s">%s</label>`, p.Key, html.EscapeString(p.Title))
		options := ""
		for _, f := range p.Settings {
			options += option(f)
		}
		slots["gallery options"] += fmt.Sprintf(`<div class="options" data-when="%s" hidden>%s</div>`, p.Key, options)
	}
	for _, family := range methods.All {
		control := fmt.Sprintf(`<input type="checkbox" value="%s" data-key="method-%[1]s">%s`, strings.TrimSuffix(family.Key, "N"), family.Title)
		if family.Key == "aaN" {
			control = family.Title + ` <input type="text" id="depths" data-key="depths" data-fault="methods" data-title="Methods" placeholder="none" spellcheck="false" autocomplete="off" aria-describedby="methods-fault">`
		}
		slots["gallery methods"] += `<label class="field">` + control + `</label>`
	}
}

var wordTitles = map[string]string{"jacobi": "Jacobi", "weighted": "Weighted Jacobi", "gauss-seidel": "Gauss–Seidel"}

// option is a setting's label and fields. web/src/page/fields.ts finds each by its data-key.
func option(f settings.Field) string {
	c := f.Control
	title := html.EscapeString(c.Title)
	if c.Symbol != "" {
		title += " <var>" + c.Symbol + "</var>"
	}
	named := fmt.Sprintf(`id="%s" name="%[1]s" data-key="%[1]s"`, f.Key)
	steps := fmt.Sprintf(`%s step="%g" data-title="%s"`, limits(f), cmp.Or(c.Step, 1), html.EscapeString(c.Title))
	fields := fmt.Sprintf(`<input type="number" %s %s>`, named, steps)
	switch {
	case f.Kind == settings.Choice:
		words := ""
		for _, word := range f.Words {
			words += fmt.Sprintf(`<option value="%s">%s</option>`, word, cmp.Or(wordTitles[word], word))
		}
		fields = fmt.Sprintf(`<select %s>%s</select>`, named, words)
	case c.Slider:
		fields = fmt.Sprintf(`<input type="range" %s %s><input type="number" data-key="%s" %[2]s aria-label="%[4]s as a number">`,
			named, steps, f.Key, html.EscapeString(c.Title))
	}
	return fmt.Sprintf(`<div class="option" data-option="%s" data-when="%[1]s" title="%s"><label for="%[1]s">%[3]s</label>%s</div>`, f.Key, html.EscapeString(f.Help), title, fields)
}
