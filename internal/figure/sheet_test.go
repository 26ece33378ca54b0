package figure

import (
	"encoding/xml"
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
	cell := Cell{"a < b", strings.Repeat("a long remark ", 6), New(200, 100)}
	svg := Sheet{Title: "R & D", Heading: "top", Columns: 2, Cells: []Cell{cell, cell, cell}, Notes: []string{"last"}}.SVG(Dark)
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
