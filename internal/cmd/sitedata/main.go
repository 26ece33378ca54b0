// Command sitedata prints, as JSON, the text that the site's pages name as {{slots}}: the palette,
// the settings' ranges, and the explorer's first picture.
package main

import (
	"encoding/json"
	"fmt"
	"log"
	"os"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

func main() {
	slots := map[string]string{"palette": figure.Stylesheet()}
	for page, table := range settings.Pages {
		for _, f := range table {
			slots["range "+page+" "+f.Key] = fmt.Sprintf(`min="%s" max="%s"`, settings.Format(f.Min), settings.Format(f.Max))
		}
	}
	addExplorer(slots)
	if err := json.NewEncoder(os.Stdout).Encode(slots); err != nil {
		log.Fatal(err)
	}
}

func addExplorer(slots map[string]string) {
	live, _ := explorer.New("")
	live.Finish()
	frame, _ := live.Frame(explorer.Request{})
	slots["story"], slots["last step"] = frame.Story, strconv.Itoa(frame.Last)
	for name, text := range frame.Readouts {
		slots["readout "+name] = text
	}
	for _, f := range settings.Geometry {
		slots["default "+f.Key] = f.Default
	}
	for _, preset := range linear.Presets {
		slots["presets"] += fmt.Sprintf(`<button type="button" data-preset="%s" aria-pressed="false" disabled>%s</button>`, preset.Name, preset.Title)
	}

	for _, kind := range panels.Kinds {
		attributes := fmt.Sprintf(`data-panel="%s" data-title="%s"`, kind.Name, kind.Title)
		if kind.Tall {
			attributes += " data-tall"
		}
		var posters, remark string
		if slices.Contains(live.Setup().Words("panels"), kind.Name) {
			posters, remark = drawPosters(live, kind)
		} else {
			attributes += " hidden"
		}
		slots["panel "+kind.Name] = attributes
		slots["contents "+kind.Name] = fmt.Sprintf(`<figcaption><h2>%s</h2> <span class="remark">%s</span></figcaption>`+
			`<div class="plot">%s<svg class="live" role="img"><g class="shapes"></g><g class="labels" %s></g></svg></div>`,
			kind.Title, remark, posters, figure.TextStyle(figure.Inherited))
	}
}

// drawPosters draws a panel at about its size on a laptop and on a phone. CSS shows one of them.
func drawPosters(live *explorer.Explorer, kind panels.Kind) (posters, remark string) {
	for _, size := range []struct {
		class              string
		width, tall, chart float64
	}{{"broad", 592, 380, 179}, {"narrow", 340, 260, 161}} {
		height := size.chart
		if kind.Tall {
			height = size.tall
		}
		svg, panel := live.Poster(kind, size.width, height)
		posters += fmt.Sprintf(`<svg class="poster %s" viewBox="0 0 %g %g" role="img" aria-label="%s">%s</svg>`,
			size.class, size.width, height, figure.Escape(panel.Description), svg)
		remark = panel.Remark
	}
	return posters, remark
}
