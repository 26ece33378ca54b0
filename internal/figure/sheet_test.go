package figure

import (
	"encoding/xml"
	"math"
	"strconv"
	"strings"
	"testing"
)

func TestASheetHoldsItsCellsAndWordsApart(t *testing.T) {
	type element struct {
		X      float64 `xml:"x,attr"`
		Y      float64 `xml:"y,attr"`
		Width  float64 `xml:"width,attr"`
		Height float64 `xml:"height,attr"`
		Text   string  `xml:",chardata"`
	}
	var file struct {
		element
		Title string    `xml:"title"`
		Cells []element `xml:"svg"`
		Texts []element `xml:"text"`
	}
	cell := Cell{Title: "a < b", Remark: strings.Repeat("a long remark ", 6) + strings.Repeat("x*", 90), Width: 200, Height: 100, Draw: New}
	svg, _ := Print{Dark: true}.File(Sheet{Title: "R & D", Heading: "top", Columns: 2, Cells: []Cell{cell, cell, cell}, Notes: []string{"last"}})
	if err := xml.Unmarshal([]byte(svg), &file); err != nil || file.Title != "R & D" || len(file.Cells) != 3 || !strings.Contains(svg, `"100%" fill="`+Paper.CSS(Dark)) {
		t.Fatalf("%s\nerror %v", svg, err)
	}
	first, second, third := file.Cells[0], file.Cells[1], file.Cells[2]
	if second.Y != first.Y || second.X < first.X+200 || third.X != first.X || third.Y < first.Y+100 || second.X+200 > file.Width {
		t.Errorf("cells %v in a width of %g", file.Cells, file.Width)
	}
	for _, text := range file.Texts {
		overCell := text.Y > first.Y && text.Y < first.Y+110 || text.Y > third.Y && text.Y < third.Y+110
		if overCell || text.Y > file.Height || Literal(text.Text, Text).Width() > 200 {
			t.Errorf("%+v is out of place", text)
		}
	}
	if file.Texts[0].Text != "top" || file.Texts[1].Text != "a < b" || file.Texts[len(file.Texts)-1].Text != "last" {
		t.Errorf("texts %v", file.Texts)
	}
}

func TestAPrintIsLaidOutAfreshAtItsWidth(t *testing.T) {
	for millimetres, columns := range map[float64]int{60: 1, 85: 1, 150: 2, 400: 3} {
		var drawn []float64
		cell := Cell{Width: 560, Height: 190, MinHeight: 130, Draw: OnNewScene(func(s *Scene) { drawn = append(drawn, s.Width) })}
		svg, err := Print{Millimetres: millimetres}.File(Sheet{Columns: 3, Cells: []Cell{cell, cell, cell, cell}})
		var file struct {
			Width   string `xml:"width,attr"`
			ViewBox string `xml:"viewBox,attr"`
		}
		if err != nil || xml.Unmarshal([]byte(svg), &file) != nil || file.Width != Fixed(millimetres, 0)+"mm" {
			t.Fatalf("%v in %s", err, svg)
		}
		pixels, _ := strconv.ParseFloat(strings.Fields(file.ViewBox)[2], 64)
		if points := textSize * millimetres / pixels * 72 / 25.4; math.Abs(points-8) > 0.01 {
			t.Errorf("at %g mm the text is %g pt", millimetres, points)
		}
		if share := drawn[0] * float64(columns) / pixels; share < 0.9 || share > 1 {
			t.Errorf("at %g mm, cells of %g are not %d columns of %g", millimetres, drawn[0], columns, pixels)
		}
	}
	for _, millimetres := range []float64{59, 401, -85, math.NaN()} {
		if _, err := (Print{Millimetres: millimetres}).File(Sheet{}); err == nil {
			t.Errorf("%g mm was accepted", millimetres)
		}
	}
}
