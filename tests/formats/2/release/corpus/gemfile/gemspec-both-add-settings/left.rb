Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.license = "MIT"

  spec.add_dependency "json", ">= 2"
end
