Gem::Specification.new do |spec|
  spec.name = "shop"

  spec.add_dependency "json", ">= 2"
end
