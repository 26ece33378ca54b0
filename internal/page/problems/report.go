package problems

import (
	"cmp"
	"encoding/json"
	"math"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/iterate"
	"github.com/andersonlab/andersonlab/internal/page/model"
	"github.com/andersonlab/andersonlab/internal/page/problems/study"
	"github.com/andersonlab/andersonlab/internal/settings"
)

// A Report is a study as JSON. What is not known is null.
type Report struct {
	Solution    []float64      `json:"solution"`
	Repels      *bool          `json:"repels"`
	Spent       int            `json:"spent"`
	Radius      *float64       `json:"radius"`
	Bound       *float64       `json:"bound"`
	Link        *string        `json:"link"`
	Verdict     string         `json:"verdict"`
	Eigenvalues [][2]float64   `json:"eigenvalues"` // real and imaginary parts
	Understood  []string       `json:"understood,omitempty"`
	Methods     []MethodReport `json:"methods"`
	Advice      string         `json:"advice,omitempty"`
	Code        *Code          `json:"code,omitempty"`
	Depths      []study.Depth  `json:"depths,omitempty"`
	// ResidualKind is "absolute": each residual is ‖q(x) − x‖ itself.
	ResidualKind string `json:"residualKind"`
	Settings     string `json:"settings"` // the link that made it
}

// A MethodReport is one lane of a [Report].
type MethodReport struct {
	Key         string         `json:"key"`
	Name        string         `json:"name"`
	Evaluations int            `json:"evaluations"`
	Converged   bool           `json:"converged"`
	Ending      iterate.Ending `json:"ending"`
	Note        string         `json:"note,omitempty"`
	Residuals   []residual     `json:"residuals"`
}

// A residual that is not finite is written as null.
type residual float64

func (r residual) MarshalJSON() ([]byte, error) {
	if !(r <= math.MaxFloat64) {
		return []byte("null"), nil
	}
	return json.Marshal(float64(r))
}

// Files offers the race as CSV, and everything as JSON.
func (p *Page) Files() []model.File {
	return []model.File{
		model.CSV("the race", func() string { return CSV(p.study) }),
		{Name: "json", Title: "everything as JSON", Extension: "json", Write: func(link string) (model.Download, error) {
			report := NewReport(p.study)
			report.Settings = link
			text, err := report.JSON()
			return model.Download{Text: text}, err
		}},
	}
}

// NewReport reports a study as far as it has got.
func NewReport(s *study.Study) Report {
	r := Report{Solution: s.Solution, Spent: s.Driver.Spent, Verdict: s.Verdict(), Advice: s.Advice().String(), Code: takeAway(s), Depths: s.Depths, ResidualKind: "absolute"}
	r.Radius, r.Bound = radiusAndBound(s)
	if r.Radius != nil && s.Solution != nil {
		r.Repels = new(s.Repels())
	}
	if s.Link != "" {
		r.Link = &s.Link
	}
	if s.Formulas != nil {
		r.Understood = s.Formulas.Understood()
	}
	for _, z := range eigenvalues(s) {
		r.Eigenvalues = append(r.Eigenvalues, [2]float64{real(z), imag(z)})
	}
	for _, lane := range s.Lanes {
		trace := lane.Trace()
		method := MethodReport{lane.Key, lane.Method.Name(), trace.Evaluations(), trace.Converged(), lane.Ending(), lane.Remark(), []residual{}}
		for _, length := range trace.Residuals {
			method.Residuals = append(method.Residuals, residual(length))
		}
		r.Methods = append(r.Methods, method)
	}
	return r
}

// JSON writes the report on one line.
func (r Report) JSON() (string, error) {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false) // which keeps the link readable
	err := encoder.Encode(r)
	return text.String(), err
}

func radiusAndBound(s *study.Study) (radius, bound *float64) {
	if s.Spectrum != nil && s.Spectrum.RadiusKnown() {
		radius = &s.Spectrum.Radius
	}
	if circle, applies := s.Circle(); applies {
		bound = new(circle.RateBound())
	}
	return radius, bound
}

// eigenvalues lists those that are known, the largest first.
func eigenvalues(s *study.Study) []complex128 {
	if s.Spectrum == nil {
		return nil
	}
	return slices.SortedStableFunc(slices.Values(s.Spectrum.Eigenvalues), func(a, b complex128) int { return cmp.Compare(cmplx.Abs(b), cmplx.Abs(a)) })
}

// CSV has a row for each evaluation, a column of residuals for each method, and one that says of what kind they are.
func CSV(s *study.Study) string {
	var text strings.Builder
	text.WriteString("evaluation")
	longest := 0
	for _, lane := range s.Lanes {
		text.WriteString("," + lane.Key)
		longest = max(longest, lane.Trace().Evaluations())
	}
	text.WriteString(",residual_kind")
	for k := range longest {
		text.WriteString("\n" + strconv.Itoa(k+1))
		for _, lane := range s.Lanes {
			text.WriteByte(',')
			if residuals := lane.Trace().Residuals; k < len(residuals) {
				text.WriteString(settings.Format(residuals[k]))
			}
		}
		text.WriteString(",absolute")
	}
	return text.String() + "\n"
}
