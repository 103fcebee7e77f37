Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.summary = "A cart"

  spec.add_dependency "json", ">= 2"
end
