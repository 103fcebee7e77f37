require "ast"
require "set"
