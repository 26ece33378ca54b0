package tyler

import (
	"cmp"
	"fmt"
	"maps"
	"strconv"

	"github.com/andersonlab/andersonlab/internal/english"
	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

// A View is all that the page shows but its pictures.
type View struct {
	model.View
	Solving bool      `json:"solving"`
	Preview *Preview  `json:"preview,omitempty"`
	Own     OwnTables `json:"own"` // for the page to keep

	// These are of the study on screen.
	Source          string `json:"source"` // changes with the data
	SpectrumPending bool   `json:"spectrumPending"`
	Link            string `json:"link"` // a fragment for the explorer
	Step            int    `json:"step"`
	Last            int    `json:"last"`
}

// View describes the study asked for, and the one on screen.
func (p *Page) View() View {
	v := View{Solving: p.solving.Running()}
	v.Options, v.Texts, v.Shown = map[string][]model.Option{}, map[string]string{}, map[string]bool{"result": p.shown != nil}
	v.Messages = map[string][]message.Message{"error": p.failure, "remarks": p.remarks}
	if v.Solving || p.race.task.Running() && !p.race.isMoved {
		v.Progress = &p.progress
	}
	p.addControls(&v)
	if p.keepChoices(); p.shown != nil {
		p.addResult(&v)
	}
	if s := cmp.Or(p.shown, p.asked).source; s.label != "" {
		v.Own.Open = s.input
	}
	for _, s := range p.own {
		v.Own.Tables = append(v.Own.Tables, OwnTable{s.input, s.name, s.fragment, s.moves})
	}
	return v
}

func (p *Page) step() int {
	last := len(p.shown.result.Plot.Steps) - 1
	if p.shown.values.Has("k") {
		return min(p.shown.values.Int("k"), last)
	}
	return last
}

func (p *Page) addResult(v *View) {
	s, r := p.shown, p.shown.result
	v.Source, v.SpectrumPending, v.Link, v.Step, v.Last = s.source.input+s.source.name, r.SpectrumPending, r.Explorer, p.step(), len(r.Plot.Steps)-1
	v.Fields["axes"], v.Fields["zoom"] = s.values.Text("axes"), s.values.Text("zoom")
	v.Fields["x"], v.Fields["y"], v.Fields["k"] = strconv.Itoa(r.X), strconv.Itoa(r.Y), strconv.Itoa(v.Step)
	for j, name := range r.Columns {
		for key, arrow := range map[string]string{"x": "→ ", "y": "↑ "} {
			v.Options[key] = append(v.Options[key], model.Option{Value: strconv.Itoa(j + 1), Title: arrow + name})
		}
	}
	v.Shown["columns"], v.Shown["moved"], v.Shown["own"] = s.values.Word("axes") == "columns", len(r.Moves) > 0, s.source.isOwn()
	v.Shown["excuse"] = p.race.excuse != "" && !v.Solving

	standings := "No race yet."
	if p.race.lanes != nil {
		_, standings = standingsOf(p.race.lanes)
	}
	maps.Copy(v.Texts, r.Texts)
	maps.Copy(v.Texts, map[string]string{
		"source": s.source.name, "about": s.source.about, "step": r.Plot.Steps[v.Step].Text, "race-state": p.race.excuse,
		"flagged-count": r.flaggedCount(), "standings": standings, "tilts": p.tilts(), "about-link": p.aboutLink(),
	})
	v.Announcement = r.Texts["size"] + ". " + r.Texts["scatter"]
	v.Figures = map[string]model.Caption{
		"scatter": {Description: r.Texts["scatter"], Edition: p.edition, Step: v.Step},
		"race":    {Description: standings, Edition: p.edition},
		"shape":   {Description: r.Texts["shape"], Edition: p.edition},
	}

	v.Messages["cautions"], v.Messages["view-offers"] = nil, nil
	for _, text := range r.Cautions {
		v.Messages["cautions"] = append(v.Messages["cautions"], message.Message{ID: "caution", Text: text})
	}
	for _, offer := range r.Offers {
		if p.asked.source != s.source { // the offer is about the table on screen
			offer.Remedy = &message.Remedy{Label: offer.Remedy.Label, Changes: maps.Clone(offer.Remedy.Changes)}
			offer.Remedy.Changes[model.Action] = "back"
		}
		v.Messages["view-offers"] = append(v.Messages["view-offers"], offer)
	}
}

func (r *Result) flaggedCount() string {
	switch listed := len(r.Tables["distances"].Rows); {
	case r.Values.Flagged == 0:
		return fmt.Sprintf("none of %d", r.Values.N)
	case r.Values.Flagged > listed:
		return fmt.Sprintf("%d of %d. These are the %d farthest; the export has them all", r.Values.Flagged, r.Values.N, listed)
	}
	return fmt.Sprintf("%d of %d", r.Values.Flagged, r.Values.N)
}

// aboutLink says so if the explorer's linear model of the race does not need what the race did.
func (p *Page) aboutLink() string {
	modelled := p.shown.result.ModelEvaluations
	if len(p.race.lanes) < len(racers) || p.race.lanes[1].Outcome != iterate.Converged || modelled == 0 {
		return ""
	}
	if raced := len(p.race.lanes[1].Relative); raced != modelled {
		return fmt.Sprintf("In the geometry explorer AA(1) needs %s, and here %d. The explorer has a linear model, and this iteration is linear only near its answer.",
			english.Counted(modelled, "evaluation"), raced)
	}
	return ""
}

// tilts compares the ellipses as they are drawn, once a point has been moved.
func (p *Page) tilts() string {
	plot, frame := p.shown.result.Plot, p.scatter.Frame
	if len(p.shown.result.Moves) == 0 || frame.Width == 0 {
		return "Drag any star far away."
	}
	degrees := func(e Ellipse) string { return figure.Fixed(e.Tilt(frame.Width, frame.Height), 0) + "°" }
	return "The ordinary one tilts by " + degrees(plot.Ordinary) + ", and Tyler’s by " + degrees(plot.Steps[p.step()].Ellipse) + "."
}

func (p *Page) content() Content {
	if p.shown == nil {
		return Content{}
	}
	c := p.shown.result.content(p.step(), p.race.lanes)
	if c.Caption.Name = p.shown.source.name; !p.shown.source.isOwn() {
		c.Caption.Credit = p.shown.source.about
	}
	return c
}

// Sheet has some panels of the study on screen.
func (p *Page) Sheet(panels []string) figure.Sheet { return p.content().Sheet(panels) }

// Draw draws a panel. The scatter plot has a handle for each row, the farthest first, and the page shows one at a time.
func (p *Page) Draw(d model.Drawing) model.Picture {
	c := p.content()
	drawn, _ := c.Draw(d.Name, d.Width, d.Height) // the markup names only panels
	if d.Name == "scatter" {
		p.scatter = drawn
	}
	picture := model.Picture{SVG: drawn.SVG}
	for rank, at := range drawn.Points {
		mark := c.Plot.Marks[rank]
		if mark.Outlier {
			mark.Name += ", flagged"
		}
		picture.Handles = append(picture.Handles, model.Handle{
			Name: strconv.Itoa(mark.Index), Label: mark.Name, X: float32(at.X), Y: float32(at.Y), Idle: !c.Plot.Movable,
			Values: [4]string{"1", strconv.Itoa(len(drawn.Points)), strconv.Itoa(rank + 1), mark.Detail},
		})
	}
	return picture
}

// Tables returns the "standings", the "flagged" rows, the "shape", or else the ellipses and the distances.
func (p *Page) Tables(name string) []figure.Table {
	if p.shown == nil {
		return nil
	}
	tables := p.shown.result.Tables
	switch name {
	case "standings":
		standings, _ := standingsOf(p.race.lanes)
		return []figure.Table{standings}[:min(1, len(p.race.lanes))]
	case "flagged": // the farthest rows come first, and the last column only says whether each is flagged
		all := tables["distances"]
		flagged := figure.Table{Caption: "Flagged rows", Columns: all.Columns[:len(all.Columns)-1]}
		for _, row := range all.Rows[:min(len(all.Rows), p.shown.result.Values.Flagged)] {
			flagged.Rows = append(flagged.Rows, row[:len(row)-1])
		}
		return []figure.Table{flagged}[:min(1, len(flagged.Rows))]
	case "shape":
		return []figure.Table{tables["shape"]}
	}
	return []figure.Table{tables["ellipses"], tables["distances"]}
}
