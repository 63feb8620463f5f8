// Package exact is arithmetic on fractions, for figures too fine for an int64.
package exact

import "math/big"

// Int returns n as a fraction.
func Int(n int64) *big.Rat { return big.NewRat(n, 1) }

// Add returns a+b.
func Add(a, b *big.Rat) *big.Rat { return new(big.Rat).Add(a, b) }

// Sub returns a-b.
func Sub(a, b *big.Rat) *big.Rat { return new(big.Rat).Sub(a, b) }

// Mul returns a×b.
func Mul(a, b *big.Rat) *big.Rat { return new(big.Rat).Mul(a, b) }

// Quo returns a/b.
func Quo(a, b *big.Rat) *big.Rat { return new(big.Rat).Quo(a, b) }

// Round returns the nearest whole number; a half goes up.
func Round(a *big.Rat) int64 {
	raised := Add(a, big.NewRat(1, 2))
	return new(big.Int).Div(raised.Num(), raised.Denom()).Int64()
}

// Sexagesimal reads a figure as the papers print it: 12;11,27 is (12, 11, 27).
func Sexagesimal(digits ...int64) *big.Rat {
	sum, place := Int(0), Int(1)
	for _, digit := range digits {
		sum = Add(sum, Mul(Int(digit), place))
		place = Quo(place, Int(60))
	}
	return sum
}
