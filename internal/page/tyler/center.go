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
// The zero value is the median, with none.
type Center struct {
	centering tme.Centering
	point     []float64
	shrink    float64 // as in [tme.Options]
}

var centerings = map[tme.Centering]struct{ name, phrase string }{
	tme.Median: {"median", "each column’s median"},
	tme.Mean:   {"mean", "each column’s mean"},
	tme.Origin: {"none", "the origin"},
	tme.Joint:  {"joint", "a centre estimated with the shape"},
	tme.Given:  {"given", "the given point"},
}

// ParseCenter reads "median", "mean", "none", "joint" or a point such as "4.4,5".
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
			return Center{}, fmt.Errorf("the centre must be median, mean, none, joint or one number per column with commas between, not %q", text)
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

// OffMedian reports whether a centre, as typed, is neither the median nor one that is drawn to equal values as it is.
func OffMedian(center string) bool { return center != "" && center != "median" && center != "joint" }

func centerOf(values settings.Values, usual string) (Center, error) {
	center, err := ParseCenter(cmp.Or(values.Word("center"), usual))
	if err != nil || !values.Has("shrink") {
		return center, err
	}
	return center.Shrunk(cmp.Or(values.Word("shrink"), settings.Format(values.Number("shrink"))))
}

// isTylers reports whether this is Tyler's own estimator, the only one with a symmetric Jacobian.
func (c Center) isTylers() bool { return c.centering != tme.Joint && c.shrink == 0 }

func (c Center) options(d Data) tme.Options {
	return tme.Options{Centering: c.centering, Center: c.point, Shrink: c.shrink, Names: d.names}
}
