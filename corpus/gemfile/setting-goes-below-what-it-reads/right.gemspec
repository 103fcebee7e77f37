Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.summary = "A shop"
end
