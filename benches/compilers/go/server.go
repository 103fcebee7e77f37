// Type-checks one file at a time in place of its namesake in Go's library. toolchain.py gives the protocol.
//
// go/types finds what the compiler's front end does, unused imports and variables included, and one process can
// keep the imported packages for all requests.
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"go/ast"
	"go/build"
	"go/format"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"log"
	"os"
	"path"
	"path/filepath"
	"strings"
)

var (
	positions = token.NewFileSet()
	imports   = importer.ForCompiler(positions, "gc", nil)
	packages  = map[string][]*ast.File{}
)

func main() {
	requests := bufio.NewScanner(os.Stdin)
	replies := json.NewEncoder(os.Stdout)
	for requests.Scan() {
		words := strings.Split(requests.Text(), "\t")
		text, err := os.ReadFile(words[2])
		if err != nil {
			log.Fatal(err)
		}
		reply, err := answer(words[0], words[1], text)
		if err != nil {
			reply = map[string]any{"error": strings.Join(strings.Fields(err.Error()), " ")}
		}
		if err := replies.Encode(reply); err != nil {
			log.Fatal(err)
		}
	}
}

func answer(verb, name string, text []byte) (map[string]any, error) {
	if verb == "format" {
		formatted, err := format.Source(text)
		return map[string]any{"text": string(formatted)}, err
	}
	others, err := otherFiles(name)
	if err != nil {
		return nil, err
	}
	file, err := parser.ParseFile(positions, path.Base(name), text, parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	info := &types.Info{}
	if verb == "outline" {
		info.Types = map[ast.Expr]types.TypeAndValue{}
		info.Defs = map[*ast.Ident]types.Object{}
		info.Uses = map[*ast.Ident]types.Object{}
	}
	config := types.Config{Importer: imports, Sizes: types.SizesFor("gc", build.Default.GOARCH)}
	pkg, err := config.Check(path.Dir(name), positions, append(others, file), info)
	var typeError types.Error
	if errors.As(err, &typeError) {
		return nil, fmt.Errorf("line %d: %s", positions.Position(typeError.Pos).Line, typeError.Msg)
	}
	if err != nil || verb != "outline" {
		return map[string]any{}, err
	}
	return outlineOf(pkg, file, info), nil
}

// otherFiles returns the rest of the package that the named file is built into.
func otherFiles(name string) ([]*ast.File, error) {
	files, err := parsePackage(path.Dir(name))
	if err != nil {
		return nil, err
	}
	var others []*ast.File
	for _, file := range files {
		if filepath.Base(positions.File(file.Pos()).Name()) != path.Base(name) {
			others = append(others, file)
		}
	}
	if len(others) == len(files) {
		return nil, fmt.Errorf("%s is not built on this platform", name)
	}
	return others, nil
}

func parsePackage(name string) ([]*ast.File, error) {
	if files, ok := packages[name]; ok {
		return files, nil
	}
	context := build.Default
	context.CgoEnabled = false
	found, err := context.ImportDir(filepath.Join(context.GOROOT, "src", name), 0)
	if err != nil {
		return nil, err
	}
	var files []*ast.File
	for _, base := range found.GoFiles {
		file, err := parser.ParseFile(positions, filepath.Join(found.Dir, base), nil, parser.SkipObjectResolution)
		if err != nil {
			return nil, err
		}
		files = append(files, file)
	}
	packages[name] = files
	return files, nil
}
