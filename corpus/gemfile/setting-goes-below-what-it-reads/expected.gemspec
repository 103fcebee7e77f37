Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.summary = "A shop"
  spec.description = spec.summary
end
