package workbook

import (
	"math"
	"slices"
	"time"

	"github.com/xuri/nfp"
)

// dates knows which of a workbook's styles show a number as a date or a time.
type dates struct {
	from1904 bool
	styles   []bool
}

// write gives a number as a date or a time of day, if its style makes it one.
func (d dates) write(style int, days float64) (text string, isDate bool) {
	const lastDay = 2_958_465 // the end of the year 9999
	if style < 0 || style >= len(d.styles) || !d.styles[style] || days < 0 || days > lastDay {
		return "", false
	}
	dayZero := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if d.from1904 {
		dayZero = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	layout := time.DateTime
	if days < 1 {
		layout = time.TimeOnly
	} else if days == math.Trunc(days) {
		layout = time.DateOnly
	}
	return time.Unix(dayZero.Unix()+int64(math.Round(days*24*3600)), 0).UTC().Format(layout), true
}

// isBuiltInDate knows the formats of ECMA-376, section 18.8.30.
func isBuiltInDate(id int) bool {
	return 14 <= id && id <= 22 || 27 <= id && id <= 36 || 45 <= id && id <= 47 || 50 <= id && id <= 58 || 71 <= id && id <= 81
}

func showsDate(format string) bool {
	const longest = 255 // that Excel allows
	parser := nfp.NumberFormatParser()
	return len(format) <= longest && slices.ContainsFunc(parser.Parse(format), func(section nfp.Section) bool {
		return slices.ContainsFunc(section.Items, func(t nfp.Token) bool {
			return t.TType == nfp.TokenTypeDateTimes || t.TType == nfp.TokenTypeElapsedDateTimes
		})
	})
}
