package workbook

import (
	"math"
	"slices"
	"time"

	"github.com/xuri/excelize/v2"
	"github.com/xuri/nfp"
)

// dates knows which of a workbook's styles show a number as a date or a time.
type dates struct {
	file     *excelize.File
	from1904 bool
	isDate   map[int]bool // by style
}

func newDates(file *excelize.File) dates {
	properties, _ := file.GetWorkbookProps()
	return dates{file, properties.Date1904 != nil && *properties.Date1904, map[int]bool{}}
}

// write gives a number as a date or a time of day, if its style makes it one.
func (d dates) write(style int, days float64) (text string, isDate bool) {
	isDate, known := d.isDate[style]
	if !known {
		s, err := d.file.GetStyle(style)
		isDate = err == nil && showsDate(s)
		d.isDate[style] = isDate
	}
	const lastDay = 2_958_465 // the end of the year 9999
	if !isDate || days < 0 || days > lastDay {
		return "", false
	}
	moment, err := excelize.ExcelDateToTime(days, d.from1904)
	layout := time.DateTime
	if days < 1 {
		layout = time.TimeOnly
	} else if days == math.Trunc(days) {
		layout = time.DateOnly
	}
	return moment.Round(time.Second).Format(layout), err == nil
}

func showsDate(s *excelize.Style) bool {
	if s.CustomNumFmt == nil { // the built-in formats of ECMA-376, section 18.8.30
		id := s.NumFmt
		return 14 <= id && id <= 22 || 27 <= id && id <= 36 || 45 <= id && id <= 47 || 50 <= id && id <= 58 || 71 <= id && id <= 81
	}
	parser := nfp.NumberFormatParser()
	return slices.ContainsFunc(parser.Parse(*s.CustomNumFmt), func(section nfp.Section) bool {
		return slices.ContainsFunc(section.Items, func(t nfp.Token) bool {
			return t.TType == nfp.TokenTypeDateTimes || t.TType == nfp.TokenTypeElapsedDateTimes
		})
	})
}
