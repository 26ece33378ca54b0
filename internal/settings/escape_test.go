package settings

import (
	"math/rand/v2"
	"net/url"
	"strings"
	"testing"
)

func TestEscapingAgreesWithNetURL(t *testing.T) {
	rng, letters := rand.New(rand.NewPCG(1, 1)), []rune("%%%2fF9+-_ ~/,&=#é@[`{zZ")
	for range 5000 {
		var text string
		for range rng.IntN(7) {
			text += string(letters[rng.IntN(len(letters))])
		}
		want, err := url.PathUnescape(text)
		if err != nil {
			want = text
		}
		escaped := strings.NewReplacer("+", "%20", "%2F", "/", "%2C", ",").Replace(url.QueryEscape(text))
		if unescape(text) != want || escape(text) != escaped {
			t.Fatalf("%q gives %q and %q, want %q and %q", text, unescape(text), escape(text), want, escaped)
		}
	}
}
