require "json"
require "set"
