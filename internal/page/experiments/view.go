package experiments

import (
	"cmp"
	"slices"
	"strconv"
	"time"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/model"
)

// A View is all that the page says of the trial on screen.
type View struct {
	model.View
	State    string    `json:"state"`
	Verdict  Verdict   `json:"verdict"`
	Findings []Finding `json:"findings"`
}

// View keeps the live regions quiet while the runs arrive.
func (p *Page) View() View {
	tr, running := p.trial, p.trial.task.Running()
	report := tr.Report(tr.Finished)
	v := View{State: tr.state(), Verdict: report.Verdict, Findings: report.Findings}
	v.Fields = model.FieldsOf(Settings, p.values)
	v.Fields["runs"], v.Fields["plain"] = strconv.Itoa(tr.Runs), strconv.Itoa(tr.PlainRuns)
	v.Shown = map[string]bool{"plain": tr.QuickPlainRuns > 0 || tr.PlainRuns != tr.Runs}
	v.Texts = map[string]string{
		"title": tr.Title, "question": tr.Question, "source": "The paper’s Figure " + tr.Figure, "claim": tr.Claim, "setup": tr.Setup, "conclusion": report.Conclusion,
	}
	if running {
		v.Verdict, v.Texts["conclusion"] = untested, "Running: "+tr.Title+"."
	}
	v.Figures, v.Progress = map[string]model.Caption{}, p.Progress()
	for i, chart := range tr.views(tr.Finished) {
		if chart.draw == nil && !running {
			continue
		}
		v.Figures[chartPanels[i]] = model.Caption{Title: chart.Title, Remark: chart.Remark, Description: chart.Title + ". " + chart.Description, Edition: p.edition}
	}
	v.Messages = map[string][]message.Message{"error": nil}
	if tr.err != nil {
		v.Messages["error"] = []message.Message{model.Offer("trial-failed", "The experiment stopped: "+tr.err.Error()+".", "Try again", "again")}
	}
	return v
}

// Progress says how many runs have finished, and how long the rest should take.
func (p *Page) Progress() *model.Progress {
	tr, elapsed := p.trial, time.Duration(0)
	if tr.task.Running() {
		elapsed = time.Since(tr.began)
	}
	share, text := tr.Status(tr.Progress, elapsed, len(tr.Running))
	progress := &model.Progress{Text: text, Share: &share, Running: tr.task.Running(), Stopped: tr.state() == "stopped"}
	if progress.Stopped {
		progress.Text = "Stopped after " + text
	}
	return progress
}

// Draw draws the chart of the panel with this name, once it has a run.
func (p *Page) Draw(d model.Drawing) (picture model.Picture) {
	if i := slices.Index(chartPanels, d.Name); i >= 0 && i < len(p.trial.Charts) {
		if chart := p.trial.view(p.trial.Charts[i], p.trial.Finished); chart.draw != nil {
			s := d.Scene()
			chart.draw(s)
			picture.SVG = s.Picture(figure.Inherited)
		}
	}
	return picture
}

// Tables returns the "figures", which are ours beside the authors', or else the charts' numbers.
func (p *Page) Tables(name string) (tables []figure.Table) {
	if name != "figures" {
		for _, chart := range p.trial.views(p.trial.Finished) {
			tables = append(tables, chart.Table)
		}
		return tables
	}
	table := figure.Table{
		Caption: "Counts are the median and the range. Published figures are the authors’, from 100 runs.",
		Columns: []string{"Quantity", "Measured", "Published"},
	}
	for _, row := range p.trial.Report(p.trial.Finished).Figures {
		table.Rows = append(table.Rows, []string{row.Quantity, row.Measured, cmp.Or(row.Published, "–")})
	}
	return []figure.Table{table}
}
