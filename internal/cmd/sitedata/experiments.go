package main

import (
	"fmt"
	"html"

	"github.com/andersonlab/andersonlab/internal/page/experiments"
)

// addExperiments writes the list of experiments for a wide page, and their menu for a narrow one or an embed.
func addExperiments(slots map[string]string) {
	for _, e := range experiments.All {
		title := html.EscapeString(e.Title)
		slots["experiment list"] += fmt.Sprintf(`<label><input type="radio" name="name" data-key="name" value="%s"><span>%s<small> Figure %s</small></span></label>`, e.Name, title, e.Figure)
		slots["experiment menu"] += fmt.Sprintf(`<option value="%s">%s</option>`, e.Name, title)
	}
}
