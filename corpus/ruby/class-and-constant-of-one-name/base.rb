require "set"
