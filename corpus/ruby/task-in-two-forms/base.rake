require "rake"
