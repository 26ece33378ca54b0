package tyler

import (
	"cmp"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/andersonlab/andersonlab/internal/settings"
	"github.com/andersonlab/andersonlab/tme"
)

// A Center chooses the estimator: the point that the shape is estimated about, and any shrinkage.
// The zero value is the automatic centre, with none.
type Center struct {
	centering tme.Centering
	point     []float64
	shrink    float64 // as in [tme.Options]
}

var centerings = map[tme.Centering]struct{ name, phrase string }{
	tme.Auto:   {"auto", ""},
	tme.Median: {"median", "each column’s median"},
	tme.Mean:   {"mean", "each column’s mean"},
	tme.Origin: {"none", "the origin"},
	tme.Joint:  {"joint", "a centre estimated with the shape"},
	tme.Given:  {"given", "the given point"},
}

// ParseCenter reads "auto", "median", "mean", "none", "joint" or a point such as "4.4,5".
func ParseCenter(text string) (Center, error) {
	for centering, words := range centerings {
		if centering != tme.Given && text == words.name {
			return Center{centering: centering}, nil
		}
	}
	center := Center{centering: tme.Given}
	for field := range strings.SplitSeq(strings.ReplaceAll(text, "−", "-"), ",") {
		x, err := strconv.ParseFloat(strings.TrimSpace(field), 64)
		if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
			return Center{}, fmt.Errorf("the centre must be auto, median, mean, none, joint or one number per column with commas between, not %q", text)
		}
		center.point = append(center.point, x)
	}
	return center, nil
}

// Shrunk returns the estimator with a shrinkage of "auto" or a number in (0, 1]. Empty text means none.
func (c Center) Shrunk(text string) (Center, error) {
	switch rho, err := strconv.ParseFloat(text, 64); {
	case text == "":
		c.shrink = 0
	case text == "auto":
		c.shrink = tme.AutoShrink
	case err == nil && 0 < rho && rho <= 1:
		c.shrink = rho
	default:
		return Center{}, fmt.Errorf("the shrinkage must be auto, or a number above 0 and at most 1, not %q", text)
	}
	return c, nil
}

// tolerance names the choice, if there is one, under which a column of mostly equal values still allows an
// estimate. The median and the joint centre are drawn to such values, and then too many rows lie in one subspace.
func (c Center) tolerance() string {
	switch {
	case c.shrink != 0:
		return "the shrinkage"
	case c.centering == tme.Auto || c.centering == tme.Median || c.centering == tme.Joint:
		return ""
	}
	return "the centre that you chose"
}

func centerOf(values settings.Values, usual string) (Center, error) {
	center, err := ParseCenter(cmp.Or(values.Word("center"), usual))
	if err != nil || !values.Has("shrink") {
		return center, err
	}
	return center.Shrunk(cmp.Or(values.Word("shrink"), settings.Format(values.Number("shrink"))))
}

// whyNoTheory says why the paper's bound is not for this estimator's iteration. It is empty if it is.
func (c Center) whyNoTheory() string {
	const because = "There is no bound for AA and no link to the explorer, since the iteration "
	switch {
	case c.shrink != 0:
		return because + "with shrinkage has a Jacobian that is not symmetric."
	case c.centering == tme.Joint:
		return because + "for the joint centre has a Jacobian that is not symmetric. The automatic centre gives the same estimate with both."
	}
	return ""
}

// at fixes an automatic centre at the point that was found, so that it need not be found again.
func (c Center) at(found []float64) Center {
	if c.centering == tme.Auto {
		c.centering, c.point = tme.Given, found
	}
	return c
}

func (c Center) options(d Data) tme.Options {
	return tme.Options{Centering: c.centering, Center: c.point, Shrink: c.shrink, Names: d.names}
}
