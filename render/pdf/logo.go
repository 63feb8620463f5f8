package pdf

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"

	"golang.org/x/image/draw"

	"taqwim/render/internal/press"
)

// A Logo is a community's own picture. Get one from [NewLogo].
type Logo struct{ picture press.Picture }

// NewLogo reads a PNG or JPEG file. It is laid on white and made small enough to print.
func NewLogo(file []byte) (*Logo, error) {
	size, format, err := image.DecodeConfig(bytes.NewReader(file))
	isOtherFormat := err == nil && format != "png" && format != "jpeg"
	if errors.Is(err, image.ErrFormat) || isOtherFormat {
		return nil, errors.New("it is not a PNG or JPEG image")
	}
	if err == nil { // any other fault shows again in decoding
		if err := checkLogoSize(size); err != nil {
			return nil, err
		}
	}
	source, _, err := image.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, fmt.Errorf("the image is damaged or cut short (%w)", err)
	}
	flat := flatten(source, size)
	data, err := encodeImage(flat, format)
	picture := press.Picture{Data: data, Format: format, Width: flat.Rect.Dx(), Height: flat.Rect.Dy()}
	return &Logo{picture}, err
}

func checkLogoSize(size image.Config) error {
	const mostMegapixels = 16
	if size.Width < 1 || size.Height < 1 {
		return errors.New("the image is empty")
	}
	if int64(size.Width)*int64(size.Height) > mostMegapixels*1e6 {
		return fmt.Errorf("at %d × %d pixels it is larger than the limit of %d megapixels",
			size.Width, size.Height, mostMegapixels)
	}
	return nil
}

// flatten lays an image on white, and shrinks a large one.
func flatten(source image.Image, size image.Config) *image.RGBA {
	const longestSide = 800 // pixels
	longest := max(size.Width, size.Height, longestSide)
	width := max(1, size.Width*longestSide/longest)
	height := max(1, size.Height*longestSide/longest)
	flat := image.NewRGBA(image.Rect(0, 0, width, height))
	draw.Draw(flat, flat.Bounds(), image.White, image.Point{}, draw.Src)
	draw.BiLinear.Scale(flat, flat.Bounds(), source, source.Bounds(), draw.Over, nil)
	return flat
}

func encodeImage(picture image.Image, format string) ([]byte, error) {
	var encoded bytes.Buffer
	var err error
	if format == "png" {
		err = png.Encode(&encoded, picture)
	} else {
		err = jpeg.Encode(&encoded, picture, &jpeg.Options{Quality: 92})
	}
	return encoded.Bytes(), err
}

// DataURL returns the picture in a form that a web page can hold.
func (l *Logo) DataURL() string { return l.picture.DataURL() }
