Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.description = spec.summary
end
