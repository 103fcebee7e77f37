require "bundler/setup"
require "set"
