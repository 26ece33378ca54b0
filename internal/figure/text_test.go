package figure

import (
	"encoding/xml"
	"slices"
	"strings"
	"testing"
)

func TestNumbersAreTypeset(t *testing.T) {
	got := []string{Fixed(-0.0004, 3), Fixed(-0.5, 2), Short(-1.234e-7), Short(12345), Short(1.2345e7), Indexed("P", 60)}
	if want := []string{"0.000", "−0.50", "−1.23e−7", "12300", "1.23e7", "P₆₀"}; !slices.Equal(got, want) {
		t.Error(got)
	}
}

func TestEscapedTextReadsBackFromXML(t *testing.T) {
	for text, want := range map[string]string{`<a b="&amp;">]]>é`: `<a b="&amp;">]]>é`, "a\x00\x1b\uffff\xffb": "a\ufffd\ufffd\ufffd\ufffdb"} {
		var got struct {
			Attribute string `xml:"a,attr"`
			Text      string `xml:",chardata"`
		}
		if err := xml.Unmarshal([]byte(`<t a="`+Escape(text)+`">`+Escape(text)+"</t>"), &got); err != nil || got.Attribute != want || got.Text != want {
			t.Errorf("%q reads back as %q (%v)", text, got, err)
		}
	}
}

func TestALiteralHasNoMarkup(t *testing.T) {
	const text = "${x}_{1}"
	s := New(300, 100)
	s.Text(Literal(text, Text), Point{10, 20}, Start)
	s.Text(Label{Text: text}, Point{10, 60}, Start)
	if got := s.TextElements(Light); got[0].Markup != text || strings.Contains(got[1].Markup, "{") {
		t.Errorf("%+v", got)
	}
}

func TestFittedKeepsAsMuchOfALiteralAsFits(t *testing.T) {
	const text = "Größe der Blütenblätter in cm"
	whole, letters := Literal(text, Text), []rune(text)
	for width := Literal("G…", Text).Width(); width < whole.Width(); width += 3 {
		got := whole.Fitted(width)
		kept, cut := strings.CutSuffix(got.Text, "…")
		longer := Literal(string(letters[:len([]rune(kept))+1])+"…", Text)
		if !cut || !strings.HasPrefix(text, kept) || got.Width() > width || longer.Width() <= width {
			t.Errorf("in %v px it is %q", width, got.Text)
		}
	}
	if whole.Fitted(whole.Width()) != whole || Quiet(text).Fitted(20).Text != text || whole.Fitted(-5).Text != "G…" {
		t.Error("it cuts a label that fits, or markup, or the first letter")
	}
}

func TestWideCharactersGetTheirRoom(t *testing.T) {
	// Ems, in the wider of Roboto and Arial. An ideograph is square.
	for text, ems := range map[string]float64{"AA(∞)": 3.02, "M": 0.87, "ω": 0.82, "→": 1, "…": 1, "—": 1, "@": 1.02, "温度": 2} {
		if got := Quiet(text).Width(); got < ems*textSize {
			t.Errorf("%s gets %.1f px, and needs %.1f", text, got, ems*textSize)
		}
	}
}

func TestRateIsNotRoundedToOne(t *testing.T) {
	for x, want := range map[float64]string{0.5: "0.500", 0.999: "0.999", 0.9996: "0.9996", -0.99999: "−0.99999", 0.999997: "0.999997", 1: "1.000", 1 - 1e-15: "1.000"} {
		if got := Rate(x, 3); got != want {
			t.Errorf("%v is written %s, want %s", x, got, want)
		}
	}
}
