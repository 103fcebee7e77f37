$LOAD_PATH.unshift("lib")
require "set"
