require "bundler/setup"
require "ast"
require "set"
