package tour

import (
	"hash/fnv"
	"math/rand/v2"
	"strings"
	"unicode"
)

// dice deal one student's numbers for one challenge.
//
// Every release must mark a link that was handed in alike. So nothing here may ever change, nor may
// the throws of a challenge, their order or its judge. To alter a challenge, add one under a new name.
type dice struct{ source *rand.PCG }

func newDice(student, challenge string) dice {
	return dice{rand.NewPCG(hash(fold(student)), hash(challenge))}
}

// between is a whole number from low to high. Whole numbers come out alike on every processor.
func (d dice) between(low, high int) int {
	return low + int(d.source.Uint64()%uint64(high-low+1))
}

func (d dice) hundredths(low, high int) float64 { return float64(d.between(low, high)) / 100 }

// fold forgets case, spaces, and the invisible marks that come with pasted text.
func fold(name string) string {
	folded := strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || strings.ContainsRune("\u200b\u200e\u200f\ufeff", r) {
			return -1
		}
		return unicode.ToLower(unicode.ToUpper(r)) // ς and σ share a capital
	}, name)
	return strings.ReplaceAll(folded, "ß", "ss")
}

func hash(text string) uint64 {
	h := fnv.New64a()
	_, _ = h.Write([]byte(text)) // it never fails
	return h.Sum64()
}
