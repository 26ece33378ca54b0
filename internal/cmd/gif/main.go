// Command gif joins the frames that web/build/film.ts takes into a looping GIF, from standard input to standard output.
package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"image"
	"image/color"
	"image/draw"
	"image/gif"
	"image/png"
	"io"
	"log"
	"maps"
	"os"
	"slices"
)

type frame struct {
	PNG          []byte
	Milliseconds int
}

func main() {
	if err := join(os.Stdin, os.Stdout); err != nil {
		log.Fatal(err)
	}
}

func join(in io.Reader, out io.Writer) error {
	var frames []frame
	if err := json.NewDecoder(in).Decode(&frames); err != nil {
		return err
	}
	var film gif.GIF
	var pictures []*image.RGBA
	for _, f := range frames {
		decoded, err := png.Decode(bytes.NewReader(f.PNG))
		if err != nil {
			return err
		}
		picture := image.NewRGBA(decoded.Bounds())
		draw.Draw(picture, picture.Rect, decoded, image.Point{}, draw.Src)
		pictures, film.Delay = append(pictures, picture), append(film.Delay, f.Milliseconds/10)
	}

	// A pixel that has not changed stays transparent, which is what makes the file small.
	inks := commonest(pictures)
	palette := append(color.Palette{color.Transparent}, inks...)
	for i, picture := range pictures {
		changes := image.NewPaletted(picture.Rect, palette)
		for p := range changes.Pix {
			if ink := pixel(picture, p); i == 0 || ink != pixel(pictures[i-1], p) {
				changes.Pix[p] = uint8(1 + inks.Index(ink))
			}
		}
		film.Image, film.Disposal = append(film.Image, changes), append(film.Disposal, gif.DisposalNone)
	}
	film.Config = image.Config{ColorModel: palette, Width: pictures[0].Rect.Dx(), Height: pictures[0].Rect.Dy()}
	return gif.EncodeAll(out, &film)
}

func pixel(picture *image.RGBA, p int) color.RGBA {
	return color.RGBA{R: picture.Pix[4*p], G: picture.Pix[4*p+1], B: picture.Pix[4*p+2], A: 255}
}

// commonest picks the most used colours, passing over any that looks like one already picked.
func commonest(pictures []*image.RGBA) color.Palette {
	uses := map[color.RGBA]int{}
	for _, picture := range pictures {
		for p := range len(picture.Pix) / 4 {
			uses[pixel(picture, p)]++
		}
	}
	byUse := slices.SortedFunc(maps.Keys(uses), func(a, b color.RGBA) int {
		return cmp.Or(uses[b]-uses[a], bytes.Compare([]byte{a.R, a.G, a.B}, []byte{b.R, b.G, b.B}))
	})
	near := func(a, b uint8) bool { return max(a, b)-min(a, b) < 4 }
	var inks color.Palette
	for _, c := range byUse {
		alike := func(ink color.Color) bool {
			picked := ink.(color.RGBA)
			return near(c.R, picked.R) && near(c.G, picked.G) && near(c.B, picked.B)
		}
		if len(inks) < 255 && !slices.ContainsFunc(inks, alike) {
			inks = append(inks, c)
		}
	}
	return inks
}
