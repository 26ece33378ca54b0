package problems

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/andersonlab/andersonlab/internal/figure"
	"github.com/andersonlab/andersonlab/internal/iterate/methods"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems/basins"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// Figures draws a study, as far as it has got, at one step.
type Figures struct {
	*study.Study
	step      int
	held      *window
	atlas     *basins.Atlas // nil unless it suits the study
	showsAll  bool          // the lanes of the race, and not only the main three
	cancelled bool
}

// NewFigures pictures a study at the step that some settings ask for.
func NewFigures(s *study.Study, values settings.Values) Figures {
	f := Figures{Study: s, step: values.Int("k"), showsAll: values.Word("curves") == "all" || values.Word("methods") != methods.UsualRace()}
	if !values.Has("k") {
		f.step = f.tellingStep()
	}
	f.step = min(f.step, f.last())
	return f
}

// tellingStep is the first at which AA looks finished, since the two pictures then differ most.
func (f Figures) tellingStep() int {
	const earliest, latest, nearly = 4, 300, 0.02
	path, solution := f.AA.Trail.UpTo(latest), study.Thinned(f.Solution)
	for k := earliest; k < len(path) && solution != nil; k++ {
		if floats.Distance(path[k], solution, 2) <= nearly*floats.Distance(path[0], solution, 2) {
			return k
		}
	}
	return max(0, len(path)-1)
}

func (f Figures) last() int { return max(0, f.Plain.Trail.Last(), f.AA.Trail.Last()) }

// A Caption is a figure's title, and what it shows. One without a title has no figure.
type Caption struct {
	Title  string `json:"title"`
	Remark string `json:"remark"`
}

// A kind is one of the page's figures.
type kind struct {
	name, panel string
	caption     func(Figures) Caption
	draw        func(Figures, *figure.Scene)
}

var panelNames = []string{"picture", "race", "depth", "spectrum", "basins"}

var kinds = []kind{
	{"plain", "picture", func(f Figures) Caption { return f.answerCaption(f.Plain) }, func(f Figures, s *figure.Scene) { f.drawAnswer(s, f.Plain) }},
	{"aa", "picture", func(f Figures) Caption { return f.answerCaption(f.AA) }, func(f Figures, s *figure.Scene) { f.drawAnswer(s, f.AA) }},
	{"race", "race", Figures.raceCaption, Figures.drawRace},
	{"depth", "depth", Figures.depthCaption, Figures.drawDepths},
	{"spectrum", "spectrum", Figures.spectrumCaption, Figures.drawSpectrum},
	{"circle", "spectrum", Figures.circleCaption, Figures.drawCircle},
	basinsKind("basins-plain", 0), basinsKind("basins-aa", 1), basinsKind("basins-auto", 2),
}

// captions has one for each figure that there is to draw. Only those of the step are drawn again for another step.
func (p *Page) captions(f Figures) map[string]model.Caption {
	captions := map[string]model.Caption{}
	for _, k := range kinds {
		if c := k.caption(f); c.Title != "" {
			caption := model.Caption{Title: c.Title, Remark: c.Remark, Description: c.Title + ". " + c.Remark, Edition: p.edition}
			if k.panel == "picture" {
				caption.Step = f.step
			}
			captions[k.name] = caption
		}
	}
	return captions
}

// Draw draws the figure with a name of [kinds].
func (p *Page) Draw(d model.Drawing) (picture model.Picture) {
	f := p.figures()
	for _, k := range kinds {
		if k.name != d.Name || k.caption(f).Title == "" {
			continue
		}
		s := d.Scene()
		k.draw(f, s)
		picture.SVG = s.Picture(figure.Inherited)
		if c, hasStart := f.chartOfStart(d); hasStart {
			picture.Handles = []model.Handle{f.startHandle(c)}
		}
	}
	return picture
}

// Sheet has some panels of the study on screen.
func (p *Page) Sheet(panels []string) figure.Sheet { return p.figures().Sheet(panels) }

// Sheet is the figures of some panels, with the page's words, as a file.
func (f Figures) Sheet(panels []string) figure.Sheet {
	sheet := figure.Sheet{Title: f.Title, Heading: f.Title, Columns: 2, Notes: []string{f.Story}}
	for _, k := range kinds {
		if caption := k.caption(f); caption.Title != "" && slices.Contains(panels, k.panel) {
			height, least := 264.0, 170.0 // so that all six fit a page of A4
			switch k.panel {
			case "basins":
				height, least = 340, 170
			case "race", "depth":
				height, least = 320, 260
			}
			sheet.Cells = append(sheet.Cells, figure.Cell{
				Title: caption.Title, Remark: caption.Remark, Width: 480, Height: height, MinHeight: least,
				Draw: figure.OnNewScene(func(s *figure.Scene) { k.draw(f, s) }),
			})
		}
	}
	if slices.Contains(panels, "basins") {
		if sheet.Notes = append(sheet.Notes, f.aboutBasins()); len(sheet.Cells)%3 == 0 {
			sheet.Columns = 3
		}
	}
	if len(sheet.Cells) == 0 {
		sheet.Notes = append(sheet.Notes, "This run has no figure of the kind that was chosen.")
	}
	var remarks []string
	for _, lane := range f.Lanes {
		if name, remark := lane.Method.Name(), lane.Remark(); remark != "" && slices.Contains(panels, "race") && f.draws(lane) {
			remarks = append(remarks, strings.ToUpper(name[:1])+name[1:]+" "+remark+".")
		}
	}
	sheet.Notes = append(sheet.Notes, strings.Join(remarks, " "), f.Advice().String(), f.Verdict(), f.Source)
	return sheet
}
