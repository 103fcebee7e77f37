// Describes a type-checked file in the terms of outline.py.

package main

import (
	"go/ast"
	"go/token"
	"go/types"
	"sort"
	"strings"
)

type span [2]int

type node struct {
	Kind  string          `json:"kind"`
	Span  span            `json:"span"`
	Parts map[string]span `json:"parts"`
	Items []span          `json:"items,omitempty"`
	Type  string          `json:"type"`
}

type symbol struct {
	Name    string `json:"name"`
	Kind    string `json:"kind"`
	Type    string `json:"type"`
	At      int    `json:"at"`
	Scope   span   `json:"scope"`
	Owner   string `json:"owner"`
	Private bool   `json:"private"`
	Static  bool   `json:"static"`
	Uses    []int  `json:"uses"`
}

type outline struct {
	pkg     *types.Package
	info    *types.Info
	file    *token.File
	uses    map[types.Object][]int
	shared  map[types.Object]bool
	blocks  map[ast.Node]span
	nodes   []node
	symbols []symbol
}

func outlineOf(pkg *types.Package, file *ast.File, info *types.Info) map[string]any {
	o := outline{
		pkg: pkg, info: info, file: positions.File(file.Pos()),
		uses: map[types.Object][]int{}, shared: map[types.Object]bool{}, blocks: map[ast.Node]span{},
		nodes: []node{}, symbols: []symbol{},
	}
	for name, object := range info.Uses {
		if positions.File(name.Pos()) == o.file {
			o.uses[object] = append(o.uses[object], o.file.Offset(name.Pos()))
		} else {
			o.shared[object] = true
		}
	}
	ast.Inspect(file, func(tree ast.Node) bool {
		o.describe(tree)
		return true
	})
	return map[string]any{"nodes": o.nodes, "symbols": o.symbols}
}

func (o *outline) describe(tree ast.Node) {
	switch tree := tree.(type) {
	case *ast.ImportSpec:
		o.add("import", tree, nil)
	case *ast.FuncDecl:
		o.describeFunction(tree)
	case *ast.TypeSpec:
		if record, ok := tree.Type.(*ast.StructType); ok {
			o.describeFields("field", record.Fields, tree.Name.Name)
		}
	case *ast.Ident:
		if variable, ok := o.info.Defs[tree].(*types.Var); ok && !variable.IsField() && !o.declared(tree) {
			if scope := variable.Parent(); scope != nil && scope != o.pkg.Scope() {
				o.declare("local", tree, "")
			}
		}
	case *ast.BlockStmt:
		o.enclose(tree, tree.List)
	case *ast.CaseClause:
		o.enclose(tree, tree.Body)
	case *ast.CommClause:
		o.enclose(tree, tree.Body)
	case *ast.CallExpr:
		call := o.add("call", tree, map[string]ast.Node{"callee": tree.Fun})
		call.Parts["arguments"] = o.between(tree.Lparen+1, tree.Rparen)
		for _, argument := range tree.Args {
			call.Items = append(call.Items, o.span(argument))
		}
	case *ast.FuncLit:
		o.add("lambda", tree, nil)
	case *ast.BinaryExpr:
		o.add("binary", tree, nil)
	case *ast.BasicLit:
		o.add("literal", tree, nil)
	case ast.Stmt:
		o.describeStatement(tree)
	}
}

func (o *outline) describeStatement(tree ast.Stmt) {
	switch tree := tree.(type) {
	case *ast.IfStmt:
		o.add("if", tree, map[string]ast.Node{
			"init": tree.Init, "condition": tree.Cond, "then": tree.Body, "else": tree.Else,
		})
	case *ast.ForStmt:
		o.add("loop", tree, map[string]ast.Node{"body": tree.Body})
	case *ast.RangeStmt:
		o.add("loop", tree, map[string]ast.Node{"body": tree.Body})
	case *ast.ReturnStmt:
		exit := o.add("return", tree, nil)
		if len(tree.Results) > 0 {
			exit.Parts["value"] = o.between(tree.Results[0].Pos(), tree.End())
		}
	case *ast.AssignStmt:
		if tree.Tok == token.DEFINE && len(tree.Lhs) == 1 {
			o.add("declare", tree, map[string]ast.Node{"name": tree.Lhs[0], "value": tree.Rhs[0]})
		} else {
			o.add("simple", tree, nil)
		}
	case *ast.ExprStmt, *ast.IncDecStmt, *ast.DeferStmt:
		o.add("simple", tree, nil)
	default:
		o.add("statement", tree, nil)
	}
}

func (o *outline) describeFunction(tree *ast.FuncDecl) {
	if tree.Body == nil {
		return
	}
	function := o.add("function", tree, map[string]ast.Node{"name": tree.Name, "body": tree.Body})
	function.Parts["parameters"] = o.between(tree.Type.Params.Opening+1, tree.Type.Params.Closing)
	if tree.Type.Results != nil {
		function.Parts["result"] = o.span(tree.Type.Results)
	}
	owner := ""
	if tree.Recv != nil {
		function.Parts["receiver"] = o.span(tree.Recv)
		owner = strings.TrimPrefix(types.ExprString(tree.Recv.List[0].Type), "*")
		o.describeFields("receiver", tree.Recv, "")
	}
	o.declare("function", tree.Name, owner)
	o.describeFields("parameter", tree.Type.Params, "")
}

func (o *outline) describeFields(kind string, list *ast.FieldList, owner string) {
	for _, field := range list.List {
		for _, name := range field.Names {
			o.add(kind, field, map[string]ast.Node{"name": name, "type": field.Type})
			o.declare(kind, name, owner)
		}
	}
}

func (o *outline) enclose(block ast.Node, statements []ast.Stmt) {
	for _, statement := range statements {
		o.blocks[statement] = o.span(block)
	}
}

// add returns a pointer that holds until the next call.
func (o *outline) add(kind string, tree ast.Node, parts map[string]ast.Node) *node {
	added := node{Kind: kind, Span: o.span(tree), Parts: map[string]span{}}
	for role, part := range parts {
		if part != nil {
			added.Parts[role] = o.span(part)
		}
	}
	if block, ok := o.blocks[tree]; ok {
		added.Parts["block"] = block
	}
	if expression, ok := tree.(ast.Expr); ok {
		added.Type = o.spell(o.info.TypeOf(expression))
	}
	o.nodes = append(o.nodes, added)
	return &o.nodes[len(o.nodes)-1]
}

func (o *outline) declare(kind string, name *ast.Ident, owner string) {
	object := o.info.Defs[name]
	if object == nil {
		return
	}
	declared := symbol{
		Name: name.Name, Kind: kind, Type: o.spell(object.Type()), At: o.file.Offset(name.Pos()), Owner: owner,
		Private: !object.Exported() && !o.shared[object], Static: kind == "function" && owner == "",
		Uses: append([]int{}, o.uses[object]...),
	}
	// The uses came out of a map, and one seed must give one set.
	sort.Ints(declared.Uses)
	if function, ok := object.(*types.Func); ok {
		declared.Type = o.spell(function.Type().(*types.Signature).Results())
	} else if scope := object.Parent(); scope != nil && scope.Pos().IsValid() {
		declared.Scope = o.between(scope.Pos(), scope.End())
	}
	o.symbols = append(o.symbols, declared)
}

func (o *outline) declared(name *ast.Ident) bool {
	for _, known := range o.symbols {
		if known.At == o.file.Offset(name.Pos()) {
			return true
		}
	}
	return false
}

// spell writes a type as the file would, and several results with semicolons between them.
func (o *outline) spell(t types.Type) string {
	if t == nil {
		return ""
	}
	if results, ok := t.(*types.Tuple); ok {
		var names []string
		for i := 0; i < results.Len(); i++ {
			names = append(names, o.spell(results.At(i).Type()))
		}
		return strings.Join(names, ";")
	}
	return types.TypeString(types.Default(t), func(pkg *types.Package) string {
		if pkg == o.pkg {
			return ""
		}
		return pkg.Name()
	})
}

func (o *outline) span(tree ast.Node) span {
	return o.between(tree.Pos(), tree.End())
}

func (o *outline) between(start, end token.Pos) span {
	return span{o.file.Offset(start), o.file.Offset(end)}
}
