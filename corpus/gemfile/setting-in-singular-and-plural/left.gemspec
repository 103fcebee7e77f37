Gem::Specification.new do |spec|
  spec.name = "shop"
  spec.license = "MIT"
end
