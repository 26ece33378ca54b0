package tyler

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/charset/codepages"
	"github.com/andersonlab/andersonlab/internal/job"
	"github.com/andersonlab/andersonlab/internal/message"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/internal/table"
)

// Edit takes a control's change. Besides the settings, the controls are the lists "centering" and
// "shrinking", and the actions. A remedy may give an action first, and then settings.
func (p *Page) Edit(changes settings.Changes) []message.Message {
	changes = maps.Clone(changes)
	p.act(changes[model.Action])
	delete(changes, model.Action)
	if text, given := changes["centering"]; text == "given" {
		changes = p.asked.typedCenter()
	} else if given {
		changes = settings.Changes{"center": text}
	}
	if text, given := changes["shrinking"]; given {
		changes = settings.Changes{"shrink": strings.Replace(text, "given", "0.1", 1)}
	}
	if i := slices.IndexFunc(p.own, func(s *source) bool { return s.input == changes["data"] }); i >= 0 {
		p.reopen(p.own[i])
		return nil
	}
	if p.keepChoices(); p.visited[changes["data"]] != nil {
		p.reopen(p.visited[changes["data"]])
		return nil
	}
	if left, visited := p.asked.source.bySheet[changes["sheet"]]; visited {
		values := withDisplay(left, p.asked.values)
		values.Put("sheet", changes["sheet"])
		p.begin(p.asked.source, values)
		return nil
	}
	if problem := p.asked.checkCenter(changes["center"]); problem != nil {
		return model.Refuse(message.Message{ID: "bad-center", Key: "center", Text: problem.Error()})
	}
	if refusals := model.Check(p.asked.values, changes); len(refusals) > 0 || len(changes) == 0 {
		return refusals
	}
	if slices.ContainsFunc(plotKeys, func(key string) bool { _, given := changes[key]; return given }) {
		p.changePlot(changes)
		return nil
	}
	return p.Change(changes)
}

func (p *Page) act(action string) {
	switch {
	case action == "back" || action == "cancel" && p.solving.Running():
		p.goBack()
	case action == "cancel":
		p.stopLongJob()
	case action == "again":
		p.begin(p.asked.source, p.asked.values)
	case action == "race":
		p.race.isDue = true
	case action == "unmove" && p.shown != nil:
		p.move = &job.Request{Call: "tyler.unmove", Arguments: p.shown.values.Fragment()}
	case action == "close":
		if p.shown != nil && p.shown.source == p.asked.source {
			p.show(nil)
		}
		p.own = table.Without(p.own, p.asked.source)
		p.Change(settings.Changes{"data": ""})
	}
}

func (p *Page) reopen(s *source) {
	if p.shown != nil && p.shown.source == s {
		p.goBack()
	} else {
		p.begin(s, withDisplay(read(s.fragment), p.asked.values), s.moves...)
	}
}

// changePlot takes a control under the plot, which belongs to the study on screen.
func (p *Page) changePlot(changes settings.Changes) {
	s := p.shown
	if s == nil {
		return
	}
	// Choosing the other axis's column swaps the two.
	x, y := strconv.Itoa(s.result.X), strconv.Itoa(s.result.Y)
	switch {
	case changes["x"] == y || changes["y"] == x:
		changes["x"], changes["y"] = y, x
	case changes["x"]+changes["y"] != "":
		changes["x"], changes["y"] = cmp.Or(changes["x"], x), cmp.Or(changes["y"], y)
	case changes["k"] == strconv.Itoa(len(s.result.Plot.Steps)-1):
		changes["k"] = ""
	}
	s.values = s.values.Clone()
	if s.values.Apply(changes); p.asked.source == s.source {
		p.asked.values.Apply(settings.Changes{"axes": s.values.Text("axes"), "zoom": s.values.Text("zoom")})
	}
}

// Gesture moves the point that its handle names. The worker hears only of the latest place.
func (p *Page) Gesture(g model.Gesture) {
	if index, err := strconv.Atoi(g.Handle); err == nil && g.Kind == "drag" && p.shown != nil {
		frame := p.scatter.Frame
		to := [2]float64{(g.X - frame.X) / frame.Width, 1 - (g.Y-frame.Y)/frame.Height}
		p.move = &job.Request{Call: "tyler.move", Arguments: Move{p.shown.values.Fragment(), index, to}}
	}
}

// addControls adds the controls above the figures, which show the study asked for.
func (p *Page) addControls(v *View) {
	s := p.asked
	_, isModel := dataModels[s.values.Word("data")]
	isModel = isModel && s.source.input == ""
	center, shrink := s.values.Word("center"), s.values.Text("shrink")

	v.Fields = model.FieldsOf(Settings, s.values)
	v.Options["data"], v.Fields["data"] = p.dataOptions()
	v.Shown["model"], v.Shown["listed"] = isModel, s.source.label != ""
	v.Shown["center"], v.Shown["shrink"] = isPoint(center), s.values.Number("shrink") > 0
	if v.Fields["centering"] = cmp.Or(center, usualCenter(isModel)); v.Shown["center"] {
		v.Fields["centering"] = "given"
	}
	if v.Fields["shrinking"] = shrink; v.Shown["shrink"] {
		v.Fields["shrinking"] = "given"
	}
	p.addReading(v)
}

// addReading says how the table was read. A workbook has a choice of sheets, and none of how its text is written.
func (p *Page) addReading(v *View) {
	s := *p.asked
	s.preview = cmp.Or(s.preview, s.earlier)
	v.Messages["taken"] = s.undoOffers()
	v.Preview, v.Shown["preview"], v.Shown["sheet"], v.Shown["text"] = s.preview, s.preview != nil, s.sheet != nil, s.sheet == nil
	var account, offers []message.Message
	if s.sheet != nil {
		v.Fields["sheet"], v.Options["sheet"] = s.sheet.Name, optionsOf(s.sheet.Sheets)
		for _, note := range s.sheet.Notes {
			account = append(account, message.Message{ID: "sheet", Text: note})
		}
	}
	if s.preview != nil {
		for _, note := range s.preview.Notes {
			if note.Remedy == nil {
				account = append(account, note)
			} else {
				offers = append(offers, note)
			}
		}
		v.Texts["read-summary"] = s.preview.Summary
		format := s.preview.Format
		for key, found := range map[string]string{"separator": string(format.Separator), "decimal": string(format.Decimal), "header": string(format.Header)} {
			if v.Texts[key] = "detect"; found != "" && s.values.Word(key) == "auto" {
				v.Texts[key] += " (" + found + ")"
			}
		}
	}
	v.Messages["account"], v.Messages["table-offers"] = account, offers
	v.Options["encoding"] = append([]model.Option{{Value: "auto", Title: "usual (UTF-8)"}}, optionsOf(codepages.All.Keys())...)
}

func optionsOf(words []string) (options []model.Option) {
	for _, word := range words {
		options = append(options, model.Option{Value: word, Title: word})
	}
	return options
}
