package main

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/page/explorer"
	"github.com/andersonlab/andersonlab/internal/page/explorer/linear"
	"github.com/andersonlab/andersonlab/internal/page/explorer/panels"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// addExplorer adds the explorer as it looks with its default settings.
func addExplorer(slots map[string]string) error {
	live, _ := explorer.New("")
	if err := live.Finish(context.Background()); err != nil {
		return err
	}
	frame, _ := live.Frame(explorer.Request{})
	slots["last step"] = strconv.Itoa(frame.Last)
	slots["eigenvalue range"] = limits(settings.Field{Min: -linear.MaxDragged, Max: linear.MaxDragged})
	for name, text := range frame.Texts {
		slots["readout "+name] = text
	}
	for _, preset := range linear.Presets {
		slots["presets"] += fmt.Sprintf(`<button type="button" data-key="preset" value="%s" data-preset="%[1]s" data-shows="%s" aria-pressed="false" disabled>%s</button>`,
			preset.Name, preset.Panel, preset.Title)
	}

	v := live.View()
	for _, kind := range panels.Kinds {
		attributes := fmt.Sprintf(`class="panel" data-panel="%s" data-title="%s" data-tab-title="%s"`, kind.Name, kind.Title, kind.Tab)
		if kind.Tall {
			attributes += " data-tall"
		}
		switch {
		case slices.Contains(v.Setup.Words("panels"), kind.Name):
			posters, remark := drawPosters(v, kind)
			slots["panel "+kind.Name], slots["contents "+kind.Name] = attributes, contents(kind, remark, posters)
		case slices.Contains(explorer.IdeaPanels, kind.Name):
			slots["idea panels"] += "<figure " + attributes + " data-idea hidden>" + contents(kind, "", "") + "</figure>"
		default:
			if kind.Name == "depths" { // a preset scrolls to it, away from its own note
				slots["other panels"] += `<p class="wide notice preset-echo" data-text="preset-note" aria-hidden="true"></p>`
			}
			slots["other panels"] += "<figure " + attributes + " hidden>" + contents(kind, "", "") + "</figure>"
		}
	}
	return nil
}

func contents(kind panels.Kind, remark, posters string) string {
	return fmt.Sprintf(`<figcaption><h2>%s</h2> <span class="remark">%s</span></figcaption>`+
		`<div class="plot">%s<svg class="live" role="img"><g class="shapes"></g><g class="labels" %s></g></svg></div>`,
		kind.Title, remark, posters, figure.TextStyle(figure.Inherited))
}

// drawPosters draws a panel at about its size on a laptop and on a phone, for the page to show
// until it is live. CSS chooses one of them.
func drawPosters(v panels.View, kind panels.Kind) (posters, remark string) {
	for _, size := range []struct {
		class              string
		width, tall, chart float64
	}{{"broad", 592, 380, 179}, {"narrow", 168, 190, 161}} {
		height := size.chart
		if kind.Tall {
			height = size.tall
		}
		panel := kind.Draw(v, size.width, height)
		posters += fmt.Sprintf(`<svg class="poster %s" viewBox="0 0 %g %g" role="img" aria-label="%s">%s</svg>`,
			size.class, size.width, height, figure.Escape(panel.Describe()), panel.Still().Picture(figure.Inherited))
		remark = panel.Claim.Brief()
	}
	return posters, remark
}
