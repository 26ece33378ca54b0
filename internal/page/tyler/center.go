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

// A Center is the point that the shape is estimated about. The zero value is the median.
type Center struct {
	centering tme.Centering
	point     []float64
}

var centerings = map[tme.Centering]struct{ name, phrase string }{
	tme.Median: {"median", "each column’s median"},
	tme.Mean:   {"mean", "each column’s mean"},
	tme.Origin: {"none", "the origin"},
	tme.Given:  {"given", "the given point"},
}

// ParseCenter reads "median", "mean", "none" or a point such as "4.4,5".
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
			return Center{}, fmt.Errorf("the centre must be median, mean, none or one number per column with commas between, not %q", text)
		}
		center.point = append(center.point, x)
	}
	return center, nil
}

func centerOf(values settings.Values, usual string) (Center, error) {
	return ParseCenter(cmp.Or(values.Word("center"), usual))
}

func (c Center) options(d Data) tme.Options {
	return tme.Options{Centering: c.centering, Center: c.point, Names: d.names}
}
