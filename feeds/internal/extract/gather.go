package main

import (
	"errors"
	"fmt"
	"go/ast"
	"go/constant"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/packages"

	"taqwim/feeds/internal/po"
)

const languagePackage = "taqwim/feeds/language"

type gatherer struct {
	entries []*po.Entry
	known   map[po.Key]bool
	faults  []error
}

// gather finds the messages in the code and the page's templates, and the engine's names.
func gather(root string) ([]*po.Entry, error) {
	config := &packages.Config{Dir: root, Mode: packages.LoadSyntax}
	loaded, err := packages.Load(config, "./feeds/...", "./render/...", "./cmd/...")
	if err != nil {
		return nil, err
	}
	g := &gatherer{known: map[po.Key]bool{}}
	slices.SortFunc(loaded, func(a, b *packages.Package) int { return strings.Compare(a.PkgPath, b.PkgPath) })
	for _, p := range loaded {
		for _, fault := range p.Errors {
			g.faults = append(g.faults, fault)
		}
		for _, file := range p.Syntax {
			name, _ := filepath.Rel(root, p.Fset.File(file.Pos()).Name())
			g.fromCode(p, file, filepath.ToSlash(name))
		}
	}
	g.fromTemplates(root)
	g.addNames()
	return g.entries, errors.Join(g.faults...)
}

func (g *gatherer) fromTemplates(root string) {
	pages, _ := filepath.Glob(filepath.Join(root, "templates", "page", "*.html"))
	for _, path := range pages {
		text, err := os.ReadFile(path)
		g.faults = append(g.faults, err)
		for _, match := range inTemplate.FindAllSubmatch(text, -1) {
			message, err := strconv.Unquote(string(match[1]))
			g.faults = append(g.faults, err)
			g.add("templates/page/"+filepath.Base(path), message, "")
		}
	}
}

var inTemplate = regexp.MustCompile(`[{(]-? ?say ("(?:[^"\\]|\\.)*")`)

func (g *gatherer) add(file, message, plural string) {
	context, id, found := strings.Cut(message, "|")
	if !found {
		context, id = "", message
	}
	key := po.Key{Context: context, ID: id}
	if id == "" || g.known[key] {
		return
	}
	e := &po.Entry{Key: key, Plural: plural, Translations: []string{""}, Comments: []string{"#: " + file}}
	if plural != "" {
		e.Translations = []string{"", ""}
	}
	if len(po.Holes(id+plural)) > 0 {
		e.Comments = append(e.Comments, "#, python-brace-format")
	}
	g.entries = append(g.entries, e)
	g.known[key] = true
}

func (g *gatherer) fromCode(p *packages.Package, file *ast.File, name string) {
	ast.Inspect(file, func(node ast.Node) bool {
		if expr, ok := node.(ast.Expr); ok {
			if message, ok := constantOf(p, expr, "Message"); ok {
				g.add(name, message, "")
				return false
			}
		}
		if call, ok := node.(*ast.CallExpr); ok && len(call.Args) > 0 {
			g.fromCall(p, call, name)
		}
		return true
	})
}

// fromCall checks the holes in a call of Text or Count, and adds the message of a Count.
func (g *gatherer) fromCall(p *packages.Package, call *ast.CallExpr, file string) {
	method, _ := call.Fun.(*ast.SelectorExpr)
	isText := method != nil && method.Sel.Name == "Text"
	if message, ok := constantOf(p, call.Args[0], "Message"); ok && isText {
		g.checkHoles(p, call, message, nil, call.Args[1:])
		return
	}
	if len(call.Args) < 3 {
		return
	}
	if one, ok := constantOf(p, call.Args[1], "form"); ok {
		other, _ := constantOf(p, call.Args[2], "form")
		g.add(file, one, other)
		g.checkHoles(p, call, other, []string{"{n}"}, call.Args[3:])
	}
}

// constantOf returns the value of a constant that has one of the language package's types.
func constantOf(p *packages.Package, expr ast.Expr, typeName string) (string, bool) {
	found := p.TypesInfo.Types[expr]
	if found.Value == nil || found.Type.String() != languagePackage+"."+typeName {
		return "", false
	}
	return constant.StringVal(found.Value), true
}

// checkHoles fails unless a call fills exactly the holes of its message.
func (g *gatherer) checkHoles(p *packages.Package, call *ast.CallExpr, message string, filled []string, args []ast.Expr) {
	for pair := range slices.Chunk(args, 2) {
		if name := p.TypesInfo.Types[pair[0]].Value; name != nil && len(pair) == 2 {
			filled = append(filled, "{"+constant.StringVal(name)+"}")
		}
	}
	slices.Sort(filled)
	if !call.Ellipsis.IsValid() && !slices.Equal(filled, po.Holes(message)) {
		g.faults = append(g.faults, fmt.Errorf("%v: %q is given %v", p.Fset.Position(call.Pos()), message, filled))
	}
}
