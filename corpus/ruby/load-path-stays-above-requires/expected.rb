$LOAD_PATH.unshift("lib")
require "ast"
require "set"
