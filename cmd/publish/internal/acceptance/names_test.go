package acceptance

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"testing"

	"golang.org/x/tools/go/packages"
)

// Whoever asks "is it this calendar?" has to be changed for each new one. Ask what it is, in its place.
func TestNothingIsRecognisedByItsName(t *testing.T) {
	t.Parallel()
	mode := packages.NeedName | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo
	loaded, err := packages.Load(&packages.Config{Mode: mode, Dir: repository}, "./...")
	must(t, err)
	comparisons := 0
	for _, p := range loaded {
		for _, file := range p.Syntax {
			for node := range ast.Preorder(file) {
				for _, compared := range comparedIn(node) {
					comparisons++
					if isAName(p, compared) {
						t.Errorf("%s compares with %s", p.Fset.Position(compared.Pos()), types.ExprString(compared))
					}
				}
			}
		}
	}
	if comparisons == 0 {
		t.Error("found no code")
	}
}

func comparedIn(node ast.Node) []ast.Expr {
	switch node := node.(type) {
	case *ast.BinaryExpr:
		if node.Op == token.EQL || node.Op == token.NEQ {
			return []ast.Expr{node.X, node.Y}
		}
	case *ast.CaseClause:
		return node.List
	case *ast.CallExpr:
		searches := []string{"slices.Contains", "slices.Index", "strings.Contains", "strings.HasPrefix"}
		if slices.Contains(searches, types.ExprString(node.Fun)) {
			return node.Args
		}
	}
	return nil
}

// isAName is true of one calendar of the table, and of a series' name as a constant.
func isAName(p *packages.Package, expression ast.Expr) bool {
	if selector, isSelector := expression.(*ast.SelectorExpr); isSelector {
		variable, isVariable := p.TypesInfo.Uses[selector.Sel].(*types.Var)
		return isVariable && !variable.IsField() && variable.Type().String() == "*taqwim/engine/convert.Calendar"
	}
	found := p.TypesInfo.Types[expression]
	if found.Value == nil || found.Value.ExactString() == `""` {
		return false
	}
	return found.Type.String() == "taqwim/feeds.SeriesName"
}
