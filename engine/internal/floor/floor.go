// Package floor divides rounding toward minus infinity. Go's / and % round
// toward zero, which would misplace every date before an epoch.
package floor

type integer interface{ ~int | ~int64 }

// Div returns a/b rounded down. The divisor must be positive.
func Div[T integer](a, b T) T {
	if a%b < 0 {
		return a/b - 1
	}
	return a / b
}

// Mod returns the remainder of Div, from 0 to b-1.
func Mod[T integer](a, b T) T {
	if a%b < 0 {
		return a%b + b
	}
	return a % b
}

// Place is Mod counted from 1 to b, as the years of a cycle are.
func Place[T integer](a, b T) T { return Mod(a-1, b) + 1 }
